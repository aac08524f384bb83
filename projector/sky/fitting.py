"""Elements from the ephemeris: the geometry at a few instants, fitted by polynomials.

Arrays here have one row for each instant of `NODES_H` and one column for each eclipse.
"""

from typing import Any

import numpy as np

from projector.projection.elements import (
    EARTH_RADIUS_KM,
    MOON_PENUMBRAL_RADII,
    MOON_UMBRAL_RADII,
    WGS84_FLATTENING,
    Array,
    LunarElements,
    Series,
    SolarElements,
    Values,
)
from projector.sky.ephemeris import Position, Sky
from projector.sky.shadows import shadow_radii

HALF_SPAN_H = 5.0
_DEGREE = 5  # leaves under a metre; NASA's cubics leave some tens
NODES_H = HALF_SPAN_H * np.sin(np.pi * np.arange(-3, 4) / 7)  # Chebyshev's, with one at the epoch
_AT_EPOCH = len(NODES_H) // 2
_LEAST_SQUARES = np.linalg.pinv(np.vander(NODES_H, _DEGREE + 1, increasing=True))


def solar_elements(sky: Sky) -> list[SolarElements]:
    """Besselian elements (de Ball §113-116) of the sky at the nodes."""
    sun, moon = sky.sun, sky.moon
    axis = Position(sun.xyz_km - moon.xyz_km, 0.0, sun.sidereal_deg, sun.obliquity_deg)
    x, y, z = _in_plane(moon.xyz_km / EARTH_RADIUS_KM, axis)
    f1 = np.arcsin((sun.radius_km + MOON_PENUMBRAL_RADII * EARTH_RADIUS_KM) / axis.distance_km)
    f2 = np.arcsin((sun.radius_km - MOON_UMBRAL_RADII * EARTH_RADIUS_KM) / axis.distance_km)
    rows = _rows(
        sky,
        axis,
        x=_fit(x),
        y=_fit(y),
        d_deg=_fit(axis.dec_deg),
        mu_deg=_fit_angle(axis.hour_angle_deg),
        l1=_fit(z * np.tan(f1) + MOON_PENUMBRAL_RADII / np.cos(f1)),
        l2=_fit(z * np.tan(f2) - MOON_UMBRAL_RADII / np.cos(f2)),
        tan_f1=_at_epoch(np.tan(f1)),
        tan_f2=_at_epoch(np.tan(f2)),
    )
    return [SolarElements(**row) for row in rows]


def lunar_elements(sky: Sky, shadow: str) -> list[LunarElements]:
    """The Moon against the Earth's shadow (de Ball §111), from the sky at the nodes."""
    sun, moon = sky.sun, sky.moon
    axis = Position(-sun.xyz_km, 0.0, sun.sidereal_deg, sun.obliquity_deg)
    # Sines stand for angles, as in NASA's canon: 0.6″ short at the penumbra's edge.
    x, y, _ = _in_plane(3600 * np.degrees(moon.xyz_km / moon.distance_km), axis)
    umbra, penumbra = shadow_radii(
        shadow, moon.parallax_arcsec, sun.parallax_arcsec, sun.radius_arcsec
    )
    rows = _rows(
        sky,
        axis,
        x_arcsec=_fit(x),
        y_arcsec=_fit(y),
        umbra_arcsec=_fit(umbra),
        penumbra_arcsec=_fit(penumbra),
        moon_arcsec=_fit(moon.radius_arcsec),
        declination_deg=_fit(moon.dec_deg),
        hour_angle_deg=_fit_angle(moon.hour_angle_deg),
    )
    return [LunarElements(**row) for row in rows]


def _rows(sky: Sky, axis: Position, **own: list[Any]) -> list[dict[str, Any]]:
    """Each eclipse's fields: its body's own, and those that all elements share."""
    tilt = np.radians(axis.obliquity_deg)
    east, north, _ = _in_plane((0.0, -np.sin(tilt), np.cos(tilt)), axis)
    columns = own | {
        "epoch_jd_tt": _at_epoch(sky.jd_tt),
        "delta_t_s": _at_epoch(sky.delta_t_s),
        "flattening": _at_epoch(np.full_like(east, WGS84_FLATTENING)),
        "ecliptic_angle_deg": _at_epoch(np.degrees(np.arctan2(east, north))),
        "sun_longitude_deg": _fit_angle(sky.sun.longitude_deg),
        "equation_of_time_s": _fit(sky.equation_of_time_s),
        "moon_parallax_arcsec": _at_epoch(sky.moon.parallax_arcsec),
        "sun_parallax_arcsec": _at_epoch(sky.sun.parallax_arcsec),
        "sun_radius_arcsec": _at_epoch(sky.sun.radius_arcsec),
    }
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _in_plane(vector: Values, axis: Position) -> tuple[Array, Array, Array]:
    """An equatorial vector's parts to the east of an axis, to the north of it, and along it."""
    ra, dec = np.radians(axis.ra_deg), np.radians(axis.dec_deg)
    outward = vector[0] * np.cos(ra) + vector[1] * np.sin(ra)
    return (
        vector[1] * np.cos(ra) - vector[0] * np.sin(ra),
        vector[2] * np.cos(dec) - outward * np.sin(dec),
        vector[2] * np.sin(dec) + outward * np.cos(dec),
    )


def _at_epoch(values: Array) -> list[float]:
    return list(values[_AT_EPOCH].tolist())


def _fit(values: Array) -> list[Series]:
    # Summed in a fixed order, so that an eclipse is the same whatever others are fitted with it.
    terms: Values = sum(
        np.outer(row, weights) for row, weights in zip(values, _LEAST_SQUARES.T, strict=True)
    )
    return [Series(tuple(row)) for row in terms.tolist()]


def _fit_angle(values_deg: Array) -> list[Series]:
    """A series that runs on through 360°, and is between 0° and 360° at the epoch."""
    unwrapped = np.unwrap(values_deg, period=360, axis=0)
    return _fit(unwrapped - unwrapped[_AT_EPOCH] + values_deg[_AT_EPOCH])
