"""The strength of a shotcrete slab by three codes, as head forces square to the face.

A band of bars runs through the nails each way, and wire netting covers the whole face. It is one
layer, so its depth is taken from the ground at midspan and from the open face at a nail.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from soilnail.codes import bs8110, ciria_c637, fhwa_1998
from soilnail.codes.bs8110 import ECCENTRICITY_FACTOR, Materials
from soilnail.facing.resistance import Panel, Resistance

NETTING_WIRE, NETTING_PITCH, NETTING_STRENGTH = 3, 50, 250  # mm, mm, N/mm²

# BS 8110-1 table 3.14, interior panel. The last two points follow from its equations 16 to 18.
_SPAN_RATIOS = (1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0, 4.0, 20.0)
_AT_SUPPORT = (0.031, 0.037, 0.042, 0.046, 0.050, 0.053, 0.059, 0.063, 0.079, 0.095)
_AT_MIDSPAN = (0.024, 0.028, 0.032, 0.035, 0.037, 0.040, 0.044, 0.048, 0.060, 0.071)
_LONG_SPAN = (0.032, 0.024)

Moments = tuple[float, float]  # kNm for each metre of width: at the nail, at midspan


@dataclass(frozen=True)
class Slab:
    """In mm."""

    thickness: float
    bars: int  # in each band
    bar: float
    plate: float
    cover: float  # over the plate
    buried_cover: float  # behind the bars
    materials: Materials

    @cached_property
    def depths(self) -> tuple[float, float]:
        """Effective depth at the nail and at midspan."""
        return self.thickness - self.buried_cover - 1.5 * self.bar, self.buried_cover + self.bar / 2

    @cached_property
    def plate_depth(self) -> float:
        return self.thickness - self.cover - self.buried_cover - self.bar / 2

    def steel(self, width: float) -> float:
        """In mm² over `width` mm about a nail, the netting counted as bars of equal strength."""
        netting = bs8110.bar_area(NETTING_WIRE, width / NETTING_PITCH)
        equivalent = netting * NETTING_STRENGTH / self.materials.fy
        return bs8110.bar_area(self.bar, self.bars) + equivalent

    @cached_property
    def punching_side(self) -> float:
        """Of the perimeter 1.5 d from the plate."""
        return self.plate + 3 * self.plate_depth

    @cached_property
    def punching_section(self) -> tuple[float, float, float, Materials]:
        side = self.punching_side
        return self.steel(side), side, self.plate_depth, self.materials

    @cached_property
    def shear_strength(self) -> float:
        return bs8110.shear_strength(*self.punching_section)


@lru_cache(maxsize=256)
def _coefficients(ratio: float) -> Moments:
    at_support = float(np.interp(ratio, _SPAN_RATIOS, _AT_SUPPORT))
    return at_support, float(np.interp(ratio, _SPAN_RATIOS, _AT_MIDSPAN))


def _two_way(panel: Panel, over_short: Moments, over_long: Moments) -> float:
    """The load on a panel at which the first of its four moments is reached."""
    short, long = sorted(panel)
    coefficients = (*_coefficients(long / short), *_LONG_SPAN)
    moments = (*over_short, *over_long)
    pressure = min(m / c for m, c in zip(moments, coefficients, strict=True)) / short**2
    return pressure * panel.area


def _sections(slab: Slab, width: float) -> list[tuple[float, float, float]]:
    """Steel, width and depth at the nail and at midspan, of a strip `width` m wide."""
    return [(slab.steel(width * 1e3), width * 1e3, depth) for depth in slab.depths]


def _moments(
    slab: Slab, width: float, resistance: Callable[[float, float, float, Materials], float]
) -> Moments:
    at_nail, at_midspan = (resistance(*each, slab.materials) for each in _sections(slab, width))
    return at_nail / width, at_midspan / width


def line_shear(slab: Slab) -> Resistance:
    force = bs8110.bearing_resistance(slab.plate, slab.plate_depth, slab.materials)
    return Resistance(
        "line_shear_round_the_plate",
        "Line shear round the plate",
        force / ECCENTRICITY_FACTOR,
        "BS 8110-1, cl. 3.7.7.2",
        (("plate", slab.plate, "mm"), ("d", slab.plate_depth, "mm")),
        punching=True,
    )


def by_bs8110(slab: Slab, panel: Panel) -> Iterator[Resistance]:
    side, depth = slab.punching_side, slab.plate_depth
    shear = slab.shear_strength * 4 * side * depth / 1e3
    relief = min((side / 1e3) ** 2 / panel.area, 0.5)  # the ground's push inside the perimeter
    inputs = (("v_c", slab.shear_strength, "N/mm²"), ("u", 4 * side, "mm"), ("d", depth, "mm"))
    force = shear / (ECCENTRICITY_FACTOR - relief)
    yield Resistance(
        "punching_bs_8110",
        "Punching (BS 8110)",
        force,
        "BS 8110-1, cl. 3.7.7.4",
        inputs,
        punching=True,
    )
    yield from _flexure_by_bs8110(slab, panel)


@lru_cache(maxsize=4096)
def _flexure_by_bs8110(slab: Slab, panel: Panel) -> tuple[Resistance, Resistance]:
    short, long = sorted(panel)
    over_short, over_long = (_moments(slab, w, bs8110.moment_resistance) for w in (long, short))
    two_way = _two_way(panel, over_short, over_long)
    # Table 3.14 is for a slab on beams. On point supports each direction carries the whole load.
    head = 2 * slab.plate / math.sqrt(math.pi) / 1e3
    flat, moments = min(
        (8 * sum(pair) * panel.area / (span - 2 * head / 3) ** 2, pair)
        for pair, span in ((over_short, short), (over_long, long))
    )
    return (
        Resistance(
            "flexure_bs_8110",
            "Flexure (BS 8110)",
            two_way,
            "BS 8110-1, table 3.14",
            _named(over_short),
        ),
        Resistance(
            "flat_slab_flexure_bs_8110",
            "Flat-slab flexure (BS 8110)",
            flat,
            "BS 8110-1, cl. 3.7.2",
            _named(moments),
        ),
    )


def fhwa_cone_shear(slab: Slab, cylinder: float) -> float:
    """V_N, on a cone at 45° through the shotcrete behind the plate."""
    depth = slab.thickness - slab.cover
    return fhwa_1998.fhwa_shear(math.pi * (slab.plate + depth) * depth, cylinder)


def by_fhwa(
    slab: Slab, panel: Panel, hole: float, cylinder: float, temporary: bool = False
) -> Iterator[Resistance]:
    in_flexure, in_shear = fhwa_1998.pressure_factors(slab.thickness, temporary)
    forces = []
    for span, width in (panel, panel[::-1]):
        moment = sum(
            fhwa_1998.fhwa_moment(*section, slab.materials.fy, cylinder)
            for section in _sections(slab, width)
        )
        forces.append(fhwa_1998.FHWA_RESISTANCE_FACTOR * in_flexure * 8 * moment / span)
    inputs = (("C_F", in_flexure, ""), ("f'c", cylinder, "N/mm²"))
    yield Resistance("flexure_fhwa", "Flexure (FHWA)", min(forces), "FHWA 1998", inputs)
    shear = fhwa_cone_shear(slab, cylinder)
    cone = bs8110.bar_area(slab.plate + 2 * (slab.thickness - slab.cover)) / 1e6
    force = fhwa_1998.fhwa_punching(shear, cone, hole, panel.area, in_shear)
    inputs = (("V_N", shear, "kN"), ("C_S", in_shear, ""))
    yield Resistance("punching_fhwa", "Punching (FHWA)", force, "FHWA 1998", inputs, punching=True)


def by_ciria(slab: Slab, panel: Panel, temporary: bool = False) -> Iterator[Resistance]:
    strength = ciria_c637.ciria_shear_strength(*slab.punching_section)
    force = 4 * strength * (slab.plate + slab.thickness - slab.cover) * slab.plate_depth / 1e3
    inputs = (("ξ v_c", strength, "N/mm²"), ("d", slab.plate_depth, "mm"))
    yield Resistance(
        "punching_ciria", "Punching (CIRIA)", force, "CIRIA C637", inputs, punching=True, ciria=True
    )
    short, long = sorted(panel)
    over_short, over_long = (_moments(slab, w, ciria_c637.ciria_moment) for w in (long, short))
    force = _two_way(panel, over_short, over_long)
    force *= fhwa_1998.pressure_factors(slab.thickness, temporary)[0]
    yield Resistance(
        "flexure_ciria", "Flexure (CIRIA)", force, "CIRIA C637", _named(over_short), ciria=True
    )


def _named(moments: Moments) -> tuple[tuple[str, float, str], ...]:
    return ("m at the nail", moments[0], "kNm/m"), ("m at midspan", moments[1], "kNm/m")
