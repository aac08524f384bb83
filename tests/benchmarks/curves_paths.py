"""Compare the paths of 1950 to 1999 with NASA's tables, using NASA's ΔT.

    python -m tests.benchmarks.curves_paths

Eclipse Predictions by Fred Espenak, Jean Meeus and Chris O'Byrne (NASA's GSFC).
"""

import sys
from collections import defaultdict

import numpy as np
import shapely

import projector
from projector.notation.dates import parse_time
from projector.projection.curves import central_points, path_of
from tests.benchmarks.catalogue import catalogue, table
from tests.benchmarks.elements import EARTH_KM
from tests.reference import REFERENCE

CROSSED = ("south", "north", "central")
LIMITS = {"north, km": 1.5, "south, km": 1.5, "central, km": 1.5, "duration, s": 1.0}


def dates():
    return sorted(path.stem for path in (REFERENCE / "paths").glob("*.csv"))


def nasas_eclipse(date):
    jd_tt = projector.find_eclipse(date).greatest_jd_tt
    (row,) = (row for jd, row in catalogue("solar").items() if abs(jd - jd_tt) < 1)
    return projector.find_eclipse(date, delta_t_s=float(row["dt"]))


def across_km(eclipse, jd_ut, lat_deg, lon_deg, lines):
    """From a place to the lines within a degree or so of it, as the Sun sees both then."""
    elements = eclipse.elements
    hours = elements.hours(jd_ut)
    place = np.array(elements.observer(hours, lat_deg, lon_deg))[:, None]
    least = np.inf
    for line in lines:
        offsets = np.array(elements.observer(hours, line[:, 1], line[:, 0])) - place
        near = np.linalg.norm(offsets, axis=0) < 0.02
        if near.sum() > 1:
            seen = shapely.LineString(offsets[:2, near].T)
            least = min(least, seen.distance(shapely.Point(0, 0)))
    return EARTH_KM * least


def instant(eclipse, row, first):
    if row["ut"] == "limits":
        return eclipse.contacts["central_begin" if first else "central_end"].jd_ut
    since_noon = parse_time(row["ut"]) / 24 - 0.5
    return round(eclipse.greatest_jd_ut - since_noon) + since_noon


def differences(date):
    """For each quantity, the difference in each row of the table that gives it."""
    eclipse, found = nasas_eclipse(date), defaultdict(list)
    path = path_of(eclipse)
    features = {side: path.of_kind("path_limit", side=side) for side in ("north", "south")}
    features["central"] = path.of_kind("central_line")
    lines = {
        name: [
            shapely.get_coordinates(shapely.segmentize(part, 0.05))
            for feature in several
            for part in feature.geometry.geoms
        ]
        for name, several in features.items()
    }
    for index, row in enumerate(table(f"paths/{date}")):
        jd_ut = instant(eclipse, row, index == 0)
        (point,) = central_points(eclipse, [jd_ut])
        # Where a hybrid turns total its limits cross, and NASA's columns keep their old names.
        crossed = eclipse.kind == "hybrid" and point.total
        for name, ours in zip(lines, CROSSED if crossed else lines, strict=True):
            if row[f"{name}_lat"]:
                place = float(row[f"{name}_lat"]), float(row[f"{name}_lon"])
                found[f"{name}, km"].append(across_km(eclipse, jd_ut, *place, lines[ours]))
        found["duration, s"].append(abs(point.duration_s - float(row["duration_s"])))
        found["width, km"].append(abs(point.width_km - float(row["width_km"])))
    return found


def main():
    results = {date: differences(date) for date in dates()}
    print(
        f"{len(results)} tables\n| Quantity | Rows | Median | Worst | In |\n|---|---|---|---|---|"
    )
    failed = False
    for name in (*LIMITS, "width, km"):
        values = np.concatenate([found[name] for found in results.values()])
        date = max(results, key=lambda date: max(results[date][name], default=0))
        print(f"| {name} | {len(values)} | {np.median(values):.2f} | {values.max():.2f} | {date} |")
        failed |= not values.max() <= LIMITS.get(name, np.inf)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
