"""Clocks: Universal Time, local mean and apparent solar time, and civil time zones."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Literal
from zoneinfo import ZoneInfo

from projector.notation.calendars import J2000_JD, SECONDS_PER_DAY, time_of_day
from projector.notation.mean_sun import mean_sun

_J2000 = datetime(2000, 1, 1, 12, tzinfo=UTC)
_FIRST_DATETIME_JD = 1721430.0  # `datetime` has no year 0; zones are constant that early


def mean_equation_of_time_s(jd_ut: float) -> float:
    """Apparent less mean solar time, from the Earth's mean orbit: good to 3 s since 1550.

    The series is Smart's (Meeus, *Astronomical Algorithms*, ch. 28).
    """
    sun = mean_sun(jd_ut)
    longitude, anomaly = math.radians(sun.longitude_deg), math.radians(sun.anomaly_deg)
    eccentricity, tilt = sun.eccentricity, math.tan(math.radians(sun.obliquity_deg) / 2) ** 2
    angle = (
        tilt * math.sin(2 * longitude)
        - 2 * eccentricity * math.sin(anomaly) * (1 - 2 * tilt * math.cos(2 * longitude))
        - tilt**2 / 2 * math.sin(4 * longitude)
        - 1.25 * eccentricity**2 * math.sin(2 * anomaly)
    )
    return angle / math.tau * SECONDS_PER_DAY


@dataclass(frozen=True)
class Clock:
    """A way of telling the time.

    `name` is the place whose meridian a mean or apparent clock keeps, or the zone: IANA's name
    for it, or a fixed offset written as `UTC+05:30`.
    """

    kind: Literal["ut", "mean", "apparent", "zone"] = "ut"
    name: str = ""
    lon_deg: float = 0.0
    equation_of_time_s: Callable[[float], float] = mean_equation_of_time_s

    def ahead_of_ut_s(self, jd_ut: float) -> float:
        """What this clock reads, less UT."""
        if self.kind == "ut":
            return 0.0
        if self.kind == "zone":
            if fixed := re.fullmatch(r"UTC([-+])(\d\d):(\d\d)", self.name):
                return float(f"{fixed[1]}{3600 * int(fixed[2]) + 60 * int(fixed[3])}")
            days = max(jd_ut, _FIRST_DATETIME_JD) - J2000_JD
            # Rounded as the time is, so that summer time begins on the stroke.
            instant = _J2000 + timedelta(seconds=round(days * SECONDS_PER_DAY))
            offset = instant.astimezone(ZoneInfo(self.name)).utcoffset()
            return offset.total_seconds() if offset else 0.0
        equation_s = self.equation_of_time_s(jd_ut) if self.kind == "apparent" else 0.0
        return self.lon_deg / 360 * SECONDS_PER_DAY + equation_s

    def local_jd(self, jd_ut: float) -> float:
        """The clock's reading as a Julian date, which `date_of` and `time_of_day` can spell."""
        return jd_ut + self.ahead_of_ut_s(jd_ut) / SECONDS_PER_DAY

    def jd_ut(self, local_jd: float) -> float:
        """The instant at which the clock reads `local_jd`."""
        jd_ut = local_jd
        for _ in range(3):
            jd_ut = local_jd - self.ahead_of_ut_s(jd_ut) / SECONDS_PER_DAY
        return jd_ut

    def nearest_jd_ut(self, hours: float, near_jd_ut: float) -> float:
        """The instant nearest to another at which the clock shows so many hours from midnight."""
        near_jd = self.local_jd(near_jd_ut)
        return self.jd_ut(near_jd + (hours / 24 - near_jd) % 1 - 0.5)

    def time(self, jd_ut: float, *, seconds: bool = True) -> str:
        """`HH:MM:SS`, or `HH:MM`."""
        return time_of_day(self.local_jd(jd_ut), seconds=seconds)

    def ticks(
        self, first_jd_ut: float, last_jd_ut: float, step_min: int
    ) -> list[tuple[float, int]]:
        """Each (jd_ut, minute of the day) in a span at which the clock shows a round time."""
        # Counted on from the first, so that a change to summer time leaves no gap in a scale.
        per_day = 1440 / step_min
        count = math.ceil((self.local_jd(first_jd_ut) + 0.5) * per_day)
        start_jd_ut = first_jd_ut + count / per_day - 0.5 - self.local_jd(first_jd_ut)
        found = []
        for index in range(math.floor((last_jd_ut - start_jd_ut) * per_day) + 1):
            jd_ut = start_jd_ut + index / per_day
            minutes = (self.local_jd(jd_ut) + 0.5) % 1 * 1440
            found.append((jd_ut - (minutes - round(minutes)) / 1440, round(minutes) % 1440))
        return found


UT = Clock()
