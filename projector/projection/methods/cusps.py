"""The chord between the cusps of the eclipsed Sun, and the Moon's place from it (de Ball §125).

Offsets are the Moon's centre from the Sun's as the place sees them, in seconds of arc east and
north. Position angles run from north through east. Refraction is left out.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from projector.errors import InputError
from projector.projection.ecliptic import ARCSEC_PER_DEG
from projector.projection.elements import Array, SolarElements, Values
from projector.projection.local_view import solar_view
from projector.projection.place import Place

_MOST_STEPS = 60
_SETTLED_ARCSEC = 1e-6
_NUDGE_ARCSEC = 1e-3
_LARGEST_CORRECTION_ARCSEC = 600


@dataclass(frozen=True, kw_only=True)
class Chord:
    """The line from cusp to cusp. Its position angle, at its middle, is from 0° to 180°.

    `cusp_angles_deg` are the position angles of the two cusps on the Sun's limb.
    """

    jd_ut: float
    length_arcsec: float
    position_angle_deg: float
    cusp_angles_deg: tuple[float, float]
    magnitude: float
    altitude_deg: float


@dataclass(frozen=True)
class MeasuredChord:
    """An observation of the length, the position angle or both."""

    jd_ut: float
    length_arcsec: float | None = None
    position_angle_deg: float | None = None


@dataclass(frozen=True, kw_only=True)
class Correction:
    """What must be added to one coordinate of the Moon's computed place, in seconds of arc.

    It grows by `per_sun_radius` and `per_moon_radius` for each second added to those radii.
    """

    arcsec: float
    standard_error_arcsec: float
    per_sun_radius: float
    per_moon_radius: float


@dataclass(frozen=True, kw_only=True)
class ChordFit:
    """`east` is Δα cos δ and `north` is Δδ. `residuals` are observed less fitted."""

    east: Correction
    north: Correction
    error_of_one_measure_arcsec: float
    residuals: tuple[MeasuredChord, ...]


@dataclass(frozen=True)
class _Discs:
    east: Array
    north: Array
    sun: Array
    moon: Array
    tan_declination: Array

    @classmethod
    def seen(cls, elements: SolarElements, place: Place, jd_ut: Array) -> "_Discs":
        hours = elements.hours(jd_ut)
        view = solar_view(elements, hours, place.lat_deg, place.lon_deg, place.height_m)
        angle = np.radians(view.position_angle_deg)
        return cls(
            view.separation_arcsec * np.sin(angle),
            view.separation_arcsec * np.cos(angle),
            view.radius_arcsec,
            view.cover_radius_arcsec,
            np.tan(np.radians(elements.d_deg(hours))),
        )

    def changed(self, **arcsec: float) -> "_Discs":
        return replace(self, **{name: getattr(self, name) + by for name, by in arcsec.items()})

    @property
    def depth(self) -> Values:
        """From the Sun's centre to the chord: r′ cos κ′, by (114) and (115)."""
        apart = np.hypot(self.east, self.north)
        return (apart**2 + self.sun**2 - self.moon**2) / (2 * apart)

    @property
    def length_squared(self) -> Values:
        """By (116). It passes smoothly below zero where there are no cusps."""
        return 4 * (self.sun**2 - self.depth**2)

    @property
    def position_angle_deg(self) -> Values:
        """With (124)'s term, for the meridians converge between the Sun's centre and the chord."""
        toward_moon = np.arctan2(self.east, self.north)
        turn_deg = self.depth * np.sin(toward_moon) * self.tan_declination / ARCSEC_PER_DEG
        return (np.degrees(toward_moon) + turn_deg + 90) % 180


def chords_at(elements: SolarElements, place: Place, jd_ut: Sequence[float]) -> tuple[Chord, ...]:
    """The chords at those of the instants at which there are cusps."""
    instants = np.array(jd_ut, float)
    discs = _Discs.seen(elements, place, instants)
    view = solar_view(
        elements, elements.hours(instants), place.lat_deg, place.lon_deg, place.height_m
    )
    spread_deg = np.degrees(np.arccos(np.clip(discs.depth / discs.sun, -1, 1)))
    cusps_deg = (view.position_angle_deg + np.array([-spread_deg, spread_deg])) % 360
    squares, angles_deg, magnitudes = discs.length_squared, discs.position_angle_deg, view.magnitude
    return tuple(
        Chord(
            jd_ut=float(instants[index]),
            length_arcsec=math.sqrt(squares[index]),
            position_angle_deg=float(angles_deg[index]),
            cusp_angles_deg=(float(cusps_deg[0, index]), float(cusps_deg[1, index])),
            magnitude=float(magnitudes[index]),
            altitude_deg=float(view.altitude_deg[index]),
        )
        for index in np.flatnonzero(squares > 0)
    )


def fit_chords(elements: SolarElements, place: Place, chords: Sequence[MeasuredChord]) -> ChordFit:
    """The least-squares solution of de Ball's (122) and (126), repeated until it settles.

    An error in position angle counts as the arc through which it turns the chord's end, so that
    both kinds of measure weigh alike.
    """
    jd_ut, lengths, angles_deg = (
        np.array(
            [(each.jd_ut, each.length_arcsec, each.position_angle_deg) for each in chords], float
        )
        .reshape(-1, 3)
        .T
    )
    measured = np.isfinite([lengths, angles_deg])
    if measured.sum() < 3:
        raise InputError(
            f"Two corrections and their errors need three measures or more, and there are "
            f"{measured.sum()}. Add lengths or position angles."
        )
    discs = _Discs.seen(elements, place, jd_ut)
    # Where the table has no cusps yet, a short chord stands in, to keep the angle's equation.
    levers = np.where(measured[0], lengths, np.sqrt(np.maximum(discs.length_squared, 100.0**2)))

    def residuals(discs: _Discs) -> Array:
        fitted = np.sqrt(np.maximum(discs.length_squared, 0))
        # This is length − fitted where there are cusps, and keeps its slope where there are none.
        too_long = (lengths**2 - discs.length_squared) / (lengths + fitted)
        turned_deg = (angles_deg - discs.position_angle_deg + 90) % 180 - 90
        return np.array([too_long, levers * np.radians(turned_deg)])

    def slopes(discs: _Discs, *names: str) -> Array:
        """The coefficients of the equations of condition, a column for each unknown."""
        nudged = [
            residuals(discs.changed(**{name: -_NUDGE_ARCSEC}))
            - residuals(discs.changed(**{name: _NUDGE_ARCSEC}))
            for name in names
        ]
        return np.array([each[measured] for each in nudged]).T / (2 * _NUDGE_ARCSEC)

    total = np.zeros(2)
    for _ in range(_MOST_STEPS):
        design = slopes(discs, "east", "north")
        if np.linalg.cond(design) > 1e6:
            raise InputError(
                "These chords fix the Moon's place in one direction only. Add measures from "
                "another part of the eclipse."
            )
        step = np.linalg.pinv(design) @ residuals(discs)[measured]
        discs, total = discs.changed(east=step[0], north=step[1]), total + step
        if np.abs(step).max() < _SETTLED_ARCSEC or np.abs(total).max() > ARCSEC_PER_DEG:
            break
    if np.abs(step).max() > _NUDGE_ARCSEC or np.abs(total).max() > _LARGEST_CORRECTION_ARCSEC:
        raise InputError(
            "No place of the Moon within 10′ of the computed one fits these chords. Check the "
            "place, the clock (--clock) and that lengths are in seconds of arc."
        )

    left = residuals(discs)
    error = math.sqrt(np.sum(left[measured] ** 2) / (measured.sum() - 2))
    errors = error * np.sqrt(np.diag(np.linalg.inv(design.T @ design)))
    per_radius = -np.linalg.pinv(design) @ slopes(discs, "sun", "moon")
    east, north = (
        Correction(arcsec=value, standard_error_arcsec=sd, per_sun_radius=sun, per_moon_radius=moon)
        for value, sd, sun, moon in np.column_stack([total, errors, per_radius]).tolist()
    )
    columns = np.where(measured, [left[0], np.degrees(left[1] / levers)], np.array(None))
    return ChordFit(
        east=east,
        north=north,
        error_of_one_measure_arcsec=error,
        residuals=tuple(map(MeasuredChord, jd_ut.tolist(), *columns.tolist())),
    )
