"""The ecliptic: turning it to the equator, and the Sun's place on it by the Earth's mean orbit.

The Sun's numbers supply what a book's table leaves out, and are good to 0.01°.
"""

import numpy as np

from projector.notation.mean_sun import mean_sun
from projector.projection.elements import SUN_RADIUS_AT_1_AU_ARCSEC, Values

ARCSEC_PER_DEG = 3600


def to_equator(lon_deg: Values, lat_deg: Values, obliquity_deg: float) -> tuple[Values, Values]:
    """Right ascension and declination, in degrees.

    With the obliquity's sign reversed it turns the other way, from the equator to the ecliptic.
    """
    lon, lat, tilt = np.radians(lon_deg), np.radians(lat_deg), np.radians(obliquity_deg)
    x, y, z = np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)
    y, z = y * np.cos(tilt) - z * np.sin(tilt), y * np.sin(tilt) + z * np.cos(tilt)
    return np.degrees(np.arctan2(y, x)) % 360, np.degrees(np.arctan2(z, np.hypot(x, y)))


def ecliptic_angle_deg(lon_deg: Values, obliquity_deg: float) -> Values:
    """The position angle of the ecliptic's north pole, at a point of the ecliptic (Rüdiger §10)."""
    return -np.degrees(np.arctan(np.tan(np.radians(obliquity_deg)) * np.cos(np.radians(lon_deg))))


def rough_sun_longitude_deg(jd_tt: float) -> float:
    """Apparent, on the ecliptic of date."""
    mean_deg, anomaly_deg, eccentricity, _ = mean_sun(jd_tt)
    anomaly = np.radians(anomaly_deg)
    centre = eccentricity * (2 * np.sin(anomaly) + 1.25 * eccentricity * np.sin(2 * anomaly))
    return float(mean_deg + np.degrees(centre) - 0.00569) % 360


def rough_sun_motion_arcsec(jd_tt: float) -> float:
    """The Sun's hourly motion in longitude."""
    gain_deg = rough_sun_longitude_deg(jd_tt + 1 / 24) - rough_sun_longitude_deg(jd_tt)
    return gain_deg % 360 * ARCSEC_PER_DEG


def rough_sun_radius_arcsec(jd_tt: float) -> float:
    sun = mean_sun(jd_tt)
    distance_au = 1 - sun.eccentricity * np.cos(np.radians(sun.anomaly_deg))
    return float(SUN_RADIUS_AT_1_AU_ARCSEC / distance_au)
