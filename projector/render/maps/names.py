"""The names of continents, oceans and seas, lettered along parallels as in an atlas."""

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from projector.projection.drawing import Label, Priority
from projector.projection.phrases import say
from projector.render.canvas import Placement
from projector.render.labeller import Wish
from projector.render.lettering import width_of
from projector.render.look import Look
from projector.render.maps import sphere
from projector.render.maps.views import View
from projector.render.paths import simple_parts

# The west, south, east and north of the room for each name.
_CONTINENTS = {
    "africa": (-12, -4, 40, 24),
    "antarctica": (-10, -82, 130, -72),
    "asia": (62, 34, 125, 62),
    "australia": (117, -30, 150, -20),
    "europe": (5, 46, 52, 57),
    "north-america": (-122, 35, -80, 60),
    "south-america": (-75, -20, -40, -3),
}
_OCEANS = (
    ("atlantic", (-68, 14, -20, 44)),
    ("atlantic", (-38, -42, 10, -10)),
    ("pacific", (-195, 8, -125, 40)),
    ("pacific", (-165, -45, -85, -8)),
    ("indian", (54, -38, 105, -4)),
    ("southern", (20, -62, 150, -52)),
    ("arctic", (-215, 76, -130, 84)),
)
_SEAS = {
    "arabian": (57, 10, 72, 20),
    "baltic": (16, 55, 21, 57),
    "bengal": (82, 10, 93, 18),
    "biscay": (-8, 44, -2, 46.5),
    "black": (29, 42.3, 40, 44),
    "caribbean": (-82, 13, -63, 17),
    "china": (110, 10, 119, 18),
    "coral": (148, -20, 164, -13),
    "hudson": (-93, 58, -79, 62),
    "mediterranean": (13, 33.2, 33, 35),
    "mediterranean-west": (0, 37.3, 9, 39),
    "mexico": (-96, 23, -84, 28),
    "north": (0, 54.5, 7.5, 58),
    "tasman": (152, -42, 170, -33),
}
_LEAST_STRETCH = 0.45  # no name stands where the map is foreshortened more than this
_SEAS_FROM_KM = 9000  # the span of the largest map that names them


def name_wishes(view: View, placement: Placement, look: Look, land: BaseGeometry) -> Iterator[Wish]:
    # Lakes and small islands do not stand in a name's way.
    parts = simple_parts(land, 2)
    shells = shapely.get_exterior_ring(parts[shapely.area(parts) > look.em**2])
    solid = shapely.union_all(
        shapely.simplify(shapely.polygons(shells), 1.5, preserve_topology=False)
    )
    names = [(name, box, "map-ocean", Priority.NORMAL) for name, box in _OCEANS]
    if view.span_km > _SEAS_FROM_KM / 2:
        names[:0] = [(n, box, "map-continent", Priority.MAJOR) for n, box in _CONTINENTS.items()]
    if view.span_km < _SEAS_FROM_KM:
        names += [(f"{name}-sea", box, "map-sea", Priority.NORMAL) for name, box in _SEAS.items()]
    for name, box, role, priority in names:
        label = Label(say(f"map.name.{name}"), role, "on", priority)
        length_pt = width_of(look.spell(label.text, role), look.type(role))
        lines = placement(_parallels(view, box, length_pt / (placement.scale * view.units_per_km)))
        own = lines.intersection(solid) if role == "map-continent" else lines.difference(solid)
        yield Wish(label, own)


def _parallels(view: View, box: tuple[float, ...], length_km: float) -> shapely.MultiLineString:
    """Lines across a box, on the map; none if the name is far too long for it."""
    west, south, east, north = box
    lines = []
    for lat_deg in np.linspace(south, north, 9):
        length_deg = length_km / sphere.KM_PER_DEG / np.cos(np.radians(lat_deg))
        if length_deg > 1.5 * (east - west):
            continue
        half_deg = max(east - west, 1.25 * length_deg) / 2
        lons_deg = sphere.wrapped_deg((west + east) / 2 + np.linspace(-half_deg, half_deg, 41))
        lats_deg = np.full(len(lons_deg), lat_deg)
        xy = view.forward(lons_deg, lats_deg)
        good = view.shows(xy) & (
            view.stretch(lons_deg, lats_deg) > _LEAST_STRETCH * view.units_per_km
        )
        steps = np.hypot(*np.diff(xy, axis=0).T)
        joined = good[1:] & good[:-1]
        joined &= steps < 5 * np.median(steps[joined]) if joined.any() else False
        ends = np.flatnonzero(np.diff(np.concatenate([[0], joined, [0]])))
        lines += [xy[first : last + 1] for first, last in ends.reshape(-1, 2)]
    return shapely.MultiLineString(lines)
