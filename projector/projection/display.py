"""Lets geometry show itself in a notebook without knowing how anything is drawn."""

from collections.abc import Callable
from typing import Any, ClassVar


class ShowsItself:
    """The package's top level supplies `portray`, which turns a subject into a PNG."""

    portray: ClassVar[Callable[[Any], bytes]]

    def _repr_png_(self) -> bytes:
        return ShowsItself.portray(self)
