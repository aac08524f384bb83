"""Compute the curves of every eclipse of some years, and look for faults in them.

    python -m tests.benchmarks.curves_sweep [FIRST LAST] [--lunar] [--every N] [--tolerance KM]

A fault is an exception or a numerical warning, a NaN, an invalid polygon, a missing kind of curve,
a line that jumps or has a loose end, an outline that leaves its shadow, or a place on which a
region or a line of equal magnitude disagrees with `local_circumstances`.
The exit status is 1 if there is any.
"""

import argparse
import sys
import time
import warnings
from collections import Counter

import numpy as np
import shapely

import projector
from projector.projection.curves import TOLERANCE_KM
from projector.projection.elements import EARTH_RADIUS_KM

KM_PER_DEG = 111.2
NETWORK = ("central_line", "path_limit", "partial_limit", "magnitude", "horizon")


def lines_of(feature):
    return [shapely.get_coordinates(part) for part in feature.geometry.geoms]


def solved_vertices(feature):
    """All but those on the cut at 180°, which lie on a straight step."""
    points = shapely.get_coordinates(feature.geometry)
    return points[np.abs(points[:, 0]) < 180]


def malformed(curves):
    for feature in curves.features:
        points = shapely.get_coordinates(feature.geometry)
        numbers = [value for value in feature.properties.values() if not isinstance(value, str)]
        if not len(points) or not (np.abs(points) <= [180, 90]).all():
            yield f"{feature.kind} is empty, NaN or off the map"
        elif not feature.geometry.is_valid:
            yield f"{feature.kind}: {shapely.is_valid_reason(feature.geometry)}"
        if not all(np.isfinite(value).all() for value in numbers):
            yield f"{feature.kind} has a property that is not finite"


def missing(curves):
    eclipse = curves.eclipse
    wanted = {"visible": True, "horizon": True, "point": True}
    if eclipse.body == "lunar":
        wanted["entire"] = True
    else:
        has_path = eclipse.kind != "partial"
        wanted |= {"partial_limit": True, "path": has_path, "path_limit": has_path}
        wanted["central_line"] = eclipse.central
    for kind, expected in wanted.items():
        if bool(curves.of_kind(kind)) != expected:
            yield f"{kind} is {'missing' if expected else 'not expected'}"


def loose_ends(curves):
    """Every limit and horizon curve must end on the cut, or on a very vertex of another."""
    features = [feature for feature in curves.features if feature.kind in NETWORK]
    lines = [(one.kind, line @ [1, 1j]) for one in features for line in lines_of(one)]
    uses = Counter(np.concatenate([line for _, line in lines]).tolist())
    for kind, line in lines:
        for end in line[[0, -1]].tolist():
            if uses[end] < 2 and abs(end.real) < 180:
                yield f"{kind} has a loose end at {end.imag}, {end.real}"


def jumps(curves):
    for feature in curves.features:
        if feature.geometry.geom_type == "MultiLineString":
            steps = np.hstack([np.diff(verticals(line)) for line in lines_of(feature)])
            if (longest_km := EARTH_RADIUS_KM * np.linalg.norm(steps, axis=0).max()) > 251:
                yield f"{feature.kind} jumps {longest_km:.0f} km"


def stray_outlines(curves, tolerance_km):
    """The middle of every step must be on the shadow's edge."""
    elements = curves.eclipse.elements
    for feature in curves.of_kind("outline"):
        lon, lat = np.concatenate([(line[1:] + line[:-1]) / 2 for line in lines_of(feature)]).T
        hours = elements.hours(feature.properties["jd_ut"])
        xi, eta, zeta = elements.observer(hours, lat, lon)
        is_umbra = feature.properties["shadow"] == "umbra"
        base, taper = (elements.l2, elements.tan_f2) if is_umbra else (elements.l1, elements.tan_f1)
        apart = np.hypot(elements.x(hours) - xi, elements.y(hours) - eta)
        off_km = EARTH_RADIUS_KM * np.abs(apart - np.abs(base(hours) - zeta * taper)).max()
        if off_km > slack_km(tolerance_km, is_umbra):
            yield f"the outline of {feature.properties['ut']} is off by {off_km:.2f} km"


def slack_km(tolerance_km, is_umbra):
    """The tracing estimates a step's error, and may be a fifth out."""
    return 1.2 * tolerance_km / (5 if is_umbra else 1)


def anywhere(rng, count):
    """Longitudes and latitudes, evenly over the globe."""
    lat_deg = np.degrees(np.arcsin(rng.uniform(-1, 1, count)))
    return np.column_stack([rng.uniform(-180, 180, count), lat_deg])


def verticals(places):
    lon, lat = np.radians(places).T
    return np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def lon_lat(vectors):
    x, y, z = vectors
    return np.degrees(np.column_stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]))


def around(rng, geometry, count, spread_km):
    """Places scattered about a geometry's vertices."""
    up = verticals(rng.choice(shapely.get_coordinates(geometry), count))
    return lon_lat(up + np.radians(rng.normal(0, spread_km / KM_PER_DEG, (3, count))))


def ground_km(lines, place):
    """From a place to lines that pass near it; NaN if there are none."""
    scale = KM_PER_DEG * np.array([np.cos(np.radians(place[1])), 1])
    beside = shapely.transform(lines, lambda points: (points - place) * scale)
    either_side = shapely.MultiPoint([(turn * scale[0], 0) for turn in (-360, 0, 360)])
    return beside.distance(either_side)


def misplaced(region, places, belongs, allowed_km):
    """The places on the wrong side of a region's edge, and further from it than allowed."""
    wrong = places[shapely.contains_xy(region, *places.T) != belongs]
    return [place for place in wrong if not ground_km(region.boundary, place) < allowed_km]


def seen_at(eclipse, places):
    return projector.local_circumstances(eclipse, *places.T[::-1], horizon="geometric")


def belonging(seen):
    """For each kind of region, whether these places are in it."""
    inside = {"visible": seen.kind != "none", "path": np.isin(seen.kind, ["total", "annular"])}
    if "P1" in seen.events:
        stays_up = np.isnan(seen.events["set"].hours)
        inside["entire"] = seen.events["P1"].visible & stays_up
    return inside


def disagreements(curves, count, tolerance_km):
    """With local circumstances: anywhere, near the regions' edges, and on the magnitudes."""
    rng = np.random.default_rng(0)
    regions = [one for one in curves.features if one.kind in ("visible", "entire", "path")]
    near = [
        around(rng, one.geometry, count, tolerance_km * (2 if one.kind == "path" else 10))
        for one in regions
    ]
    lines = curves.of_kind("magnitude")
    on_lines = [rng.choice(solved_vertices(line), 10) for line in lines]
    places = np.concatenate([*on_lines, *near, anywhere(rng, count)])
    seen = seen_at(curves.eclipse, places)
    inside = belonging(seen)
    for region in regions:
        allowed_km = slack_km(tolerance_km, region.kind == "path")
        if wrong := misplaced(region.geometry, places, inside[region.kind], allowed_km):
            yield f"{region.kind} is wrong at {len(wrong)} places, such as {wrong[0][::-1]}"
    for line, magnitudes in zip(lines, seen.magnitude.reshape(-1, 10), strict=False):
        # A line's end, on the horizon, may round into the night where the Sun only skims.
        off = np.abs(magnitudes - line.properties["value"])[magnitudes > 0].max(initial=0)
        if off > 1e-5:
            yield f"magnitude {line.properties['value']} is off by {off:.6f}"


def faults(curves, count=200, tolerance_km=TOLERANCE_KM):
    return [*malformed(curves), *missing(curves)] or [
        *loose_ends(curves),
        *jumps(curves),
        *stray_outlines(curves, tolerance_km),
        *disagreements(curves, count, tolerance_km),
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("years", nargs="*", type=int, default=[-1368, 2949])
    parser.add_argument("--lunar", action="store_true", help="in place of solar eclipses")
    parser.add_argument("--every", type=int, default=1, metavar="N")
    parser.add_argument("--tolerance", type=float, default=TOLERANCE_KM, metavar="KM")
    options = parser.parse_args()
    eclipses = projector.find_eclipses(*options.years, body="lunar" if options.lunar else "solar")
    eclipses = eclipses[:: options.every]
    warnings.simplefilter("error", RuntimeWarning)
    failed, seconds = 0, []
    for number, eclipse in enumerate(eclipses, 1):
        try:
            start = time.process_time()
            curves = projector.curves(eclipse, tolerance_km=options.tolerance)
            seconds.append(time.process_time() - start)
            found = faults(curves, tolerance_km=options.tolerance)
        except Exception as error:
            found = [repr(error)]
        if found:
            failed += 1
            print(eclipse.date.iso, eclipse.kind, "; ".join(found), flush=True)
        if number % 500 == 0:
            print(f"{number} of {len(eclipses)}", file=sys.stderr)
    print(
        f"{len(eclipses) - failed} of {len(eclipses)} eclipses have no fault. "
        f"CPU seconds for each: median {np.median(seconds):.3f}, most {max(seconds):.3f}"
    )
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
