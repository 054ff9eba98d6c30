"""For each cut of a template, the batter that costs least: open and flat, or steep and nailed.

Each angle is tried on the cut's highest section. Its sections are then designed like any others.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from soilnail.corridor.proposed.records import Batter
from soilnail.corridor.proposed.widening import SIGNS, STEEPEST, Widening
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import answered, appraisal_request, design_request, with_works
from soilnail.corridor.sectioning import Corridor
from soilnail.corridor.tasks import APPRAISAL, DESIGN
from soilnail.cost.estimate import cost_of
from soilnail.execution.scheduling import Scheduler
from soilnail.model.arrays import Floats, Ints
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.stages.lifts import THINNEST_IN_A_LIFT
from soilnail.study.overrides import Override

ANGLES = (18.4, 26.6, 33.7, 45.0, 63.4, STEEPEST)  # from 1 in 3 to 4 in 1
FLATTEST_NAILED = 45.0
LOWEST_CUT = 0.3  # m
GAP = 10  # stations with no cut, after which another cut starts
LONGEST_CUT = 300  # stations that share one angle
NAILS_WITH_HEIGHT = 1.5  # the power: more rows, and longer ones
UNFACED = Override(design={"min_depth": THINNEST_IN_A_LIFT})  # no facing holds its thin slips


@dataclass(frozen=True)
class _Trial:
    angle: float
    earthworks: float = math.inf  # the cost of the whole cut
    nailed_length: float = 0.0  # m of road at the cost of its highest section
    record: SectionRecord | None = None
    ruled_out: str = ""

    @property
    def cost(self) -> float:
        design = self.record and self.record.design
        if self.ruled_out or not design or design.status == "no_design":
            return math.inf
        return self.earthworks + (design.cost_per_m or 0.0) * self.nailed_length

    @property
    def doubtful(self) -> bool:
        """A lift of it may not stand long enough to be faced."""
        stages = self.record.design.works.stages if self.record and self.record.design else ()
        return any(stage.fos_bare is not None and stage.fos_bare < 1 for stage in stages)

    @property
    def outcome(self) -> str:
        design = self.record and self.record.design
        if math.isfinite(self.cost) and design:
            how = "open" if design.status == "adequate" else "nailed"
            return f"{how}, {self.cost:,.0f}" + ", but its lifts may not stand" * self.doubtful
        if self.ruled_out or not design:
            return self.ruled_out or "could not be analysed"
        tried = self.record and self.record.untreated
        return "no nails hold it" if tried else f"F = {design.existing.fos:.2f} if open"


def chosen_batters(
    corridor: Corridor, basis: DesignBasis, scheduler: Scheduler
) -> tuple[Batter, ...]:
    """They are set on the corridor's surface too."""
    surface = corridor.survey.proposed
    if not isinstance(surface, Widening):
        return ()
    found = []
    for side, cut in list(_cuts(surface)):
        shares = _relative_heights(surface, side, cut)
        trials = [_trial(corridor, surface, side, cut, shares, angle, basis) for angle in ANGLES]
        best, reason = _best(_priced(trials, basis, scheduler))
        surface.set_angle(side, cut, best.angle)
        route = surface.stations.routes[surface.stations.route[cut[0]]].name
        ends = surface.stations.chainage[cut[[0, -1]]].tolist()
        found.append(Batter(route, ("left", "right")[side], ends[0], ends[1], best.angle, reason))
    return tuple(found)


def _cuts(surface: Widening) -> Iterator[tuple[int, Ints]]:
    for side, wanted in enumerate(surface.to_choose):
        deep = np.zeros(len(wanted), bool)
        for some in np.array_split(np.flatnonzero(wanted), wanted.sum() // 200 + 1):
            if len(some):
                batters = surface.batters(side, some, STEEPEST)
                deep[some] = batters.in_cut & (batters.height >= LOWEST_CUT)
        for run in surface.stations.runs(deep, GAP):
            whole = np.arange(run[0], run[-1] + 1)
            for part in np.array_split(whole, math.ceil(len(whole) / LONGEST_CUT)):
                if wanted[part].any():
                    yield side, part[wanted[part]]


def _relative_heights(surface: Widening, side: int, cut: Ints) -> Floats:
    """The same for every angle, so that all are priced on one section. A fairly flat batter
    reaches the top of the slope that is there, so its height stands for the whole face's."""
    for angle in ANGLES[2:]:
        batters = surface.batters(side, cut, angle)
        if batters.meets[batters.in_cut].all():
            break
    height = batters.height * batters.in_cut
    return np.asarray(height / max(height.max(), LOWEST_CUT))


def _trial(
    corridor: Corridor,
    surface: Widening,
    side: int,
    cut: Ints,
    shares: Floats,
    angle: float,
    basis: DesignBasis,
) -> _Trial:
    batters, stations = surface.batters(side, cut, angle), surface.stations
    if not batters.meets[batters.in_cut].all():
        return _Trial(angle, ruled_out="never meets the hillside")
    foot, height = surface.foot(side, cut), batters.height * batters.in_cut
    crests = stations.at_offsets(cut, SIGNS[side] * (foot + batters.run)[:, None])[:, 0]
    volume = float(batters.area @ stations.step[cut])
    digging = cost_of([("excavation", volume)], basis.rates, basis.cost)
    if corridor.land.barred(crests[height > 0]).any():
        return _Trial(angle, digging, ruled_out="leaves the land")
    top = int(shares.argmax())
    surface.set_angle(side, cut, angle)
    route, chainage = stations.routes[stations.route[cut[top]]], stations.chainage[cut[top]]
    face = SIGNS[side] * foot[top], SIGNS[side] * (foot[top] + batters.run[top])
    profile = corridor.survey.profile_at(route, float(chainage), face)
    if profile is None:
        return _Trial(angle, digging, ruled_out="has no section")
    # A cut that is too low to count as a slope is never nailed, so it must stand open.
    lowest, highest = corridor.study.slopes.min_height, profile.height or 0.0
    nailed = shares[shares * highest >= lowest / 2] ** NAILS_WITH_HEIGHT
    length = float(nailed.sum() * stations.step[cut[top]]) * (highest >= lowest)
    return _Trial(angle, digging, length, corridor.section(profile, None if length else UNFACED))


def _priced(trials: Sequence[_Trial], basis: DesignBasis, scheduler: Scheduler) -> list[_Trial]:
    """Nails are designed only where the digging leaves them a chance to be cheaper."""
    standing = [
        replace(trial, record=trial.record and answered(trial.record, answer))
        for trial, answer in scheduler.map(
            APPRAISAL,
            trials,
            lambda one: appraisal_request(one.record, None, basis) if one.record else None,
        )
    ]
    to_beat = min(trial.cost for trial in standing)

    def worth_nailing(trial: _Trial) -> bool:
        steep = trial.angle >= FLATTEST_NAILED
        return steep and bool(trial.nailed_length) and trial.earthworks < to_beat

    return [
        replace(trial, record=trial.record and with_works(trial.record, answer))
        for trial, answer in scheduler.map(
            DESIGN,
            standing,
            lambda one: (
                design_request(one.record, None, basis)
                if one.record and worth_nailing(one)
                else None
            ),
        )
    ]


def _best(trials: Sequence[_Trial]) -> tuple[_Trial, str]:
    outcomes = "; ".join(f"{trial.angle:.0f}°: {trial.outcome}" for trial in trials)
    if feasible := [trial for trial in trials if math.isfinite(trial.cost)]:
        return min(feasible, key=lambda trial: (trial.doubtful, trial.cost)), outcomes
    fitting = [trial for trial in trials if not trial.ruled_out]
    fallback = fitting[0] if fitting else trials[-1]
    which = "flattest that fits" if fitting else "steepest"
    return fallback, f"No batter reaches the target, so the {which} is shown. {outcomes}"
