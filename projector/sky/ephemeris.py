"""The apparent Sun and Moon, as seen from the Earth's centre, at any instants."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from skyfield.constants import AU_KM
from skyfield.nutationlib import iau2000a_radians, mean_obliquity

from projector.errors import InputError
from projector.notation.calendars import SECONDS_PER_DAY, Date, date_of
from projector.projection.elements import (
    EARTH_RADIUS_KM,
    MOON_PENUMBRAL_RADII,
    SUN_RADIUS_AT_1_AU_ARCSEC,
    Array,
    Values,
)
from projector.projection.ellipsoid import wrap_deg
from projector.sky.delta_t import chosen_delta_t_s, timescale
from projector.sky.theories import Analytic, Kernel, de440, open_kernel

Ephemeris = str | Path | None  # a JPL kernel, or None for the built-in sources

FIRST_YEAR, LAST_YEAR = -1368, 2949
SUN_RADIUS_KM = AU_KM * np.sin(np.radians(SUN_RADIUS_AT_1_AU_ARCSEC / 3600))

_DE440_JD = Date(1550, 1, 1, "gregorian").jd, Date(2650, 1, 1, "gregorian").jd
# Beyond these PyEphem silently drops to a theory that is up to an hour off.
_ANALYTIC_JD = 1221000.5, 2798525.5
_TURNS_PER_DAY = 1.00273781191135448  # of the Earth, in a day of UT (IAU 2000)
_NUTATION_TERMS = 30  # of 1365; the rest move the pole by under a metre


@dataclass(frozen=True)
class Position:
    """An apparent geocentric place, on the true equator, ecliptic and equinox of date."""

    xyz_km: Array  # equatorial, along the first axis
    radius_km: float
    sidereal_deg: Values  # Greenwich apparent sidereal time
    obliquity_deg: Values

    @property
    def distance_km(self) -> Values:
        return np.linalg.norm(self.xyz_km, axis=0)

    @property
    def ra_deg(self) -> Values:
        return np.degrees(np.arctan2(self.xyz_km[1], self.xyz_km[0])) % 360

    @property
    def dec_deg(self) -> Values:
        return np.degrees(np.arcsin(self.xyz_km[2] / self.distance_km))

    @property
    def hour_angle_deg(self) -> Values:
        """At Greenwich, positive west, from 0 to 360."""
        return (self.sidereal_deg - self.ra_deg) % 360

    @property
    def longitude_deg(self) -> Values:
        x, y, z = self.xyz_km
        tilt = np.radians(self.obliquity_deg)
        return np.degrees(np.arctan2(y * np.cos(tilt) + z * np.sin(tilt), x)) % 360

    @property
    def latitude_deg(self) -> Values:
        _, y, z = self.xyz_km
        tilt = np.radians(self.obliquity_deg)
        return np.degrees(np.arcsin((z * np.cos(tilt) - y * np.sin(tilt)) / self.distance_km))

    @property
    def parallax_arcsec(self) -> Values:
        """Equatorial horizontal."""
        return 3600 * np.degrees(np.arcsin(EARTH_RADIUS_KM / self.distance_km))

    @property
    def radius_arcsec(self) -> Values:
        return 3600 * np.degrees(np.arcsin(self.radius_km / self.distance_km))


@dataclass(frozen=True)
class Sky:
    """The Sun and the Moon. Every number has the shape of `jd_tt`."""

    jd_tt: Values
    delta_t_s: Values
    sun: Position
    moon: Position

    @property
    def equation_of_time_s(self) -> Values:
        """Apparent less mean solar time."""
        mean_deg = 360 * (self.jd_tt % 1 - self.delta_t_s / SECONDS_PER_DAY)
        return wrap_deg(self.sun.hour_angle_deg - mean_deg) / 360 * SECONDS_PER_DAY


def sun_and_moon(
    jd_tt: Values, *, delta_t_s: Values | None = None, ephemeris: Ephemeris = None
) -> Sky:
    """The sky at an instant or an array of them. ΔT turns the Earth and nothing else."""
    jd_tt = np.asarray(jd_tt, float)
    row = jd_tt.ravel()
    first_jd, last_jd = _ANALYTIC_JD if ephemeris is None else covered_jd(ephemeris)
    if not np.all((row >= first_jd) & (row <= last_jd)):
        raise out_of_range(ephemeris)
    delta_t_s = chosen_delta_t_s(jd_tt, delta_t_s)

    vectors_km, angles_deg = np.empty((2, 3, row.size)), np.empty((2, row.size))
    precise = _in_kernel(row, ephemeris)
    for chosen in (precise, ~precise):
        if chosen.any():
            time = timescale().tt_jd(row[chosen])
            nutation = iau2000a_radians(time, 3, _NUTATION_TERMS, 0)
            time._nutation_angles_radians = nutation  # as Skyfield's manual advises, for speed
            vectors_km[..., chosen] = theory_at(row[chosen][0], ephemeris).vectors_km(time)
            angles_deg[:, chosen] = (
                15 * time.gast + _turn_deg(time.delta_t - np.ravel(delta_t_s)[chosen]),
                mean_obliquity(time.tdb) / 3600 + np.degrees(nutation[1]),
            )
    sun_km, moon_km = vectors_km.reshape(2, 3, *jd_tt.shape)
    sidereal_deg, obliquity_deg = angles_deg.reshape(2, *jd_tt.shape)
    frame = sidereal_deg % 360, obliquity_deg
    sun = Position(sun_km, SUN_RADIUS_KM, *frame)
    moon = Position(moon_km, MOON_PENUMBRAL_RADII * EARTH_RADIUS_KM, *frame)
    return Sky(jd_tt[()], delta_t_s, sun, moon)


def theory_at(jd_tt: float, ephemeris: Ephemeris = None) -> Kernel | Analytic:
    """The source of positions for an instant; it has a `name`."""
    if ephemeris is not None:
        return open_kernel(ephemeris)
    return de440() if _in_kernel(jd_tt, None) else Analytic()


def covered_jd(ephemeris: Ephemeris = None) -> tuple[float, float]:
    """The first and last instants at which eclipses can be sought."""
    if ephemeris is None:
        return Date(FIRST_YEAR, 1, 1, "julian").jd, Date(LAST_YEAR + 1, 1, 1, "gregorian").jd
    kernel = open_kernel(ephemeris)
    return kernel.first_jd, kernel.last_jd


def out_of_range(ephemeris: Ephemeris) -> InputError:
    """The refusal of a date that the ephemeris does not cover."""
    if ephemeris is None:
        return InputError(
            f"The built-in ephemerides cover the years −{-FIRST_YEAR} ({1 - FIRST_YEAR} BC) to "
            f"{LAST_YEAR}. For other years, give a JPL kernel such as de441.bsp with --ephemeris."
        )
    first, last = (date_of(jd).iso for jd in covered_jd(ephemeris))
    return InputError(
        f"{ephemeris} covers only {first} to {last}. Keep within those dates, give a longer "
        "kernel, or leave out the ephemeris."
    )


def _in_kernel(jd_tt: Values, ephemeris: Ephemeris) -> Values:
    return (ephemeris is not None) | ((jd_tt >= _DE440_JD[0]) & (jd_tt < _DE440_JD[1]))


def _turn_deg(seconds: Values) -> Values:
    return 360 * _TURNS_PER_DAY * seconds / SECONDS_PER_DAY
