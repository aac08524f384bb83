"""Rüdiger's two reductions (Tafel XXV; §46-51), and the same timings reduced with JPL DE440."""

import csv
import io
import json

import pytest

import projector
from projector.notation.clocks import Clock
from projector.notation.tenths import format_time_of_day
from tests.printed import all_seconds, seconds

LEIPZIG = ("--latitude", "51°20′50″", "--begin", "17:34:30", "--end", "19:04:14")
PRAGUE = ("--latitude", "50°5′47″", "--begin", "8:21:29", "--end", "10:21:15")


def found(command, *arguments):
    record = json.loads(command("longitude", *arguments, "--format", "json").out)
    return record["begin"], record["end"], record


def test_prague_after_tempelhof(command):
    parts = found(command, "ruediger-1788", *PRAGUE, "--clock", "apparent")
    times = [seconds(each["tempelhof_conjunction"]) for each in parts]
    assert times == pytest.approx(all_seconds("09:57:14.6 09:55:46.4 09:56:30.5"), abs=1)


def test_leipzig_with_its_correction_equations(command):
    begin, end, mean = found(command, "ruediger-1797-solar", *LEIPZIG)
    times = [seconds(each["conjunction"]) for each in (begin, end, mean)]
    assert times == pytest.approx(all_seconds("17:17:10 17:16:58 17:17:04"), abs=2)
    for timing, printed in ((begin, [2.08, -1.18, -0.21]), (end, [-2.04, 1.11, -1.88])):
        terms = [timing["reduction"][f"per_{name}"] for name in ("radii", "latitude", "parallax")]
        assert terms == pytest.approx(printed, abs=0.005)


def test_leipzig_by_the_ephemeris(command):
    begin, end, mean = found(command, "1797-06-24", *LEIPZIG, "--delta-t", "19.2")
    assert [begin["lon_deg"], end["lon_deg"]] == pytest.approx([12.42, 12.35], abs=0.005)
    assert mean["lon_deg"] == pytest.approx((begin["lon_deg"] + end["lon_deg"]) / 2)


def test_table_and_csv(command):
    out = command("longitude", "ruediger-1797-solar", *LEIPZIG).out
    assert "+ 2.08 dΔ − 1.18 dB − 0.21 dπ" in out and "east of Paris" in out
    out = command("longitude", "1797-06-24", *LEIPZIG[:4], "--format", "csv").out
    (row,) = csv.DictReader(io.StringIO(out))
    assert float(row["lon_deg"]) == pytest.approx(12.42, abs=0.005)


def timed(date, lat_deg, lon_deg, name):
    seen = projector.local_circumstances(projector.find_eclipse(date), lat_deg, lon_deg)
    return format_time_of_day(Clock("mean", "", lon_deg).local_jd(seen.events[name].jd_ut))


@pytest.mark.parametrize("lon_deg", [179.9999, -179.9999])
def test_at_the_date_line(lon_deg):
    begin, end = (timed("2016-03-09", 20, lon_deg, name) for name in ("C1", "C4"))
    result = projector.longitude("2016-03-09", 20, begin=begin, end=end)
    assert abs(result.lon_deg) == pytest.approx(180, abs=0.001)


def test_one_timing_near_the_edge_fits_two_places_and_says_so():
    with pytest.warns(projector.InputWarning, match="fits the timing too"):
        result = projector.longitude(
            "2025-03-29", 20.54, end=timed("2025-03-29", 20.54, -8.48, "C4")
        )
    assert result.lon_deg == pytest.approx(-8.48, abs=0.001)


def test_timings_that_agree_poorly_are_noted(command):
    outcome = command("longitude", "1797-06-24", *LEIPZIG[:5], "19:05:14")
    assert outcome.code == 0 and "agree poorly" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("1797-06-24 --latitude 51.35", "a timing is needed"),
        ("1797-06-24 --latitude 51.35 --begin 19:04:14 --end 17:34:30", "cannot fit one place"),
        ("1797-06-24 --latitude -51.35 --begin 17:34:30", "nowhere in latitude"),
        ("1797-06-24 --latitude 51.35 --begin 23:00", "below the horizon"),
        ("1797-06-24 --latitude 90 --begin 17:34:30", "a pole"),
        ("1797-06-24 --latitude 51.35 --begin 25:00", "not a time of day"),
        ("1797-12-04 --latitude 51.35 --begin 17:34:30", "needs an eclipse of the Sun"),
    ],
)
def test_refusals(command, arguments, message):
    outcome = command("longitude", *arguments.split())
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err
