"""What the loose-fill design method says of a section: its nails, and what of it liquefies."""

import math
from dataclasses import dataclass, replace

from soilnail.design.section import design_section
from soilnail.facing.option import FacingOption
from soilnail.model.errors import AnalysisError
from soilnail.model.nail import Line
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.loose_fill.assessment import assess, fill_panels
from soilnail.remedies.loose_fill.body import FillBody
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.loose_fill.zones import fully_liquefied, interface_liquefied
from soilnail.stability.solve.ground import Ground

ALL_LIQUEFIES = "All the loose fill is taken as able to liquefy"


@dataclass(frozen=True)
class Liquefiable:
    section: Section  # after liquefaction, with its nails
    design_forces: tuple[float, ...] = ()
    design_pressure: Line = ()
    notes: tuple[str, ...] = ()


def with_designed_nails(
    section: Section, basis: DesignBasis
) -> tuple[Section, FacingOption | None, str]:
    """The section as designed, or else as it was; its facing; and a sentence that says which."""
    design = design_section(section, basis)
    reason = design.reason.rstrip(".")
    if design.status != "designed" or not design.section.nails:
        found = "it needs none" if design.status == "adequate" else "none could be designed"
        return section, None, f"The section has no nails, and {found} ({reason})."
    note = f"The section came without nails, so they were designed first ({reason})."
    return replace(design.section, soils=section.soils), design.works.facing, note


def liquefiable(section: Section, whole: bool, basis: DesignBasis) -> Liquefiable:
    """With the `whole` of the liquefiable fill liquefied, or only a layer at its base."""
    fill = basis.loose_fill
    if not fill_panels(section, fill):
        why = f"though the design method spares a face with under {fill.thin_fill:g} m of it"
        return _all_the_fill(section, whole, fill, f"{ALL_LIQUEFIES}, {why}.")
    try:
        found = assess(section, basis.design.target_fos, fill)
    except AnalysisError as error:
        why = f"and there are no design forces, because limit equilibrium failed: {error}"
        return _all_the_fill(section, whole, fill, f"{ALL_LIQUEFIES}, {why}")
    after = replace((found.full if whole else found.interface).section, nails=section.nails)
    pressure, notes = found.pressure, []
    if found.division.angle is not None:
        notes.append(
            f"Fill under a line from the toe at {found.division.angle:g}° is too lightly sheared "
            "to liquefy (GEO-HKIE 2011, 5.3)."
        )
    if math.isinf(pressure.peak):
        notes.append("Limit equilibrium finds no pressure that holds the fill, so no design force.")
        return Liquefiable(after, notes=tuple(notes))
    triangle = ((pressure.bottom, pressure.peak), (pressure.top, 0.0))
    return Liquefiable(after, found.nail_forces(section.nails), triangle, tuple(notes))


def _all_the_fill(section: Section, whole: bool, fill: LooseFillSettings, why: str) -> Liquefiable:
    body = FillBody(Ground(section))
    floor = tuple((x, section.floor - 1) for x in (body.ground.start, body.ground.end))
    if whole:
        after = fully_liquefied(body, floor)
    else:
        after = interface_liquefied(body, floor, fill.interface_thickness)
    return Liquefiable(replace(after, nails=section.nails), notes=(why,))
