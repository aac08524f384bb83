"""Numbers carried to a tenth: the books' seconds of arc and of time, and shares in per cent."""

from projector.notation.angles import format_angle
from projector.notation.calendars import SECONDS_PER_DAY, time_of_day


def format_arcsec(arcsec: float) -> str:
    """`35′10.4″`, or `−8.6″`."""
    tenths = round(arcsec * 10)
    whole, tenth = divmod(abs(tenths), 10)
    return f"{'−' * (tenths < 0)}{format_angle(whole / 3600)[:-1]}.{tenth}″"


def format_time_of_day(jd: float) -> str:
    """`09:56:30.5`."""
    whole_s, tenth = divmod(round((jd + 0.5) % 1 * SECONDS_PER_DAY * 10), 10)
    return f"{time_of_day(whole_s / SECONDS_PER_DAY - 0.5)}.{tenth}"


def in_per_cent(share: float) -> float:
    """A share that is not quite all or none is never rounded to be."""
    value = round(100 * share, 1)
    return min(max(value, 0.1), 99.9) if 1e-6 < share < 1 - 1e-9 else value
