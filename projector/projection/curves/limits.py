"""The central line, the limits and the lines of equal magnitude (de Ball §119-120).

On the sphere of `shadow` each is nearly a half circle that stands on the rim. So it is followed by
the angle round that circle, not by time, in which it doubles back near the horizon.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from projector.projection.curves.rim import Limit, Rim, rim_point
from projector.projection.curves.shadow import Shadow, Sight, cross
from projector.projection.curves.tracing import Index, Spans, crossing, split, trace
from projector.projection.elements import Array, Values

_STEPS = 7  # each gains a digit or more, from a start that is within 0.05
_SETTLED = 1e-6  # radians: a last step of 6 m


@dataclass(frozen=True)
class Stretch:
    """A limit from its early end to its late one, or the part on one side of a cone's tip."""

    limit: Limit
    beyond_tip: bool  # the cone's radius is negative: for the umbra, the eclipse is annular
    rows: Array


class _Rays(NamedTuple):
    """Great circles from a point of the rim to its opposite, each of which crosses a limit once."""

    toward: Values
    across: Values
    up: Array
    magnitude: Array
    side: Array

    def point(self, cos: Array, sin: Array) -> tuple[Values, Values]:
        return cos * self.toward + sin * self.across, sin * self.up

    def slide(self, shadow: Shadow, cos: Array) -> tuple[Array, Array, Values]:
        """The hours and the angle of each crossing, quickly; and whether they are yet to settle."""
        hours, sin = np.array([shadow.greatest_hours]), np.sqrt(1 - cos**2)
        for _ in range(_STEPS):
            seen = shadow.sight(hours, *self.point(cos, sin))
            miss, speed = self.side * seen.radius(self.magnitude), np.abs(seen.drift)
            lag = seen.swell / speed  # a growing cone touches a place a little behind its axis
            gap = (np.abs(miss) * lag - 1j * miss * np.sqrt(1 - lag**2)) * seen.drift / speed
            wanting, sweep = gap - seen.gap, seen.frame.sweep
            new_cos = np.clip(cos - cross(sweep, wanting) / cross(sweep, self.toward), -1, 1)
            new_sin = np.sqrt(1 - new_cos**2)
            moved = (new_cos - cos) * self.toward + (new_sin - sin) * self.across
            hours = hours + ((wanting + moved) / sweep).real
            step = np.hypot(new_cos - cos, new_sin - sin)
            cos, sin = new_cos, new_sin
        return hours, np.arccos(cos), (step > _SETTLED) | (sin == 0)

    def search(self, shadow: Shadow) -> tuple[Array, Array]:
        """The same, slowly and surely. On a grazing limit the cone's taper upsets the sliding."""

        def sight(angle: Array) -> Sight:
            return shadow.at_maximum(*self.point(np.cos(angle), np.sin(angle)))

        half_turn = np.full(len(self.up), np.pi)
        angle = crossing(lambda angle: sight(angle).beyond(self.magnitude, self.side), half_turn)
        return sight(angle).frame.hours, angle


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
        toward, turn = pole[curve], np.pi * along
        rays = _Rays(
            toward, 1j * toward * np.cos(turn), np.sin(turn), magnitude[curve], side[curve]
        )
        hours, angle, unsettled = rays.slide(rim.shadow, first_guess[curve])
        if unsettled.any():
            few = _Rays(*(column[unsettled] for column in rays))
            hours[unsettled], angle[unsettled] = few.search(rim.shadow)
        return rim.shadow.sight(hours, *rays.point(np.cos(angle), np.sin(angle)))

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
