"""A section as tables, from which it can be built again in another program."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.nail import Line, Nail
from soilnail.model.section import Limits, Section
from soilnail.output.calculation.table import Table
from soilnail.output.display import shown
from soilnail.stability.solve.ground import Ground, level


def boundaries(section: Section) -> Iterator[tuple[str, str, Line]]:
    """Kind, name and points of each line, within the ends of the section."""
    ground = Ground(section)

    def within(line: Floats) -> Line:
        xs = [ground.start, *(x for x in line[0] if ground.start < x < ground.end), ground.end]
        return tuple(zip(map(float, xs), level(line, np.array(xs)).tolist(), strict=True))

    yield "ground", f"Ground, on {section.strata[0].soil}", section.ground
    for stratum, top in zip(section.strata[1:], ground.tops, strict=True):
        yield "stratum", f"Top of {stratum.soil}", within(top)
    if ground.water_table is not None:
        yield "water", "Water table", within(ground.water_table)
    for index, table in ground.perched.items():
        yield "perched", f"Water in {section.strata[index].soil} alone", within(table)


def points_text(line: Line) -> str:
    size = shown().size("m")
    return "; ".join(f"{x / size:.3f},{z / size:.3f}" for x, z in line)


def _span_text(start: float, end: float) -> str:
    size = shown().size("m")
    return f"x = {start / size:.3f} to {end / size:.3f}"


def input_tables(section: Section, numbers: Sequence[int] = ()) -> list[Table]:
    """`numbers` are those of its rows along the site."""
    rows = list(zip(numbers or range(1, len(section.ties) + 1), section.ties, strict=False))
    tables = _soils(section), _conditions(section), _nails(rows), _bond(rows)
    return [table for table in tables if table.rows]


def _soils(section: Section) -> Table:
    columns = [("Soil", None), ("γ (kN/m³)", 2), ("c′ or cu (kPa)", 2), ("φ′ (°)", 2), ("ru", 2)]
    columns += [("cu / σ′v", 3), ("Short-term cu (kPa)", 1), ("Bond (kPa)", 1), ("Basis", None)]
    soils = {stratum.soil: section.soils[stratum.soil] for stratum in section.strata}
    rows = [
        (
            *(name, soil.unit_weight, soil.cohesion, soil.friction_angle, soil.ru),
            *(soil.strength_ratio or None, soil.undrained_strength, soil.skin_friction),
            "ASSUMED" if soil.assumed else "Given",
        )
        for name, soil in soils.items()
    ]
    return Table("Soils", columns, rows, "From the top down.")


def _conditions(section: Section) -> Table:
    rows = [("Floor", f"level {section.floor:.3f} m")]
    rows += [("Thinnest slip", f"{section.min_depth:g} m")]
    rows += [("Water", f"{section.water_unit_weight:g} kN/m³")]
    for load in section.surcharges:
        rows += [("Surcharge", f"{load.pressure:g} kPa, {_span_text(load.start, load.end)}")]
    for each in section.face_pressures:
        pressure = f"{each.start_pressure:g} to {each.end_pressure:g} kPa, shear {each.shear:g} kPa"
        rows += [("Pressure on the face", f"{pressure}, {_span_text(each.start, each.end)}")]
    if section.kh:
        rows += [("Earthquake", f"kh = {section.kh:g}")]
    if crack := section.tension_crack:
        rows += [("Tension crack", f"{crack.depth:g} m deep, {crack.water_depth:g} m of water")]
    limits = section.limits or Limits()
    spans = ("Face", section.face), ("Toes of slips", limits.exit), ("Heads of slips", limits.entry)
    for name, span in (*spans, *(("Grillage", each) for each in section.grillage)):
        rows += [(name, _span_text(*span))] if span else []
    if section.ties:
        divided = "divided by F" if section.nail_force == "passive" else "not divided by F"
        rows += [("Nail forces", f"{section.nail_force}: along the nail, {divided}")]
    return Table("Loads and limits", [("Item", None), ("Value", None)], rows)


def _nails(rows: list[tuple[int, Nail]]) -> Table:
    columns = [("Row", 0), ("Head x (m)", 3), ("Head z (m)", 3), ("Dip (°)", 1), ("Length (m)", 2)]
    columns += [("Spacing (m)", 2), ("Bar (mm)", 0), ("Hole (mm)", 0), ("Tension (kN)", 1)]
    cells = [
        (
            *(number, *nail.head, nail.inclination, nail.length, nail.spacing),
            *(nail.bar_diameter, nail.hole_diameter, nail.tensile_capacity, nail.head_capacity),
        )
        for number, nail in rows
    ]
    note = (
        "Capacities are design values for one nail, or a unit width of sheet: "
        "factor them no further. "
        "The tension is the most that is relied on, and may be less than the bar could carry."
    )
    return Table("Nails", [*columns, ("Head (kN)", 1)], cells, note)


def _bond(rows: list[tuple[int, Nail]]) -> Table:
    cells = [(number, _bond_text(nail)) for number, nail in rows]
    length, bond = map(shown().unit, ("m", "kN/m"))
    note = f"Distance from the head in {length}, and design bond in {bond}; straight between."
    return Table("Bond along the nails", [("Row", 0), ("Distance,bond", None)], cells, note)


def _bond_text(nail: Nail) -> str:
    line = nail.bond if isinstance(nail.bond, tuple) else ((0, nail.bond), (nail.length, nail.bond))
    places = shown().decimals(2, "kN/m")
    kept = [line[0], *(after for before, after in pairwise(line) if before[0] < nail.length)]
    return "; ".join(
        f"{shown().number(at, 'm'):.2f},{shown().number(bond, 'kN/m'):.{places}f}"
        for at, bond in kept
    )
