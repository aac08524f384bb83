"""A place on the Earth."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """Geodetic latitude, longitude positive east, and height above the ellipsoid.

    `zone` is the IANA time zone of a named town; a place given by its coordinates has none.
    """

    name: str
    lat_deg: float
    lon_deg: float
    height_m: float = 0.0
    zone: str | None = None
