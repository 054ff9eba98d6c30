"""Trench drains down the face, as at Morpeth."""

from dataclasses import replace

import numpy as np

from soilnail.model.face import face_of, ground_between
from soilnail.model.notice import warning
from soilnail.remedies.basis import DesignSettings
from soilnail.remedies.drains.efficiency import trench_efficiency
from soilnail.remedies.drains.water import LEAST_DRAWDOWN, Drains, drained
from soilnail.remedies.earthworks import area_between, higher, surface_length
from soilnail.remedies.works import Part, Works

TRENCH_WIDTH = 0.5  # m


def with_trenches(before: Works, depth: float, spacing: float) -> Works | None:
    """None if they reach no water. The invert rises to the toe, where they have to run out."""
    section, face = before.section, face_of(before.section)
    (toe, toe_level), crest = face.toe, face.crest[0]
    surface = ground_between(section.ground, toe, crest)
    sunk = tuple(map(tuple, (np.array(surface) - (0, depth)).tolist()))
    invert = higher(sunk, ((toe, toe_level), (crest, toe_level)))
    depth = min(depth, face.height)
    efficiency = trench_efficiency(spacing, depth)
    after, drawdown = drained(section, Drains(invert, lambda _: efficiency, depth))
    if drawdown < LEAST_DRAWDOWN:
        return None
    stone = TRENCH_WIDTH * area_between(surface, invert)[0]
    return replace(
        before,
        section=after,
        description=f"draining by trenches {depth:.2g} m deep at {spacing:g} m",
        drawdown=drawdown,
        parts=(*before.parts, Part("drain", "Drain", invert)),
        other_works=(
            *before.other_works,
            ("slope_drain", surface_length(section.ground, toe, crest) / spacing),
            ("drain_trench", stone / spacing),
        ),
    )


def with_drains(before: Works, settings: DesignSettings) -> Works | None:
    """The trenches that `design.drains` asks for, which are measured by their length alone."""
    works = with_trenches(before, settings.drain_depth, settings.drain_spacing)
    if works is None:
        return None
    wording = (
        "The design relies on slope drains {drain_depth:g} m deep at {drain_spacing:g} m to take "
        "up to {drawdown:.1f} m off the head of water. Maintain them, and confirm that on site."
    )
    sizes = {"drain_depth": settings.drain_depth, "drain_spacing": settings.drain_spacing}
    note = warning("relies_on_drains", wording, drawdown=works.drawdown, **sizes)
    return replace(
        works, description="", other_works=works.other_works[:-1], notices=(*works.notices, note)
    )
