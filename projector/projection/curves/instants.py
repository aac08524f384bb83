"""Curves that belong to one instant: a shadow's outline, and the places then at maximum.

Each is a ring, or an arc between two points of the horizon, that every great circle from a point
inside it crosses once. It is followed by the bearing of that circle (compare de Ball §124).
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import tau

import numpy as np

from projector.projection.contacts import approach
from projector.projection.curves.shadow import Frame, Shadow, Sight, dot
from projector.projection.curves.tracing import Index, Spans, crossing, split, trace
from projector.projection.elements import Array, Values


@dataclass(frozen=True)
class Outline:
    """A cone's edge on the sunlit side, and the stretch of horizon that closes it, if any.

    Both keep the shadow on their left.
    """

    index: int  # among the instants asked for
    edge: Array
    horizon: Array | None


def _along_rays(
    frame: Frame,
    origin: tuple[Values, Values],
    bearing: Array,
    furthest: Values,
    function: Callable[[Sight], Values],
) -> Sight:
    """Where a function falls to zero on great circles from (flat, up), within an angle of it.

    Bearing 0 is anticlockwise, and π/2 sunward.
    """
    flat, up = origin
    heading = np.exp(1j * np.angle(flat)) * (1j * np.cos(bearing) - up * np.sin(bearing))
    climb = np.abs(flat) * np.sin(bearing)

    def sight(angle: Array) -> Sight:
        cos, sin = np.cos(angle), np.sin(angle)
        return Sight(frame, cos * flat + sin * heading, cos * up + sin * climb)

    return sight(crossing(lambda angle: function(sight(angle)), furthest))


def _depth(sight: Sight, magnitude: Values) -> Values:
    """How far within the cone of a magnitude."""
    return np.abs(sight.radius(magnitude)) - np.abs(sight.gap)


def outlines(shadow: Shadow, hours: Array, magnitude: Array, tolerance_km: Array) -> list[Outline]:
    """The outline of the cone of each magnitude at each instant, where it is on the Earth."""
    if not len(hours):
        return []
    elements = shadow.elements
    near = approach(
        elements,
        hours,
        (1 - magnitude) * elements.l1(hours) - magnitude * elements.l2(hours),
        (1 - magnitude) * elements.tan_f1 - magnitude * elements.tan_f2,
    )
    minor = near.earth.minor_axis
    nearest = np.angle(near.point[0] + 1j * near.point[1] / minor)

    every = np.arange(len(hours))
    frame = shadow.frame(hours)
    is_open = _depth(Sight(frame, np.exp(1j * nearest), 0.0), magnitude) > 0
    way = np.array([[-1], [1]])
    first, last = nearest + way * crossing(
        lambda angle: _depth(Sight(frame, np.exp(1j * (nearest + way * angle)), 0.0), magnitude),
        np.full((2, len(hours)), np.pi),
    )
    axis = frame.axis.real + 1j * frame.axis.imag / minor
    flat = np.where(is_open, np.exp(0.5j * (first + last)), axis)
    up = np.where(is_open, 0.0, np.sqrt(np.maximum(1 - dot(axis, axis), 0)))

    def on_edge(curve: Index, along: Array) -> Array:
        bearing = np.where(is_open[curve], np.pi * along, tau * (along % 1))
        to_horizon = np.arctan2(up[curve], -np.abs(flat[curve]) * np.sin(bearing))
        return _along_rays(
            shadow.frame(hours[curve]),
            (flat[curve], up[curve]),
            bearing,
            np.where(is_open[curve], np.pi, to_horizon),
            lambda sight: _depth(sight, magnitude[curve]),
        ).rows

    def on_horizon(curve: Index, angle: Array) -> Array:
        return shadow.sight(hours[curve], np.exp(1j * angle), 0.0).rows

    spans = Spans.whole(len(hours))[is_open | (near.axis_depth > 0)]
    edges = dict(zip(spans.curve, trace(spans, on_edge, tolerance_km[spans.curve]), strict=True))
    cut = Spans(every, first, last)[is_open]
    closing = dict(zip(cut.curve, trace(cut, on_horizon, tolerance_km[is_open]), strict=True))
    for index, edge in edges.items():
        if index in closing:
            edge[0], edge[-1] = closing[index][-1], closing[index][0]
        else:
            edge[-1] = edge[0]
    return [Outline(int(index), edge, closing.get(index)) for index, edge in edges.items()]


def maximum_lines(shadow: Shadow, hours: Array, tolerance_km: float) -> list[tuple[int, Array]]:
    """The lines on which maximum is seen at each instant, with that instant's index.

    Each is part of a ring about the point of the sphere that has its maximum first or last.
    """
    if not len(hours):
        return []
    late = np.where(hours > shadow.greatest_hours, 1, -1)
    centres = _first_and_last(shadow)
    flat, up = (np.where(late > 0, part[1], part[0]) for part in centres)

    def sight(curve: Index, along: Array) -> Sight:
        return _along_rays(
            shadow.frame(hours[curve]),
            (flat[curve], up[curve]),
            tau * (along % 1 - 0.25),  # starting away from the Sun
            np.full(len(curve), np.pi),
            lambda sight: -late[curve] * sight.hours_past_maximum,
        )

    spans = Spans.whole(len(hours))[late * shadow.sight(hours, flat, up).hours_past_maximum < 0]
    # The horizon first: a grazing penumbra may fall between any samples, but holds an arc's end.
    spans, is_up = split(spans, lambda *at: sight(*at).up, 64)
    spans, is_seen = split(spans[is_up], lambda *at: _depth(sight(*at), 0.0), 32)
    lines = trace(spans[is_seen], lambda *at: sight(*at).rows, tolerance_km)
    return list(zip(spans.curve[is_seen].tolist(), lines, strict=True))


def _first_and_last(shadow: Shadow) -> tuple[Values, Values]:
    """The two points of the sphere, day or night, that have their maximum first and last."""
    sweep = shadow.frame(np.array([shadow.greatest_hours])).sweep
    late = np.array([[-1], [1]])
    grid = np.linspace(-1, 1, 13)
    offsets = (grid + 1j * grid[:, None]).ravel()
    best = np.zeros((2, 1), complex)  # across the track, and sunward
    for reach in (1.5, 0.25):
        trials = best + reach * offsets
        length = np.sqrt(1 + dot(trials, trials))
        flat, up = sweep / np.abs(sweep) * (late + 1j * trials.real) / length, trials.imag / length
        hours = shadow.at_maximum(flat.ravel(), up.ravel()).frame.hours.reshape(2, -1)
        chosen = ([0, 1], (late * hours).argmax(axis=1))
        best = trials[chosen][:, None]
    return flat[chosen], up[chosen]
