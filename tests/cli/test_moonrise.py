"""Lambert's example for Nuremberg, as printed and as JPL DE440 has it."""

import csv
import io
import json

import numpy as np
import pytest

import projector
from projector.projection.methods.moonrise import lambert_arc
from tests.benchmarks.moonrise import PLACES, differences_s
from tests.printed import all_seconds, seconds

NUREMBERG = ("moonrise", "1776-10-02", "--at", "Nuremberg", "--days", 4)


@pytest.mark.parametrize(
    ("event", "printed", "de440"),
    [
        ("set", "11:56 13:01 13:58 14:45", "11:55:34 13:00:46 13:57:14 14:44:43"),
        # On the 4th his backward reckoning; the forward one, a minute later, has a slip.
        ("rise", "21:04 21:51 22:44 23:41", "21:04:54 21:51:50 22:44:42 23:42:25"),
    ],
)
def test_lamberts_example(command, event, printed, de440):
    events = json.loads(command(*NUREMBERG, "--format", "json").out)
    found = [each for each in events if each["event"] == event]
    minutes = [seconds(each["clock"]) / 60 for each in found]
    assert minutes == pytest.approx(all_seconds(printed), abs=1)
    rigorous = [seconds(each["rigorous"]["clock"]) for each in found]
    assert rigorous == pytest.approx(all_seconds(de440), abs=2)


def test_lamberts_table(command):
    events = json.loads(command(*NUREMBERG, "--working", "--format", "json").out)
    lines = [each["working"] for each in events if each["event"] == "set"]
    for name, printed, within in (
        ("east_of_meridian_deg", [58.87, 72.17, 85.27, 98.04], 0.015),
        ("half_arc_deg", [111.78, 114.93, 116.55, 116.45], 0.025),
        ("sweep_deg", [343.55, 345.28, 347.33, 349.27], 0.035),
        ("x_days", [0.5043, 0.5495, 0.5886, 0.6215], 0.0003),  # his Mm is 0.07° too great
    ):
        assert [line[name] for line in lines] == pytest.approx(printed, abs=within)


def test_his_own_arcs_give_his_own_times():
    mf_deg = np.array([170.65, 187.10, 201.82, 214.49, 225.22, 234.18])
    days = [lambert_arc(mf_deg[day : day + 3], 2.37).days[0] for day in range(4)]
    assert days == pytest.approx([0.5043, 0.5495, 0.5886, 0.6215], abs=0.0001)


def test_table_and_csv(command):
    assert "ESm" in command(*NUREMBERG, "--working").out
    rows = csv.DictReader(io.StringIO(command(*NUREMBERG, "--format", "csv").out))
    assert [row["event"] for row in rows] == ["set", "rise"] * 4


@pytest.mark.parametrize("place", [*PLACES.values(), (-42.88, 147.33), (21.31, -157.86)])
def test_a_month_beside_skyfield(place):
    results = differences_s("2025-03-01", 30, *place)
    late_s, extra = results["rigorous"]
    assert extra == 0 and max(np.abs(each).max() for each in late_s.values()) < 3
    # Parallax less refraction and the radius is 4′ to 11′: Lambert's Moon is up too long.
    late_s, extra = results["lambert"]
    assert extra == 0
    assert -120 < np.nanmedian(late_s["rise"]) < -15 and 15 < np.nanmedian(late_s["set"]) < 120


def test_days_that_lack_an_event_are_named(command):
    """Lambert's own table has no rising on 6 October; Tromsø is by Skyfield."""
    days = projector.moonrise("1776-10-05", "Nuremberg", days=3).days
    assert [day.remark for day in days] == [None, "no rise", None]
    tromso = ("--at", "69.65,18.96", "--working")
    assert "stays up all day" in command("moonrise", "2025-01-12", *tromso).out
    outcome = command("moonrise", "2025-01-26", *tromso, "--format", "json")
    assert json.loads(outcome.out) == [] and "stays down all day on 2025-01-26" in outcome.err


def test_across_the_reform_of_the_calendar(command):
    out = command("moonrise", "1582-10-04", "--at", "41.9,12.5", "--days", 2, "--working").out
    assert "Julian, then Gregorian" in " ".join(out.split()) and "1582-10-05" not in out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("2025-01-12", "a place is needed"),
        ("2025-01-12 --at 0,0 --days 0", "from 1 to"),
        ("5000-01-12 --at 0,0", "ephemerides cover"),
    ],
)
def test_refusals(command, arguments, message):
    outcome = command("moonrise", *arguments.split())
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err
