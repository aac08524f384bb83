import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from projector.notation.calendars import Date, date_of, iso_instant, time_of_day


# Meeus, Astronomical Algorithms, ch. 7.
@pytest.mark.parametrize(
    ("date", "jd"),
    [
        (Date(1987, 1, 27, "gregorian"), 2446822.5),
        (Date(1900, 1, 1, "gregorian"), 2415020.5),
        (Date(1600, 12, 31, "gregorian"), 2305812.5),
        (Date(1582, 10, 15, "gregorian"), 2299160.5),
        (Date(1582, 10, 4, "julian"), 2299159.5),
        (Date(-123, 12, 31, "julian"), 1676496.5),
        (Date(-1000, 2, 29, "julian"), 1355866.5),
        (Date(-4712, 1, 1, "julian"), -0.5),
    ],
)
def test_julian_dates(date, jd):
    assert date.jd == jd
    assert date_of(jd) == date_of(jd + 0.999) == date


@given(st.dates())
def test_the_gregorian_calendar_is_pythons(day):
    jd = 2451544.5 + (day - datetime.date(2000, 1, 1)).days
    assert date_of(jd, "gregorian").iso == day.isoformat()


@given(st.integers(-4_000_000, 9_000_000), st.sampled_from(["auto", "julian", "gregorian"]))
def test_each_day_has_one_date(day, calendar):
    assert date_of(day, calendar).jd == day - 0.5


def test_an_instant_that_rounds_to_midnight_belongs_to_the_next_day():
    assert iso_instant(2451544.5 - 0.4 / 86400) == "2000-01-01T00:00:00Z"
    assert iso_instant(2451544.5 - 0.6 / 86400) == "1999-12-31T23:59:59Z"
    assert time_of_day(2451544.5 - 29 / 86400, seconds=False) == "00:00"
    assert iso_instant(1507900.13) == "-0584-05-28T15:07:12Z"  # Meeus, example 7.c
