"""A place's daily path as an ellipse, built point by point: Rüdiger §22, 1-17, on Fig. VI.

The frame is that of `disc.py`. On a flattened Earth the latitude is the geocentric one, and the
lengths are shortened with the place's distance from the centre.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Polygon

from projector.errors import InputError
from projector.notation.numerals import roman_hour
from projector.projection.drawing import Drawing, Label, Priority, Table
from projector.projection.elements import Values, geocentric
from projector.projection.figures import compass, graduation, results
from projector.projection.figures.compass import bearing_deg, toward, unit
from projector.projection.figures.disc import Disc
from projector.projection.figures.globe import Globe
from projector.projection.figures.scene import Scene
from projector.projection.figures.sketch import Sketch
from projector.projection.phrases import Number, Text, eclipse_for, say

_POLAR_DEG = 89.0  # beyond this the ellipse cannot be lettered on a sheet that shows the limb
_SMALL_ELLIPSE = 0.4  # for a half-axis under this, only the disc's near part is drawn


@dataclass(frozen=True)
class _Path:
    """`major` and `height` are the place's distances from the Earth's axis and equator."""

    globe: Globe
    north: complex
    lat_deg: float
    major: float
    height: float

    @property
    def east(self) -> complex:
        return self.north / 1j

    @property
    def tilt(self) -> float:
        return math.radians(self.globe.declination_deg)

    @property
    def minor(self) -> float:
        """Positive where noon lies south of the centre."""
        return self.major * math.sin(self.tilt)

    @property
    def centre(self) -> complex:
        return self.north * self.height * math.cos(self.tilt)

    @property
    def side(self) -> int:
        return 1 if self.lat_deg >= 0 else -1

    def at(self, hour: Values, across: float | None = None, along: float | None = None) -> Values:
        """The point for an hour of apparent time on the ellipse, or on one with other half-axes."""
        angle = np.radians(15 * (hour - 12))
        east = (self.major if across is None else across) * np.sin(angle)
        south = (self.minor if along is None else along) * np.cos(angle)
        return self.centre + self.east * east - self.north * south

    def on_circle(self, hour: Values, radius: float) -> Values:
        return self.at(hour, radius, math.copysign(radius, self.minor))

    def is_day(self, hour: Values) -> Values:
        return self.globe.project(self.lat_deg, self.globe.lon_deg + 15 * (hour - 12))[1] >= 0

    @property
    def is_cropped(self) -> bool:
        return self.major < _SMALL_ELLIPSE

    @property
    def is_whole(self) -> bool:
        """Whether the larger circle reaches across the ecliptic."""
        return abs(self.centre.imag) < self.major + 0.06

    @cached_property
    def window(self) -> Polygon:
        """The part of the plane that is drawn."""
        if self.is_cropped:
            reach = max(1.12 * self.major, 1.02 - abs(self.centre))
            x, y = self.centre.real, self.centre.imag
            return shapely.box(x - 1.5 * reach, y - reach, x + 1.5 * reach, y + reach)
        return shapely.box(
            -2, -2 if self.is_whole else 0, 2, 2 * self.side if not self.is_whole else 2
        )


def drawing(scene: Scene) -> Drawing:
    place, hours = scene.places[0], scene.seen[0].events["max"].hours
    if abs(place.lat_deg) > _POLAR_DEG:
        raise InputError(
            f"{place.name} is so near the pole that its ellipse is all but a point. Choose a "
            f"latitude under {_POLAR_DEG:.0f}°, or the figure earth or apparent."
        )
    disc = Disc(scene.solar)
    major, height = geocentric(place.lat_deg, place.height_m, scene.solar.flattening)
    path = _Path(disc.globe(hours), disc.north, place.lat_deg, float(major), float(height))
    sketch = Sketch("parallel", "Earth radius")
    for step in (_disc, _minor_axis, _major_axis, _circles, _points):
        step(sketch, path)
    _ellipse(sketch, path, place.name)
    _eclipse(sketch, scene, disc, path)
    return sketch.finish(
        subtitle=eclipse_for(scene.eclipse, place.name),
        number="VI",
        tables=[_table(sketch, path), results.places_table(scene)],
        footnote=(sketch.say("hours-note", place=place.name), *results.local_footnote(scene)),
    )


def _letter(sketch: Sketch, path: _Path, letter: str, at: complex, outward: complex) -> None:
    """A point outside the window can still be measured."""
    sketch.name(letter, at)
    if path.window.distance(compass.dot(at)) < 1e-9:
        sketch.point(letter, at, bearing_deg(outward))


def _disc(sketch: Sketch, path: _Path) -> None:
    sketch.step("disc")
    rim, up, window = path.globe.rim, path.north * path.side, path.window
    sketch.add(shapely.line_merge(path.globe.disc.exterior.intersection(window)), "limb")
    shown_deg = np.arange(0, 360.5, 0.5) - 90 * path.side
    shown = rim(shown_deg)
    shown_deg = shown_deg[shapely.intersects_xy(window.buffer(1e-9), shown.real, shown.imag)]
    zoom = min(1.0, (window.bounds[2] - window.bounds[0]) / 2)
    graduation.degree_rim(
        sketch,
        rim,
        bearing_deg(path.north),
        (shown_deg[0], shown_deg[-1]),
        0.016 * zoom,
        lambda polar_deg: abs(90 - abs(polar_deg)),
    )
    name = Label(say("common.ecliptic"), placement="along", fraction=0.12)
    sketch.add(compass.line([rim(180), rim(0)]).intersection(window), "ecliptic", name)
    top = rim(bearing_deg(up))
    sketch.add(
        compass.line([-top, top]).intersection(window), "axis", key=sketch.say("key.meridian")
    )
    for letter, at, outward in (
        ("C", 0j, -up + 0.8),
        ("D", rim(180), -1),
        ("E", rim(0), 1),
        ("M", top, up + 0.8),
        ("R", -top, -up),
    ):
        _letter(sketch, path, letter, at, outward)

    left, bottom, right, top_edge = window.intersection(
        path.globe.disc.union(compass.disc(path.centre, path.major)).envelope
    ).bounds
    parts = 100 if not path.is_cropped else 50 if zoom > 0.4 else 20 if zoom > 0.2 else 5
    division = parts / 1000
    corner = complex((left + right) / 2 - 5 * division, bottom - 2.3 * division)
    if not path.is_whole and not path.is_cropped and path.side < 0:
        corner = complex(corner.real, top_edge + 1.6 * division)
    numerals: list[Text] = [parts, *range(0, 10 * parts, parts)]
    title = sketch.say("scale")
    graduation.diagonal_scale(sketch, corner, division, 0.7 * division, numerals, title=title)
    sketch.point("P", corner + 0.35j * division, 180, "anchor")


def _minor_axis(sketch: Sketch, path: _Path) -> None:
    """Steps 1-4: the sines of the latitude less and plus the declination."""
    sketch.step("sines")
    radius, lat = math.hypot(path.major, path.height), math.atan2(path.height, path.major)
    for letter, hour, sign, word in (("XII", 12, -1, "φ − δ"), ("w", 0, 1, "φ + δ")):
        at = complex(path.at(hour))
        angle_deg = math.degrees(lat + sign * path.tilt)
        on_rim = radius * toward(angle_deg) * path.east
        on_rim = at - sign * (on_rim - at)
        sketch.add(
            compass.line([at, on_rim]).intersection(path.window),
            "chain-line",
            key=sketch.say("key.sines"),
        )
        if path.window.contains(compass.dot(on_rim)):
            name = Label(word, "name", direction_deg=bearing_deg(on_rim))
            sketch.add(compass.dot(on_rim), "small-point", name)
        sketch.name(letter, at)
    midnight = complex(path.at(0))
    sketch.point("w", midnight, bearing_deg(unit(midnight - path.centre) - 0.7 * path.east))
    noon = complex(path.at(12))
    outward = bearing_deg(unit(noon - path.centre, -1j) + 0.7 * path.east)
    sketch.add(
        compass.dot(noon), "point", Label("XII", "hour", "beside", Priority.ESSENTIAL, outward)
    )


def _major_axis(sketch: Sketch, path: _Path) -> None:
    """Steps 5-10."""
    sketch.step("chord")
    x, half = path.north * path.height, path.east * path.major
    sketch.add(compass.line([x - half, x + half]).intersection(path.window), "thin-line")
    up = path.north * path.side
    for letter, at, outward in (
        ("x", x, up + path.east),
        ("b", x - half, up - path.east),
        ("a", x + half, up + path.east),
    ):
        _letter(sketch, path, letter, at, outward)

    sketch.step("axis")
    ends = path.at(np.array([6, 18]))
    sketch.add(compass.line(ends), "axis")
    carried = compass.strokes(x + np.array([-half, half]), ends).intersection(path.window)
    sketch.add(carried, "construction-line")
    sketch.point("m", path.centre, bearing_deg(-up - path.east))
    sketch.name("VI", ends[1])


def _circles(sketch: Sketch, path: _Path) -> None:
    """Steps 11-13."""
    sketch.step("circles")
    for radius in (path.major, abs(path.minor)):
        sketch.add(compass.circle(path.centre, radius), "outline", key=sketch.say("key.circles"))
    up = path.north * path.side
    _letter(sketch, path, "y", path.centre + up * path.major, up - path.east)

    sketch.step("divide")
    hours = np.arange(24)
    outer, inner = (path.on_circle(hours, radius) for radius in (path.major, abs(path.minor)))
    spokes = hours % 6 > 0
    sketch.add(compass.strokes(inner[spokes], outer[spokes]), "graticule")
    for hour in hours[spokes].tolist():
        for at, sense in ((outer[hour], 1), (inner[hour], -1)):
            outward = sense * (outer[hour] - path.centre)
            role, priority = (
                ("numeral", Priority.NORMAL) if sense > 0 else ("minute", Priority.MINOR)
            )
            label = Label(hour % 12, role, "beside", priority, bearing_deg(outward), 45)
            roomy = sense > 0 or abs(path.minor) > 0.2 * max(
                path.major, 0.8 * (not path.is_cropped)
            )
            sketch.add(compass.dot(at), "small-point", label if roomy else None)


def _points(sketch: Sketch, path: _Path) -> None:
    """Steps 14-16."""
    hours = np.array([hour for hour in range(24) if hour % 6])
    sketch.step("ordinates")
    upper = hours[(hours > 6) & (hours < 18)]
    ordinates = compass.strokes(*(path.on_circle(h, path.major) for h in (upper, 12 - upper)))
    sketch.add(ordinates, "construction-line", key=say("common.construction"))

    sketch.step("points")
    points = path.at(hours)
    sketch.add(compass.strokes(path.on_circle(hours, abs(path.minor)), points), "thin-line")
    for hour in range(24):
        sketch.name(f"{hour}h", path.at(hour))
        if hour % 12:
            sketch.add(compass.dot(path.at(hour)), "point" if path.is_day(hour) else "small-point")


def _ellipse(sketch: Sketch, path: _Path, place_name: str) -> None:
    """Steps 16-17."""
    sketch.step("ellipse", place=place_name)
    hours = np.linspace(0, 24, 1441)
    points, day = path.at(hours), path.is_day(hours)
    sketch.add(compass.area(points), "ellipse-face")
    sketch.add(compass.runs(points, day), "parallel", key=sketch.say("key.day", place=place_name))
    sketch.add(compass.runs(points, ~day), "hidden", key=sketch.say("key.night"))
    quarters = np.arange(0, 24, 0.25)
    quarters = quarters[path.is_day(quarters)]
    outward = graduation.heading(path.at, quarters) * math.copysign(1, path.minor) / 1j
    feet = path.at(quarters)
    sketch.add(compass.strokes(feet, feet + 0.022 * path.major * outward), "tick")
    for hour, foot, step in zip(quarters.tolist(), feet, outward, strict=True):
        if hour % 1 == 0 and hour % 12:
            priority = Priority.ESSENTIAL if hour % 6 == 0 else Priority.MAJOR
            label = Label(roman_hour(int(hour)), "hour", "beside", priority, bearing_deg(step), 75)
            sketch.write(foot + 0.022 * path.major * step, label)
    for word, sense in (("morning", -1), ("evening", 1)):
        middle_deg = bearing_deg(path.north * path.side + 0.9 * sense * path.east)
        arc = compass.arc(path.centre, 1.13 * path.major, middle_deg - 35, middle_deg + 35)
        sketch.write(arc, Label(sketch.say(word), "quarter", "along"))


def _eclipse(sketch: Sketch, scene: Scene, disc: Disc, path: _Path) -> None:
    """The stretch that Rüdiger draws, taken from the elements and not from the construction."""
    place, events = scene.places[0], scene.seen[0].events
    first, last = events["C1"].hours, events["C4"].hours
    sketch.step("eclipse", place=place.name, first=scene.time(first), last=scene.time(last))
    stretch = compass.line(disc.observer(place, np.linspace(first, last, 61)))
    sketch.add(stretch, "eclipse-stretch", key=sketch.say("key.eclipse"))
    for name in ("C1", "max", "C4"):
        at = disc.observer(place, events[name].hours)
        sketch.name(name, at)
        sketch.add(compass.dot(at), "open-point", key=sketch.say("key.events"))


def _table(sketch: Sketch, path: _Path) -> Table:
    lengths = {
        "noon": abs(path.at(12)),
        "midnight": abs(path.at(0)),
        "chord": abs(path.height),
        "centre": abs(path.centre),
        "major": path.major,
        "minor": abs(path.minor),
    }
    return Table(
        (
            sketch.say(
                "table.head",
                latitude=results.latitude(path.lat_deg),
                declination=results.latitude(path.globe.declination_deg),
            ),
            sketch.say("table.parts"),
        ),
        tuple((sketch.say(f"table.{name}"), Number(1000 * size)) for name, size in lengths.items()),
    )
