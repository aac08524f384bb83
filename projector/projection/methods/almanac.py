"""A page of an almanac: what the methods that go beyond one eclipse ask of the sky."""

from collections.abc import Callable
from dataclasses import dataclass

from projector.projection.elements import Array


@dataclass(frozen=True, kw_only=True)
class Page:
    """Apparent geocentric places, on the equator and ecliptic of date, in degrees.

    Hour angles are at Greenwich. `elongation_deg` is the Moon's longitude less the Sun's.
    """

    sun_hour_angle_deg: Array
    moon_hour_angle_deg: Array
    moon_declination_deg: Array
    moon_parallax_deg: Array
    moon_latitude_deg: Array
    elongation_deg: Array


Almanac = Callable[[Array], Page]  # from Julian dates in UT
