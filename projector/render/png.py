"""Writes PNG with no row filters.

Pillow always tries the filters, which suit photographs. On ruled tone they take three times as
long, and make the file larger by a third.
"""

import struct
import zlib

import numpy as np
from PIL import Image

_INCHES_PER_METRE = 1 / 0.0254
_COMPRESSION = 3


def png_of(image: Image.Image, dpi: float, notes: dict[str, str]) -> bytes:
    """An RGBA image, without its alpha if that is opaque throughout."""
    is_opaque = image.getchannel("A").getextrema()[0] == 255
    pixels = image.tobytes("raw", "RGB" if is_opaque else "RGBA")
    rows = np.frombuffer(pixels, np.uint8).reshape(image.height, -1)
    per_metre = round(dpi * _INCHES_PER_METRE)
    chunks = [
        (b"IHDR", struct.pack(">2I5B", *image.size, 8, 2 if is_opaque else 6, 0, 0, 0)),
        (b"pHYs", struct.pack(">2IB", per_metre, per_metre, 1)),
        *((b"iTXt", key.encode() + bytes(5) + text.encode()) for key, text in notes.items()),
        # Each row begins with the number of its filter.
        (b"IDAT", zlib.compress(np.pad(rows, ((0, 0), (1, 0))).data, _COMPRESSION)),
        (b"IEND", b""),
    ]
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(name + body))
        for name, body in chunks
    )
