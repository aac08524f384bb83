"""The books' methods on random eclipses and places: round trips, and how far each one strays.

python -m tests.benchmarks.methods
"""

import tempfile
import warnings
from pathlib import Path

import numpy as np

import projector
from projector.notation.clocks import Clock
from projector.notation.tenths import format_time_of_day
from projector.projection.methods.cusps import MeasuredChord, fit_chords
from projector.projection.place import Place
from tests.benchmarks.elements import EARTH_KM, MOON_KM, SUN_KM, earth_fixed_km

ARCSEC = np.radians(1 / 3600)


def random_sightings(eclipses, count, seed, least_magnitude=0.0):
    """(eclipse, place, circumstances) where the whole eclipse is seen, evenly over the globe."""
    random, found = np.random.default_rng(seed), []
    while len(found) < count:
        eclipse = eclipses[random.integers(len(eclipses))]
        lat, lon = np.degrees(np.arcsin(random.uniform(-1, 1, 40))), random.uniform(-180, 180, 40)
        seen = projector.local_circumstances(eclipse, lat, lon)
        whole = np.all([seen.events[name].visible for name in ("C1", "max", "C4")], axis=0)
        for index in np.flatnonzero(whole & (seen.magnitude > least_magnitude))[:1]:
            found.append((eclipse, Place("", float(lat[index]), float(lon[index])), seen.at(index)))
    return found


def longitude_error_deg(eclipse, place, seen, kind):
    """From both contacts, written down to the tenth of a second."""
    clock = Clock(kind, "", place.lon_deg, eclipse.elements.equation_of_time_at)
    begin, end = (format_time_of_day(clock.local_jd(seen.events[n].jd_ut)) for n in ("C1", "C4"))
    found = projector.longitude(eclipse, place.lat_deg, begin=begin, end=end, clock=kind)
    return (found.lon_deg - place.lon_deg + 180) % 360 - 180


def mayer_errors(eclipse, place, seen):
    """Mayer's beginning, middle and end less Bessel's, in seconds; and the same of the digits."""
    working = projector.mayer_working(eclipse, place)
    late = [working.events.get(n, np.nan) - seen.events[n].jd_ut for n in ("C1", "max", "C4")]
    return [*np.multiply(late, 86400), working.digits - seen.digits]


def _unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def _east_and_north(direction):
    east = _unit(np.cross([0, 0, 1], direction))
    return east, np.cross(direction, east)


def skyfield_chords(eclipse, place, jd_ut, east_arcsec=0.0, north_arcsec=0.0):
    """The chords of Skyfield's discs, by spherical geometry, with the Moon moved on the sky."""
    lat, lon, polar = np.radians(place.lat_deg), np.radians(place.lon_deg), 1 - 1 / 298.257223563
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat) * polar**2])
    site = EARTH_KM / np.hypot(np.cos(lat), polar * np.sin(lat)) * up
    jd_tt = np.asarray(jd_ut) + eclipse.delta_t_s / 86400
    sun, moon = (body.T - site for body in earth_fixed_km(jd_tt, eclipse.delta_t_s))
    sun_radius, moon_radius = (
        np.arcsin(km / np.linalg.norm(body, axis=1))
        for km, body in ((SUN_KM, sun), (MOON_KM.max(), moon))
    )
    sun, moon = _unit(sun), _unit(moon)
    east, north = _east_and_north(moon)
    moon = _unit(moon + ARCSEC * (east_arcsec * east + north_arcsec * north))
    apart = 2 * np.arcsin(np.linalg.norm(sun - moon, axis=1) / 2)
    depth = np.arctan((np.cos(moon_radius) / np.cos(sun_radius) - np.cos(apart)) / np.sin(apart))
    along = _unit(np.cross(sun, moon))
    middle = np.cos(depth)[:, None] * sun + np.sin(depth)[:, None] * np.cross(along, sun)
    angles = np.arctan2(*((along * axis).sum(axis=1) for axis in _east_and_north(middle)))
    return [
        MeasuredChord(float(jd), 2 * np.arccos(cosine) / ARCSEC, np.degrees(angle) % 180)
        for jd, cosine, angle in zip(jd_ut, np.cos(sun_radius) / np.cos(depth), angles, strict=True)
        if cosine < 1
    ]


def chord_errors_arcsec(eclipse, place, seen, planted):
    """The correction found, less the error planted: east and north."""
    jd_ut = np.linspace(seen.events["C1"].jd_ut, seen.events["C4"].jd_ut, 12)[1:-1]
    fit = fit_chords(eclipse.elements, place, skyfield_chords(eclipse, place, jd_ut, *planted))
    return np.subtract([fit.east.arcsec, fit.north.arcsec], planted)


def through_a_file(eclipse, folder):
    """The eclipse as read back from its elements file, and whether that writes the same file."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", projector.InputWarning)  # a hybrid comes back annular
        first = projector.write_elements(eclipse, Path(folder) / "first.toml")
    back = projector.find_eclipse(first)
    second = projector.write_elements(back, Path(folder) / "second.toml")
    return back, first.read_bytes() == second.read_bytes()


def _report(label, values, decimals):
    sizes = np.abs(values).ravel()
    figures = ", ".join(f"{each:.{decimals}f}" for each in np.nanpercentile(sizes, [50, 95, 100]))
    print(
        f"  {label:32}{figures}"
        + f"; {np.isnan(sizes).sum()} lacking" * np.isnan(sizes).any().item()
    )


def _report_methods(eclipses):
    cases = random_sightings(eclipses, 500, seed=1)
    lat_deg = np.array([place.lat_deg for _, place, _ in cases])
    print(f"{len(cases)} places: {sum(lat_deg < 0)} southern, {sum(abs(lat_deg) < 23.4)} tropical")
    for kind in ("mean", "apparent"):
        _report(f"longitude, {kind} time (°)", [longitude_error_deg(*c, kind) for c in cases], 5)
    planted = np.random.default_rng(2).uniform(-10, 10, (len(cases), 2))
    errors = [
        chord_errors_arcsec(*case, error)
        for case, error in zip(cases, planted, strict=True)
        if case[2].magnitude > 0.1
    ]
    _report(f"chords at {len(errors)} places (″)", errors, 3)
    mayer = np.array([mayer_errors(*case) for case in cases])
    deep = [seen.magnitude > 0.1 for _, _, seen in cases]
    _report("Mayer's contacts, deep (s)", mayer[deep][:, [0, 2]], 0)
    _report("Mayer's contacts (s)", mayer[:, [0, 2]], 0)
    _report("Mayer's middle (s)", mayer[:, 1], 0)
    _report("Mayer's digits", mayer[:, 3], 2)


def _report_files(eclipses):
    with tempfile.TemporaryDirectory() as folder:
        backs, same = zip(*(through_a_file(each, folder) for each in eclipses), strict=True)
    pairs = list(zip(eclipses, backs, strict=True))
    changed = [f"{one.kind} to {back.kind}" for one, back in pairs if one.kind != back.kind]
    kinds = {change: changed.count(change) for change in changed}
    print(f"{len(pairs)} {eclipses[0].body} files, {sum(same)} written again the same; {kinds}")
    _report("greatest (s)", [86400 * (b.greatest_jd_ut - a.greatest_jd_ut) for a, b in pairs], 1)
    ends = [b.contacts[n].jd_ut - a.contacts[n].jd_ut for a, b in pairs for n in ("P1", "P4")]
    _report("first and last contact (s)", np.multiply(ends, 86400), 0)
    _report("gamma", [b.gamma - a.gamma for a, b in pairs], 4)
    _report("magnitude", [b.magnitude - a.magnitude for a, b in pairs], 4)


if __name__ == "__main__":
    print("Eclipses of 1901-2100. Sizes of the differences: median, 95th percentile, greatest")
    solar, lunar = (projector.find_eclipses(1901, 2100, body=body) for body in ("solar", "lunar"))
    _report_methods(solar)
    _report_files(solar)
    _report_files(lunar)
