"""A code's own method, as a mechanism and a layout rule, and what it asks of a section."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from soilnail.codes import Code, factored
from soilnail.model.arrays import Floats
from soilnail.model.check import Check
from soilnail.model.errors import AnalysisError
from soilnail.model.face import Face
from soilnail.model.nail import Nail
from soilnail.remedies.nails.classical import failures, length_rules
from soilnail.remedies.nails.classical.layers import anchored_layers
from soilnail.remedies.nails.classical.mechanism import Hold, Mechanism
from soilnail.remedies.nails.classical.resistance import Resistance, Rows
from soilnail.remedies.nails.demand import LONGEST_NAIL
from soilnail.stability.search.wedge import CriticalWedge, critical_wedge
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import BondCurves
from soilnail.stability.solve.support import NailLines

NOTHING_FITS = "No surface of this method fits in the section, so it was not checked"


@dataclass(frozen=True)
class Method:
    failures: Callable[[Ground, Face], list[Mechanism]]
    lengths: Callable[[Floats, Floats], Floats]
    equal_layers: bool = False  # each layer anchors its own share of T_max

    @classmethod
    def of(cls, code: Code) -> "Method":
        own = code.own_method
        if own is None:
            raise ValueError(f"{code.title} has no method of its own")
        named = getattr(failures, own.surfaces), getattr(length_rules, own.lengths)
        return cls(*named, own.equal_layers)


OWN_MECHANISM = "own_mechanism"  # the id of its checks
_OWN_FORCE = "force along the nails"


class Requirement:
    """The trials of one method that fail on one section at design strengths, without nails."""

    def __init__(self, ground: Ground, face: Face, code: Code) -> None:
        self.ground, self.face, self.code = ground, face, code
        self.method = Method.of(code)
        self.design = Ground(factored(ground.section, code))
        families = self.method.failures(self.design, face)
        self.names = [family.name for family in families] or [NOTHING_FITS]
        self.mechanisms = [family.unstable(self.design) for family in families]
        self.mechanisms = [family for family in self.mechanisms if len(family.surfaces)]
        self.wedge: CriticalWedge | None = None
        if self.method.equal_layers and self.mechanisms:
            # The search is coarser than the family, so it may miss wedges that barely fit.
            with suppress(AnalysisError):
                self.wedge = critical_wedge(self.design, face.toe, face.crest)

    def holds(self, heads: Floats, inclination: float) -> list[Hold]:
        lines = NailLines(self.design, heads, inclination, LONGEST_NAIL)
        holds = [mechanism.hold(lines) for mechanism in self.mechanisms]
        if self.wedge:
            force = self.wedge.nail_force(inclination)
            holds.append(anchored_layers(self.design, self.face, self.wedge, force, lines))
        return [hold for hold in holds if len(hold.demand)]

    def required_force(self, nails: tuple[Nail, ...]) -> float:
        """In kN/m along the nails."""
        if self.wedge and self.wedge.force > 0:
            return self.wedge.nail_force(nails[0].inclination)
        rows, reach = self.rows(nails), float(np.mean([nail.tip[0] for nail in nails]))
        holds = self.holds(rows.heads, rows.inclination)
        return max((hold.required_force(reach) for hold in holds), default=0.0)

    def rows(self, nails: tuple[Nail, ...]) -> Rows:
        first, heads = nails[0], np.array([nail.head for nail in nails])
        sizes = first.bar_diameter or 0.0, first.hole_diameter or 0.0
        return Rows(self.ground, heads, first.inclination, *sizes, BondCurves(nails).from_head)

    def checks(self, nails: tuple[Nail, ...]) -> tuple[Check, ...]:
        """The worst trial of each family, for nails of one size, spacing and inclination."""
        found = {name: self._check(name, 0.0, 0.0) for name in self.names}
        if not nails:
            for family in self.mechanisms:
                found[family.name] = self._check(family.name, float(family.demand.max()), 0.0)
            return tuple(found.values())
        rows, first, force = self.rows(nails), nails[0], self.required_force(nails)
        lengths = np.array([[nail.length for nail in nails]])
        heads = np.array([nail.head_capacity for nail in nails])
        for hold in self.holds(rows.heads, rows.inclination):
            resistance = Resistance.of(rows, hold, self.code)
            margin = resistance.margin(lengths, first.tensile_capacity, heads)[0]
            if np.isfinite(least := float(margin.min()) / first.spacing):
                demand = float(hold.demand[margin.argmin()])
                found[hold.name] = self._check(hold.name, demand, demand * least, force)
        return tuple(found.values())

    def _check(self, name: str, demand: float, supply: float, force: float = 0.0) -> Check:
        inputs = (
            (_OWN_FORCE, force, "kN/m"),
            ("factor on tan φ'", self.code.friction, ""),
            ("factor on c'", self.code.cohesion, ""),
            ("factor on pull-out", self.code.pull_out, ""),
            ("factor on the bar", self.code.bar, ""),
        )
        title = f"{name} at design strengths"
        return Check(OWN_MECHANISM, title, demand, supply, "kN/m", self.code.title, inputs)


def own_force(checks: Iterable[Check]) -> float | None:
    """What a standard's own mechanism needs at its own factors, in kN/m, where it has one."""
    own = (
        dict(entry[:2] for entry in check.inputs) for check in checks if check.id == OWN_MECHANISM
    )
    return max((inputs[_OWN_FORCE] for inputs in own), default=None)
