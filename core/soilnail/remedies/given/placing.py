"""Puts given rows on the face, and works out what their bars and their bond can carry."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soilnail.codes import Code
from soilnail.model.consistency import check_consistency
from soilnail.model.errors import InputError
from soilnail.model.face import Face, face_of, ground_between
from soilnail.model.nail import Line, Nail, Point
from soilnail.model.notice import Notice, info, warning
from soilnail.model.section import Section
from soilnail.remedies.given import corrosion
from soilnail.remedies.given.rows import GivenRow
from soilnail.remedies.nails.capacity import bar_capacity, bond_profile
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import bond_from_head

SAME_HEAD = 0.05  # m
ROUNDING = 1.005  # a stated capacity may be this much over the one worked out


@dataclass(frozen=True)
class PlacedRow:
    given: GivenRow
    nail: Nail  # with no facing yet; its bar is as it is today
    notices: tuple[Notice, ...]

    @property
    def greatest_force(self) -> float:
        whole_bond = bond_from_head(self.nail.bond, np.array([self.nail.length]))
        return min(self.nail.tensile_capacity, float(whole_bond[0]))


def heads_of(section: Section, rows: Sequence[GivenRow]) -> list[Point]:
    """Raises an InputError that names the row, as `nails[index]`."""
    face = face_of(section)
    line = ground_between(section.ground, face.toe[0], face.crest[0])
    heads = [row.head or _at_level(line, face, row.level or 0.0, i) for i, row in enumerate(rows)]
    points = tuple(Nail(head, 0, 1, 1, 0, 0, 0) for head in heads)
    check_consistency(replace(section, nails=points))
    for index, (row, head) in enumerate(zip(rows, heads, strict=True)):
        for other, there in zip(rows[:index], heads, strict=False):
            alike = (other.exists, other.inclination) == (row.exists, row.inclination)
            if alike and np.hypot(*np.subtract(head, there)) < SAME_HEAD:
                cause = f"is a second row at level {head[1]:g} m"
                raise InputError("", f"nails[{index}]", cause, "Give one, at the true spacing.")
    return heads


def _at_level(line: Line, face: Face, level: float, index: int) -> Point:
    for (x0, z0), (x1, z1) in pairwise(line):
        if z0 <= level <= z1 and z1 > z0:
            return x0 + (x1 - x0) * (level - z0) / (z1 - z0), level
    cause = f"is {level:g}, and the face runs from level {face.toe[1]:.2f} to {face.crest[1]:.2f} m"
    raise InputError("", f"nails[{index}].level", cause, "Give a level on the face, not a depth.")


def placed(section: Section, rows: Sequence[GivenRow], code: Code) -> list[PlacedRow]:
    """The new rows from the top down, and then the existing ones."""
    ground = Ground(replace(section, nails=()))
    pairs = zip(rows, heads_of(section, rows), strict=True)
    in_order = sorted(pairs, key=lambda pair: (pair[0].exists, -pair[1][1]))
    return [_row(ground, row, head, code, n) for n, (row, head) in enumerate(in_order, 1)]


def _row(ground: Ground, row: GivenRow, head: Point, code: Code, number: int) -> PlacedRow:
    """A stated capacity is used, but never above what the bar and the hole can give."""
    bar, hole = row.bar_diameter, row.hole_diameter
    tension, bond, lowered = row.tensile_capacity, row.stated_bond, []
    if bar is not None:
        bar = corrosion.diameter_today(bar, row.age or 0.0, row.corrosivity or corrosion.PRESUMED)
        most = bar_capacity(bar, code)
        if tension is None or tension > ROUNDING * most:
            tension, lowered = most, ["tensile_capacity"] * (tension is not None)
    if bar is not None and hole is not None:
        profile = bond_profile(ground, head, row.inclination, row.length, hole, bar, code)
        lesser = profile if bond is None else _lesser(bond, profile)
        lowered += ["bond"] * (bond is not None and lesser != bond)
        bond = lesser
    shape = head, row.inclination, row.length, row.spacing
    on_grillage = any(start <= head[0] <= end for start, end in ground.section.grillage)
    held = tension if row.head_capacity is None and on_grillage else row.head_capacity
    nail = Nail(*shape, tension or 0.0, held or 0.0, bond or 0.0, bar, hole)
    return PlacedRow(row, nail, tuple(_notices(row, nail, lowered, number)))


def _lesser(stated: float | Line, worked_out: Line) -> float | Line:
    lines = [((0.0, stated),) if isinstance(stated, int | float) else stated, worked_out]
    at = np.unique([distance for line in lines for distance, _ in line]).clip(0, worked_out[-1][0])
    own, most = (np.interp(at, *np.transpose(line)) for line in lines)
    if (own <= ROUNDING * most + 0.01).all():
        return stated
    return tuple(dict(zip(at.tolist(), np.minimum(own, most).tolist(), strict=True)).items())


def _notices(row: GivenRow, nail: Nail, lowered: list[str], number: int) -> Iterator[Notice]:
    for key in lowered:
        wording = (
            "A stated {key} is more than the bar and the hole give, so theirs is used. "
            "A tested bond goes in the soil's skin_friction."
        )
        yield warning("stated_capacity_lowered", wording, key=key)
    if row.age is None:
        return
    ground = row.corrosivity or corrosion.PRESUMED
    if row.bar_diameter is not None:
        yield info(
            "existing_nails",
            "Row {row} exists, and is not priced. In {age:g} years its {bar:g} mm bar is taken to "
            "have corroded to {today:.1f} mm, at {rate:g} mm a year on the radius ({source}, "
            "second-hand).",
            row=number,
            age=row.age,
            bar=row.bar_diameter,
            today=nail.bar_diameter,
            rate=corrosion.RATES[ground],
            source=corrosion.REFERENCE,
        )
    if row.corrosivity is None and row.age:
        wording = "Existing nails with no corrosivity are presumed to be in {ground} natural soil."
        yield warning("corrosivity_presumed", wording, ground=ground)
