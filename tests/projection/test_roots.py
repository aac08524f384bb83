import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from projector.projection.roots import find_peak, find_root


def test_solves_many_at_once_and_gives_nan_where_there_is_no_root():
    squares = np.array([2.0, 9.0, -1.0, 0.0, 100.0, np.nan])
    roots = find_root(lambda x: x**2 - squares, 0, 10)
    assert roots == approx([2**0.5, 3, np.nan, 0, 10, np.nan], abs=1e-9, nan_ok=True)


@given(st.floats(-5, 5), st.sampled_from([np.cbrt, np.sign, np.expm1, lambda x: x**3]))
def test_finds_steep_flat_and_broken_crossings_from_either_end(root, shape):
    assert find_root(lambda x: shape(x - root), [-6, 6], [6, -6]) == approx(root, abs=1e-9)


def test_a_smooth_root_takes_few_steps():
    calls = []
    assert find_root(lambda x: calls.append(x) or np.cos(x), 0, 3) == approx(np.pi / 2, abs=1e-9)
    assert len(calls) <= 12


def test_a_peak_is_inside_or_at_the_higher_end():
    tops = np.array([0.3, -7.0, 7.0])
    assert find_peak(lambda x: -np.hypot(x - tops, 1), -1, 1) == approx([0.3, -1, 1], abs=1e-6)
