import numpy as np
import pytest
import shapely
from pytest import approx

from projector.projection.curves.seam import cut_line, cut_lines, enclosed

BOX_ON_180 = np.array([[170.0, 0], [-170, 0], [-170, 10], [170, 10], [170, 0]])


def parallel(lat_deg):
    """Eastward, once round."""
    return np.array([(lon, lat_deg) for lon in (0.0, 90, 170, -170, -90, 0)])


def test_a_line_is_cut_where_it_crosses_with_its_values():
    west, east = cut_line(np.array([[170.0, 0, 1], [-150, 40, 5]]))
    assert west.tolist() == [[170, 0, 1], [180, 10, 2]]
    assert east.tolist() == [[-180, 10, 2], [-150, 40, 5]]


def test_a_vertex_on_the_cut_leaves_no_empty_step():
    lines = cut_lines([np.array([[170.0, 0], [-180, 5], [-170, 10]])])
    assert sorted(len(part.coords) for part in lines.geoms) == [2, 2]


def test_a_region_across_180_has_two_anticlockwise_parts():
    region = enclosed([BOX_ON_180])
    assert sorted(part.bounds for part in region.geoms) == [(-180, 0, -170, 10), (170, 0, 180, 10)]
    assert all(part.exterior.is_ccw for part in region.geoms)


@pytest.mark.parametrize(
    ("edges", "south", "north"),
    [
        ([parallel(60)], 60, 90),
        ([parallel(-60)[::-1]], -90, -60),
        ([parallel(-10)], -10, 90),
        ([parallel(20), parallel(50)[::-1]], 20, 50),
    ],
    ids=["north pole", "south pole", "more than half", "belt"],
)
def test_rings_round_a_pole(edges, south, north):
    assert enclosed(edges).equals(shapely.box(-180, south, 180, north))


def test_a_figure_of_eight_has_one_lobe_on_its_left():
    bow = np.array([[0.0, 0], [2, 2], [2, 0], [0, 2], [0, 0]])
    assert enclosed([bow]).bounds == (0, 0, 1, 2)
    assert enclosed([bow], either_side=True).area == approx(2)
