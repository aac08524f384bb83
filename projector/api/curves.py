"""The curves and regions of an eclipse, and their export."""

from collections.abc import Iterable
from dataclasses import replace

from projector.api.records import eclipse_record
from projector.errors import InputError
from projector.projection.curves import MAGNITUDES, TOLERANCE_KM, Curves, curves_of
from projector.projection.eclipse import Eclipse


def curves(
    eclipse: Eclipse,
    *,
    magnitudes: Iterable[float] = MAGNITUDES,
    outlines_jd_ut: Iterable[float] | None = None,
    maximum_times_jd_ut: Iterable[float] | None = None,
    tolerance_km: float = TOLERANCE_KM,
) -> Curves:
    """Every region, line and point of an eclipse, as shapely geometry with `__geo_interface__`."""
    if not isinstance(eclipse, Eclipse):
        raise InputError(f"{eclipse!r} is not an eclipse. Get one from projector.find_eclipse.")
    found = curves_of(
        eclipse,
        magnitudes=magnitudes,
        outlines_jd_ut=outlines_jd_ut,
        maximum_times_jd_ut=maximum_times_jd_ut,
        tolerance_km=tolerance_km,
    )
    return replace(found, record=eclipse_record(eclipse))
