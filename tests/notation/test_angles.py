import pytest
from pytest import approx

from projector import InputError, InputWarning
from projector.notation.angles import (
    format_angle,
    format_latitude,
    format_longitude,
    format_signs,
    parse_angle,
    parse_latitude,
    parse_longitude,
)
from projector.notation.tenths import format_arcsec, format_time_of_day

LEIPZIG_DEG = 51 + 19 / 60 + 41 / 3600


@pytest.mark.parametrize(
    "text",
    [
        *("51.328056", "51,328056", "51°19'41\"N", "51 19 41 N", "N 51° 19′ 41″", "51º19’41’’"),
        *("51:19:41", "51d19m41s", "51° 19.68333′ north", "+51 19 41", "51°19′41″.0"),
    ],
)
def test_a_northern_latitude(text):
    assert parse_latitude(text) == approx(LEIPZIG_DEG, abs=1e-6)


@pytest.mark.parametrize(
    "text", ["−51°19′41″", "–51 19 41", "51 19 41 s", "51d19m41sS", "S51:19:41"]
)
def test_a_southern_latitude(text):
    assert parse_latitude(text) == approx(-LEIPZIG_DEG)


@pytest.mark.parametrize(
    ("text", "deg"),
    [
        ("-0°30′", -0.5),
        ("59′58″", 3598 / 3600),
        ("3Z 3°29′50″", 93 + 1790 / 3600),
        ("8½″", 8.5 / 3600),
    ],
)
def test_angles(text, deg):
    assert parse_angle(text) == approx(deg)


# Paris is 2°20′14″ east of Greenwich, and Ferro by convention 20° west of Paris.
@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("285", "75°0′0″ W"),
        ("77°2′ W", "77°2′0″ W"),
        ("30°1′ Ferro", "12°21′14″ E"),
        ("10°1′ east of Paris", "12°21′14″ E"),
        ("40m 4s east of Paris", "12°21′14″ E"),
        ("10° W of Paris", "7°39′46″ W"),
        ("238°14′44″ (Ferro)", "139°25′2″ W"),
        ("5h 8m 12s W", "77°3′0″ W"),
    ],
)
def test_longitudes(text, written):
    assert format_longitude(parse_longitude(text)) == written


def test_o_is_east_and_told_since_it_is_west_in_french():
    with pytest.warns(InputWarning, match="Ost"):
        assert parse_longitude("12° O") == 12


@pytest.mark.parametrize(
    ("parse", "text", "message"),
    [
        (parse_latitude, "91", "between -90"),
        (parse_latitude, "nan", "not a latitude"),
        (parse_latitude, "51 E", "not a latitude"),
        (parse_latitude, "-33.9 S", "both a minus sign and a hemisphere"),
        (parse_latitude, "51°60′", "minutes must be less than 60"),
        (parse_latitude, "51.5°20′", "not a latitude"),
        (parse_longitude, "361", "0° and 360°"),
        (parse_longitude, "52m", "not a longitude"),
        (parse_angle, "3Z 30°", "less than 30"),
        (parse_angle, "51²", "not an angle"),
    ],
)
def test_refusals(parse, text, message):
    with pytest.raises(InputError, match=message):
        parse(text)


def test_rounding_carries_and_leaves_no_sign_on_zero():
    assert format_angle(-0.99999) == "−1°0′0″"
    assert format_angle(-1e-6) == "0″"
    assert format_latitude(-1e-3, seconds=False) == "0°0′ N"
    assert format_signs(359.99999) == "0Z 0°0′0″"
    assert format_arcsec(-59.96) == "−1′0.0″"
    assert format_time_of_day(0.5 - 0.04 / 86400) == "00:00:00.0"
