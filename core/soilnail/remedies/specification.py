"""What goes with any nailed design: corrosion class, stages, tests and movement."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from soilnail.codes import Code, gec7_2015
from soilnail.model.face import face_of
from soilnail.model.load_case import case_in_words
from soilnail.model.notice import Notice, info, warning
from soilnail.model.section import Section
from soilnail.model.soil import Soil
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.load_tests import pull_out_test
from soilnail.remedies.stages.lifts import stage_checks, stage_notices
from soilnail.remedies.works import Works
from soilnail.stability.solve.ground import Ground

_CODES = {
    *("unsafe_before_the_cut", "bare_lift_may_not_stand"),
    *("movement", "movement_understated", "load_tests"),
}


def specified(works: Works, basis: DesignBasis) -> Works:
    code, section = basis.code, works.section
    notices = [notice for notice in works.notices if notice.code not in _CODES]
    notices += stage_notices(works.stages)
    if code.two_facings:
        notices += [*_movement(section, basis.design.target_fos), *_load_tests(section, code)]
    reason = works.reason + case_in_words(works.checks)
    if works.stages:
        worst = min(stage.fos for stage in works.stages)
        highest = max(stage.lift for stage in works.stages)
        lifts = f"{len(works.stages)} lifts" if works.stages[1:] else "one lift"
        reason += f"; dug in {lifts} of up to {highest:.1f} m, F is {worst:.2f} at the worst"
    return replace(
        works,
        reason=reason,
        corrosion_class=code.corrosion,
        checks=(*works.checks, *stage_checks(works.stages)),
        notices=tuple(notices),
    )


def _soils_nailed(section: Section) -> list[Soil]:
    ground = Ground(section)
    x, z = np.mean([(nail.head, nail.tip) for nail in section.nails], axis=1).T
    return [ground.soils[index] for index in np.unique(ground.stratum(x, z))]


def _movement(section: Section, target: float) -> Iterator[Notice]:
    face = face_of(section)
    found = max(gec7_2015.movement(face.height, face.angle, s) for s in _soils_nailed(section))
    yield info(
        "movement",
        "By GEC 7's rule for {ground}, the top moves about {movement:.0f} mm out and down, and "
        "the ground moves up to {reach:.1f} m behind it.",
        ground=found.ground,
        movement=1000 * found.at_top,
        reach=found.reach,
    )
    share = max(nail.length for nail in section.nails) / face.height
    if share < gec7_2015.LEAST_LENGTH or target < gec7_2015.CODE.target:
        yield warning(
            "movement_understated",
            "That estimate presumes nails of 0.7 H and F = 1.5. These reach {share:.2f} H, for "
            "F = {target:g}, so expect more.",
            share=share,
            target=target,
        )


def _load_tests(section: Section, code: Code) -> Iterator[Notice]:
    tests = filter(
        None, (pull_out_test(n, code.pull_out, code.yield_strength) for n in section.nails)
    )
    if test := max(tests, key=lambda each: each.load, default=None):
        yield info(
            "load_tests",
            "The heaviest test nail is bonded over {bonded:.1f} m. Verification tests go to "
            "{load:.0f} kN in steps of {verification}, held 60 min at 0.75. Proof tests, on "
            "{share:g} % of the nails, go to {proof_load:.0f} kN in steps of {proof}, held 10 min. "
            "Creep may be 1 mm from 1 to 10 min, or 2 mm from 6 to 60 min.",
            bonded=test.bonded,
            load=test.load,
            proof_load=test.proof_load,
            share=code.proof_tests,
            verification=", ".join(f"{step:.2f}" for step in gec7_2015.VERIFICATION_STEPS),
            proof=", ".join(f"{step:.2f}" for step in gec7_2015.PROOF_STEPS),
        )
