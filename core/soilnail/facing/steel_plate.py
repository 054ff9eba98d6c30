"""Square steel plates in bending (CIRIA C637)."""

from soilnail.codes.bs8110 import STEEL_DENSITY
from soilnail.facing.resistance import Resistance

THICKNESSES = (10, 12, 16, 20, 25, 30, 35, 40, 50)  # mm
MATERIAL_FACTOR = 1.05
HOLE_CLEARANCE = 2.0  # mm


def bending_stress(force: float, width: float, thickness: float, hole: float) -> float:
    """In N/mm² on the centreline, under a uniform pressure: M = P w / 8, Z = (w - D) t² / 6."""
    return force * 1e3 * width / 8 / ((width - hole) * thickness**2 / 6)


def plate_bending(width: float, thickness: float, bar: float, yield_strength: float) -> Resistance:
    unit_stress = bending_stress(1.0, width, thickness, bar + HOLE_CLEARANCE)
    inputs = (("width", width, "mm"), ("thickness", thickness, "mm"))
    force = yield_strength / MATERIAL_FACTOR / unit_stress
    return Resistance("plate_bending", "Plate bending", force, "CIRIA C637", inputs)


def plate_thickness(force: float, width: float, bar: float, yield_strength: float) -> float:
    """The thinnest stock plate that carries a design force, or else the thickest."""
    at_one_mm = plate_bending(width, 1.0, bar, yield_strength).force
    return next((t for t in THICKNESSES if at_one_mm * t**2 >= force), THICKNESSES[-1])


def plate_mass(width: float, thickness: float) -> float:
    return width**2 * thickness * STEEL_DENSITY / 1e9


def extra_plate_mass(width: float, thickness: float) -> float:
    """In kg, beyond the 200 × 200 × 20 mm plate that the rates for facings include."""
    return max(plate_mass(width, thickness) - plate_mass(200, 20), 0.0)
