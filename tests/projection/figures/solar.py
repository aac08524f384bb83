"""For the figures of a solar eclipse: random eclipses, with places that see them."""

from functools import cache

import numpy as np

import projector

TWO_SECONDS = 2 / 3600


@cache
def random_sightings(count=14, seed=22):
    """Each an eclipse, a place as typed, and what `local` says is seen there."""
    rng = np.random.default_rng(seed)
    found = []
    while len(found) < count:
        year = int(rng.integers(1600, 2400))
        eclipse = projector.find_eclipses(year, year, body="solar")[0]
        lats = np.degrees(np.arcsin(rng.uniform(-0.999, 0.999, 200))).round(2)
        lons = rng.uniform(-180, 180, 200).round(2)
        seen = projector.local_circumstances(eclipse, lats, lons)
        for index in np.flatnonzero(seen.kind != "none")[:1]:
            found.append((eclipse, f"{lats[index]},{lons[index]}", seen.at(index)))
    return found
