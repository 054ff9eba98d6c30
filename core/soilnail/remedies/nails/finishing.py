"""Turns a verified layout into a design: facings compared, cost and every check."""

import math
from collections.abc import Sequence
from dataclasses import replace

from soilnail.codes import Code
from soilnail.cost.estimate import cost_per_metre
from soilnail.facing.option import FacingOption
from soilnail.facing.selection import recommendation
from soilnail.model.check import Check
from soilnail.model.face import Face, face_of
from soilnail.model.nail import Layout
from soilnail.model.notice import Notice, info, warning
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.capacity import bond_notices
from soilnail.remedies.nails.external import external_checks
from soilnail.remedies.nails.layout_search import Verified
from soilnail.remedies.nails.refacing import Solved, solved
from soilnail.remedies.nails.row_checks import facing_checks, row_checks
from soilnail.remedies.nails.row_forces import searched_again
from soilnail.remedies.nails.rules import own_method_checks
from soilnail.remedies.presumptions import qualified
from soilnail.remedies.specification import specified
from soilnail.remedies.works import (
    ComparedFacing,
    SectionDesign,
    Works,
)

WITH_NAILS = "With nails"
ROUNDED_LIMIT = 0.03  # m; a code's 6 ft is held as 1.8 m


def is_drained(works: Works) -> bool:
    return any(part.role == "drain" for part in works.parts)


def beyond_the_code(layout: Layout, code: Code) -> list[Notice]:
    spacings, rules = (layout.horizontal_spacing, layout.row_spacing), code.layout
    apart = max(spacings) <= rules.most_spacing + ROUNDED_LIMIT
    if apart and math.prod(spacings) <= rules.most_area + 1e-6:
        return []
    wording = (
        "The nails are {along:g} × {up:.1f} m apart, as the study allows. The usual limits under "
        "{code} are {most:g} m each way and {area:g} m² of face a nail."
    )
    values = {"along": spacings[0], "up": spacings[1], "code": code.title}
    limits = {"most": rules.most_spacing, "area": rules.most_area}
    return [warning("spacing_beyond_code", wording, **values, **limits)]


def block_checks(section: Section, face: Face, code: Code) -> tuple[Check, ...]:
    """Of the nails together: the code's own mechanism, and the block as a gravity structure."""
    return (*own_method_checks(section, code, face), *external_checks(section, face, code))


def unless_a_check_fails(works: Works) -> Works:
    if not (failed := [check.name.lower() for check in works.checks if not check.passes]):
        return works
    reason = f"the nails that reach the target fail on {' and '.join(failed)}"
    return replace(works, feasible=False, reason=reason, cost_per_m=None)


def finished_zone(
    starts: Sequence[SectionDesign], zone: Solved, basis: DesignBasis
) -> list[SectionDesign]:
    """The last search of the rows' forces may meet a slip that fails. The layout then grows."""
    forces = [searched_again(each.forces) for each in zone.verified]
    if zone.search.learnt_from(forces) and (stronger := solved(zone.search)):
        zone = stronger
        forces = [searched_again(each.forces) for each in zone.verified]
    facing, options = zone.choice.quote.facing, zone.options
    found = (replace(each, forces=own) for each, own in zip(zone.verified, forces, strict=True))
    return [
        replace(start, works=finished(start, verified, facing, options, basis))
        for start, verified in zip(starts, found, strict=True)
    ]


def finished(
    start: SectionDesign,
    verified: Verified,
    facing: FacingOption,
    options: list[FacingOption],
    basis: DesignBasis,
) -> Works:
    """`start` gives the section as it stands, and any works besides nails and facing."""
    section, layout, analysis = verified.section, verified.layout, verified.analysis
    face, slope_length = verified.face, verified.face.slope_length
    notices = [*analysis.notices, *bond_notices(section, basis.code)]
    notices += beyond_the_code(layout, basis.code)
    if face != face_of(section):
        extent = ("bottom_level", face.toe[1]), ("top_level", face.crest[1])
        facing = replace(facing, dimensions=(*facing.dimensions, *extent))
        wording = (
            "Nails and facing cover the face only from level {bottom:.1f} to {top:.1f} m; "
            "the rest stands without them."
        )
        notices.append(info("part_of_face_nailed", wording, bottom=face.toe[1], top=face.crest[1]))

    def cost(option: FacingOption) -> float | None:
        works = layout, option, slope_length, start.works.other_works
        return (
            cost_per_metre(*works, basis.rates, basis.cost, basis.code) if option.suitable else None
        )

    compared = [(option, cost(option)) for option in options]
    checks = *row_checks(verified.forces, basis.code), *block_checks(section, face, basis.code)
    helped = " and slope drains" if is_drained(start.works) else ""
    works = replace(
        start.works,
        stages=verified.stages,
        feasible=True,
        reason=qualified(
            f"{len(layout.nails)} rows of nails{helped} raise the factor of safety "
            f"from {start.existing.fos:.2f} to {analysis.fos:.2f}",
            section,
        ),
        section=section,
        nailed=analysis,
        layout=layout,
        facing=facing,
        facing_reason=recommendation(facing, compared),
        facings=tuple(ComparedFacing(*each) for each in compared),
        cost_per_m=cost(facing),
        required_force=verified.required_force,
        checks=(*verified.checks, *checks, *facing_checks(verified.heads)),
        notices=(
            *(notice for notice in start.works.notices if notice.context != WITH_NAILS),
            *(n.about(WITH_NAILS) for n in notices),
        ),
    )
    return unless_a_check_fails(specified(works, basis))
