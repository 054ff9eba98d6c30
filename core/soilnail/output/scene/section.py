"""The scene of a section alone: strata, water, loads, works and slips."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from soilnail.model.face import face_of, ground_between
from soilnail.model.nail import Point
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.output.scene.shapes import Scene, Shape, shape
from soilnail.output.wording import fos_text, soil_text
from soilnail.result.section_view import strata_outlines
from soilnail.stability.solve.ground import Ground, level

SOIL_COLOURS = ("#f3e5c0", "#dfc48f", "#cfd5ac", "#e8c2a8", "#efd9a0", "#d9c3bb", "#c4b596")
ROCK, UNSEARCHED = "#b9b9b9", "#ece9e2"
MOST_NUMBERED = 12  # rows; beyond that, every other one


def of_section(
    section: Section,
    slips: Mapping[str, Analysis],
    target: float | None = None,
    extras: Sequence[Shape] = (),
    in_view: Sequence[Point] = (),
    logged: Iterable[str] = (),
    numbers: Sequence[int] = (),
) -> Scene:
    """The first slip is that before any works. `extras` go over the ground, under the nails."""
    ground = Ground(section)
    window = _window(ground, [*in_view, *(at for slip in slips.values() for at in slip.points)])
    shapes = (
        *_strata(ground, soil_colours(section, logged), window[2]),
        *_water(ground),
        *extras,
        *(
            shape("old_ground", line, legend="Ground before the cut")
            for line in filter(None, [section.original_ground])
        ),
        shape("ground", section.ground),
        *_loads(ground),
        *_limits(ground, window),
        *_ties(section, numbers),
        *(
            shape(role, slip.points, legend=f"{name}: F = {fos_text(slip.fos, target)}")
            for role, (name, slip) in zip(
                ("slip_before", "slip_after"), slips.items(), strict=False
            )
        ),
    )
    return Scene(shapes, window)


def soil_colours(section: Section, logged: Iterable[str] = ()) -> dict[str, str]:
    """A soil keeps its colour from one section to the next, unless two would then clash."""
    colours: dict[str, str] = {}
    for name in sorted({*section.soils, *logged}):
        start = sum(name.encode()) % len(SOIL_COLOURS)
        choices = SOIL_COLOURS[start:] + SOIL_COLOURS[:start]
        free = (colour for colour in choices if colour not in colours.values())
        is_rock = name in section.soils and section.soils[name].rock
        colours[name] = ROCK if is_rock else next(free, choices[0])
    return colours


def _strata(ground: Ground, colours: dict[str, str], bottom: float) -> Iterator[Shape]:
    section = ground.section
    if bottom < section.floor:  # a nail that goes deeper would seem to end in the air
        xs, zs = (ground.start, ground.end), (section.floor, bottom)
        corners = (xs[0], zs[0]), (xs[1], zs[0]), (xs[1], zs[1]), (xs[0], zs[1])
        yield shape("stratum", corners, fill=UNSEARCHED, legend="Below any slip tried")
    for stratum in strata_outlines(section):
        name, soil = stratum["soil"], section.soils[stratum["soil"]]
        legend = f"{name}: {soil_text(soil)}"
        yield shape(
            "stratum", stratum["outline"], fill=colours[name], hatched=soil.assumed, legend=legend
        )


def _water(ground: Ground) -> Iterator[Shape]:
    perched = (("Perched water", table) for table in ground.perched.values())
    for name, table in (("Water table", ground.water_table), *perched):
        if table is not None:
            x = np.unique(np.clip(np.r_[-np.inf, table[0], np.inf], ground.start, ground.end))
            yield shape("water", np.c_[x, level(table, x)], legend=name)


def _loads(ground: Ground) -> Iterator[Shape]:
    section, rise = ground.section, 0.04 * (float(np.ptp(ground.surface[1])) or 1.0)
    for load in section.surcharges:
        start, end = max(load.start, ground.start), min(load.end, ground.end)
        if start < end:
            under = np.array(ground_between(section.ground, start, end))
            over, middle = under[::-1] + np.array([0, rise]), (start + end) / 2
            yield shape("load", np.r_[under, over], fill="#ffffff", hatched=True)
            at = middle, float(ground.level(np.array(middle))) + rise
            yield shape("load", (at,), label=f"{load.pressure:g} kPa")
    for span in section.grillage:
        yield shape("facing", ground_between(section.ground, *span), legend="Grillage")


def _limits(ground: Ground, window: tuple[float, float, float, float]) -> Iterator[Shape]:
    for x in (edge for span in ground.section.no_drill for edge in span):
        if window[0] < x < window[1]:
            top = min(float(ground.level(np.array(x))) + 2, window[3])
            yield shape("no_drill", ((x, top), (x, window[2])), legend="Limit of drilling")


def _ties(section: Section, numbers: Sequence[int]) -> Iterator[Shape]:
    lengths = [nail.length for nail in section.nails]
    for row, nail in zip(numbers or range(1, len(lengths) + 1), section.nails, strict=False):
        span = " to ".join(f"{length:g}" for length in sorted({min(lengths), max(lengths)}))
        label = str(row) if len(lengths) <= MOST_NUMBERED or row % 2 else ""
        legend = f"Nails: {len(lengths)} rows, {span} m"
        yield shape("nail", (nail.head, nail.tip), legend=legend, label=label, beside=True)
    for sheet in section.geotextiles:
        yield shape("geotextile", (sheet.head, sheet.tip), legend="Geotextile")


def _window(ground: Ground, points: list[Point]) -> tuple[float, float, float, float]:
    """A long section is cropped to its face, its works and its slips."""
    section, tips = ground.section, [tie.tip for tie in ground.section.ties]
    left, right, bottom = ground.start, ground.end, section.floor
    if section.face:
        face = face_of(section)
        x, z = np.transpose([face.toe, face.crest, *points, *tips])
        margin = max(0.6 * face.height, 5)
        left, right = max(left, x.min() - margin), min(right, x.max() + margin)
        bottom = max(bottom, z.min() - margin / 2)
    bottom = min([bottom, *(z - 0.5 for _, z in tips)])
    top = float(ground.level(np.linspace(left, right, 200)).max())
    if ground.water_table is not None:
        top = max(top, float(level(ground.water_table, np.array([left, right])).max()))
    return float(left), float(right), float(bottom), top + 0.12 * (top - bottom)
