"""The Earth's mean orbit, after Meeus, *Astronomical Algorithms*, ch. 22 and 25."""

from typing import NamedTuple

from projector.notation.calendars import J2000_JD

_DAYS_PER_CENTURY = 36525


class MeanSun(NamedTuple):
    longitude_deg: float
    anomaly_deg: float
    eccentricity: float
    obliquity_deg: float


def mean_sun(jd: float) -> MeanSun:
    centuries = (jd - J2000_JD) / _DAYS_PER_CENTURY
    return MeanSun(
        280.46646 + centuries * (36000.76983 + 0.0003032 * centuries),
        357.52911 + centuries * (35999.05029 - 0.0001537 * centuries),
        0.016708634 - 0.000042037 * centuries,
        23.439291 - 0.0130042 * centuries,
    )
