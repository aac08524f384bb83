"""`projector elements`: an eclipse as a table to edit."""

from projector.api.elements import write_elements
from projector.api.events import find_eclipse
from projector.cli import options


def run(
    event: options.Event,
    output: options.Output = None,
    at: options.At = None,
    calendar: options.Calendar = "auto",
    delta_t: options.DeltaT = None,
    ephemeris: options.Ephemeris = None,
    shadow: options.Shadow = "danjon",
) -> None:
    """Write an eclipse's elements in Rüdiger's form, as a TOML file to edit.

    The places given with --at become the file's own, and its clock keeps the first one's apparent
    time.

    Example: projector elements 2027-08-02 --at Luxor -o luxor.toml
    """
    eclipse = find_eclipse(
        event, calendar=calendar, delta_t_s=delta_t, ephemeris=ephemeris, shadow=shadow
    )
    print(write_elements(eclipse, output or f"elements-{eclipse.date.iso}.toml", at=at))
