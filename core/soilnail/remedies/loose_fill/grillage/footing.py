"""The embedded footing that holds the toe of a grillage on steep nails (GEO-HKIE 2011, 5.5)."""

import math
from dataclasses import dataclass

from soilnail.codes import bs8110
from soilnail.codes.bs8110 import Materials
from soilnail.model.check import Check
from soilnail.model.errors import AnalysisError
from soilnail.model.soil import Soil
from soilnail.remedies.loose_fill.grillage.members import CODE, COVER

STRIP = 1000.0  # mm of wall that each check takes
THICKNESSES = range(500, 2001, 100)  # mm
BARS = ((16, 200), (20, 200), (25, 200), (25, 150), (32, 150))  # diameter and pitch, mm
DEFAULT_MATERIALS = Materials()


@dataclass(frozen=True)
class Footing:
    """A continuous wall without links, `width` m thick and sunk `depth` m."""

    width: float
    depth: float
    description: str
    checks: tuple[Check, ...]


def size_footing(
    shear: float, moment: float, depth: float, materials: Materials = DEFAULT_MATERIALS
) -> Footing:
    """The thinnest wall for an ultimate shear in kN/m and moment in kNm/m."""
    for thickness in THICKNESSES:
        for bar, pitch in BARS:
            steel, effective = bs8110.bar_area(bar, STRIP / pitch), thickness - COVER - bar / 2
            inputs = (("d", effective, "mm"), ("As", steel, "mm²/m"))
            bending = bs8110.moment_resistance(steel, STRIP, effective, materials)
            shearing = bs8110.shear_strength(steel, STRIP, effective, materials) * effective
            checks = (
                Check(
                    "toe_footing_bending",
                    "Toe footing: bending",
                    abs(moment),
                    bending,
                    "kNm/m",
                    CODE,
                    inputs,
                ),
                Check(
                    "toe_footing_shear",
                    "Toe footing: shear",
                    abs(shear),
                    shearing,
                    "kN/m",
                    CODE,
                    inputs,
                ),
            )
            enough = steel >= bs8110.minimum_steel(STRIP, thickness)
            if enough and all(check.passes for check in checks):
                size = f"Toe footing {thickness} mm thick and {depth:g} m deep"
                description = f"{size}, T{bar} at {pitch} mm in each face"
                return Footing(thickness / 1000, depth, description, checks)
    raise AnalysisError(
        f"No toe footing up to {THICKNESSES[-1]} mm thick carries {shear:.0f} kN/m "
        f"and {moment:.0f} kNm/m."
    )


def passive_resistance(soil: Soil, depth: float, water_unit_weight: float) -> float:
    """Rankine's, in kN/m, with water at the surface."""
    root = math.tan(math.radians(45 + soil.friction_angle / 2))
    buoyant = max(soil.unit_weight - water_unit_weight, 0)
    return root**2 * buoyant * depth**2 / 2 + 2 * soil.cohesion * root * depth
