"""Time projector and its peers in turn, and print the medians as Markdown tables.

    python -m tests.benchmarks.speed [ROW ...] [--rounds N]

Needs the `bench` extra, and for `curves` NASA's table in ../shared/reference. Times are by the
wall clock, so use a quiet machine. The exit status is 1 if a row could not be measured.
"""

import argparse
import compileall
import os
import platform
import subprocess
import sys
import tempfile
import time
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from statistics import median

import numpy as np
from PIL import Image

import projector
from projector.notation.calendars import Date
from tests.reference import REFERENCE

ECLIPSE = "2024-04-08"
MAPPED = "2027-08-02"
SMALLEST_ISLAND_KM2 = 2048  # that the world map reads at A4
PLACES = 100_000
PEER_PLACES = 300
PROJECTOR = (sys.executable, "-m", "projector")


@dataclass(frozen=True)
class Race:
    """The same work done two ways. Each side's time is divided by its count of items."""

    work: str
    peer_name: str
    ours: Callable[[], object]
    peer: Callable[[], object]
    times_faster: float | None = None  # the aim is one of these two
    times_as_long: float | None = None
    our_items: int = 1
    peer_items: int = 1


def run(*command):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(f"{command} failed:\n{done.stderr}")
    return done


def random_places(count):
    """Latitudes and longitudes spread evenly over the globe."""
    rng = np.random.default_rng(0)
    return np.degrees(np.arcsin(rng.uniform(-1, 1, count))), rng.uniform(-180, 180, count)


def search(_folder):
    import swisseph

    def ours():
        assert len([each.kind for each in projector.find_eclipses(1901, 2000, body="solar")]) == 228

    def peer():
        jd, kinds = Date(1901, 1, 1, "gregorian").jd, []
        while jd < Date(2000, 12, 31, "gregorian").jd - 10:
            kind, times = swisseph.sol_eclipse_when_glob(jd + 10, swisseph.FLG_MOSEPH)
            jd = times[0]
            kinds.append(kind)
        assert len(kinds) == 228

    work = "Find and classify the 228 solar eclipses of 1901-2000"
    return Race(work, "pyswisseph `sol_eclipse_when_glob`, Moshier", ours, peer, times_faster=2)


def local(_folder, *, all_see_it=False):
    import swisseph

    eclipse = projector.find_eclipse(ECLIPSE)
    lat, lon = random_places(5 * PLACES)
    magnitude = projector.local_circumstances(eclipse, lat, lon).magnitude
    chosen = np.flatnonzero(magnitude > 0)[:PLACES] if all_see_it else np.arange(PLACES)
    # From a place that sees nothing the peer would search on through later years, which is
    # more than we are asked to do. So it is given only places that plainly see this eclipse.
    plain = np.flatnonzero(magnitude > 0.1)[:PEER_PLACES]

    def peer():
        for place in zip(lon[plain], lat[plain], np.zeros(plain.size), strict=True):
            swisseph.sol_eclipse_when_loc(eclipse.greatest_jd_ut - 1, place, swisseph.FLG_MOSEPH)

    where = "that all see the eclipse" if all_see_it else "all over the globe"
    return Race(
        f"Local circumstances per place, {chosen.size:,} places {where}",
        "pyswisseph `sol_eclipse_when_loc`, Moshier",
        lambda: projector.local_circumstances(eclipse, lat[chosen], lon[chosen]),
        peer,
        times_faster=200,
        our_items=chosen.size,
        peer_items=plain.size,
    )


def curves(folder):
    from besselian2shape import generate_eclipse_kml

    table = REFERENCE / "solar_besselian.csv"  # given this, the peer downloads nothing
    year, month, day = map(int, ECLIPSE.split("-"))
    return Race(
        f"All curves and regions of {ECLIPSE}",
        "besselian2shape `generate_eclipse_kml`, three layers",
        lambda: projector.curves(projector.find_eclipse(ECLIPSE)),
        lambda: generate_eclipse_kml(year, month, day, folder / "peer.kml", csv_path=table),
        times_faster=50,
    )


def map_command(folder):
    return (*PROJECTOR, "map", MAPPED, "-o", folder / "map.png")


def world_map(folder, least_km2=SMALLEST_ISLAND_KM2):
    run(*map_command(folder))
    with Image.open(folder / "map.png") as picture:
        width, height = picture.size
    eclipse = projector.find_eclipse(MAPPED)
    script = Path(__file__).with_name("speed_coastlines.py")
    peer = (script, folder / "peer.png", width, height, eclipse.lat_deg, eclipse.lon_deg, least_km2)
    which = f"the outlines over {least_km2} km² that we draw" if least_km2 else "all its outlines"
    return Race(
        f"`projector map {MAPPED} -o map.png`, whole process",
        f"cartopy, GSHHG `l`: {which}, {width} × {height} pixels",
        lambda: run(*map_command(folder)),
        lambda: run(sys.executable, *peer),
        times_as_long=1.25,
    )


def info(_folder):
    imports = run(sys.executable, "-X", "importtime", *PROJECTOR[1:], "info", MAPPED).stderr
    assert "matplotlib" not in imports, "`projector info` imports matplotlib"
    floor = "import numpy, shapely, skyfield.api"
    return Race(
        f"`projector info {MAPPED}`, whole process, without matplotlib",
        f'`python -c "{floor}"`',
        lambda: run(*PROJECTOR, "info", MAPPED),
        lambda: run(sys.executable, "-c", floor),
        times_as_long=2.5,
    )


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def spell(time_s):
    unit, scale = ("s", 1) if time_s >= 0.1 else ("ms", 1e3) if time_s >= 1e-4 else ("µs", 1e6)
    return f"{time_s * scale:.3g} {unit}"


def race_row(race, rounds):
    race.ours(), race.peer()  # warms imports and the disk's cache
    pairs = [
        (seconds(race.ours) / race.our_items, seconds(race.peer) / race.peer_items)
        for _ in range(rounds)
    ]
    faster = median(peer / ours for ours, peer in pairs)
    if race.times_faster:
        ratio, aim = (
            f"{faster:.{1 if faster < 100 else 0}f} times faster",
            f"at least {race.times_faster}",
        )
        met = faster >= race.times_faster
    else:
        ratio, aim = f"{1 / faster:.2f} times as long", f"at most {race.times_as_long}"
        met = 1 / faster <= race.times_as_long
    ours, peer = (spell(median(side)) for side in zip(*pairs, strict=True))
    return race.work, ours, race.peer_name, peer, ratio, aim, "yes" if met else "no"


def peak_of(*command):
    """A command's peak resident memory in MB, and what it printed."""
    # A child inherits its parent's peak, so the command is started from a small process.
    launcher = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    *printed, peak = run(sys.executable, "-c", launcher, *command).stdout.splitlines()
    return int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e6, printed


def memory_cells(work, peak_mb, time_s, aim_mb):
    met = "yes" if peak_mb < aim_mb else "no"
    return work, f"{peak_mb:.0f} MB", time_s, f"under {aim_mb} MB", met


def map_memory(folder):
    peak_mb, _ = peak_of(*map_command(folder))
    return [memory_cells(f"`projector map {MAPPED} -o map.png`", peak_mb, "", 400)]


def time_places(event, count):
    eclipse, places = projector.find_eclipse(event), random_places(count)
    projector.local_circumstances(eclipse, 0, 0)
    print(seconds(lambda: projector.local_circumstances(eclipse, *places)) / count)


def places_memory(_folder):
    rows = []
    for event, count in [(ECLIPSE, PLACES), (ECLIPSE, 10 * PLACES), ("2019-01-21", 10 * PLACES)]:
        code = f"from tests.benchmarks.speed import time_places; time_places({event!r}, {count})"
        peak_mb, (each_s,) = peak_of(sys.executable, "-c", code)
        work = f"{count:,} places, {projector.find_eclipse(event).body} eclipse of {event}"
        rows.append(memory_cells(work, peak_mb, spell(float(each_s)), 1000))
    return rows


RACES = {
    "search": search,
    "local": local,
    "local-seen": lambda folder: local(folder, all_see_it=True),
    "curves": curves,
    "map": world_map,
    "map-all-coasts": lambda folder: world_map(folder, least_km2=0),
    "info": info,
}
MEMORY = {"map-memory": map_memory, "places-memory": places_memory}


def hardware():
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    names = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    memory_gb = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1e9
    return (
        f"{names[0] if names else platform.machine()}, {os.cpu_count()} cores, "
        f"{memory_gb:.0f} GB, {platform.system()}, Python {platform.python_version()}, "
        f"numpy {version('numpy')}; load average {os.getloadavg()[0]:.1f} at the start"
    )


def print_table(header, rows):
    if rows:
        print()
        for cells in (header, ["---"] * len(header), *rows):
            print("| " + " | ".join(cells) + " |")


def main():
    known = [*RACES, *MEMORY]
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("rows", nargs="*", metavar="ROW", help=", ".join(known))
    parser.add_argument("--rounds", type=int, default=5, help="timed runs of each side")
    options = parser.parse_args()
    if options.rounds < 1 or set(options.rows) - set(known):
        parser.error(f"give at least one round, and rows from: {', '.join(known)}")
    compileall.compile_dir(Path(projector.__file__).parent, quiet=1)  # as an install does
    print(f"{hardware()}. Medians of {options.rounds} rounds.")
    races, peaks, failed = [], [], []
    with tempfile.TemporaryDirectory() as folder:
        for name in options.rows or known:
            print(f"{name} ...", file=sys.stderr)
            try:
                if name in RACES:
                    races.append(race_row(RACES[name](Path(folder)), options.rounds))
                else:
                    peaks += MEMORY[name](Path(folder))
            except Exception:  # one missing peer should not cost the other rows
                traceback.print_exc()
                failed.append(name)
    print_table(("Work", "projector", "Peer", "Its time", "Ratio", "Aim", "Met"), races)
    print_table(("Work", "Peak memory", "Time a place", "Aim", "Met"), peaks)
    if failed:
        print(f"\nNot measured: {', '.join(failed)}.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
