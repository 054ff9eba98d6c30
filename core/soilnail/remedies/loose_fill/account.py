"""The checks, warnings and words that go with a scheme for loose fill."""

import math
from dataclasses import replace

import numpy as np

from soilnail.facing.option import FacingOption
from soilnail.facing.selection import KINDS
from soilnail.model.check import Check
from soilnail.remedies.loose_fill.body import panels_of
from soilnail.remedies.loose_fill.grillage.sizing import (
    INFLUENCE_DEPTH,
    PROVEN_HEIGHT,
    Items,
    limiting_pressure,
)
from soilnail.remedies.loose_fill.scheme import Scheme
from soilnail.remedies.loose_fill.slope import FillSlope
from soilnail.remedies.loose_fill.strength import steady_ratio, strength_notes
from soilnail.remedies.nails.capacity import nail_checks
from soilnail.remedies.nails.finishing import stability_check
from soilnail.remedies.result import ComparedFacing, SectionDesign
from soilnail.stability.solve.nail_forces import bond_from_head

STANDARD = "hong_kong"
USUAL_INCLINATION = 20.0  # degrees; the flat rows of the arrangement that GEO-HKIE analysed
WHY_A_GRILLAGE = (
    "A concrete grillage is used, because the face is of loose fill that could liquefy, and no "
    "other facing can pass the pressure of liquefied fill to the nails (GEO-HKIE 2011)."
)
RULED_OUT = tuple(
    ComparedFacing(FacingOption(kind, False, "the face is loose fill that could liquefy"), None)
    for kind in KINDS
)
EMBRACING = "slips in the fill embrace the grillage (GEO-HKIE 2013, 5.1)"
ALL_STEEP = "All the nails are steep, and the toe footing is provisional."
DEFORMATION = (
    "It needs a deformation analysis (soilnail deform) before it is built (GEO-HKIE 2011, 5.4)."
)


def undesigned(slope: FillSlope, reason: str) -> SectionDesign:
    section, peak = slope.ground.section, slope.pressure.peak
    return replace(
        slope.start,
        status="no_design",
        reason=reason,
        standard=STANDARD,
        checks=(*slope.start.checks, *slope.liquefaction_checks),
        stabilising_pressure=peak if math.isfinite(peak) else None,
        warnings=(*strength_notes(section), *_ignored_choices(slope), *slope.start.warnings),
    )


def designed(scheme: Scheme) -> SectionDesign:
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
    drained = stability_check("Overall stability with nails, drained", nailed, slope.target)
    drained = replace(drained, reference=f"{drained.reference}; {EMBRACING}")
    base, cost = undesigned(slope, _summary(scheme)), scheme.cost
    return replace(
        base,
        status="designed",
        section=replace(slope.ground.section, nails=scheme.layout.nails),
        nailed=nailed,
        layout=scheme.layout,
        facing=facing,
        facing_reason=WHY_A_GRILLAGE,
        facings=(ComparedFacing(facing, cost), *RULED_OUT),
        other_works=scheme.other_works,
        cost_per_m=cost,
        checks=(drained, *slope.liquefaction_checks, *_nail_checks(scheme), *concrete),
        required_force=sum(row.force(scheme.pressure) for row in works.rows),
        warnings=tuple(dict.fromkeys((*scheme_warnings(scheme), *base.warnings))),
    )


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
    slope, checks = scheme.works.slope, []
    rows = zip(scheme.works.holes, scheme.layout.nails, strict=True)
    for number, (hole, nail) in enumerate(rows, 1):
        if force := hole.row.force(scheme.pressure) * nail.spacing:
            *inner, ground = nail_checks(
                slope.ground, nail, force, hole.free_length, slope.factors, f"Row {number}"
            )
            # Both sample the bond from below; the nail's own profile is the one that sized it.
            own = float(bond_from_head(nail.bond, np.array(nail.length)))
            checks += [*inner, replace(ground, capacity=max(ground.capacity, own))]
    return checks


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
        "Squeezing at the openings: open share of the face",
        100 * (1 - scheme.grillage.coverage),
        100 * (1 - slope.settings.coverage),
        "%",
        "GEO-HKIE (2011), 4.4 (equation 4.1) and 5.6",
        inputs if math.isfinite(limit) else (),
        detailing=True,
    )


def scheme_warnings(scheme: Scheme) -> list[str]:
    works, slope, found = scheme.works, scheme.works.slope, []
    pressure, flat = slope.pressure, works.grid.sub_horizontal
    if flat is None:
        found.append(f"{ALL_STEEP} {DEFORMATION}")
        if works.toe_soil.loose_fill and not slope.cut_off:
            found.append("The toe footing stands in loose fill: take it down to competent ground.")
    elif flat > USUAL_INCLINATION + 5:
        found.append(f"The upper rows are at {flat:g}°, not about 20°. {DEFORMATION}")
    if slope.cut_off:
        found.append(
            "Fill that can liquefy passes under the toe, so the footing goes down through it as a "
            f"cut-off. Its size is provisional. {DEFORMATION}"
        )
    if len(slope.panels) > 1:
        found.append(
            "The beams run on across the berms, which carry no pressure: pave the berms, so that "
            "liquefied fill cannot heave there."
        )
    if pressure.top - pressure.bottom > PROVEN_HEIGHT:
        found.append(
            f"The fill is over {PROVEN_HEIGHT:g} m high, beyond experience with open grillages: "
            "consider smaller openings, or a geosynthetic under them (GEO-HKIE 2011, 5.6)."
        )
    if (limit := _limit_at_openings(scheme)) < pressure.peak:
        found.append(
            f"Fully liquefied fill could squeeze through the openings above {limit:.0f} kPa. "
            f"GEO-HKIE (2011) accepts this at 50 % coverage on slopes up to {PROVEN_HEIGHT:g} m."
        )
    if scheme.pressure.peak > pressure.peak:
        found.append(
            f"The nails are sized for {scheme.pressure.peak:g} kPa, to hold the grillage's weight."
        )
    if works.grid.whole_face:
        found.append(
            "The natural ground in the face needs nails too, so the grillage covers it. Offset "
            "its rows along the road where they would cross the steep ones."
        )
    elif sum(row.width for row in works.rows) < _face_length(slope) - 1:
        found.append(
            f"The grillage covers only the fill, from level {pressure.bottom:.1f} "
            f"to {pressure.top:.1f} m; the rest of the face stands without nails."
        )
    return found + [
        f"With nails: {text}" for text in (scheme.analysis.warnings if scheme.analysis else ())
    ]


def _face_length(slope: FillSlope) -> float:
    return sum(panel.length for panel in panels_of(slope.ground, slope.face, (-np.inf, np.inf)))


def _ignored_choices(slope: FillSlope) -> list[str]:
    basis, found = slope.basis, []
    if basis.design.standard != STANDARD:
        found.append(f"Loose fill is designed to GEO-HKIE, not to '{basis.design.standard}'.")
    if "always" in (basis.design.drains, basis.design.repair):
        found.append("Drains and repair are not designed for loose fill that can liquefy.")
    if basis.facing.force:
        found.append(f"Loose fill needs a grillage, so the facing is not {basis.facing.force}.")
    return found
