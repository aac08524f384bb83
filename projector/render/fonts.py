"""The typefaces that ship with the package, and the measuring of text in them."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, cast

from matplotlib import font_manager
from matplotlib.font_manager import FontEntry, FontProperties
from matplotlib.ft2font import FT2Font, LoadFlags

from projector.errors import unknown
from projector.render.look import Type

FALLBACKS = ("STIXGeneral", "DejaVu Sans")  # matplotlib's own; they have ☉ ☾ ☊
_SHIPPED = (
    ("EB Garamond", "fontpkg_eb_garamond", "EBGaramond[wght].ttf", "normal", 400),
    ("EB Garamond", "fontpkg_eb_garamond", "EBGaramond-Italic[wght].ttf", "italic", 400),
    ("Fira Sans", "fontpkg_fira_sans", "FiraSans-Regular.ttf", "normal", 400),
    ("Fira Sans", "fontpkg_fira_sans", "FiraSans-Italic.ttf", "italic", 400),
    ("Fira Sans", "fontpkg_fira_sans", "FiraSans-Medium.ttf", "normal", 500),
    ("Fira Sans", "fontpkg_fira_sans", "FiraSans-MediumItalic.ttf", "italic", 500),
)
_MEASURING_SIZE = 100


@dataclass(frozen=True)
class Metrics:
    """The bounds of a text's ink, in points from the start of the baseline."""

    left: float
    right: float
    bottom: float
    top: float


@cache
def _register() -> None:
    # First in the list, so that they win over a user's other versions of the same families.
    font_manager.fontManager.ttflist[:0] = [
        FontEntry(
            fname=str(files(package) / "files" / name),
            name=family,
            style=slant,
            weight=weight,
            size="scalable",
        )
        for family, package, name, slant, weight in _SHIPPED
    ]


@cache
def _properties(family: str, italic: bool, bold: bool) -> FontProperties:
    _register()
    installed = font_manager.get_font_names()
    if family not in installed:
        raise unknown("typeface", family, sorted(installed), "sheet.typeface")
    return FontProperties(
        family=[family, *FALLBACKS],
        style="italic" if italic else "normal",
        variant="normal",
        stretch="normal",
        weight=500 if bold else 400,
        size=_MEASURING_SIZE,
    )


def properties(kind: Type) -> FontProperties:
    found = _properties(kind.family, kind.face.italic, kind.face.bold).copy()
    found.set_size(kind.face.size)
    return found


def features(kind: Type, *, letter_by_letter: bool = False) -> tuple[str, ...]:
    figures = "onum" if kind.face.old_figures else "lnum"
    return (figures, "-liga") if letter_by_letter else (figures,)


@cache
def _files(family: str, italic: bool, bold: bool) -> tuple[str, ...]:
    found = []
    for name in (family, *FALLBACKS):
        one = _properties(family, italic, bold).copy()
        one.set_family(name)
        with quiet_about_glyphs():
            found.append(font_manager.findfont(one))
    return tuple(found)


@cache
def _known_characters(path: str) -> frozenset[int]:
    return frozenset(font_manager.get_font(path).get_charmap())


def lacks(kind: Type, text: str) -> bool:
    """Whether the text has a character that none of the fonts can draw."""
    paths = _files(kind.family, kind.face.italic, kind.face.bold)
    return not all(any(ord(c) in _known_characters(p) for p in paths) for c in text if c.strip())


@contextmanager
def quiet_about_glyphs() -> Iterator[None]:
    """Matplotlib warns of each missing glyph; the canvas gives one warning for them all.

    It also logs that the fallbacks have no medium weight, which does not matter for ☉ or ☾.
    """

    def is_news(record: logging.LogRecord) -> bool:
        return "Failed to find font weight" not in str(record.msg)

    log = logging.getLogger(font_manager.__name__)
    log.addFilter(is_news)
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
            yield
    finally:
        log.removeFilter(is_news)


def _set(
    paths: tuple[str, ...], text: str, wanted: tuple[str, ...]
) -> tuple[FT2Font, tuple[float, ...]]:
    """The font with the text set in it, and where each glyph starts."""
    font: FT2Font = font_manager.get_font(paths)
    font.set_size(_MEASURING_SIZE, 72)
    with quiet_about_glyphs():
        # Matplotlib's stub allows only one feature.
        starts = font.set_text(text, flags=LoadFlags.NO_HINTING, features=cast(Any, wanted))[:, 0]
    return font, tuple(starts.tolist())


@lru_cache(maxsize=4096)
def _pens(paths: tuple[str, ...], text: str, wanted: tuple[str, ...]) -> tuple[float, ...]:
    return _set(paths, text + "|", wanted)[1]  # the closing bar's position is the text's advance


@lru_cache(maxsize=4096)
def _ink(paths: tuple[str, ...], text: str, wanted: tuple[str, ...]) -> tuple[float, ...]:
    font = _set(paths, text, wanted)[0]
    height = font.get_width_height()[1]
    left, bottom = font.get_bitmap_offset()[0], -font.get_descent()
    if text and not font.get_char_index(ord(text[-1])):  # load_char fails in a fallback font
        return left, _pens(paths, text, wanted)[-1], bottom, bottom + height
    with quiet_about_glyphs():
        # The ink of a last letter such as an italic f reaches far beyond its advance.
        last = font.load_glyph(font.get_char_index(ord(text[-1:] or " ")), LoadFlags.NO_HINTING)
    advance = _pens(paths, text, wanted)[-1]
    return left, max(advance, advance - last.horiAdvance + last.bbox[2]), bottom, bottom + height


def _in_points(kind: Type, values: tuple[float, ...]) -> tuple[float, ...]:
    scale = kind.face.size / 64 / _MEASURING_SIZE
    return tuple([value * scale for value in values])


def pens_of(kind: Type, text: str, *, letter_by_letter: bool = False) -> tuple[float, ...]:
    """Where each glyph starts on the baseline, and then where the last ends."""
    paths = _files(kind.family, kind.face.italic, kind.face.bold)
    return _in_points(kind, _pens(paths, text, features(kind, letter_by_letter=letter_by_letter)))


def measure(kind: Type, text: str) -> Metrics:
    paths = _files(kind.family, kind.face.italic, kind.face.bold)
    return Metrics(*_in_points(kind, _ink(paths, text, features(kind))))
