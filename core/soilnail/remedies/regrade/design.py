"""Regrading as a remedy: the steepest gradient that reaches the target."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from soilnail.model.face import Face, face_of
from soilnail.model.notice import warning
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.heads import steepest_angle
from soilnail.remedies.regrade.cut import cut_back, top_of_rock, with_what_it_exposes
from soilnail.remedies.regrade.fill import filled_out
from soilnail.remedies.remedy import Remedy, section_by_section
from soilnail.remedies.room import Room
from soilnail.remedies.sizing import Family, least_works
from soilnail.remedies.works import Assessment, Works

STEP = 0.05  # of run for each metre of rise
STEEPEST_PLANTED = 45.0  # degrees
TOO_STEEP_TO_PLANT = warning(
    "steep_planted_face",
    "The regraded face is steeper than 45°, and only planting is priced. It may need more against "
    "erosion and thin slips.",
)


def gradients(face: Face, flattest: float) -> list[float]:
    """From just flatter than the steepest part of the face."""
    today = 1 / math.tan(math.radians(steepest_angle(face)))
    first = math.floor(today / STEP + 1e-6) + 1
    return [STEP * step for step in range(first, max(round(flattest / STEP), first) + 1)]


def _family(runs: list[float], at_gradient: Callable[[float], Works]) -> Family:
    return Family(len(runs), lambda size: at_gradient(runs[size]))


def regraded(start: Assessment, basis: DesignBasis) -> Works:
    """Rock at the toe may be left standing, under a flatter slope in the soil."""
    settings, room = basis.remedies, Room.of(start.original, basis.remedies.verge)
    runs = gradients(room.face, settings.flattest)
    families = [
        _family(runs, partial(cut_back, room, hinge, settings=settings))
        for hinge in (room.off_the_road[0], top_of_rock(room))
        if hinge is not None
    ]
    if room.road_above:
        families.insert(0, _family(runs, partial(filled_out, room, settings=settings)))
    works = with_what_it_exposes(least_works(REGRADE.name, families, start, basis), start.original)
    if works.feasible and face_of(works.section).angle > STEEPEST_PLANTED + 1e-6:
        return replace(works, notices=(*works.notices, TOO_STEEP_TO_PLANT))
    return works


REGRADE: Remedy = Remedy("regrade", regraded, section_by_section)
