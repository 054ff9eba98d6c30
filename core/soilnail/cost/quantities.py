"""Measurement: how much of each item of the rate book a piece of work takes."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from soilnail.codes import CODES, Code
from soilnail.codes.bs8110 import bar_area, bar_mass
from soilnail.cost.settings import CostSettings
from soilnail.facing.option import FacingOption
from soilnail.model.nail import Layout

Quantities = tuple[tuple[str, float], ...]  # rate book item, quantity

STANDARD_HOLE = 125.0  # mm; what the drilling rate covers
USUAL_CODE = CODES["hong_kong"]


class NailGroup(NamedTuple):
    """Nails with one bar and hole."""

    number: float
    length: float  # of them all, m
    bar_diameter: float  # mm
    hole_diameter: float  # mm


def along_nail(bar_diameter: float, hole_diameter: float, code: Code = USUAL_CODE) -> Quantities:
    """For each metre of nail."""
    hole = bar_area(hole_diameter) / 1e6
    return (
        ("drilling", 1.0),
        ("drilling_extra", max(hole - bar_area(STANDARD_HOLE) / 1e6, 0.0)),
        ("nail_bar" if code.protection.coated else "bare_nail_bar", bar_mass(bar_diameter)),
        ("nail_sheath", float(code.protection.sheathed)),
        ("nail_placing", 1.0),
        ("grout", hole - bar_area(bar_diameter) / 1e6),
    )


def nail_groups(layout: Layout, width: float = 1.0) -> list[NailGroup]:
    """The nails of a layout over `width` metres of road."""
    groups = []
    for nail in layout.nails:
        if nail.bar_diameter is None or nail.hole_diameter is None:
            raise ValueError("a nail cannot be measured without its bar and hole diameters")
        number = width / nail.spacing
        groups.append(
            NailGroup(number, number * nail.length, nail.bar_diameter, nail.hole_diameter)
        )
    return groups


def measure(
    nails: Iterable[NailGroup],
    facing: FacingOption | None,
    face_area: float,
    other: Iterable[tuple[str, float]] = (),
    code: Code = USUAL_CODE,
) -> Quantities:
    """Nails, their facing on `face_area` m² of true face, and any other items.

    It is additive, so a site may be measured zone by zone. `nail` is the number of nails and
    `drilling` their length.
    """
    items: list[tuple[str, float]] = []
    number = 0.0
    for group in nails:
        number += group.number
        items += scaled((("nail", 1.0), ("proof_test", code.proof_tests / 100)), group.number)
        items += scaled(along_nail(group.bar_diameter, group.hole_diameter, code), group.length)
    if facing is not None:
        items += scaled(facing.per_nail, number) + scaled(facing.per_area, face_area)
    return combined(items, other)


def site_items(nail_count: float, road_length: float, settings: CostSettings) -> Quantities:
    """What a site needs once: a whole number of test nails, and its surface channels."""
    tests = max(math.ceil(nail_count * settings.test_nails / 100 - 1e-9), settings.min_test_nails)
    return (
        ("test_nail", float(tests) if nail_count and settings.test_nails else 0.0),
        ("surface_drain", settings.surface_drains * road_length),
    )


def scaled(quantities: Iterable[tuple[str, float]], factor: float) -> Quantities:
    return tuple((item, quantity * factor) for item, quantity in quantities)


def combined(*parts: Iterable[tuple[str, float]]) -> Quantities:
    """Each item once, in order of first appearance, without those that come to nothing."""
    totals: dict[str, float] = {}
    for part in parts:
        for item, quantity in part:
            totals[item] = totals.get(item, 0.0) + quantity
    return tuple((item, quantity) for item, quantity in totals.items() if quantity)
