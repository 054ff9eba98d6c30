"""Whether typed values make physical sense, wherever they were typed.

What is impossible, or too large to analyse, is refused. What is only doubtful gets a notice. The
bounds are this project's own: wide enough for real ground, narrow enough to catch a wrong unit.
"""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.face import face_of
from soilnail.model.nail import Line
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.section import Section
from soilnail.model.soil import Soil

MAX_HEIGHT, MAX_WIDTH, MAX_NAIL_LENGTH = 1000.0, 10_000.0, 200.0  # m
MAX_STRATA, MAX_NAILS = 100, 500
MAX_POINTS, MAX_POINTS_IN_ALL = 5000, 50_000  # in one line, and in the tops of all strata

# Lighter than a density is foam, or the weightless soil of a closed form, so it is only doubted.
LEAST_DENSITY, LEAST_UNIT_WEIGHT, MOST_UNIT_WEIGHT = 0.8, 3.5, 100.0
MOST_FRICTION = 50.0  # degrees; beyond these three it is hardly a soil
MOST_DRAINED_COHESION, MOST_UNDRAINED_STRENGTH = 100.0, 500.0  # kPa
PUDDLE = 0.1  # m of water on the ground
LEAST_FALL = 1.0  # m; a lower bank that faces the other way is passed over
DEEPEST_READING = 30.0  # m; a water line with z up to this may be depths


def possible_unit_weight(value: float) -> float:
    """Raises ValueError, which the reader places in its file."""
    if LEAST_DENSITY <= value < LEAST_UNIT_WEIGHT:
        raise ValueError("looks like a density, and should be the weight in kN/m³")
    if value > MOST_UNIT_WEIGHT:
        raise ValueError("looks like pcf or kg/m³, and should be the weight in kN/m³")
    return value


def check_size(section: Section, file: object = "") -> None:
    """Refuses a section that would exhaust the memory. It is nearly always in the wrong unit."""
    width, height = np.ptp(section.ground, axis=0)
    points = sum(len(stratum.top or ()) for stratum in section.strata)
    metres = "Give lengths in metres."
    sizes = [
        ("ground", height, MAX_HEIGHT, "m of height", metres),
        ("ground", width, MAX_WIDTH, "m of width", metres),
        ("strata", len(section.strata), MAX_STRATA, "strata", "Join those that are alike."),
        ("strata", points, MAX_POINTS_IN_ALL, "points", "Simplify the lines."),
        ("nails", len(section.ties), MAX_NAILS, "rows", "Give one nail for each row."),
        *(
            (f"nails[{index}].length", nail.length, MAX_NAIL_LENGTH, "m", metres)
            for index, nail in enumerate(section.ties)
        ),
    ]
    for place, size, limit, unit, cure in sizes:
        if size > limit:
            cause = f"has {size:,g} {unit}, and the limit is {limit:,g}"
            raise InputError(file, place, cause, cure)


def soil_doubts(name: str, soil: Soil) -> Iterator[Notice]:
    c, phi, weight = soil.cohesion, soil.friction_angle, soil.unit_weight
    most = MOST_DRAINED_COHESION if phi >= 15 else MOST_UNDRAINED_STRENGTH
    if not soil.rock and (c > most or phi > MOST_FRICTION):
        yield severe(
            "soil_very_strong",
            "Soil '{soil}' is very strong, with c = {cohesion:g} kPa and φ = "
            "{friction_angle:g}°. Check the units, or mark it as rock.",
            soil=name,
            cohesion=c,
            friction_angle=phi,
        )
    bond, modulus = soil.skin_friction or 0.0, soil.youngs_modulus or 0.0
    c_u, ratio = soil.undrained_strength or 0.0, soil.strength_ratio
    mobilised = (soil.loose_fill and soil.loose_fill.mobilised_friction_angle) or 0.0
    not_kpa, percent = "may be in Pa or psf. Give kPa", "may be a percentage. Give a fraction"
    suspects = (
        ("unit_weight", weight, weight > 30, "may be in pcf. Give kN/m³"),
        ("unit_weight", weight, weight < 9.81, "is lighter than water. Give the bulk kN/m³"),
        ("friction_angle", phi, 0 < phi < math.pi / 2, "may be radians or tan φ. Give degrees"),
        ("friction_angle", phi, 2 <= phi < 10 and 20 <= c <= 45, "may be swapped with cohesion"),
        ("cohesion", c, 0 < c < (1 if soil.rock else 0.1), "may be in MPa. Give kPa"),
        ("cohesion", c, soil.rock and c > 50_000, not_kpa),
        ("undrained_strength", c_u, 0 < c_u < 1, "may be in MPa. Give kPa"),
        ("undrained_strength", c_u, not soil.rock and c_u > MOST_UNDRAINED_STRENGTH, not_kpa),
        ("strength_ratio", ratio, ratio > 2, percent),
        ("mobilised_friction_angle", mobilised, mobilised > phi > 0, "is above the peak angle"),
        ("skin_friction", bond, bond > (5000 if soil.rock else 700), not_kpa),
        ("skin_friction", bond, 0 < bond < 2, "may be in MPa. Give kPa"),
        ("youngs_modulus", modulus, 0 < modulus < 300, "may be in MPa. Give kPa"),
        ("youngs_modulus", modulus, not soil.rock and modulus > 5e6, not_kpa),
        ("cohesion_cov", soil.cohesion_cov, (soil.cohesion_cov or 0) > 1.5, percent),
        ("friction_cov", soil.friction_cov, (soil.friction_cov or 0) > 1, percent),
    )
    for key, value, doubtful, why in suspects:
        if doubtful:
            wording = "Soil '{soil}' has {key} = {value:g}, which " + why + "."
            yield severe("soil_value_doubtful", wording, soil=name, key=key, value=value)


def section_doubts(section: Section) -> tuple[Notice, ...]:
    """All that is doubtful in a section as it was given, with its soils."""
    used = dict.fromkeys(stratum.soil for stratum in section.strata)
    return (
        *(doubt for name in used for doubt in soil_doubts(name, section.soils[name])),
        *(
            warning("soil_not_used", "Soil '{soil}' is in no stratum, so has no effect.", soil=name)
            for name in section.soils
            if name not in used
        ),
        *_water_doubts(section),
        *_hidden_strata(section),
        *_other_side(section),
        *_value_doubts(section),
    )


def _levels(section: Section, lines: list[Line]) -> Floats:
    """The ground and then each line, wherever any of them bends."""
    rows = [np.transpose(line) for line in (section.ground, *lines)]
    x = np.unique(np.concatenate([xs for xs, _ in rows]).clip(*rows[0][0, [0, -1]]))
    return np.array([np.interp(x, *row) for row in rows])


def _water_doubts(section: Section) -> Iterator[Notice]:
    if not section.water_table:
        return
    ground, water = _levels(section, [section.water_table])
    if (depth := (water - ground).max()) > PUDDLE:
        yield severe(
            "water_above_ground",
            "The water table stands up to {depth:.1f} m above the ground. It is taken as a pond, "
            "whose weight holds the slope up. If there is none, keep the line within the ground.",
            depth=depth,
        )
    elif np.abs(water).max() <= DEEPEST_READING < section.floor - water.max():
        yield severe(
            "water_below_section",
            "The water table is {depth:.0f} m or more below the ground, so the slope is dry. "
            "Its points must be levels, not depths.",
            depth=(ground - water).min(),
        )


def _hidden_strata(section: Section) -> Iterator[Notice]:
    ground, *tops = _levels(section, [each.top for each in section.strata[1:] if each.top])
    tops = [ground, *tops, np.full_like(ground, section.floor)]
    bases = np.maximum.accumulate(tops[::-1])[::-1][1:]
    present = (np.minimum(tops[:-1], ground) > bases).any(axis=1)
    shown = {each.soil for each, there in zip(section.strata, present, strict=False) if there}
    for index, stratum in enumerate(section.strata):
        # A hard base is often drawn along the floor.
        if stratum.soil not in shown and not (index and np.allclose(tops[index], section.floor)):
            yield severe(
                "stratum_not_in_section",
                "Stratum {number}, '{soil}', lies nowhere between the ground and the floor. Tops "
                "are levels, not depths, and strata are listed from the top down.",
                number=index + 1,
                soil=stratum.soil,
            )


def _other_side(section: Section) -> Iterator[Notice]:
    """Slips move towards -x, so a bank that falls with x is never tried."""
    zs = np.array(section.ground)[:, 1]
    if section.face or (np.maximum.accumulate(zs) - zs).max() < LEAST_FALL or not np.ptp(zs):
        return
    steeper = math.tan(math.radians(min(face_of(section).angle + 1, 89)))
    banks = []
    for falls, group in groupby(
        pairwise(section.ground), lambda ab: ab[0][1] - ab[1][1] > steeper * (ab[1][0] - ab[0][0])
    ):
        pieces = list(group)
        (x0, z0), (x1, z1) = pieces[0][0], pieces[-1][1]
        if falls and z0 - z1 >= LEAST_FALL:
            banks.append((z0 - z1, math.degrees(math.atan2(z0 - z1, x1 - x0)), x0))
    if banks:
        height, angle, x = max(banks)
        yield severe(
            "steeper_side_not_analysed",
            "The ground falls {height:.1f} m at {angle:.0f}° from x = {x:g} m. That side is "
            "steeper than the face, and is not analysed: mirror the section to check it.",
            height=height,
            angle=angle,
            x=x,
        )


def _value_doubts(section: Section) -> Iterator[Notice]:
    (start, _), (end, _) = section.ground[0], section.ground[-1]
    height = float(np.ptp(np.array(section.ground)[:, 1]))
    water, depth = section.water_unit_weight, section.min_depth
    suspects = [
        ("water_unit_weight", water, not 9 <= water <= 12.5, "is not that of water in kN/m³"),
        ("min_depth", depth, depth > max(3, height / 2), "passes over most slips of this slope"),
    ]
    for index, load in enumerate(section.surcharges):
        key, outside = f"surcharges[{index}]", load.end <= start or load.start >= end
        suspects += [
            (f"{key}.from", load.start, outside, "puts the load beyond the ground line"),
            (f"{key}.pressure", load.pressure, 0 < load.pressure < 0.1, "may be in MPa. Give kPa"),
        ]
    for index, support in enumerate(section.face_pressures):
        most = max(support.start_pressure, support.end_pressure)
        suspects.append((f"face_pressures[{index}]", most, most > 2000, "may be in Pa. Give kPa"))
    if nails := section.nails:
        force = max(nail.tensile_capacity for nail in nails)
        spacing = min(nail.spacing for nail in nails)
        bar = min(nail.bar_diameter or math.inf for nail in nails)
        hole = min(nail.hole_diameter or math.inf for nail in nails)
        suspects += [
            ("A nail's tensile_capacity", force, force > 5000, "may be in N or lb. Give kN"),
            ("A nail's spacing", spacing, spacing < 0.2, "is closer than nails can be drilled"),
            ("A nail's bar_diameter", bar, bar < 6, "may be in m or inches. Give mm"),
            ("A nail's hole_diameter", hole, hole < 15, "may be in m or inches. Give mm"),
        ]
    for key, value, doubtful, why in suspects:
        if doubtful:
            yield severe(
                "value_doubtful", "{key} is {value:g}, which " + why + ".", key=key, value=value
            )
