import numpy as np
import pytest
from pytest import approx

from projector import find_eclipse
from projector.notation.dates import parse_time
from tests.benchmarks.elements import discs_km

FERRO_DEG = 2 + 20 / 60 + 14 / 3600 - 20  # 20° west of Paris


def degrees(whole, minutes, seconds):
    return whole + minutes / 60 + seconds / 3600


def clock_s(eclipse, jd_ut):
    return (eclipse.clock.local_jd(jd_ut) + 0.5) % 1 * 86400


@pytest.mark.parametrize(
    ("date", "names"),
    [
        ("2027-08-02", "P1 U1 central_begin U2 P2 P3 U3 central_end U4 P4"),
        ("2026-08-12", "P1 U1 central_begin U2 U3 central_end U4 P4"),
        ("2023-04-20", "P1 U1 central_begin U2 P2 P3 U3 central_end U4 P4"),
        ("2003-05-31", "P1 U1 central_begin central_end U4 P4"),
        ("2043-04-09", "P1 U1 U4 P4"),
        ("2014-04-29", "P1 U1 U4 P4"),
        ("1935-01-05", "P1 P4"),
    ],
)
def test_at_each_solar_contact_the_two_discs_touch_on_the_horizon(date, names):
    eclipse = find_eclipse(date)
    assert list(eclipse.contacts) == names.split()
    at = np.array([(c.hours, c.lat_deg, c.lon_deg) for c in eclipse.contacts.values()]).T
    apart, outer, inner, altitude_deg = discs_km(eclipse, *at)
    shadows = np.array([name[0] for name in eclipse.contacts])
    assert apart == approx((shadows == "P") * outer + (shadows == "U") * abs(inner), abs=0.03)
    assert altitude_deg == approx(0, abs=0.002)  # the Sun's centre is up to 5″ from the axis


def test_no_place_on_the_horizon_is_touched_before_the_first_contact():
    eclipse = find_eclipse("2021-06-10")
    first = eclipse.contacts["P1"]
    lat = first.lat_deg + np.linspace(-1, 1, 21)
    d = np.radians(eclipse.elements.d_deg(first.hours))
    rising_deg = -np.degrees(np.arccos(-np.tan(np.radians(lat)) * np.tan(d)))
    lon = rising_deg - eclipse.elements.mu_deg(first.hours)
    apart, outer, *_ = discs_km(eclipse, np.full(21, first.hours), lat, lon)
    assert np.argmin(apart - outer) == 10


# Rüdiger §18-21, by his method and elements without his rounding; longitudes east of Ferro.
@pytest.mark.parametrize(
    ("name", "time", "lat", "lon"),
    [
        ("P1", "15:03:13", (32, 25, 3), (238, 14, 44)),
        ("central_begin", "16:45:07", (62, 14, 15), (173, 22, 4)),
        ("greatest", "17:05:29", (77, 17, 38), (151, 57, 8)),
        ("central_end", "17:25:50", (65, 32, 19), (110, 45, 46)),
        ("P4", "19:07:44", (39, 27, 7), (33, 57, 59)),
    ],
)
def test_ruedigers_five_points(name, time, lat, lon):
    eclipse = find_eclipse("ruediger-1797-solar")
    point = eclipse.contacts.get(name, eclipse)
    jd_ut = eclipse.greatest_jd_ut if name == "greatest" else point.jd_ut
    assert clock_s(eclipse, jd_ut) == approx(3600 * parse_time(time), abs=1)
    assert point.lat_deg == approx(degrees(*lat), abs=5 / 3600)
    assert (point.lon_deg - FERRO_DEG) % 360 == approx(degrees(*lon), abs=15 / 3600)


# As printed by Rüdiger, §13, §38-43; for 1764, from the Nuremberg elements without rounding.
@pytest.mark.parametrize(
    ("book", "names", "times"),
    [
        ("ruediger-1797-lunar", "U1 U2 U3 U4", "03:31:03 04:30:25 06:10:57 07:10:19"),
        ("ruediger-1790", "U1 U2 U3 U4", "23:03:14 00:00:37 01:38:51 02:36:14"),
        ("ruediger-1791", "U1 U4", "16:12:26 19:01:10"),
        ("ruediger-1793", "U1 U4", "22:13:05 00:53:39"),
        ("ruediger-1794", "U1 U2 U3 U4", "20:55:56 22:00:58 23:47:40 00:52:42"),
        (
            "nuremberg-1764",
            "P1 central_begin central_end P4",
            "08:14:10 09:38:27 12:19:11 13:43:28",
        ),
    ],
)
def test_the_books_times(book, names, times):
    eclipse = find_eclipse(book)
    ours = [clock_s(eclipse, eclipse.contacts[name].jd_ut) for name in names.split()]
    assert ours == approx([3600 * parse_time(time) for time in times.split()], abs=2)


def test_lunar_totality_begins_when_nasa_says():
    eclipse = find_eclipse("2019-01-21")
    assert list(eclipse.contacts) == ["P1", "U1", "U2", "U3", "U4", "P4"]
    seconds = (eclipse.contacts["U2"].jd_ut + 0.5) % 1 * 86400
    assert seconds == approx(3600 * parse_time("04:41:17"), abs=3)
