"""The force that a nail puts on the facing."""

import math
from typing import NamedTuple

from soilnail.codes.bs8110 import bar_area
from soilnail.facing.option import FacingDemand
from soilnail.facing.settings import FacingSettings

LOAD_FACTOR = 1.35  # FHWA 1998 and Clouterre
CIRIA_EARTH_FACTOR = 1.5  # which CIRIA C637 puts on top of it


class HeadLoad(NamedTuple):
    """In kN along the nail, before any factor."""

    working: float  # T0
    punching: float  # T0 too, except by Clouterre
    factor: float
    ciria_factor: float
    reference: str


def clouterre_ratio(spacing: float) -> float:
    """T0 / Tmax for the larger nail spacing in m (Clouterre 1991; FHWA 2003)."""
    return min(max(0.6 + 0.2 * (spacing - 1), 0.6), 1.0)


def coulomb_coefficient(
    face_angle: float, friction_angle: float, wall_friction: float, back_slope: float
) -> float:
    """K_A behind a face that leans back; nothing on one that stands by friction alone."""
    if face_angle <= friction_angle:
        return 0.0
    theta, phi, delta, beta = map(
        math.radians, (180 - face_angle, friction_angle, wall_friction, back_slope)
    )
    beta = min(beta, phi)  # ground any steeper has no active state
    lean = math.sin(theta - delta)
    root = math.sqrt(math.sin(phi + delta) * math.sin(phi - beta) / (lean * math.sin(theta + beta)))
    return math.sin(theta + phi) ** 2 / (math.sin(theta) ** 2 * lean * (1 + root) ** 2)


def fhwa_1998_load(demand: FacingDemand, back_slope: float) -> float:
    """Half the active pressure at the foot of the face, on the nail's share of the elevation."""
    phi = demand.soil.friction_angle
    wall_friction = math.degrees(math.atan(0.75 * math.tan(math.radians(phi))))
    coefficient = coulomb_coefficient(demand.angle, phi, wall_friction, back_slope)
    pressure = 0.5 * coefficient * demand.soil.unit_weight * demand.height
    return pressure * demand.horizontal_spacing * demand.vertical_spacing


def geo_175_load(bar_diameter: float, yield_strength: float) -> float:
    """The allowable tension of the whole bar."""
    return min(0.55 * yield_strength, 230.0) * bar_area(bar_diameter) / 1e3


def head_load(demand: FacingDemand, settings: FacingSettings) -> HeadLoad:
    method, force = settings.head_load, demand.max_nail_force
    spacing = max(demand.horizontal_spacing, demand.vertical_spacing)
    if method == "fhwa_1998":
        # Turning the problem with gravity gives Mononobe and Okabe's pressure.
        load = max(
            fhwa_1998_load(each, settings.back_slope + demand.inclination - each.inclination)
            for each in demand.load_cases
        )
        source = "FHWA 1998"
    elif method == "geo_175":
        steel = settings.bar_strength(demand.code.yield_strength)
        load, source = geo_175_load(demand.bar_diameter, steel), "GEO Report 175"
    elif method == "japan":
        load, source = force * (settings.japan_ratio or 1.0), "the Japanese ratio"
    elif method == "fhwa_2003" and (later := demand.code.two_facings):
        load, source = force * later.head_share(spacing), "FHWA GEC 7"
    else:
        load = force * clouterre_ratio(spacing)
        source = "Clouterre 1991" if method == "clouterre" else "FHWA 2003"
    return HeadLoad(
        working=load,
        punching=force if method == "clouterre" else load,
        factor=settings.load_factor or LOAD_FACTOR,
        ciria_factor=settings.load_factor or LOAD_FACTOR * CIRIA_EARTH_FACTOR,
        reference=source,
    )
