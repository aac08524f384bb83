"""Eclipse Predictions by Fred Espenak, Jean Meeus and Chris O'Byrne (NASA's GSFC)."""

import numpy as np
import pytest
import shapely
from pytest import approx

import projector
from projector.notation.calendars import Date
from projector.projection.curves import central_points, path_of
from tests.benchmarks.curves_discs import Sky
from tests.benchmarks.curves_paths import LIMITS, differences
from tests.benchmarks.curves_sweep import verticals
from tests.reference import needs_reference


def test_a_row_of_nasas_table():
    # 1999-08-11 at 09:34 UT, with NASA's ΔT.
    eclipse = projector.find_eclipse("1999-08-11", delta_t_s=63.7)
    jd_ut = Date(1999, 8, 11, "gregorian").jd + (9 + 34 / 60) / 24
    (point,) = central_points(eclipse, [jd_ut - 1 / 24, jd_ut])
    assert (point.lat_deg, point.lon_deg) == approx((45.47167, -47.95667), abs=0.05)
    assert (point.sun_altitude_deg, point.width_km) == approx((14, 77), abs=1)
    assert point.duration_s == approx(66.3, abs=0.2)
    assert point.total
    for side, place in (("north", (-49.015, 45.58833)), ("south", (-46.94, 45.335))):
        (limit,) = path_of(eclipse).of_kind("path_limit", side=side)
        assert limit.geometry.distance(shapely.Point(place)) < 0.01


@needs_reference
@pytest.mark.parametrize("date", ["1979-08-22", "1987-03-29", "1998-08-22"])
def test_nasas_path_tables(date):
    found = differences(date)
    for name, limit in LIMITS.items():
        assert max(found[name]) <= limit


@pytest.mark.parametrize("date", ["2012-05-20", "2023-04-20"])
def test_each_vertex_has_the_duration_that_the_discs_give(date):
    eclipse = projector.find_eclipse(date)
    (line,) = path_of(eclipse).of_kind("central_line")
    sky, up = Sky(eclipse), verticals(shapely.get_coordinates(line.geometry))
    peak = sky.peak(up)
    second, third = (sky.contact(up, peak, way, "in_umbra") for way in (-1, 1))
    assert line.properties["durations_s"] == approx(np.nan_to_num(third - second) * 3600, abs=0.3)
    assert line.properties["times_jd_ut"] == approx(eclipse.greatest_jd_ut + peak / 24, abs=1e-5)


def test_a_partial_eclipse_has_no_path():
    eclipse = projector.find_eclipse("2025-03-29")
    assert path_of(eclipse).features == ()
    assert central_points(eclipse, [eclipse.greatest_jd_ut]) == []
