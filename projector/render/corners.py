"""Tucks tables and key into the corners that a subject leaves empty, as an engraver would."""

from collections.abc import Iterator, Sequence
from itertools import permutations

import shapely
from shapely.geometry.base import BaseGeometry

from projector.render.blocks import Block
from projector.render.canvas import Box, Canvas

# Whether at the top, and whether at the right; in order of preference.
_CORNERS = ((False, False), (False, True), (True, False), (True, True))


def tucked(
    main: Block, outline: BaseGeometry, furniture: Sequence[Block], width: float, gap: float
) -> Iterator[Block]:
    """Each way to give every block a corner of its own, round `main` in the middle of `width`.

    `outline` encloses the ink of `main`, whose lower left corner is the origin.
    """
    margin = (width - main.width) / 2

    def overhang(block: Block, top: bool, right: bool) -> float:
        """How far the block must stand out above or below."""
        left = right * (width - block.width) - margin
        strip = shapely.clip_by_rect(outline, left - gap, -gap, left + block.width + gap, 1e5)
        if strip.is_empty:
            return max(0.0, block.height - main.height)
        depth = main.height - strip.bounds[3] if top else strip.bounds[1]
        return max(0.0, block.height + gap - depth)

    overhangs = [{corner: overhang(block, *corner) for corner in _CORNERS} for block in furniture]
    for corners in permutations(_CORNERS, len(furniture)):
        above, below = (
            max(
                [0.0, *(each[c] for each, c in zip(overhangs, corners, strict=True) if c[0] == top)]
            )
            for top in (True, False)
        )
        height = above + main.height + below
        boxes = [
            Box(
                right * (width - block.width),
                top * (height - block.height),
                block.width,
                block.height,
            )
            for block, (top, right) in zip(furniture, corners, strict=True)
        ]
        if all(a.polygon.distance(b.polygon) > 1.5 * gap for a, b in permutations(boxes, 2)):
            yield _joined(main, complex(margin, -above), furniture, boxes, width, height)


def _joined(
    main: Block,
    offset: complex,
    furniture: Sequence[Block],
    boxes: Sequence[Box],
    width: float,
    height: float,
) -> Block:
    def put(canvas: Canvas, corner: complex) -> None:
        for block, box in zip(furniture, boxes, strict=True):
            at = corner + complex(box.left, box.top - height)
            block.put(canvas, at)
            taken = Box(at.real, at.imag - box.height, box.width, box.height)
            canvas.reserved.append(taken.inset(-0.4 * canvas.look.em).polygon)
        main.put(canvas, corner + offset)

    return Block(width, height, put)
