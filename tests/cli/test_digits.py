"""Times are Rüdiger's (§22, 41, 43) recomputed without rounding, and else JPL DE440's."""

import csv
import io
import json

import pytest

from tests.printed import all_seconds, seconds


def phases(command, *arguments):
    return json.loads(command("digits", *arguments, "--format", "json").out)


def test_the_moon_in_1793(command):
    found = phases(command, "ruediger-1793")
    exact = "22:13:05 22:21:10 22:29:52 22:39:24 22:50:22 23:04:20 23:33:22"
    assert [seconds(each["clock"]) for each in found[:7]] == pytest.approx(
        all_seconds(exact), abs=2
    )
    digits = [0, 1, 2, 3, 4, 5, 5.88, 5, 4, 3, 2, 1, 0]
    assert [each["digits"] for each in found] == pytest.approx(digits, abs=0.02)


@pytest.mark.parametrize(
    ("arguments", "digits", "times"),
    [
        (["ruediger-1790"], 12, "00:00:37 01:38:51"),
        (["2024-04-08", "--at", "30.758,-98.228"], 12, "18:34:53 18:39:13"),
        (["ruediger-1797-solar"], 0, "17:32:11 19:02:46"),
    ],
)
def test_no_digits_and_twelve_are_the_contacts(command, arguments, digits, times):
    found = [seconds(e["clock"]) for e in phases(command, *arguments) if e["digits"] == digits]
    assert found == pytest.approx(all_seconds(times), abs=2)


def test_table_and_csv_mark_what_the_horizon_hides(command):
    spain = ("digits", "2026-08-12", "--at", "41.8695,-2.7066")
    assert "(19:22:00)" in command(*spain).out
    *_, last = csv.DictReader(io.StringIO(command(*spain, "--format", "csv").out))
    assert (last["clock"], last["visible"]) == ("19:22:00", "false")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["2027-08-02"], "Name one with --at"),
        (["2027-07-18"], "penumbral"),
        (["2024-04-08", "--at", "20,70"], "is not seen from"),
    ],
)
def test_refusals(command, arguments, message):
    outcome = command("digits", *arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err
