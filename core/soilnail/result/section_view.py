"""One section as the JSON that a result stores and the section viewer draws."""

from typing import Any

import numpy as np

from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import section_of
from soilnail.model.section import Section
from soilnail.result.rows import check_rows, section_row
from soilnail.result.schema import attributes_of
from soilnail.result.stored import stored
from soilnail.stability.solve.ground import Ground, level


def view_of(record: SectionRecord, **more: object) -> str:
    """The record is the truth. The rest is worked out from it, for readers without the engine."""
    section = section_of(record)
    return stored(
        {
            "row": attributes_of(section_row(record)),
            "checks": [attributes_of(row) for row in check_rows(record)],
            "strata": strata_outlines(section) if section else [],
            "record": record,
            **more,
        }
    )


def strata_outlines(section: Section) -> list[dict[str, Any]]:
    ground = Ground(section)
    floor = np.array([[ground.start, ground.end], [section.floor, section.floor]])
    lines = [ground.surface, *ground.tops, floor]
    drawn: list[dict[str, Any]] = []
    for stratum, top, base in zip(section.strata, lines, lines[1:], strict=False):
        xs = np.union1d(top[0], base[0])
        upper, lower = (np.maximum(level(line, xs), section.floor) for line in (top, base))
        if (upper - lower).max() > 1e-6:
            outline = np.column_stack([[*xs, *xs[::-1]], [*upper, *lower[::-1]]])
            drawn.append({"soil": stratum.soil, "outline": outline.round(3)})
    return drawn
