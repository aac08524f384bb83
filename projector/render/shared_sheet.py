"""Several figures on one sheet, each under its own heading."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from projector.projection.phrases import Text, say
from projector.render import blocks
from projector.render.blocks import Block, paragraph, stack
from projector.render.canvas import Box, Canvas
from projector.render.look import Look
from projector.render.panel import Panel, Subject, Surround, arrange
from projector.render.sheet import Paper, fill_sheet, footnote

_SMALLER_LETTERING = 0.84
_SHARES = tuple(twentieths / 20 for twentieths in range(4, 17))
_GRID_PT = 6  # boxes this alike count as one, which keeps the search short


@dataclass(frozen=True)
class Member:
    """A subject with the words that it has on this sheet. More `weight` claims more room."""

    subject: Subject
    surround: Surround
    weight: float = 1.0


def compose_shared(members: Sequence[Member], heading: Surround, paper: Paper) -> Canvas:
    """What all the members' footnotes say is said once, at the foot of the sheet."""
    first, *others = (member.surround.footnote for member in members)
    common = tuple(note for note in first if all(note in notes for notes in others))
    style = paper.look.style
    sheet = replace(style.sheet, text_scale=_SMALLER_LETTERING * style.sheet.text_scale)
    look = Look(replace(style, sheet=sheet), paper.look.wording)

    def fill(look: Look, width: float, height: float) -> Panel:
        score, boxes = _divided(members, look, width, height)

        def put(canvas: Canvas, corner: complex) -> None:
            for member, box in zip(members, boxes, strict=True):
                cell = _cell(member, common, look, box.width, box.height)
                upper_left = box.centre + complex(-cell.width, cell.height) / 2
                cell.put(canvas, corner - 1j * height + upper_left)

        return Panel(Block(width, height, put), math.exp(score))

    return fill_sheet(fill, replace(heading, footnote=common), replace(paper, look=look))


def _cell(member: Member, said: Sequence[Text], look: Look, width: float, height: float) -> Block:
    surround, gap = member.surround, 0.8 * look.em
    title = surround.title
    if surround.figure_number:
        title = say("sheet.numbered", number=surround.figure_number, title=title)
    lines = [(title, "heading"), (surround.subtitle, "key")]
    head = stack([paragraph(text, role, look, width) for text, role in lines], 0.3 * look.em)
    foot = footnote([note for note in surround.footnote if note not in said], look, width)
    room = height - head.height - foot.height - 2 * gap
    panel = arrange(member.subject, look, width, room, bare=False, surround=surround)
    return stack([head, panel.block, foot], gap)


def _divided(
    members: Sequence[Member], look: Look, width: float, height: float
) -> tuple[float, tuple[Box, ...]]:
    """Cut the space again and again, across or down, so that the figures come out largest."""
    gap = 2.4 * look.em
    sizes = [member.subject.size_within(width, height, look) for member in members]
    furniture = [_furniture_area(member.surround, look) for member in members]
    total_weight = sum(member.weight for member in members)

    @cache
    def best(first: int, end: int, across: float, down: float) -> tuple[float, tuple[Box, ...]]:
        if min(across, down) <= 0:
            return -math.inf, ()
        if end - first == 1:
            room = down - 5 * look.em - furniture[first] / across
            scale = max(min(across / sizes[first][0], room / sizes[first][1]), 1e-6 * down)
            share = members[first].weight / total_weight
            return share * math.log(scale * sizes[first][0]), (Box(0, 0, across, down),)
        options = []
        for cut in range(first + 1, end):
            for share in _SHARES:
                left, right = _parts(across - gap, share)
                one, other = best(first, cut, left, down), best(cut, end, right, down)
                moved = (replace(box, left=box.left + across - right) for box in other[1])
                options.append((one[0] + other[0], (*one[1], *moved)))
                upper, lower = _parts(down - gap, share)
                one, other = best(first, cut, across, upper), best(cut, end, across, lower)
                moved = (replace(box, bottom=box.bottom + down - upper) for box in one[1])
                options.append((one[0] + other[0], (*moved, *other[1])))
        return max(options, key=lambda option: option[0])

    return best(0, len(members), width, height)


def _parts(length: float, share: float) -> tuple[float, float]:
    return length * share // _GRID_PT * _GRID_PT, length * (1 - share) // _GRID_PT * _GRID_PT


def _furniture_area(surround: Surround, look: Look) -> float:
    parts = [blocks.table(table, look) for table in surround.tables]
    parts += [scale(look, 20 * look.em) for scale in surround.scales]
    parts.append(blocks.key(surround.key, look, 1, 20 * look.em))
    return 1.3 * sum(part.width * part.height for part in parts)
