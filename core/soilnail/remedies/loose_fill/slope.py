"""A slope of loose fill that needs upgrading, and the limits within which it is designed."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from soilnail.codes import Code, code_for
from soilnail.model.check import Check
from soilnail.model.face import Face, face_of
from soilnail.model.soil import Soil
from soilnail.model.stock import is_us_stock
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.loose_fill.body import Panel
from soilnail.remedies.loose_fill.rows import Triangle
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.loose_fill.sizing import fill_code
from soilnail.remedies.nails.settings import NailSettings
from soilnail.remedies.works import Assessment
from soilnail.stability.solve.ground import Ground


def fill_settings(basis: DesignBasis) -> LooseFillSettings:
    """[loose_fill], overlaid with whatever the user has changed in [nails] or the factors."""
    nails, factors, usual = basis.nails, basis.design.factors, NailSettings()
    flat = min(nails.inclinations, key=lambda angle: abs(angle - 20))
    counterparts: dict[str, dict[str, Any]] = {
        "horizontal_spacings": {"horizontal_spacings": nails.horizontal_spacings[::-1]},
        "row_spacings": {"max_span": max(nails.row_spacings)},
        "inclinations": {"sub_horizontal_inclination": min(max(flat, 5), 35)},
        "lengths": {"lengths": nails.lengths, "max_length": max(nails.lengths)},
        "bars": {"bar_diameters": nails.bars},
        "holes": {"hole_diameters": nails.holes},
    }
    changes: dict[str, Any] = {}
    for name, counterpart in counterparts.items():
        sizes = getattr(nails, name)
        if sizes != getattr(usual, name) and not is_us_stock(name, sizes):
            changes |= counterpart
    given = {"bar_factor": factors.bar, "pull_out_factor": factors.pull_out}
    changes |= {name: value for name, value in given.items() if value is not None}
    return basis.loose_fill.model_copy(update=changes)


@dataclass(frozen=True)
class FillSlope:
    basis: DesignBasis
    start: Assessment
    panels: tuple[Panel, ...]
    pressure: Triangle
    liquefaction_checks: tuple[Check, ...]
    cut_off: float = 0.0  # m to which a toe wall must go, to stop fill flowing out under it

    @property
    def target(self) -> float:
        return self.basis.design.target_fos

    @cached_property
    def ground(self) -> Ground:
        """At φ'mob and under the grillage, without the nails."""
        covered = ((self.panels[0].toe[0], self.panels[-1].crest[0]),)
        return Ground(replace(self.start.original, grillage=covered))

    @cached_property
    def settings(self) -> LooseFillSettings:
        return fill_settings(self.basis)

    @cached_property
    def code(self) -> Code:
        return fill_code(code_for("hong_kong", self.basis.design.factors), self.settings)

    @cached_property
    def face(self) -> Face:
        return face_of(self.ground.section)

    @cached_property
    def fill(self) -> Soil:
        """The heaviest loose fill, which also goes back into the openings."""
        fills = (soil for soil in self.ground.soils if soil.loose_fill)
        return max(fills, key=lambda soil: soil.unit_weight)

    def without_boundary(self) -> "FillSlope":
        section = replace(self.start.original, no_drill=())
        return replace(self, start=replace(self.start, original=section))
