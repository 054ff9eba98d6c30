"""The nailed block as a gravity structure: sliding, overturning and bearing.

The block stands on a level base through the toe and has a vertical back. The ground behind it
pushes as the worst wedge that passes behind the nails; nails under the base count for nothing.
A wedge that runs far up a hillside beyond the section's limits is the hillside's own deeper slip.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from soilnail.codes import Code, factored
from soilnail.model.arrays import Floats
from soilnail.model.check import Check, most_used
from soilnail.model.face import Face
from soilnail.model.nail import Point
from soilnail.model.section import Section
from soilnail.stability.conditions import in_the_short_term
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.surfaces import Polylines
from soilnail.stability.solve.wedge import wedge_forces, wedges_through

WALL_ANGLE = 60.0  # degrees; a flatter block does not stand on its base as a wall does
BACK_FRICTION = 2 / 3  # of tan φ', on the back of the block
WEDGE_REACH = 2.0  # times the height of the back; a wedge this long counts, whatever the limits
BACK_ANGLES = np.arange(5.0, 80.0, 2.5)


@dataclass(frozen=True)
class Block:
    """Forces in kN/m, and moments about the toe."""

    width: float
    weight: float  # with surcharge and the shear on its back
    uplift: float
    thrust: float
    base_resistance: float
    restoring: float
    overturning: float


def external_checks(section: Section, face: Face, code: Code) -> tuple[Check, ...]:
    """Each demand is the load times the factor of safety required against it."""
    if not section.ties:
        return ()
    terms = filter(None, (section, in_the_short_term(section)))
    return most_used(check for term in terms for check in _in_one_term(term, face, code))


def _loaded_behind(ground: Ground, back: float) -> list[Ground]:
    """As given, and without the surcharge on the block: that may help, and may not be there."""
    loads = ground.section.surcharges
    behind = tuple(replace(load, start=max(load.start, back)) for load in loads if load.end > back)
    on_it = behind != loads
    return [ground, Ground(replace(ground.section, surcharges=behind))] if on_it else [ground]


def _in_one_term(section: Section, face: Face, code: Code) -> Iterator[Check]:
    tips = np.array([nail.tip for nail in section.ties])
    design = factored(section, code) if code.factors_the_block else section
    if design.limits and design.limits.entry and design.limits.entry[1] >= design.ground[-1][0]:
        design = replace(design, limits=None)  # they leave nothing out behind the face
    ground = Ground(_long_enough(design, tips[:, 0].max() + 12 * face.height))
    # A block as wide as the mean reach of the nails has the area that they reinforce.
    base = min(section.ties, key=lambda nail: nail.head[1]).tip[0]
    backs = (base, max(base, tips[:, 0].mean()), tips[:, 0].max())
    for index, back in enumerate(map(float, backs)):
        for loaded in _loaded_behind(ground, back):
            block = _block(loaded, face.toe, back, tips)
            yield _check(
                "sliding", block, block.thrust, code.sliding, block.base_resistance, "kN/m"
            )
            if index:
                moments = block.overturning, code.overturning, block.restoring
                yield _check("overturning", block, *moments, "kNm/m")
            if index == 1:
                yield _bearing(loaded, face, block, code)


def _long_enough(section: Section, end: float) -> Section:
    last = section.ground[-1]
    ground = section.ground if last[0] >= end else (*section.ground, (end, last[1]))
    return replace(section, ground=ground, tension_crack=None)


def _check(
    mode: str, block: Block, load: float, factor: float, capacity: float, unit: str
) -> Check:
    inputs = (
        ("load", load, unit),
        ("factor required", factor, ""),
        ("block width", block.width, "m"),
        ("block weight", block.weight, "kN/m"),
        ("thrust", block.thrust, "kN/m"),
    )
    reference = "Gravity block, after FHWA-SA-96-069R"
    name = f"{mode.capitalize()} of the nailed block"
    return Check(
        f"{mode}_of_the_nailed_block", name, load * factor, capacity, unit, reference, inputs
    )


def _wedges_behind(ground: Ground, toe: Point, back: float, tips: Floats) -> Polylines:
    """The block with each wedge that no nail holds. If there is none, the block alone."""
    behind = tips[(tips[:, 0] > back + 1e-6) & (tips[:, 1] > toe[1])]
    steepest = np.degrees(np.arctan2(behind[:, 1] - toe[1], behind[:, 0] - back)).min(initial=80)
    angles = np.unique(np.clip(BACK_ANGLES, None, max(steepest, BACK_ANGLES[0])))
    wedges = wedges_through(ground, toe, np.array(back), np.array(toe[1]), angles)
    limits = ground.section.limits
    if limits and limits.entry and len(wedges):
        height = float(ground.level(np.array(back))) - toe[1]
        reach = max(limits.entry[1], back + WEDGE_REACH * height, wedges.end.min())
        wedges = wedges.take(wedges.end <= reach)
    if len(wedges):
        return wedges
    back = max(back, toe[0] + 0.01)
    return Polylines.through(np.array([[toe[0], back, back + 1e-3]]), np.full((1, 3), toe[1]))


def _block(ground: Ground, toe: Point, back: float, tips: Floats) -> Block:
    toe = (toe[0], max(toe[1], ground.section.floor))
    forces = wedge_forces(ground, _wedges_behind(ground, toe, back, tips))
    shears = forces.boundary_shear(ground, BACK_FRICTION)[0]
    pushes = forces.thrusts[0] - shears * np.maximum(forces.lifts[0], 0)
    pushes = np.maximum(pushes, forces.boundary(ground)[0])
    worst = pushes.argmax(keepdims=True)
    push, shear = float(pushes[worst][0]), float(shears[worst][0])
    slices, inside = forces.slices.take(worst), ~forces.upper[worst]
    width, arm = back - toe[0], slices.x - toe[0]
    height = max(float(ground.level(np.array(back))) - toe[1], 0)

    def total(values: Floats) -> float:
        return float((values * inside).sum())

    base_friction = total(slices.friction * slices.length) / max(total(slices.length), 1e-9)
    return Block(
        width=width,
        weight=total(slices.vertical) + shear,
        uplift=total(slices.pore_force),
        thrust=max(push + total(slices.horizontal), 0),
        base_resistance=total(slices.intercept + slices.vertical * slices.friction)
        + shear * base_friction,
        restoring=total((slices.vertical - slices.pore_force) * arm) + shear * width,
        overturning=max(push * height / 3 + total(slices.moment), 0),
    )


def _bearing(ground: Ground, face: Face, block: Block, code: Code) -> Check:
    """Meyerhof's effective width for a wall. Under a slope, the mean pressure must not exceed the
    ultimate: its margin is the overall factor of safety, since it fails by a deep slip."""
    load, width, push, factor = max(block.weight - block.uplift, 1e-6), block.width, 0.0, 1.0
    if face.overall_angle >= WALL_ANGLE:
        resultant = (block.restoring - block.overturning) / load
        width, push, factor = min(width, 2 * resultant), block.thrust, code.bearing
    width = max(width, 0.01)
    capacity = _bearing_capacity(ground, face.toe, width, load, push)
    # Uplift would ease the pressure, and the water may not be there to give it.
    return _check("bearing", block, block.weight / width, factor, capacity, "kPa")


def _bearing_capacity(ground: Ground, toe: Point, width: float, load: float, push: float) -> float:
    """The harmonic mean, which leans to the weakest, of the strata within half a width below."""
    depth = width / 2 * (np.arange(8) + 0.5) / 8
    x, z = np.full(8, toe[0] + width / 2), toe[1] - depth
    stratum, stress = ground.stratum(x, z), ground.effective_stress(x, z)
    gain = (stress[-1] - stress[0]) / (depth[-1] - depth[0])
    weight = float(np.clip(gain, 0, ground.unit_weight[stratum].min()))
    fall = math.atan(max(toe[1] - float(ground.level(np.array(toe[0] - width))), 0) / width)
    cohesion = ground.strength(stratum).cohesion_at(stress)
    pressures = np.array(
        [
            strip_capacity(c, friction, weight, width, load, push, fall)
            for c, friction in zip(cohesion, ground.friction[stratum], strict=True)
        ]
    )
    # The floor is taken not to fail, but the nearest depth always counts.
    fails = (z >= ground.section.floor) | (depth == depth[0])
    return float(len(depth) / (fails / np.maximum(pressures, 1e-6)).sum())


def strip_capacity(
    cohesion: float,
    friction: float,
    unit_weight: float,
    width: float,
    load: float,
    push: float = 0.0,
    fall: float = 0.0,
) -> float:
    """Of a surface strip in kPa (EN 1997-1, annex D), with Vesic's factor for falling ground.

    `friction` is tan φ', and `fall` the slope in front, in radians.
    """
    if friction == 0:
        inclined = (1 + math.sqrt(max(1 - push / max(width * cohesion, 1e-9), 0))) / 2
        return (math.pi + 2 - 2 * fall) * cohesion * inclined
    nq = math.exp(math.pi * friction) * (friction + math.hypot(1, friction)) ** 2
    upright = max(1 - push / (load + width * cohesion / friction), 0)
    on_slope = max(1 - math.tan(fall), 0) ** 2
    from_cohesion = cohesion * max(nq * upright**2 - 1, 0) / friction
    from_weight = unit_weight * width * (nq - 1) * friction * upright**3
    return from_cohesion * (1 - 2 * fall / (math.pi + 2)) + from_weight * on_slope
