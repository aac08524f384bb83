"""The figure `apparent`. Expected values: Rüdiger §22, 18-38, recomputed exactly."""

import cmath
import math

import pytest

import projector
from tests.projection.figures.solar import (
    LEIPZIG,
    TWO_SECONDS,
    at,
    circle_of,
    hours_apart,
    hours_of,
    points_of,
    random_sightings,
    reading_hours,
    ut_hours,
)


def time_at(drawing, letter):
    return reading_hours(drawing, at(drawing, letter), "apparent-orbit", "apparent ")


def digits(drawing):
    """Having seen that the first and the last Moon touch the Sun."""
    _, sun = circle_of(drawing.of_role("sun")[0].geometry)
    for letter, mark in zip("γh", drawing.of_role("touching-moon"), strict=True):
        centre, radius = circle_of(mark.geometry)
        assert centre == pytest.approx(at(drawing, letter))
        assert abs(centre) == pytest.approx(sun + radius, abs=1e-4)
    centre, radius = circle_of(drawing.of_role("light-moon")[0].geometry)
    return 6 * (sun + radius - abs(centre)) / sun


@pytest.fixture(scope="module")
def fig_vii():
    return projector.construct("apparent", "ruediger-1797-solar")


def test_leipzig(fig_vii):
    for letter, time in zip("γfh", LEIPZIG, strict=False):
        assert hours_apart(time_at(fig_vii, letter), hours_of(time)) < TWO_SECONDS
    assert digits(fig_vii) == pytest.approx(LEIPZIG[3], abs=0.02)
    assert circle_of(fig_vii.of_role("sun")[0].geometry)[1] == pytest.approx(15 + 47 / 60)


def test_the_lines_lie_as_ruediger_says(fig_vii):
    assert [row[0] for row in fig_vii.tables[0].rows] == ["V", "VI", "VII"]
    assert cmath.phase(at(fig_vii, "J")) == pytest.approx(math.pi / 2)
    assert at(fig_vii, "E").real < 0 < at(fig_vii, "M").real
    angle_deg = math.degrees(cmath.phase(at(fig_vii, "M") / at(fig_vii, "D")))
    assert angle_deg == pytest.approx(88 + 28 / 60 + 54 / 3600, abs=1 / 60)
    for hour, mark in zip((17, 18, 19), fig_vii.of_role("parallax"), strict=True):
        ends = [at(fig_vii, f"{hour}h"), at(fig_vii, f"apparent {hour}h")]
        assert points_of(mark.geometry) == pytest.approx(ends, abs=1e-4)
    # The parallax in altitude is the horizontal one, 60′52″, times the altitude's cosine.
    altitude = math.asin(math.sin(math.radians(51.32806)) * math.sin(math.radians(23.41972)))
    at_six = abs(at(fig_vii, "18h") - at(fig_vii, "apparent 18h"))
    assert at_six == pytest.approx((60 + 52 / 60) * math.cos(altitude), abs=1 / 60)


@pytest.mark.parametrize(
    ("index", "times"),
    list(
        enumerate(
            [
                ("09:57:30", "11:27:18", "12:59:54"),
                ("07:47:12", "09:10:34", "10:43:26"),
                ("09:52:08", "11:22:46", "12:57:24"),
                ("09:06:27", "10:32:49", "12:03:54"),
                ("11:54:17", "13:19:24", "14:42:24"),
            ]
        )
    ),
)
def test_the_five_cities_of_1764(index, times):
    eclipse = projector.find_eclipse("nuremberg-1764")
    drawing = projector.construct("apparent", eclipse, at=eclipse.places[index], clock="apparent")
    for letter, time in zip("γfh", times, strict=True):
        assert hours_apart(time_at(drawing, letter), hours_of(time)) < TWO_SECONDS


def test_it_agrees_with_local():
    for eclipse, place, seen in random_sightings():
        drawing = projector.construct("apparent", eclipse, at=place, clock="ut")
        assert digits(drawing) == pytest.approx(seen.digits, abs=1e-3)
        for letter, name in (("γ", "C1"), ("h", "C4")):
            assert hours_apart(time_at(drawing, letter), ut_hours(seen.events[name])) < TWO_SECONDS
