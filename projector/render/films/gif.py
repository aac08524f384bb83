"""Frames as a GIF: one palette for all, no dithering, and in each frame only what has changed.

Pillow's own writer keeps every frame in memory, so the frames go to the file one at a time.
"""

from collections.abc import Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import GifImagePlugin, Image

from projector.render.films.frames import Pixels

_UNCHANGED = 255  # the transparent entry of the palette
_EXACT = 40  # of the commonest colours, which are the paper, the ink and the flat tones
_CHUNK = 4096


def _packed(pixels: Pixels) -> NDArray[np.int32]:
    red, green, blue = np.moveaxis(pixels.astype(np.int32), -1, 0)
    return np.asarray(red << 16 | green << 8 | blue)


def _unpacked(colors: NDArray[np.int32]) -> Pixels:
    return np.asarray(colors[:, None] >> np.array([16, 8, 0]) & 255, np.uint8)


class _Palette:
    def __init__(self, samples: Iterable[Pixels]) -> None:
        tallies = [np.unique(_packed(frame), return_counts=True) for frame in samples]
        found, owner = np.unique(np.concatenate([c for c, _ in tallies]), return_inverse=True)
        counts = np.bincount(owner, np.concatenate([n for _, n in tallies]))
        commonest = found[np.argsort(-counts, kind="stable")[:_EXACT]]
        # The rest are edges between two colours. A root weighs the rare against the frequent.
        rest = np.repeat(found, np.ceil(counts**0.3).astype(int))
        blends = Image.fromarray(_unpacked(rest)[None]).quantize(_UNCHANGED - _EXACT)
        between = np.array(blends.getpalette(), np.uint8).reshape(-1, 3)[: _UNCHANGED - _EXACT]
        self.colors = np.vstack([_unpacked(commonest), between])
        self._entries = np.full(1 << 24, _UNCHANGED, np.uint8)

    def entries(self, frame: Pixels) -> NDArray[np.uint8]:
        """The nearest entry for each pixel. Each colour is looked for only once."""
        packed = _packed(frame)
        new = np.unique(packed[self._entries[packed] == _UNCHANGED])
        for start in range(0, len(new), _CHUNK):
            some = new[start : start + _CHUNK]
            apart = _unpacked(some).astype(np.int32)[:, None] - self.colors
            self._entries[some] = (apart**2).sum(axis=2).argmin(axis=1)
        return np.asarray(self._entries[packed])

    def image(self, entries: NDArray[np.uint8]) -> Image.Image:
        image = Image.fromarray(entries)
        image.putpalette(self.colors.tobytes().ljust(768, b"\0"))
        return image


def _changes(
    entries: NDArray[np.uint8], shown: NDArray[np.uint8]
) -> tuple[NDArray[np.uint8], tuple[int, int]]:
    """The least rectangle that holds all changes, and its corner."""
    changed = entries != shown
    changed[0, 0] |= not changed.any()  # a frame cannot be empty
    rows, columns = (np.flatnonzero(changed.any(axis=axis)) for axis in (1, 0))
    patch = np.where(changed, entries, np.uint8(_UNCHANGED))
    top, left = int(rows[0]), int(columns[0])
    return patch[top : rows[-1] + 1, left : columns[-1] + 1], (left, top)


def write_gif(frames: Iterable[Pixels], samples: Iterable[Pixels], path: Path, fps: float) -> None:
    """It loops for ever. The palette is chosen from `samples`."""
    palette, shown = _Palette(samples), None
    with path.open("wb") as file:
        for index, frame in enumerate(frames):
            entries = palette.entries(frame)
            # A GIF counts in hundredths of a second; the rounding is spread over the frames.
            duration_ms = 10 * (round(100 * (index + 1) / fps) - round(100 * index / fps))
            options = {"duration": duration_ms, "disposal": 1}
            if shown is None:
                header, _ = GifImagePlugin.getheader(palette.image(entries), info={"loop": 0})
                file.writelines(header)
                patch, corner = entries, (0, 0)
            else:
                patch, corner = _changes(entries, shown)
                options["transparency"] = _UNCHANGED
            file.writelines(GifImagePlugin.getdata(palette.image(patch), corner, **options))
            shown = entries
        file.write(b";")
