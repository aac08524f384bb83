"""Measured chords are Skyfield's, with the Moon moved 4″ east and 7″ south."""

import csv
import io
import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import projector
from projector.notation.clocks import UT
from projector.projection.place import Place
from tests.benchmarks.methods import skyfield_chords

SYDNEY = ("cusps", "2028-07-22", "--at", "-33.87,151.21")
FIRST_JD_UT = 2461974.5 + 170 / 1440


@pytest.fixture(scope="module")
def measured():
    jd_ut = FIRST_JD_UT + np.arange(10) * 15 / 1440
    eclipse = projector.find_eclipse("2028-07-22")
    return skyfield_chords(eclipse, Place("", -33.87, 151.21), jd_ut, 4, -7)


def write(measured, header="time,length,position angle", row="{0},{1:.2f},{2:.4f}"):
    lines = (
        row.format(UT.time(each.jd_ut), each.length_arcsec, each.position_angle_deg)
        for each in measured
    )
    Path("chords.csv").write_text("\n".join([header, *lines]), encoding="utf-8")
    return *SYDNEY, "--chords", "chords.csv"


@pytest.mark.parametrize(
    "form",
    [
        {},
        {"header": "Time (UT),Chord", "row": "{0},{1:.2f}″"},
        {"header": "Zeit;Positionswinkel", "row": "{0};{2:.4f}"},
    ],
)
def test_a_file_gives_back_the_planted_error(command, measured, form):
    fit = json.loads(command(*write(measured, **form), "--format", "json").out)
    assert [fit["east"]["arcsec"], fit["north"]["arcsec"]] == pytest.approx([4, -7], abs=0.1)
    assert len(fit["residuals"]) == 10


def test_rough_lengths_on_the_central_line_leave_the_side_in_doubt(command, measured):
    rough = [replace(each, length_arcsec=round(each.length_arcsec)) for each in measured]
    outcome = command(*write(rough, "time,length", "{0},{1}"))
    assert outcome.code == 0 and "Position angles would settle it" in outcome.err


def test_the_fit_as_table_and_csv(command, measured):
    out = command(*write(measured)).out
    assert "Standard error" in out and "Residuals" in out
    (row,) = csv.DictReader(io.StringIO(command(*write(measured), "--format", "csv").out))
    assert float(row["north_arcsec"]) == pytest.approx(-7, abs=0.1)


def test_its_own_csv_is_a_file_of_chords(command):
    Path("own.csv").write_text(command(*SYDNEY, "--format", "csv").out)
    fit = json.loads(command(*SYDNEY, "--chords", "own.csv", "--format", "json").out)
    assert [fit["east"]["arcsec"], fit["north"]["arcsec"]] == pytest.approx([0, 0], abs=0.01)


def test_there_are_no_cusps_in_totality(command):
    texas = ("cusps", "2024-04-08", "--at", "30.758,-98.228", "--every", 1)
    out = command(*texas).out  # total from 18:34:53 to 18:39:13, by Skyfield's discs
    assert [f"18:{minute}" in out for minute in (34, 35, 39, 40)] == [True, False, False, True]


def test_a_slip_is_noted(command, measured):
    arguments = write(measured)
    with Path("chords.csv").open("a") as file:
        file.write("\n03:30:00,1200,")
    assert "fit poorly" in command(*arguments).err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,length\n3:00,1200\n3:10,1400", "three measures or more"),
        ("time,length\n3:00,1200\n3:00,1201\n3:00,1202", "one direction only"),
        ("time,length\n13:00,1200", "line 2: at 13:00:00 there is no eclipse"),
    ],
)
def test_chords_that_settle_nothing(command, text, message):
    Path("chords.csv").write_text(text)
    outcome = command(*SYDNEY, "--chords", "chords.csv")
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err
