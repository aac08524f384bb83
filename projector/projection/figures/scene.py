"""What a figure is asked to show."""

from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from projector.notation.clocks import Clock
from projector.projection.eclipse import Eclipse
from projector.projection.place import Place


@dataclass(frozen=True)
class Scene:
    """`clocks` has one clock for each place; `clock` is the figure's own, and the first place's.

    `instant_jd_ut` asks for a moment other than the greatest phase. `land` is the world's land
    in longitude and latitude, where coasts are to be drawn.
    """

    eclipse: Eclipse
    clock: Clock
    places: tuple[Place, ...] = ()
    clocks: tuple[Clock, ...] = ()
    instant_jd_ut: float | None = None
    land: BaseGeometry | None = None

    def time(self, hours: float, *, seconds: bool = True) -> str:
        """What the figure's clock reads at so many hours from the elements' epoch."""
        return self.clock.time(self.eclipse.elements.jd_ut(hours), seconds=seconds)
