"""A shadow's outline on the ground at one instant: de Ball's hour curves (§124).

Each straight line in the cone's surface meets the sphere of `shadow` twice or not at all, which is
a quadratic. So the outline is followed by that line's angle about the axis. Where some lines miss,
the outline folds back from the upper meetings to the lower, close to the horizon but not on it.
"""

from dataclasses import dataclass
from math import tau

import numpy as np

from projector.projection.curves.shadow import Frame, Shadow, Sight, dot
from projector.projection.curves.tracing import Index, Spans, trace
from projector.projection.elements import Array, Values
from projector.projection.roots import find_peak, find_root

_SURVEY_STEPS = 16


@dataclass(frozen=True)
class Outline:
    """A cone's edge on the sunlit side, and the stretch of horizon that closes it, if any.

    Both keep the shadow on their left.
    """

    index: int  # among the instants asked for
    edge: Array
    horizon: Array | None


class _Lines:
    """The lines of a cone at some angles, anticlockwise from east, as (flat, up) linear in ζ."""

    def __init__(self, frame: Frame, magnitude: Array, angle: Array) -> None:
        outward = np.exp(1j * angle)
        base = frame.axis + ((1 - magnitude) * frame.l1 - magnitude * frame.l2) * outward
        lean = (magnitude * frame.tan_f2 - (1 - magnitude) * frame.tan_f1) * outward
        self._frame = frame
        (flat, up), (slant, climb) = self._start, self._step = (
            frame.on_sphere(base, 0.0),
            frame.on_sphere(lean, 1.0),
        )
        squared = dot(slant, slant) + climb**2
        self._middle = -(dot(flat, slant) + up * climb) / squared
        # The square of half the chord within the sphere; negative where the line misses.
        self.depth = self._middle**2 + (1 - dot(flat, flat) - up**2) / squared

    def meeting(self, upper: Values) -> Sight:
        zeta = self._middle + np.where(upper, 1, -1) * np.sqrt(np.maximum(self.depth, 0))
        (flat, up), (slant, climb) = self._start, self._step
        return Sight(self._frame, flat + zeta * slant, up + zeta * climb)


def _reach(frame: Frame, magnitude: Array) -> tuple[Array, Array, Values, Values]:
    """The angles between which a cone's lines meet the Earth; whether any do, and whether all."""

    def depth(angle: Values) -> Values:
        return _Lines(frame, magnitude, angle).depth

    step, sign = tau / _SURVEY_STEPS, np.array([[1], [-1]])
    survey = depth(step * np.arange(_SURVEY_STEPS)[:, None])
    near = step * np.array([survey.argmax(axis=0), survey.argmin(axis=0)])
    extremes = find_peak(lambda angle: sign * depth(angle), near - step, near + step)
    deepest, shallowest = extremes
    ends = deepest - (deepest - shallowest) % tau + np.array([[0], [tau]])
    folds = find_root(depth, ends, deepest, 1e-12)
    first, last = np.where(np.isnan(folds), ends, folds)
    some, every = depth(extremes) > 0
    return first, last, some, every


def outlines(shadow: Shadow, hours: Array, magnitude: Array, tolerance_km: Array) -> list[Outline]:
    """The outline of the cone of each magnitude at each instant, where it is on the Earth."""
    if not len(hours):
        return []
    first, last, meets, whole = _reach(shadow.frame(hours), magnitude)

    def sight(curve: Index, along: Array) -> Sight:
        """Once round from 0 to 1, starting where the Sun is lowest."""
        share = np.where(whole[curve], along, (1 - np.sin(tau * along)) / 2)
        angle = first[curve] * (1 - share) + last[curve] * share
        upper = whole[curve] | (np.cos(tau * along) < 0)
        return _Lines(shadow.frame(hours[curve]), magnitude[curve], angle).meeting(upper)

    every = np.arange(len(hours))
    both, ends = np.tile(every, 2), np.repeat([0.0, 1.0], len(hours))
    cuts = find_root(lambda along: sight(both, along).up, ends, 0.5).reshape(2, -1)
    is_lit = meets & (sight(every, np.full(len(hours), 0.5)).up > 0)
    is_open = is_lit & ~np.isnan(cuts).any(axis=0)
    start, stop = np.where(is_open, cuts, ends.reshape(2, -1))
    leaves, returns = sight(every, stop).flat, sight(every, start).flat
    rim = Spans(every, np.angle(leaves), np.angle(leaves) + np.angle(returns * leaves.conj()))

    def on_horizon(curve: Index, angle: Array) -> Array:
        return shadow.sight(hours[curve], np.exp(1j * angle), 0.0).rows

    edges = trace(
        Spans(every, start, stop)[is_lit], lambda *at: sight(*at).rows, tolerance_km[is_lit]
    )
    horizons = trace(rim[is_open], on_horizon, tolerance_km[is_open])
    closing = dict(zip(every[is_open], horizons, strict=True))
    for index, edge in zip(every[is_lit], edges, strict=True):
        edge[[0, -1]] = closing[index][[-1, 0]] if index in closing else edge[0]
    return [
        Outline(int(index), edge, closing.get(index))
        for index, edge in zip(every[is_lit], edges, strict=True)
    ]
