"""From elements to an eclipse: its kind, greatest phase and magnitude, as NASA defines them.

Many eclipses are described in one pass, by elements whose every number is an array.
"""

from collections.abc import Sequence
from dataclasses import fields
from itertools import zip_longest
from typing import Any, TypeVar

import numpy as np

from projector.errors import InputError
from projector.notation.calendars import CalendarChoice, calendar_at
from projector.projection.contacts import (
    REACH_H,
    approach,
    crossing_hours,
    deepest_hours,
    overhead_deg,
)
from projector.projection.eclipse import Eclipse
from projector.projection.elements import (
    EARTH_RADIUS_KM,
    Array,
    LunarElements,
    Series,
    SolarElements,
    Values,
)
from projector.projection.ellipsoid import Ellipsoid
from projector.projection.roots import find_peak, find_root

AnyElements = TypeVar("AnyElements", bound=SolarElements | LunarElements)
Columns = dict[str, Values]  # fields of `Eclipse`, an array each; kind "" is no eclipse


def describe(
    elements: SolarElements | LunarElements,
    *,
    source: str,
    calendar: CalendarChoice = "auto",
    saros: int | None = None,
) -> Eclipse:
    """The eclipse that these elements give, be they an ephemeris's or a book's."""
    (eclipse,) = describe_all([elements], [source], [saros], calendar)
    if eclipse is None:
        raise InputError(
            f"{source}: these elements give no eclipse, for the Moon passes too far from the line "
            "of Sun and Earth. Check its latitude, its hourly motion and the radii."
        )
    if not {"P1", "P4"} <= eclipse.contacts.keys():
        raise InputError(
            f"{source}: these elements give an eclipse of more than {2 * REACH_H:.0f} hours. "
            "Check the hourly motion and the radii."
        )
    return eclipse


def describe_all(
    many: Sequence[SolarElements | LunarElements],
    sources: Sequence[str],
    saroses: Sequence[int | None],
    calendar: CalendarChoice = "auto",
) -> list[Eclipse | None]:
    """The eclipses of many elements, all solar or all lunar; None for those that give none."""
    stacked = stack(many)
    hours = greatest_hours(stacked)
    columns = (
        _solar(stacked, hours) if isinstance(stacked, SolarElements) else _lunar(stacked, hours)
    )
    columns["greatest_jd_tt"] = stacked.jd_tt(hours)
    rows = zip(*(column.tolist() for column in columns.values()), strict=True)
    eclipses: list[Eclipse | None] = []
    for elements, source, saros, jd_ut, row in zip(
        many, sources, saroses, stacked.jd_ut(hours), rows, strict=True
    ):
        found = dict(zip(columns, row, strict=True))
        found |= {"elements": elements, "source": source, "saros": saros}
        eclipses.append(
            Eclipse(calendar=calendar_at(jd_ut, calendar), **found) if found["kind"] else None
        )
    return eclipses


def stack(many: Sequence[AnyElements]) -> AnyElements:
    """Elements of one class joined into one, with the eclipses along the last axis."""
    joined: dict[str, Any] = {}
    for field in fields(many[0]):
        values = [getattr(elements, field.name) for elements in many]
        if isinstance(values[0], Series):
            by_power = zip_longest(*(series.terms for series in values), fillvalue=0.0)
            terms: Values = np.array(list(by_power))
            joined[field.name] = Series(tuple(terms))
        else:
            joined[field.name] = np.array(values)
    joined_class: Any = type(many[0])
    stacked: AnyElements = joined_class(**joined)
    return stacked


def greatest_hours(elements: SolarElements | LunarElements) -> Array:
    """When the axis passes nearest the Earth's centre, or the Moon nearest the shadow's."""
    if isinstance(elements, SolarElements):
        x, y = elements.x, elements.y
    else:
        x, y = elements.x_arcsec, elements.y_arcsec
    x_rate, y_rate = x.rate, y.rate
    return find_root(lambda h: x(h) * x_rate(h) + y(h) * y_rate(h), -2 * REACH_H, 2 * REACH_H)


def _solar(elements: SolarElements, hours: Array) -> Columns:
    x, y = elements.x(hours), elements.y(hours)
    # Kinds are judged when the shadow is deepest in the limb, so that they agree with the contacts.
    deepest = deepest_hours(lambda h: approach(elements, h).axis_depth, hours)
    graze = approach(elements, deepest)
    outer, inner = elements.radii(deepest, graze.point[2])
    central = graze.axis_depth > 0
    partial_magnitude = (outer + graze.axis_depth) / (outer + inner)
    kind = np.select(
        [central, graze.axis_depth + np.abs(inner) > 0, partial_magnitude > 0],
        [_central_kind(elements, hours), np.where(inner < 0, "total", "annular"), "partial"],
        "",
    )
    both_limits = graze.axis_depth > np.abs(inner)

    near = approach(elements, hours)
    earth = near.earth
    point = np.where(near.axis_depth > 0, (x, y, earth.zeta(x, y)), near.point)
    outer, inner = elements.radii(hours, point[2])
    lat_deg, lon_deg = earth.lat_lon_deg(*point)
    width_km, duration_s = path_width_and_duration(elements, hours)
    return {
        "kind": kind,
        "gamma": np.copysign(np.hypot(x, y), y),
        "magnitude": np.where(central, (outer - inner) / (outer + inner), partial_magnitude),
        "lat_deg": lat_deg,
        "lon_deg": lon_deg,
        "central": central,
        "path_width_km": np.where(both_limits, width_km, np.array(None)),
        "duration_s": np.where(central, duration_s, np.array(None)),
    }


def _central_kind(elements: SolarElements, hours: Array) -> Values:
    """Total, annular, or hybrid if the umbra's tip crosses the ground along the central line."""

    def inside(hours: Array) -> Values:
        return Ellipsoid.at(elements, hours).inside(elements.x(hours), elements.y(hours))

    def totality(hours: Array) -> Values:
        zeta = Ellipsoid.at(elements, hours).zeta(elements.x(hours), elements.y(hours))
        return -elements.radii(hours, zeta)[1]

    ends = crossing_hours(inside, hours)
    most = totality(find_peak(totality, ends[0], ends[1], tolerance=1e-5))
    return np.select([totality(ends).min(axis=0) > 0, most > 0], ["total", "hybrid"], "annular")


def path_width_and_duration(elements: SolarElements, hours: Values) -> tuple[Values, Values]:
    """Kilometres across the path and seconds of totality or ring, where the axis meets the ground.

    Both take the motion as uniform while the umbra passes (de Ball §120). The width, as in NASA's
    canon, takes the ground as a plane square to the Earth's radius.
    """
    earth = Ellipsoid.at(elements, hours)
    xi, eta = elements.x(hours), elements.y(hours)
    zeta = earth.zeta(xi, eta)
    spin, nod = np.radians(elements.mu_deg.rate(hours)), np.radians(elements.d_deg.rate(hours))
    east = elements.x.rate(hours) - spin * (zeta * earth.cos_d - eta * earth.sin_d)
    north = elements.y.rate(hours) - spin * xi * earth.sin_d + nod * zeta
    speed = np.hypot(east, north)
    diameter = 2 * np.abs(elements.radii(hours, zeta)[1])
    with np.errstate(divide="ignore", invalid="ignore"):  # beyond the limb there is no path
        foreshortening = np.hypot(zeta, (xi * east + eta * north) / speed)
        return EARTH_RADIUS_KM * diameter / foreshortening, 3600 * diameter / speed


def _lunar(elements: LunarElements, hours: Array) -> Columns:
    y = elements.y_arcsec(hours)
    apart, moon = np.hypot(elements.x_arcsec(hours), y), elements.moon_arcsec(hours)
    umbral = (elements.umbra_arcsec(hours) + moon - apart) / (2 * moon)
    penumbral = (elements.penumbra_arcsec(hours) + moon - apart) / (2 * moon)
    # The parallax is given for the epoch, and changes in step with the Moon's radius.
    parallax = elements.moon_parallax_arcsec * moon / elements.moon_arcsec(0.0)
    gamma = np.radians(apart / 3600) / np.sin(np.radians(parallax / 3600))
    lat_deg, lon_deg = overhead_deg(elements, hours)
    kinds = ["total", "partial", "penumbral"]
    return {
        "kind": np.select([umbral > 1, umbral > 0, penumbral > 0], kinds, ""),
        "gamma": np.copysign(gamma, y),
        "magnitude": umbral,
        "penumbral_magnitude": penumbral,
        "lat_deg": lat_deg,
        "lon_deg": lon_deg,
    }
