"""For the figures of a lunar eclipse: random eclipses, and the times to be read on them."""

from functools import cache

from hypothesis import strategies as st

import projector
from tests.projection.figures.dividers import hours_apart, point, reading_hours, ut_hours

TOUCHING = 0.003  # minutes of arc: a third of a second of the Moon's motion


@cache
def _eclipses(year):
    return projector.find_eclipses(year, year, body="lunar")


eclipses = st.builds(
    lambda year, index: _eclipses(year)[index % len(_eclipses(year))],
    st.integers(1600, 2600),
    st.integers(0, 4),
)


def assert_reads(drawing, name, expected_s, within_s=2, cell_min=5):
    hours = reading_hours(drawing, point(drawing, name), cell_min=cell_min)
    assert 3600 * hours_apart(hours, expected_s / 3600) <= within_s, name


def local_seconds(eclipse):
    """What `local` gives under the Moon: each event's UT, by name."""
    seen = projector.local_circumstances(eclipse, eclipse.lat_deg, eclipse.lon_deg)
    return {name: 3600 * ut_hours(event) for name, event in seen.events.items()}
