"""FHWA-SA-96-069R (1998): its service load factors, and the strength of a concrete facing."""

import math

from soilnail.codes.code import Code, OwnMethod, unconfirmed

# The source gives one factor on the soil, so it divides c', c_u and tan φ' alike.
CODE = Code(
    name="fhwa",
    title="FHWA (1998)",
    friction=1.35,
    cohesion=1.35,
    undrained=1.35,
    bar=1.8,
    pull_out=2.0,
    unconfirmed=unconfirmed("grout_bond", read="temporary"),
    own_method=OwnMethod("tied_wedges_and_circles", "full_upper_half"),
)
FHWA_RESISTANCE_FACTOR = 0.9
CYLINDER_RATIO = 0.8  # f'c / fcu


def pressure_factors(thickness: float, temporary: bool) -> tuple[float, float]:
    """FHWA's C_F and C_S: earth pressure gathers at the nails behind a thin temporary facing."""
    if not temporary:
        return 1.0, 1.0
    thinness = min(max((200 - thickness) / 50, 0.0), 2.0)
    return 1 + thinness / 2, 1 + min(thinness, 0.5 + thinness / 2)


def fhwa_moment(steel: float, width: float, depth: float, fy: float, cylinder: float) -> float:
    """Nominal moment in kNm, from mm², mm and MPa.

    Steel beyond 3/8 of the depth in compression does not yield.
    """
    tension = min(steel * fy, 0.85 * cylinder * width * 0.375 * depth)
    return tension * (depth - tension / (1.7 * cylinder * width)) / 1e6


def fhwa_shear(area: float, cylinder: float) -> float:
    """Nominal punching strength V_N in kN, of a surface of `area` mm² and f'c in MPa."""
    return 0.33 * math.sqrt(cylinder) * area / 1e3


def fhwa_punching(shear: float, cone: float, hole: float, bearing: float, factor: float) -> float:
    """V_N and the ground's push on the cone, factored. Areas in m², but the hole's bore in mm."""
    grout = math.pi * (hole / 1e3) ** 2 / 4
    # Half is far beyond any tested facing; it keeps the expression finite on a tiny grid.
    relief = min(max(factor * (cone - grout) / (bearing - grout), 0.0), 0.5)
    return FHWA_RESISTANCE_FACTOR * shear / (1 - relief)
