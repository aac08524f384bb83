"""Eclipses on which other programs have failed. Kinds and magnitudes are NASA's."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import shapely
from pytest import approx
from shapely.affinity import translate

import projector
from tests.benchmarks.curves_discs import judge
from tests.benchmarks.curves_sweep import faults, lines_of

GRAZING = {"1935-01-05": 0.0013, "1639-01-04": 0.0009}
NOT_CENTRAL = {
    "2014-04-29": "annular",
    "2043-10-03": "annular",
    "2043-04-09": "total",
    "1967-11-02": "total",
}
ONE_LIMIT = {"2003-05-31": "south", "2044-02-28": "north", "2185-07-26": "north"}
HYBRID = ["2023-04-20", "2013-11-03", "1986-10-03"]
NEARLY_HYBRID = ["1948-05-09", "1927-01-03"]
POLAR = {"2021-06-10": 90, "2021-12-04": -90, "2015-03-20": 90, "1797-06-24": 90}
ACROSS_180 = ["2012-05-20", "2016-03-09", "2009-07-22"]
PARTIAL = ["2025-03-29", "1902-10-31"]
OTHERS = ["2026-08-12", "1955-06-20", "1973-12-24", "2030-06-01"]
# At 06:00 UT the penumbra is within a second of its inner contact.
OUTLINE_AT_CONTACT = "1868-08-18"
# The southern limit of the path reaches 20 km beyond the horizon.
GRAZING_LIMIT = "1552-07-21"
SOLAR = [*GRAZING, *NOT_CENTRAL, *ONE_LIMIT, *HYBRID, *NEARLY_HYBRID, *POLAR, *ACROSS_180]
SOLAR += [*PARTIAL, *OTHERS, OUTLINE_AT_CONTACT, GRAZING_LIMIT]


@cache
def curves(event):
    return projector.curves(projector.find_eclipse(event))


def only(event, kind, **properties):
    (feature,) = curves(event).of_kind(kind, **properties)
    return feature


def joined(event, kind, /, **properties):
    return shapely.union_all([one.geometry for one in curves(event).of_kind(kind, **properties)])


@pytest.mark.parametrize("date", SOLAR)
def test_the_discs_bear_out_every_curve(date):
    assert judge(curves(date), count=200)[1] == []


@pytest.mark.parametrize(
    "event", [*SOLAR, "ruediger-1797-solar", "ruediger-1788", "nuremberg-1764", "-762-06-15"]
)
def test_curves_are_whole_and_agree_with_local_circumstances(event):
    assert faults(curves(event), count=1000) == []


@pytest.mark.parametrize(
    ("kind", "spoil", "complaint"),
    [
        ("path_limit", lambda f: replace(f, geometry=translate(f.geometry, 0, 0.02)), "is off"),
        ("path", lambda f: replace(f, geometry=f.geometry.buffer(0.05)), "is wrong"),
        ("magnitude", lambda f: replace(f, kind="entire", geometry=shapely.Polygon()), "not drawn"),
        ("horizon", lambda f: replace(f, properties={**f.properties, "sun": "rising"}), "is off"),
    ],
)
def test_the_discs_expose_a_spoilt_curve(kind, spoil, complaint):
    good = curves("2030-06-01")
    features = tuple(spoil(one) if one.kind == kind else one for one in good.features)
    found = judge(replace(good, features=features), count=200)[1]
    assert any(complaint in fault for fault in found)
    assert all(fault.startswith(kind) for fault in found)


@pytest.mark.parametrize(("date", "magnitude"), GRAZING.items())
def test_a_grazing_partial_is_neither_missed_nor_inflated(date, magnitude):
    greatest, visible = only(date, "point", name="greatest"), only(date, "visible").geometry
    # A cap cut from the Earth's limb to this depth, of a Sun 0.55 Earth radii across.
    reach_deg = np.degrees(np.arccos(1 - 0.55 * magnitude))
    _, south, _, north = visible.bounds
    assert reach_deg / 2 < north - south < 3 * reach_deg
    assert visible.contains(greatest.geometry)
    assert not curves(date).of_kind("magnitude")


@pytest.mark.parametrize(("date", "kind"), NOT_CENTRAL.items())
def test_a_path_without_a_central_line(date, kind):
    inside = only(date, "path").geometry.representative_point()
    seen = projector.local_circumstances(curves(date).eclipse, inside.y, inside.x)
    assert seen.kind == kind
    assert len(curves(date).of_kind("path_limit")) == 1
    assert not curves(date).of_kind("central_line")


@pytest.mark.parametrize(("date", "side"), ONE_LIMIT.items())
def test_a_central_path_with_one_limit(date, side):
    assert only(date, "path_limit").properties["side"] == side
    assert "widths_km" not in only(date, "central_line").properties


@pytest.mark.parametrize("date", HYBRID)
def test_a_hybrid_path_pinches_to_nothing(date):
    north, south = (only(date, "path_limit", side=side).geometry for side in ("north", "south"))
    assert north.intersects(south)
    assert (north & south).distance(only(date, "central_line").geometry) < 0.001
    assert len(only(date, "path").geometry.geoms) > 1


@pytest.mark.parametrize("date", NEARLY_HYBRID)
def test_a_nearly_hybrid_path_stays_open(date):
    north, south = (only(date, "path_limit", side=side).geometry for side in ("north", "south"))
    assert north.disjoint(south)


@pytest.mark.parametrize(("date", "pole_deg"), POLAR.items())
def test_a_pole_is_covered_without_flooding_the_map(date, pole_deg):
    visible, lon_deg = only(date, "visible").geometry, np.arange(-179, 180)
    sunlit = shapely.contains_xy(visible, lon_deg, pole_deg * 0.99999)
    seen = projector.local_circumstances(
        curves(date).eclipse, pole_deg * 0.99999, lon_deg, horizon="geometric"
    )
    assert list(sunlit) == list(seen.kind != "none")
    assert not shapely.contains_xy(visible, lon_deg, -pole_deg / 9).any()


@pytest.mark.parametrize("date", ACROSS_180)
def test_a_path_is_cut_at_180(date):
    west, east = lines_of(only(date, "central_line"))
    assert (west[-1, 0], east[0, 0], west[-1, 1]) == (180, -180, east[0, 1])
    assert len(only(date, "path").geometry.geoms) == 2


@pytest.mark.parametrize("date", PARTIAL)
def test_a_partial_limit_ends_on_all_three_horizon_curves(date):
    (limit,) = lines_of(only(date, "partial_limit"))
    for event in ("begins", "maximum", "ends"):
        vertices = shapely.get_coordinates(joined(date, "horizon", event=event)).tolist()
        assert limit[0].tolist() in vertices and limit[-1].tolist() in vertices


def test_the_rise_and_set_curves_form_one_figure_of_eight():
    date = "2026-08-12"
    begins, ends = (joined(date, "horizon", event=event) for event in ("begins", "ends"))
    (limit,) = lines_of(only(date, "partial_limit"))
    crossings = shapely.get_coordinates(begins & ends).tolist()
    assert len(crossings) == 3
    assert limit[0].tolist() in crossings and limit[-1].tolist() in crossings


@pytest.mark.parametrize(
    ("date", "lat_deg", "lon_deg", "kind"),
    [
        ("2037-01-16", 68.97, 33.075, "partial"),
        ("2026-08-12", 41.8695, -2.7066, "total"),
        ("2024-04-08", 30.758, -98.228, "total"),
        ("2024-04-08", 43.0962, -79.0377, "total"),
        ("2024-04-08", 20, 70, "none"),
    ],
)
def test_hard_places_are_in_the_right_regions(date, lat_deg, lon_deg, kind):
    place = shapely.Point(lon_deg, lat_deg)
    seen = projector.local_circumstances(
        curves(date).eclipse, lat_deg, lon_deg, horizon="geometric"
    )
    assert seen.kind == kind
    assert joined(date, "visible").contains(place) == (kind != "none")
    assert joined(date, "path").contains(place) == (kind == "total")


def test_a_place_up_only_between_the_contacts_has_its_magnitude():
    # Murmansk sees 0.697, by DE440.
    found = projector.curves(curves("2037-01-16").eclipse, magnitudes=0.697)
    (line,) = found.of_kind("magnitude")
    assert line.geometry.distance(shapely.Point(33.075, 68.97)) == approx(0, abs=0.3)
