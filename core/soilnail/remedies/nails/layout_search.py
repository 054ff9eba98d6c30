"""Optimises a layout and verifies it, in turn, until a fresh search finds nothing below target."""

from dataclasses import dataclass, replace

import numpy as np

from soilnail.facing.option import FacingKind, FacingOption
from soilnail.facing.selection import KINDS
from soilnail.model.arrays import Floats
from soilnail.model.check import Check
from soilnail.model.cut import Stage
from soilnail.model.face import Face
from soilnail.model.nail import Layout, Nail
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.capacity import bond_profile
from soilnail.remedies.nails.cases import MARGIN, slip_pools, suspects
from soilnail.remedies.nails.demand import first_pools, pools_from_failures
from soilnail.remedies.nails.external import external_checks
from soilnail.remedies.nails.grid import Case
from soilnail.remedies.nails.optimiser import Choice, Optimiser
from soilnail.remedies.nails.pricing import FacingPricing
from soilnail.remedies.nails.row_forces import RowForces, row_forces
from soilnail.remedies.nails.rules import rules_for
from soilnail.remedies.stages.holding import held_in_stages
from soilnail.stability.verify import LimitState, Verdict, verify

SITE_STRIDE = 4
FREE_ROUNDS = 8  # after these a grid's nails only grow, so that the rounds end
MOST_ROUNDS = 20
HANDICAP = 0.006
GOVERNS = 1.15  # a section whose known slips are held with more to spare seldom fails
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
    required_force: float  # kN/m
    stages: tuple[Stage, ...] = ()


class LayoutSearch:
    """One layout for all the cases. The slips that it meets stay in their pools."""

    def __init__(
        self, cases: list[Case], basis: DesignBasis, kinds: tuple[FacingKind, ...] = KINDS
    ) -> None:
        self.basis, self.code, self.target = basis, basis.code, basis.design.target_fos
        self.cases = cases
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
        found, case = self._first_to_pass(), self.cases[0]
        if case.rows or len(self.cases) > 1:
            return found
        if found is None and case.face != case.whole:
            case.face = case.whole
            self._lay_out(self.pricing.kinds)
            found = self._first_to_pass()
        if found is None:
            return None
        for _ in range(SECOND_CHANCES):
            ceiling = found[0].cost / (1 + WORTH_A_SEARCH)
            rival = self.optimiser.cheapest(ceiling=ceiling)
            if rival is None or rival.cost >= ceiling or not self.stands_as_a_block(rival):
                break
            if (verified := self.verified_on_all(rival)) is not None:
                found = rival, verified
        return found

    @property
    def _stride(self) -> int:
        """A round on a site searches many sections again, so it has to get further."""
        return SITE_STRIDE if self.cases[0].rows or len(self.cases) > 1 else 1

    def _first_to_pass(self) -> tuple[FacedChoice, list[Verified]] | None:
        choice = self.optimiser.cheapest()
        for round_ in range(MOST_ROUNDS):
            if (choice := self._widened(choice)) is None:
                return None
            stride = self._stride
            margin = MARGIN * stride * (1 + max(round_ - 2, 0))
            if (
                verified := self.verified_on_all(choice, margin, ANTICIPATION * stride)
            ) is not None:
                return choice, verified
            choice = self._next(choice, round_)
        return None

    def _next(self, choice: FacedChoice, round_: int) -> FacedChoice | None:
        lowest = choice.levels if round_ >= FREE_ROUNDS // self._stride else None
        own = self.optimiser.with_lengths(choice.trial, choice.quote, lowest, thorough=True)
        # A rival has not met its own worst slips yet, so it has to win by more each round.
        ceiling = own.cost / (1 + HANDICAP * self._stride * (1 + round_)) if own else np.inf
        rival = self.optimiser.cheapest(ceiling=ceiling)
        return rival if rival and rival.cost < ceiling else own

    def _widened(self, choice: FacedChoice | None) -> FacedChoice | None:
        """Raise the shortest length until the nailed block passes its external checks."""
        optimiser, top = self.optimiser, len(self.basis.nails.lengths) - 1
        while choice and not self.stands_as_a_block(choice):
            if optimiser.least_level >= top:
                return None
            optimiser.least_level = max(optimiser.least_level, int(choice.levels.min())) + 1
            choice = optimiser.with_lengths(choice.trial, choice.quote, thorough=True)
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
        lengths = choice.lengths[trial.grid.columns[index]]
        rows = zip(trial.grid.heads[index].tolist(), lengths.tolist(), strict=True)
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
        trial, pattern = choice.trial, self.pricing.pattern
        return Layout(section.nails, trial.spacing, trial.grid.widest, trial.force, pattern)

    def verified_on_all(
        self, choice: FacedChoice, margin: float = MARGIN, anticipation: float = ANTICIPATION
    ) -> list[Verified] | None:
        """If it fails, the slips that failed it join the pools.

        The sections with least to spare go first, and the first stage to fail ends the round.
        """
        sections = [self.nailed(choice, index) for index in range(len(self.cases))]
        trial, kind = choice.trial, choice.quote.facing.kind
        trial.grid.take_new_pools()
        sizes = trial.hole, trial.spacing, trial.force, choice.quote.head_capacity
        shares = trial.grid.held_by_case(*sizes, choice.levels)
        held = [each.min(initial=np.inf) for each in shares]
        verdicts = {
            index: self._verdict(index, sections[index], shares[index])
            for index in np.argsort(held, kind="stable").tolist()
            if (index, kind, sections[index].nails) not in self._verified
        }
        governing = [index for index in verdicts if held[index] < GOVERNS]
        if failed := _first_failures(verdicts, governing):
            for index, state in failed:
                below = state.target * (1 + margin)
                aim = below + anticipation * min(state.shortfall, 0.1 * state.target)
                self.cases[index].pools += pools_from_failures(state.slip.trials, below, aim)
            return None
        if not self.rules.met_by(sections, margin):
            return None
        for index, verdict in verdicts.items():
            self._accept(choice, index, sections[index], verdict)
        keys = [(index, kind, section.nails) for index, section in enumerate(sections)]
        return [self._verified[key] for key in keys] if self._verified.keys() >= {*keys} else None

    def _verdict(self, index: int, section: Section, held: Floats) -> Verdict:
        known = suspects(self.cases[index], held, GOVERNS)
        return verify(section, self.basis.load_case, self.code, known)

    def _accept(self, choice: FacedChoice, index: int, section: Section, verdict: Verdict) -> None:
        """Unless a row fails: the slips that fail it then join the pools."""
        case, analysis = self.cases[index], verdict.analysis
        checks = verdict.checks(*WITH_NAILS_CHECK)
        forces = row_forces(verdict, slip_pools(case))
        heads = self.pricing.rows(choice.quote.facing.kind, choice.trial, index)
        unheld = _pooled(case, forces)
        if not unheld and all(check.passes for head in heads for check in head.checks):
            stages, in_a_lift = held_in_stages(section, self.basis)
            case.pools += in_a_lift
            if stages is None:
                return
            layout, force = self.layout(choice, section), self._required_force(choice, index)
            self._verified[index, choice.quote.facing.kind, section.nails] = Verified(
                section, layout, analysis, checks, case.face, forces, heads, force, stages
            )

    def learnt_from(self, forces: list[list[RowForces]]) -> bool:
        """Whether any case has slips among these that fail. No layout then counts as verified."""
        if unheld := sum(map(_pooled, self.cases, forces)):
            self._verified.clear()
        return bool(unheld)

    def _required_force(self, choice: FacedChoice, index: int) -> float:
        grid, case = choice.trial.grid, self.cases[index]
        pools = first_pools(case.ground, self.target)
        forces = [pool.required_force(grid.heads[index], grid.inclination) for pool in pools]
        return float(np.max(forces, initial=0))


def _pooled(case: Case, forces: list[RowForces]) -> bool:
    unheld = [pool for each in forces for pool in each.unheld]
    case.pools += [replace(pool, demand=pool.demand * (1 + 5 * MARGIN)) for pool in unheld]
    return bool(unheld)


def _first_failures(
    verdicts: dict[int, Verdict], governing: list[int]
) -> list[tuple[int, LimitState]]:
    """The quick stages first, since they show most faults; then one section at a time."""
    for group in (governing, [index for index in verdicts if index not in governing]):
        states = [(index, state) for index in group for state in verdicts[index].states]
        if failed := [(index, state) for index, state in states if state.fails_near_suspects]:
            return failed
        if failed := [(index, state) for index, state in states if state.fails_on_circles]:
            return failed
        for index in group:
            if failed := [(index, state) for state in verdicts[index].states if not state.passes]:
                return failed
    return []
