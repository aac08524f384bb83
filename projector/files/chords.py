"""A table of chords measured between the cusps of the eclipsed Sun."""

import re
from dataclasses import dataclass
from pathlib import Path

from projector.errors import InputError
from projector.files.tables import Row, Table, read_table
from projector.notation.angles import parse_angle
from projector.notation.dates import parse_time

MOST_CHORDS = 100_000
_LONGEST_ARCSEC = 2100  # the Sun's diameter, and some to spare for errors
_COLUMNS = {
    "time": ("time", "clock", "Zeit", "Uhrzeit"),
    "length": ("length", "length_arcsec", "chord", "chord_arcsec", "Sehne", "Hörnerabstand"),
    "position angle": ("position angle", "position_angle", "PA", "angle", "Positionswinkel"),
}
_ARCSEC_PER_UNIT = {
    **dict.fromkeys(("", "arcsec", "″", '"', "''", "s", "sec", "seconds"), 1),
    **dict.fromkeys(("arcmin", "′", "'", "min", "minutes"), 60),
    **dict.fromkeys(("°", "deg", "degrees", "grad"), 3600),
}


@dataclass(frozen=True)
class ChordLine:
    """`hours` are the time of day, by a clock that the file does not name."""

    where: str
    hours: float
    length_arcsec: float | None
    position_angle_deg: float | None


def read_chords(path: str | Path) -> list[ChordLine]:
    """Rows with a time, and a length, a position angle or both."""
    table = read_table(path, _COLUMNS, required=("time",))
    if len(table.rows) > MOST_CHORDS:
        raise InputError(f"{path} has more than {MOST_CHORDS:,} chords. Take means of them.")
    if len(table.units) < 2:
        raise InputError(f"{path}: the header has neither length nor position angle. Add one.")
    for key, units in (("length", _ARCSEC_PER_UNIT), ("position angle", ("", "°", "deg", "grad"))):
        if table.units.get(key, "").removesuffix("rees").removesuffix("ree") not in units:
            raise InputError(
                f"{path}: the {key} cannot be read in {table.units[key]!r}. Give lengths in "
                "seconds of arc and angles in degrees."
            )
    return [_line(table, row) for row in table.rows]


def _line(table: Table, row: Row) -> ChordLine:
    def value(text: str, per_unit: int, per_degree: int) -> float:
        """A bare number is in the column's unit; an angle with marks says its own."""
        if re.fullmatch(r"[-+−]?[\d.,]+", text):
            return parse_angle(table.number(text)) * per_unit
        return parse_angle(text) * per_degree

    length = angle = None
    if not row.is_blank("length"):
        unit = _ARCSEC_PER_UNIT[table.units["length"]]
        length = row.parsed("length", lambda text: value(text, unit, 3600))
        if not 0 < length <= _LONGEST_ARCSEC:
            raise row.error(
                f"a chord of {length:g}″ does not fit in the Sun. Write it like 1234.5, in "
                "seconds of arc, or like 20′34.5″."
            )
    if not row.is_blank("position angle"):
        angle = row.parsed("position angle", lambda text: value(text, 1, 1))
        if abs(angle) > 360:
            raise row.error(f"a position angle cannot be {angle:g}°. Give one from 0° to 360°.")
    if length is None and angle is None:
        raise row.error("there is neither length nor position angle. Add one, or remove the row.")
    return ChordLine(row.where, row.parsed("time", parse_time), length, angle)
