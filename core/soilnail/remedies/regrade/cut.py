"""A face cut back to one gradient."""

from dataclasses import replace

import numpy as np

from soilnail.model.face import ground_between
from soilnail.model.lines import levels
from soilnail.model.nail import Line
from soilnail.model.notice import Notice, info, warning
from soilnail.model.section import Section
from soilnail.remedies.earthworks import (
    area_between,
    changed_span,
    higher,
    level_at,
    lower,
    reshaped,
    spliced,
    surface_length,
)
from soilnail.remedies.moved import earth_moved, with_level_ends
from soilnail.remedies.regrade.profile import benched, gradient_words
from soilnail.remedies.room import Room
from soilnail.remedies.settings import RemedySettings
from soilnail.remedies.works import Works
from soilnail.stability.solve.ground import Ground

SKIN = 0.05  # m under a surface, at which its soil is taken
LEAST_SHARE = 0.05  # of a face, for a soil to count as exposed


def cut_back(room: Room, hinge: float, gradient: float, settings: RemedySettings) -> Works:
    """From x = `hinge` on the face. Ground that is already flatter stays as it is."""
    section, toe, crest = room.section, room.face.toe[0], room.face.crest[0]
    long = with_level_ends(section)
    line, benches = benched(long, (hinge, level_at(long, hinge)), gradient, crest, settings)
    ground = spliced(section.ground, lower(line, ground_between(long, hinge, line[-1][0])))
    span = changed_span(section.ground, ground) or (hinge, crest)
    room.require(*span)
    after = reshaped(section, ground, (toe, crest), (toe, max(crest, span[1])))
    volume, centroid = area_between(section.ground, ground)
    rock = _rock_dug(section, ground)
    bare = surface_length(ground, *span)
    works = Works(
        "regrade",
        after,
        description=f"cutting back to {gradient_words(gradient, benches)}",
        other_works=(
            ("excavation", volume - rock),
            ("rock_excavation", rock),
            ("coir", bare),
            ("planting", bare),
            ("surface_drain", float(benches)),
        ),
    )
    return earth_moved(works, room, span, centroid)


def top_of_rock(room: Room) -> float | None:
    """x, where the face stands in rock from its toe and in soil above."""
    ground = Ground(room.section)
    ends = ground.distance_at(np.array(room.off_the_road))
    x, z = ground.point_at(np.linspace(ends[0], ends[1], 61)[1:-1])
    rock = np.array([soil.rock for soil in ground.soils])[ground.stratum(x + SKIN, z - SKIN)]
    return float(x[rock.argmin()]) if rock[0] and not rock.all() else None


def _rock_dug(section: Section, ground: Line) -> float:
    if not any(soil.rock for soil in section.soils.values()):
        return 0.0
    before = Ground(section)
    tops = [section.ground, *(tuple(map(tuple, top.T.tolist())) for top in before.tops)]
    bases = [*(higher(top, ground) for top in tops[1:]), ground]
    layers = zip(before.soils, tops, bases, strict=True)
    dug = sum(area_between(top, base)[0] for soil, top, base in layers if soil.rock)
    return dug if dug > 1e-6 else 0.0


def with_what_it_exposes(works: Works, before: Section) -> Works:
    if works.footprint is None or not works.excavation:
        return works
    x = np.linspace(*works.footprint, 42)[1:-1]
    found: list[Notice] = []
    if soils := _soils_at(works.section, x) - _soils_at(before, x):
        wording = "The cut exposes {soils}, which the face does not show today."
        found.append(info("cut_exposes_soil", wording, soils=", ".join(sorted(soils))))
    tables = filter(None, (before.water_table, *(s.water_table for s in before.strata)))
    if any((levels(t, x) > levels(works.section.ground, x) + SKIN).any() for t in tables):
        wording = (
            "The cut goes below the water table. It is analysed as seeping out at the face, with "
            "no drawdown; that part of the face needs a filter."
        )
        found.append(warning("cut_meets_water", wording))
    return replace(works, notices=(*works.notices, *found))


def _soils_at(section: Section, x: np.ndarray) -> set[str]:
    ground = Ground(section)
    shares = np.bincount(ground.stratum(x, ground.level(x) - SKIN)) / len(x)
    return {section.strata[index].soil for index in np.flatnonzero(shares >= LEAST_SHARE)}
