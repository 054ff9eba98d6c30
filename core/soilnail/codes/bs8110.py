"""Reinforced concrete to BS 8110-1:1997, in mm, N/mm², kN and kNm.

Resistances are design values, to compare with factored loads. The Hong Kong Code of Practice for
Structural Use of Concrete 2013 has the same expressions.
"""

import math
from typing import NamedTuple

STEEL_DESIGN_RATIO = 0.87  # 1 / 1.15
STEEL_DENSITY = 7850.0  # kg/m³
K_LIMIT = 0.156  # above it a section needs compression steel
MINIMUM_LINK_STRESS = 0.4
ECCENTRICITY_FACTOR = 1.15  # on punching shear at an inner support, cl. 3.7.6.2


class Materials(NamedTuple):
    fcu: float = 30.0  # cube strength
    fy: float = 460.0  # main bars
    fyv: float = 250.0  # links


def bar_area(diameter: float, count: float = 1) -> float:
    return count * math.pi * diameter**2 / 4


def bar_mass(diameter: float, count: float = 1) -> float:
    """In kg for each metre."""
    return bar_area(diameter, count) * STEEL_DENSITY / 1e6


def minimum_steel(width: float, thickness: float) -> float:
    """Table 3.25, for high-yield bars."""
    return 0.0013 * width * thickness


def required_steel(moment: float, width: float, depth: float, materials: Materials) -> float:
    """Cl. 3.4.4.4. Infinite where tension steel alone cannot carry the moment."""
    k = moment * 1e6 / (materials.fcu * width * depth**2)
    if k > K_LIMIT:
        return math.inf
    lever_arm = depth * min(0.5 + math.sqrt(0.25 - k / 0.9), 0.95)
    return moment * 1e6 / (STEEL_DESIGN_RATIO * materials.fy * lever_arm)


def moment_resistance(steel: float, width: float, depth: float, materials: Materials) -> float:
    """Cl. 3.4.4.4 turned round, with no compression steel."""
    tension = min(STEEL_DESIGN_RATIO * materials.fy * steel, 0.45 * materials.fcu * width * depth)
    lever_arm = min(depth - tension / (0.9 * materials.fcu * width), 0.95 * depth)
    return min(tension * lever_arm, K_LIMIT * materials.fcu * width * depth**2) / 1e6


def shear_strength(steel: float, width: float, depth: float, materials: Materials) -> float:
    """v_c, by table 3.8."""
    percentage = min(100 * steel / (width * depth), 3.0)
    size = max((400 / depth) ** 0.25, 0.67)
    grade = min(materials.fcu, 40.0) / 25
    return 0.79 * (percentage * grade) ** (1 / 3) * size / 1.25


def max_shear_stress(materials: Materials) -> float:
    """Cl. 3.4.5.2: the concrete crushes, whatever the links."""
    return min(0.8 * math.sqrt(materials.fcu), 5.0)


def link_stress(links: float, spacing: float, width: float, materials: Materials) -> float:
    """The shear stress that links carry; `links` is the area of all the legs of one."""
    return STEEL_DESIGN_RATIO * materials.fyv * links / (width * spacing)


def required_links(
    stress: float, strength: float, width: float, spacing: float, materials: Materials
) -> float:
    """Area of the legs of one link for a shear stress v and a strength v_c (table 3.7)."""
    return max(stress - strength, MINIMUM_LINK_STRESS) / link_stress(1, spacing, width, materials)


def max_link_spacing(depth: float) -> float:
    """Cl. 3.4.5.5."""
    return 0.75 * depth


def shear_resistance(
    steel: float, links: float, spacing: float, width: float, depth: float, materials: Materials
) -> float:
    """Of a beam with links (table 3.7)."""
    stress = shear_strength(steel, width, depth, materials)
    stress += link_stress(links, spacing, width, materials)
    return min(stress, max_shear_stress(materials)) * width * depth / 1e3


def bearing_resistance(plate: float, depth: float, materials: Materials) -> float:
    """Shear on the perimeter of a square plate, with `depth` below it (cl. 3.7.7.2)."""
    return max_shear_stress(materials) * 4 * plate * depth / 1e3


def punching_resistance(
    strength: float, perimeter: float, depth: float, distance: float, materials: Materials
) -> float:
    """On a perimeter `distance` from the plate, v_c being enhanced within 1.5 d (cl. 3.7.7.4)."""
    enhancement = max(1.5 * depth / distance, 1.0) if distance > 0 else math.inf
    return min(strength * enhancement, max_shear_stress(materials)) * perimeter * depth / 1e3
