"""What a nail can carry: its bar, and its bond through the strata. All are design values."""

import math
from itertools import pairwise

import numpy as np

from soilnail.codes import Code
from soilnail.model.arrays import Floats, Ints
from soilnail.model.nail import Line, Point
from soilnail.model.notice import Notice, warning
from soilnail.model.section import Section
from soilnail.model.soil import Soil
from soilnail.stability.solve.ground import Ground, level

DEFORMED_BAR_BOND = 0.5  # β of BS 8110, for type 2 deformed bars
STEP_WIDTH = 0.01  # m over which a profile climbs from a weaker stratum into a stronger
BESIDE = 1e-6  # m to either side of a point, to tell the strata there apart


def net_diameter(bar_diameter: float, code: Code) -> float:
    """What corrosion leaves of a bar, in m, from its diameter in mm."""
    return max(bar_diameter - 2 * code.sacrificial_thickness, 0) / 1000


def bar_capacity(bar_diameter: float, code: Code) -> float:
    """Tension in kN (GEO-HKIE 2013, A.1.2 A)."""
    area = math.pi * net_diameter(bar_diameter, code) ** 2 / 4
    return 1000 * code.yield_strength * area / code.bar


def grout_bond(bar_diameter: float, code: Code) -> float:
    """Grout to bar, in kN/m (GEO-HKIE 2013, A.1.2 B)."""
    stress = 1000 * DEFORMED_BAR_BOND * math.sqrt(code.grout_strength)
    return stress * math.pi * net_diameter(bar_diameter, code) / code.grout_bond


def skin_friction(soil: Soil, stress: Floats, code: Code) -> Floats:
    """Ultimate ground-to-grout bond in kPa, under an effective overburden `stress`."""
    if soil.loose_fill:
        return np.zeros_like(stress)
    if soil.skin_friction is not None:
        return np.full_like(stress, soil.skin_friction)
    if soil.rock:
        return np.full_like(stress, code.rock_bond)
    adhesion = code.adhesion if soil.adhesion_factor is None else soil.adhesion_factor
    if soil.undrained:
        return adhesion * soil.strength.at(stress)
    on_the_hole = code.radial_share(soil, code) * np.minimum(stress, code.max_overburden)
    short_term = np.inf if soil.undrained_strength is None else adhesion * soil.undrained_strength
    return np.minimum(soil.strength.at(on_the_hole), short_term)


def bond_notices(section: Section, code: Code) -> tuple[Notice, ...]:
    """For each soil in which the nails' bond is presumed, neither tested nor set by the study."""
    ground, found = Ground(section), []
    ends = np.array([(nail.head, nail.tip) for nail in section.nails]).reshape(-1, 2, 2)
    x, z = (ends[:, 0] + np.linspace(0, 1, 80)[:, None, None] * (ends[:, 1] - ends[:, 0])).T
    for name in dict.fromkeys(section.strata[i].soil for i in np.unique(ground.stratum(x, z))):
        soil = section.soils[name]
        if soil.loose_fill or soil.skin_friction is not None:
            continue
        clay = not soil.rock and (soil.undrained or soil.undrained_strength is not None)
        if soil.rock and "rock_bond" in code.unconfirmed:
            wording = (
                "The rock '{soil}' has no skin_friction, so a bond of {bond:g} kPa is presumed, "
                "as for weathered rock. Give a value from pull-out tests."
            )
            found.append(warning("rock_bond_presumed", wording, soil=name, bond=code.rock_bond))
        elif clay and soil.adhesion_factor is None and "adhesion" in code.unconfirmed:
            wording = (
                "'{soil}' has no skin_friction or adhesion_factor, so its undrained bond is "
                "presumed to be {adhesion:g} c_u. Give a value from pull-out tests."
            )
            found.append(warning("adhesion_presumed", wording, soil=name, adhesion=code.adhesion))
    return tuple(found)


def ground_bond(ground: Ground, x: Floats, z: Floats, hole_diameter: float, code: Code) -> Floats:
    """Ground to grout in kN/m at each point. There is none in the air, or in loose fill."""
    stratum: Ints = ground.stratum(x, z)
    stress = ground.effective_stress(x, z)
    ultimate = np.zeros(np.shape(stress))
    for index, soil in enumerate(ground.soils):
        ultimate = np.where(stratum == index, skin_friction(soil, stress, code), ultimate)
    buried = z <= ground.level(x) + 1e-9
    return ultimate * buried * (math.pi * hole_diameter / 1000 / code.pull_out)


def bond_at(
    ground: Ground,
    x: Floats,
    z: Floats,
    hole_diameter: float,
    bar_diameter: float,
    code: Code,
) -> Floats:
    """The lesser of the two bonds in kN/m, at points in arrays of any one shape."""
    in_ground = ground_bond(ground, x, z, hole_diameter, code)
    return np.minimum(in_ground, grout_bond(bar_diameter, code))


def bond_profile(
    ground: Ground,
    head: Point,
    inclination: float,
    length: float,
    hole_diameter: float,
    bar_diameter: float,
    code: Code,
) -> Line:
    """(distance from the head, kN/m), linear between and never above `bond_at`."""
    run, drop = math.cos(math.radians(inclination)), math.sin(math.radians(inclination))
    distance = _corners(ground, head, run, drop, length)
    sides = np.clip(distance + np.array([[-BESIDE], [BESIDE]]), BESIDE, length - BESIDE)
    x, z = head[0] + run * sides, head[1] - drop * sides
    bond = bond_at(ground, x, z, hole_diameter, bar_diameter, code).min(axis=0)
    return _without_straight_points(list(zip(distance.tolist(), bond.tolist(), strict=True)))


def _corners(ground: Ground, head: Point, run: float, drop: float, length: float) -> Floats:
    """The distances at which the bond may bend or step, and one between each pair."""
    lines = [ground.surface, *ground.tops, *ground.perched.values()]
    if ground.water_table is not None:
        lines.append(ground.water_table)
    bends = (np.concatenate([line[0] for line in lines]) - head[0]) / max(run, 1e-9)
    bends = np.sort(np.concatenate([[0, length], bends[(bends > 0) & (bends < length)]]))
    x, z = head[0] + run * bends, head[1] - drop * bends
    cover = np.array([level(line, x) for line in lines]) - z
    line, at = np.nonzero((cover[:, :-1] > 0) != (cover[:, 1:] > 0))
    share = cover[line, at] / (cover[line, at] - cover[line, at + 1])
    steps = bends[at] + share * (bends[at + 1] - bends[at])
    found = np.concatenate([bends, steps, steps - STEP_WIDTH, steps + STEP_WIDTH])
    found = np.unique(np.clip(found.round(7), 0, length))
    return np.sort(np.concatenate([found, (found[:-1] + found[1:])[np.diff(found) > 1] / 2]))


def _without_straight_points(points: list[Point]) -> Line:
    kept = [points[0]]
    for (at, bond), (next_at, next_bond) in pairwise(points[1:]):
        last_at, last_bond = kept[-1]
        between = last_bond + (next_bond - last_bond) * (at - last_at) / (next_at - last_at)
        if abs(bond - between) > 1e-4:
            kept.append((at, bond))
    return (*kept, points[-1])
