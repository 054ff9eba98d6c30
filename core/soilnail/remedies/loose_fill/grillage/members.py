"""The beams and nail heads of a grillage, in mm (GEO-HKIE 2013, A.1.4 and A.1.5)."""

import math
from dataclasses import dataclass

from soilnail.codes import bs8110
from soilnail.codes.bs8110 import Materials
from soilnail.model.check import Check
from soilnail.remedies.loose_fill.grillage.actions import BeamActions

COVER = 50.0
LINK = 12.0
HEAD_BARS = 3  # each way, under the plate
CODE = "Code of Practice for Structural Use of Concrete 2013"


@dataclass(frozen=True)
class Beam:
    """The same bars lie in the top and the bottom, because the beam is continuous."""

    width: float
    depth: float
    bars: int
    bar: float
    link_legs: int
    link_spacing: float

    @property
    def effective_depth(self) -> float:
        return self.depth - COVER - LINK - self.bar / 2

    @property
    def steel(self) -> float:
        """In one face, mm²."""
        return bs8110.bar_area(self.bar, self.bars)

    @property
    def links(self) -> float:
        return bs8110.bar_area(LINK, self.link_legs)

    @property
    def mass(self) -> float:
        """Of its reinforcement, kg/m."""
        link = 2 * (self.width - 2 * COVER) + self.link_legs * (self.depth - 2 * COVER)
        main = bs8110.bar_mass(self.bar, 2 * self.bars)
        return main + bs8110.bar_mass(LINK) * link / self.link_spacing

    def __str__(self) -> str:
        return (
            f"{self.bars}T{self.bar:g} top and bottom, "
            f"{self.link_legs} legs of R{LINK:g} at {self.link_spacing:g} mm"
        )

    def moment_resistance(self, tension: float, materials: Materials) -> float:
        """kNm. The bars of each face first take half of an axial tension in kN."""
        spare = self.steel - tension * 500 / (bs8110.STEEL_DESIGN_RATIO * materials.fy)
        return bs8110.moment_resistance(max(spare, 0), self.width, self.effective_depth, materials)

    def shear_strength(self, tension: float, materials: Materials) -> float:
        """v_c, less 0.6 N / A for an axial tension (BS 8110 cl. 3.4.5.12, with Vh / M = 1)."""
        plain = bs8110.shear_strength(self.steel, self.width, self.effective_depth, materials)
        return max(plain - 600 * tension / (self.width * self.depth), 0)

    def shear_stress(self, shear: float) -> float:
        return 1000 * shear / (self.width * self.effective_depth)

    def checks(
        self, beam_id: str, name: str, actions: BeamActions, tension: float, materials: Materials
    ) -> tuple[Check, ...]:
        width, depth = self.width, self.effective_depth
        size = (("b", width, "mm"), ("d", depth, "mm"), ("As", self.steel, "mm²"))
        pulled = (*size, ("axial tension", tension, "kN")) if tension else size
        strength = self.shear_strength(tension, materials)
        with_links = strength + bs8110.link_stress(self.links, self.link_spacing, width, materials)
        stress = min(with_links, bs8110.max_shear_stress(materials))
        links = (("links", self.links, "mm²"), ("link spacing", self.link_spacing, "mm"))
        bending = [("bending", 0.0, size), ("tension with bending", tension, pulled)]
        return (
            *(
                Check(
                    f"{beam_id}_{mode.replace(' ', '_')}",
                    f"{name}: {mode}",
                    actions.moment,
                    self.moment_resistance(pull, materials),
                    "kNm",
                    f"{CODE}, 6.1.2.4",
                    inputs,
                )
                for mode, pull, inputs in bending[: 2 if tension else 1]
            ),
            Check(
                f"{beam_id}_shear",
                f"{name}: shear",
                actions.shear,
                stress * width * depth / 1000,
                "kN",
                f"{CODE}, tables 6.2 and 6.3",
                (*pulled, ("v_c", strength, "N/mm²"), *links),
            ),
        )


def size_beam(
    width: float, depth: float, actions: BeamActions, tension: float, materials: Materials
) -> Beam | None:
    """The lightest bars, then the widest links, that carry the actions."""
    fewest = math.ceil((width - 2 * COVER) / 200) + 1  # none more than 200 mm from the next
    choices = [(count, bar) for count in (fewest, fewest + 1) for bar in (12, 16, 20, 25, 32)]
    for count, bar in sorted(choices, key=lambda choice: choice[0] * choice[1] ** 2):
        beam = Beam(width, depth, count, bar, 2, math.inf)
        if beam.steel < bs8110.minimum_steel(width, depth):
            continue
        if beam.moment_resistance(tension, materials) < actions.moment:
            continue
        stress, strength = beam.shear_stress(actions.shear), beam.shear_strength(tension, materials)
        legs = math.ceil((width - 2 * COVER) / beam.effective_depth) + 1  # cl. 3.4.5.5
        each_mm = bs8110.required_links(stress, strength, width, 1, materials)
        widest = bs8110.max_link_spacing(beam.effective_depth)
        spacing = 25 * math.floor(min(bs8110.bar_area(LINK, legs) / each_mm, widest) / 25)
        if spacing >= 100 and stress <= bs8110.max_shear_stress(materials):
            return Beam(width, depth, count, bar, legs, spacing)
    return None


@dataclass(frozen=True)
class Head:
    """A square plate cast into the crossing of two beams."""

    width: float
    plate: float
    below_plate: float
    bar: float

    @property
    def effective_depth(self) -> float:
        return self.below_plate - COVER - 1.5 * self.bar

    @property
    def steel(self) -> float:
        return bs8110.bar_area(self.bar, HEAD_BARS)

    @property
    def mass(self) -> float:
        """Of its reinforcement, kg."""
        return bs8110.bar_mass(self.bar, 2 * HEAD_BARS) * self.width / 1000

    def checks(self, force: float, pressure: float, materials: Materials) -> tuple[Check, Check]:
        """For a nail force in kN, and the pressure of the ground under the head in kPa."""
        depth = self.effective_depth
        side = min(self.plate + 3 * depth, self.width)
        strength = bs8110.shear_strength(self.steel, self.width, depth, materials)
        relief = pressure * (self.width / 1000) ** 2
        size = (("plate", self.plate, "mm"), ("d", depth, "mm"))
        return (
            Check(
                "grillage_head_bearing_under_the_plate",
                "Grillage head: bearing under the plate",
                force,
                bs8110.bearing_resistance(self.plate, depth, materials),
                "kN",
                f"{CODE}, 6.1.5.7 (b)",
                size,
            ),
            Check(
                "grillage_head_punching",
                "Grillage head: punching",
                force - relief,
                bs8110.punching_resistance(
                    strength, 4 * side, depth, (side - self.plate) / 2, materials
                ),
                "kN",
                f"{CODE}, 6.1.5.7 (c) and (d)",
                (
                    *size,
                    ("perimeter", 4 * side, "mm"),
                    ("v_c", strength, "N/mm²"),
                    ("ground under the head", relief, "kN"),
                ),
            ),
        )


def size_head(
    width: float, depth: float, hole: float, force: float, pressure: float, materials: Materials
) -> Head | None:
    """The plate lies 100 mm under the top of the beam, and is at least as wide as the hole."""
    for plate in (150, 200, 250, 300, 350, 400):
        for bar in (16, 20, 25):
            head = Head(width, plate, depth - 100, bar)
            fits = hole <= plate <= width - 2 * COVER
            if fits and all(check.passes for check in head.checks(force, pressure, materials)):
                return head
    return None
