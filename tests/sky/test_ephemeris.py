import numpy as np
import pytest
from pytest import approx

from projector import InputError
from projector.sky.ephemeris import sun_and_moon

ARCSEC = 1 / 3600


def test_the_moon_of_meeus_example_47a():
    moon = sun_and_moon(2448724.5).moon  # his shortened theory is good to 10″
    assert (moon.longitude_deg, moon.latitude_deg) == approx((133.167265, -3.229126), abs=0.003)
    assert (moon.ra_deg, moon.dec_deg) == approx((134.688470, 13.768368), abs=0.003)
    assert moon.parallax_arcsec == approx(0.991990 * 3600, abs=0.5)


def test_the_sun_of_meeus_examples_25b_and_28a():
    sky = sun_and_moon(2448908.5)
    assert sky.sun.longitude_deg == approx(199 + 54 / 60 + 21.56 * ARCSEC, abs=0.2 * ARCSEC)
    assert sky.equation_of_time_s == approx(13 * 60 + 42.6, abs=0.3)


def test_delta_t_turns_the_earth_and_leaves_the_sky():
    early, late = (sun_and_moon(2461620.0, delta_t_s=seconds).moon for seconds in (0, 3600))
    assert early.ra_deg == late.ra_deg
    assert early.hour_angle_deg - late.hour_angle_deg == approx(15.04107, abs=1e-5)


@pytest.mark.parametrize("seam_jd", [2287185.5, 2688952.5])
def test_one_array_may_span_both_sources_which_nearly_agree(seam_jd):
    sky = sun_and_moon(seam_jd + np.array([[-1e-7], [1e-7]]))
    assert sky.moon.ra_deg.shape == sky.equation_of_time_s.shape == (2, 1)
    for body in (sky.sun, sky.moon):
        assert 0.01 * ARCSEC < np.ptp(body.longitude_deg) < 6 * ARCSEC


@pytest.mark.parametrize("jd_tt", [1220000.0, 2798526.0, np.nan])
def test_instants_beyond_the_theories_are_refused(jd_tt):
    with pytest.raises(InputError, match="cover the years"):
        sun_and_moon([2451545.0, jd_tt])
