"""Cutting lines and regions at the 180th meridian and the poles, as RFC 7946 §3.1.9 asks.

A line comes in as rows that begin with longitude and latitude in degrees. Each step along it is
straight in those two, and goes the shorter way round the Earth.
"""

from collections.abc import Iterable
from functools import cache

import numpy as np
import shapely
from shapely import LineString, MultiLineString, MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from projector.projection.elements import Array

DECIMALS = 6  # of a degree: 0.1 m
_EDGE_STEP_DEG = 2.0  # the cut is curved on most maps, so it needs vertices too


def cut_line(rows: Array) -> list[Array]:
    """The pieces of a line between its crossings of 180°. Further columns are interpolated."""
    pieces = np.split(rows, np.flatnonzero(np.abs(np.diff(rows[:, 0])) > 180) + 1)
    for index in range(len(pieces) - 1):
        before, after = pieces[index][-1], pieces[index + 1][0].copy()
        edge = np.copysign(180.0, before[0])
        after[0] += 2 * edge
        share = (edge - before[0]) / ((after[0] - before[0]) or 1.0)
        leaving = before + share * (after - before)
        leaving[:2] = edge, round(leaving[1], DECIMALS)
        pieces[index] = np.vstack([pieces[index], leaving])
        pieces[index + 1] = np.vstack([[-edge, *leaving[1:]], pieces[index + 1]])
    return [piece for piece in map(_without_repeats, pieces) if len(piece) > 1]


def _without_repeats(rows: Array) -> Array:
    distinct: Array = rows[np.append(True, np.diff(rows[:, :2], axis=0).any(axis=1))]
    return distinct


def cut_lines(lines: Iterable[Array]) -> MultiLineString:
    """Lines cut at 180°, and joined where one ends at the start of the next."""
    pieces = [shapely.linestrings(piece[:, :2]) for line in lines for piece in cut_line(line)]
    if len(pieces) < 2:
        return MultiLineString(pieces)
    merged = shapely.line_merge(MultiLineString(pieces), directed=True)
    return MultiLineString(list(shapely.get_parts(merged)))


def enclosed(edges: Iterable[Array], *, either_side: bool = False) -> MultiPolygon:
    """The region on the left of some directed lines, which together form closed rings.

    The lines may come in any order, cross themselves and go round a pole. A place is inside if
    they wind round it anticlockwise at least once, or with `either_side` also clockwise. The
    region, counted as often as it is wound round, must be under 7/8 of the Earth.
    """
    pieces = [piece[:, :2] for edge in edges for piece in cut_line(edge)]
    if not pieces:
        return MultiPolygon()
    linework = shapely.union_all([*map(LineString, pieces), _world_edge()])
    faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(linework)))
    winding = _winding(pieces, shapely.get_coordinates(shapely.point_on_surface(faces)))
    return polygons_of(shapely.union_all(faces[winding != 0 if either_side else winding > 0]))


@cache
def _world_edge() -> LineString:
    return shapely.segmentize(shapely.box(-180, -90, 180, 90).exterior, _EDGE_STEP_DEG)


def _winding(pieces: list[Array], places: Array) -> Array:
    """How often the lines wind round each place: their crossings south of it, east less west."""
    lon0, lat0 = np.concatenate([piece[:-1] for piece in pieces]).T
    lon1, lat1 = np.concatenate([piece[1:] for piece in pieces]).T
    lon, lat = places.T[:, :, None]
    eastward = (lon0 <= lon) * 1.0 - (lon1 <= lon)
    on_left = (lon1 - lon0) * (lat - lat0) - (lat1 - lat0) * (lon - lon0)
    crossings: Array = (eastward * (on_left * eastward > 0)).sum(axis=1)
    # That counts from the south pole, which is itself inside if the area comes out negative.
    earths = ((lon1 - lon0) * (1 - np.sin(np.radians(lat0 + lat1) / 2))).sum() / 720
    return crossings - float(np.floor(earths + 1 / 8))


def polygons_of(geometry: BaseGeometry) -> MultiPolygon:
    """The areas in a geometry, with shells anticlockwise and holes clockwise."""
    parts = shapely.get_parts(shapely.get_parts(geometry))
    areas = [part for part in parts if isinstance(part, Polygon) and not part.is_empty]
    return shapely.orient_polygons(MultiPolygon(areas))
