"""Concrete sections by FHWA 1998, and by BS 5400-4 as CIRIA C637 uses it; mm, N/mm², kN, kNm."""

import math

from soilnail.facing.concrete import STEEL_DESIGN_RATIO, Materials

FHWA_RESISTANCE_FACTOR = 0.9
CYLINDER_RATIO = 0.8  # f'c / fcu


def pressure_factors(thickness: float, temporary: bool) -> tuple[float, float]:
    """FHWA's C_F and C_S: earth pressure gathers at the nails behind a thin temporary facing."""
    if not temporary:
        return 1.0, 1.0
    thinness = min(max((200 - thickness) / 50, 0.0), 2.0)
    return 1 + thinness / 2, 1 + min(thinness, 0.5 + thinness / 2)


def fhwa_moment(steel: float, width: float, depth: float, fy: float, cylinder: float) -> float:
    """Nominal moment of a section. Steel beyond 3/8 of the depth in compression does not yield."""
    tension = min(steel * fy, 0.85 * cylinder * width * 0.375 * depth)
    return tension * (depth - tension / (1.7 * cylinder * width)) / 1e6


def fhwa_shear(area: float, cylinder: float) -> float:
    """Nominal punching strength V_N of a surface of `area` mm²."""
    return 0.33 * math.sqrt(cylinder) * area / 1e3


def fhwa_punching(shear: float, cone: float, hole: float, bearing: float, factor: float) -> float:
    """V_N and the ground's push on the cone, factored. Areas in m², but the hole's bore in mm."""
    grout = math.pi * (hole / 1e3) ** 2 / 4
    # Half is far beyond any tested facing; it keeps the expression finite on a tiny grid.
    relief = min(max(factor * (cone - grout) / (bearing - grout), 0.0), 0.5)
    return FHWA_RESISTANCE_FACTOR * shear / (1 - relief)


def ciria_moment(steel: float, width: float, depth: float, materials: Materials) -> float:
    """BS 5400-4, cl. 5.3.2.3."""
    block = materials.fcu * width * depth
    ratio = min(materials.fy * steel / block, 0.4)
    by_steel = STEEL_DESIGN_RATIO * ratio * min(1 - 1.1 * ratio, 0.95)
    return min(by_steel, 0.15) * block * depth / 1e6


def ciria_shear_strength(steel: float, width: float, depth: float, materials: Materials) -> float:
    """ξ_s v_c, by BS 5400-4, cl. 5.3.3.2."""
    percentage = min(100 * steel / (width * depth), 3.0)
    strength = 0.27 / 1.25 * (percentage * min(materials.fcu, 40.0)) ** (1 / 3)
    return max((500 / depth) ** 0.25, 0.7) * strength
