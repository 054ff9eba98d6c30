"""The checks of each row of nails: its bar, its grout, pull-out, and its head."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from soilnail.codes import Code
from soilnail.facing.option import FacingOption
from soilnail.model.arrays import Floats
from soilnail.model.check import Check, most_used
from soilnail.model.nail import Line, Nail
from soilnail.remedies.nails.capacity import bar_capacity, bond_profile, grout_bond
from soilnail.remedies.nails.row_forces import RowForces, row_forces, searched_again
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import bond_from_head
from soilnail.stability.verify import Verdict

AS_USED = 0.99  # of slips that use a check about as much, the one with the greatest force is shown
SAMPLES = 400  # along a bonded length, for its mean stress
NO_GROUT_LIMIT = 1e3  # mm; a bar so thick that only the ground limits the bond
# The checks of a facing that turn on the ground at a head.
AT_EACH_HEAD = (
    "ground_bearing_under_the_head",
    "ground_bearing_under_the_facing",
    "head_load_on_the_mesh_and_the_ground",
    "mesh_punching",
    "factor_of_safety_of_the_surface_layer",
)

Inputs = tuple[tuple[str, float, str], ...]


def checked_rows(verdict: Verdict, code: Code) -> tuple[Check, ...]:
    """Of any nailed section, from what `verify` made of it."""
    return row_checks(searched_again(row_forces(verdict)), code)


def row_checks(forces: Sequence[RowForces], code: Code) -> tuple[Check, ...]:
    """Every row, each check on the slip that uses it most. Bond is at characteristic strengths.

    A nail with no bar or hole diameter is checked against its own capacities, and not for grout.
    """
    trials = forces[0].trials
    force = np.concatenate([each.force for each in forces])
    distance = np.concatenate([each.distance for each in forces])
    checks: list[Check] = []
    for index, nail in enumerate(trials.section.nails):
        loaded = force[:, index] > 0
        # A row that no slip needs is shown with no force, and all its length bonded.
        forces_on, at = np.r_[0, force[loaded, index]], np.r_[0, distance[loaded, index]]
        checks += nail_checks(trials.ground, nail, forces_on, at, code, index + 1)
        checks.append(_head(trials.ground, nail, forces_on, at, code, index + 1))
    return tuple(checks)


def facing_checks(heads: Sequence[FacingOption]) -> tuple[Check, ...]:
    """From a facing as checked at each row: the ground row by row, and the rest at their worst."""
    return most_used(
        replace(check, name=_named(check.name[0].lower() + check.name[1:], row), row=row)
        if check.id in AT_EACH_HEAD
        else check
        for row, head in enumerate(heads, 1)
        for check in head.checks
    )


def nail_checks(
    ground: Ground,
    nail: Nail,
    force: Floats | float,
    crossing: Floats | float,
    code: Code,
    row: int | None = None,
) -> tuple[Check, ...]:
    """One nail carrying `force` kN where each of some slips crosses it, `crossing` m along."""
    forces, at = np.atleast_1d(force), np.clip(np.atleast_1d(crossing), 0, nail.length)
    bar, hole, found = nail.bar_diameter, nail.hole_diameter, []

    def add(check_id: str, mode: str, slip: int, capacity: float, inputs: Inputs) -> None:
        demand, name = float(forces[slip]), _named(mode, row)
        found.append(Check(check_id, name, demand, capacity, "kN", code.title, inputs, row=row))

    greatest = int(forces.argmax())
    if bar is None:
        add("bar_in_tension", "bar in tension", greatest, nail.tensile_capacity, ())
    else:
        steel = (
            ("bar diameter", bar, "mm"),
            ("sacrificial thickness", code.sacrificial_thickness, "mm"),
        )
        strength = ("yield strength", code.yield_strength, "MPa"), ("factor", code.bar, "")
        add("bar_in_tension", "bar in tension", greatest, bar_capacity(bar, code), steel + strength)
        grout = grout_bond(bar, code) * (nail.length - at)
        slip = _governing(forces, grout)
        bonded = "bonded length", nail.length - float(at[slip]), "m"
        mix = ("grout strength", code.grout_strength, "MPa"), ("factor", code.grout_bond, "")
        inputs = (*steel, bonded, *mix)
        add("bond_of_grout_to_bar", "bond of grout to bar", slip, float(grout[slip]), inputs)
    profile = _profile(ground, nail, NO_GROUT_LIMIT, code)
    behind = _rounded_to(_behind(profile, nail, at), _behind(nail.bond, nail, at))
    slip = _governing(forces, behind)
    start, capacity = float(at[slip]), float(behind[slip])
    working: Inputs = (("bonded length", nail.length - start, "m"),)
    if hole is not None:
        stresses = _bond_inputs(ground, nail, start, profile, np.pi * hole / 1e3, code)
        working = (
            ("hole diameter", hole, "mm"),
            *working,
            *stresses,
            ("factor", code.pull_out, ""),
        )
    add("bond_of_ground_to_grout", "bond of ground to grout", slip, capacity, working)
    return tuple(found)


def _head(ground: Ground, nail: Nail, forces: Floats, at: Floats, code: Code, row: int) -> Check:
    profile = _profile(ground, nail, nail.bar_diameter or NO_GROUT_LIMIT, code)
    front = _rounded_to(bond_from_head(profile, at), bond_from_head(nail.bond, at))
    slip = _governing(forces, nail.head_capacity + front)
    inputs = (
        ("head capacity", nail.head_capacity, "kN"),
        ("length in front of the slip", float(at[slip]), "m"),
        ("bond in front of the slip", float(front[slip]), "kN"),
    )
    name = _named("head and bond in front of the slip", row)
    sides = float(forces[slip]), nail.head_capacity + float(front[slip])
    return Check("head_and_front_bond", name, *sides, "kN", code.title, inputs, row=row)


def _named(mode: str, row: int | None) -> str:
    return f"Row {row}: {mode}" if row else mode.capitalize()


def _profile(ground: Ground, nail: Nail, bar: float, code: Code) -> Line | float:
    if nail.hole_diameter is None:
        return nail.bond
    shape = nail.head, nail.inclination, nail.length, nail.hole_diameter
    return bond_profile(ground, *shape, bar, code)


def _behind(bond: Line | float, nail: Nail, at: Floats) -> Floats:
    from_head = bond_from_head(bond, np.r_[at, nail.length])
    return np.maximum(from_head[-1] - from_head[:-1], 0)


def _rounded_to(worked_out: Floats, stated: Floats) -> Floats:
    """A nail's own bond, where that is the same but for the sampling of its profile."""
    return np.where(np.isclose(worked_out, stated, rtol=1e-3, atol=0.01), stated, worked_out)


def _governing(forces: Floats, capacities: Floats) -> int:
    used = forces / np.maximum(capacities, 1e-12)
    alike = (used >= AS_USED * used.max()) & ((used > 1 + 1e-9) == (used.max() > 1 + 1e-9))
    return int(np.where(alike, forces, -1).argmax())


def _bond_inputs(
    ground: Ground, nail: Nail, start: float, profile: Line | float, perimeter: float, code: Code
) -> Iterator[tuple[str, float, str]]:
    """Means over the bonded length, and over its part in each soil if it passes through several.

    Pull-out is π × hole diameter × bonded length × ultimate bond stress / factor.
    """
    edges = np.linspace(start, nail.length, SAMPLES + 1)
    along, dip = (edges[:-1] + edges[1:]) / 2, np.radians(nail.inclination)
    x, z = nail.head[0] + along * np.cos(dip), nail.head[1] - along * np.sin(dip)
    stress = np.minimum(ground.effective_stress(x, z), code.max_overburden)
    step = max((nail.length - start) / SAMPLES, 1e-12)
    bond = np.diff(bond_from_head(profile, edges)) / step * code.pull_out / perimeter
    yield "mean σ'v", float(stress.mean()), "kPa"
    yield "ultimate bond stress", float(bond.mean()), "kPa"
    names = np.array([stratum.soil for stratum in ground.section.strata])[ground.stratum(x, z)]
    crossed = dict.fromkeys(names.tolist())
    for name in crossed if len(crossed) > 1 else ():
        inside = names == name
        yield f"length in {name}", float(inside.sum() * step), "m"
        yield f"σ'v in {name}", float(stress[inside].mean()), "kPa"
        yield f"bond stress in {name}", float(bond[inside].mean()), "kPa"
