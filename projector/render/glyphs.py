"""A line of text as outlines. Shaping is slow, so each text is shaped once for all sizes."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, cast

import numpy as np
from matplotlib import font_manager
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from numpy.typing import NDArray

from projector.render.fonts import features, files_of, quiet_about_glyphs
from projector.render.look import Type

_SHAPING_SIZE = 100
_OUTLINES: dict[str, Any] = {}  # of every glyph met so far


@dataclass(frozen=True)
class Metrics:
    """The bounds of a text's ink, in points from the start of the baseline."""

    left: float
    right: float
    bottom: float
    top: float


@dataclass(frozen=True)
class _Shaped:
    """In ems. `pens` has where each glyph starts, and then where the last ends."""

    pens: tuple[float, ...]
    vertices: NDArray[np.complex128]
    codes: NDArray[np.uint8]
    bounds: tuple[float, float, float, float]


@lru_cache(maxsize=4096)
def _shaped(paths: tuple[str, ...], text: str, wanted: tuple[str, ...]) -> _Shaped:
    font = font_manager.get_font(paths)
    font.set_size(_SHAPING_SIZE, 72)
    with quiet_about_glyphs():
        # The closing bar's position is the text's advance. Matplotlib's stub allows one feature.
        placed, *_ = text_to_path.get_glyphs_with_font(
            font, text + "|", _OUTLINES, features=cast(Any, wanted)
        )
    parts = [(_OUTLINES[name], complex(x, y)) for name, x, y, _ in placed[:-1]]
    vertices = np.concatenate([[], *(xy @ [1, 1j] + at for (xy, _), at in parts)]) / _SHAPING_SIZE
    codes = np.concatenate([[], *(codes for (_, codes), _ in parts)]).astype(np.uint8)
    ink = vertices[codes != Path.CLOSEPOLY] if len(codes) else np.zeros(1)
    bounds = (ink.real.min(), ink.real.max(), ink.imag.min(), ink.imag.max())
    return _Shaped(tuple(x / _SHAPING_SIZE for _, x, _, _ in placed), vertices, codes, bounds)


def pens_of(kind: Type, text: str, *, letter_by_letter: bool = False) -> tuple[float, ...]:
    """Where each glyph starts on the baseline, and then where the last ends."""
    shaped = _shaped(files_of(kind), text, features(kind, letter_by_letter=letter_by_letter))
    return tuple([pen * kind.face.size for pen in shaped.pens])


def measure(kind: Type, text: str) -> Metrics:
    bounds = _shaped(files_of(kind), text, features(kind)).bounds
    return Metrics(*(float(bound) * kind.face.size for bound in bounds))


def outline_of(kind: Type, text: str, start: complex, turn: complex) -> Path:
    shaped = _shaped(files_of(kind), text, features(kind))
    points = start + turn * kind.face.size * shaped.vertices
    return Path(np.column_stack([points.real, points.imag]), shaped.codes)
