"""The scales of a map: its graded tones, and its distances."""

from collections.abc import Sequence

import numpy as np
import shapely

from projector.projection.phrases import Text, say
from projector.render.blocks import Block, paragraph, stack
from projector.render.canvas import Box, Canvas
from projector.render.lettering import straight, width_of
from projector.render.look import Look
from projector.render.maps.chart import Tone

SCALE_BAR_EMS = 2.6  # its height, with the gap above it


def tone_scale(
    title: Text, tones: Sequence[Tone], strength: float, look: Look, width: float
) -> Block:
    """A strip of the tones, each half sea and half land, with its name beneath."""
    em = look.em
    cell = max(min(width / len(tones), 6.5 * em), 3.2 * em)
    names = [paragraph(tone.name, "map-scale", look, cell - 0.3 * em) for tone in tones]
    cell = min(cell, max(4.2 * em, *(name.width + 0.7 * em for name in names)))

    def put(canvas: Canvas, corner: complex) -> None:
        for index, (tone, name) in enumerate(zip(tones, names, strict=True)):
            box = Box(corner.real + index * cell, corner.imag - 1.5 * em, cell, 1.5 * em)
            for ground, bottom in (("sea", box.bottom), ("land", box.centre.imag)):
                half = Box(box.left, bottom, cell, box.height / 2).polygon
                canvas.shade(f"map-{ground}", half, strength)
                canvas.shade(f"map-{ground}-{tone.level}", half, strength)
                canvas.stroke("map-neatline", half)
            name.put(canvas, complex(box.centre.real - name.width / 2, box.bottom - 0.3 * em))

    strip = Block(cell * len(tones), 1.8 * em + max(name.height for name in names), put)
    return stack([paragraph(title, "key", look, max(width, strip.width)), strip], 0.4 * em)


def draw_scale_bar(canvas: Canvas, box: Box, pt_per_km: float) -> None:
    """In the middle of the box's lower edge, about a third as wide."""
    look, kind = canvas.look, canvas.look.type("map-degree")
    most_km = box.width / 3 / pt_per_km
    rounds = np.outer(10.0 ** np.arange(-1, 5), [1, 2, 5]).ravel()
    length_km = rounds[rounds <= most_km][-1]
    parts = 4 if f"{length_km:e}"[0] == "2" else 5
    length, height = length_km * pt_per_km, 0.3 * look.em
    left, bottom = box.centre.real - length / 2, box.bottom + 1.15 * kind.face.size
    cuts = left + np.linspace(0, length, parts + 1)
    cells = shapely.box(cuts[:-1], bottom, cuts[1:], bottom + height)
    canvas.stroke("map-neatline", shapely.box(left, bottom, left + length, bottom + height))
    canvas.shade("map-chequer", shapely.multipolygons(cells[::2]))
    numbers = [f"{km:g}" for km in np.linspace(0, length_km, parts + 1)]
    roomy = width_of(numbers[-1] + "0", kind) < length / parts
    for index in range(0, parts + 1, 1 if roomy else parts):
        at = complex(cuts[index], box.bottom + 0.2 * kind.face.size)
        canvas.write("map-degree", straight(numbers[index], kind).moved(at))
    unit = straight(look.spell(say("map.kilometres"), "map-degree"), kind, 0)
    canvas.write("map-degree", unit.moved(complex(left + length + 0.6 * look.em, bottom)))
