"""FHWA GEC 7 (2015), Soil Nail Walls Reference Manual, by allowable stress and by LRFD.

Its formulas are printed in US units. Here they take mm, mm²/m and MPa, and give kN.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from soilnail.codes.code import Code, LayoutRules, TwoFacings, unconfirmed
from soilnail.model.soil import Soil

FOOT, PSI = 0.3048, 6.894757e-3  # m, MPa
LOAD_FACTOR = 1.35  # γ_EV, on the force in a nail
LEAST_LENGTH = 0.7  # of the height, for which the estimate of movement holds
SAND_FRICTION = 30.0  # degrees; our line between its sandy and its fine-grained soils

# The least and the most ultimate bond in kPa, by drilling method and ground (tables 4.4 and 4.5).
BOND = {
    "rotary_sand_gravel": (103, 179),
    "rotary_silty_sand": (103, 152),
    "rotary_silt": (62, 76),
    "rotary_piedmont_residual": (41, 117),
    "rotary_fine_colluvium": (76, 152),
    "rotary_silty_clay": (34, 48),
    "cased_shallow_sand_gravel": (193, 241),
    "cased_deep_sand_gravel": (283, 427),
    "cased_dense_moraine": (379, 483),
    "cased_colluvium": (103, 179),
    "cased_clayey_silt": (90, 138),
    "auger_silty_sand_fill": (21, 41),
    "auger_silty_fine_sand": (55, 90),
    "auger_silty_clayey_sand": (62, 138),
    "auger_loess": (28, 76),
    "auger_soft_clay": (21, 28),
    "auger_stiff_clay": (41, 62),
    "auger_stiff_clayey_silt": (41, 103),
    "auger_calcareous_sandy_clay": (90, 138),
    "weathered_shale": (103, 152),
    "weathered_schist": (103, 172),
    "phyllite": (103, 303),
    "weathered_sandstone": (200, 303),
    "marl_limestone": (303, 400),
    "slate_hard_shale": (303, 400),
    "soft_dolomite": (400, 600),
    "chalk_basalt": (503, 600),
    "fissured_dolomite": (600, 1000),
}
# Shares of the top test load.
VERIFICATION_STEPS = (0.13, 0.25, 0.38, 0.50, 0.63, 0.75, 0.88, 1.00)
PROOF_STEPS = (0.17, 0.33, 0.50, 0.67, 0.83, 1.00)


def head_share(spacing: float) -> float:
    """T_o / T_max, for the larger nail spacing in m."""
    return min(max(0.6 + 0.057 * (spacing / FOOT - 3), 0.6), 1.0)


def flexure(
    at_head: float, at_midspan: float, thickness: float, fy: float, factor: float, aspect: float = 1
) -> float:
    """R_FF. `factor` is C_F, and `aspect` the spacing across the bars over that along them."""
    return 3.8 * factor * fy * (at_head + at_midspan) * thickness * aspect / 1e6


def punching(diameter: float, depth: float, cylinder: float) -> float:
    """R_FP, on a cone of this mean diameter and depth, with no help from the ground (C_P = 1)."""
    stress = 0.58 * math.sqrt(cylinder / PSI) * 1000 / 144 * PSI
    return stress * math.pi * diameter * depth / 1e3


def stud_cone(length: float, head: float, plate: float, spacing: float) -> tuple[float, float]:
    """D'_c and h_c, from the studs' length, head thickness and spacing, and the plate's."""
    depth = length + plate - head
    return min(spacing + depth, 2 * depth), depth


def stud_tension(count: int, diameter: float, fy: float) -> float:
    """R_FH."""
    return count * math.pi * diameter**2 / 4 * fy / 1e3


def steel_ratio(at_head: float, at_midspan: float, thickness: float) -> float:
    """ρ_TOT in %, on half the thickness."""
    return (at_head + at_midspan) / (5 * thickness)


def steel_ratio_limits(cylinder: float, fy: float) -> tuple[float, float]:
    psi, ksi = cylinder / PSI, fy / PSI / 1000
    return 0.24 * math.sqrt(psi) / ksi, 0.05 * psi / ksi * 90 / (90 + ksi)


class Movement(NamedTuple):
    at_top: float  # m, outwards and downwards alike
    reach: float  # m behind the face
    ground: str


def movement(height: float, face_angle: float, soil: Soil) -> Movement:
    """Table 5.12."""
    ratio, spread, ground = 333, 1.5, "fine-grained soil"
    if soil.rock:
        ratio, spread, ground = 1000, 0.8, "weathered rock"
    elif soil.friction_angle >= SAND_FRICTION:
        ratio, spread, ground = 500, 1.25, "sandy soil"
    lean = math.tan(math.radians(90 - face_angle))
    return Movement(height / ratio, spread * max(1 - lean, 0) * height, ground)


CODE = Code(
    name="gec7",
    title="FHWA GEC 7 (2015), ASD",
    target=1.5,
    temporary=1.25,
    seismic=1.1,
    bar=1.8,
    pull_out=2.0,
    overturning=1.0,  # not one of its limit states, so only equilibrium is asked
    yield_strength=517.0,  # grade 75
    corrosion="A",  # untested ground is taken as aggressive
    sacrificial_thickness=0.0,
    proof_tests=5.0,
    # 6 ft (second-hand), 42 ft², and the outer rows within 3.5 ft of the crest and 3 ft of the toe.
    layout=LayoutRules(most_spacing=1.83, most_area=3.9, below_crest=1.07, above_toe=0.91),
    two_facings=TwoFacings(load_factor=1.0, head_share=head_share),
    facing=1.5,
    studs=2.0,
    unconfirmed=unconfirmed("seismic temporary proof_tests", "grout_bond", read="overturning"),
)
# Each factor is γ / φ, so that it divides a nominal resistance as in the other codes.
LRFD = replace(
    CODE,
    name="gec7_lrfd",
    title="FHWA GEC 7 (2015), LRFD",
    target=round(1 / 0.65, 3),
    seismic=round(1 / 0.90, 3),
    bar=LOAD_FACTOR / 0.75,
    pull_out=LOAD_FACTOR / 0.65,
    two_facings=TwoFacings(load_factor=LOAD_FACTOR, head_share=head_share),
    facing=LOAD_FACTOR / 0.90,
    studs=LOAD_FACTOR / 0.70,
)
