"""A gabion wall in front of the toe, with imported fill between it and the old face."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from soilnail.codes import factored
from soilnail.model.check import Check, most_used
from soilnail.model.nail import Line
from soilnail.model.notice import info
from soilnail.model.section import Section
from soilnail.model.soil import Soil
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.earthworks import (
    area_between,
    laid_on,
    level_at,
    reshaped,
    spliced,
    surface_length,
)
from soilnail.remedies.moved import earth_moved
from soilnail.remedies.regrade.fill import IMPORTED
from soilnail.remedies.regrade.profile import daylight, line_to
from soilnail.remedies.remedy import Remedy, section_by_section
from soilnail.remedies.room import Room, RuledOut
from soilnail.remedies.sizing import Family, least_works
from soilnail.remedies.toe.gravity import Wall, thrust_on, wall_checks
from soilnail.remedies.works import Assessment, Part, Works
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import conditions

# The cohesion stands for the mesh, in a slip that cuts through the baskets.
GABION = Soil(17.0, 20.0, 40.0, assumed=True, source="Stone in mesh baskets, to be specified")
BASKET = 0.5  # m; heights and widths go in steps of this
EMBEDMENT = 0.5  # m
WIDTHS = 0.5, 1.3  # the least and the most, of the height from the base
LEAN = 0.01  # m, by which an upright side is drawn off the vertical
MOST_HEIGHT = 0.7  # of the face's; a higher wall is no toe wall
CAVEAT = info(
    "gabion_assumed",
    "The gabions are taken at 17 kN/m³, with φ' = 40° and 20 kPa for the mesh, and the backfill as "
    "free-draining. Dig the base in short bays; the baskets themselves are the supplier's design.",
)


def walled(room: Room, basis: DesignBasis, size: int) -> Works:
    """Its back stands at the toe, so the slope is not undercut."""
    section, (toe, toe_level) = room.section, room.face.toe
    exposed = BASKET * (size + 2)
    least = BASKET * math.ceil(max(WIDTHS[0] * (exposed + EMBEDMENT), 1.0) / BASKET)
    room.require(toe - least, toe)
    backfill = _backfill(room, basis, toe_level + exposed)
    retained = spliced(section.ground, ((toe - LEAN, toe_level), *backfill))
    filled = laid_on(
        replace(section, ground=retained), section.ground, IMPORTED, basis.remedies.fill
    )
    wall, checks = _least_width(room, filled, least, backfill[0][1], basis)
    front, base, top = toe - wall.width, wall.heel[1], backfill[0][1]
    foot = front - LEAN, level_at(section.ground, front - LEAN)
    room.require(foot[0], backfill[-1][0])
    ground = spliced(section.ground, (foot, (front, top), *backfill))
    underside = spliced(ground, (foot, (front, base), (toe - LEAN, base), (toe, top)))
    crest = room.face.crest[0]
    after = reshaped(section, ground, (toe, crest), (foot[0], crest))
    after = laid_on(after, section.ground, IMPORTED, basis.remedies.fill)
    outline = (front, base), (front, top), (toe, top), (toe, base), (front, base)
    bare = surface_length(ground, toe, backfill[-1][0])
    works = Works(
        WALL.name,
        laid_on(after, underside, "Gabions", GABION),
        description=f"a gabion wall {exposed:g} m high and {wall.width:g} m wide",
        other_works=(
            ("gabion", wall.width * wall.height),
            ("excavation", area_between(section.ground, underside)[0]),
            ("imported_fill", area_between(retained, section.ground)[0]),
            ("geotextile", wall.width + wall.height),
            ("coir", bare),
            ("planting", bare),
        ),
        checks=checks,
        parts=(Part("wall", "Gabion wall", outline),),
        notices=(CAVEAT,),
    )
    centroid = area_between(ground, section.ground)[1]
    return earth_moved(works, room, (foot[0], backfill[-1][0]), centroid)


def _backfill(room: Room, basis: DesignBasis, top: float) -> Line:
    """It rises as steeply as fill may, but meets the face no higher than its crest."""
    section, toe, (crest, crest_level) = room.section, room.face.toe[0], room.face.crest
    kh = basis.load_case.applied_to(section).kh
    gradient = basis.remedies.fill_gradient(basis.design.target_fos, kh)
    rise = min((crest - toe) / gradient, crest_level - top)
    line = (toe, top), (crest, top + rise)
    return line_to(line, daylight(section.ground, line, toe, -1, onwards=1), 1)


def _least_width(
    room: Room, filled: Section, least: float, top: float, basis: DesignBasis
) -> tuple[Wall, tuple[Check, ...]]:
    section, code, toe = room.section, basis.code, room.face.toe[0]

    def terms(one: Section) -> list[Ground]:
        loaded = (c.section for c in conditions(one, basis.load_case) if c.unloaded_to is None)
        return [Ground(factored(s, code) if code.factors_the_block else s) for s in loaded]

    behind, beneath = terms(filled), terms(section)
    thrusts: dict[float, list[float]] = {}
    failed: list[str] = []
    for width in np.arange(least, 8 + BASKET, BASKET).tolist():
        lowest = min(level_at(section.ground, x) for x in (toe - width, toe))
        base = max(
            BASKET * math.floor((lowest - top) / BASKET + 0.2) + top - EMBEDMENT, section.floor
        )
        if failed and width > WIDTHS[1] * (top - base):
            break
        room.require(toe - width, toe)
        wall = Wall((toe, base), top - base, width, max(lowest - base, 0.0), GABION.unit_weight)
        if base not in thrusts:
            thrusts[base] = [thrust_on(ground, wall.heel, wall.height) for ground in behind]
        checks = most_used(
            check
            for ground, thrust in zip(beneath, thrusts[base], strict=True)
            for check in wall_checks(ground, wall, thrust, code)
        )
        if not (failed := [check.id.split("_")[0] for check in checks if not check.passes]):
            return wall, checks
    raise RuledOut(f"would fail in {failed[0]}, however wide")


def with_a_wall(start: Assessment, basis: DesignBasis) -> Works:
    room = Room.of(start.original, basis.remedies.verge)
    highest = min(basis.remedies.wall_height, MOST_HEIGHT * room.face.height)
    if (sizes := math.floor(highest / BASKET) - 1) < 1:
        return Works(WALL.name, start.original, "the face is too low for a toe wall")
    return least_works(WALL.name, [Family(sizes, partial(walled, room, basis))], start, basis)


WALL: Remedy = Remedy("wall", with_a_wall, section_by_section)
