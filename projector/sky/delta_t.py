"""ΔT, which is TT − UT: how far the Earth's rotation lags behind uniform time."""

from functools import cache
from typing import Any

import numpy as np
from skyfield.api import load

from projector.errors import InputError
from projector.notation.calendars import J2000_JD, SECONDS_PER_DAY
from projector.projection.elements import Values

_LAST_OBSERVED_YEAR = 2025
_FIRST_WELL_OBSERVED_YEAR = -500
# Standard errors in seconds, by year, where the record is better than the parabola allows.
_OBSERVED_ERRORS_S = {1200: 30.75, 1300: 20, 1600: 20, 1700: 5, 1800: 1, 1900: 0.1}


@cache
def timescale() -> Any:
    """Skyfield's, from the tables inside that package: nothing is downloaded."""
    return load.timescale(builtin=True)


def delta_t_s(jd_tt: Values) -> Values:
    """ΔT from the IERS since 1973, Morrison and others' splines from 720 BC, a parabola beyond."""
    return np.reshape(timescale().delta_t_function(np.ravel(jd_tt)), np.shape(jd_tt))[()]


def chosen_delta_t_s(jd_tt: Values, given_s: Values | None) -> Values:
    """The ΔT that was given, if it can be meant, or else the built-in one."""
    built_in_s = delta_t_s(jd_tt)
    if given_s is None:
        return built_in_s
    is_number = np.asarray(given_s).dtype.kind in "iuf"
    if not (is_number and np.all(np.abs(given_s - built_in_s) <= SECONDS_PER_DAY)):
        raise InputError(
            f"ΔT cannot be {given_s!r}: at that date it is near "
            f"{np.mean(built_in_s):.0f} s. Give seconds within a day of that, or leave it out."
        )
    return given_s + np.zeros_like(built_in_s)


def delta_t_uncertainty_s(jd_tt: Values) -> Values:
    """The standard error of ΔT. Each 240 s moves an eclipse by a degree of longitude.

    It is Morrison and Stephenson's (2004): 0.8 s times the square of the centuries before 1820, and
    NASA's table from 1300. Beyond the observations it grows as Huber's (2000) random walk.
    """
    year = 2000 + (np.asarray(jd_tt) - J2000_JD) / 365.25
    observed = np.where(
        year < min(_OBSERVED_ERRORS_S),
        0.8 * ((year - 1820) / 100) ** 2,
        np.interp(year, list(_OBSERVED_ERRORS_S), list(_OBSERVED_ERRORS_S.values())),
    )
    beyond = np.abs(year - np.clip(year, _FIRST_WELL_OBSERVED_YEAR, _LAST_OBSERVED_YEAR))
    walk = 0.36525 * beyond * np.sqrt(beyond * 0.058 / 3 * (1 + beyond / 2500))
    return np.maximum(observed, walk)[()]
