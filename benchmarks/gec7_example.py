"""The worked example of FHWA GEC 7 (2015), appendix C: a vertical wall 25 ft high.

Its figures were not to hand, so the crest is taken as level. Forces and facings do not depend on
that. Its stages start from "existing sloping grades", which are lost with the figure.
"""

from dataclasses import replace

import numpy as np

from benchmarks.runs import verdict
from soilnail.codes import code_for, gec7_2015
from soilnail.facing.resistance import Panel
from soilnail.facing.two_facings import Final, Initial, final_resistances, initial_resistances
from soilnail.model.nail import Nail
from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import Soil
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.nails.capacity import bar_capacity, bond_profile
from soilnail.remedies.stages.lifts import stages_of
from soilnail.stability.analysis import analyse
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import BondCurves

FT, INCH, KIP, PSI, PSF, PCF = 0.3048, 25.4, 4.448222, 6.894757, 0.04788026, 0.1570875
HEIGHT, SPACING, LENGTH = 25 * FT, 5 * FT, 18 * FT
BAR = float(np.sqrt(4 * 0.60 / np.pi)) * INCH
CONCRETE, STEEL = 4 * PSI, 60 * PSI
SAND = Soil(125 * PCF, 100 * PSF, 32, skin_friction=14.5 * PSI)
INITIAL = Initial(4 * INCH, 0.058 * INCH**2 / FT, 5 / 8 * INCH, 9 * INCH, INCH)
FINAL = Final(8 * INCH, INCH / 2, 12 * INCH, INCH / 2, 4.125 * INCH, 0.31 * INCH, 6 * INCH)
CROSSINGS = (16.1, 13.6, 10.4, 6.4, 2.4)  # ft from each head to the printed slip

PRINTED = {
    **{f"force in row {n}": kip for n, kip in enumerate((3.2, 7.2, 12.5, 19.0, 24.7), 1)},
    **{"head load": 17.3, "pull-out": 51.2, "bar": 45.0},
    **{"initial_flexure": 36.0, "initial_punching": 41.6},
    **{"final_flexure": 60.8, "final_punching": 36.9, "stud_tension": 47.1},
}
PRINTED_STAGES = (1.99, 2.11, 1.81, 1.50, 1.24)  # 1 to 5; stage 0 is the lost grade, at 1.98
PRINTED_FOS = {"without the surcharge": 1.62, "with it": 1.51}
NOMINAL = dict.fromkeys(("bar", "pull_out", "grout_bond", "facing", "studs"), 1.0)


def facings(standard: str = "gec7", factors: dict | None = None) -> dict[str, float]:
    """Resistances in kN, with the standard's factors on them."""
    rest = Panel(SPACING, SPACING), CONCRETE, STEEL, code_for(standard, factors)
    found = *initial_resistances(INITIAL, *rest), *final_resistances(FINAL, INCH, *rest)
    return {each.id: each.force for each in found}


def wall(factors: dict | None = None) -> Section:
    code = code_for("gec7", factors)
    bare = Section(
        ((-15, 0), (0, 0), (0.001, HEIGHT), (25, HEIGHT)),
        (Stratum("sand"),),
        {"sand": SAND},
        -6,
        original_ground=((-15, HEIGHT), (25, HEIGHT)),
        min_depth=2,
        nail_force="passive" if factors else "active",
    )
    levels = (HEIGHT - depth * FT for depth in (3, 8, 13, 18, 23))
    head, bar = min(facings(factors=factors).values()), bar_capacity(BAR, code)
    nails = (
        Nail(at, 15, LENGTH, SPACING, bar, head, bond, BAR, 6 * INCH)
        for at in ((0.001 * z / HEIGHT, z) for z in levels)
        for bond in [bond_profile(Ground(bare), at, 15, LENGTH, 6 * INCH, BAR, code)]
    )
    return replace(bare, nails=tuple(nails))


def ours() -> dict[str, float]:
    """In kips. Each starts from what the example does: its slip, and its greatest force."""
    forces = BondCurves(wall().nails).available_force(np.array([CROSSINGS]) * FT)[0]
    last = wall(NOMINAL).nails[-1]
    found = {
        **{f"force in row {n}": force for n, force in enumerate(forces, 1)},
        "head load": PRINTED["force in row 5"] * KIP * gec7_2015.head_share(SPACING),
        "pull-out": last.bond[0][1] * (LENGTH - CROSSINGS[-1] * FT),
        "bar": last.tensile_capacity,
        **facings(factors=NOMINAL),
    }
    return {name: float(force) / KIP for name, force in found.items()}


def loaded(section: Section) -> Section:
    return replace(section, surcharges=(Surcharge(0.001, HEIGHT, 150 * PSF),))


def main() -> None:
    found = ours()
    for name, printed in PRINTED.items():
        error = found[name] / printed - 1
        print(f"{name:18} {printed:5.1f} kip, ours {found[name]:5.1f} ({error:+.1%})")
    basis = DesignBasis(DesignSettings(standard="gec7", dig_below_row=2 * FT))
    finished = {}
    for title, section in (("nominal / F", wall(NOMINAL)), ("allowable, active", wall())):
        stages = [f"{stage.fos:.2f}" for stage in stages_of(section, basis)]
        finished[title] = [analyse(each).fos for each in (section, loaded(section))]
        print(f"{title:18} stages {', '.join(stages)}; finished", np.round(finished[title], 2))
    print(f"{'printed':18} stages {PRINTED_STAGES}; finished {PRINTED_FOS}")
    verdict(
        {
            "forces, flexure, punching and studs are within 3 %": all(
                abs(found[name] / printed - 1) <= 0.03 for name, printed in PRINTED.items()
            ),
            "the convention that designs use is not above the printed F": all(
                np.less_equal(finished["allowable, active"], list(PRINTED_FOS.values()))
            ),
        }
    )


if __name__ == "__main__":
    main()
