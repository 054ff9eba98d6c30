"""Passes or fails given rows, by the checks that a design of the same code has to pass."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from soilnail.codes import Code
from soilnail.cost.estimate import cost_per_metre
from soilnail.facing.selection import KINDS, NAMES, no_facing_reason, recommendation
from soilnail.model.check import Check
from soilnail.model.cut import Stage
from soilnail.model.face import Face, face_of
from soilnail.model.nail import Layout
from soilnail.model.notice import Notice, info, severe, warning
from soilnail.model.plausibility import section_doubts
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.given.buildable import drilling_checks
from soilnail.remedies.given.facings import Faced, GivenFacings, nailed_part
from soilnail.remedies.given.liquefaction import liquefaction_checks
from soilnail.remedies.given.placing import PlacedRow, placed
from soilnail.remedies.given.rows import GivenRow
from soilnail.remedies.loose_fill.sizing import fill_code
from soilnail.remedies.nails.capacity import bond_notices
from soilnail.remedies.nails.finishing import beyond_the_code, block_checks
from soilnail.remedies.nails.row_checks import checked_rows, facing_checks
from soilnail.remedies.presumptions import qualified
from soilnail.remedies.specification import specified
from soilnail.remedies.stages.lifts import Excavation, stage_checks
from soilnail.remedies.works import ComparedFacing, Works
from soilnail.stability.verify import Verdict, verify

NAME = "given"
WITH_NAILS_CHECK = "overall_stability_with_nails", "Overall stability with nails"
MOST_NAMED = 3  # failed checks, in a reason


@dataclass(frozen=True)
class _Trial:
    """The rows under one facing, or under none."""

    faced: Faced | None
    section: Section
    verdict: Verdict


def checked(section: Section, rows: Sequence[GivenRow], basis: DesignBasis) -> Works:
    """The rows take the place of the section's own nails. Only new ones are in the layout."""
    code = fill_code(basis.code, basis.loose_fill) if section.grillage else basis.code
    return _Checking(section, placed(section, rows, code), basis, code).works()


class _Checking:
    def __init__(
        self, section: Section, rows: list[PlacedRow], basis: DesignBasis, code: Code
    ) -> None:
        self.code = code
        self.section, self.rows, self.basis = replace(section, nails=()), rows, basis
        self.new = [row for row in rows if not row.given.exists]
        wanted = any(row.given.head_capacity is None for row in self.new)
        # New rows come first, so the faced ones always do.
        self.faced_rows = rows if basis.facing.force else self.new if wanted else []
        if section.grillage:
            self.faced_rows = []
        self.face, self.row_spacing = nailed_part(section, self.faced_rows or self.new or rows)
        self.options: list[Faced] = []
        self.full_force = max(row.greatest_force for row in self.faced_rows or rows)
        if self.faced_rows:
            facings = GivenFacings(self.section, self.faced_rows, basis)
            self.options = [facings.strongest(kind) for kind in KINDS]
        self._weak: set[str] = set()

    def works(self) -> Works:
        """Under the cheapest facing with which they pass, or else under the strongest."""
        suitable = [each for each in self.options if each.heads]
        strongest = max(suitable, key=_strength, default=None)
        best = self._works(self._trial(strongest))
        for faced in sorted(suitable, key=self._cost) if best.feasible and self.new else ():
            if faced is strongest:
                break
            trial = self._trial(faced)
            if trial.verdict.passes and (works := self._works(trial)).feasible:
                return works
            self._weak.add(faced.option.kind)
        return replace(best, **self._comparison(strongest))

    def _trial(self, faced: Faced | None) -> _Trial:
        nails = [row.nail for row in self.rows]
        for index, head in enumerate(faced.heads if faced else ()):
            nail, stated = nails[index], self.rows[index].given.head_capacity
            held = head.head_capacity if stated is None else min(stated, head.head_capacity)
            nails[index] = replace(nail, head_capacity=held)
            if faced and faced.force < self.full_force:
                most = min(nail.tensile_capacity, faced.force)
                nails[index] = replace(nails[index], tensile_capacity=most)
        section = replace(self.section, nails=tuple(nails))
        return _Trial(faced, section, verify(section, self.basis.load_case, self.basis.code))

    def _works(self, trial: _Trial) -> Works:
        faced, section, analysis = trial.faced, trial.section, trial.verdict.analysis
        checks, facing = tuple(self._checks(trial)), faced.option if faced else None
        if facing and self.face != face_of(section):
            extent = ("bottom_level", self.face.toe[1]), ("top_level", self.face.crest[1])
            facing = replace(facing, dimensions=(*facing.dimensions, *extent))
        stages = self._stages(section)
        every_check = (*checks, *stage_checks(stages))
        passes = all(check.passes for check in every_check)
        works = Works(
            NAME,
            section,
            self._reason(trial, every_check),
            passes,
            analysis,
            checks,
            layout=self._layout(section, faced),
            facing=facing,
            cost_per_m=self._cost(faced) if passes and self._is_priced else None,
            notices=tuple(dict.fromkeys(self._notices(trial))),
            stages=stages,
            **self._comparison(faced),
        )
        return specified(works, self.basis) if self.new else works

    def _stages(self, section: Section) -> tuple[Stage, ...]:
        """Of a cut that is still to be dug."""
        if not self.new:
            return ()
        excavation = Excavation(_top_down(section), self.basis)
        return tuple(map(excavation.stage, excavation.lifts()))

    def _checks(self, trial: _Trial) -> Iterator[Check]:
        section, code = trial.section, self.code
        yield from trial.verdict.checks(*WITH_NAILS_CHECK)
        yield from checked_rows(trial.verdict, code)
        whole: Face = nailed_part(section, self.rows)[0]
        if not section.grillage:
            yield from block_checks(_top_down(section), whole, code)
        yield from drilling_checks(section, self.rows)
        if trial.faced:
            yield from facing_checks(trial.faced.heads)
        elif self.options:
            if self.basis.facing.force:
                yield from (check for each in self.options for check in each.option.checks)
            why = no_facing_reason(each.option for each in self.options)
            yield Check("a_facing_suits", "Facings that suit", 1, 0, "", f"Ruled out: {why}")
        yield from liquefaction_checks(section, self.rows, self.basis)

    def _reason(self, trial: _Trial, checks: Sequence[Check]) -> str:
        counts = (len(self.new), "new"), (len(self.rows) - len(self.new), "existing")
        rows = " and ".join(f"{count} {kind}" for count, kind in counts if count)
        rows = f"the given nails ({rows} row{'s' * (len(self.rows) > 1)})"
        fos = f"F = {trial.verdict.analysis.fos:.3f} against {self.basis.design.target_fos:g}"
        failed = [check.name[0].lower() + check.name[1:] for check in checks if not check.passes]
        if not failed:
            return qualified(f"{rows} pass every check, with {fos}", trial.section)
        named = "; ".join(failed[:MOST_NAMED]) + "; …" * (len(failed) > MOST_NAMED)
        return f"{rows} fail {len(failed)} of {len(checks)} checks ({named}), with {fos}"

    @property
    def _is_priced(self) -> bool:
        sized = (row.nail.bar_diameter and row.nail.hole_diameter for row in self.new)
        return bool(self.new) and all(sized)

    def _layout(self, section: Section, faced: Faced | None) -> Layout | None:
        if not self.new:
            return None
        spacing = max(row.nail.spacing for row in self.new)
        force = faced.force if faced else max(row.greatest_force for row in self.new)
        nails = section.nails[: len(self.new)]
        return Layout(nails, spacing, self.row_spacing, force, self.basis.nails.pattern)

    def _cost(self, faced: Faced | None) -> float:
        bare = replace(self.section, nails=tuple(row.nail for row in self.rows))
        layout = self._layout(bare, faced) if self._is_priced else None
        built = layout, faced.option if faced else None, self.face.slope_length, ()
        return cost_per_metre(*built, self.basis.rates, self.basis.cost, self.basis.code)

    def _comparison(self, chosen: Faced | None) -> dict[str, Any]:
        compared = []
        for each in self.options:
            option = each.option
            if option.kind in self._weak:
                option = replace(option, suitable=False, reason="these nails fail with it")
            cost = self._cost(each) if option.suitable and self._is_priced else None
            compared.append((option, cost))
        reason = recommendation(chosen.option, compared) if chosen else ""
        facings = tuple(ComparedFacing(*each) for each in compared)
        return {"facings": facings, "facing_reason": reason}

    def _notices(self, trial: _Trial) -> Iterator[Notice]:
        section, faced = trial.section, trial.faced
        yield from (each for each in section_doubts(section) if each.code == "value_doubtful")
        yield from (notice.about("With nails") for notice in trial.verdict.analysis.notices)
        yield from (notice for row in self.rows for notice in row.notices)
        if any(row.nail.hole_diameter for row in self.rows):
            yield from bond_notices(section, self.basis.code)
        if layout := self._layout(section, faced):
            yield from beyond_the_code(layout, self.basis.code)
        if section.grillage:
            wording = "The grillage is taken as given: its beams and footing are not checked."
            yield severe("grillage_not_checked", wording)
        elif not self.options:
            wording = "No facing is checked or priced; slips under {depth:g} m deep need one."
            yield warning("facing_not_checked", wording, depth=section.min_depth)
        unfaced = () if section.grillage else self.rows[len(self.faced_rows) :]
        if any(row.given.head_capacity is None for row in unfaced):
            wording = "Existing nails with no head_capacity, and no facing named, get no head."
            yield warning("existing_heads_ignored", wording)
        if faced and len(self.faced_rows) > len(self.new):
            wording = "The existing heads are taken to be at least this, so inspect them: {facing}."
            yield severe("existing_facing_presumed", wording, facing=faced.option.description)
        if faced and faced.force < self.full_force:
            wording = "With {facing}, a nail is relied on for {force:.0f} of its {full:.0f} kN."
            forces = {"force": faced.force, "full": self.full_force}
            yield info("facing_limits_force", wording, facing=NAMES[faced.option.kind], **forces)
        if faced and self.face != face_of(section):
            wording = "The facing covers only from level {bottom:.1f} to {top:.1f} m of the face."
            levels = {"bottom": self.face.toe[1], "top": self.face.crest[1]}
            yield warning("part_of_face_bare", wording, **levels)


def _top_down(section: Section) -> Section:
    return replace(section, nails=tuple(sorted(section.nails, key=lambda nail: -nail.head[1])))


def _strength(faced: Faced) -> tuple[float, float]:
    return faced.force, min(head.head_capacity for head in faced.heads)
