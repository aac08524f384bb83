"""The eclipse of the Earth: Rüdiger §16-22, Fig. VI; Nuremberg ch. 3.

The frame is that of `disc.py`. The letters are Rüdiger's. He draws only the half of the disc on
the Moon's side of the ecliptic; the whole is drawn where the other half has something to show.
"""

from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from projector.projection.drawing import Drawing, Label, Priority, Table
from projector.projection.figures import compass, earth_places, graduation, results
from projector.projection.figures.compass import bearing_deg, unit
from projector.projection.figures.disc import Disc
from projector.projection.figures.globe import Globe, draw_land
from projector.projection.figures.scene import Scene
from projector.projection.figures.sketch import Sketch
from projector.projection.phrases import Text, eclipse_for, say

_CONTACTS = {"r": "P1", "e": "central_begin", "h": "central_end", "t": "P4"}
_BAND = 0.013  # the width of the hour scale


@dataclass(frozen=True)
class _Frame:
    """`side` is 1j if the Moon passes north of the ecliptic, else −1j."""

    disc: Disc
    globe: Globe
    side: complex
    whole: bool

    @property
    def span_deg(self) -> tuple[float, float]:
        return (0, 360) if self.whole else (0, 180) if self.side == 1j else (180, 360)

    @property
    def face(self) -> Polygon:
        return compass.area(
            self.globe.rim(np.linspace(*self.span_deg, 720, endpoint=not self.whole))
        )


def drawing(scene: Scene) -> Drawing:
    sketch = Sketch("earth", "Earth radius")
    frame = _frame(scene)
    _disc(sketch, frame)
    _orbit(sketch, scene, frame)
    _first_and_last(sketch, scene, frame)
    _middle(sketch, scene, frame)
    _meridian(sketch, scene, frame)
    tables = [_table(sketch, scene)]
    if scene.places:
        earth_places.draw(sketch, scene, frame.disc, frame.face)
        tables.append(results.places_table(scene))
    notes = list(results.local_footnote(scene))
    if scene.land is not None:
        notes.append(sketch.say("land-note", time=scene.time(scene.eclipse.greatest_hours)))
    return sketch.finish(
        subtitle=eclipse_for(scene.eclipse, *(place.name for place in scene.places)),
        number="VI",
        tables=tables,
        footnote=notes,
    )


def _frame(scene: Scene) -> _Frame:
    disc, middle_hours = Disc(scene.solar), scene.eclipse.greatest_hours
    middle = complex(disc.moon(middle_hours))
    side = 1j if middle.imag >= 0 else -1j
    globe = disc.globe(middle_hours)
    heights = [abs(middle.imag) - scene.solar.l1(middle_hours)]
    for place, seen in zip(scene.places, scene.seen, strict=True):
        points, facing = globe.project(place.lat_deg, np.arange(360.0))
        heights += list((points[facing > 0] / side).real)
        sun = disc.observer(place, seen.deepest_hours)
        heights.append((sun / side).real - disc.radii(place, seen.deepest_hours)[0])
    return _Frame(disc, globe, side, whole=min(heights) < 0.04)


def _disc(sketch: Sketch, frame: _Frame) -> None:
    sketch.step("disc")
    rim = frame.globe.rim
    west, east, pole = rim(180), rim(0), rim(bearing_deg(frame.side))
    sketch.add(compass.line(rim(np.linspace(*frame.span_deg, 721))), "limb")
    sketch.add(
        compass.line([west, east]),
        "ecliptic",
        Label(say("common.ecliptic"), placement="along", priority=Priority.MAJOR, fraction=0.25),
    )
    sketch.add(compass.line([-pole if frame.whole else 0, pole]), "thin-line")
    away_deg = bearing_deg(-frame.side)
    sketch.point("C", 0j, away_deg)
    sketch.point("L", pole, bearing_deg(frame.side + 0.6))
    for letter, at, quarter in (("D", west, "west"), ("E", east, "east")):
        sketch.point(letter, at, bearing_deg(at - 0.6 * frame.side))
        # In a whole disc the ends of the orbit stand where the words would be.
        spot = at * 1.0 if not frame.whole else rim(bearing_deg(at - 0.95 * frame.side))
        direction_deg = bearing_deg(spot) if frame.whole else bearing_deg(-0.5 * at - frame.side)
        label = Label(say(f"common.{quarter}"), "quarter", direction_deg=direction_deg)
        sketch.write(spot * (1.02 if frame.whole else 0.93), label)


def _orbit(sketch: Sketch, scene: Scene, frame: _Frame) -> None:
    disc, eclipse = frame.disc, scene.eclipse
    conjunction_hours = disc.crossing_hours(1j, eclipse.greatest_hours)
    o, p = disc.moon(conjunction_hours), disc.moon(conjunction_hours + 1)
    n = 1j * p.imag
    sketch.step("conjunction", time=scene.time(conjunction_hours))
    sketch.add(compass.line([0, o]), "thin-line")
    sketch.point("o", o, -45)

    sketch.step("orbit")
    sketch.add(compass.line([o, n, p]), "construction-line", key=say("common.construction"))
    sketch.point("n", n, 135 if n.imag > o.imag else -135, "small-point", Priority.NORMAL)
    sketch.point("p", p, bearing_deg(-frame.side), "small-point", Priority.MAJOR)
    first, last = (eclipse.contacts[name].hours for name in ("P1", "P4"))
    span_hours = (min(first, conjunction_hours) - 0.4, max(last, conjunction_hours + 1) + 0.4)
    name = Label(sketch.say("orbit"), placement="along", fraction=0.25)
    track = compass.line(disc.moon(np.linspace(*span_hours, 61)))
    sketch.add(track, "orbit", name, key=sketch.say("key.orbit"))

    sketch.step("hours")
    graduation.hour_scale(sketch, scene, disc.moon, span_hours, _BAND * frame.side.imag)


def _first_and_last(sketch: Sketch, scene: Scene, frame: _Frame) -> None:
    contacts = scene.eclipse.contacts
    sketch.step(
        "contacts", first=scene.time(contacts["P1"].hours), last=scene.time(contacts["P4"].hours)
    )
    for centre_letter, letter, word in (("A", "r", "begins"), ("B", "t", "ends")):
        contact = contacts[_CONTACTS[letter]]
        centre, radius = frame.disc.moon(contact.hours), scene.solar.l1(contact.hours)
        touch = _on_disc(scene, frame, letter)
        sketch.add(compass.disc(centre, radius), "penumbra", key=sketch.say("key.penumbra"))
        round_deg = bearing_deg(frame.side + 0.5 * np.sign(centre.real))
        name = Label(sketch.say(word), placement="along", priority=Priority.MAJOR)
        sketch.write(compass.arc(centre, radius, round_deg - 60, round_deg + 60), name)
        sketch.add(compass.line([0, centre]), "construction-line")
        sketch.point(centre_letter, centre, bearing_deg(-frame.side))
        sketch.point(
            letter, touch, bearing_deg(touch * (1 - 1j * np.sign(touch.real) * frame.side.imag))
        )


def _on_disc(scene: Scene, frame: _Frame, letter: str) -> complex:
    contact = scene.eclipse.contacts[_CONTACTS[letter]]
    globe = frame.disc.globe(contact.hours)
    return complex(globe.project(contact.lat_deg, contact.lon_deg)[0])


def _middle(sketch: Sketch, scene: Scene, frame: _Frame) -> None:
    eclipse = scene.eclipse
    central = "central_begin" in eclipse.contacts
    hours = eclipse.greatest_hours
    sketch.step("middle" if central else "middle-partial", time=scene.time(hours))
    d, radius = complex(frame.disc.moon(hours)), scene.solar.l1(hours)
    sketch.add(compass.line([0, d]), "construction-line")
    sketch.point("d", d, bearing_deg(-frame.side))
    for letter in "eh" if central else "":
        at = frame.disc.moon(eclipse.contacts[_CONTACTS[letter]].hours)
        sketch.point(letter, at, bearing_deg(-frame.side))

    sketch.step("penumbra")
    shadow, face = compass.disc(d, radius), frame.globe.disc
    sketch.add(shadow.intersection(face), "tone-1")
    edge = shapely.line_merge(shadow.boundary.intersection(face))
    sketch.add(edge, "outline")
    inward = -unit(d, frame.side)
    sketch.point("R", d + radius * inward, bearing_deg(inward + 1), "anchor", Priority.MAJOR)
    ends = sorted(
        (complex(*end.coords[0]) for end in shapely.get_parts(edge.boundary)), key=np.real
    )
    for letter, end in zip("QS", ends, strict=False):
        sketch.point(letter, end, bearing_deg(end), "small-point", Priority.MAJOR)


def _meridian(sketch: Sketch, scene: Scene, frame: _Frame) -> None:
    globe, face = frame.globe, frame.face
    up = frame.disc.north * frame.side.imag
    sketch.step("meridian")
    end = globe.rim(bearing_deg(up))
    name = Label(sketch.say("meridian"), placement="along", fraction=0.15)
    sketch.add(compass.line([-end if frame.whole else 0, end]), "axis", name)
    sketch.point("M", end, bearing_deg(up * (1 + 0.5j * np.sign(-up.real * frame.side.imag))))
    pole, facing = globe.project(90 * frame.side.imag, 0.0)
    sketch.point("Y", pole, bearing_deg(-up + 1), "point" if facing >= 0 else "open-point")
    z = frame.disc.moon(frame.disc.crossing_hours(up, scene.eclipse.greatest_hours))
    sketch.add(compass.line([0, z]), "axis")
    sketch.point("z", z, bearing_deg(up), "anchor", Priority.MINOR)
    graduation.degree_rim(sketch, globe.rim, bearing_deg(up), frame.span_deg, 0.014)
    _scale(sketch, scene, frame)

    sketch.step("graticule")
    inner = face.intersection(globe.disc.buffer(-0.014))
    first_lon_deg = globe.lon_deg if scene.land is None else 0.0
    lines = globe.graticule(15, first_lon_deg).intersection(inner)
    sketch.add(lines, "graticule", key=sketch.say("key.graticule"))
    name = Label(say("common.equator"), "small-name", "along", Priority.MINOR, fraction=0.2)
    sketch.add(globe.parallel(0).intersection(inner), "great-circle", name)
    if scene.land is not None:
        draw_land(sketch, globe, scene.land, inner)


def _scale(sketch: Sketch, scene: Scene, frame: _Frame) -> None:
    """The scale P, as long as the radius, in a corner that the figure leaves empty."""
    height = 0.085
    if frame.whole:
        ends = [frame.disc.moon(scene.eclipse.contacts[name].hours) for name in ("P1", "P4")]
        room = max(ends, key=lambda end: end.imag)
        floor = min(-1.0, room.imag - scene.solar.l1(0.0) - 0.3)
        corner = complex(0.95 if room.real > 0 else -1.95, floor + 0.04)
    else:
        corner = complex(-0.5, -0.27 if frame.side == 1j else 0.27 - height)
    numerals: list[Text] = [100, *range(0, 1000, 100)]
    graduation.diagonal_scale(sketch, corner, 0.1, height, numerals, title=sketch.say("scale"))
    sketch.point("P", corner + 0.5j * height, 180, "anchor")


def _table(sketch: Sketch, scene: Scene) -> Table:
    eclipse = scene.eclipse
    rows = {"d": (eclipse.greatest_hours, eclipse.lat_deg, eclipse.lon_deg)}
    for letter, name in _CONTACTS.items():
        if contact := eclipse.contacts.get(name):
            rows[letter] = (contact.hours, contact.lat_deg, contact.lon_deg)
    return Table(
        (
            sketch.say("table.head"),
            *(say(f"common.{n}") for n in ("time", "latitude", "longitude")),
        ),
        tuple(
            (
                sketch.say(f"table.{letter}"),
                scene.time(hours),
                results.latitude(lat),
                results.longitude(lon),
            )
            for letter, (hours, lat, lon) in sorted(rows.items(), key=lambda row: row[1])
        ),
    )
