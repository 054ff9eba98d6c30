"""What a slope of loose fill asks of its nails: steps (a) and (b) of GEO-HKIE (2013), 1.2."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soilnail.model.check import Check
from soilnail.model.errors import InputError
from soilnail.model.face import face_of
from soilnail.model.nail import Nail
from soilnail.model.section import Section
from soilnail.remedies.loose_fill.body import FillBody, Panel, panels_of
from soilnail.remedies.loose_fill.dividing_line import WALL, Division, divide
from soilnail.remedies.loose_fill.pressure import Liquefaction, solve_pressure, triangle_on
from soilnail.remedies.loose_fill.rows import Row, Triangle
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.loose_fill.strength import at_onset, has_loose_fill
from soilnail.remedies.loose_fill.zones import (
    fully_liquefied,
    interface_liquefied,
    liquefiable_base,
)
from soilnail.stability.solve.ground import Ground

LIQUEFACTION_CHECKS = (
    "full_liquefaction_factor_of_safety",
    "interface_liquefaction_factor_of_safety",
)
GREATEST_FOS = 10.0  # stands for a slip that nothing drives


@dataclass(frozen=True)
class Assessment:
    body: FillBody  # at φ'mob, without nails
    panels: tuple[Panel, ...]
    division: Division
    full: Liquefaction
    interface: Liquefaction

    @property
    def pressure(self) -> Triangle:
        """Its peak is infinite when no pressure on the face can hold the fill."""
        needed = max(self.full.needed, self.interface.needed)
        if math.isfinite(needed):
            needed = math.ceil(10 * needed) / 10
        held = needed <= min(self.full.ceiling, self.interface.ceiling)
        return triangle_on(self.panels, needed if held else math.inf)

    @property
    def under_toe(self) -> float:
        """The depth of fill that can liquefy directly under the toe, past which it could flow."""
        x, z = self.panels[0].toe
        base = liquefiable_base(self.body, self.division.line)
        return max(z - float(np.interp(x + 2 * WALL, *base)), 0.0)

    def checks(self, target: float) -> tuple[Check, ...]:
        peak, angle = self.pressure.peak, self.division.angle
        zone = () if angle is None else (("non-liquefiable under a line at", angle, "°"),)
        checks = []
        cases = zip(
            LIQUEFACTION_CHECKS, ("Full", "Interface"), (self.full, self.interface), strict=True
        )
        for check_id, name, case in cases:
            inputs = [("pressure at the toe", peak, "kPa"), ("pressure needed", case.needed, "kPa")]
            inputs += [("basal shear", case.basal_shear, "kPa"), *zone]
            if math.isfinite(second := case.lowest(peak, "spencer")[0]):
                inputs.append(("by Spencer's method", second, ""))
            fos = min(case.lowest(peak)[0], GREATEST_FOS)
            source = "GEO-HKIE (2011), 4.1 and 5.2"
            checks.append(
                Check(
                    check_id,
                    f"{name} liquefaction: factor of safety",
                    target,
                    fos,
                    "",
                    source,
                    (*inputs,),
                )
            )
        return tuple(checks)

    def nail_forces(self, nails: Sequence[Nail]) -> tuple[float, ...]:
        """The design force in kN of each of any given nails; none for a head off the fill."""
        forces, pressure = [0.0] * len(nails), self.pressure
        for panel in self.panels:
            on = [i for i, n in enumerate(nails) if panel.toe[0] <= n.head[0] <= panel.crest[0]]
            on.sort(key=lambda index: nails[index].head[1])
            between = [(nails[a].head[1] + nails[b].head[1]) / 2 for a, b in pairwise(on)]
            edges = [panel.toe[1], *between, panel.crest[1]]
            for index, strip in zip(on, pairwise(edges), strict=False):
                nail = nails[index]
                row = Row(nail.head, nail.inclination, False, panel, strip)
                forces[index] = row.force(pressure) * nail.spacing
        return tuple(forces)


def fill_panels(section: Section, settings: LooseFillSettings) -> tuple[Panel, ...]:
    """The batters that stand on fill thick enough to liquefy."""
    if not has_loose_fill(section):
        return ()
    ground = Ground(section)
    span = FillBody(ground).under_face(settings.thin_fill)
    return panels_of(ground, face_of(section), span) if span else ()


def assess(section: Section, target: float, settings: LooseFillSettings) -> Assessment:
    """`target` is the drained factor of safety, which sets the non-liquefiable zone."""
    panels = fill_panels(section, settings)
    if not panels:
        cause = f"the face has no loose fill {settings.thin_fill:g} m thick"
        raise InputError(section.name, "soils", cause, "Mark the fill with loose_fill.")
    body = FillBody(Ground(replace(at_onset(section, settings), nails=(), grillage=())))
    division = divide(body, panels, target if settings.non_liquefiable_zone else None)
    full = fully_liquefied(body, division.line)
    interface = interface_liquefied(body, division.line, settings.interface_thickness)
    cases = (solve_pressure(case, panels, settings) for case in (full, interface))
    return Assessment(body, panels, division, *cases)
