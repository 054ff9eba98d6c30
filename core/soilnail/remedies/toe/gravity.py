"""External checks of a rectangular gravity wall: sliding, overturning, eccentricity and bearing.

Its back is smooth, and the ground in front of it gives no passive resistance.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from soilnail.codes import Code
from soilnail.model.check import Check
from soilnail.model.nail import Point
from soilnail.remedies.nails.external import strip_capacity
from soilnail.stability.solve.ground import Ground

PLANES = np.radians(np.arange(10.0, 80.0, 1.0))[:, None]
SLICES = 24
REFERENCE = "Gravity wall, with the thrust of the worst plane wedge"
BEARING = "EN 1997-1, annex D"


@dataclass(frozen=True)
class Wall:
    heel: Point  # the back of its base
    height: float  # from the base
    width: float
    embedment: float
    unit_weight: float


def thrust_on(ground: Ground, heel: Point, height: float) -> float:
    """Level, in kN/m: the most that any plane wedge from the heel needs, water included."""
    section, (x0, z0) = ground.section, heel
    corners = np.r_[x0, ground.surface[0, ground.surface[0] > x0], ground.end + 1e4]
    cover = ground.level(corners) - z0 - np.tan(PLANES) * (corners - x0)
    out, rows = (cover <= 0).argmax(1), np.arange(len(PLANES))
    before, after = cover[rows, out - 1], cover[rows, out]
    run = corners[out - 1] + (corners[out] - corners[out - 1]) * before / (before - after) - x0
    width = run[:, None] / SLICES
    x = x0 + width * (np.arange(SLICES) + 0.5)
    z = z0 + np.tan(PLANES) * (x - x0)
    stratum, stress = ground.stratum(x, z), ground.total_stress(x, z)
    pore = np.minimum(ground.pore_pressure(x, z, stratum, stress), stress)
    strength = ground.strength(stratum)
    load = stress + sum(q.pressure * ((x > q.start) & (x < q.end)) for q in section.surcharges)
    angle = np.arctan(strength.friction)
    bond = (strength.cohesion_at(stress - pore) - pore * strength.friction) / np.cos(PLANES)
    pushes = load * np.tan(PLANES - angle) - bond * np.cos(angle) / np.cos(PLANES - angle)
    worst = float(((pushes + section.kh * stress) * width).sum(1).max())
    # Cohesion may seem to hold the wedge up, but a crack behind the wall can fill with water.
    return max(worst, section.water_unit_weight * (height / 2) ** 2 / 2)


def wall_checks(ground: Ground, wall: Wall, thrust: float, code: Code) -> Iterator[Check]:
    """`ground` is the one that the wall is founded on. Each demand is times its factor."""
    width, (x, z) = wall.width, wall.heel
    middle, base = np.array([x - width / 2]), np.array([z - 0.01])
    stratum, stress = ground.stratum(middle, base), ground.total_stress(middle, base)
    weight = wall.unit_weight * wall.height * width
    pore = float(ground.pore_pressure(middle, base, stratum, np.array([weight / width]))[0])
    load, shaking = max(weight - pore * width, 1e-6), ground.section.kh * weight
    push, overturning = thrust + shaking, wall.height * (thrust / 3 + shaking / 2)
    cohesion, friction = _strength(ground, middle, base)
    inputs = (
        ("width", width, "m"),
        ("height", wall.height, "m"),
        ("weight", weight, "kN/m"),
        ("uplift", pore * width, "kN/m"),
        ("thrust", thrust, "kN/m"),
    )

    def check(mode: str, demand: float, capacity: float, unit: str, source: str) -> Check:
        name = f"{mode.capitalize()} of the wall"
        return Check(f"{mode}_of_the_wall", name, demand, capacity, unit, source, inputs)

    # Stone in mesh has no adhesion on a drained soil.
    grip = load * friction if friction else code.adhesion * cohesion * width
    yield check("sliding", code.sliding * push, grip, "kN/m", REFERENCE)
    restoring = load * width / 2
    yield check("overturning", code.overturning * overturning, restoring, "kNm/m", REFERENCE)
    yield check("eccentricity", overturning / load, width / 6, "m", REFERENCE)
    bearing = max(width - 2 * overturning / load, 0.01)
    deeper = base - bearing / 2
    gain = ground.effective_stress(middle, deeper) - ground.effective_stress(middle, base)
    unit_weight = max(float(gain[0]) / (bearing / 2), 0.0)
    overburden = min(float(stress[0]), unit_weight * wall.embedment)
    drop = float(ground.level(np.array(x - width)) - ground.level(np.array(x - 3 * width)))
    fall = math.atan(max(drop, 0.0) / (2 * width))
    capacity = min(
        strip_capacity(c, tan, unit_weight, bearing, load, push, fall)
        + overburden * _surcharge_factor(c, tan, bearing, load, push, fall)
        for c, tan in ((cohesion, friction), _strength(ground, middle, deeper))
    )
    yield check("bearing", code.bearing * load / bearing, capacity, "kPa", BEARING)


def _strength(ground: Ground, x: np.ndarray, z: np.ndarray) -> tuple[float, float]:
    stratum = ground.stratum(x, z)
    cohesion = ground.strength(stratum).cohesion_at(ground.effective_stress(x, z))
    return float(cohesion[0]), float(ground.friction[stratum][0])


def _surcharge_factor(
    cohesion: float, friction: float, width: float, load: float, push: float, fall: float
) -> float:
    """N_q i_q, with Vesic's factor for falling ground."""
    if not friction:
        return 1.0
    nq = math.exp(math.pi * friction) * (friction + math.hypot(1, friction)) ** 2
    upright = max(1 - push / (load + width * cohesion / friction), 0)
    return nq * upright**2 * max(1 - math.tan(fall), 0) ** 2
