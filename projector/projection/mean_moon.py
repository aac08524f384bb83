"""Mean new and full moons, by the polynomials of Meeus, *Astronomical Algorithms*, ch. 49.

Lunations count from the new moon of 6 January 2000, as NASA's do; a full moon is a half more.
"""

from projector.projection.elements import Series, Values

SYNODIC_MONTH_DAYS = 29.530588861
LUNATIONS_PER_CENTURY = 1236.85
_FIRST_NEW_MOON_JD_TT = 2451550.09766
_SECULAR_DAYS = Series((0, 0, 1.5437e-4, -1.5e-7, 7.3e-10))
_SECULAR_ARGUMENT_DEG = Series((0, 0, -0.0016118, -2.27e-6, 1.1e-8))


def lunation_at(jd_tt: float) -> float:
    """The lunations elapsed at an instant, with their fraction."""
    return (jd_tt - _FIRST_NEW_MOON_JD_TT) / SYNODIC_MONTH_DAYS


def mean_jd_tt(lunations: Values) -> Values:
    secular_days = _SECULAR_DAYS(lunations / LUNATIONS_PER_CENTURY)
    return _FIRST_NEW_MOON_JD_TT + SYNODIC_MONTH_DAYS * lunations + secular_days


def argument_of_latitude_deg(lunations: Values) -> Values:
    """The mean Moon's distance past its ascending node, from 0° to 360°."""
    secular_deg = _SECULAR_ARGUMENT_DEG(lunations / LUNATIONS_PER_CENTURY)
    return (160.7108 + 390.67050284 * lunations + secular_deg) % 360
