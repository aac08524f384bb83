"""Where a lunar eclipse is seen: the Moon's horizon at each contact (Rüdiger §44-45)."""

from dataclasses import dataclass, field

import numpy as np
from shapely import MultiPolygon

from projector.projection.curves.features import Feature, instant
from projector.projection.curves.horizons import Horizon
from projector.projection.curves.seam import cut_lines, enclosed, polygons_of
from projector.projection.eclipse import Eclipse
from projector.projection.elements import Array


@dataclass(frozen=True)
class Zone:
    """The places that have the Moon up at these contacts and at no other.

    With no contacts, it is the sliver near a pole where the Moon rises and sets between two.
    """

    contacts: tuple[str, ...]
    region: MultiPolygon = field(repr=False)


def _rings(eclipse: Eclipse, tolerance_km: float) -> list[tuple[Array, Array]]:
    hours = np.array([contact.hours for contact in eclipse.contacts.values()])
    return Horizon.of(eclipse.elements).halves(hours, tolerance_km)


def lunar_features(eclipse: Eclipse, tolerance_km: float) -> list[Feature]:
    rings = _rings(eclipse, tolerance_km)
    ever, always = Horizon.of(eclipse.elements).ever_and_always_up(
        rings[0], rings[-1], tolerance_km
    )
    return [Feature("visible", ever), Feature("entire", always)] + [
        Feature("horizon", cut_lines(ring), {"contact": name, **instant(eclipse, contact.hours)})
        for (name, contact), ring in zip(eclipse.contacts.items(), rings, strict=True)
    ]


def zones_of(eclipse: Eclipse, tolerance_km: float) -> list[Zone]:
    rings = _rings(eclipse, tolerance_km)
    ever, _ = Horizon.of(eclipse.elements).ever_and_always_up(rings[0], rings[-1], tolerance_km)
    zones = [Zone((), ever)]
    for name, ring in zip(eclipse.contacts, rings, strict=True):
        up = enclosed(ring)
        zones = [
            Zone(contacts, region)
            for zone in zones
            for contacts, part in (
                ((*zone.contacts, name), zone.region & up),
                (zone.contacts, zone.region - up),
            )
            if not (region := polygons_of(part)).is_empty
        ]
    return zones
