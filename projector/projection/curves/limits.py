"""The central line, the limits and the lines of equal magnitude (de Ball §119-120).

On the sphere of `shadow` each is nearly a half circle that stands on the rim. So it is followed by
the angle round that circle, not by time, in which it doubles back near the horizon.
"""

from dataclasses import dataclass

import numpy as np

from projector.projection.curves.rim import Limit, Rim, rim_point
from projector.projection.curves.shadow import Sight, cross
from projector.projection.curves.tracing import Index, Spans, split, trace
from projector.projection.elements import Array

_STEPS = 7  # each gains a digit or more, from a start that is within 0.05


@dataclass(frozen=True)
class Stretch:
    """A limit from its early end to its late one, or the part on one side of a cone's tip."""

    limit: Limit
    beyond_tip: bool  # the cone's radius is negative: for the umbra, the eclipse is annular
    rows: Array


def stretches(rim: Rim, limits: list[Limit], tolerance_km: dict[float, float]) -> list[Stretch]:
    """The limits traced, each within the tolerance of its magnitude."""
    if not limits:
        return []
    magnitude, side, early, late = np.array(
        [(limit.magnitude, limit.side, limit.early, limit.late) for limit in limits]
    ).T
    pole = rim_point((early + late - 1) / 2)
    first_guess = np.cos(np.pi * (early - late + 1))

    def sight(curve: Index, along: Array) -> Sight:
        """Slide along the great circle from the pole until the axis misses by the radius."""
        toward, height = pole[curve], first_guess[curve]
        across, up = 1j * toward * np.cos(np.pi * along), np.sin(np.pi * along)
        hours = np.full(len(curve), rim.shadow.greatest_hours)
        for _ in range(_STEPS):
            spread = np.sqrt(1 - height**2)
            seen = rim.shadow.sight(hours, height * toward + spread * across, spread * up)
            miss = side[curve] * seen.radius(magnitude[curve])
            speed = np.abs(seen.drift)
            lag = seen.swell / speed  # a growing cone touches a place a little behind its axis
            gap = (np.abs(miss) * lag - 1j * miss * np.sqrt(1 - lag**2)) * seen.drift / speed
            wanting, sweep = gap - seen.gap, seen.frame.sweep
            slid = np.clip(height - cross(sweep, wanting) / cross(sweep, toward), -1, 1)
            moved = (slid - height) * toward + (np.sqrt(1 - slid**2) - spread) * across
            hours, height = hours + ((wanting + moved) / sweep).real, slid
        spread = np.sqrt(1 - height**2)
        return rim.shadow.sight(hours, height * toward + spread * across, spread * up)

    def radius(curve: Index, along: Array) -> Array:
        return np.where(side[curve], sight(curve, along).radius(magnitude[curve]), 1.0)

    spans, positive = split(Spans.whole(len(limits)), radius, 32)
    allowed = [tolerance_km[value] for value in magnitude[spans.curve]]
    lines = trace(spans, lambda *at: sight(*at).rows, allowed)
    firsts, lasts = rim.junctions(early), rim.junctions(late)
    for curve, start, stop, rows in zip(spans.curve, spans.start, spans.stop, lines, strict=True):
        if start == 0:
            rows[0] = firsts[curve]
        if stop == 1:
            rows[-1] = lasts[curve]
    return [
        Stretch(limits[curve], not before_tip, rows)
        for curve, before_tip, rows in zip(spans.curve, positive, lines, strict=True)
    ]
