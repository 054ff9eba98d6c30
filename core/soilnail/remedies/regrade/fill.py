"""Imported fill against a face: to flatten it, or as a berm."""

from dataclasses import replace

from soilnail.model.face import ground_between
from soilnail.model.nail import Line
from soilnail.model.notice import info
from soilnail.remedies.earthworks import (
    area_between,
    changed_span,
    higher,
    laid_on,
    level_at,
    reshaped,
    spliced,
    surface_length,
)
from soilnail.remedies.moved import earth_moved, with_level_ends
from soilnail.remedies.regrade.profile import benched, gradient_words
from soilnail.remedies.room import Room
from soilnail.remedies.settings import RemedySettings
from soilnail.remedies.works import Works

IMPORTED = "Imported fill"


def filled_out(room: Room, gradient: float, settings: RemedySettings) -> Works:
    long, hinge = with_level_ends(room.section), room.off_the_road[1]
    top = hinge, level_at(long, hinge)
    line, benches = benched(long, top, gradient, room.face.toe[0], settings)
    works = filled_to(room, line, settings)
    return replace(
        works,
        remedy="regrade",
        description=f"filling out to {gradient_words(gradient, benches)}",
        other_works=(*works.other_works, ("surface_drain", float(benches))),
    )


def filled_to(room: Room, line: Line, settings: RemedySettings) -> Works:
    """The ground raised to a line, whose ends lie on it."""
    section, toe, crest = room.section, room.face.toe[0], room.face.crest[0]
    old = ground_between(section.ground, line[0][0], line[-1][0])
    ground = spliced(section.ground, higher(line, old))
    span = changed_span(section.ground, ground) or (toe, crest)
    room.require(*span)
    after = reshaped(section, ground, (toe, crest), (min(toe, span[0]), crest))
    volume, centroid = area_between(ground, section.ground)
    bare = surface_length(ground, *span)
    wording = (
        "The fill is taken as free-draining, with φ' = {angle:g}°, and benched into the old "
        "face. Its settlement is not checked."
    )
    works = Works(
        "",
        laid_on(after, section.ground, IMPORTED, settings.fill),
        other_works=(("imported_fill", volume), ("coir", bare), ("planting", bare)),
        notices=(info("fill_assumed", wording, angle=settings.fill_friction_angle),),
    )
    return earth_moved(works, room, span, centroid)
