"""The rules for the size of the Earth's shadow, which the atmosphere enlarges.

Each gives the radii of umbra and penumbra at the Moon's distance as a·π + b·π′ ∓ c·s, from the
Moon's parallax π and the Sun's parallax π′ and radius s.
"""

from projector.errors import unknown
from projector.projection.elements import Values

_MEAN_EARTH = 0.998340  # the Earth's radius at latitude 45°
_FACTORS = {
    "danjon": (1.01, 1.0, 1.0),  # 1/85 for the air, less 1/594 for the flattening; as NASA
    "chauvenet": (1.02 * _MEAN_EARTH, 1.02, 1.02),  # the whole shadow enlarged by 1/50
    "mayer": (61 / 60, 61 / 60, 1.0),  # Rüdiger §8 and §38, 44
    "geometric": (1.0, 1.0, 1.0),  # his "common determination" in §8
}


def check_shadow(rule: str) -> None:
    if str(rule) not in _FACTORS:
        raise unknown("shadow rule", str(rule), _FACTORS)


def shadow_radii(
    rule: str, moon_parallax: Values, sun_parallax: Values, sun_radius: Values
) -> tuple[Values, Values]:
    """The umbra's and the penumbra's, in the unit of the angles given."""
    of_moon, of_sun, of_radius = _FACTORS[rule]
    middle = of_moon * moon_parallax + of_sun * sun_parallax
    return middle - of_radius * sun_radius, middle + of_radius * sun_radius
