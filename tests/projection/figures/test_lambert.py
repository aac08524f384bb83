import pytest
from hypothesis import given, settings

from projector import construct
from tests.printed import LUNAR, seconds
from tests.projection.figures import lunar
from tests.projection.figures.dividers import (
    circles,
    point,
    radius_about,
    span,
)
from tests.projection.figures.lunar import TOUCHING, assert_reads


def assert_moons_touch(drawing):
    shadow = max(radius for _, radius in circles(drawing, "pale-umbra", "penumbra"))
    for letter, side in (("b", 1), ("c", 1), ("β", -1), ("γ", -1)):
        if letter in drawing.points:
            moon = radius_about(drawing, point(drawing, letter), "lit-moon")
            assert span(drawing, "C", letter) == pytest.approx(shadow + side * moon, abs=TOUCHING)
    assert span(drawing, "R", "T") == pytest.approx(span(drawing, "C", "b"), abs=TOUCHING)


def measured_digits(drawing):
    line = "αζ" if "α" in drawing.points else "mn"
    return 12 * span(drawing, *line) / span(drawing, "R", "S")


@pytest.mark.parametrize("event", LUNAR)
def test_the_hour_scale_reads_ruedigers_times_where_the_circles_touch(event):
    drawing = construct("lambert", event)
    *times, digits = LUNAR[event]
    for letter, time in zip("bβaγc", times, strict=True):
        if time:
            assert_reads(drawing, letter, seconds(time))
    assert_moons_touch(drawing)
    assert measured_digits(drawing) == pytest.approx(digits, abs=0.02)


# §38, 39 and 40: CD eastward, DL, LF, LH, LN and Na in seconds of arc; the times at L and at N.
@pytest.mark.parametrize(
    ("event", "number", "lengths", "times"),
    [
        ("ruediger-1791", "VIII", (-103, 2235, 208, 2122, 103, 220), ("17:40:06", "17:43:01")),
        ("ruediger-1793", "IX", (109, 2380, 166, 1659, 109, 239), ("23:28:40", "23:24:43")),
        ("ruediger-1794", "X", (3, 87, 166, 1640, 3, 8.8), ("22:54:07", "22:54:00")),
    ],
)
def test_the_triangles_are_ruedigers(event, number, lengths, times):
    drawing = construct("lambert", event)
    sides = [span(drawing, *pair) for pair in ("DL", "LF", "LH", "LN", "Na")]
    assert [60 * side for side in (point(drawing, "D").real, *sides)] == pytest.approx(
        lengths, abs=1
    )
    for letter, time in zip("LN", times, strict=True):
        assert_reads(drawing, letter, seconds(time))
    assert drawing.number == number


@pytest.mark.parametrize(("date", "printed_arcsec"), [("1791-04-18", -103), ("1793-02-25", 109)])
def test_the_ephemeris_gives_the_reduction_of_lamberts_tables(date, printed_arcsec):
    assert 60 * point(construct("lambert", date), "D").real == pytest.approx(printed_arcsec, abs=3)


def test_the_enlargement_is_true_to_its_label():
    drawing = construct("lambert", "ruediger-1791")
    texts = [mark.label.text for mark in drawing.marks if mark.label]
    label = next(text for text in texts if getattr(text, "key", "") == "lambert.enlarged")
    for first, last in ("LN", "Na", "LF", "rG"):
        enlarged = span(drawing, f"enlarged {first}", f"enlarged {last}")
        assert enlarged == pytest.approx(dict(label.values)["power"] * span(drawing, first, last))


@settings(max_examples=20)
@given(lunar.eclipses)
def test_any_eclipse_agrees_with_local(eclipse):
    drawing, local = construct("lambert", eclipse), lunar.local_seconds(eclipse)
    penumbral = eclipse.kind == "penumbral"
    letters = {"b": "P1", "c": "P4"} if penumbral else {"b": "U1", "c": "U4"}
    letters |= {"β": "U2", "γ": "U3"} if eclipse.kind == "total" else {}
    for letter, name in (letters | {"a": "max"}).items():
        assert_reads(drawing, letter, local[name], within_s=1)
    assert_moons_touch(drawing)
    magnitude = eclipse.penumbral_magnitude if penumbral else eclipse.magnitude
    assert measured_digits(drawing) == pytest.approx(12 * magnitude, abs=0.002)
    assert point(drawing, "b").real < point(drawing, "c").real  # §38, 19: east is on the right
    assert 4 <= drawing.steps <= 12
