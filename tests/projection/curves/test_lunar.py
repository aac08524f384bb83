import numpy as np
import pytest
import shapely
from pytest import approx

import projector
from projector.notation.angles import FERRO_LON_DEG
from projector.notation.dates import parse_time
from projector.projection.curves import footprints, lunar_zones
from tests.benchmarks.curves_discs import POLAR
from tests.benchmarks.curves_sweep import anywhere, around, faults, misplaced, seen_at, verticals
from tests.benchmarks.elements import EARTH_KM, earth_fixed_km

MODERN = ["2019-01-21", "2027-07-18", "2015-09-28"]  # total; a graze; the Moon near the equator
BOOKS = ["ruediger-1797-lunar", *(f"ruediger-{year}" for year in (1790, 1791, 1793, 1794))]


def curves(event):
    return projector.curves(projector.find_eclipse(event))


@pytest.mark.parametrize("event", MODERN + BOOKS)
def test_regions_agree_with_local_circumstances(event):
    assert faults(curves(event), count=1000) == []


@pytest.mark.parametrize("date", MODERN)
def test_skyfields_moon_is_on_each_horizon(date):
    found = curves(date)
    lines = found.of_kind("horizon")
    assert [line.properties["contact"] for line in lines] == list(found.eclipse.contacts)
    for line in lines:
        up = verticals(shapely.get_coordinates(line.geometry))
        site = EARTH_KM * up * [[1], [1], [POLAR**2]] / np.sqrt(1 - (1 - POLAR**2) * up[2] ** 2)
        _, moon = earth_fixed_km(np.array([line.properties["jd_tt"]]), found.eclipse.delta_t_s)
        sin_altitude = ((moon - site) * up).sum(axis=0) / np.linalg.norm(moon - site, axis=0)
        assert np.abs(sin_altitude).max() * EARTH_KM < 0.5


@pytest.mark.parametrize("event", [*MODERN, "ruediger-1790"])
def test_a_zone_sees_its_contacts_and_no_other(event):
    found, rng = curves(event), np.random.default_rng(0)
    zones, visible = lunar_zones(found.eclipse), found.of_kind("visible")[0].geometry
    places = np.concatenate([anywhere(rng, 2000), *(around(rng, z.region, 50, 10) for z in zones)])
    seen = seen_at(found.eclipse, places)
    for zone in zones:
        agrees = [
            seen.events[name].visible == (name in zone.contacts) for name in found.eclipse.contacts
        ]
        belongs = np.all(agrees, axis=0) & (seen.kind != "none")
        assert misplaced(zone.region, places, belongs, 0.6) == []
    assert sum(zone.region.area for zone in zones) == approx(visible.area, rel=1e-5)


def test_totality_begins_when_nasa_says():
    found = curves("2019-01-21")
    for feature in found.of_kind("horizon", contact="U2") + found.of_kind("point", name="U2"):
        hours = parse_time(feature.properties["ut"][11:19])
        assert 3600 * hours == approx(3600 * parse_time("04:41:17"), abs=2)


def test_the_faintest_eclipse_is_seen_by_half_the_earth():
    found = curves("2027-07-18")  # penumbral magnitude 0.001
    assert [point.properties["name"] for point in found.of_kind("point")] == [
        "P1",
        "greatest",
        "P4",
    ]
    places = anywhere(np.random.default_rng(0), 5000)
    for kind in ("visible", "entire"):
        (region,) = found.of_kind(kind)
        assert shapely.contains_xy(region.geometry, *places.T).mean() == approx(0.5, abs=0.04)


@pytest.mark.parametrize(
    ("name", "south", "from_ferro"),
    [  # Rüdiger §44, in degrees and minutes
        ("U1", (14, 18), (44, 9)),
        ("U2", (14, 27), (30, 21)),
        ("greatest", (14, 34), (18, 33)),
        ("U3", (14, 41), (6, 49)),
        ("U4", (14, 49), (-7, 2)),
    ],
)
def test_ruedigers_places_under_the_moon(name, south, from_ferro):
    (point,) = curves("ruediger-1790").of_kind("point", name=name)
    assert point.geometry.y == approx(-np.dot(south, [1, 1 / 60]), abs=3 / 60)
    assert point.geometry.x == approx(np.dot(from_ferro, [1, 1 / 60]) + FERRO_LON_DEG, abs=10 / 60)


def test_the_moon_casts_no_shadow_then():
    eclipse = projector.find_eclipse("2019-01-21")
    with pytest.raises(projector.InputError, match="is of the Moon"):
        footprints(eclipse, [eclipse.greatest_jd_ut], "umbra")
