"""Draw an atlas with one job and with two, and print time and peak memory.

    python -m tests.benchmarks.atlas FROM TO

Memory is that of the largest process. Times are by the wall clock, so use a quiet machine.
"""

import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.speed import PROJECTOR, hardware, peak_of, print_table


def main(first, last):
    print(f"{hardware()}.")
    rows, times_s = [], []
    for until, jobs in ((first, 1), (last, 1), (last, 2)):
        with tempfile.TemporaryDirectory() as folder:
            start = time.perf_counter()
            peak_mb, _ = peak_of(*PROJECTOR, "atlas", first, until, "-o", folder, "--jobs", jobs)
            times_s.append(time.perf_counter() - start)
            maps = len(list(Path(folder).glob("*.png")))
        rows.append(
            [f"{first}-{until}", str(maps), str(jobs), f"{times_s[-1]:.0f} s", f"{peak_mb:.0f} MB"]
        )
    print_table(("Years", "Maps", "Jobs", "Time", "Peak memory"), rows)
    print(f"\nTwo jobs are {times_s[1] / times_s[2]:.2f} times as fast as one.")


if __name__ == "__main__":
    main(*sys.argv[1:])
