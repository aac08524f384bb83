"""What the figures of a lunar eclipse share: shadows, Moons, the divided orbit and the results."""

from collections.abc import Mapping

import numpy as np

from projector.notation.angles import format_angle
from projector.projection.drawing import Label, Priority, Table
from projector.projection.figures import compass, graduation
from projector.projection.figures.compass import bearing_deg
from projector.projection.figures.passage import MIDDLE, Passage
from projector.projection.figures.sketch import Sketch
from projector.projection.phrases import Number, Text, say

BAND = 0.017  # the width of an hour scale, in radii of the outermost shadow drawn
_DUSK_ROLES = ("dusk-1", "dusk-2", "dusk-3")


def angle(minutes: float) -> str:
    return format_angle(minutes / 60)


def umbra(sketch: Sketch, passage: Passage) -> None:
    sketch.add(compass.disc(0, passage.umbra), "umbra", key=say("common.umbra"))


def penumbra(sketch: Sketch, passage: Passage) -> None:
    """Its ruling swells toward the umbra."""
    core = compass.disc(0, passage.umbra)
    radii = np.linspace(passage.penumbra, passage.umbra, len(_DUSK_ROLES) + 2)
    sketch.add(compass.disc(0, radii[0]), "penumbra", key=say("common.penumbra"))
    for role, radius in zip(_DUSK_ROLES, radii[1:], strict=False):
        sketch.add(compass.disc(0, radius).difference(core), role)


def moon(
    sketch: Sketch, passage: Passage, hours: float, role: str = "lit-moon", *, dim: bool = True
) -> None:
    """The Moon, darkened in the umbra and, if `dim`, a little in the penumbra."""
    centre = complex(passage.moon(hours))
    face, core = compass.disc(centre, passage.radius), compass.disc(0, passage.umbra)
    sketch.add(face, role, clears=True)
    dimmed = face.intersection(compass.disc(0, passage.penumbra)).difference(core)
    # At a contact the two polygons leave slivers, which are no part of the eclipse.
    least = 1e-5 * face.area
    if dim and dimmed.area > least:
        sketch.add(dimmed, "dimmed-moon", key=say("passage.key.dimmed"))
    if (dark := face.intersection(core)).area > least:
        sketch.add(dark, "eclipsed-moon", key=say("passage.key.eclipsed"))


def name_phase(sketch: Sketch, passage: Passage, phase: str, toward: complex) -> None:
    """Write a phase's name inside its Moon's limb, on one side."""
    centre, round_deg = complex(passage.moon(passage.hours[phase])), bearing_deg(toward)
    name = Label(phase_name(passage, phase), "small-name", "on", Priority.NORMAL)
    # Flatter than the limb, which bends too sharply to be read.
    bend = 1.5 * passage.radius
    pivot = centre + (0.74 * passage.radius - bend) * toward
    sketch.write(compass.arc(pivot, bend, round_deg - 32, round_deg + 32), name)


def phase_name(passage: Passage, phase: str) -> Text:
    words = dict(zip(passage.outer_contacts, ("begins", "ends"), strict=True))
    return say(f"passage.phase.{words.get(phase, phase)}")


def orbit(
    sketch: Sketch, track: graduation.Track, span_hours: tuple[float, float], key: Text
) -> None:
    """A track, with an arrow at its end."""
    points = track(np.linspace(*span_hours, 121))
    sketch.add(compass.line(points), "orbit", key=key)
    ahead = graduation.heading(track, span_hours[1])
    sketch.add(compass.line([points[-1], points[-1] + 4 * ahead]), "arrow")


def quarter(sketch: Sketch, name: str, at: complex, toward: complex) -> None:
    label = Label(say(f"common.{name}"), "quarter", direction_deg=bearing_deg(toward))
    sketch.write(at, label)


def digit_line(sketch: Sketch, start: complex, end: complex, digit: float) -> None:
    """The magnitude as a line, with a stroke at each digit from its start and more at each third."""
    along = compass.unit(end - start)
    counts = np.arange(abs(end - start) // digit + 1)
    feet, across = start + counts * digit * along, 1j * along * digit
    reach = across * np.where(counts % 3, 0.22, 0.42)
    sketch.add(compass.line([start, end]), "digit-line", key=say("passage.key.digits"))
    sketch.add(compass.strokes(feet - reach, feet + reach), "digit-line")


def times_table(passage: Passage, letters: Mapping[str, str]) -> Table:
    """Every contact, after its letter if it has one, and the magnitude."""
    rows: list[tuple[Text, Text]] = []
    for phase, hours in passage.hours.items():
        name = phase_name(passage, phase)
        if phase in letters:
            name = say("passage.lettered", letter=letters[phase], name=name)
        rows.append((name, passage.scene.time(hours)))
    measure = say("passage.penumbral-digits" if passage.penumbral else "common.digits")
    rows.append((measure, Number(passage.digits(passage.hours[MIDDLE]), 2)))
    return Table((say("passage.phase.head"), say("common.time")), tuple(rows))
