"""What a code's own method asks of a layout, beyond what `verify` does."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from soilnail.codes import Code
from soilnail.model.check import Check
from soilnail.model.face import Face, face_of
from soilnail.model.section import Section
from soilnail.remedies.nails.classical.grid import Reserve, RuledGrid
from soilnail.remedies.nails.classical.methods import Requirement
from soilnail.remedies.nails.grid import Case, Grid
from soilnail.stability.solve.ground import Ground


def own_method_checks(section: Section, code: Code, face: Face | None = None) -> tuple[Check, ...]:
    """On a section with or without nails. `face` is the nailed part, if that is not the whole."""
    if code.own_method is None:
        return ()
    ground = Ground(replace(section, nails=()))
    return Requirement(ground, face or face_of(section), code).checks(section.nails)


class NoRules:
    """Any layout will do that holds the slips."""

    grid: Callable[..., Grid] = Grid

    def met_by(self, sections: list[Section], margin: float) -> bool:
        return True


class MechanismRules:
    """Of a code that brings its own failure surfaces and layout rule."""

    def __init__(self, cases: list[Case], code: Code) -> None:
        self.requirements = [Requirement(case.ground, case.face, code) for case in cases]
        self.reserve = Reserve()
        self.grid: Callable[..., Grid] = partial(RuledGrid, self.requirements, self.reserve)

    def met_by(self, sections: list[Section], margin: float) -> bool:
        """If not, the next layout is held to more."""
        pairs = zip(self.requirements, sections, strict=True)
        checks = [check for need, section in pairs for check in need.checks(section.nails)]
        worst = max((check.utilisation for check in checks), default=0)
        if worst > 1:
            self.reserve.factor *= min(worst, 1.2) + margin
        return worst <= 1


def rules_for(cases: list[Case], code: Code) -> NoRules | MechanismRules:
    return MechanismRules(cases, code) if code.own_method else NoRules()
