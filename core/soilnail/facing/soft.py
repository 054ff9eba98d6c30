"""Soft facing: coir and planting, with a small pad on each nail. It holds no soil."""

import math
from dataclasses import replace

from soilnail.facing.bearing import head_bearing
from soilnail.facing.option import FacingDemand, FacingOption
from soilnail.facing.pillow import SMALLEST, THICKNESS, pillow_resistances
from soilnail.facing.resistance import Demands, Loading
from soilnail.facing.ruegger import WATER
from soilnail.facing.settings import FacingSettings
from soilnail.model.check import Check

THINNEST_LAYER = 0.5  # m, square to the face; checked even if the analysis sees every depth


def surface_check(demand: FacingDemand, required: float) -> Check:
    """An infinite slope, since between the nails the surface layer has to stand by itself."""
    soil, design, beta = demand.soil, demand.design_soil, math.radians(demand.angle)
    upright = math.cos(beta)
    thickness = max(demand.surface_thickness, THINNEST_LAYER)
    ru = max(soil.ru, WATER / soil.unit_weight * upright**2 if demand.seepage else 0.0)
    normal = max(upright - demand.kh * math.sin(beta) - ru / upright, 0.0)
    fos, at_design_strengths = (
        (
            float(each.strength.cohesion_at(soil.unit_weight * demand.slip_depth))
            / (soil.unit_weight * thickness)
            + normal * each.strength.friction
        )
        / (math.sin(beta) + demand.kh * upright)
        for each in (soil, design)
    )
    if at_design_strengths:
        required = max(required, fos / at_design_strengths)
    inputs = (
        ("layer thickness", thickness, "m"),
        ("ru", ru, ""),
        ("face angle", demand.angle, "°"),
    )
    return Check(
        "factor_of_safety_of_the_surface_layer",
        "Factor of safety of the surface layer",
        required,
        fos,
        "",
        "Infinite slope",
        inputs,
    )


def size_soft(demands: Demands, rows: Demands, settings: FacingSettings) -> list[FacingOption]:
    """The pad is not sized for the head load: the analysis relies only on what it does bear."""
    demand, side, pad = demands[0], SMALLEST / 1e3, pillow_resistances(SMALLEST, settings)
    option = FacingOption(
        "soft",
        True,
        "",
        f"coir mesh and planting, with {SMALLEST} × {SMALLEST} × {THICKNESS} mm concrete pads",
        per_nail=(("pillow", 1.0),),
        per_area=(("coir", 1.0), ("planting", max(1 - side**2 / demand.area, 0.0))),
        dimensions=(("head_width", side), ("thickness", THICKNESS / 1e3)),
    )
    found = []
    for row in rows:
        resistances = head_bearing(row, SMALLEST, settings), *pad
        capacity = Loading.along_the_nail(row, settings).capacity(resistances)
        checks = (surface_check(row, settings.surface_fos),)
        found.append(replace(option, head_capacity=capacity, checks=checks))
    return found
