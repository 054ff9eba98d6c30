"""Optimises a layout and verifies it, in turn, until a fresh search finds nothing below target."""

from dataclasses import dataclass, replace

import numpy as np

from soilnail.facing.option import FacingKind, FacingOption
from soilnail.facing.selection import KINDS
from soilnail.model.arrays import Floats
from soilnail.model.check import Check
from soilnail.model.cut import Stage
from soilnail.model.face import Face, face_of
from soilnail.model.nail import Layout, Nail
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.capacity import bond_profile
from soilnail.remedies.nails.demand import SlipPool, first_pools, pools_from_failures
from soilnail.remedies.nails.extent import escapes, without_gentle_ends
from soilnail.remedies.nails.external import external_checks
from soilnail.remedies.nails.grid import Case
from soilnail.remedies.nails.optimiser import Choice, Optimiser
from soilnail.remedies.nails.pricing import FacingPricing
from soilnail.remedies.nails.row_forces import RowForces, row_forces
from soilnail.remedies.nails.rows import row_heads
from soilnail.remedies.nails.rules import rules_for
from soilnail.remedies.stages.holding import held_in_stages
from soilnail.stability.conditions import conditions
from soilnail.stability.search.polyline_shapes import joined
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.surfaces import Polylines
from soilnail.stability.verify import Verdict, verify

MARGIN = 0.002  # on the target, for the slips that lie between those in the pools
FREE_ROUNDS = 8  # after these a grid's nails only grow, so that the rounds end
MOST_ROUNDS = 20
HANDICAP = 0.006
SECOND_CHANCES = 4  # for layouts that lost only by their handicap
WORTH_A_SEARCH = 0.02  # the least saving
ANTICIPATION = 0.05  # of a shortfall, added to the target: the next search will find more like it

WITH_NAILS_CHECK = "overall_stability_with_nails", "Overall stability with nails"

FacedChoice = Choice[FacingOption]


@dataclass(frozen=True)
class Verified:
    """A layout on one section, and the worst slip that a full search then found."""

    section: Section
    layout: Layout
    analysis: Analysis
    checks: tuple[Check, ...]  # of its overall stability
    face: Face  # the part that is nailed
    forces: list[RowForces]
    heads: list[FacingOption]  # the facing as checked at each row
    stages: tuple[Stage, ...] = ()


def _all_heads(case: Case, basis: DesignBasis) -> Floats:
    return np.concatenate([row_heads(case.face, gap)[0][:, 0] for gap in basis.nails.row_spacings])


def _earlier_failures(case: Case) -> list[Polylines]:
    """Starting from these too, a search cannot pass a layout by missing a slip that it has met."""
    slips = (pool.surfaces for pool in case.pools if isinstance(pool, SlipPool))
    lines = [each for each in slips if isinstance(each, Polylines) and each.x.shape[1] == 9]
    return [joined(lines)] if lines else []


class LayoutSearch:
    """One layout for all the sections. `widths` are the metres of face that each stands for."""

    def __init__(
        self,
        sections: list[Section],
        basis: DesignBasis,
        widths: list[float] | None = None,
        kinds: tuple[FacingKind, ...] = KINDS,
        margin: float = MARGIN,
    ) -> None:
        self.basis, self.code, self.target = basis, basis.code, basis.design.target_fos
        self.cases = [
            Case(Ground(section), face_of(section), width, section.no_drill)
            for section, width in zip(sections, widths or [1.0] * len(sections), strict=True)
        ]
        for case in self.cases:
            whole, case.face = case.face, without_gentle_ends(case.ground, case.face, basis)
            case.pools += first_pools(
                case.ground, self.target * (1 + margin), _all_heads(case, basis)
            )
            for other in conditions(case.ground.section, basis.load_case, self.code)[1:]:
                case.pools += first_pools(Ground(other.section), other.target * (1 + margin))
            slips = (pool.surfaces for pool in case.pools if isinstance(pool, SlipPool))
            if any(escapes(case.face, whole, each.start, each.end) for each in slips):
                case.face = whole
        self._lay_out(kinds)

    def _lay_out(self, kinds: tuple[FacingKind, ...]) -> None:
        basis = self.basis
        self.pricing = FacingPricing(self.cases, basis, kinds)
        self.rules = rules_for(self.cases, self.code)
        self.optimiser = Optimiser(
            self.cases, basis.nails, self.code, self.pricing, self.rules.grid
        )
        self._verified: dict[tuple[int, FacingKind, tuple[Nail, ...]], Verified] = {}

    def run(self) -> tuple[FacedChoice, list[Verified]] | None:
        """None when no layout within the settings holds every section."""
        found = self._first_to_pass()
        if found is None and any(case.face != face_of(case.ground.section) for case in self.cases):
            for case in self.cases:
                case.face = face_of(case.ground.section)
            self._lay_out(self.pricing.kinds)
            found = self._first_to_pass()
        if found is None or len(self.cases) > 1:
            return found
        for _ in range(SECOND_CHANCES):
            ceiling = found[0].cost / (1 + WORTH_A_SEARCH)
            rival = self.optimiser.cheapest(ceiling=ceiling)
            if rival is None or rival.cost >= ceiling or not self.stands_as_a_block(rival):
                break
            if (verified := self.verified_on_all(rival)) is not None:
                found = rival, verified
        return found

    def _first_to_pass(self) -> tuple[FacedChoice, list[Verified]] | None:
        choice = self.optimiser.cheapest()
        for round_ in range(MOST_ROUNDS):
            if choice is None:
                return None
            if not self.stands_as_a_block(choice := self._widened(choice)):
                return None
            # Each round searches every section again, so a shared layout takes longer strides.
            stride = min(len(self.cases), 4)
            margin = MARGIN * stride * (1 + max(round_ - 2, 0))
            if (
                verified := self.verified_on_all(choice, margin, ANTICIPATION * stride)
            ) is not None:
                return choice, verified
            choice = self._next(choice, round_)
        return None

    def _next(self, choice: FacedChoice, round_: int) -> FacedChoice | None:
        lowest = choice.levels if round_ >= (FREE_ROUNDS if len(self.cases) == 1 else 1) else None
        own = self.optimiser.with_lengths(choice.trial, choice.quote, lowest, thorough=True)
        # A rival has not met its own worst slips yet, so it has to win by more each round.
        ceiling = (
            own.cost / (1 + HANDICAP * min(len(self.cases), 4) * (1 + round_)) if own else np.inf
        )
        rival = self.optimiser.cheapest(ceiling=ceiling)
        return rival if rival and rival.cost < ceiling else own

    def _widened(self, choice: FacedChoice) -> FacedChoice:
        """Raise the shortest length until the nailed block passes its external checks."""
        optimiser, top = self.optimiser, len(self.basis.nails.lengths) - 1
        while not self.stands_as_a_block(choice) and optimiser.least_level < top:
            optimiser.least_level = max(optimiser.least_level, int(choice.levels.min())) + 1
            wider = optimiser.with_lengths(choice.trial, choice.quote, thorough=True)
            if wider is None:
                break
            choice = wider
        return choice

    def stands_as_a_block(self, choice: FacedChoice) -> bool:
        return all(
            check.passes
            for index, case in enumerate(self.cases)
            for check in external_checks(self._bare(choice, index), case.face, self.code)
        )

    def _bare(self, choice: FacedChoice, index: int) -> Section:
        """The section with the nails in place, top row first, before bond and heads are known."""
        trial = choice.trial
        rows = zip(trial.grid.heads[index].tolist(), choice.lengths.tolist(), strict=False)
        nails = [
            Nail(
                head=(x, z),
                inclination=trial.grid.inclination,
                length=length,
                spacing=trial.spacing,
                tensile_capacity=trial.force,
                head_capacity=choice.quote.head_capacity,
                bond=0.0,
                bar_diameter=trial.bar,
                hole_diameter=trial.hole,
            )
            for (x, z), length in rows
        ]
        return replace(self.cases[index].ground.section, nails=tuple(nails[::-1]))

    def nailed(self, choice: FacedChoice, index: int) -> Section:
        bare, ground = self._bare(choice, index), self.cases[index].ground
        sizes = choice.trial.hole, choice.trial.bar, self.code
        heads = self.pricing.rows(choice.quote.facing.kind, choice.trial, index)
        nails = (
            replace(
                nail,
                head_capacity=head.head_capacity,
                bond=bond_profile(ground, nail.head, nail.inclination, nail.length, *sizes),
            )
            for nail, head in zip(bare.nails, heads, strict=True)
        )
        return replace(bare, nails=tuple(nails))

    def layout(self, choice: FacedChoice, section: Section) -> Layout:
        trial, pattern = choice.trial, self.basis.nails.pattern
        return Layout(section.nails, trial.spacing, trial.grid.widest, trial.force, pattern)

    def verified_on_all(
        self, choice: FacedChoice, margin: float = MARGIN, anticipation: float = ANTICIPATION
    ) -> list[Verified] | None:
        """If it fails, the slips that failed it join the pools."""
        sections = [self.nailed(choice, index) for index in range(len(self.cases))]
        kind = choice.quote.facing.kind
        verdicts = {
            index: verify(section, self.basis.load_case, self.code, _earlier_failures(case))
            for index, (section, case) in enumerate(zip(sections, self.cases, strict=True))
            if (index, kind, section.nails) not in self._verified
        }
        states = [(index, state) for index, each in verdicts.items() for state in each.states]
        # Circles first, on every section, since they are quick and show most faults.
        failed = [(index, state) for index, state in states if state.fails_on_circles]
        if not failed:
            failed = [(index, state) for index, state in states if not state.passes]
            for index in verdicts.keys() - {index for index, _ in failed}:
                self._accept(choice, index, sections[index], verdicts[index])
        for index, state in failed:
            below = state.target * (1 + margin)
            aim = below + anticipation * min(state.shortfall, 0.1 * state.target)
            self.cases[index].pools += pools_from_failures(state.slip.trials, below, aim)
        accepted = all(
            (index, kind, each.nails) in self._verified for index, each in enumerate(sections)
        )
        if not accepted or not self.rules.met_by(sections, margin):
            return None
        return [
            self._verified[index, kind, section.nails] for index, section in enumerate(sections)
        ]

    def _accept(self, choice: FacedChoice, index: int, section: Section, verdict: Verdict) -> None:
        """Unless a row fails: the slips that fail it then join the pools."""
        case, analysis = self.cases[index], verdict.analysis
        checks = verdict.checks(*WITH_NAILS_CHECK)
        forces = row_forces(verdict, [pool for pool in case.pools if isinstance(pool, SlipPool)])
        heads = self.pricing.rows(choice.quote.facing.kind, choice.trial, index)
        unheld = [pool for each in forces for pool in each.unheld]
        case.pools += [replace(pool, demand=pool.demand * (1 + 5 * MARGIN)) for pool in unheld]
        if not unheld and all(check.passes for head in heads for check in head.checks):
            stages, in_a_lift = held_in_stages(section, self.basis)
            case.pools += in_a_lift
            if stages is None:
                return
            found = self.layout(choice, section), analysis, checks, case.face, forces, heads, stages
            self._verified[index, choice.quote.facing.kind, section.nails] = Verified(
                section, *found
            )

    def required_force(self, choice: FacedChoice, index: int) -> float:
        grid, case = choice.trial.grid, self.cases[index]
        pools = first_pools(case.ground, self.target)
        forces = [pool.required_force(grid.heads[index], grid.inclination) for pool in pools]
        return float(np.max(forces, initial=0))
