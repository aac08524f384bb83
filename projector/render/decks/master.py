"""PowerPoint's master and theme in one of our styles. Lengths are points from the top left."""

from dataclasses import dataclass
from io import BytesIO
from typing import Any

import pptx
from pptx.enum.text import MSO_ANCHOR
from pptx.opc.constants import RELATIONSHIP_TYPE
from pptx.opc.oxml import serialize_part_xml
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls, qn
from pptx.util import Pt

from projector.render.blocks import Block
from projector.render.decks.slides import COVER_TEXT_SHARE
from projector.render.look import Look, Type
from projector.render.panel import Panel, Surround
from projector.render.picture import encode, picture_of
from projector.render.sheet import Paper, fill_sheet

COVER, TITLE_ONLY = "Title Slide", "Title Only"
_LAYOUTS = (COVER, "Title and Content", "Two Content", TITLE_ONLY, "Blank")
# Our typefaces are not installed where the file is opened. These are, or have twins of
# the same widths, so that lines break alike everywhere.
_STAND_INS = {"EB Garamond": "Times New Roman", "Fira Sans": "Arial"}
_LEFTOVERS = ("printerSettings", "thumbnail", "extended-properties")  # of python-pptx's template

Frame = tuple[float, float, float, float]  # left, top, width, height


@dataclass(frozen=True)
class Master:
    """An empty presentation, and the room within its slides' border."""

    presentation: Any
    look: Look
    paper_color: str
    left: float
    top: float
    width: float
    height: float

    @property
    def title_height(self) -> float:
        return 1.5 * self.look.type("title").face.size


def place(shape: Any, frame: Frame) -> None:
    shape.left, shape.top, shape.width, shape.height = map(Pt, frame)


def set_type(properties: Any, kind: Type) -> None:
    """For DrawingML's properties of a run of text. The typeface and colour are the theme's."""
    face = kind.face
    properties.set("sz", str(round(100 * face.size)))
    properties.set("b", str(int(face.bold)))
    properties.set("i", str(int(face.italic)))
    properties.set("cap", "all" if face.capitals else "none")
    properties.set("spc", str(round(100 * face.spacing * face.size)))


def master_for(paper: Paper, dpi: float) -> Master:
    rooms = []

    def nothing(look: Look, width: float, height: float) -> Panel:
        rooms.append((width, height))
        return Panel(Block(), 0)

    sheet = fill_sheet(nothing, Surround(), paper)
    width, height = rooms[0]
    left, top = (sheet.width - width) / 2, (sheet.height - height) / 2
    master = Master(pptx.Presentation(), sheet.look, sheet.paper, left, top, width, height)
    presentation = master.presentation
    stretch = (
        Pt(sheet.width) / presentation.slide_width,
        Pt(sheet.height) / presentation.slide_height,
    )
    presentation.slide_width, presentation.slide_height = Pt(sheet.width), Pt(sheet.height)
    del presentation.element.sldSz.attrib["type"]
    for owner in (presentation.part, presentation.part.package):
        for name, link in list(owner._rels.items()):
            if link.reltype.endswith(_LEFTOVERS):
                owner.drop_rel(name)
    _set_layouts(master, *stretch)
    _set_theme(master)
    if sheet.passes:
        _set_background(presentation.slide_master, encode(picture_of(sheet), ".png", dpi=dpi))
    return master


def _set_layouts(master: Master, wider: float, taller: float) -> None:
    layouts, slide_master = master.presentation.slide_layouts, master.presentation.slide_master
    for layout in [layout for layout in layouts if layout.name not in _LAYOUTS]:
        layouts.remove(layout)
    for page in (slide_master, *layouts):
        for shape in page.placeholders:
            if shape.element.spPr.xfrm is not None:
                shape.left, shape.width = round(shape.left * wider), round(shape.width * wider)
                shape.top, shape.height = round(shape.top * taller), round(shape.height * taller)
    place(
        slide_master.placeholders[0], (master.left, master.top, master.width, master.title_height)
    )
    set_type(slide_master.element.xpath(".//p:titleStyle//a:defRPr")[0], master.look.type("title"))
    title, subtitle = list(layouts.get_by_name(COVER).placeholders)[:2]
    width, level = COVER_TEXT_SHARE * master.width, 0.55 * master.height
    place(title, (master.left, master.top, width, level - master.look.em))
    place(subtitle, (master.left, master.top + level, width, 0.3 * master.height))
    title.text_frame.vertical_anchor = MSO_ANCHOR.BOTTOM


def _set_theme(master: Master) -> None:
    look = master.look
    theme = master.presentation.slide_master.part.part_related_by(RELATIONSHIP_TYPE.THEME)
    root = parse_xml(theme.blob)
    colors = {
        "dk1": "ink",
        "lt1": "paper",
        "dk2": "shadow",
        "accent1": "second",
        "accent2": "accent",
    }
    for slot, name in colors.items():
        if look.color(name) != "none":
            entry = root.find(f".//{qn('a:' + slot)}")
            entry[:] = [entry.makeelement(qn("a:srgbClr"), val=look.color(name)[1:].upper())]
    typeface = look.style.sheet.typeface
    for latin in root.iter(qn("a:latin")):
        latin.set("typeface", _STAND_INS.get(typeface, typeface))
    theme.blob = serialize_part_xml(root)


def _set_background(slide_master: Any, png: bytes) -> None:
    """The sheet's frame, behind every slide."""
    _, link = slide_master.part.get_or_add_image_part(BytesIO(png))
    fill = (
        f"<p:bgPr {nsdecls('a', 'p', 'r')}><a:blipFill><a:blip r:embed='{link}'/>"
        "<a:stretch><a:fillRect/></a:stretch></a:blipFill><a:effectLst/></p:bgPr>"
    )
    slide_master.element.xpath(".//p:bg")[0][:] = [parse_xml(fill)]
