"""Concrete sections by BS 5400-4, as CIRIA C637 uses it; in mm, mm², N/mm² and kNm."""

from soilnail.codes.bs8110 import STEEL_DESIGN_RATIO, Materials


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
