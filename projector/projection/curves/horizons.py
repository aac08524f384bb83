"""Where a body stands on the geometric horizon, and where it is up (Rüdiger §44-45)."""

from dataclasses import dataclass
from math import tau

import numpy as np
from shapely import MultiPolygon

from projector.projection.curves.seam import enclosed
from projector.projection.curves.tracing import Index, Spans, rows_of, trace
from projector.projection.elements import Array, LunarElements, Series, SolarElements, Values
from projector.projection.ellipsoid import wrap_deg


@dataclass(frozen=True)
class Horizon:
    """The ring of places that have the centre of the Sun or of the Moon on their horizon.

    Bearings about the place under the body are in turns, from the ring's northern point, where
    setting gives way to rising, anticlockwise. The body rises from 0 to ½, and is up on the left.
    """

    declination_deg: Series
    hour_angle_deg: Series
    parallax_arcsec: Series
    flattening: float

    @classmethod
    def of(cls, elements: SolarElements | LunarElements) -> "Horizon":
        """That of the body which is eclipsed."""
        if isinstance(elements, SolarElements):
            return cls(elements.d_deg, elements.mu_deg, Series((0.0,)), elements.flattening)
        scale = elements.moon_parallax_arcsec / elements.moon_arcsec(0.0)
        parallax = Series(tuple(scale * term for term in elements.moon_arcsec.terms))
        return cls(elements.declination_deg, elements.hour_angle_deg, parallax, elements.flattening)

    def rows(self, hours: Values, bearing: Values) -> Array:
        declination = np.radians(self.declination_deg(hours))
        sin_d, cos_d = np.sin(declination), np.cos(declination)
        lean = np.arctan2(self.declination_deg.rate(hours), self.hour_angle_deg.rate(hours) * cos_d)
        angle = tau * (bearing % 1) - lean
        eccentricity_squared = self.flattening * (2 - self.flattening)
        parallax = np.sin(np.radians(self.parallax_arcsec(hours) / 3600))
        # The vertical leans toward the body by the parallax of the horizon's plane.
        up = parallax * np.sqrt(1 - eccentricity_squared * (np.cos(angle) * cos_d) ** 2)
        east, north = np.sqrt(1 - up**2) * -np.sin(angle), np.sqrt(1 - up**2) * np.cos(angle)
        toward_noon = up * cos_d - north * sin_d
        lat = np.arctan2(north * cos_d + up * sin_d, np.hypot(east, toward_noon))
        lon_deg = np.degrees(np.arctan2(east, toward_noon)) - self.hour_angle_deg(hours)
        return rows_of(np.degrees(lat), wrap_deg(lon_deg), hours)

    def halves(self, hours: Array, tolerance_km: float) -> list[tuple[Array, Array]]:
        """The rising and the setting half of the ring at each instant."""
        start = np.tile([0.0, 0.5], len(hours))
        spans = Spans(np.repeat(np.arange(len(hours)), 2), start, start + 0.5)
        lines = trace(spans, lambda curve, bearing: self.rows(hours[curve], bearing), tolerance_km)
        for rising, setting in zip(lines[::2], lines[1::2], strict=True):
            setting[0], setting[-1] = rising[-1], rising[0]
        return list(zip(lines[::2], lines[1::2], strict=True))

    def ever_and_always_up(
        self, first: tuple[Array, Array], last: tuple[Array, Array], tolerance_km: float
    ) -> tuple[MultiPolygon, MultiPolygon]:
        """Where the body is up at some time, and all the time, between two rings' instants.

        Near the poles it may rise and set again, or set and rise, between them.
        """

        def skimming(end: Index, hours: Array) -> Array:
            return self.rows(hours, end / 2)

        start, stop = (np.full(2, ring[0][0, 2]) for ring in (first, last))
        north, south = trace(Spans(np.arange(2), start, stop), skimming, tolerance_km)
        for line, end in ((north, 0), (south, -1)):
            line[0], line[-1] = first[0][end], last[0][end]
        return (
            enclosed([first[1], north, last[0], south[::-1]]),
            enclosed([first[0], south, last[1], north[::-1]]),
        )
