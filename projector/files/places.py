"""Lists of places, as spreadsheets save them."""

from projector.notation.angles import format_latitude, format_longitude
from projector.notation.coordinates import Position
from projector.projection.place import Place


def place_at(position: Position, name: str = "") -> Place:
    """A place with no time zone; if it has no name, its coordinates serve."""
    lat_deg, lon_deg = position.lat_deg, position.lon_deg
    name = name or f"{format_latitude(lat_deg, False)}, {format_longitude(lon_deg, False)}"
    return Place(name, lat_deg, lon_deg, position.height_m)
