"""Turns a verified layout into a design: facings compared, cost and every check."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from soilnail.codes.factors import Factors
from soilnail.cost.estimate import cost_per_metre
from soilnail.facing.option import FacingOption
from soilnail.facing.selection import recommendation
from soilnail.model.check import Check
from soilnail.model.face import face_of
from soilnail.model.section import Section
from soilnail.model.surface import Analysis, Circle
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.capacity import nail_checks
from soilnail.remedies.nails.external import external_checks
from soilnail.remedies.nails.layout_search import Verified
from soilnail.remedies.nails.refacing import Solved
from soilnail.remedies.nails.rules import standard_checks
from soilnail.remedies.result import ComparedFacing, SectionDesign
from soilnail.stability.given_surface import slips_on
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.methods import METHOD_NAMES

WITH_NAILS = "With nails"


def stability_check(check_id: str, name: str, analysis: Analysis, target: float) -> Check:
    inputs = [
        ("surfaces tried", float(analysis.tried), ""),
        ("rejected", float(analysis.rejected), ""),
        ("unsolved", float(analysis.unsolved), ""),
        ("depth of slip", analysis.depth, "m"),
    ]
    if analysis.cross_check:
        second, fos = analysis.cross_check
        inputs.append((f"F by {METHOD_NAMES[second]}", fos, ""))
    shape = "circle" if isinstance(analysis.surface, Circle) else "polyline"
    reference = f"{METHOD_NAMES[analysis.method]}, on the critical {shape}"
    return Check(check_id, name, target, analysis.fos, "", reference, tuple(inputs))


def nailed_checks(
    section: Section, analysis: Analysis, target: float, factors: Factors
) -> tuple[Check, ...]:
    """Overall stability, each nail that the critical slip crosses, and the block as a whole."""
    trials = Trials(section)
    checks = [
        stability_check(
            "overall_stability_with_nails", "Overall stability with nails", analysis, target
        )
    ]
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
                checks += nail_checks(*where, factors, row)
    checks += standard_checks(section, factors)
    return (*checks, *external_checks(section, face_of(section), factors))


def finished_zone(
    starts: Sequence[SectionDesign], zone: Solved, basis: DesignBasis
) -> list[SectionDesign]:
    facing, options = zone.choice.quote.facing, zone.options
    pairs = zip(starts, zone.verified, strict=True)
    return [finished(start, verified, facing, options, basis) for start, verified in pairs]


def finished(
    start: SectionDesign,
    verified: Verified,
    facing: FacingOption,
    options: list[FacingOption],
    basis: DesignBasis,
) -> SectionDesign:
    """`start` gives the section as it stands, and any works besides nails and facing."""
    section, layout, analysis = verified.section, verified.layout, verified.analysis
    slope_length = face_of(section).slope_length

    def cost(option: FacingOption) -> float | None:
        works = layout, option, slope_length, start.other_works
        return cost_per_metre(*works, basis.rates, basis.cost) if option.suitable else None

    compared = [(option, cost(option)) for option in options]
    checks = nailed_checks(section, analysis, start.target, basis.factors)
    helped = " and slope drains" if start.drains else ""
    return replace(
        start,
        status="designed",
        reason=(
            f"{len(layout.nails)} rows of nails{helped} raise the factor of safety "
            f"from {start.existing.fos:.2f} to {analysis.fos:.2f}"
        ),
        section=section,
        nailed=analysis,
        layout=layout,
        facing=facing,
        facing_reason=recommendation(facing, compared, basis.rates.label),
        facings=tuple(ComparedFacing(*each) for each in compared),
        cost_per_m=cost(facing),
        checks=(*checks, *facing.checks),
        notices=(
            *(notice for notice in start.notices if notice.context != WITH_NAILS),
            *(notice.about(WITH_NAILS) for notice in analysis.notices),
        ),
    )
