import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from projector.notation.calendars import Date
from projector.notation.clocks import UT, Clock, mean_equation_of_time_s

BERLIN = Clock("zone", "Europe/Berlin")


def noon(year, month, day):
    return Date(year, month, day, "gregorian").jd + 0.5


def test_the_equation_of_time_of_meeus_example_28b():
    assert mean_equation_of_time_s(2448908.5) == approx(13 * 60 + 42.7, abs=0.1)


@pytest.mark.parametrize(
    ("clock", "jd_ut", "reading"),
    [
        (UT, noon(2027, 8, 2), "12:00:00"),
        (BERLIN, noon(2027, 1, 2), "13:00:00"),
        (BERLIN, noon(2027, 8, 2), "14:00:00"),
        (BERLIN, noon(-584, 5, 28), "12:53:28"),  # IANA's local mean time
        (Clock("zone", "UTC-03:30"), noon(2027, 8, 2), "08:30:00"),
        (Clock("mean", "", -15.25), noon(2027, 8, 2), "10:59:00"),
        (Clock("apparent", "", 30, lambda _: -90), noon(2027, 8, 2), "13:58:30"),
    ],
)
def test_readings(clock, jd_ut, reading):
    assert clock.time(jd_ut) == reading


@given(st.floats(1_300_000, 2_700_000), st.floats(-180, 180))
def test_an_apparent_clock_is_read_back(jd_ut, lon_deg):
    clock = Clock("apparent", "", lon_deg)
    assert clock.jd_ut(clock.local_jd(jd_ut)) == approx(jd_ut, abs=0.001 / 86400)


def test_ticks_are_evenly_spaced_through_the_change_to_summer_time():
    midnight = Date(2027, 3, 28, "gregorian").jd  # the clocks go forward at 1h UT
    instants, minutes = zip(*BERLIN.ticks(midnight - 0.01, midnight + 0.09, 60), strict=True)
    assert minutes == (60, 180, 240)
    assert [24 * (jd - midnight) for jd in instants] == approx([0, 1, 2], abs=1e-6)
