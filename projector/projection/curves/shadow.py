"""The Moon's shadow as it stands to places on the turning Earth (de Ball §119).

Stretching η and ζ makes the Earth a unit sphere whose rim is the geometric horizon. A place on that
sphere is `flat`, a complex number for east + i north, and `up` toward the Sun. These coordinates
stay smooth at the poles, at 180° and on the horizon, where ξ, η or longitude do not.
"""

from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from projector.errors import InputError
from projector.projection.curves.tracing import rows_of
from projector.projection.eclipse import Eclipse
from projector.projection.elements import Array, SolarElements, Values
from projector.projection.ellipsoid import Ellipsoid


def dot(a: Values, b: Values) -> Values:
    return a.real * b.real + a.imag * b.imag


def cross(a: Values, b: Values) -> Values:
    """Positive where b points to the left of a."""
    return a.real * b.imag - a.imag * b.real


@dataclass(frozen=True)
class Sight:
    """Places at instants. Lengths are in Earth radii, rates per hour, and vectors complex."""

    hours: Values
    earth: Ellipsoid
    point: tuple[Values, Values, Values]  # ξ, η, ζ
    gap: Values  # from the place to the axis
    drift: Values  # of the axis, as seen from the place
    sweep: Values  # of the axis, in the plane
    outer: Values  # L1
    inner: Values  # L2, negative where total
    outer_rate: Values
    inner_rate: Values
    spin: Values  # μ′, in radians
    nod: Values  # d′

    def radius(self, magnitude: Values) -> Values:
        """Of the cone on which this magnitude is seen: 0 for the penumbra and 1 for the umbra."""
        return self.outer - magnitude * (self.outer + self.inner)

    @property
    def swell(self) -> Values:
        """The growth of the cone that passes through the place."""
        magnitude = (self.outer - np.abs(self.gap)) / (self.outer + self.inner)
        return self.outer_rate - magnitude * (self.outer_rate + self.inner_rate)

    @property
    def hours_past_maximum(self) -> Values:
        """Zero when the magnitude peaks; else Newton's step, for a place held in the plane."""
        waning = dot(self.gap, self.drift) - np.abs(self.gap) * self.swell
        return waning / dot(self.sweep, self.drift)

    @property
    def miss(self) -> Values:
        """At maximum, the place's distance from the axis; positive to the north of its track."""
        return np.copysign(np.abs(self.gap), cross(self.gap, self.drift))

    @property
    def sunrise_line(self) -> Values:
        """Toward the horizon's northern point, which parts rising on its left from setting."""
        toward = self.nod / self.earth.minor_axis + 1j * self.spin * self.earth.cos_d
        return toward / np.abs(toward)

    @property
    def rising(self) -> Values:
        """On the horizon, positive where the Sun rises and negative where it sets."""
        xi, eta, _ = self.point
        return cross(self.sunrise_line, xi + 1j * eta / self.earth.minor_axis)

    @property
    def rows(self) -> Array:
        return rows_of(*self.earth.lat_lon_deg(*self.point), self.hours)


class Shadow:
    """A solar eclipse's elements, laid out to be evaluated all at once."""

    def __init__(self, eclipse: Eclipse) -> None:
        elements = eclipse.elements
        if not isinstance(elements, SolarElements):
            raise InputError(
                f"The eclipse of {eclipse.date.iso} is of the Moon, and casts no shadow on the "
                "Earth. Choose an eclipse of the Sun."
            )
        self.elements = elements
        self.greatest_hours = eclipse.greatest_hours
        series = [elements.x, elements.y, elements.d_deg, elements.mu_deg, elements.l1, elements.l2]
        terms = [one.terms for one in series] + [one.rate.terms for one in series]
        self._terms = np.array(list(zip_longest(*terms, fillvalue=0.0)))[::-1, :, None]
        self._bulge = Ellipsoid.at(elements, 0.0).bulge
        middle = self.sight(np.array([self.greatest_hours]), 0j, 1.0)
        if middle.outer > 0.8 or np.abs(middle.sweep) < 1.5 * middle.spin:
            raise InputError(
                f"{eclipse.source}: these elements give a shadow far wider or slower than the "
                "Moon's, which cannot be mapped. Check the hourly motion, parallax and radii."
            )

    def sight(self, hours: Array, flat: Values, up: Values) -> Sight:
        values = self._terms[0] * np.ones_like(hours)
        for term in self._terms[1:]:
            values *= hours
            values += term
        x, y, d_deg, mu_deg, l1, l2, x_rate, y_rate, d_rate, mu_rate, l1_rate, l2_rate = values
        declination, spin, nod = np.radians(d_deg), np.radians(mu_rate), np.radians(d_rate)
        earth = Ellipsoid(np.sin(declination), np.cos(declination), mu_deg, self._bulge)
        xi, eta = flat.real, flat.imag * earth.minor_axis
        zeta = earth.tilt * eta + up / np.sqrt(1 + earth.bulge * earth.sin_d**2)
        east = spin * (zeta * earth.cos_d - eta * earth.sin_d)
        north = spin * xi * earth.sin_d - nod * zeta
        sunward = nod * eta - spin * xi * earth.cos_d
        tan_f1, tan_f2 = self.elements.tan_f1, self.elements.tan_f2
        return Sight(
            hours,
            earth,
            (xi, eta, zeta),
            gap=x - xi + 1j * (y - eta),
            drift=x_rate - east + 1j * (y_rate - north),
            sweep=x_rate + 1j * y_rate,
            outer=l1 - zeta * tan_f1,
            inner=l2 - zeta * tan_f2,
            outer_rate=l1_rate - sunward * tan_f1,
            inner_rate=l2_rate - sunward * tan_f2,
            spin=spin,
            nod=nod,
        )

    def at_maximum(self, flat: Values, up: Values = 0.0) -> Sight:
        """Points of the sphere, each when the place that is then at it has its maximum."""
        sight = self.sight(np.full(len(flat), self.greatest_hours), flat, up)
        for _ in range(3):  # each step gains more than two digits
            sight = self.sight(sight.hours - sight.hours_past_maximum, flat, up)
        return sight
