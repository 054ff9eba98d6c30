"""The strength of a grid of beams by three codes, as head forces square to the face."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from soilnail.codes import bs8110, ciria_c637, fhwa_1998
from soilnail.codes.bs8110 import ECCENTRICITY_FACTOR, Materials
from soilnail.facing.resistance import Panel, Resistance
from soilnail.model.check import Check


@dataclass(frozen=True)
class Beam:
    """In mm."""

    width: float
    thickness: float
    bars: int  # on each face
    bar: float
    link: float
    legs: int
    link_spacing: float
    plate: float
    cover: float
    buried_cover: float
    materials: Materials

    @cached_property
    def steel(self) -> float:
        return bs8110.bar_area(self.bar, self.bars)

    @cached_property
    def links(self) -> float:
        return bs8110.bar_area(self.link, self.legs)

    @cached_property
    def depths(self) -> tuple[float, float]:
        """Effective depth at the nail, where the bars cross, and at midspan."""
        inside = self.thickness - self.link
        return inside - self.buried_cover - 1.5 * self.bar, inside - self.cover - self.bar / 2

    @cached_property
    def plate_depth(self) -> float:
        return self.thickness - self.cover - self.buried_cover - self.bar / 2

    @cached_property
    def moment(self) -> float:
        return bs8110.moment_resistance(self.steel, self.width, self.depths[1], self.materials)

    @property
    def shear_strength(self) -> float:
        return bs8110.shear_strength(self.steel, self.width, self.depths[0], self.materials)

    @cached_property
    def mass(self) -> float:
        """Of the bars and links, in kg/m."""
        inner_width = self.width - 2 * self.buried_cover
        leg = self.thickness - self.cover - self.buried_cover
        links = (2 * inner_width + self.legs * leg) / self.link_spacing
        return bs8110.bar_mass(self.bar, 2 * self.bars) + bs8110.bar_mass(self.link, links)

    @cached_property
    def detailing(self) -> tuple[Check, ...]:
        least_steel = bs8110.minimum_steel(self.width, self.thickness)
        least_links = bs8110.required_links(0, 0, self.width, self.link_spacing, self.materials)
        widest = bs8110.max_link_spacing(self.depths[0])
        rules = (
            (
                "minimum_steel",
                "Minimum steel",
                least_steel,
                self.steel,
                "mm²",
                "BS 8110-1, table 3.25",
            ),
            (
                "minimum_links",
                "Minimum links",
                least_links,
                self.links,
                "mm²",
                "BS 8110-1, table 3.7",
            ),
            (
                "link_spacing",
                "Link spacing",
                self.link_spacing,
                widest,
                "mm",
                "BS 8110-1, cl. 3.4.5.5",
            ),
        )
        return tuple(Check(*rule, detailing=True) for rule in rules)


def contact_area(width: float, panel: Panel) -> float:
    """In m² for each nail, under beams `width` mm wide."""
    return width / 1e3 * (sum(panel) - width / 1e3)


def by_every_code(beam: Beam, panel: Panel) -> Iterator[Resistance]:
    """FHWA and CIRIA wrote for slabs, so neither has these."""
    depth = beam.depths[0]
    shear = bs8110.shear_resistance(
        beam.steel, beam.links, beam.link_spacing, beam.width, depth, beam.materials
    )
    inputs = (("V", shear, "kN"), ("v_c", beam.shear_strength, "N/mm²"), ("d", depth, "mm"))
    force = 2 * shear / panel.longer * sum(panel)
    yield Resistance(
        "beam_shear_with_links", "Beam shear, with links", force, "BS 8110-1, cl. 3.4.5", inputs
    )
    force = bs8110.bearing_resistance(beam.plate, beam.plate_depth, beam.materials)
    yield Resistance(
        "bearing_of_the_plate",
        "Bearing of the plate",
        force / ECCENTRICITY_FACTOR,
        "BS 8110-1, cl. 3.7.7.2",
        (("plate", beam.plate, "mm"), ("d", beam.plate_depth, "mm")),
        punching=True,
    )


def by_bs8110(beam: Beam, panel: Panel) -> Iterator[Resistance]:
    """Each span is simply supported, as GEO and HKIE (2013) take it."""
    force = 8 * beam.moment / panel.longer**2 * sum(panel)
    inputs = (("M", beam.moment, "kNm"), ("span", panel.longer, "m"))
    yield Resistance(
        "flexure_bs_8110", "Flexure (BS 8110)", force, "BS 8110-1, cl. 3.4.4.4", inputs
    )
    depth = beam.plate_depth
    strength = bs8110.shear_strength(beam.steel, beam.width, depth, beam.materials)
    outermost = beam.plate + 3 * depth
    force = min(
        _punching(beam, panel, strength, side) for side in (min(beam.width, outermost), outermost)
    )
    inputs = (("v_c", strength, "N/mm²"), ("d", depth, "mm"))
    yield Resistance(
        "punching_bs_8110",
        "Punching (BS 8110)",
        force,
        "BS 8110-1, cl. 3.7.7.4",
        inputs,
        punching=True,
    )


def _punching(beam: Beam, panel: Panel, strength: float, side: float) -> float:
    """On a square about the plate. Beyond the crossing it cuts only the four beams."""
    cut = min(side, beam.width)
    shear = bs8110.punching_resistance(
        strength, 4 * cut, beam.plate_depth, (side - beam.plate) / 2, beam.materials
    )
    relief = cut * (2 * side - cut) / 1e6 / contact_area(beam.width, panel)
    return shear / (ECCENTRICITY_FACTOR - min(relief, 0.5))


def by_fhwa(beam: Beam, panel: Panel, hole: float, cylinder: float) -> Iterator[Resistance]:
    """As Kumarage (2021) adapts it. C_F and C_S are 1, no beam being under 200 mm deep."""
    moment = sum(
        fhwa_1998.fhwa_moment(beam.steel, beam.width, depth, beam.materials.fy, cylinder)
        for depth in beam.depths
    )
    force = fhwa_1998.FHWA_RESISTANCE_FACTOR * 8 * moment * sum(panel) / panel.longer**2
    source = "FHWA 1998; Kumarage 2021, section 5.1"
    yield Resistance(
        "flexure_fhwa", "Flexure (FHWA)", force, source, (("m_n + m_m", moment, "kNm"),)
    )
    base = beam.plate + 2 * (beam.thickness - beam.cover)
    cut = min(beam.width, base)
    shear = fhwa_1998.fhwa_shear(4 * cut * beam.plate_depth, cylinder)
    cone, bearing = cut * (2 * base - cut) / 1e6, beam.width / 1e3 * sum(panel)
    force = fhwa_1998.fhwa_punching(shear, cone, hole, bearing, 1.0)
    yield Resistance(
        "punching_fhwa", "Punching (FHWA)", force, source, (("V_N", shear, "kN"),), punching=True
    )


def by_ciria(beam: Beam, panel: Panel) -> Iterator[Resistance]:
    """As Kumarage (2021) adapts it, with the continuous-beam moments of BS 8110-1, table 3.5."""
    at_nail, at_midspan = (
        ciria_c637.ciria_moment(beam.steel, beam.width, depth, beam.materials)
        for depth in beam.depths
    )
    force = min(at_nail / 0.08, at_midspan / 0.07) / panel.longer**2 * sum(panel)
    source = "CIRIA C637; Kumarage 2021, section 5.1"
    inputs = (("M at the nail", at_nail, "kNm"), ("M at midspan", at_midspan, "kNm"))
    yield Resistance("flexure_ciria", "Flexure (CIRIA)", force, source, inputs, ciria=True)
    depth = beam.plate_depth
    strength = ciria_c637.ciria_shear_strength(beam.steel, beam.width, depth, beam.materials)
    links = bs8110.link_stress(beam.links, beam.link_spacing, beam.width, beam.materials)
    stress = strength + max(links - bs8110.MINIMUM_LINK_STRESS, 0.0)
    force = 4 * min(beam.width, beam.plate + 3 * depth) * depth * stress / 1e3
    inputs = (("ξ v_c", strength, "N/mm²"), ("by links", links, "N/mm²"))
    yield Resistance(
        "punching_ciria", "Punching (CIRIA)", force, source, inputs, punching=True, ciria=True
    )
