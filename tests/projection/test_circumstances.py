from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from projector import InputError, find_eclipse
from projector.notation.dates import parse_date, parse_time
from projector.projection.circumstances import describe
from projector.projection.elements import Series
from tests.benchmarks.catalogue import KINDS
from tests.printed import LUNAR

# Eclipse Predictions by Fred Espenak and Jean Meeus (NASA's GSFC): grazing, non-central (+, -),
# with one limit (n, s), hybrid or nearly, polar, and across 180°.
# Greatest (TT), ΔT, type, gamma, magnitude, latitude, longitude, width in km, duration in s.
HARD_CASES = """\
1639-01-04 04:56:19     65.5 P   1.56503 0.00094   64.63    79.96    0.0    0.0
1797-06-24 16:18:13     14.4 T   0.97803 1.05702   77.23   133.94  975.1  167.0
1902-10-31 08:00:18      1.1 P   1.15558 0.69599   70.78   100.81    0.0    0.0
1927-01-03 20:22:53     24.1 A  -0.49558 0.99947  -52.82  -124.76    2.1    2.6
1935-01-05 05:35:46     23.8 P  -1.53810 0.00126  -64.71  -110.21    0.0    0.0
1948-05-09 02:26:04     28.4 A   0.41332 0.99994   39.82   131.22    0.2    0.3
1955-06-20 04:10:42     31.2 T  -0.15278 1.07756   14.77   117.00  253.7  427.7
1967-11-02 05:38:56     38.1 T- -1.00067 1.01261  -62.04   -27.84    0.0    0.0
1973-12-24 15:02:44     44.4 A   0.41710 0.91744    1.08   -48.47  344.5  722.4
1986-10-03 19:06:15     55.2 H   0.99305 1.00002   59.95   -37.14    0.7    0.1
2003-05-31 04:09:22     64.4 An  0.99598 0.93841   66.56   -24.49    0.0  216.8
2009-07-22 02:36:25     66.5 T   0.06977 1.07991   24.22   144.12  258.5  398.9
2012-05-20 23:53:54     67.7 A   0.48279 0.94389   49.09   176.28  236.9  346.3
2013-11-03 12:47:36     68.4 H   0.32715 1.01587    3.49   -11.69   57.5   99.5
2014-04-29 06:04:33     68.6 A- -0.99997 0.98678  -70.65   131.26    0.0    0.0
2015-03-20 09:46:47     69.1 T   0.94537 1.04455   64.43    -6.64  462.5  166.9
2016-03-09 01:58:19     69.6 T   0.26093 1.04499   10.12   148.80  155.1  249.5
2021-06-10 10:43:07     72.3 A   0.91516 0.94350   80.81   -66.77  526.8  231.2
2021-12-04 07:34:38     72.6 T  -0.95260 1.03673  -76.78   -46.22  418.7  114.4
2023-04-20 04:17:56     73.4 H  -0.39515 1.01320   -9.59   125.79   49.0   76.1
2025-03-29 10:48:36     74.5 P   1.04053 0.93759   61.10   -77.07    0.0    0.0
2026-08-12 17:47:06     75.4 T   0.89774 1.03863   65.22   -25.22  293.9  138.2
2030-06-01 06:29:13     77.8 A   0.56265 0.94426   56.53    80.08  249.6  320.8
2043-04-09 18:57:49     87.2 T+  1.00315 1.00955   61.31   151.96    0.0    0.0
2043-10-03 03:01:49     87.6 A- -1.01020 0.94967  -60.96    35.26    0.0    0.0
2044-02-28 20:24:39     87.9 As -0.99536 0.96000  -62.18   -25.61    0.0  147.2
2185-07-26 22:38:16    407.0 Ts -0.99673 1.03696  -67.87  -178.46    0.0  146.9
"""


@pytest.mark.parametrize("row", HARD_CASES.splitlines(), ids=lambda row: row[:10])
def test_hard_solar_eclipses_are_as_nasa_has_them(row):
    date, time, delta_t_s, code, *numbers = row.split()
    gamma, magnitude, lat_deg, lon_deg, width_km, duration_s = map(float, numbers)
    eclipse = find_eclipse(date, delta_t_s=float(delta_t_s))
    assert eclipse.kind == KINDS[code[0]]
    assert eclipse.central == (code[-1] not in "P+-")
    jd_tt = parse_date(date).jd + parse_time(time) / 24
    assert eclipse.greatest_jd_tt == approx(jd_tt, abs=2 / 86400, rel=0)
    assert (eclipse.gamma, eclipse.magnitude) == approx((gamma, magnitude), abs=0.0002)
    if eclipse.central:
        assert (eclipse.lat_deg, eclipse.lon_deg) == approx((lat_deg, lon_deg), abs=0.05)
    else:  # NASA puts this place on a sphere, whose latitudes are up to 0.19° from the geodetic
        east_deg = (eclipse.lon_deg - lon_deg) * np.cos(np.radians(lat_deg))
        assert np.hypot(eclipse.lat_deg - lat_deg, east_deg) < 0.2
    assert eclipse.path_width_km == (approx(width_km, abs=1) if width_km else None)
    assert eclipse.duration_s == (approx(duration_s, abs=0.5) if duration_s else None)
    assert eclipse.contacts["P1"].jd_ut < eclipse.greatest_jd_ut < eclipse.contacts["P4"].jd_ut
    assert ("U1" in eclipse.contacts) == (eclipse.kind != "partial")
    assert ("central_begin" in eclipse.contacts) == eclipse.central


def test_the_faintest_penumbral_eclipse_is_found():
    eclipse = find_eclipse("2027-07-18")
    assert (eclipse.kind, list(eclipse.contacts)) == ("penumbral", ["P1", "P4"])
    # NASA: 0.0014 and −1.0680, greatest at 16:04:09 TT.
    assert (eclipse.penumbral_magnitude, eclipse.magnitude) == approx((0.0014, -1.068), abs=0.0002)
    assert (eclipse.greatest_jd_tt + 0.5) % 1 * 24 == approx(parse_time("16:04:09"), abs=2 / 3600)
    assert eclipse.central is eclipse.duration_s is None


@pytest.mark.parametrize("book", LUNAR)
def test_ruedigers_printed_digits(book):
    _, immersion, *_, digits = LUNAR[book]
    kind = "total" if immersion else "partial"
    eclipse = find_eclipse(book)
    assert (eclipse.kind, eclipse.digits) == (kind, approx(digits, abs=0.02))


def test_an_axis_through_the_very_centre():
    book = find_eclipse("ruediger-1797-solar").elements
    elements = replace(book, x=Series((0.0, 0.5)), y=Series((0.0,)), d_deg=Series((0.0,)))
    eclipse = describe(elements, source="mine")
    assert (eclipse.gamma, eclipse.lat_deg, len(eclipse.contacts)) == (0, 0, 10)
    assert eclipse.contacts["central_end"].hours == approx(2)


@pytest.mark.parametrize(
    ("x", "y", "message"),
    [((0.0, 0.5), (3.0,), "no eclipse"), ((0.0, 0.1), (0.5,), "more than 12 hours")],
)
def test_impossible_elements_are_refused(x, y, message):
    elements = replace(find_eclipse("ruediger-1797-solar").elements, x=Series(x), y=Series(y))
    with pytest.raises(InputError, match=f"mine.toml: .*{message}"):
        describe(elements, source="mine.toml")
