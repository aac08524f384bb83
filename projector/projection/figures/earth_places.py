"""The places on the figure `earth`: their parallels, contacts and greatest phases (Rüdiger §22)."""

import numpy as np
from shapely import Polygon

from projector.notation.clocks import Clock
from projector.notation.numerals import roman_hour
from projector.projection.drawing import Label, Priority
from projector.projection.elements import Values
from projector.projection.figures import bodies, compass, graduation
from projector.projection.figures.compass import bearing_deg, unit
from projector.projection.figures.disc import Disc
from projector.projection.figures.scene import Scene
from projector.projection.figures.sketch import Sketch
from projector.projection.local import LocalCircumstances
from projector.projection.phrases import Number
from projector.projection.place import Place

_TICK = 0.011


def draw(sketch: Sketch, scene: Scene, disc: Disc, face: Polygon) -> None:
    """Every place has its parallel; the first also has its contacts, and the Sun and the Moon."""
    sketch.step("parallel", places=tuple(place.name for place in scene.places))
    for place, clock, seen in zip(scene.places, scene.clocks, scene.seen, strict=True):
        _parallel(
            sketch, disc, place, clock, seen.events["max"].hours, face, len(scene.places) == 1
        )
    _contacts(sketch, scene, disc)
    place, seen = scene.places[0], scene.seen[0]
    hours = seen.deepest_hours
    sketch.step("phase", place=place.name, time=scene.time(hours), digits=Number(seen.digits, 2))
    sun, moon = disc.observer(place, hours), disc.moon(hours)
    sun_radius, moon_radius = disc.radii(place, hours)
    bodies.sun(sketch, sun, sun_radius, key=sketch.say("key.sun", place=place.name))
    covered = compass.disc(moon, moon_radius)
    sketch.add(covered, "light-moon", key=sketch.say("key.moon"), clears=True)
    sketch.name("Sun", sun)
    sketch.name("Moon", moon)
    for other, other_seen in zip(scene.places, scene.seen, strict=True):
        _greatest(sketch, disc, other, other_seen)


def _parallel(
    sketch: Sketch, disc: Disc, place: Place, clock: Clock, hours: float, face: Polygon, alone: bool
) -> None:
    """The ellipse for the Sun's declination at `hours`, with the clock's hours by day."""
    elements, globe = disc.elements, disc.globe(hours)
    turning_deg_per_hour = elements.mu_deg.rate(hours)

    def at_hour_angle(angle_deg: Values) -> tuple[Values, Values]:
        return globe.project(place.lat_deg, globe.lon_deg + angle_deg)

    points, facing = at_hour_angle(np.linspace(-180, 180, 1441))
    name = Label(
        sketch.say("parallel", place=place.name) if alone else place.name,
        "place",
        "along",
        Priority.MAJOR,
        # On the side of noon that the eclipse leaves free.
        fraction=0.27 if disc.observer(place, hours).real > 0 else 0.73,
    )
    sketch.add(compass.runs(points, facing >= 0), "parallel", name, key=sketch.say("key.day"))
    night = compass.runs(points, facing <= 0).intersection(face)
    sketch.add(night, "hidden", key=sketch.say("key.night"))
    noon, midnight, evening = (complex(at_hour_angle(angle)[0]) for angle in (0, 180, 90))
    centre = (noon + midnight) / 2
    for letter, at in (("m", centre), ("XII", noon), ("w", midnight), ("VI", evening)):
        sketch.name(f"{place.name} {letter}", at)
        if alone:
            sketch.name(letter, at)
    if alone:
        sketch.add(compass.line([2 * centre - evening, evening]), "construction-line")
        sketch.point("m", centre, -45, "small-point", Priority.NORMAL)

    def track(at_hours: Values) -> Values:
        return at_hour_angle(now_deg + turning_deg_per_hour * (at_hours - hours))[0]

    now_deg = place.lon_deg - globe.lon_deg
    ticks = clock.ticks(
        elements.jd_ut(hours - 12), elements.jd_ut(hours + 11.9), 15 if alone else 60
    )
    for jd_ut, minute in ticks:
        tick_hours = elements.hours(jd_ut)
        at, sunward = at_hour_angle(now_deg + turning_deg_per_hour * (tick_hours - hours))
        if sunward < 0:
            continue
        across = 1j * graduation.heading(track, tick_hours)
        across *= np.sign((across / unit(at - centre)).real) or 1
        reach = _TICK * (1 if minute % 60 else 1.9)
        sketch.add(compass.line([at, at + reach * across]), "fine-tick" if minute % 60 else "tick")
        if minute % 60 == 0:
            sketch.name(f"{place.name} {minute // 60}h", at)
            priority = Priority.NORMAL if abs(tick_hours - hours) < 2.5 else Priority.MINOR
            hour = graduation.numeral(roman_hour(minute // 60), across, "small-hour", priority)
            sketch.write(at + reach * across, hour)


def _contacts(sketch: Sketch, scene: Scene, disc: Disc) -> None:
    """Equal times on orbit and ellipse, as far apart as the penumbra's radius."""
    first, last = (scene.seen[0].events[name].hours for name in ("C1", "C4"))
    sketch.step("local", place=scene.places[0].name, first=scene.time(first), last=scene.time(last))
    for place, seen in zip(scene.places, scene.seen, strict=True):
        for name, word in (("C1", "begins"), ("C4", "ends")):
            hours = seen.events[name].hours
            ends = [disc.observer(place, hours), disc.moon(hours)]
            sketch.name(f"{place.name} {name}", ends[0])
            sketch.name(f"{place.name} {name} Moon", ends[1])
            sketch.add(compass.dot(ends[0]), "open-point", key=sketch.say("key.contact"))
            if place is scene.places[0]:
                label = Label(sketch.say(f"local-{word}"), "small-name", "along", Priority.MINOR)
                sketch.add(compass.line(ends), "chain-line", label, key=sketch.say("key.radius"))


def _greatest(sketch: Sketch, disc: Disc, place: Place, seen: LocalCircumstances) -> None:
    at, moon = disc.observer(place, seen.deepest_hours), disc.moon(seen.deepest_hours)
    sketch.name(place.name, at)
    sketch.add(compass.line([at, moon]), "thin-line")
    sign = Label(
        "☉", "name", direction_deg=bearing_deg(unit(at - moon, -1j)), priority=Priority.MINOR
    )
    sketch.add(compass.dot(at), "point", sign)
