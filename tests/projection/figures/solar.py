"""Dividers for the figures of a solar eclipse, and random eclipses with places that see them."""

import re
from functools import cache

import numpy as np
import shapely

import projector

TWO_SECONDS = 2 / 3600
# Rüdiger §22, recomputed without rounding: beginning, middle, end and digits at Leipzig.
LEIPZIG = ("17:32:11", "18:18:44", "19:02:46", 5.57)


def hours_of(text):
    return sum(float(part) / 60**rank for rank, part in enumerate(text.split(":")))


def hours_apart(first, second):
    return abs((first - second + 12) % 24 - 12)


def ut_hours(event):
    return (event.jd_ut + 0.5) % 1 * 24


def at(drawing, name):
    return complex(*drawing.points[name].coords[0])


def points_of(geometry):
    return shapely.get_coordinates(geometry) @ np.array([1, 1j])


def circle_of(geometry):
    """The centre and radius of a drawn circle or arc, by least squares."""
    points = points_of(geometry)
    terms = np.column_stack([2 * points.real, 2 * points.imag, np.ones(len(points))])
    x, y, rest = np.linalg.lstsq(terms, np.abs(points) ** 2, rcond=None)[0]
    return complex(x, y), np.sqrt(rest + x * x + y * y)


def reading_hours(drawing, point, role, scale=""):
    """What a divided line reads at a point: the nearest hour, and the cells counted from it."""
    (track,) = (mark.geometry for mark in drawing.of_role(role))
    cells = next(m.geometry for m in drawing.of_role("chequer") if _is_along(m.geometry, track))
    feet = np.concatenate([points_of(cell)[:2] for cell in cells.geoms])
    marks = shapely.line_locate_point(track, shapely.points(feet.real, feet.imag))
    name = next(name for name in drawing.points if re.fullmatch(rf"{scale}\d+h", name))
    hour_mark = track.project(drawing.points[name])
    count = np.arange(len(marks)) - np.abs(marks - hour_mark).argmin()
    wanted = track.project(shapely.Point(point.real, point.imag))
    near = np.argsort(np.abs(marks - wanted))[:3]
    cells_on = np.polyval(np.polyfit(marks[near] - wanted, count[near], 2), 0)
    return (int(name.removeprefix(scale)[:-1]) + cells_on / 12) % 24


def _is_along(cells, track):
    return all(track.distance(shapely.Point(c.exterior.coords[0])) < 2e-3 for c in cells.geoms)


@cache
def random_sightings(count=14, seed=22):
    """Each an eclipse, a place as typed, and what `local` says is seen there."""
    rng = np.random.default_rng(seed)
    found = []
    while len(found) < count:
        year = int(rng.integers(1600, 2400))
        eclipse = projector.find_eclipses(year, year, body="solar")[0]
        lats = np.degrees(np.arcsin(rng.uniform(-0.999, 0.999, 200))).round(2)
        lons = rng.uniform(-180, 180, 200).round(2)
        seen = projector.local_circumstances(eclipse, lats, lons)
        for index in np.flatnonzero(seen.kind != "none")[:1]:
            found.append((eclipse, f"{lats[index]},{lons[index]}", seen.at(index)))
    return found
