"""What every design code gives: its factors, its material values and its own mechanism."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from soilnail.codes.corrosion import PROTECTIONS, CorrosionClass, Protection
from soilnail.model.section import Section
from soilnail.model.soil import Soil

# Why a value could not be confirmed in the publication itself.
SECOND_HAND = "from a summary or a comparison of codes, not from the code itself"
NO_SOURCE = "not found in any source that was read"
PRESUMED = "a presumption for ground that has no tested bond"
UNCONFIRMED_IN_EVERY_CODE = {
    "temporary": NO_SOURCE,
    "seismic": NO_SOURCE,
    "sliding": SECOND_HAND,
    "overturning": NO_SOURCE,
    "bearing": NO_SOURCE,
    "max_overburden": NO_SOURCE,
    "rock_bond": PRESUMED,
    "adhesion": PRESUMED,
}


def unconfirmed(second_hand: str = "", no_source: str = "", read: str = "") -> dict[str, str]:
    """A code's own unconfirmed values, as names parted by spaces, with those of every code."""
    own = dict.fromkeys(second_hand.split(), SECOND_HAND)
    found = UNCONFIRMED_IN_EVERY_CODE | own | dict.fromkeys(no_source.split(), NO_SOURCE)
    return {name: why for name, why in found.items() if name not in read.split()}


def radial_share_of_geoguide(soil: Soil, code: "Code") -> float:
    """Mean normal stress on a hole / σ'v. Geoguide 7's 2 D σ'v μ* over the perimeter π D."""
    return 2 / math.pi


@dataclass(frozen=True)
class OwnMethod:
    """A code's own failure surfaces and rule for lengths, by name in `remedies.nails.classical`."""

    surfaces: str
    lengths: str
    equal_layers: bool = False  # rows close up with depth, and each anchors its own share of T_max


@dataclass(frozen=True)
class TwoFacings:
    """Of a code whose shotcrete wall is an initial facing and a final one, as in GEC 7."""

    load_factor: float  # the part of `Code.facing` and `Code.studs` that stands on the head load
    head_share: Callable[[float], float]  # T_o / T_max, by the larger spacing in m


@dataclass(frozen=True)
class LayoutRules:
    """The defaults are Hong Kong practice (Kumarage 2021, 2.3), with half a spacing at each end."""

    most_spacing: float = 2.0  # m, along the road and up the face
    most_area: float = 4.0  # m² of face for each nail
    below_crest: float = 1.0  # m in level from the top of a batter to its highest row, at most
    above_toe: float = 1.0  # and from its foot to its lowest


@dataclass(frozen=True, kw_only=True)
class Code:
    """Each factor divides a resistance, except `surcharge`, which multiplies a load."""

    name: str
    title: str
    target: float = 1.4  # the least F of any slip, unless the study gives one
    temporary: float = 1.2  # and of a lift that is dug and not yet nailed
    seismic: float = 1.1  # and in an earthquake
    friction: float = 1.0  # on tan φ'
    cohesion: float = 1.0
    undrained: float = 1.0
    surcharge: float = 1.0
    bar: float = 1.5
    pull_out: float = 2.0  # ground to grout
    grout_bond: float = 2.0  # grout to bar
    lateral_pressure: float = 2.14  # of the ground on a bending nail
    sliding: float = 1.5
    overturning: float = 2.0
    bearing: float = 2.5
    yield_strength: float = 460.0  # MPa
    corrosion: CorrosionClass = "2"
    sacrificial_thickness: float = 2.0  # mm, on the radius
    grout_strength: float = 30.0  # MPa, cube
    rock_bond: float = 100.0  # kPa; GEC 7 gives no rock less than 103
    adhesion: float = 0.5
    max_overburden: float = 300.0  # kPa
    lateral_stress_ratio: float | None = None  # K_L; None takes (1 + K_a) / 2
    bending_stiffness: float = 1.0  # share of the bar's own
    limit_pressure: float | None = None  # kPa; None estimates it from the soil's strength
    repair_friction: float = 1.1  # on tan φ' of the fill, in a slip repair
    geotextile_strength: float = 21.0  # kN/m
    geotextile: float = 1.331
    geotextile_interface: float = 0.8
    proof_tests: float = 0.0  # % of the working nails
    two_facings: TwoFacings | None = None
    facing: float = 1.5  # on the flexure and punching of those two
    studs: float = 2.0
    radial_share: Callable[[Soil, "Code"], float] = field(default=radial_share_of_geoguide)
    own_method: OwnMethod | None = None  # without one, partial factors apply to every slip
    layout: LayoutRules = field(default_factory=LayoutRules)
    factors_the_block: bool = False  # the external checks are made at design strengths
    unconfirmed: Mapping[str, str] = field(default_factory=unconfirmed, hash=False)  # name: why

    @property
    def protection(self) -> Protection:
        return PROTECTIONS[self.corrosion]

    @property
    def partial_factors(self) -> tuple[tuple[str, float, str], ...]:
        return (
            ("factor on tan φ'", self.friction, ""),
            ("factor on c'", self.cohesion, ""),
            ("factor on c_u", self.undrained, ""),
            ("factor on surcharge", self.surcharge, ""),
        )

    def at_design_strengths(self, section: Section) -> Section | None:
        """The section on which every slip must reach F = 1, if the code asks for that."""
        applies = self.own_method is None and any(each[1] > 1 for each in self.partial_factors)
        return factored(section, self) if applies else None


def factored_soil(soil: Soil, code: Code) -> Soil:
    return replace(
        soil,
        cohesion=soil.cohesion / (code.undrained if soil.undrained else code.cohesion),
        strength_ratio=soil.strength_ratio / code.undrained,
        undrained_strength=soil.undrained_strength and soil.undrained_strength / code.undrained,
        friction_angle=math.degrees(math.atan(soil.strength.friction / code.friction)),
    )


def factored(section: Section, code: Code) -> Section:
    """The section with design strengths and loads, on which F = 1 is enough."""
    return replace(
        section,
        soils={name: factored_soil(soil, code) for name, soil in section.soils.items()},
        surcharges=tuple(
            replace(load, pressure=load.pressure * code.surcharge) for load in section.surcharges
        ),
    )
