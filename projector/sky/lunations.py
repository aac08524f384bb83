"""The Moon's mean motions: which lunations can bring an eclipse, about when, and in which saros.

Lunations are those of `projection.mean_moon`. The corrections to the mean motions are those of
Meeus, *Astronomical Algorithms*, ch. 49 and 54.
"""

import numpy as np
from numpy.polynomial.polynomial import polyval

from projector.projection import mean_moon
from projector.projection.eclipse import Body
from projector.projection.elements import Array, Values

_NODE_LIMIT_DEG = 23.0  # no eclipse falls beyond 21° (Rüdiger §2 has 20°); the rest is margin

_SAROS, _INEX = 223, 358  # lunations
_SERIES_PER_LUNATION = 38  # since 38 inex are one lunation more than 61 saros
# One member of one series: the eclipses of 2 August 2027 and of 21 January 2019.
_KNOWN_SERIES = {"solar": (341, 136), "lunar": (235, 134)}


def near_a_node(first_jd_tt: float, last_jd_tt: float, body: Body) -> Array:
    """The lunations about this span whose new or full Moon may be near enough to a node."""
    first, last = (mean_moon.lunation_at(jd) // 1 for jd in (first_jd_tt, last_jd_tt))
    lunations = np.arange(first - 1, last + 3) + (0.5 if body == "lunar" else 0.0)
    from_node = np.abs(np.sin(_argument_of_latitude(lunations)))
    near: Array = lunations[from_node < np.sin(np.radians(_NODE_LIMIT_DEG))]
    return near


def estimated_jd_tt(lunations: Array) -> Values:
    """Greatest eclipse, to a quarter of an hour."""
    sun = _angle(lunations, 2.5534, 29.1053567, -1.4e-6, -1.1e-7)  # mean anomalies
    moon = _angle(lunations, 201.5643, 385.81693528, 0.0107582, 1.238e-5, -5.8e-8)
    centuries = lunations / mean_moon.LUNATIONS_PER_CENTURY
    eccentricity = 1 - 0.002516 * centuries  # of the Earth's orbit, over today's
    return (
        mean_moon.mean_jd_tt(lunations)
        - 0.407 * np.sin(moon)
        + 0.0161 * np.sin(2 * moon)
        - 0.0097 * np.sin(2 * _argument_of_latitude(lunations))
        + eccentricity
        * (0.1724 * np.sin(sun) + 0.0073 * np.sin(moon - sun) - 0.005 * np.sin(moon + sun))
    )


def saros_of(lunation: float, body: Body) -> int:
    """Van den Bergh's number: the same after a saros, and one more after an inex."""
    known_lunation, known_series = _KNOWN_SERIES[body]
    since = int(lunation // 1) - known_lunation
    series = known_series + _SERIES_PER_LUNATION * since
    # That fixes it but for multiples of 223, and only some forty series are alive at one time.
    alive = known_series + since / _INEX
    return series - _SAROS * round((series - alive) / _SAROS)


def _argument_of_latitude(lunations: Array) -> Values:
    return np.radians(mean_moon.argument_of_latitude_deg(lunations))


def _angle(lunations: Array, start_deg: float, step_deg: float, *secular_deg: float) -> Values:
    """Radians, from a step for each lunation and terms in the centuries' square, cube, ..."""
    secular = polyval(lunations / mean_moon.LUNATIONS_PER_CENTURY, (0, 0, *secular_deg))
    return np.radians(start_deg + step_deg * lunations + secular)
