from dataclasses import astuple

import pytest
from pytest import approx

from projector import InputError
from projector.notation.coordinates import is_position, parse_position


@pytest.mark.parametrize(
    "text",
    [
        *("-33.9,151.2", "(−33.9, 151.2)", "-33.9 151.2", "-33,9;151,2", "-33,9 151,2"),
        *("33°54′S 151°12′E", "33 54 S, 151 12 E", "S33.9 E151.2", "151.2E,33.9S", "33.9s 151.2e"),
    ],
)
def test_sydney(text):
    assert is_position(text)
    assert astuple(parse_position(text)) == approx((-33.9, 151.2, 0))


@pytest.mark.parametrize(("text", "metres"), [("40", 40), ("1.2 km", 1200), ("100ft", 30.48)])
def test_heights(text, metres):
    assert parse_position(f"1,2,{text}").height_m == approx(metres)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("51,33,12,37", "with decimal commas"),
        ("51 19 41", "not a position"),
        ("151.2,-33.9", "swapped"),
        ("nan,0", "not a latitude"),
        ("1,2,1e9", "not a height"),
        ("1;2;1,234", "not a height"),
    ],
)
def test_refusals(text, message):
    assert is_position(text)
    with pytest.raises(InputError, match=message):
        parse_position(text)


@pytest.mark.parametrize("name", ["Leipzig", "100 Mile House", "Nancy", "6th of October City"])
def test_names_are_not_positions(name):
    assert not is_position(name)
