"""What there is to draw of one section, as shapes in metres. It knows nothing of pixels."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Literal

from ..engine.commands import Json
from ..words import FACINGS
from .study import lookup

Point = tuple[float, float]
Dash = Literal["solid", "dash", "dot"]

INK, WATER, NAIL, BEFORE, AFTER = "#222222", "#1f78c8", "#222222", "#d55e00", "#00795a"
SOIL_COLOURS = ("#f3e5c0", "#dfc48f", "#cfd5ac", "#e8c2a8", "#efd9a0", "#d9c3bb", "#c4b596")
ROCK, UNSEARCHED = "#b9b9b9", "#ece9e2"
HOLE_WIDTH, NEAR_ROAD, DEEP_MARGIN = 0.5, 8, 10  # m


@dataclass(frozen=True)
class Shape:
    points: list[Point]
    colour: str = INK
    width: float = 1.0  # pixels
    dash: Dash = "solid"
    fill: str = ""
    hatched: bool = False
    legend: str = ""
    label: str = ""  # written above the first point


@dataclass
class Scene:
    shapes: list[Shape] = field(default_factory=list)
    focus: list[Point] = field(default_factory=list)  # what must be in view
    axis: str = "m from the centreline"


def level(line: list[Point], x: float) -> float:
    for (x0, z0), (x1, z1) in zip(line, line[1:]):
        if x <= x1:
            return z0 if x <= x0 else z0 + (z1 - z0) * (x - x0) / (x1 - x0)
    return line[-1][1]


def between(line: list[Point], start: float, end: float) -> list[Point]:
    inside = [(x, z) for x, z in line if start < x < end]
    return [(start, level(line, start)), *inside, (end, level(line, end))]


def scene_of(view: Json) -> Scene:
    record = view["record"]
    profile, design = record["profile"], record.get("design") or {}
    section = design.get("section") or record.get("section") or {}
    ground = section.get("ground") or profile["ground"]
    scene = Scene(axis="m along the steepest line") if "skew" in profile["flags"] else Scene()
    if len(ground) < 2:
        return scene
    colours = _colours(section, record.get("ground") or {})
    face = section.get("face") or profile["face"]
    scene.focus += between(ground, *face) if face else ground
    scene.shapes += _strata(view.get("strata") or [], section, colours)
    scene.shapes += _water(section, ground)
    scene.shapes += _holes(record.get("ground") or {}, ground, colours)
    scene.shapes += [Shape(ground, width=1.5), *_road(profile, ground)]
    scene.shapes += _no_drill(section, ground)
    scene.focus += _near_road(profile, ground, face) if face else []
    if face and not design:
        scene.shapes.append(Shape(between(ground, *face), BEFORE, 3, legend="Face, toe to crest"))
    for shape in (*_works(design, ground, face), *_slips(design)):
        scene.shapes.append(shape)
        scene.focus += shape.points
    scene.shapes[:0] = _under_the_floor(section, ground, scene.focus)
    return scene


def _colours(section: Json, ground: Json) -> dict[str, str]:
    """A soil keeps its colour from one section to the next, unless two would then clash."""
    soils = section.get("soils", {})
    logged = (soil for hole in ground.get("holes", ()) for _, _, soil in hole["intervals"])
    colours: dict[str, str] = {}
    for name in sorted({*soils, *logged}):
        start = sum(name.encode()) % len(SOIL_COLOURS)
        choices = SOIL_COLOURS[start:] + SOIL_COLOURS[:start]
        free = (colour for colour in choices if colour not in colours.values())
        colours[name] = ROCK if lookup(soils, (name, "rock")) else next(free, choices[0])
    return colours


def _strata(strata: list[Json], section: Json, colours: dict[str, str]) -> list[Shape]:
    shapes = []
    for stratum in strata:
        name = stratum["soil"]
        soil = section["soils"][name]
        legend = f"{name} (assumed)" if soil["assumed"] else name
        legend += f": γ\u00a0{soil['unit_weight']:g}, c\u00a0{soil['cohesion']:g}"
        legend += f", φ\u00a0{soil['friction_angle']:g}°"
        legend += f", ru\u00a0{soil['ru']:g}" if soil["ru"] else ""
        fill, hatched = colours[name], soil["assumed"]
        shapes.append(Shape(stratum["outline"], "#9a8f7a", 0.6, "solid", fill, hatched, legend))
    return shapes


def _under_the_floor(section: Json, ground: list[Point], focus: list[Point]) -> list[Shape]:
    """The strata end at the floor, and a nail that goes deeper would seem to end in the air."""
    floor, deepest = section.get("floor"), min(z for _, z in focus)
    if floor is None or deepest >= floor:
        return []
    (left, _), (right, _), base = ground[0], ground[-1], deepest - DEEP_MARGIN
    corners = [(left, floor), (right, floor), (right, base), (left, base)]
    return [Shape(corners, "#9a8f7a", 0.6, fill=UNSEARCHED, legend="Below any slip tried")]


def _water(section: Json, ground: list[Point]) -> list[Shape]:
    tables = [(section.get("water_table"), "Water table")]
    tables += [(stratum["water_table"], "Perched water") for stratum in section.get("strata", ())]
    return [
        Shape(between(table, ground[0][0], ground[-1][0]), WATER, 1.4, "dash", legend=name)
        for table, name in tables
        if table
    ]


def _holes(record: Json, ground: list[Point], colours: dict[str, str]) -> list[Shape]:
    shapes = []
    if record.get("logged_base"):
        base = between(record["logged_base"], ground[0][0], ground[-1][0])
        shapes.append(Shape(base, "#666666", 1, "dot", legend="Base of the logs"))
    for hole in record.get("holes", ()):
        left, right = hole["x"] - HOLE_WIDTH / 2, hole["x"] + HOLE_WIDTH / 2
        for top, bottom, soil in hole["intervals"]:
            corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
            shapes.append(Shape(corners, "#444444", 0.8, fill=colours[soil]))
        if (water := hole["water_level"]) is not None:
            mark = [(hole["x"], water), (left - 0.2, water + 0.6), (right + 0.2, water + 0.6)]
            shapes.append(Shape(mark, WATER, fill=WATER))
        name = f"{hole['id']}, {hole['distance']:.0f} m off"
        shapes.append(Shape([(hole["x"], hole["level"])], label=name))
    return shapes


def _road(profile: Json, ground: list[Point]) -> list[Shape]:
    spans = ((max(a, ground[0][0]), min(b, ground[-1][0])) for a, b in profile["carriageways"])
    return [Shape(between(ground, a, b), "#555555", 5, legend="Road") for a, b in spans if a < b]


def _no_drill(section: Json, ground: list[Point]) -> list[Shape]:
    edges = (x for span in section.get("no_drill", ()) for x in span)
    lines = ([(x, level(ground, x) + 2), (x, section["floor"])] for x in edges)
    inside = (line for line in lines if ground[0][0] < line[0][0] < ground[-1][0])
    return [Shape(line, "#aa3377", 1.5, "dash", legend="Limit of drilling") for line in inside]


def _near_road(profile: Json, ground: list[Point], face: Point) -> list[Point]:
    """The road's edge, if showing it costs little: it tells the reader which way is which."""
    edges = (x for span in profile["carriageways"] for x in span)
    edge = min(edges, key=lambda x: min(abs(x - end) for end in face), default=None)
    near = edge is not None and face[0] - NEAR_ROAD < edge < face[1] + NEAR_ROAD
    return [(edge, level(ground, edge))] if edge is not None and near else []


def _works(design: Json, ground: list[Point], face: Point | None) -> list[Shape]:
    shapes = [Shape(line, WATER, 2, "dot", legend="Drain") for line in design.get("drains", ())]
    shapes += [
        Shape(line, "#882255", legend="Geotextile") for line in design.get("geotextiles", ())
    ]
    # A repair's layers are analysed as if they were nails.
    nails = () if design.get("geotextiles") else lookup(design, ("section", "nails")) or ()
    built = design.get("status") == "designed"
    if built and design["facing"] and face:
        name = FACINGS.get(design["facing"]["kind"], "Facing")
        spans = design["section"].get("grillage") or [face]
        shapes += [Shape(between(ground, *span), "#332288", 4, legend=name) for span in spans]
    lengths = sorted({nail["length"] for nail in nails})
    span = " to ".join(f"{length:g}" for length in sorted({*lengths[:1], *lengths[-1:]}))
    legend = f"{len(nails)} rows, {span} m" if built else "Nearest layout, not a design"
    for nail in nails:
        (x, z), dip = nail["head"], math.radians(nail["inclination"])
        tip = x + nail["length"] * math.cos(dip), z - nail["length"] * math.sin(dip)
        shapes.append(Shape([(x, z), tip], NAIL, 1.8, "solid" if built else "dash", legend=legend))
    return shapes


def _slips(design: Json) -> list[Shape]:
    slips: tuple[tuple[str, str, Dash], ...] = (
        ("existing", BEFORE, "dash"),
        ("nailed", AFTER, "solid"),
    )
    return [
        Shape(slip["points"], colour, 2, dash, legend=f"{name.title()}: F = {slip['fos']:.2f}")
        for name, colour, dash in slips
        if (slip := design.get(name))
    ]
