"""The regions that maps shade, and shadows that only just reach or clear the Earth's limb."""

from dataclasses import replace

import numpy as np
import pytest

import projector
from projector.projection.circumstances import describe
from projector.projection.contacts import approach
from projector.projection.curves import footprints, magnitude_regions
from projector.projection.elements import Series
from tests.benchmarks.curves_discs import STEP_KM, Discs, Sky
from tests.benchmarks.curves_sweep import anywhere, around, faults, misplaced, seen_at, verticals


@pytest.fixture
def rng():
    return np.random.default_rng(0)


@pytest.mark.parametrize("date", ["2024-04-08", "2021-06-10", "2037-01-16"])
def test_regions_of_magnitude_agree_with_local_circumstances(date, rng):
    eclipse = projector.find_eclipse(date)
    for value, region in magnitude_regions(eclipse, [0.1, 0.7]).items():
        places = np.concatenate([anywhere(rng, 500), around(rng, region, 500, 5)])
        assert misplaced(region, places, seen_at(eclipse, places).magnitude >= value, 0.6) == []


def test_a_magnitude_that_is_never_reached_has_an_empty_region():
    # NASA's magnitude is 0.7049.
    assert magnitude_regions(projector.find_eclipse("2037-01-16"), [0.71])[0.71].is_empty


@pytest.mark.parametrize("date", ["2024-04-08", "2021-06-10"])
@pytest.mark.parametrize("shadow", ["penumbra", "umbra"])
def test_footprints_about_every_contact_agree_with_the_discs(date, shadow, rng):
    eclipse = projector.find_eclipse(date)
    sky, initial = Sky(eclipse), shadow[0].upper()
    contacts = [at.jd_ut for name, at in eclipse.contacts.items() if name[0] == initial]
    instants = np.add.outer(contacts, np.array([-20, -0.5, 0.5, 20]) / 86400).ravel()
    found = footprints(eclipse, instants, shadow)
    assert [one.jd_ut for one in found] == list(instants[2:-2])
    for one in found:
        places = np.concatenate([anywhere(rng, 100), around(rng, one.region, 200, 30)])
        discs = Discs(sky, np.array([one.jd_ut - eclipse.greatest_jd_ut]) * 24, verticals(places))
        depth_km = np.minimum(getattr(discs, f"in_{shadow}"), discs.height)
        clear = np.abs(depth_km) > STEP_KM
        assert misplaced(one.region, places[clear], depth_km[clear] > 0, 0) == []


def moved(series, by):
    return Series((series.terms[0] + by, *series.terms[1:]))


@pytest.mark.parametrize("depth_km", [0.2, 1.0])
@pytest.mark.parametrize(
    ("cone", "side"), [("l1", -1), ("l2", -1), ("l2", 0), ("l2", 1), ("l1", 1)]
)
def test_a_limit_that_grazes_the_limb(cone, side, depth_km):
    eclipse = projector.find_eclipse("2021-06-10")
    elements, hours = eclipse.elements, eclipse.greatest_hours + np.linspace(-0.5, 0.5, 2001)
    for _ in range(6):
        depth = approach(elements, hours).axis_depth - side * getattr(elements, cone)(hours)
        elements = replace(elements, y=moved(elements.y, depth.max() - depth_km / 6378))
    assert faults(projector.curves(describe(elements, source="moved")), count=1000) == []


@pytest.mark.parametrize("declination_deg", [-0.02, 0.0, 0.3])
def test_the_horizon_may_pass_through_a_pole(declination_deg):
    eclipse = projector.find_eclipse("2015-03-20")
    now_deg = eclipse.elements.d_deg(eclipse.greatest_hours)
    elements = replace(
        eclipse.elements, d_deg=moved(eclipse.elements.d_deg, declination_deg - now_deg)
    )
    assert faults(projector.curves(describe(elements, source="moved")), count=1000) == []


@pytest.mark.parametrize("tolerance_km", [0.01, 10, 100])
def test_any_tolerance_is_kept(tolerance_km):
    curves = projector.curves(projector.find_eclipse("2021-12-04"), tolerance_km=tolerance_km)
    assert faults(curves, tolerance_km=tolerance_km) == []


def test_elements_unlike_the_moons_are_refused():
    eclipse = projector.find_eclipse("ruediger-1797-solar")
    wide = replace(eclipse.elements, l1=moved(eclipse.elements.l1, 0.5))
    with pytest.raises(projector.InputError, match="far wider or slower"):
        projector.curves(replace(eclipse, elements=wide))
