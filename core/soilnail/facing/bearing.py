"""What the ground of a face bears under a pillow, a plate or a beam."""

import math
from functools import lru_cache

import numpy as np

from soilnail.facing.option import FacingDemand
from soilnail.facing.resistance import Resistance
from soilnail.facing.settings import FacingSettings

STEEPEST_LOWER_BOUND = 70.0  # η grows with tan β, without limit; a steeper face gains nothing
STEEPEST_UPPER_BOUND = 45.0


def face_cohesion(demand: FacingDemand) -> float:
    """c', or c_u at the depth that the facing answers for."""
    soil = demand.design_soil
    return float(soil.strength.cohesion_at(soil.unit_weight * demand.slip_depth))


def open_cohesion(demand: FacingDemand, settings: FacingSettings) -> float:
    """The design cohesion relied on where rain reaches the ground."""
    if demand.soil.rock or demand.soil.undrained:
        return face_cohesion(demand)
    return min(demand.design_soil.cohesion, settings.surface_cohesion / demand.code.cohesion)


def lower_bound(
    unit_weight: float, ru: float, angle: float, friction_angle: float, inclination: float
) -> float:
    """η of HA 68/94 in kN/m³: a square head of side a bears η a³."""
    beta, phi, delta = map(math.radians, (angle, friction_angle, inclination))
    fan = math.exp(3 * (math.pi / 4 - phi / 2 + delta) * math.tan(phi))
    wedge = 2 * math.cos(math.pi / 4 + phi / 2) * (1 - math.sin(phi))
    return unit_weight * (1 - ru) * math.tan(beta) * fan / wedge


@lru_cache(maxsize=256)
def upper_bound(
    unit_weight: float, ru: float, angle: float, friction_angle: float, inclination: float
) -> float:
    """η of a passive two-part wedge, pushed up the slope; infinite where none can form.

    The head is square to the nail with its top edge on the face. As in HA 68/94, the boundary
    between the wedges is vertical and smooth, and the sides give nothing.
    """
    beta, phi, delta = map(math.radians, (angle, friction_angle, inclination))
    if beta + phi >= math.radians(89):
        return math.inf

    def thrust(theta: np.ndarray) -> np.ndarray:  # horizontal, for each unit of weight
        return np.tan(theta + phi) - ru * math.sin(phi) / (np.cos(theta) * np.cos(theta + phi))

    outer = np.linspace(beta, math.pi / 2 - phi, 200)[1:-1]
    passive = np.min(thrust(outer) / (np.tan(outer) - math.tan(beta)))
    inner = np.linspace(-math.pi / 4, math.pi / 2 - phi - max(delta, 0), 120)[:-1, None]
    top_x, top_z = math.sin(delta), math.cos(delta)  # of a unit head with its foot at the origin
    x = max(top_x, 0) + np.linspace(0, 4, 81)
    surface = top_z + (x - top_x) * math.tan(beta)
    boundary = surface - x * np.tan(inner)
    area = (x * boundary + x * top_z - surface * top_x) / 2
    horizontal = passive * boundary**2 / 2 + area * thrust(inner)
    along_nail = horizontal * np.cos(inner + phi) / np.cos(inner + phi + delta)
    return unit_weight * max(float(np.min(along_nail[boundary >= 0])), 0.0)


def bearing_factors(friction_angle: float, tilt: float) -> tuple[float, float]:
    """Prandtl's N_c and N_q, where the ground beside the load falls away by `tilt` degrees."""
    phi, fan = math.radians(friction_angle), math.pi - 2 * math.radians(abs(tilt))
    if phi == 0:
        return 2 + fan, 1.0
    nq = math.tan(math.pi / 4 + phi / 2) ** 2 * math.exp(fan * math.tan(phi))
    return (nq - 1) / math.tan(phi), nq


def bearing_pressure(
    demand: FacingDemand, width: float, cohesion: float, embedment: float = 0.0
) -> float:
    """In kPa under `width` m: HA 68/94's lower bound, plus Prandtl's terms."""
    soil = demand.design_soil
    nc, nq = bearing_factors(soil.friction_angle, 90 - demand.angle - demand.inclination)
    if soil.undrained:
        return cohesion * nc
    angle = min(demand.angle, STEEPEST_LOWER_BOUND)
    eta = lower_bound(soil.unit_weight, soil.ru, angle, soil.friction_angle, demand.inclination)
    cover = soil.unit_weight * (1 - soil.ru) * embedment * math.cos(math.radians(demand.angle))
    return eta * width + cohesion * nc + cover * nq


def _either_way(demand: FacingDemand) -> tuple[FacingDemand, ...]:
    """Shaking into the slope flattens the face, and so can lessen its bearing."""
    return (*demand.load_cases, demand.shaken(outward=False)) if demand.kh else (demand,)


def _ground_inputs(demand: FacingDemand, cohesion: float) -> tuple[tuple[str, float, str], ...]:
    soil = demand.design_soil
    return (
        ("face angle", demand.angle, "°"),
        ("design φ'", soil.friction_angle, "°"),
        ("design cohesion", cohesion, "kPa"),
        ("ru", soil.ru, ""),
        *((("kh", demand.kh, ""),) if demand.kh else ()),
    )


def _under_a_head(
    demand: FacingDemand, side: float, cohesion: float, upper: bool
) -> tuple[float, str]:
    soil = demand.design_soil
    if upper:
        phi = soil.friction_angle
        eta = upper_bound(soil.unit_weight, soil.ru, demand.angle, phi, demand.inclination)
        if math.isfinite(eta):
            return eta * side + bearing_pressure(demand, 0.0, cohesion), "HA 68/94, upper bound"
    return bearing_pressure(demand, side, cohesion), "HA 68/94, lower bound"


def head_bearing(demand: FacingDemand, size: float, settings: FacingSettings) -> Resistance:
    """Along the nail, of a square head `size` mm wide."""
    side, cohesion = size / 1e3, open_cohesion(demand, settings)
    gentle = demand.angle <= STEEPEST_UPPER_BOUND and not demand.soil.undrained
    upper = settings.pillow_bearing == "upper_bound" and gentle
    pressure, reference = min(
        _under_a_head(each, side, cohesion, upper) for each in _either_way(demand)
    )
    if cohesion:
        reference += ", with Prandtl's cohesion term"
    inputs = (("head", size, "mm"), ("bearing pressure", pressure, "kPa"))
    return Resistance(
        "ground_bearing_under_the_head",
        "Ground bearing under the head",
        pressure * side**2,
        reference,
        inputs + _ground_inputs(demand, cohesion),
    )


def strip_bearing(demand: FacingDemand, width: float, area: float, embedment: float) -> Resistance:
    """Square to the face, of `area` m² of beam or slab, which shelters the ground under it."""
    cohesion = face_cohesion(demand)
    pressure = min(bearing_pressure(d, width, cohesion, embedment) for d in _either_way(demand))
    inputs = (("bearing area", area, "m²"), ("bearing pressure", pressure, "kPa"))
    return Resistance(
        "ground_bearing_under_the_facing",
        "Ground bearing under the facing",
        pressure * area,
        "HA 68/94, lower bound, with Prandtl's terms",
        inputs + _ground_inputs(demand, cohesion),
    )
