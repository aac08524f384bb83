"""The Earth in the frame of the fundamental plane (de Ball §112, §119).

ξ runs east, η north and ζ toward the Sun, in equatorial radii. The limb is the outline of the Earth
as seen along the shadow's axis: the places that have the axis's direction on their geometric
horizon. It is an ellipse, and on a flattened Earth it is tilted a little out of the plane ζ = 0.
"""

from dataclasses import dataclass

import numpy as np

from projector.projection.elements import SolarElements, Values


def wrap_deg(angle_deg: Values) -> Values:
    """An angle brought into [−180, 180)."""
    return (angle_deg + 180) % 360 - 180


@dataclass(frozen=True)
class Ellipsoid:
    """The Earth at one instant, or at an array of them."""

    sin_d: Values
    cos_d: Values
    mu_deg: Values
    bulge: Values  # the second eccentricity, squared

    @classmethod
    def at(cls, elements: SolarElements, hours: Values) -> "Ellipsoid":
        declination = np.radians(elements.d_deg(hours))
        bulge = 1 / (1 - elements.flattening) ** 2 - 1
        return cls(np.sin(declination), np.cos(declination), elements.mu_deg(hours), bulge)

    @property
    def minor_axis(self) -> Values:
        """The limb's half-axis along η: Bessel's ρ1. That along ξ is 1."""
        return np.sqrt((1 + self.bulge * self.sin_d**2) / (1 + self.bulge))

    @property
    def tilt(self) -> Values:
        """ζ over η on the limb."""
        return -self.bulge * self.sin_d * self.cos_d / (1 + self.bulge * self.sin_d**2)

    def inside(self, xi: Values, eta: Values) -> Values:
        """Positive within the limb, zero on it, and 1 at the Earth's centre."""
        return 1 - xi**2 - (eta / self.minor_axis) ** 2

    def zeta(self, xi: Values, eta: Values) -> Values:
        """The height of the sunlit surface over (ξ, η); beyond the limb, that of its plane."""
        depth = np.maximum(self.inside(xi, eta), 0) / (1 + self.bulge * self.sin_d**2)
        return self.tilt * eta + np.sqrt(depth)

    def limb(self, angle: Values) -> tuple[Values, Values, Values]:
        """ξ, η, ζ of the limb at an eccentric angle, in radians from north through east."""
        eta = self.minor_axis * np.cos(angle)
        return np.sin(angle), eta, self.tilt * eta

    def nearest_limb_angle(self, x: Values, y: Values, taper: Values = 0.0) -> Values:
        """The angle of the limb's point nearest to a cone about the axis through (x, y).

        `taper` is the radius that the cone loses for each unit of ζ.
        """
        minor, lean = self.minor_axis, taper * self.tilt
        angle = np.arctan2(x, y / minor)
        for _ in range(3):  # Newton's method, from a start that is within the flattening
            sin, cos = np.sin(angle), np.cos(angle)
            east, north = sin - x, minor * cos - y
            slope = east * cos - (north + lean * np.hypot(east, north)) * minor * sin
            bend = x * sin + minor * y * cos + (1 - minor**2) * (cos**2 - sin**2)
            angle = angle - slope / np.maximum(bend, 0.05)  # from the centre, any point will do
        return angle

    def lat_lon_deg(self, xi: Values, eta: Values, zeta: Values) -> tuple[Values, Values]:
        """Geodetic latitude and east longitude of a point on the surface."""
        above_equator = eta * self.cos_d + zeta * self.sin_d
        toward_noon = zeta * self.cos_d - eta * self.sin_d
        lat = np.arctan2((1 + self.bulge) * above_equator, np.hypot(xi, toward_noon))
        return np.degrees(lat), wrap_deg(np.degrees(np.arctan2(xi, toward_noon)) - self.mu_deg)
