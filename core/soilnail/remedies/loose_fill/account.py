"""The checks, notices and words that go with a scheme for loose fill."""

import math
from dataclasses import replace

import numpy as np

from soilnail.facing.option import FacingOption
from soilnail.facing.selection import KINDS
from soilnail.model.check import Check, most_used
from soilnail.model.cut import dug_between
from soilnail.model.load_case import case_in_words
from soilnail.model.notice import Notice, info, severe, warning
from soilnail.remedies.loose_fill.body import panels_of
from soilnail.remedies.loose_fill.grillage.sizing import (
    INFLUENCE_DEPTH,
    PROVEN_HEIGHT,
    Items,
    limiting_pressure,
)
from soilnail.remedies.loose_fill.scheme import Scheme
from soilnail.remedies.loose_fill.slope import FillSlope
from soilnail.remedies.loose_fill.strength import steady_ratio
from soilnail.remedies.nails.capacity import bond_notices
from soilnail.remedies.nails.finishing import WITH_NAILS, unless_a_check_fails
from soilnail.remedies.nails.row_checks import nail_checks, row_checks
from soilnail.remedies.nails.row_forces import forces_in
from soilnail.remedies.presumptions import qualified
from soilnail.remedies.works import (
    ComparedFacing,
    Works,
)
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.nail_forces import bond_from_head
from soilnail.stability.verify import stability_check, verify

NAME = "loose_fill"
STANDARD = "hong_kong"
USUAL_INCLINATION = 20.0  # degrees; the flat rows of the arrangement that GEO-HKIE analysed
USUAL_PULL_OUT = 2.0
WHY_A_GRILLAGE = (
    "A concrete grillage is used, because the face is of loose fill that could liquefy, and no "
    "other facing can pass the pressure of liquefied fill to the nails (GEO-HKIE 2011)."
)
RULED_OUT = tuple(
    ComparedFacing(FacingOption(kind, False, "the face is loose fill that could liquefy"), None)
    for kind in KINDS
)
EMBRACING = "slips in the fill embrace the grillage (GEO-HKIE 2013, 5.1)"
ALL_STEEP = "all_nails_steep"
DEFORMATION = (
    "It needs a deformation analysis (soilnail deform) before it is built (GEO-HKIE 2011, 5.4)."
)


def undesigned(slope: FillSlope, reason: str) -> Works:
    peak = slope.pressure.peak
    return Works(
        NAME,
        slope.start.original,
        reason,
        standard=STANDARD,
        checks=(*slope.start.checks, *slope.liquefaction_checks),
        stabilising_pressure=peak if math.isfinite(peak) else None,
        notices=tuple(_doubtful_choices(slope)),
    )


def designed(scheme: Scheme) -> Works:
    """The scheme must have been verified."""
    works, slope, nailed = scheme.works, scheme.works.slope, scheme.analysis
    if nailed is None:
        raise ValueError("the scheme has not passed the drained check")
    concrete = (
        scheme.sliding,
        *scheme.grillage.checks(slope.settings, slope.basis.facing.materials),
        _squeezing(scheme),
        *(scheme.footing.checks if scheme.footing else ()),
    )
    facing = scheme.grillage.option(works.rows, slope.face.slope_length, concrete, WHY_A_GRILLAGE)
    grid: Items = (("vertical_spacing", works.grid.vertical_spacing),)
    grid += (("cut_off", slope.cut_off),) if slope.cut_off else ()
    if footing := scheme.footing:
        facing = replace(facing, description=f"{facing.description}. {footing.description}")
        grid += (("footing_width", footing.width), ("footing_depth", footing.depth))
    facing = replace(facing, dimensions=(*facing.dimensions, *grid))
    drained = stability_check(
        "overall_stability_with_nails_drained",
        "Overall stability with nails, drained",
        nailed,
        slope.target,
    )
    drained = replace(drained, reference=f"{drained.reference}; {EMBRACING}")
    section = replace(slope.ground.section, nails=scheme.layout.nails)
    case, overall = slope.basis.load_case, [drained]
    if case.others:
        overall += verify(section, case).checks(drained.id, drained.name)[1:]
    reason = qualified(_summary(scheme), section) + case_in_words(overall)
    base, cost = undesigned(slope, reason), scheme.cost
    notices = *scheme_notices(scheme), *bond_notices(section, slope.code), *base.notices
    if dug_between(section):
        wording = "The stages of a cut in loose fill are not checked. Design its temporary support."
        notices += (severe("stages_not_checked", wording),)
    found = replace(
        base,
        feasible=True,
        section=section,
        nailed=nailed,
        layout=scheme.layout,
        facing=facing,
        facing_reason=WHY_A_GRILLAGE,
        facings=(ComparedFacing(facing, cost), *RULED_OUT),
        other_works=scheme.other_works,
        cost_per_m=cost,
        corrosion_class=slope.code.corrosion,
        checks=(*overall, *slope.liquefaction_checks, *_nail_checks(scheme), *concrete),
        required_force=sum(row.force(scheme.pressure) for row in works.rows),
        notices=tuple(dict.fromkeys(notices)),
    )
    return unless_a_check_fails(found)


def _summary(scheme: Scheme) -> str:
    slope, rows = scheme.works.slope, scheme.works.rows
    flat = sum(row.sub_horizontal for row in rows)
    nails = f"hybrid nails ({flat} sub-horizontal and {len(rows) - flat} steep rows)"
    if scheme.works.grid.sub_horizontal is None:
        nails = f"{len(rows) - flat} rows of steep nails"
    facing = "a grillage with a toe footing" if scheme.footing else "a grillage"
    flag = "; this needs a deformation analysis" if scheme.footing else ""
    return f"loose fill: {nails} and {facing} give {slope.pressure.peak:g} kPa at the toe{flag}"


def _nail_checks(scheme: Scheme) -> list[Check]:
    """Every row, under the worse of the liquefied fill's pressure and the drained slips."""
    slope, checks = scheme.works.slope, []
    rows = zip(scheme.works.holes, scheme.layout.nails, strict=True)
    for number, (hole, nail) in enumerate(rows, 1):
        if force := hole.row.force(scheme.pressure) * nail.spacing:
            *inner, ground = nail_checks(
                slope.ground, nail, force, hole.free_length, slope.code, number
            )
            # Both sample the bond from below; the nail's own profile is the one that sized it.
            own = float(bond_from_head(nail.bond, np.array(nail.length)))
            checks += [*inner, replace(ground, capacity=max(ground.capacity, own))]
    trials = Trials(replace(slope.ground.section, nails=scheme.layout.nails))
    drained = row_checks([forces_in(trials, slope.target)], slope.code)
    return sorted(most_used([*checks, *drained]), key=lambda check: check.row or 0)


def _limit_at_openings(scheme: Scheme) -> float:
    slope, grillage = scheme.works.slope, scheme.grillage
    weight, angle = slope.fill.unit_weight, slope.panels[0].angle
    strength = max(steady_ratio(slope.fill) * weight * INFLUENCE_DEPTH, slope.settings.basal_shear)
    return limiting_pressure(strength, grillage.opening, weight, angle, grillage.depth)


def _squeezing(scheme: Scheme) -> Check:
    """The report accepts the openings by their share of the face, not by equation 4.1."""
    slope, (length, width) = scheme.works.slope, scheme.grillage.opening
    limit = _limit_at_openings(scheme)
    inputs = (
        ("opening length", length, "m"),
        ("opening width", width, "m"),
        ("limiting pressure", limit, "kPa"),
        ("pressure at the toe", slope.pressure.peak, "kPa"),
    )
    return Check(
        "squeezing_at_the_openings_open_share_of_the_face",
        "Squeezing at the openings: open share of the face",
        100 * (1 - scheme.grillage.coverage),
        100 * (1 - slope.settings.coverage),
        "%",
        "GEO-HKIE (2011), 4.4 (equation 4.1) and 5.6",
        inputs if math.isfinite(limit) else (),
        detailing=True,
    )


def scheme_notices(scheme: Scheme) -> list[Notice]:
    works, slope, found = scheme.works, scheme.works.slope, []
    pressure, flat = slope.pressure, works.grid.sub_horizontal
    if flat is None:
        wording = "All the nails are steep, and the toe footing is provisional. " + DEFORMATION
        found.append(warning(ALL_STEEP, wording))
        if works.toe_soil.loose_fill and not slope.cut_off:
            found.append(
                severe(
                    "footing_in_loose_fill",
                    "The toe footing stands in loose fill: take it down to competent ground.",
                )
            )
    elif flat > USUAL_INCLINATION + 5:
        found.append(
            warning(
                "upper_rows_steep",
                "The upper rows are at {inclination:g}°, not about 20°. {advice}",
                inclination=flat,
                advice=DEFORMATION,
            )
        )
    if slope.cut_off:
        found.append(
            warning(
                "cut_off_provisional",
                "Fill that can liquefy passes under the toe, so the footing goes down "
                "through it as a cut-off. Its size is provisional. {advice}",
                advice=DEFORMATION,
            )
        )
    if len(slope.panels) > 1:
        found.append(
            warning(
                "pave_berms",
                "The beams run on across the berms, which carry no pressure: pave the berms, "
                "so that liquefied fill cannot heave there.",
            )
        )
    if pressure.top - pressure.bottom > PROVEN_HEIGHT:
        found.append(
            warning(
                "fill_beyond_experience",
                "The fill is over {proven_height:g} m high, beyond experience with open "
                "grillages: consider smaller openings, or a geosynthetic under them "
                "(GEO-HKIE 2011, 5.6).",
                proven_height=PROVEN_HEIGHT,
            )
        )
    if (limit := _limit_at_openings(scheme)) < pressure.peak:
        found.append(
            warning(
                "fill_could_squeeze",
                "Fully liquefied fill could squeeze through the openings above {limit:.0f} "
                "kPa. GEO-HKIE (2011) accepts this at 50 % coverage on slopes up to "
                "{proven_height:g} m.",
                limit=limit,
                proven_height=PROVEN_HEIGHT,
            )
        )
    if scheme.pressure.peak > pressure.peak:
        found.append(
            info(
                "sized_for_grillage_weight",
                "The nails are sized for {pressure:g} kPa, to hold the grillage's weight.",
                pressure=scheme.pressure.peak,
            )
        )
    if works.grid.whole_face:
        found.append(
            info(
                "grillage_on_whole_face",
                "The natural ground in the face needs nails too, so the grillage covers it. "
                "Offset its rows along the road where they would cross the steep ones.",
            )
        )
    elif sum(row.width for row in works.rows) < _face_length(slope) - 1:
        found.append(
            info(
                "grillage_on_fill_only",
                "The grillage covers only the fill, from level {bottom:.1f} to {top:.1f} m; "
                "the rest of the face stands without nails.",
                bottom=pressure.bottom,
                top=pressure.top,
            )
        )
    return found + [
        notice.about(WITH_NAILS) for notice in (scheme.analysis.notices if scheme.analysis else ())
    ]


def _face_length(slope: FillSlope) -> float:
    return sum(panel.length for panel in panels_of(slope.ground, slope.face, (-np.inf, np.inf)))


def _doubtful_choices(slope: FillSlope) -> list[Notice]:
    basis, found = slope.basis, []
    if basis.design.standard != STANDARD:
        found.append(
            warning(
                "standard_not_used",
                "Loose fill is designed to GEO-HKIE, not to '{standard}'.",
                standard=basis.design.standard,
            )
        )
    if "always" in (basis.design.drains, basis.design.repair):
        found.append(
            warning(
                "remedy_not_used",
                "Drains and repair are not designed for loose fill that can liquefy.",
            )
        )
    if slope.settings.pull_out_factor < USUAL_PULL_OUT:
        found.append(
            warning(
                "low_pull_out_factor",
                "The factor on pull-out is {factor:g}. Geoguide 7 allows less than {usual:g} only "
                "for a transient load on nails bonded in weathered granite or volcanic rock.",
                factor=slope.settings.pull_out_factor,
                usual=USUAL_PULL_OUT,
            )
        )
    if basis.facing.force:
        found.append(
            warning(
                "facing_not_used",
                "Loose fill needs a grillage, so the facing is not {facing}.",
                facing=basis.facing.force,
            )
        )
    return found
