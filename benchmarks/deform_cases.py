"""The slopes of the GEO-HKIE reports, and Prandtl's footing."""

import math
from dataclasses import replace
from pathlib import Path

from soilnail.codes import code_for
from soilnail.deform.analysis import deform
from soilnail.deform.settings import DeformSettings
from soilnail.model.nail import Nail
from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import LooseFill, Soil
from soilnail.remedies.nails.capacity import bar_capacity, bond_profile
from soilnail.stability.solve.ground import Ground
from soilnail.survey.section_reader import read_section

CASES = Path(__file__).parent / "cases"
LEVELS = (39.5, 38.0, 36.5, 35.0, 33.5, 32.0, 30.5)
LENGTHS, BARS = (9.0, 12.0, 14.0, 16.0, 17.0, 18.0, 18.0), (25, 25, 32, 32, 40, 40, 40)
HYBRID, STEEP, SUB_HORIZONTAL = (20,) * 3 + (56,) * 4, (56,) * 7, (20,) * 7


def worked_example_2() -> Section:
    return read_section(CASES / "loose_fill_we2.json")


def arrangement(inclinations: tuple[float, ...]) -> Section:
    """The slope of the 2011 study: 3 m of dry fill with c_ss = 0.13 σ'v and φ'mob = 26°.

    The study gives its nail lengths only in a figure. These are chosen to be amply strong.
    """
    section = worked_example_2()
    fill = replace(section.soils["fill"], loose_fill=LooseFill(0.13, 26.0))
    strata = (replace(section.strata[0], water_table=None), *section.strata[1:])
    section = replace(section, strata=strata, soils=section.soils | {"fill": fill})
    ground, code = Ground(section), replace(code_for("hong_kong"), bar=1.15, pull_out=1.5)
    nails = []
    for level, inclination, length, bar in zip(LEVELS, inclinations, LENGTHS, BARS, strict=True):
        head, capacity = (1.5 * (level - 30), level), bar_capacity(bar, code)
        bond = bond_profile(ground, head, inclination, length, 150, bar, code)
        nails.append(Nail(head, inclination, length, 1.5, capacity, capacity, bond, bar, 150))
    return replace(section, nails=tuple(nails))


def prandtl(cohesion: float, friction: float) -> float:
    """The bearing capacity of weightless ground, for c and tan φ."""
    if not friction:
        return (2 + math.pi) * cohesion
    passive = math.tan(math.pi / 4 + math.atan(friction) / 2) ** 2
    return cohesion * (math.exp(math.pi * friction) * passive - 1) / friction


def bearing_capacity(friction_angle: float, size: float | None = None) -> tuple[float, float]:
    """The load on a 2 m strip, and Prandtl's for the strength at which that load collapses."""
    cohesion, friction = 20.0, math.tan(math.radians(friction_angle))
    load = 0.7 * prandtl(cohesion, friction)
    section = Section(
        ground=((-10.0, 0.0), (10.0, 0.0)),
        strata=(Stratum("soil"),),
        soils={"soil": Soil(1e-6, cohesion, friction_angle)},
        floor=-6.0,
        surcharges=(Surcharge(-1.0, 1.0, load),),
    )
    fos = deform(section, settings=DeformSettings(element_size=size)).fos or math.nan
    return load, prandtl(cohesion / fos, friction / fos)
