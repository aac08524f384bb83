"""The arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from projector.notation.calendars import CalendarChoice

EVENT_HELP = "A date, `next`, an elements file, or a built-in one such as ruediger-1797-solar."

Event = Annotated[str, Argument(help=EVENT_HELP, show_default=False)]
First = Annotated[str, Argument(metavar="FROM", help="A year, a month or a date.")]
Last = Annotated[str | None, Argument(metavar="TO", help="Likewise; included.")]
At = Annotated[
    list[str] | None,
    Option("--at", metavar="PLACE", help="A town, or LAT,LON[,HEIGHT_M]. May be repeated."),
]
Output = Annotated[Path | None, Option("--output", "-o", help="Where to write.")]
Format = Annotated[Literal["table", "json", "csv"], Option("--format", help="How to print.")]
Solar = Annotated[bool, Option("--solar", help="Eclipses of the Sun only.")]
Lunar = Annotated[bool, Option("--lunar", help="Eclipses of the Moon only.")]
Saros = Annotated[int | None, Option("--saros", metavar="N", help="One saros series only.")]

Clock = Annotated[
    str | None,
    Option("--clock", help="ut, apparent, mean, or a time zone such as Europe/Berlin."),
]
Calendar = Annotated[
    CalendarChoice, Option("--calendar", help="auto is Julian before 15 October 1582.")
]
DeltaT = Annotated[
    float | None, Option("--delta-t", metavar="SECONDS", help="TT − UT, in place of the built-in.")
]
Ephemeris = Annotated[
    Path | None, Option("--ephemeris", metavar="FILE.bsp", help="A JPL kernel to use.")
]
Shadow = Annotated[
    Literal["danjon", "chauvenet", "mayer", "geometric"],
    Option("--shadow", help="The rule for the size of the Earth's shadow."),
]

Style = Annotated[str, Option("--style", help="engraving, almanac, slide, or a TOML file.")]
Language = Annotated[str, Option("--language", help="en, de, or a TOML file of wording.")]
Title = Annotated[str | None, Option("--title", help="Replaces the title.")]
Size = Annotated[
    str | None,
    Option("--size", help="A4, A3, letter, 16:9, column, 180x120mm, 7x5in, ..."),
]
Dpi = Annotated[float | None, Option("--dpi", help="Pixels per inch, for pictures made of pixels.")]
Transparent = Annotated[bool, Option("--transparent", help="No paper behind the ink.")]
Bare = Annotated[bool, Option("--bare", help="The figure alone: no frame, title or key.")]
EditableText = Annotated[
    bool, Option("--editable-text", help="In SVG, keep the lettering as text, not outlines.")
]
Compare = Annotated[
    bool, Option("--compare", help="Overlay the modern ephemeris on a book's elements.")
]


def body_of(solar: bool, lunar: bool) -> Literal["solar", "lunar"] | None:
    """What --solar and --lunar choose; both or neither is None."""
    return None if solar == lunar else "solar" if solar else "lunar"
