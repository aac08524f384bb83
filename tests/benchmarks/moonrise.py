"""Lambert's moonrise and moonset, and our rigorous ones, beside Skyfield's through a year.

python -m tests.benchmarks.moonrise
"""

import numpy as np
from skyfield import almanac
from skyfield.api import wgs84

import projector
from projector.notation.dates import parse_date
from tests.benchmarks.elements import loaded

PLACES = {"Nairobi": (-1.29, 36.82), "Nuremberg": (49.45, 11.08), "Tromsø": (69.65, 18.96)}


def skyfield_events(first_jd_ut, days, lat_deg, lon_deg):
    """Each true rising and setting of the upper limb, as Julian dates in UT."""
    bodies, scale = loaded()
    observer = bodies["earth"] + wgs84.latlon(lat_deg, lon_deg)
    span = scale.ut1_jd(first_jd_ut), scale.ut1_jd(first_jd_ut + days)
    found = {}
    for event, find in (("rise", almanac.find_risings), ("set", almanac.find_settings)):
        times, crosses = find(observer, bodies["moon"], *span)
        found[event] = times.ut1[crosses]
    return found


def differences_s(date, days, lat_deg, lon_deg):
    """For each method: its time less Skyfield's at each of Skyfield's events, NaN where it has
    none within six hours; and how many of its events Skyfield lacks."""
    ours = projector.moonrise(date, (lat_deg, lon_deg), days=days, clock="ut").events
    theirs = skyfield_events(parse_date(date).jd, days, lat_deg, lon_deg)
    results = {}
    for method in ("lambert", "rigorous"):
        late_s, extra = {}, 0
        for event, true_jd in theirs.items():
            jd_ut = [getattr(each, f"{method}_jd_ut") for each in ours if each.event == event]
            apart = np.array([each for each in jd_ut if each]) - true_jd[:, None]
            nearest = apart[np.arange(len(true_jd)), np.abs(apart).argmin(axis=1)]
            late_s[event] = np.where(np.abs(nearest) < 0.25, nearest * 86400, np.nan)
            extra += apart.shape[1] - np.isfinite(late_s[event]).sum()
        results[method] = late_s, extra
    return results


if __name__ == "__main__":
    print("2025: seconds from Skyfield's time")
    for name, place in PLACES.items():
        for method, (late_s, extra) in differences_s("2025-01-01", 365, *place).items():
            both = np.abs(np.concatenate(list(late_s.values())))
            print(
                f"{name:10} {method:9} events {len(both)}, missed {np.isnan(both).sum()}, "
                f"extra {extra}; median rise {np.nanmedian(late_s['rise']):+.1f}, "
                f"set {np.nanmedian(late_s['set']):+.1f}; "
                f"95% within {np.nanpercentile(both, 95):.1f}, most {np.nanmax(both):.1f}"
            )
