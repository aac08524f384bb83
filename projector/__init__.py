"""Draw eclipses: world maps, and the constructions of Rüdiger (1802) and three companion books."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from projector.errors import InputError, InputWarning
from projector.projection.display import ShowsItself

if TYPE_CHECKING:
    from projector.api.atlas import atlas
    from projector.api.curves import curves
    from projector.api.cusps import correction_from_chords, cusps
    from projector.api.digits import digit_table
    from projector.api.elements import write_elements
    from projector.api.events import find_eclipse, find_eclipses
    from projector.api.figures import construct
    from projector.api.local import local_circumstances
    from projector.api.longitude import longitude
    from projector.api.maps import world_map
    from projector.api.mayer import mayer_working
    from projector.api.moonrise import moonrise
    from projector.api.plates import draw, save
    from projector.api.syzygies import syzygies

# Each name is imported on first use, so that a table of times never waits for matplotlib.
_HOMES = {
    "atlas": "atlas",
    "construct": "figures",
    "correction_from_chords": "cusps",
    "curves": "curves",
    "cusps": "cusps",
    "digit_table": "digits",
    "draw": "plates",
    "find_eclipse": "events",
    "find_eclipses": "events",
    "local_circumstances": "local",
    "longitude": "longitude",
    "mayer_working": "mayer",
    "moonrise": "moonrise",
    "save": "plates",
    "syzygies": "syzygies",
    "world_map": "maps",
    "write_elements": "elements",
}

__all__ = [
    "InputError",
    "InputWarning",
    "atlas",
    "construct",
    "correction_from_chords",
    "curves",
    "cusps",
    "digit_table",
    "draw",
    "find_eclipse",
    "find_eclipses",
    "local_circumstances",
    "longitude",
    "mayer_working",
    "moonrise",
    "save",
    "syzygies",
    "world_map",
    "write_elements",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'projector' has no attribute {name!r}")
    return getattr(import_module(f"projector.api.{_HOMES[name]}"), name)


def _portray(subject: object) -> bytes:
    return bytes(import_module("projector.api.notebook").portray(subject))


ShowsItself.portray = _portray


def __dir__() -> list[str]:
    return list(__all__)
