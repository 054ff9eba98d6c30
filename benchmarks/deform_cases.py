"""The slopes of the GEO-HKIE reports, with their printed nails, and Prandtl's footing."""

import math
from dataclasses import replace
from pathlib import Path

from soilnail.model.nail import Nail
from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import LooseFill, Soil
from soilnail.nails.capacity import bar_capacity, bond_profile
from soilnail.nails.factors import factors_for
from soilnail.stability.ground import Ground
from soilnail.survey.section_reader import read_section

CASES = Path(__file__).parent / "cases"
LEVELS = (39.5, 38.0, 36.5, 35.0, 33.5, 32.0, 30.5)
# Tables A.1.2 and A.2.2 of the worked examples, top row first.
BARS = {1: (16, 20, 25, 25, 32, 32, 32), 2: (16, 20, 25, 32, 32, 40, 40)}
LENGTHS = {1: (5.8, 9.0, 10.5, 9.5, 10.8, 12.0, 11.5), 2: (4.5, 7.0, 9.0, 11.0, 12.2, 14.0, 13.5)}
HYBRID, STEEP, SUB_HORIZONTAL = (20,) * 3 + (56,) * 4, (56,) * 7, (20,) * 7


def bare_slope(strength_ratio: float) -> Section:
    section = read_section(CASES / "loose_fill_we1.json")
    fill = replace(section.soils["fill"], loose_fill=LooseFill(strength_ratio, 28.0))
    return replace(section, soils=section.soils | {"fill": fill})


def nailed(
    section: Section,
    inclinations: tuple[float, ...],
    lengths: tuple[float, ...],
    bars: tuple[float, ...],
) -> Section:
    ground = Ground(section)
    factors = replace(factors_for("hong_kong"), bar=1.15, pull_out=1.5)
    nails = []
    for level, inclination, length, bar in zip(LEVELS, inclinations, lengths, bars, strict=True):
        head, capacity = (1.5 * (level - 30), level), bar_capacity(bar, factors)
        bond = bond_profile(ground, head, inclination, length, 150, bar, factors)
        nails.append(Nail(head, inclination, length, 1.5, capacity, capacity, bond, bar, 150))
    return replace(section, nails=tuple(nails))


def worked_example_1() -> Section:
    return nailed(bare_slope(0.267), HYBRID, LENGTHS[1], BARS[1])


def worked_example_2() -> Section:
    return nailed(bare_slope(0.2), STEEP, LENGTHS[2], BARS[2])


def arrangement(inclinations: tuple[float, ...]) -> Section:
    """The slope of the 2011 study: dry, with c_ss = 0.13 σ'v. Its nail lengths were in a figure
    that we do not have, so these are long and strong enough not to govern."""
    section = bare_slope(0.13)
    strata = (replace(section.strata[0], water_table=None), *section.strata[1:])
    lengths = (9.0, 12.0, 14.0, 16.0, 17.0, 18.0, 18.0)
    return nailed(
        replace(section, strata=strata), inclinations, lengths, (25, 25, 32, 32, 40, 40, 40)
    )


def strip_footing(friction_angle: float = 0.0) -> Section:
    """A 2 m strip on weightless ground, loaded to exactly Prandtl's capacity."""
    cohesion, friction = 20.0, math.tan(math.radians(friction_angle))
    passive = math.tan(math.radians(45 + friction_angle / 2)) ** 2
    factor = (math.exp(math.pi * friction) * passive - 1) / friction if friction else 2 + math.pi
    return Section(
        ground=((-10.0, 0.0), (10.0, 0.0)),
        strata=(Stratum("soil"),),
        soils={"soil": Soil(1e-6, cohesion, friction_angle)},
        floor=-6.0,
        surcharges=(Surcharge(-1.0, 1.0, factor * cohesion),),
    )
