import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from projector.errors import InputError
from projector.render import tone

RING = shapely.Point(3, 5).buffer(100).difference(shapely.Point(20, 0).buffer(40))


@given(st.floats(-180, 180), st.floats(0.8, 3))
def test_ruling_fills_an_area_evenly_and_spares_its_holes(angle_deg, spacing):
    lines = shapely.linestrings(tone.ruled(RING, angle_deg, spacing))
    assert shapely.length(lines).sum() * spacing == pytest.approx(RING.area, rel=0.01)
    assert RING.buffer(0.03).covers(shapely.multilinestrings(lines))


def test_stipple_keeps_its_spacing():
    dots = tone.stippled(RING, 2.0)[:, 0]
    assert shapely.contains_xy(RING, *dots.T).all()
    assert len(dots) == pytest.approx(RING.area / (4 * np.sqrt(3) / 2), rel=0.02)


def test_too_dense_a_tone_is_refused_at_once():
    with pytest.raises(InputError, match="Widen the spacing"):
        tone.stippled(shapely.box(0, 0, 4000, 4000), 0.8)
