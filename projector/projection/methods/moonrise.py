"""Lambert's moonrise and moonset, by interpolation between the midnights of an almanac.

At each midnight of the almanac's meridian M the Moon stands over a point L, on the meridian A.
The great circle round L is the Moon's horizon. It cuts a parallel where the Moon is setting
(meridian F) and where it is rising (E). Both points travel west, nearly round the Earth in a day,
and the Moon sets or rises at a place m when one of them passes it. Parallax and refraction are
left out. Arcs are in degrees, and count eastward.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from projector.projection.elements import Array
from projector.projection.ellipsoid import wrap_deg
from projector.projection.methods.almanac import Almanac
from projector.projection.place import Place

Event = Literal["rise", "set"]
EVENTS: tuple[Event, ...] = ("set", "rise")


@dataclass(frozen=True, kw_only=True)
class Arc:
    """One line of Lambert's table for setting or for rising.

    `from_meridian_deg` is his MF or ESM, and `from_place_deg` his mF or ESm. `sweep_deg` (Δ′) is
    how far the point travels before the next midnight, and `sweep_change_deg` (Δ″) how much
    further the day after. `days` holds each x: the part of that day at which it passes the place.
    """

    from_meridian_deg: float
    from_place_deg: float
    sweep_deg: float | None
    sweep_change_deg: float | None
    days: tuple[float, ...]


@dataclass(frozen=True, kw_only=True)
class Midnight:
    """The Moon's horizon at one apparent midnight of the almanac's meridian.

    The Moon is overhead at `declination_deg` and `lon_deg`, which is `east_of_meridian_deg` (MA)
    from that meridian. `half_arc_deg` (AF = AE) is None, and `arcs` is empty, when its horizon
    misses the parallel.
    """

    jd_ut: float
    length_days: float
    declination_deg: float
    lon_deg: float
    east_of_meridian_deg: float
    half_arc_deg: float | None
    arcs: dict[Event, Arc]

    def instants(self, event: Event) -> list[float]:
        """Lambert's times, as Julian dates in UT, between this midnight and the next."""
        days = self.arcs[event].days if self.arcs else ()
        return [self.jd_ut + part * self.length_days for part in days]


def lambert_table(
    first_jd_ut: float, last_jd_ut: float, place: Place, meridian_lon_deg: float, almanac: Almanac
) -> tuple[Midnight, ...]:
    """Every midnight from the last before `first_jd_ut` to the first after `last_jd_ut`."""
    shift_days = 0.5 - meridian_lon_deg / 360
    jd_ut = shift_days + np.arange(math.floor(first_jd_ut) - 3.0, math.ceil(last_jd_ut) + 4)
    for _ in range(2):  # from mean to apparent midnight
        jd_ut -= wrap_deg(almanac(jd_ut).sun_hour_angle_deg + meridian_lon_deg - 180) / 360
    page = almanac(jd_ut)
    east_deg = -(page.moon_hour_angle_deg + meridian_lon_deg) % 360
    cosine = -math.tan(math.radians(place.lat_deg)) * np.tan(np.radians(page.moon_declination_deg))
    half_arc_deg = np.degrees(np.arccos(np.where(np.abs(cosine) <= 1, cosine, np.nan)))
    # Unwrapped, so that the arcs of one day can be taken from those of the next.
    onward_deg = np.unwrap(east_deg, period=360)
    points_deg = {"set": onward_deg + half_arc_deg, "rise": onward_deg - half_arc_deg}
    west_deg = meridian_lon_deg - place.lon_deg

    first, last = np.searchsorted(jd_ut, [first_jd_ut, last_jd_ut], side="right")
    return tuple(
        Midnight(
            jd_ut=float(jd_ut[day]),
            length_days=float(jd_ut[day + 1] - jd_ut[day]),
            declination_deg=float(page.moon_declination_deg[day]),
            lon_deg=float(wrap_deg(-page.moon_hour_angle_deg[day])),
            east_of_meridian_deg=float(east_deg[day]),
            half_arc_deg=_known(half_arc_deg[day]),
            arcs={
                event: lambert_arc(points_deg[event][day : day + 3], west_deg)
                for event in EVENTS
                if math.isfinite(half_arc_deg[day])
            },
        )
        for day in range(first - 1, last + 1)
    )


def lambert_arc(points_deg: Array, place_west_deg: float) -> Arc:
    """Solve mF = Δ′ x + Δ″ x (x − 1) / 2, given MF at three midnights running.

    If the horizon misses the parallel (NaN) at the third, his plain rule of three serves; if at
    the second, the method has no answer.
    """
    sweep_deg, next_sweep_deg = 360 - np.diff(points_deg)
    change_deg = next_sweep_deg - sweep_deg
    from_place_deg = float(points_deg[0] + place_west_deg) % 360
    bend_deg = float(np.nan_to_num(change_deg)) / 2
    linear_deg = float(sweep_deg) - bend_deg
    return Arc(
        from_meridian_deg=float(points_deg[0]) % 360,
        from_place_deg=from_place_deg,
        sweep_deg=_known(sweep_deg),
        sweep_change_deg=_known(change_deg),
        # Near the poles the point can go more than once round in the day.
        days=tuple(
            2 * arc_deg / (linear_deg + math.sqrt(linear_deg**2 + 4 * bend_deg * arc_deg))
            for arc_deg in (from_place_deg, from_place_deg + 360)
            if arc_deg < sweep_deg
        ),
    )


def _known(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
