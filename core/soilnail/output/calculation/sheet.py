"""The calculation sheet of one section of a result."""

import math
from dataclasses import dataclass

from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import basis_of
from soilnail.model.check import Check, renumbered
from soilnail.model.load_case import LoadCase
from soilnail.model.section import Section
from soilnail.model.surface import Analysis, Circle
from soilnail.output.calculation.inputs import boundaries, input_tables, points_text
from soilnail.output.calculation.slices import SlicedSlip, sliced
from soilnail.output.calculation.table import Table
from soilnail.output.calculation.working import Side, sides_of
from soilnail.output.display import shown
from soilnail.output.schedule import row_numbers
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import SectionDesign
from soilnail.stability.conditions import conditions
from soilnail.stability.solve.methods import METHOD_NAMES

AGREEMENT = 0.005  # between the F that is stored and that of the slices as they are cut again


@dataclass(frozen=True)
class SlipWorking:
    title: str
    analysis: Analysis
    slip: SlicedSlip
    condition: str  # how it differs from the section as given

    @property
    def method(self) -> str:
        return METHOD_NAMES[self.analysis.method]

    @property
    def coordinates(self) -> str:
        surface, (first, *_, last) = self.analysis.surface, self.analysis.points
        if not isinstance(surface, Circle):
            return f"Polyline x,z: {points_text(surface.points)}"
        circle = f"Circle: centre {points_text(((surface.x, surface.z),))}"
        radius = f"{shown().number(surface.radius, 'm'):.3f} {shown().unit('m')}"
        ends = f"from {points_text((first,))} to {points_text((last,))}"
        return f"{circle}, radius {radius}, {ends}"

    @property
    def agrees(self) -> bool:
        return math.isclose(self.slip.fos, self.analysis.fos, rel_tol=AGREEMENT)


@dataclass(frozen=True)
class Sheet:
    record: SectionRecord
    design: SectionDesign
    numbers: tuple[int, ...]  # of its rows, along the site
    inputs: tuple[Table, ...]
    slips: tuple[SlipWorking, ...]
    checks: tuple[tuple[Check, Side, Side], ...]


def sheet_of(record: SectionRecord, basis: DesignBasis, whole: bool = True) -> Sheet | None:
    """None if it was not analysed. Unless `whole`, a designed section has only its final slip.

    The nearest miss of a `no_design` is left out: someone might build it.
    """
    if (design := record.design) is None:
        return None
    built = design.nailed if record.status == "designed" else None
    section = design.section if built else design.original
    numbers, slips = row_numbers(design) if built else (), []
    if whole or not built:
        slips.append(_working("As it stands", design.original, design.existing))
    if built:
        slips.append(_working("With the works", section, built))
    lines = [(name, points_text(line)) for _, name, line in boundaries(section)]
    before = [(name, points_text(line)) for _, name, line in boundaries(design.original)]
    lines += [(f"{name}, as it stands", at) for name, at in before if (name, at) not in lines]
    geometry = Table("Geometry", [("Line", None), ("Points x,z (m)", None)], lines)
    givens = givens_of(design, basis_of(record, basis))
    checks = design.assessment.checks if record.status == "no_design" else design.checks
    worked = ((renumbered(check, numbers), *sides_of(check, givens)) for check in checks)
    inputs = geometry, *input_tables(section, numbers)
    return Sheet(record, design, numbers, inputs, tuple(slips), tuple(worked))


def _working(title: str, section: Section, analysis: Analysis) -> SlipWorking:
    """Under whichever of the section's conditions gave that F."""
    each = [(sliced(one.section, analysis), one) for one in conditions(section, LoadCase(1.0))]
    slip, condition = min(each, key=lambda pair: _gap(pair[0].fos, analysis.fos))
    words = " ".join(notice.message for notice in condition.notices)
    return SlipWorking(title, analysis, slip, words)


def _gap(found: float, stored: float) -> float:
    return round(abs(found - stored), 5) if math.isfinite(found) else math.inf


def givens_of(design: SectionDesign, basis: DesignBasis) -> dict[str, float]:
    materials, code, works = basis.facing.materials, basis.code, design.works
    givens = {
        "f_cu": materials.fcu,
        "f_y": materials.fy,
        "f_yv": materials.fyv,
        "plate strength": basis.facing.plate_strength,
        "kh": works.section.kh,
        "factor on the bar": code.bar,
        "factor on sliding": code.sliding,
        "factor on overturning": code.overturning,
    }
    if layout := works.layout:
        givens |= {"spacing": layout.horizontal_spacing, "row spacing": layout.row_spacing}
        givens["bar"] = max((nail.bar_diameter or 0.0 for nail in layout.nails), default=0.0)
    if works.facing and (width := dict(works.facing.dimensions).get("head_width")):
        givens["head width"] = 1000 * width
    return givens
