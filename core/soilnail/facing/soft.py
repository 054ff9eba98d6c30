"""Soft facing: coir and planting, with a small pad on each nail. It holds no soil."""

import math

from soilnail.facing.bearing import face_cohesion, head_bearing
from soilnail.facing.head_load import HeadLoad
from soilnail.facing.option import FacingDemand, FacingOption
from soilnail.facing.pillow import SMALLEST, THICKNESS, pillow_resistances
from soilnail.facing.resistance import Loading
from soilnail.facing.ruegger import WATER
from soilnail.facing.settings import FacingSettings
from soilnail.model.check import Check

THINNEST_LAYER = 0.5  # m, square to the face; checked even if the analysis sees every depth


def surface_check(demand: FacingDemand, required: float) -> Check:
    """An infinite slope, since between the nails the surface layer has to stand by itself."""
    soil, beta = demand.soil, math.radians(demand.angle)
    upright = math.cos(beta)
    thickness = max(demand.slip_depth * upright, THINNEST_LAYER)
    ru = max(soil.ru, WATER / soil.unit_weight * upright**2 if demand.seepage else 0.0)
    friction = max(upright - ru / upright, 0.0) * math.tan(math.radians(soil.friction_angle))
    fos = (face_cohesion(demand) / (soil.unit_weight * thickness) + friction) / math.sin(beta)
    inputs = (("layer thickness", thickness, "m"), ("ru", ru, ""))
    return Check(
        "factor_of_safety_of_the_surface_layer",
        "Factor of safety of the surface layer",
        required,
        fos,
        "",
        "Infinite slope",
        inputs,
    )


def size_soft(demand: FacingDemand, load: HeadLoad, settings: FacingSettings) -> FacingOption:
    """The pad is not sized for the head load: the analysis relies only on what it does bear."""
    pad = (head_bearing(demand, SMALLEST, settings), *pillow_resistances(SMALLEST, settings))
    capacity, side = Loading(load).capacity(pad), SMALLEST / 1e3
    return FacingOption(
        "soft",
        True,
        "",
        f"coir mesh and planting, with {SMALLEST} × {SMALLEST} × {THICKNESS} mm concrete pads",
        capacity,
        (surface_check(demand, settings.surface_fos),),
        per_nail=(("pillow", 1.0),),
        per_area=(("coir", 1.0), ("planting", max(1 - side**2 / demand.area, 0.0))),
        dimensions=(("head_width", side), ("thickness", THICKNESS / 1e3)),
    )
