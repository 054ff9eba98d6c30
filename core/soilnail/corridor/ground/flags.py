"""Sets the analysis of a section against what is known of its ground."""

import math

import numpy as np

from soilnail.corridor.ground.readings import on_strata, shortfall, shortfall_without_a_hole
from soilnail.corridor.ground.record import TAKEN_AS_DRY, GroundFlags, GroundRecord
from soilnail.model.nail import Line
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.section import Section
from soilnail.model.soil import named
from soilnail.model.surface import Analysis
from soilnail.remedies.works import SectionDesign
from soilnail.stability.solve.ground import Ground

MARGIN = 0.2  # m; about the accuracy of a thinned line
LEAST_SHARE = 0.05  # of a slip's length, for a soil to be named


def ground_flags(record: GroundRecord, design: SectionDesign) -> GroundFlags:
    notices = []
    slips = [analysis.points for analysis in (design.existing, design.nailed) if analysis]
    slip = max(_depth_below(record.logged_base, line) for line in slips)
    lines = [(nail.head, nail.tip) for nail in design.section.ties]
    nails = max((_depth_below(record.logged_base, line) for line in lines), default=0.0)
    if slip > MARGIN:
        notices.append(
            warning(
                "slip_below_logs",
                "The slip goes {depth:.1f} m below the deepest borehole log.",
                depth=slip,
            )
        )
    if nails > MARGIN:
        notices.append(
            warning(
                "nails_below_logs",
                "The nails go {depth:.1f} m below the deepest borehole log.",
                depth=nails,
            )
        )
    wet = design.original.water_table or any(soil.ru for soil in design.original.soils.values())
    if not wet and max(_depth_below(record.dry_base, line) for line in slips) > MARGIN:
        wording = "The ground is taken as dry, but the slip goes below where holes found it so."
        notices.append(warning(TAKEN_AS_DRY, wording))
    stands = design.existing.fos < 1 and design.original.original_ground is None
    if stands:
        notices.append(_what_would_explain(design.original, design.existing))
    level = on_strata(design, record.level_strata)
    if_level = shortfall(design, level) if record.level_strata else None
    if if_level is not None:
        notices.append(
            severe(
                "fails_if_level",
                "The strata are taken to follow the ground. If they run level, as bedded "
                "ground may, F is about {fos:.2f} and misses the target.",
                fos=if_level,
            )
        )
    if far := shortfall_without_a_hole(record, design):
        notices.append(
            severe(
                "rests_on_far_hole",
                "The pass rests on {hole}, {distance:.0f} m away. Without that hole F is about "
                "{fos:.2f} and misses the target.",
                hole=far[0].hole,
                distance=far[0].distance,
                fos=far[1],
            )
        )
    return GroundFlags(
        slip > MARGIN,
        nails > MARGIN,
        stands,
        tuple(notices),
        fails_if_level=if_level is not None,
        rests_on_far_hole=far is not None,
    )


def _depth_below(base: Line | None, line: Line) -> float:
    if base is None:
        return 0.0
    (xs, zs), (base_xs, base_zs) = np.transpose(line), np.transpose(base)
    x = np.union1d(xs, base_xs[(base_xs > xs[0]) & (base_xs < xs[-1])])
    return float((np.interp(x, base_xs, base_zs) - np.interp(x, xs, zs)).max())


def _what_would_explain(section: Section, existing: Analysis) -> Notice:
    """By the definition of F, c'/F and tan φ'/F bring the critical slip to F = 1."""
    if existing.fos < 0.05:
        return warning(
            "stands_without_strength",
            "The slope stands, yet F = {fos:.2f}: check its water and strengths.",
            fos=existing.fos,
        )
    factor = 1 / existing.fos
    strengths = []
    for name in _soils_on(section, existing.points):
        soil, where = section.soils[name], named(name)
        angle = math.degrees(math.atan(factor * math.tan(math.radians(soil.friction_angle))))
        if soil.strength_ratio:
            strengths.append(f"c_u/σ'v = {factor * soil.strength_ratio:.2f} in {where}")
        elif soil.undrained:
            strengths.append(f"c_u = {factor * soil.cohesion:.1f} kPa in {where}")
        else:
            strengths.append(f"c' = {factor * soil.cohesion:.1f} kPa, φ' = {angle:.1f}° in {where}")
    return warning(
        "stands_below_one",
        "The slope stands, yet F = {fos:.2f}: the strengths may be too low, or the "
        "design water higher than it has been. F = 1 needs {factor:.2f} times the "
        "strength, for example {strengths}.",
        fos=existing.fos,
        factor=factor,
        strengths="; ".join(strengths),
    )


def _soils_on(section: Section, slip: Line) -> list[str]:
    xs, zs = np.transpose(slip)
    along = np.r_[0, np.cumsum(np.hypot(np.diff(xs), np.diff(zs)))]
    at = (np.arange(100) + 0.5) / 100 * along[-1]
    strata = Ground(section).stratum(np.interp(at, along, xs), np.interp(at, along, zs))
    names = [section.strata[index].soil for index in strata]
    return [name for name in section.soils if names.count(name) >= LEAST_SHARE * len(names)]
