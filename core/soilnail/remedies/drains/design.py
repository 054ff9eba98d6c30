"""Drainage as a remedy: the cheapest trenches or drilled drains that reach the target."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from soilnail.model.lines import levels
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.drains.efficiency import pipe_efficiency
from soilnail.remedies.drains.trench import with_trenches
from soilnail.remedies.drains.water import LEAST_DRAWDOWN, Drains, drained, if_they_block
from soilnail.remedies.remedy import Remedy, section_by_section
from soilnail.remedies.room import Room, RuledOut
from soilnail.remedies.sizing import Family, least_works
from soilnail.remedies.works import Assessment, Part, Works
from soilnail.stability.solve.ground import Ground

# Depth and spacing in m, in order of their effect.
TRENCHES = ((2, 10), (3, 12), (3, 10), (3, 8), (3, 6), (3, 5), (3, 4), (4, 4), (4, 3), (5, 3))
STEEPEST_TRENCHED = 35.0  # degrees; no excavator works down a steeper face
PIPE_SPACINGS = (15.0, 12.0, 10.0, 8.0, 6.0, 5.0, 4.0, 3.0, 2.5)  # m
PIPE_RISE = math.tan(math.radians(5))
PAST_THE_CREST = 1.0  # heights of the face
PIPE_LENGTHS = 3.0, 40.0  # m
DRY = "the ground is taken as dry"
OUT_OF_REACH = "would reach no water"
CUT_OFF_CHANNEL = ("surface_drain", 1.0)  # along the crest; no drawdown is credited to it


def trenched(room: Room, size: int) -> Works:
    if room.face.angle > STEEPEST_TRENCHED:
        raise RuledOut(f"cannot be dug down a face steeper than {STEEPEST_TRENCHED:g}°")
    room.require(*room.off_the_road)
    works = with_trenches(Works(DRAINS.name, room.section), *TRENCHES[size])
    if works is None:
        raise RuledOut(OUT_OF_REACH)
    return replace(works, other_works=(*works.other_works, CUT_OFF_CHANNEL))


def drilled(room: Room, size: int) -> Works:
    section, face, spacing = room.section, room.face, PIPE_SPACINGS[size]
    (x, z), end = face.toe, min(face.crest[0] + PAST_THE_CREST * face.height, room.reach())
    length = math.floor(min(min(end, section.ground[-1][0]) - x, PIPE_LENGTHS[1]))
    if length < PIPE_LENGTHS[0]:
        raise RuledOut("would cross the land boundary")
    run = length / math.hypot(1, PIPE_RISE)
    pipe = (x, z), (x + run, z + PIPE_RISE * run)
    along = np.linspace(x, x + run, 21)
    # One r_u serves the whole zone, so it is that of the zone's thinnest part.
    cover = float(np.maximum(levels(section.ground, along) - levels(pipe, along), 0.01).mean()) / 2
    after, drawdown = drained(
        section, Drains(pipe, partial(pipe_efficiency, spacing), cover, cover)
    )
    if drawdown < LEAST_DRAWDOWN:
        raise RuledOut(OUT_OF_REACH)
    return Works(
        DRAINS.name,
        after,
        description=f"draining by pipes drilled {length:g} m in at {spacing:g} m",
        drawdown=drawdown,
        parts=(Part("drain", "Drilled drain", pipe),),
        other_works=(("drilled_drain", length / spacing), CUT_OFF_CHANNEL),
    )


def drainage(room: Room) -> list[Family]:
    """Empty if the ground is dry."""
    if not Ground(room.section).wet:
        return []
    return [
        Family(len(PIPE_SPACINGS), partial(drilled, room)),
        Family(len(TRENCHES), partial(trenched, room)),
    ]


def by_drains(start: Assessment, basis: DesignBasis) -> Works:
    families = drainage(Room.of(start.original, basis.remedies.verge))
    if not families:
        return Works(DRAINS.name, start.original, DRY)
    works = least_works(DRAINS.name, families, start, basis)
    return if_they_block(works, start.original) if works.feasible else works


DRAINS: Remedy = Remedy("drains", by_drains, section_by_section)
