"""The figure `fundamental`. Expected values: Rüdiger §18-22, recomputed exactly."""

import cmath
import math

import pytest
import shapely

import projector
from tests.printed import LEIPZIG, sexagesimal
from tests.projection.figures.dividers import circle_of, hours_apart, point, reading_hours, ut_hours
from tests.projection.figures.solar import TWO_SECONDS, random_sightings


def time_at(drawing, name):
    return reading_hours(drawing, point(drawing, name))


def contact_hours(drawing, tolerance=1e-6):
    """Having seen that the penumbra's edge then passes through the observer."""
    for word, mark in zip(("begins", "ends"), drawing.of_role("dashed-outline"), strict=True):
        centre, radius = circle_of(mark.geometry)
        assert abs(point(drawing, f"C {word}") - centre) == pytest.approx(radius, abs=tolerance)
        yield reading_hours(drawing, centre)


def test_leipzig():
    drawing = projector.construct("fundamental", "ruediger-1797-solar")
    begins, ends = contact_hours(drawing)
    for hours, time in zip((begins, time_at(drawing, "m"), ends), LEIPZIG, strict=False):
        assert hours_apart(hours, sexagesimal(time)) < TWO_SECONDS
    assert hours_apart(time_at(drawing, "G"), sexagesimal("17:05:29")) < TWO_SECONDS
    assert 3652 * abs(point(drawing, "G")) == pytest.approx(3581, abs=1)  # Cd, in seconds of arc
    assert point(drawing, "N") == pytest.approx(0.918j, abs=5e-4)
    assert (point(drawing, "G") / point(drawing, "ω")).real == pytest.approx(0, abs=1e-6)
    assert point(drawing, "m₀") == pytest.approx(point(drawing, "17h"))
    assert point(drawing, "r") == point(drawing, "m₀").real


def test_it_agrees_with_local():
    for eclipse, place, seen in random_sightings():
        drawing = projector.construct("fundamental", eclipse, at=place, clock="ut")
        for hours, name in zip(contact_hours(drawing), ("C1", "C4"), strict=True):
            assert hours_apart(hours, ut_hours(seen.events[name])) < TWO_SECONDS
        # De Ball §116: Θ is the position angle of the point of contact.
        theta = 1j / (point(drawing, "m begins") - point(drawing, "C begins"))
        theta_deg = math.degrees(cmath.phase(theta)) % 360
        assert theta_deg == pytest.approx(seen.events["C1"].position_angle_deg, abs=1 / 60)


def test_with_no_place_the_penumbra_touches_the_limb():
    drawing = projector.construct("fundamental", "1904-03-17")
    for hours, name in zip(contact_hours(drawing, 1e-4), ("P1", "P4"), strict=True):
        contact = projector.find_eclipse("1904-03-17").contacts[name]
        assert hours_apart(hours, ut_hours(contact)) < TWO_SECONDS
    assert point(drawing, "m") == point(drawing, "G")


def test_an_instant_moves_the_shadow_and_not_the_frame():
    times = ("08:00", "10:07", "12:30")
    drawings = [projector.construct("fundamental", "2027-08-02", time=time) for time in times]
    for drawing, time in zip(drawings, times, strict=True):
        centre, _ = circle_of(drawing.of_role("penumbra")[0].geometry)
        assert hours_apart(reading_hours(drawing, centre), sexagesimal(time)) < TWO_SECONDS
    assert len({tuple(shapely.total_bounds([m.geometry for m in d.marks])) for d in drawings}) == 1
