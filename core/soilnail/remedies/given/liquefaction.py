"""Given nails in loose fill, which must also hold it once it has liquefied."""

import math
from collections.abc import Iterator, Sequence

from soilnail.model.check import Check
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.given.placing import PlacedRow
from soilnail.remedies.loose_fill.assessment import assess, fill_panels

SOURCE = "GEO-HKIE (2013), 1.2 and A.1.1"


def liquefaction_checks(
    section: Section, rows: Sequence[PlacedRow], basis: DesignBasis
) -> Iterator[Check]:
    """None unless the face stands on fill that can liquefy."""
    if not (panels := fill_panels(section, basis.loose_fill)):
        return
    heads = [row.nail.head[0] for row in rows]
    held = sum(
        any(start < panel.crest[0] and end > panel.toe[0] for start, end in section.grillage)
        and any(panel.toe[0] <= x <= panel.crest[0] for x in heads)
        for panel in panels
    )
    name = "Batters of loose fill under a nailed grillage"
    yield Check("grillage_on_loose_fill", name, len(panels), held, "", SOURCE, detailing=True)
    if held < len(panels):
        return
    found = assess(section, basis.design.target_fos, basis.loose_fill)
    if not math.isfinite(peak := found.pressure.peak):
        yield Check("liquefied_fill_held", "Pressures that hold the fill", 1, 0, "", SOURCE)
        return
    forces = found.nail_forces([row.nail for row in rows])
    for number, (row, force) in enumerate(zip(rows, forces, strict=True), 1):
        capacity = min(row.greatest_force, row.nail.head_capacity)
        name, inputs = (
            f"Row {number}: holds liquefied fill",
            (("pressure at the toe", peak, "kPa"),),
        )
        yield Check("liquefied_fill_held", name, force, capacity, "kN", SOURCE, inputs, row=number)
