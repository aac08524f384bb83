"""Land and sea: coasts with their water-lines, and the tones that are ruled over both."""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from projector.files import coasts
from projector.render.canvas import Canvas, Placement
from projector.render.maps.chart import Tone
from projector.render.maps.views import View, clipped
from projector.render.paths import simple_parts

_SMOOTH_PT = 0.2
_NARROWEST_WATER_PT = 0.7  # an engraver closes a narrower fjord, which would print as a blot
_LEAST_ISLAND_PT2 = 1.6
_LEAST_RIVER_PT = 110
_RIVERS_BELOW_KM_PER_PT = 4.5
_LEAST_LINED_PT2 = 4.0  # a smaller island has no water-lines, which would make a target of it


def _resolution(km_per_pt: float) -> coasts.Resolution:
    return "i" if km_per_pt < 7 else "l" if km_per_pt < 70 else "c"


def _smoothed(areas: np.ndarray, tolerance_pt: float) -> np.ndarray:
    return np.asarray(shapely.simplify(areas, tolerance_pt, preserve_topology=False))


def _generalised(land: BaseGeometry) -> BaseGeometry:
    """With narrow waters closed and specks left out. This also heals the cut at 180°."""
    parts = simple_parts(land, 2)
    parts = _smoothed(parts[shapely.area(parts) > _LEAST_ISLAND_PT2 / 2], _SMOOTH_PT)
    reach = _NARROWEST_WATER_PT / 2
    grown = shapely.disjoint_subset_union_all(shapely.buffer(parts, reach, quad_segs=1))
    shrunk = shapely.buffer(_smoothed(simple_parts(grown, 2), _SMOOTH_PT / 3), -reach, quad_segs=1)
    parts = simple_parts(shapely.geometrycollections(shrunk), 2)
    rings, owner = shapely.get_rings(parts, return_index=True)
    kept = (shapely.area(shapely.polygons(rings)) > _LEAST_ISLAND_PT2 / 2) | (
        np.diff(owner, prepend=-1) > 0
    )
    parts = shapely.polygons(rings[kept], indices=owner[kept]) if len(parts) else parts
    return shapely.multipolygons(parts[shapely.area(parts) > _LEAST_ISLAND_PT2 / 2])


def _rivers(view: View, placement: Placement) -> BaseGeometry:
    """Those that, with the streams that join them, are long on the sheet."""
    streams = simple_parts(placement(view.project(coasts.lines("rivers", "i"))), 1)
    streams = _smoothed(streams, _SMOOTH_PT)
    basins = simple_parts(shapely.union_all(shapely.buffer(streams, 0.6, quad_segs=1)), 2)
    long = shapely.multipolygons(basins[shapely.length(basins) > 2 * _LEAST_RIVER_PT])
    shapely.prepare(long)
    return shapely.multilinestrings(streams[shapely.intersects(long, streams)])


@dataclass(frozen=True)
class Ground:
    """All in points on the sheet."""

    outline: BaseGeometry
    land: BaseGeometry
    coast: BaseGeometry
    borders: BaseGeometry
    rivers: BaseGeometry

    @classmethod
    def of(cls, view: View, placement: Placement, *, borders: bool) -> "Ground":
        km_per_pt = 1 / (placement.scale * view.units_per_km)
        resolution = _resolution(km_per_pt)
        # A power of two, so that the maps of an atlas share what was read.
        least_km2 = 2.0 ** round(np.log2(_LEAST_ISLAND_PT2 * km_per_pt**2))
        land = coasts.land(resolution, least_km2, view.window if view.regional else None)
        outline, shapes = placement(view.outline), _generalised(placement(view.project(land)))
        rings = shapely.get_rings(simple_parts(shapes, 2))
        coast = shapely.multilinestrings(
            clipped(rings, outline.simplify(0.05, preserve_topology=False).buffer(-0.5), 1)
        )
        lines = (
            view.project(coasts.lines("countries", resolution)) if borders else shapely.LineString()
        )
        rivers = (
            _rivers(view, placement)
            if km_per_pt < _RIVERS_BELOW_KM_PER_PT
            else shapely.LineString()
        )
        return cls(
            outline,
            shapes,
            coast,
            placement(lines).simplify(_SMOOTH_PT, preserve_topology=False),
            rivers,
        )

    def coast_by_tiles(self, side: float) -> list[BaseGeometry]:
        """The coast in each square of a grid, so that a label can tell how much it would hide."""
        xy, line = shapely.get_coordinates(
            simple_parts(self.coast.simplify(0.8, preserve_topology=False), 1), return_index=True
        )
        steps = np.stack([xy[:-1], xy[1:]], axis=1)[line[1:] == line[:-1]]
        _, tile = np.unique(steps.mean(axis=1) // side @ [1, 1j], return_inverse=True)
        order = np.argsort(tile, kind="stable")
        if not len(order):
            return []
        return list(
            shapely.multilinestrings(shapely.linestrings(steps[order]), indices=tile[order])
        )

    def draw(self, canvas: Canvas, strength: float) -> None:
        canvas.shade("map-sea", self.outline)
        canvas.shade("map-land", self.land, strength)
        canvas.stroke("map-coast", self.coast)
        canvas.stroke("map-river", self.rivers)
        canvas.stroke("map-border", self.borders)
        self._line_the_water(canvas)

    def _line_the_water(self, canvas: Canvas) -> None:
        """Each line is struck from the one before, and so grows smoother as it goes out to sea."""
        parts = simple_parts(self.land, 2)
        shore = shapely.multipolygons(parts[shapely.area(parts) > _LEAST_LINED_PT2])
        reached = 0.0
        for role in ("map-water", "map-far-water"):
            for distance in sorted(canvas.look.role(role).rings):
                rough = _smoothed(simple_parts(shore, 2), 0.16 * distance)
                grown = shapely.buffer(rough, distance - reached, quad_segs=4)
                shore, reached = shapely.disjoint_subset_union_all(grown), distance
                lines = shapely.get_rings(simple_parts(shore, 2))
                lines = clipped(lines[shapely.length(lines) > 3], self.outline, 1)
                canvas.stroke(role, shapely.multilinestrings(_smoothed(lines, 0.05)))

    def shade(self, canvas: Canvas, tone: Tone, strength: float) -> None:
        """The tone's area is on the sheet. Land and sea take different rulings."""
        land = shapely.multipolygons(clipped(simple_parts(self.land, 2), tone.area, 2))
        canvas.shade(f"map-land-{tone.level}", land, strength)
        canvas.shade(f"map-sea-{tone.level}", tone.area.difference(land), strength)
