"""The lines on which maximum is seen at one instant.

Each is part of a ring about the point of the sphere that has its maximum first or last, and is
followed by its bearing from that point.
"""

from math import tau

import numpy as np

from projector.projection.curves.shadow import Shadow, Sight, dot
from projector.projection.curves.tracing import Index, Spans, crossing, split, trace
from projector.projection.elements import Array, Values


def maximum_lines(shadow: Shadow, hours: Array, tolerance_km: float) -> list[tuple[int, Array]]:
    """The lines of each instant, with that instant's index."""
    if not len(hours):
        return []
    late = np.where(hours > shadow.greatest_hours, 1, -1)
    flat, up = (np.where(late > 0, part[1], part[0]) for part in _first_and_last(shadow))

    def sight(curve: Index, along: Array) -> Sight:
        frame, from_flat, from_up = shadow.frame(hours[curve]), flat[curve], up[curve]
        sunward, sideways = -np.cos(tau * along), np.sin(tau * along)  # starting away from the Sun
        heading = from_flat / np.abs(from_flat) * (1j * sideways - from_up * sunward)
        climb = np.abs(from_flat) * sunward

        def on_ray(angle: Array) -> Sight:
            cos, sin = np.cos(angle), np.sin(angle)
            return Sight(frame, cos * from_flat + sin * heading, cos * from_up + sin * climb)

        half_turn = np.full(len(curve), np.pi)
        return on_ray(crossing(lambda at: -late[curve] * on_ray(at).hours_past_maximum, half_turn))

    def in_penumbra(curve: Index, along: Array) -> Values:
        seen = sight(curve, along)
        return seen.outer - np.abs(seen.gap)

    spans = Spans.whole(len(hours))[late * shadow.sight(hours, flat, up).hours_past_maximum < 0]
    # The horizon first: a grazing penumbra may fall between any samples, but holds an arc's end.
    spans, is_up = split(spans, lambda *at: sight(*at).up, 64)
    spans, is_seen = split(spans[is_up], in_penumbra, 32)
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
