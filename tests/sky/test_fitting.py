import numpy as np
import pytest
from pytest import approx

from projector import find_eclipse, find_eclipses
from tests.benchmarks.elements import earth_fixed_km, stray_km


@pytest.mark.parametrize("year", [1550, 1797, 2015, 2027, 2300, 2649])
@pytest.mark.parametrize("delta_t_s", [None, 5000.0])
def test_solar_elements_follow_skyfield_for_eight_hours(year, delta_t_s):
    eclipses = find_eclipses(year, body="solar", delta_t_s=delta_t_s)
    assert max(map(stray_km, eclipses)) < 0.05


def test_the_moon_is_overhead_where_skyfield_has_it():
    eclipse = find_eclipse("2019-01-21", delta_t_s=300.0)
    for contact in eclipse.contacts.values():
        x, y, z = earth_fixed_km(eclipse.elements.jd_tt(contact.hours), 300.0)[1]
        overhead = np.degrees([np.arctan2(z, np.hypot(x, y)), np.arctan2(y, x)])
        assert (contact.lat_deg, contact.lon_deg) == approx(overhead, abs=1e-4)


def test_the_ecliptic_lies_as_in_ruedigers_table():
    # Tafel XXI, at conjunction: the Sun at 93°29′50″, the meridian 88°28′54″ from the west end,
    # and the Moon's latitude 59′58″, which over the parallaxes' difference of 60′52″ is y.
    elements = find_eclipse("1797-06-24").elements
    hours = np.linspace(-1, 1, 2001)
    x, y = elements.along_ecliptic(elements.x(hours), elements.y(hours))
    assert elements.sun_longitude_deg(np.interp(0, x, hours)) == approx(93.4972, abs=0.005)
    assert elements.ecliptic_angle_deg == approx(90 - 88.4817, abs=0.02)
    assert np.interp(0, x, y) == approx(3598 / 3652, abs=0.005)


def test_the_lunar_orbit_slopes_as_in_ruedigers_table():
    # §7: 5°42′46″ northward, at 32′48″ an hour.
    elements = find_eclipse("1797-12-04").elements
    east, north = elements.along_ecliptic(elements.x_arcsec.rate(0), elements.y_arcsec.rate(0))
    assert np.degrees(np.arctan2(north, east)) == approx(5.713, abs=0.06)
    assert np.hypot(east, north) == approx(1968, abs=4)
