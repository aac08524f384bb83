"""Dividers for the lunar figures: they measure drawn marks, and know nothing of the elements."""

from functools import cache

import numpy as np
import pytest
import shapely
from hypothesis import strategies as st

import projector

# Rüdiger's printed beginning, immersion, middle, emersion, end and digits (§15, 43, 38, 39, 40).
PRINTED = {
    "ruediger-1797-lunar": ("03:31:03", "04:30:25", "05:20:41", "06:10:57", "07:10:19", 20.60),
    "ruediger-1790": ("23:03:14", "00:00:37", "00:49:44", "01:38:51", "02:36:14", 20.19),
    "ruediger-1791": ("16:12:26", None, "17:36:48", None, "19:01:10", 8.95),
    "ruediger-1793": ("22:13:05", None, "23:33:22", None, "00:53:39", 5.88),
    "ruediger-1794": ("20:55:56", "22:00:58", "22:54:19", "23:47:40", "00:52:42", 21.28),
}
TOUCHING = 0.003  # minutes of arc: a third of a second of the Moon's motion


@cache
def _eclipses(year):
    return projector.find_eclipses(year, year, body="lunar")


eclipses = st.builds(
    lambda year, index: _eclipses(year)[index % len(_eclipses(year))],
    st.integers(1600, 2600),
    st.integers(0, 4),
)


def point(drawing, name):
    return complex(*drawing.points[name].coords[0])


def span(drawing, first, last):
    return abs(point(drawing, first) - point(drawing, last))


def vertices(geometry):
    return shapely.get_coordinates(geometry) @ np.array([1, 1j])


def circle(geometry):
    """The centre and radius of a drawn circle or arc."""
    z = vertices(geometry)
    terms = np.column_stack([2 * z.real, 2 * z.imag, np.ones(len(z))])
    x, y, rest = np.linalg.lstsq(terms, np.abs(z) ** 2, rcond=None)[0]
    return complex(x, y), np.sqrt(rest + x * x + y * y)


def circles(drawing, *roles):
    return [circle(mark.geometry) for role in roles for mark in drawing.of_role(role)]


def radius_about(drawing, centre, *roles):
    """The radius of the circle that is drawn about a point."""
    found, radius = min(circles(drawing, *roles), key=lambda each: abs(each[0] - centre))
    assert abs(found - centre) < 1e-6
    return radius


def seconds(time):
    hours, minutes, rest = map(int, time.split(":"))
    return 3600 * hours + 60 * minutes + rest


def ut_seconds(jd_ut):
    return (jd_ut + 0.5) % 1 * 86400


def read_seconds(drawing, at, cell_min=5):
    """The time at a point of the orbit, by counting the chequered cells from a numbered hour."""
    orbit = drawing.of_role("orbit")[0].geometry
    assert orbit.distance(shapely.Point(at.real, at.imag)) < 0.01
    band = min(drawing.of_role("chequer"), key=lambda mark: mark.geometry.distance(orbit))
    corners = [shapely.points(cell.exterior.coords[:2]) for cell in band.geometry.geoms]
    edges = np.sort(orbit.project(np.concatenate(corners)))
    name = next(name for name in drawing.points if name[:-1].isdigit() and name[-1] == "h")
    along = orbit.project([shapely.Point(at.real, at.imag), drawing.points[name]])
    # The last hour may stand one blank cell beyond the last black one.
    edges = np.concatenate([[2 * edges[0] - edges[1]], edges, [2 * edges[-1] - edges[-2]]])
    cells, hour_cells = np.interp(along, edges, np.arange(len(edges)))
    return 3600 * int(name[:-1]) + 60 * cell_min * (cells - hour_cells)


def assert_reads(drawing, name, expected_s, within_s=2, cell_min=5):
    late_s = (read_seconds(drawing, point(drawing, name), cell_min) - expected_s + 43200) % 86400
    assert late_s - 43200 == pytest.approx(0, abs=within_s), name


def local_seconds(eclipse):
    """What `local` gives under the Moon: each event's UT, by name."""
    seen = projector.local_circumstances(eclipse, eclipse.lat_deg, eclipse.lon_deg)
    return {name: ut_seconds(event.jd_ut) for name, event in seen.events.items()}
