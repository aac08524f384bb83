import numpy as np
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from projector.projection.elements import WGS84_FLATTENING, Series, SolarElements
from projector.projection.ellipsoid import Ellipsoid, wrap_deg

declinations = st.floats(-24, 24)


def elements_at(d_deg):
    others = dict.fromkeys(SolarElements.__dataclass_fields__)
    own = {"d_deg": Series((d_deg,)), "mu_deg": Series((40.0,)), "flattening": WGS84_FLATTENING}
    return SolarElements(**others | own)


@given(declinations, st.floats(-89, 89), st.floats(-130, 50))
def test_a_sunlit_place_comes_back_from_the_plane(d_deg, lat_deg, lon_deg):
    elements = elements_at(d_deg)
    xi, eta, zeta = elements.observer(0.0, lat_deg, lon_deg)
    assume(zeta > 0.01)
    earth = Ellipsoid.at(elements, 0.0)
    assert earth.lat_lon_deg(xi, eta, earth.zeta(xi, eta)) == approx((lat_deg, lon_deg), abs=1e-8)


@given(declinations, st.floats(0, 7))
def test_the_limb_is_on_the_ground_and_has_the_axis_on_its_horizon(d_deg, angle):
    elements = elements_at(d_deg)
    earth = Ellipsoid.at(elements, 0.0)
    lat_deg, lon_deg = earth.lat_lon_deg(*earth.limb(angle))
    assert elements.observer(0.0, lat_deg, lon_deg) == approx(earth.limb(angle), abs=1e-12)
    lat, d, hour_angle = np.radians([lat_deg, d_deg, 40 + lon_deg])
    sin_altitude = np.sin(lat) * np.sin(d) + np.cos(lat) * np.cos(d) * np.cos(hour_angle)
    assert sin_altitude == approx(0, abs=1e-12)


@given(declinations, st.floats(0.3, 2), st.floats(0, 7))
def test_no_point_of_the_limb_is_nearer_to_a_cone_than_the_nearest(d_deg, distance, bearing):
    earth = Ellipsoid.at(elements_at(d_deg), 0.0)
    x, y = distance * np.sin(bearing), distance * np.cos(bearing)
    angles = earth.nearest_limb_angle(x, y, 0.0047) + np.array([0, -1e-6, 1e-6, 0.1, -0.1, 3])
    xi, eta, zeta = earth.limb(angles)
    gaps = np.hypot(xi - x, eta - y) + 0.0047 * zeta
    assert gaps[0] <= gaps.min() + 1e-14


def test_wrapping():
    assert wrap_deg(np.array([180, 190, -190, 725])).tolist() == [-180, -170, 170, 5]
