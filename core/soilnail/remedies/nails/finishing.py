"""Turns a verified layout into a design: facings compared, cost and every check."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from soilnail.codes import Code
from soilnail.cost.estimate import cost_per_metre
from soilnail.facing.option import FacingOption
from soilnail.facing.selection import recommendation
from soilnail.model.check import Check
from soilnail.model.face import face_of
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.capacity import bond_notices, nail_checks
from soilnail.remedies.nails.external import external_checks
from soilnail.remedies.nails.layout_search import Verified
from soilnail.remedies.nails.refacing import Solved
from soilnail.remedies.nails.rules import own_method_checks
from soilnail.remedies.presumptions import qualified
from soilnail.remedies.works import (
    ComparedFacing,
    SectionDesign,
    Works,
)
from soilnail.stability.given_surface import slips_on
from soilnail.stability.search.trials import Trials

WITH_NAILS = "With nails"


def nailed_checks(
    section: Section, analysis: Analysis, target: float, code: Code
) -> tuple[Check, ...]:
    """Each nail that the critical slip crosses, and the block as a whole."""
    trials = Trials(section)
    checks: list[Check] = []
    if trials.nails:
        slips = slips_on(trials.ground, analysis.surface)
        slip = slips.take(np.abs(slips.start - analysis.points[0][0]).argmin(keepdims=True))
        slices = trials.outcome(slip, "janbu_simplified").slices
        distances = trials.nails.crossings(slip, slices).distance[0]
        # The design capacities are all that the slip may draw on, at the target itself.
        share = min(target / analysis.fos, 1)
        rows = zip(section.nails, analysis.nail_forces, distances, strict=True)
        for row, (nail, force, distance) in enumerate(rows, 1):
            if force > 0.05 and np.isfinite(distance):
                where = trials.ground, nail, share * force, float(distance)
                checks += nail_checks(*where, code, row)
    checks += own_method_checks(section, code)
    return (*checks, *external_checks(section, face_of(section), code))


def finished_zone(
    starts: Sequence[SectionDesign], zone: Solved, basis: DesignBasis
) -> list[SectionDesign]:
    facing, options = zone.choice.quote.facing, zone.options
    return [
        replace(start, works=finished(start, verified, facing, options, basis))
        for start, verified in zip(starts, zone.verified, strict=True)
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
    slope_length = face_of(section).slope_length

    def cost(option: FacingOption) -> float | None:
        works = layout, option, slope_length, start.works.other_works
        return cost_per_metre(*works, basis.rates, basis.cost) if option.suitable else None

    compared = [(option, cost(option)) for option in options]
    checks = nailed_checks(section, analysis, start.target, basis.code)
    helped = " and slope drains" if start.works.parts else ""
    return replace(
        start.works,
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
        facing_reason=recommendation(facing, compared, basis.rates.label),
        facings=tuple(ComparedFacing(*each) for each in compared),
        cost_per_m=cost(facing),
        checks=(*verified.checks, *checks, *facing.checks),
        notices=(
            *(notice for notice in start.works.notices if notice.context != WITH_NAILS),
            *(n.about(WITH_NAILS) for n in (*analysis.notices, *bond_notices(section, basis.code))),
        ),
    )
