"""What all works that move the ground have in common: their land, haulage and old ground line."""

from dataclasses import replace

from soilnail.model.face import ground_between
from soilnail.model.nail import Line
from soilnail.model.section import Section
from soilnail.remedies.room import Room, RuledOut, Span
from soilnail.remedies.works import Part, Works

LEVEL = 0.02  # the gradient under which the end of a section is level ground
FAR = 1e4  # m
CLEAR_OF_THE_END = 0.25  # of the face's height, that must be known past the works
ROOM_FOR_SLIPS = 1.5  # heights of the face, by which a level end is drawn out past the works
HAULED = ("excavation", "rock_excavation", "imported_fill", "gabion")


def _level_ends(section: Section) -> tuple[bool, bool]:
    """A section along a road ends where its terrain does, so only a drawn one runs on."""
    first, last = (
        not section.carriageways and abs(b[1] - a[1]) <= LEVEL * (b[0] - a[0])
        for a, b in (section.ground[:2], section.ground[-2:])
    )
    return first, last


def with_level_ends(section: Section) -> Line:
    (x0, z0), (x1, z1) = section.ground[0], section.ground[-1]
    first, last = _level_ends(section)
    return (*[(x0 - FAR, z0)] * first, *section.ground, *[(x1 + FAR, z1)] * last)


def earth_moved(works: Works, room: Room, span: Span, centroid: float) -> Works:
    width, unowned = room.taken(*span)
    hauled = sum(quantity for item, quantity in works.other_works if item in HAULED)
    items = (*works.other_works, ("haulage", hauled), ("land", unowned))
    was = Part("old_ground", "Ground today", ground_between(room.section.ground, *span))
    return replace(
        works,
        section=replace(works.section, ground=_long_enough(works.section.ground, room, span)),
        other_works=tuple((item, quantity) for item, quantity in items if quantity > 1e-9),
        parts=(*works.parts, was),
        footprint=span,
        centroid=centroid,
        land=width,
        notices=(*works.notices, *room.notices(*span)),
    )


def _long_enough(ground: Line, room: Room, span: Span) -> Line:
    height, (first, last) = room.face.height, _level_ends(room.section)
    (x0, z0), (x1, z1) = ground[0], ground[-1]
    if span[0] < room.face.toe[0]:
        if first and x0 > (start := span[0] - ROOM_FOR_SLIPS * height):
            ground = ((start, z0), *ground)
        elif x0 > span[0] - CLEAR_OF_THE_END * height:
            raise RuledOut("would run out of the surveyed ground")
    if span[1] > room.face.crest[0]:
        if last and x1 < (end := span[1] + ROOM_FOR_SLIPS * height):
            ground = (*ground, (end, z1))
        elif x1 < span[1] + CLEAR_OF_THE_END * height:
            raise RuledOut("would run out of the surveyed ground")
    return ground
