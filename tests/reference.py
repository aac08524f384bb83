"""NASA's tables, which lie beside the checkout and may be absent.

Eclipse Predictions by Fred Espenak, Jean Meeus and Chris O'Byrne (NASA's GSFC).
"""

from pathlib import Path

import pytest

REFERENCE = Path(__file__).resolve().parents[2] / "shared" / "reference"

needs_reference = pytest.mark.skipif(
    not REFERENCE.is_dir(), reason="NASA's tables are not in ../shared/reference"
)
