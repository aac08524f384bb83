"""Lists of places, as spreadsheets save them."""

import re
import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from itertools import chain, islice
from pathlib import Path

from projector.errors import InputError, InputWarning
from projector.files.countries import regions_named
from projector.files.gazetteer import choose_town
from projector.files.grids import Grid, grids_of
from projector.files.tables import Row, Table, headed_table, location
from projector.notation.angles import (
    format_latitude,
    format_longitude,
    parse_latitude,
    parse_longitude,
)
from projector.notation.coordinates import (
    METRES_PER_UNIT,
    Position,
    is_position,
    parse_height_m,
    parse_position,
)
from projector.notation.typed import folded
from projector.projection.place import Place

MAX_NAMES_TO_LOOK_UP = 50_000
MAX_NOTES = 10

HEADINGS = {
    "name": (
        *("name", "place", "place name", "ort", "ortsname", "site", "site name", "town", "city"),
        *("city name", "stadt", "location", "station", "standort", "label", "bezeichnung"),
        *("names", "places", "towns", "cities", "sites", "locations", "orte", "städte"),
    ),
    "latitude": ("latitude", "lat", "breite", "breitengrad", "geographische breite", "geogr br"),
    "longitude": (
        *("longitude", "lon", "long", "lng", "länge", "laenge", "längengrad", "laengengrad"),
        *("geographische länge", "geogr l"),
    ),
    "height": (
        *("height", "elevation", "altitude", "elev", "alt", "ele", "höhe", "hoehe", "seehöhe"),
        *("höhe über nn", "höhe ü nn", "höhe ü m", "meereshöhe"),
    ),
    "position": ("coordinates", "coords", "koordinaten", "lat lon", "lat long", "lat lng", "gps"),
    "country": ("country", "country code", "land", "staat"),
    "state": ("state", "province"),
}
_UNITS_OF_HEIGHT = {"meter": "m", "meters": "m", "metres": "m", "foot": "ft", "fuß": "ft"}

Chooser = Callable[[str], tuple[Place, str | None]]


def place_at(position: Position, name: str = "") -> Place:
    """A place with no time zone; if it has no name, its coordinates serve."""
    lat_deg, lon_deg = position.lat_deg, position.lon_deg
    name = name or f"{format_latitude(lat_deg, False)}, {format_longitude(lon_deg, False)}"
    return Place(name, lat_deg, lon_deg, position.height_m)


def read_places(path: str | Path) -> list[Place]:
    """The places of a CSV, TSV or XLSX file. A name without coordinates is looked up."""
    table = headed_table(path, grids_of(path), HEADINGS) or _headless(path)
    _check_columns(table)
    unplaced = [row for row in table.rows if not _has_position(row)]
    if len({row.cells.get("name") for row in unplaced}) > MAX_NAMES_TO_LOOK_UP:
        raise InputError(
            f"{path}: more than the limit of {MAX_NAMES_TO_LOOK_UP:,} names to look up. "
            "Give their latitudes and longitudes."
        )
    places, notes, choose = [], [], cache(choose_town)
    for row in table.rows:
        place, note = (
            (_placed(row, table), None) if _has_position(row) else _named(row, table, choose)
        )
        if not row.is_blank("height"):
            place = replace(place, height_m=_height_m(row, table))
        places.append(place)
        notes += [f"{row.where}: {note}"] if note else []
    if len(notes) > MAX_NOTES:
        notes[MAX_NOTES:] = [f"{path}: {len(notes) - MAX_NOTES} more names needed a choice."]
    for note in notes:
        warnings.warn(note, InputWarning, stacklevel=2)
    return places


def _check_columns(table: Table) -> None:
    first, found = table.rows[0], table.units
    for one, other in (("latitude", "longitude"), ("longitude", "latitude")):
        if one in found and other not in found:
            raise first.error(f"the header above has a {one} but no {other}. Head it {other!r}.")
    if not {"name", "latitude", "position"} & set(found):
        raise first.error("the header above names no place. Head the columns name, lat, lon.")
    if "latitude" not in found and "position" not in found and table.has_other_numbers:
        warnings.warn(
            f"{first.where}: no columns are headed lat and lon, so the names are looked up and "
            "the numbers beside them are not used.",
            InputWarning,
            stacklevel=3,
        )


def _has_position(row: Row) -> bool:
    return not all(map(row.is_blank, ("latitude", "longitude", "position")))


def _placed(row: Row, table: Table) -> Place:
    if row.is_blank("latitude") and row.is_blank("longitude"):
        position = row.parsed("position", parse_position)
    else:
        position = Position(
            row.parsed("latitude", _as_headed(parse_latitude, table.units["latitude"])),
            row.parsed("longitude", _as_headed(parse_longitude, table.units["longitude"])),
        )
    return place_at(position, row.cells.get("name", ""))


@cache
def _as_headed(parse: Callable[[str], float], unit: str) -> Callable[[str], float]:
    """The parser for a column whose heading says how it counts: `(°W)`, `(Ferro)`."""
    words = re.findall(r"[a-zäöü]+", unit)
    if {"rad", "radians", "gon", "h", "hours", "km"} & set(words):
        raise InputError(f"coordinates in {unit!r} cannot be read. Give them in degrees.")
    meridian = "".join(f" {word}" for word in words if word in ("ferro", "paris"))
    sides = {word[0] for word in words if word in ("w", "west", "s", "south", "süd")}
    is_backward = sides and not {"e", "east", "o", "ost", "n", "north", "nord"} & set(words)
    is_backward = is_backward and not re.search(r"neg|-|−", unit) and "m" not in words

    def parse_cell(text: str) -> float:
        if is_backward and not re.search(r"(?i)[nsew]\W*$|^[nsew]", text):
            if text.startswith(("-", "−")):
                raise InputError(
                    f"{text!r} is negative under a heading that says {unit!r}. "
                    "Write the hemisphere's letter in each cell, or drop it from the heading."
                )
            text = f"{text} {min(sides)}"
        return parse(text + meridian)

    return parse_cell if meridian or is_backward else parse


def _named(row: Row, table: Table, choose: Chooser) -> tuple[Place, str | None]:
    name = row.cells.get("name")
    if name is None:
        raise row.error("there is neither a name nor a position. Fill one in, or remove the row.")
    if row.parsed("name", is_position):
        return place_at(row.parsed("name", parse_position)), None
    state, country = row.cells.get("state", ""), row.cells.get("country", "")
    regions = [state] * bool(regions_named(state)) + [country] * bool(country)
    place, note = row.parsed("name", lambda text: choose(", ".join([text, *regions])))
    if "latitude" in table.units and note is None:
        note = f"{name!r} has no coordinates, and is looked up by its name."
    return place, note


def _height_m(row: Row, table: Table) -> float:
    words = [_UNITS_OF_HEIGHT.get(word, word) for word in table.units["height"].split()]
    unit = next((word for word in words if word in METRES_PER_UNIT), "")

    def parse(text: str) -> float:
        number = table.number(text)
        return parse_height_m(number if number[-1:].isalpha() else f"{number} {unit}")

    return row.parsed("height", parse)


def _headless(path: str | Path) -> Table:
    """A file with no header: names alone, or the columns [name,] latitude, longitude[, height]."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", InputWarning)  # the first reading has told of the encoding
        grids = grids_of(path)
    tables = [table for grid in reversed(grids) if (table := _by_position(path, grid))]
    if not tables:
        raise InputError(f"{path}: there are no places in it. Give one on each line.")
    return next((table for table in tables if "latitude" in table.units), tables[0])


def _by_position(path: str | Path, grid: Grid) -> Table | None:
    lines = (line for line in grid.lines if not line.cells[0].startswith("#"))
    start = list(islice(lines, 2))
    if not start:
        return None
    is_number = [len(cell) < 50 and is_position(cell) for cell in start[0].cells if cell]
    keys = ["name"] * (not is_number[0]) + ["latitude", "longitude", "height"]
    has_coordinates = sum(is_number) > 1
    if not has_coordinates and len(start) > 1 and sum(map(_is_figure, start[1].cells)) > 1:
        raise InputError(
            f"{location(path, grid, start[0])}: no heading that is known among "
            f"{', '.join(map(repr, start[0].cells[:6]))}. Head the columns name, lat, lon."
        )
    rows = []
    for line in chain(start, lines):
        row, cells = Row(location(path, grid, line), {}), list(filter(None, line.cells))
        if not has_coordinates:
            row.cells["name"] = ", ".join(cells)
        elif any(line.cells[len(keys) :]):
            raise row.error("with no header, these columns are unclear. Head them name, lat, lon.")
        else:
            row.cells.update(zip(keys, line.cells, strict=False))
        rows.append(row)
    if has_coordinates:
        note = f"{path} has no header, and is read as: {', '.join(keys[: len(is_number)])}."
        warnings.warn(note, InputWarning, stacklevel=4)
    return Table(dict.fromkeys(keys if has_coordinates else ["name"], ""), rows)


def _is_figure(cell: str) -> bool:
    return folded(cell).isdigit()
