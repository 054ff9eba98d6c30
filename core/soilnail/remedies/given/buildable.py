"""Whether new rows can be drilled as they are given."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from soilnail.model.check import Check
from soilnail.model.nail import Nail
from soilnail.model.section import Section
from soilnail.remedies.given.placing import PlacedRow
from soilnail.remedies.nails.rows import overrun

LEAST_COVER = 10.0  # mm of grout round a bar, as for the stock sizes of a design
RULE = "Setting out"


def drilling_checks(section: Section, rows: Sequence[PlacedRow]) -> Iterator[Check]:
    nails = [row.nail for row in rows if not row.given.exists]
    sizes = [(n.bar_diameter, n.hole_diameter) for n in nails if n.bar_diameter and n.hole_diameter]
    if sizes:
        cover = min(hole - bar for bar, hole in sizes) / 2
        yield Check("grout_cover", "Grout cover", LEAST_COVER, cover, "mm", RULE, detailing=True)
    if nails and section.no_drill:
        over, name = overrun(nails, section.no_drill), "Reach past the land boundary"
        yield Check("inside_the_boundary", name, round(over, 3), 0.0, "m", RULE, detailing=True)
    pairs = [(a, b) for a, b in combinations(nails, 2) if a.inclination != b.inclination]
    # Rows of a grillage fan out from between each other's columns.
    if pairs and not section.grillage:
        crossing, name = sum(_cross(a, b) for a, b in pairs), "Pairs of rows whose holes cross"
        yield Check("holes_apart", name, crossing, 0.0, "", RULE, detailing=True)


def _cross(one: Nail, other: Nail) -> bool:
    directions = np.subtract(one.tip, one.head), np.subtract(other.head, other.tip)
    shares = np.linalg.solve(np.transpose(directions), np.subtract(other.head, one.head))
    return bool(((shares >= 0) & (shares <= 1)).all())
