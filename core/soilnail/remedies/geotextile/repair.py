"""The geotextile slip repair as a design: strengthened until a full search finds it at target."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np
import shapely

from soilnail.codes import code_for
from soilnail.cost.estimate import cost_per_metre
from soilnail.cost.quantities import combined
from soilnail.facing.option import FacingOption
from soilnail.model.check import Check
from soilnail.model.errors import AnalysisError
from soilnail.model.face import Face, face_of, ground_between
from soilnail.model.nail import Line
from soilnail.model.notice import warning
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.earthworks import area_between
from soilnail.remedies.geotextile.fill import fill_from
from soilnail.remedies.geotextile.layers import (
    Repair,
    design_repair,
    excavation,
    no_stronger_than,
    rebuilt,
)
from soilnail.remedies.nails.external import external_checks
from soilnail.remedies.nails.heads import steepest_angle
from soilnail.remedies.remedy import Remedy
from soilnail.remedies.room import Room
from soilnail.remedies.works import (
    Assessment,
    ComparedFacing,
    SectionDesign,
    SiteDesign,
    Works,
    Zone,
)
from soilnail.stability.analysis import analyse
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import verify

STEEPEST = 70.0  # degrees; HA 68/94 covers no steeper slope
WIDEST_GAP = 1.0  # m of height that one wrap of the face can hold
THINNEST_LIFT = 0.15  # m
RETURN = 1.0  # m of each wrap that is tucked back into the fill
ROUNDS = 10
NAME = "geotextile"
REFERENCE = "HA 68/94"

WRAPPED_FACE = FacingOption(
    "soft",
    suitable=True,
    reason="each layer of geotextile is wrapped round the face, which is then planted",
    description="wrapped geotextile, coir mat and planting",
    per_area=(("coir", 1.0), ("planting", 1.0)),
)
FACE_REASON = "The slope is rebuilt on geotextile, which wraps the face; it needs only planting."


def repaired(start: Assessment, basis: DesignBasis) -> Works:
    is_a_cut = start.original.carriageways and not Room.of(start.original, 0.0).road_above
    if is_a_cut and basis.design.repair == "never":
        return Works(NAME, start.original, "the slope is a cut, and only a fill is rebuilt")
    try:
        return _strengthened(start, basis)
    except AnalysisError as failure:
        return Works(NAME, start.original, f"no geotextile repair: {failure}")


def _strengthened(start: Assessment, basis: DesignBasis) -> Works:
    section, face = start.original, face_of(start.original)
    fill = fill_from(Ground(section), face)
    if steepest_angle(face) > STEEPEST + 1e-6:
        raise AnalysisError(f"the face is steeper than {STEEPEST:g}°")
    if fill.undrained or fill.rock:
        raise AnalysisError("the face is in rock, or in a soil with no drained friction angle")
    code, gap = code_for("uk", basis.design.factors), WIDEST_GAP
    for _ in range(ROUNDS):
        repair = design_repair(no_stronger_than(section, fill), face, code, gap)
        if -np.diff([layer.head[1] for layer in repair.layers]).max() < THINNEST_LIFT:
            raise AnalysisError(
                f"its layers would be under {THINNEST_LIFT:g} m apart; try a greater "
                "geotextile_strength under [design.factors]"
            )
        dig = excavation(section, face, repair.layers)
        if blocked := _obstacle(section, face, dig, basis):  # a stronger repair digs no less
            return blocked
        works = rebuilt(section, dig, fill, repair.layers)
        verdict = verify(works, basis.load_case, basis.code)
        analysis = analyse(works) if verdict.states[0].fails_on_circles else verdict.analysis
        block = external_checks(works, face, code)
        if verdict.passes and all(check.passes for check in block):
            overall = verdict.checks(
                "overall_stability_with_geotextile", "Overall stability with geotextile"
            )
            checks = (*overall, *_own_checks(repair), *block)
            return replace(_finished(start, works, analysis, repair, dig, basis), checks=checks)
        crossed = sum(force > 0 for force in analysis.nail_forces)
        if analysis.fos < start.target and crossed < 2 and analysis.depth < face.height / 3:
            gap /= 1.5
            continue
        more = np.clip(start.target / analysis.fos, 1.04, 1.25)
        code = replace(code, repair_friction=code.repair_friction * float(more))
    raise AnalysisError(f"it reaches only F = {analysis.fos:.2f} against {start.target:g}")


def _obstacle(section: Section, face: Face, dig: Line, basis: DesignBasis) -> Works | None:
    """A study that asks for `repair` has chosen it, whatever it does to the traffic."""
    reaches = [dig[-1][0] - near for near, far in section.no_drill if far > face.toe[0]]
    if (over := max(reaches, default=0)) > 0:
        reason = f"no geotextile repair: its excavation goes {over:.1f} m past the land boundary"
        return Works(NAME, section, reason, boundary_overrun=over)
    middles = (sum(road) / 2 for road in section.carriageways)
    if basis.design.repair == "never" and any(dig[0][0] < x < dig[-1][0] for x in middles):
        reason = "no geotextile repair: its excavation would take more than half of the road"
        return Works(NAME, section, reason)
    return None


def _quantities(
    section: Section, face: Face, repair: Repair, dig: Line
) -> tuple[tuple[str, float], ...]:
    top = ground_between(section.ground, dig[0][0], dig[-1][0])
    volume = shapely.Polygon([*dig, *top[::-1]]).area
    sheets = sum(layer.length + RETURN for layer in repair.layers) + face.slope_length
    paved = sum(max(min(b, dig[-1][0]) - max(a, dig[0][0]), 0) for a, b in section.carriageways)
    items = ("excavation", volume), ("refill", volume), ("geotextile", sheets), ("pavement", paved)
    return combined(items)


def _own_checks(repair: Repair) -> tuple[Check, ...]:
    inputs = (
        ("layers", float(len(repair.layers)), ""),
        ("design strength of one", repair.strength, "kN/m"),
        ("θ1", repair.wedge.upper_angle, "°"),
    )
    force, supply = max(repair.wedge.force, 0), repair.strength * len(repair.layers)
    return (
        Check(
            "geotextile_against_t_max",
            "Geotextile against T_max",
            force,
            supply,
            "kN/m",
            REFERENCE,
            inputs,
        ),
        Check(
            "length_of_the_base_layer",
            "Length of the base layer",
            repair.base_length,
            repair.layers[-1].length,
            "m",
            REFERENCE,
        ),
    )


def _finished(
    start: Assessment,
    works: Section,
    analysis: Analysis,
    repair: Repair,
    dig: Line,
    basis: DesignBasis,
) -> Works:
    face = face_of(works)
    span = dig[0][0], dig[-1][0]
    other = _quantities(works, face, repair, dig)
    cost = cost_per_metre(None, WRAPPED_FACE, face.slope_length, other, basis.rates, basis.cost)
    note = warning(
        "repair_dig",
        "The repair digs out the slope to {behind:.1f} m behind its crest. The temporary "
        "cut is not designed. Its strengths should be those back-analysed from the slip.",
        behind=max(dig[-1][0] - face.crest[0], 0),
    )
    return Works(
        NAME,
        description=f"rebuilding on {len(repair.layers)} layers of geotextile",
        footprint=span,
        centroid=area_between(ground_between(works.ground, *span), dig)[1],
        feasible=True,
        reason=(
            f"rebuilding on {len(repair.layers)} layers of geotextile raises the factor of safety "
            f"from {start.existing.fos:.2f} to {analysis.fos:.2f}"
        ),
        section=works,
        nailed=analysis,
        facing=WRAPPED_FACE,
        facing_reason=FACE_REASON,
        facings=(ComparedFacing(WRAPPED_FACE, cost),),
        other_works=other,
        cost_per_m=cost,
        required_force=max(repair.wedge.force, 0),
        notices=(note, *(notice.about("Repaired") for notice in analysis.notices)),
    )


def repaired_site(
    designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
) -> SiteDesign:
    """Sheets are cut to length on site, so each section keeps its own verified layers."""
    zones = []
    for number, run in groupby(enumerate(designs), lambda each: len(each[1].section.geotextiles)):
        indices, members = zip(*run, strict=True)
        longest = max(layer.length for design in members for layer in design.section.geotextiles)
        words = f"{number} layers of geotextile, up to {longest:.1f} m long"
        zones.append(Zone(indices[0], indices[-1], words))
    cost = float(np.average([design.cost_per_m or 0.0 for design in designs], weights=widths))
    return SiteDesign(
        tuple(designs), tuple(zones), FACE_REASON, (ComparedFacing(WRAPPED_FACE, cost),)
    )


GEOTEXTILE = Remedy(NAME, repaired, repaired_site)
