"""Draw eclipses: world maps, and the constructions of Rüdiger (1802) and three companion books."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from projector.errors import InputError, InputWarning

if TYPE_CHECKING:
    from projector.api.curves import curves
    from projector.api.events import find_eclipse, find_eclipses
    from projector.api.local import local_circumstances
    from projector.api.maps import world_map
    from projector.api.plates import construct, draw, save

# Each name is imported on first use, so that a table of times never waits for matplotlib.
_HOMES = {
    "construct": "plates",
    "curves": "curves",
    "draw": "plates",
    "find_eclipse": "events",
    "find_eclipses": "events",
    "local_circumstances": "local",
    "save": "plates",
    "world_map": "maps",
}

__all__ = [
    "InputError",
    "InputWarning",
    "construct",
    "curves",
    "draw",
    "find_eclipse",
    "find_eclipses",
    "local_circumstances",
    "save",
    "world_map",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'projector' has no attribute {name!r}")
    return getattr(import_module(f"projector.api.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
