"""The figure `parallel`. Expected values: Rüdiger §22, 1-10; Nuremberg ch. 3."""

import numpy as np
import pytest

import projector
from tests.printed import LEIPZIG, sexagesimal
from tests.projection.figures.dividers import circle_of, hours_apart, point
from tests.projection.figures.solar import TWO_SECONDS, random_sightings


def ellipse_in_parts(drawing):
    (centre, major), (_, minor) = (circle_of(mark.geometry) for mark in drawing.of_role("outline"))
    return 1000 * np.array([abs(centre), major, minor])


def test_leipzig():
    drawing = projector.construct("parallel", "ruediger-1797-solar")
    lengths = [1000 * abs(point(drawing, letter)) for letter in ("w", "XII", "x")]
    assert lengths == pytest.approx([965, 468, 781], abs=0.5)
    assert ellipse_in_parts(drawing) == pytest.approx([716, 625, 248], abs=0.5)
    assert [abs(point(drawing, letter)) for letter in "ab"] == pytest.approx([1, 1])
    assert point(drawing, "9h").real < 0 < point(drawing, "15h").real
    m = point(drawing, "m")
    for name, time in zip(("C1", "max", "C4"), LEIPZIG, strict=False):
        spot = (point(drawing, name) - m) / (point(drawing, "18h") - m)
        noon = (point(drawing, "12h") - m) / (point(drawing, "18h") - m)
        hours = 12 + np.degrees(np.arctan2(spot.real, spot.imag / noon.imag)) / 15
        assert hours_apart(hours, sexagesimal(time)) < TWO_SECONDS


@pytest.mark.parametrize(
    ("index", "parts"),
    list(
        enumerate([(757, 650, 55), (624, 780, 65), (665, 745, 63), (780, 623, 52), (863, 500, 42)])
    ),
)
def test_the_five_cities_of_1764(index, parts):
    eclipse = projector.find_eclipse("nuremberg-1764")
    drawing = projector.construct("parallel", eclipse, at=eclipse.places[index])
    assert ellipse_in_parts(drawing) == pytest.approx(parts, abs=1)


def test_the_lines_meet_on_the_path_that_the_elements_give():
    for eclipse, place, _ in random_sightings():
        drawing = projector.construct("parallel", eclipse, at=place)
        ordinates = drawing.of_role("construction-line")[-1].geometry
        abscissae = drawing.of_role("thin-line")[-1].geometry
        ellipse = drawing.of_role("ellipse-face")[0].geometry.exterior
        for hour in (hour for hour in range(24) if hour % 6):
            spot = drawing.points[f"{hour}h"]
            assert max(line.distance(spot) for line in (ordinates, abscissae, ellipse)) < 1e-5
        assert ellipse.distance(drawing.points["max"]) < 1e-5
        # The ellipse keeps one declination, which drifts by up to 1′ an hour.
        assert max(ellipse.distance(drawing.points[name]) for name in ("C1", "C4")) < 6e-4


def test_near_the_pole_only_the_limb_nearby_is_drawn():
    drawing = projector.construct("parallel", "2015-03-20", at="78.22,15.63")
    assert drawing.of_role("limb")[0].geometry.length < 1
    assert point(drawing, "C") == 0


def test_the_southern_half_keeps_its_ecliptic():
    drawing = projector.construct("parallel", "1935-01-05", at="-64.73,-110.1")
    assert drawing.of_role("ecliptic")[0].geometry.length == pytest.approx(2, abs=1e-3)


def test_the_pole_is_refused():
    with pytest.raises(projector.InputError, match=r"all but a point.*apparent"):
        projector.construct("parallel", "2015-03-20", at="90,0")
