import numpy as np
import pytest
from pytest import approx

from projector.sky.delta_t import delta_t_s, delta_t_uncertainty_s


def jd_of(year):
    return 2451545.0 + 365.25 * (np.asarray(year) - 2000)


def test_delta_t_is_the_observed_one_in_any_shape():
    assert delta_t_s(jd_of([[2000], [2024]])) == approx(
        np.array([[63.83], [69.18]]), abs=0.02
    )  # IERS
    assert isinstance(delta_t_s(2451545.0), float)


# Espenak and Meeus, "Uncertainty in ΔT", Tables 1 and 2.
@pytest.mark.parametrize(
    ("year", "error_s"),
    [(-1000, 636), (-500, 431), (0, 265), (1000, 54), (1200, 31), (1500, 20), (1700, 5), (1800, 1)],
)
def test_the_uncertainty_is_morrison_and_stephensons(year, error_s):
    assert delta_t_uncertainty_s(jd_of(year)) == approx(error_s, abs=0.5)


def test_the_uncertainty_grows_smoothly_away_from_the_present():
    for years in (np.arange(2000, -1369, -1), np.arange(2000, 2950)):
        steps = np.diff(delta_t_uncertainty_s(jd_of(years)))
        assert 0 <= steps.min() < steps.max() < 6
