"""Rüdiger's table for 1797 (§1-2), in Berlin mean time."""

import csv
import io
import json

import pytest

import projector
from tests.printed import seconds

BERLIN = ("syzygies", 1797, "--at", "52.52,13.38")


def test_his_verdicts_and_what_happened(command):
    found = json.loads(command(*BERLIN, "--format", "json").out)
    assert [each["phase"] for each in found] == ["full", "new"] * 12
    possible = [
        (each["true"]["ut"][5:10], each["verdict"], each["eclipse"] is not None)
        for each in found
        if each["verdict"] != "impossible" or each["eclipse"]
    ]
    assert possible == [  # his U and G; he counts the hours from noon
        ("05-26", "doubtful", False),
        ("06-09", "certain", True),
        ("06-24", "certain", True),
        ("11-18", "doubtful", False),
        ("12-04", "certain", True),
        ("12-18", "doubtful", True),
    ]
    june = found[11]  # day 175, 0h 14m 16s; 0Z 11°6′57″
    assert seconds(june["mean"]["clock"]) == pytest.approx(seconds("12:14:16"), abs=60)
    assert june["sun_from_node_deg"] * 3600 == pytest.approx(seconds("11:6:57"), abs=90)


def test_table_and_csv(command):
    assert "mean solar time" in " ".join(command(*BERLIN).out.split())
    assert len(list(csv.DictReader(io.StringIO(command(*BERLIN, "--format", "csv").out)))) == 24


@pytest.mark.parametrize("year", [-584, 1582, 1935, 2029])
def test_the_limits_hold_and_no_eclipse_is_lost(year):
    found = projector.syzygies(year)
    assert sum(each.eclipse is not None for each in found) == len(projector.find_eclipses(year))
    for each in found:
        happens = each.eclipse is not None and each.eclipse.kind != "penumbral"
        wrong = "impossible" if happens else "certain"
        assert wrong not in (each.verdict, each.latitude_verdict)


def test_a_month_is_refused(command):
    outcome = command("syzygies", "1797-06")
    assert outcome.code == 2 and "not a year" in outcome.err
