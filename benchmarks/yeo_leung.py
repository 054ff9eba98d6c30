"""Table 1 of Yeo and Leung, "Soil nail design with respect to Hong Kong conditions", recomputed.

A cut 10 m high at 70°, with γ = 20 kN/m³ and φ' = 35°; 32 mm bars in 100 mm holes at 10°, 1.5 m
apart. Each method is applied alone, as in the paper: no facing, stock length or overall target.
"""

import math
from bisect import bisect_left
from dataclasses import dataclass, replace

import numpy as np

from benchmarks.runs import verdict
from soilnail.codes import Code, code_for, factored
from soilnail.model.arrays import Floats
from soilnail.model.face import face_of
from soilnail.model.nail import Nail
from soilnail.model.section import Section, Stratum
from soilnail.model.soil import Soil
from soilnail.remedies.geotextile.layers import layer_depths
from soilnail.remedies.nails.capacity import bar_capacity, bond_profile
from soilnail.remedies.nails.classical.failures import circles
from soilnail.remedies.nails.classical.methods import Requirement
from soilnail.remedies.nails.classical.resistance import Resistance
from soilnail.stability.search.wedge import critical_wedge
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.support import NailLines
from soilnail.stability.verify import critical

HEIGHT, RUN = 10.0, 10 / math.tan(math.radians(70))
SPACING, INCLINATION, BAR, HOLE = 1.5, 10.0, 32.0, 100.0
LEVELS = np.arange(1.25, 9, 1.5)  # six rows, centred on the face
TRIANGULAR = HEIGHT * (1 - np.sqrt((np.arange(40) + 0.5) / 40))  # equal parts of such a pressure
LENGTHS = np.arange(0.5, 14, 0.1)
RIGID_HEAD = 1e6
THINNEST = 2.5  # m; a thinner slip can pass between two rows, and is for the facing to hold

# Force in kN/m and nail in m per metre run: at the method's factors, and with every factor 1.
EXPLAINED = ("fhwa",)  # differences that docs/design-methods.md accounts for
PRINTED = {
    "german": ((163, 14.7), (139.8, 10.9)),
    "davis": ((281, 31.6), (216, 20)),
    "fhwa": ((327, 34.7), (215, 22.6)),
    "uk": ((289, 47), (182, 22.5)),
    "hong_kong": ((201, 38), (150, 22)),
    "french": (None, None),
}


@dataclass(frozen=True)
class Column:
    force: float  # kN/m that the worst surface needs
    nails: tuple[Nail, ...]

    @property
    def length_per_metre(self) -> float:
        return sum(nail.length / nail.spacing for nail in self.nails)


def cut_slope(standard: str) -> Section:
    by_overburden = standard in ("uk", "hong_kong")
    soil = Soil(20, 0, 35, skin_friction=None if by_overburden else 120)
    ground = ((-15.0, 0.0), (0.0, 0.0), (RUN, HEIGHT), (40.0, HEIGHT))
    strata, soils = (Stratum("colluvium"),), {"colluvium": soil}
    return Section(ground, strata, soils, -10, min_depth=THINNEST, nail_force="active")


def papers_factors(standard: str, factored_set: bool, **changes: float) -> Code:
    values = {"yield_strength": 420, "sacrificial_thickness": 0, **changes}
    if standard == "hong_kong":
        values |= {"bar": 1.8, "friction": 1.2}
    if not factored_set:
        values |= {"friction": 1, "pull_out": 1, "lateral_pressure": 1}
    return code_for(standard, values)


def nails_of(
    ground: Ground, levels: Floats, lengths: Floats | float, code: Code
) -> tuple[Nail, ...]:
    nails = []
    for z, length in zip(levels, np.broadcast_to(lengths, len(levels)), strict=True):
        head = (RUN * z / HEIGHT, float(z))
        bond = bond_profile(ground, head, INCLINATION, length, HOLE, BAR, code)
        strength = bar_capacity(BAR, code)
        nails.append(
            Nail(head, INCLINATION, float(length), SPACING, strength, RIGID_HEAD, bond, BAR, HOLE)
        )
    return tuple(nails)


def by_mechanism(code: Code) -> Column:
    """The least nail that the method's rule allows."""
    section = cut_slope(code.name)
    ground = Ground(section)
    need, levels = Requirement(ground, face_of(section), code), LEVELS
    if code.name == "uk":  # the paper's number of layers; the lowest just clears the toe
        levels = np.maximum(HEIGHT - layer_depths(HEIGHT, 8 if code.friction > 1 else 5), 0.05)
        levels = levels[::-1]
    longest = nails_of(ground, levels, LENGTHS[-1], code)
    rows = need.rows(longest)
    layouts = need.method.lengths(LENGTHS, (levels - levels[0]) / np.ptp(levels))
    layouts = layouts[np.argsort(layouts.sum(1), kind="stable")]
    families = [Resistance.of(rows, h, code) for h in need.holds(rows.heads, INCLINATION)]
    loads = longest[0].tensile_capacity, RIGID_HEAD
    while failing := [f for f in families if f.margin(layouts[:1], *loads).min() < SPACING]:
        worst = failing[0].take(failing[0].margin(layouts[:1], *loads).argmin(1))
        layouts = layouts[worst.margin(layouts, *loads)[:, 0] >= SPACING]
    nails = nails_of(ground, levels, layouts[0], code)
    return Column(need.required_force(nails), nails)


def force_on_circles(code: Code, levels: Floats, inclination: float) -> float:
    """By Bishop's method through the toe, shared equally by rows at `levels`."""
    section = cut_slope("hong_kong")
    design, heads = Ground(factored(section, code)), np.c_[RUN * levels / HEIGHT, levels]
    (family,) = circles(design, face_of(section))
    hold = family.unstable(design).hold(NailLines(design, heads, inclination, 60.0))
    return hold.required_force(0)


def by_slices(code: Code) -> Column:
    """The horizontal force as a pressure that grows with depth, and the shortest equal nails that
    pass the full search."""
    section = cut_slope("hong_kong")
    design, ground = factored(section, code), Ground(section)

    def holds(length: float) -> bool:
        return critical(replace(design, nails=nails_of(ground, LEVELS, length, code))).fos >= 1

    length = LENGTHS[bisect_left(LENGTHS, True, key=holds)]
    force = force_on_circles(code, TRIANGULAR, 0.0)
    return Column(force, nails_of(ground, LEVELS, length, code))


def column(standard: str, factored_set: bool) -> Column:
    code = papers_factors(standard, factored_set)
    return by_slices(code) if standard == "hong_kong" else by_mechanism(code)


def uk_force_on_a_level_base(factored_set: bool) -> float:
    design = Ground(factored(cut_slope("uk"), papers_factors("uk", factored_set)))
    return critical_wedge(design, (0, 0), (RUN, HEIGHT), level_base=True).nail_force(INCLINATION)


def main() -> None:
    print("| Method | Factors | Force printed | Ours | Nail printed | Ours | Top, bottom |")
    print("|---|---|---|---|---|---|---|")
    claims = {}
    for standard, sets in PRINTED.items():
        for factored_set, printed in zip((True, False), sets, strict=True):
            ours = column(standard, factored_set)
            force, length = printed or ("none", "none")
            apart = f" ({ours.force / printed[0] - 1:+.0%})" if printed else ""
            if printed and standard not in EXPLAINED:
                claim = f"{standard}: {ours.force:.0f} kN/m is within 10 % of {force}"
                claims[claim] = abs(ours.force / printed[0] - 1) <= 0.1
            print(
                f"| {standard} | {'own' if factored_set else '1'} | {force} "
                f"| {ours.force:.0f}{apart} | {length} | {ours.length_per_metre:.1f} "
                f"| {ours.nails[-1].length:.1f}, {ours.nails[0].length:.1f} |"
            )
    own, unit = (uk_force_on_a_level_base(factored_set) for factored_set in (True, False))
    print(f"\nUK, with the lower wedge on a level base: {own:.0f} and {unit:.0f} kN/m")
    own, unit = (
        force_on_circles(papers_factors("hong_kong", factored_set), LEVELS, INCLINATION)
        for factored_set in (True, False)
    )
    print(f"Hong Kong, shared equally by the six rows: {own:.0f} and {unit:.0f} kN/m")
    verdict(claims)


if __name__ == "__main__":
    main()
