"""The lifts of a nailed cut, and the factor of safety of each before it is nailed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.check import Check
from soilnail.model.cut import TRIMMING, Stage, dug_between, stage_section, x_at_level
from soilnail.model.errors import AnalysisError
from soilnail.model.face import face_of
from soilnail.model.lines import levels
from soilnail.model.load_case import LoadCase
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.section import Limits, Section
from soilnail.remedies.basis import DesignBasis
from soilnail.stability.analysis import analyse
from soilnail.stability.verify import Verdict, stability_check, verify

THINNEST_IN_A_LIFT = 0.2  # m
Span = tuple[float, float]


def lift_bottoms(head_levels: Floats, lowest: float, below_row: float) -> Floats:
    """The level that is dug to before each row goes in. The last lift goes to the bottom."""
    bottoms = np.maximum(head_levels - below_row, lowest)
    return np.where(head_levels == head_levels.min(), lowest, bottoms)


@dataclass(frozen=True)
class Lift:
    level: float
    top: float
    rows: int
    verdict: Verdict
    limits: Limits | None = None


class Excavation:
    """Of one nailed section. Searches are made only as far as they are read."""

    def __init__(self, section: Section, basis: DesignBasis) -> None:
        self.section, self.below_row = section, basis.design.dig_below_row
        self.case = LoadCase(basis.code.temporary, "temporary")
        self.span = dug_between(section) if section.nails else None

    def lifts(self) -> Iterator[Lift]:
        if self.span is None:
            return
        lowest, top = self.span
        heads = np.array([nail.head[1] for nail in self.section.nails])
        bottoms = lift_bottoms(heads, lowest, self.below_row)
        for level in np.unique(bottoms[bottoms < top - TRIMMING])[::-1].tolist():
            yield self._lift(level, top, int((bottoms > level).sum()))
            top = level

    def _lift(self, level: float, top: float, rows: int) -> Lift:
        dug = stage_section(self.section, level, rows)
        verdict = self._searched(dug)
        platform = _platform_edge(dug, level, x_at_level(self.section, level))
        if verdict.passes or verdict.analysis.points[0][0] >= platform or not self._was_unsafe:
            return Lift(level, top, rows, verdict)
        own, end = dug.limits or Limits(), dug.ground[-1][0]
        foot, crest = dug.face or (platform, end)
        limits = Limits(
            (platform, max((own.exit or (0, crest))[1], foot)), own.entry or (foot, end)
        )
        return Lift(level, top, rows, self._searched(replace(dug, limits=limits)), limits)

    def _searched(self, dug: Section) -> Verdict:
        """Under a high face, a search of the whole can miss a small slip in the unnailed foot."""
        whole = verify(dug, self.case)
        if not dug.nails or not whole.passes:
            return whole
        (foot, level), (x, z) = face_of(dug).toe, dug.nails[-1].head
        own = dug.limits or Limits()
        exit_at, entry = (
            _within((foot - 0.5, x), own.exit),
            _within((foot, x + z - level), own.entry),
        )
        if exit_at is None or entry is None:
            return whole
        local = verify(replace(dug, limits=Limits(exit_at, entry)), self.case)
        try:
            return min(whole, local, key=lambda verdict: verdict.analysis.fos)
        except AnalysisError:  # no slip as thick as `min_depth` fits there
            return whole

    @cached_property
    def _was_unsafe(self) -> bool:
        """Then no cut can be shown safe against slips that come out in the slope below it."""
        top = max(z for _, z in self.section.original_ground or ())
        before = replace(stage_section(self.section, top, 0), face=None)
        return not verify(before, self.case).passes

    def stage(self, lift: Lift) -> Stage:
        found = lift.verdict.analysis, lift.limits, self._bare_face(lift)
        return Stage(lift.level, lift.top - lift.level, lift.rows, self.case.target, *found)

    def _bare_face(self, lift: Lift) -> float | None:
        """Slips thinner than `min_depth` are a facing's to hold, and this lift has none yet."""
        dug = stage_section(self.section, lift.level, lift.rows)
        foot, head = (x_at_level(self.section, z) for z in (lift.level, lift.top))
        behind = 0.0 if lift.rows else lift.top - lift.level
        limits = Limits((foot, head), (foot, head + behind))
        try:
            return analyse(replace(dug, limits=limits, min_depth=THINNEST_IN_A_LIFT)).fos
        except AnalysisError:  # as under the facing of a vertical cut, where none can come out
            return None


def _within(span: Span, limit: Span | None) -> Span | None:
    low, high = (max(span[0], limit[0]), min(span[1], limit[1])) if limit else span
    return (low, high) if high > low else None


def _platform_edge(dug: Section, level: float, foot: float) -> float:
    """The outer edge of the level ground in front of the face."""
    x = np.array([x for x, _ in dug.ground if x < foot] + [foot])
    lower = np.flatnonzero(levels(dug.ground, x) < level - 1e-6)
    return float(x[min(lower[-1] + 1, len(x) - 1)] if len(lower) else x[0])


def stages_of(section: Section, basis: DesignBasis) -> tuple[Stage, ...]:
    excavation = Excavation(section, basis)
    return tuple(map(excavation.stage, excavation.lifts()))


def stage_checks(stages: Sequence[Stage]) -> tuple[Check, ...]:
    found = []
    for number, stage in enumerate(stages, 1):
        name = f"Stage {number}: dug to level {stage.level:.2f} m, not yet nailed"
        check = stability_check(f"stage_{number}", name, stage.slip, stage.target)
        inputs = ("height of the lift", stage.lift, "m"), ("rows in place", stage.rows, "")
        found.append(replace(check, inputs=(*inputs, *check.inputs)))
    return tuple(found)


def stage_notices(stages: Sequence[Stage]) -> Iterator[Notice]:
    if any(stage.limits for stage in stages):
        yield warning(
            "unsafe_before_the_cut",
            "Before any digging the slope is already under F = {target:g}, so the stages leave "
            "out slips that come out below the working platform. Keep plant off its edge, and "
            "the road below clear.",
            target=stages[0].target,
        )
    bare = [(stage.fos_bare, n) for n, stage in enumerate(stages, 1) if stage.fos_bare is not None]
    if bare and min(bare)[0] < stages[0].target:
        fos, number = min(bare)
        yield (severe if fos < 1 else warning)(
            "bare_lift_may_not_stand",
            "Until it is faced, the surface of lift {number} has only F = {fos:.2f} against thin "
            "slips. Prove it in a trial cut, or dig in slots and spray it at once.",
            number=number,
            fos=fos,
        )
