import csv
import json

from pytest import approx


def listed(command, *arguments):
    return json.loads(command("list", *arguments, "--format", "json").out)


def test_both_years_are_included_and_the_bodies_can_be_chosen(command):
    solar = ["2026-02-17", "2026-08-12", "2027-02-06", "2027-08-02"]  # NASA
    assert [one["date"] for one in listed(command, 2026, 2027, "--solar")] == solar
    assert len(listed(command, 2026, 2027, "--lunar")) == 5
    assert len(listed(command, 2026, 2027, "--solar", "--lunar")) == 9


def test_one_saros(command):
    dates = [one["date"] for one in listed(command, 1990, 2030, "--solar", "--saros", 136)]
    assert dates == ["1991-07-11", "2009-07-22", "2027-08-02"]


def test_early_years_are_shown_both_ways(command):
    out = command("list", "-762", "--solar").out
    assert "-0762-06-15  763 BC  total solar" in out
    assert "The calendar is Julian." in out


def test_the_reform_of_the_calendar_is_told(command):
    assert "Julian, and Gregorian from 15 October 1582" in command("list", 1582).out


def test_a_penumbral_magnitude_is_marked(command):
    out = command("list", 2027, "--lunar").out
    assert "(0.927)" in out  # NASA, 20 February
    assert "A magnitude in brackets is that in the penumbra." in out


def test_what_is_seen_at_a_place_ends_at_sunset(command):
    # By DE440: total from 18:29:01 to 18:30:42 UT, and the Sun sets at 19:15.
    (eclipse,) = listed(command, 2026, "--solar", "--at", "41.8695,-2.7066")
    (seen,) = eclipse["seen"]
    assert (eclipse["date"], seen["kind"], seen["sets"]) == ("2026-08-12", "total", True)
    assert seen["duration_s"] == approx(101, abs=1.5)
    assert "18:29:01" < seen["deepest"]["clock"] < "18:30:42"
    assert "19:14" < seen["ends"]["clock"] < "19:16"


def test_each_place_has_its_row_and_its_name_as_typed(command):
    arguments = (
        "list",
        2026,
        "--solar",
        "--at",
        "=1+1=60,10",
        "--at",
        "[b]x=42,-3",
        "--at",
        "0,140",
    )
    rows = csv.DictReader(command(*arguments, "--format", "csv").out.splitlines())
    assert [row["seen_place"] for row in rows] == ["'=1+1", "[b]x"]
    assert "[b]x" in command(*arguments).out


def test_finding_nothing_is_said_in_each_format(command):
    arguments = ("list", 2026, "--saros", 1)
    assert command(*arguments).out == "No such eclipse.\n"
    assert listed(command, *arguments[1:]) == []
    assert command(*arguments, "--format", "csv").out == "body,kind,date,calendar\n"


def test_the_choice_of_greenwich_is_told_once(command):
    outcome = command("list", 2026, "--clock", "apparent")
    assert outcome.err.count("Greenwich") == 1
    assert "apparent solar time at Greenwich" in outcome.out
