"""A finite element result as JSON data, and as text."""

import math
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from soilnail.deform.result import Deformation, FacingResult, FootingResult, Movement
from soilnail.model.section_file import section_to_data


def deformation_to_data(result: Deformation) -> dict[str, Any]:
    """Movements are in mm, as their keys say, and are null unless equilibrium was found."""
    facing = result.facing
    return {
        "scenario": result.scenario,
        "stable": result.stable,
        "summary": result.summary,
        "fos": result.fos,
        **_movement_data(result.movement),
        "nails": [asdict(nail) for nail in result.nails],
        "facing_pressure": facing and [list(point) for point in facing.pressures],
        "stabilising_pressure": result.design_pressure[0][1] if result.design_pressure else None,
        "facing": facing and _facing_data(facing),
        "footing": result.footing and _footing_data(result.footing),
        "checks": [
            asdict(check)
            | {"utilisation": check.utilisation if math.isfinite(check.utilisation) else None}
            | {"passes": check.passes}
            for check in result.checks
        ],
        "assumptions": result.assumptions,
        "warnings": result.warnings,
        "designed": result.designed,
        "section": section_to_data(result.section),
        "elements": len(result.field.elements),
        "element_size": result.element_size,
        "iterations": result.iterations,
    }


def _movement_data(movement: Movement | None) -> dict[str, Any]:
    return {
        "max_displacement_mm": movement and 1000 * movement.greatest,
        "max_displacement_at": movement and movement.at,
        "facing_displacement_mm": movement and movement.facing and 1000 * movement.facing,
        "crest_displacement_mm": movement and [1000 * part for part in movement.crest],
        "toe_displacement_mm": movement and [1000 * part for part in movement.toe],
        "max_shear_strain": movement and movement.shear_strain,
    }


def _facing_data(facing: FacingResult) -> dict[str, float]:
    names = ("triangle_fit", "tension", "compression", "shear", "moment")
    return {"triangle_peak": facing.triangle[0][1]} | {
        name: getattr(facing, name) for name in names
    }


def _footing_data(footing: FootingResult) -> dict[str, Any]:
    sized = footing.sized
    return {
        "depth": footing.depth,
        "shear": footing.shear,
        "moment": footing.moment,
        "width": sized and sized.width,
        "description": sized and sized.description,
    }


def deformation_text(result: Deformation) -> str:
    blocks = [
        [result.summary],
        list(_movement_lines(result.movement)) if result.movement else [],
        list(_nail_lines(result)) if result.nails else [],
        list(_structure_lines(result)),
        [f"Warning: {warning}" for warning in result.warnings],
        [f"Note: {assumption}" for assumption in result.assumptions],
        [f"{len(result.field.elements):,} elements, of {result.element_size:.2g} m where fine."],
    ]
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _movement_lines(movement: Movement) -> Iterator[str]:
    x, z = movement.at
    yield f"Greatest movement  {1000 * movement.greatest:.0f} mm, at x = {x:.1f}, z = {z:.1f} m"
    if movement.facing is not None:
        yield f"Facing             {1000 * movement.facing:.0f} mm"
    for name, (along, up) in (("Crest", movement.crest), ("Toe", movement.toe)):
        outwards, vertical = "out" if along < 0 else "in", "down" if up < 0 else "up"
        yield f"{name:19}{abs(1000 * along):.0f} mm {outwards}, {abs(1000 * up):.0f} mm {vertical}"
    yield f"Shear strain       up to {100 * movement.shear_strain:.1f} %"


def _nail_lines(result: Deformation) -> Iterator[str]:
    yield "Nail forces" + (" just before collapse" if result.fos else "") + ", kN for one nail"
    yield "Row    Level  Mobilised  Design force  Capacity"
    for nail in result.nails:
        design = "-" if nail.design_force is None else f"{nail.design_force:.0f}"
        over = "  EXCEEDED" if result.movement and not nail.check.passes else ""
        yield (
            f"{nail.row:3d} {nail.level:8.2f} {nail.mobilised:10.0f} {design:>13} "
            f"{nail.capacity:9.0f}{over}"
        )


def _structure_lines(result: Deformation) -> Iterator[str]:
    if facing := result.facing:
        greatest = max(pressure for *_, pressure in facing.pressures)
        yield (
            f"Facing pressure    up to {greatest:.0f} kPa; the nearest triangle peaks at "
            f"{facing.triangle[0][1]:.0f} kPa (R² = {facing.triangle_fit:.2f})"
        )
        if result.design_pressure:
            yield f"Design pressure    {result.design_pressure[0][1]:g} kPa"
        yield (
            f"Facing forces      moment {facing.moment:.0f} kNm/m, shear {facing.shear:.0f} kN/m, "
            f"tension {facing.tension:.0f} kN/m, compression {facing.compression:.0f} kN/m"
        )
    if footing := result.footing:
        yield f"Footing forces     {footing.moment:.0f} kNm/m and {footing.shear:.0f} kN/m"
        yield footing.sized.description if footing.sized else "No toe footing carries these."
