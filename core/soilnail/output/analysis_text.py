"""An analysis or a design, as JSON data and as text for a terminal."""

import dataclasses
import math
from collections.abc import Iterable, Sequence
from typing import Any

from soilnail.design.choice import option_name
from soilnail.facing.selection import NAMES
from soilnail.model.check import Check
from soilnail.model.cut import Stage, stage_section
from soilnail.model.nail import Nail
from soilnail.model.notice import Notice, severe_first
from soilnail.model.section import Section
from soilnail.model.section_file import section_to_data
from soilnail.model.surface import Analysis, Circle, Surface
from soilnail.remedies.nails.classical.methods import own_force
from soilnail.remedies.works import SectionDesign


def surface_to_data(surface: Surface) -> dict[str, Any]:
    if isinstance(surface, Circle):
        return {"circle": [surface.x, surface.z, surface.radius]}
    return {"polyline": [list(point) for point in surface.points]}


def analysis_to_data(analysis: Analysis) -> dict[str, Any]:
    second = analysis.cross_check
    return {
        "fos": analysis.fos,
        "method": analysis.method,
        "surface": surface_to_data(analysis.surface),
        "surfaces_tried": analysis.tried,
        "surfaces_rejected": analysis.rejected,
        "surfaces_unsolved": analysis.unsolved,
        "cross_check": second and {"method": second[0], "fos": second[1]},
        "lambda": analysis.interslice_ratio,
        "area": analysis.area,
        "depth": analysis.depth,
        "nail_forces": analysis.nail_forces,
        "at_limit": analysis.at_limit,
        "warnings": analysis.warnings,
        "notices": notices_to_data(analysis.notices),
        "points": analysis.points,
    }


def check_to_data(check: Check) -> dict[str, Any]:
    """JSON has no infinity, so a number that is not finite becomes null."""
    data = dataclasses.asdict(check) | {"utilisation": check.utilisation, "passes": check.passes}
    data["inputs"] = [entry for entry in check.inputs if math.isfinite(entry[1])]
    return {
        key: None if isinstance(value, float) and not math.isfinite(value) else value
        for key, value in data.items()
    }


def design_to_data(design: SectionDesign, rate_book: str) -> dict[str, Any]:
    """Only a design that is to be built puts nails in its section."""
    built = design.status == "designed"
    layout, facing = (design.works.layout, design.works.facing) if built else (None, None)
    data = {
        "status": design.status,
        "reason": design.reason,
        "standard": design.standard,
        "fos_target": design.target,
        "fos_existing": design.existing.fos,
        "fos_nailed": design.nailed and design.nailed.fos,
        "section": section_to_data(design.section if built else design.original),
        "remedy": option_name(design.works) or None,
        "excavation": 0.0 if design.status == "no_design" else design.works.excavation,
        "land_width": design.works.land if built else 0.0,
        "drawdown": design.works.drawdown if built else None,
        "fos_blocked": design.works.fos_blocked if built else None,
        "quantities": dict(design.works.other_works) if built else {},
        "governing_case": design.governing_case,
        "corrosion_class": design.works.corrosion_class or None,
        "facing": facing and facing.kind,
        "facing_description": facing and facing.description,
        "facing_reason": design.works.facing_reason,
        "facings": [
            {
                "facing": each.option.kind,
                "cost_per_m": each.cost_per_m,
                "reason": each.option.reason,
            }
            for each in design.works.facings
        ],
        "cost_per_m": design.cost_per_m or (0.0 if design.status == "adequate" else None),
        "currency": design.currency,
        "rate_book": rate_book,
        "required_force": design.works.required_force,
        "own_force": own_force(design.checks),
        "nail_length_per_m": layout and layout.length_per_metre,
        "boundary_overrun": design.works.boundary_overrun,
        "existing": analysis_to_data(design.existing),
        "nailed": design.nailed and analysis_to_data(design.nailed),
        "checks": [check_to_data(check) for check in design.checks],
        "warnings": design.warnings,
        "notices": notices_to_data(design.notices),
    }
    if design.works.stabilising_pressure is not None:
        data["stabilising_pressure"] = design.works.stabilising_pressure
    if design.original.original_ground:
        stages = design.works.stages if built else ()
        data["stages"] = [stage_to_data(design.section, stage) for stage in stages]
    return data


def stage_to_data(finished: Section, stage: Stage) -> dict[str, Any]:
    return {
        "level": stage.level,
        "fos": stage.fos,
        "fos_target": stage.target,
        "section": section_to_data(stage_section(finished, stage.level, stage.rows, stage.limits)),
        "lift_height": stage.lift,
        "fos_bare_face": stage.fos_bare,
        "surface": surface_to_data(stage.slip.surface),
    }


def text_table(rows: Sequence[Sequence[str]]) -> list[str]:
    """The first column to the left, and the others to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip()
        for row in rows
    ]


def number_text(value: float | None, digits: int = 0) -> str:
    return "-" if value is None else f"{value:,.{digits}f}"


def analysis_text(analysis: Analysis) -> str:
    surface = analysis.surface
    if isinstance(surface, Circle):
        shape = f"circle, centre ({surface.x:.3f}, {surface.z:.3f}), radius {surface.radius:.3f}"
    else:
        shape = "polyline " + " ".join(f"{x:.3f},{z:.3f}" for x, z in surface.points)
    lines = [
        f"F = {analysis.fos:.3f} by {analysis.method}",
        f"Surface: {shape}",
        f"Slip: {analysis.depth:.2f} m deep, {analysis.area:.1f} m³ for each metre",
        f"Surfaces: {analysis.tried} tried, {analysis.rejected} rejected, "
        f"{analysis.unsolved} unsolved",
    ]
    if analysis.cross_check:
        lines.append("Cross-check: F = {1:.3f} by {0}".format(*analysis.cross_check))
    return "\n".join([*lines, *(f"Warning: {text}" for text in analysis.warnings)])


def nails_table(nails: Sequence[Nail]) -> list[str]:
    heads = ("Row", "Level m", "Length m", "Angle °", "Spacing m", "Bar mm", "Hole mm", "kN")
    rows = [
        (
            str(row),
            f"{nail.head[1]:.2f}",
            *(f"{value:g}" for value in (nail.length, round(nail.inclination, 1), nail.spacing)),
            *map(number_text, (nail.bar_diameter, nail.hole_diameter, nail.tensile_capacity)),
        )
        for row, nail in enumerate(nails, 1)
    ]
    return text_table([heads, *rows])


def checks_table(checks: Iterable[Check]) -> list[str]:
    rows = [
        (
            check.name,
            *(number_text(value, 2) for value in (check.demand, check.capacity)),
            check.unit,
            f"{check.utilisation:.0%}",
            "" if check.passes else "FAILS",
        )
        for check in checks
    ]
    return text_table([("Check", "Demand", "Capacity", "", "Used", ""), *rows])


def facings_list(design: SectionDesign) -> list[str]:
    """Each cost is of the whole work, nails included."""
    lines = []
    for each in design.works.facings:
        option, cost = each.option, each.cost_per_m
        words = option.description if option.suitable else f"ruled out, as {option.reason}"
        price = "" if cost is None else f"{cost:,.0f} {design.currency}/m with its nails; "
        lines.append(f"  {NAMES[option.kind].capitalize()}: {price}{words}")
    return lines


def design_text(design: SectionDesign) -> str:
    lines = [f"{design.status} ({design.standard}): {design.reason}."]
    if design.works.stabilising_pressure is not None:
        lines.append(f"Stabilising pressure: {design.works.stabilising_pressure:.1f} kPa")
    if design.status == "designed" and design.section.nails:
        lines += ["", *nails_table(design.section.nails)]
    if design.status == "designed" and design.works.description:
        rows = [(item, number_text(amount, 1)) for item, amount in design.works.other_works]
        cost = f"Cost, {design.currency}", number_text(design.cost_per_m)
        lines += ["", *text_table([("For each metre of road", ""), *rows, cost])]
    if design.works.facing_reason:
        lines += ["", design.works.facing_reason, *facings_list(design)]
    lines += ["", *checks_table(design.checks)]
    return "\n".join([*lines, *(f"Warning: {text}" for text in design.warnings)])


def comparison_text(designs: Sequence[SectionDesign], rate_book: str) -> str:
    heads = (
        "Standard",
        "Status",
        "F",
        "Force kN/m",
        "Own force",
        "Rows",
        "Nail m/m",
        "Facing",
        "Cost per m",
    )
    rows, reasons = [], []
    for design in designs:
        built = design.status == "designed"
        layout, facing = (design.works.layout, design.works.facing) if built else (None, None)
        numbers = (
            number_text((design.nailed or design.existing).fos, 2),
            number_text(design.works.required_force),
            number_text(own_force(design.checks)),
            number_text(len(layout.nails) if layout else None),
            number_text(layout.length_per_metre if layout else None, 1),
        )
        name = NAMES[facing.kind] if facing else "-"
        rows.append(
            (design.standard, design.status, *numbers, name, number_text(design.cost_per_m))
        )
        if design.status == "no_design":
            reasons.append(f"{design.standard}: {design.reason}.")
    notes = (
        "Force is what the target needs; own force, what the method needs at its own factors.",
        f"Costs are in {rate_book}.",
    )
    return "\n".join([*text_table([heads, *rows]), *notes, *reasons])


def notices_to_data(notices: Iterable[Notice]) -> list[dict[str, Any]]:
    return [
        {"code": n.code, "severity": n.severity, "message": n.message, "values": dict(n.values)}
        for n in severe_first(notices)
    ]
