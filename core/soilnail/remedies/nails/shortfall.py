"""Says why nails cannot reach the target, and how near they get."""

from dataclasses import replace

from soilnail.facing.selection import KINDS, no_facing_reason
from soilnail.model.face import Face, face_of
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.drains.trench import with_drains
from soilnail.remedies.nails.capacity import bond_notices
from soilnail.remedies.nails.cases import case_of
from soilnail.remedies.nails.finishing import block_checks
from soilnail.remedies.nails.layout_search import WITH_NAILS_CHECK, FacedChoice, LayoutSearch
from soilnail.remedies.nails.optimiser import Trial
from soilnail.remedies.nails.row_checks import checked_rows
from soilnail.remedies.nails.rows import overrun
from soilnail.remedies.stages.lifts import stage_checks, stages_of
from soilnail.remedies.works import Works
from soilnail.stability.verify import verify

ALLOWANCES = (0.5, 1, 1.5, 2, 3, 4, 6, 8, 11, 15, 20, 30, 60)  # m past the boundary


def shortfall(start: Works, search: LayoutSearch, basis: DesignBasis) -> Works:
    """Infeasible works, with the strongest layout that the limits allow."""
    works, causes, target = start, [], basis.design.target_fos
    if (over := _least_overrun(start.section, basis)) is not None:
        works = replace(works, boundary_overrun=over)
        causes.append(f"nails that reach the target go {over:.1f} m past the land boundary")
    if choice := search.optimiser.strongest():
        section = search.nailed(choice, 0)
        verdict = verify(section, basis.load_case, basis.code)
        analysis, layout = verdict.analysis, search.layout(choice, section)
        rows = checked_rows(verdict, basis.code)
        whole = block_checks(section, search.cases[0].face, basis.code)
        lifts = stage_checks(stages_of(section, basis)) if verdict.passes else ()
        checks = *verdict.checks(*WITH_NAILS_CHECK), *rows, *whole, *lifts
        works = replace(works, section=section, nailed=analysis, layout=layout, checks=checks)
        works = replace(works, notices=(*works.notices, *bond_notices(section, basis.code)))
        causes.append(_how_near(works, analysis, target, choice, search.cases[0].face))
    elif all(grid.highest.min() < 0 for grid in search.optimiser.grids):
        causes.append("there is no room inside the boundary for even the shortest stock nail")
    else:
        causes.append(_no_facing(search))
    if basis.design.drains == "never" and with_drains(start, basis.design):
        causes.append('slope drains may help: set drains = "if_needed" under [design]')
    return replace(works, reason="; ".join(causes))


def _how_near(
    works: Works, analysis: Analysis, target: float, choice: FacedChoice, face: Face
) -> str:
    trial = choice.trial
    nails = (
        f"the strongest nails allowed (up to {choice.lengths.max():g} m long, at "
        f"{trial.spacing:g} × {trial.grid.widest:.1f} m) give F = {analysis.fos:.2f} "
        f"against {target:g}"
    )
    if analysis.fos >= target:
        failed = [check.name.lower() for check in works.checks if not check.passes]
        if failed:
            return f"{nails}, but fail on {' and '.join(failed)}"
        return f"{nails}, but no layout could be verified with a facing that suits"
    crossed = sum(force > 0.05 for force in analysis.nail_forces)
    (toe_x, toe_z), (head_x, _) = analysis.points[0], analysis.points[-1]
    if head_x > face.crest[0] + face.height and toe_z > face.toe[1] + face.height / 2:
        return f"{nails}, because the ground above the face slips"
    if not crossed and analysis.depth < 2.5 * max(trial.grid.widest, works.section.min_depth):
        return f"{nails}, because a shallow slip passes between or above the rows"
    deep = crossed <= len(analysis.nail_forces) / 2 or analysis.depth > face.height
    if deep and toe_x <= face.toe[0] + 0.5:
        return f"{nails}, because a slip {analysis.depth:.0f} m deep passes behind or under them"
    return f"{nails}, because they have too little bond or head capacity in this ground"


def _no_facing(search: LayoutSearch) -> str:
    optimiser, settings = search.optimiser, search.basis.nails
    sizes = [(load, bar) for load, bar in optimiser.loads if bar + 20 <= settings.holes[-1]]
    if not sizes:
        return "no stock bar carries load and fits a stock hole with 10 mm of grout round it"
    (force, bar), spacing = sizes[0], settings.horizontal_spacings[0]
    trial = Trial(optimiser.grids[0], spacing, settings.holes[-1], bar, force, soft=False)
    options = (search.pricing.sized(kind, trial).facing for kind in KINDS)
    return f"no facing suits: {no_facing_reason(options)}"


def _least_overrun(section: Section, basis: DesignBasis) -> float | None:
    """How far past the boundary nails have to go; None if the boundary is not what stops them."""
    toe = face_of(section).toe[0]
    if not (spans := [(near, far) for near, far in section.no_drill if far > toe]):
        return None
    case = case_of(section, basis)

    def search_with(allowance: float) -> LayoutSearch:
        moved = tuple((near + allowance, max(far, near + allowance)) for near, far in spans)
        return LayoutSearch([replace(case, no_drill=moved)], basis)

    low, high = 0, len(ALLOWANCES)
    while low < high:
        middle = (low + high) // 2
        if search_with(ALLOWANCES[middle]).optimiser.cheapest(most_solved=1):
            high = middle
        else:
            low = middle + 1
    for allowance in ALLOWANCES[low : low + 3]:
        if found := search_with(allowance).run():
            return overrun(found[1][0].layout.nails, section.no_drill) or None
    return None
