"""What the model assumed, and what it left out or could not follow."""

import math
from collections.abc import Iterator

import numpy as np

from soilnail.deform import stiffness
from soilnail.deform.exclusions import exclusion_for
from soilnail.deform.liquefaction import MOIST_COHESION, MOIST_FRICTION, bond_reserve
from soilnail.deform.model import Model
from soilnail.deform.placing import nailed_panels
from soilnail.deform.reduction import Limit
from soilnail.deform.result import Field, FootingResult, NailForce
from soilnail.deform.settings import DeformSettings
from soilnail.model.notice import Notice, severe, warning, worded
from soilnail.model.section import Section
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.loose_fill.strength import has_loose_fill, strength_notices

NOTABLE_SMOOTHING = 0.1  # m
NOTABLE_COMPRESSION = 10.0  # kN


def assumptions(section: Section, model: Model) -> Iterator[str]:
    for name in dict.fromkeys(stratum.soil for stratum in section.strata):
        soil = section.soils[name]
        missing = []
        if soil.youngs_modulus is None:
            missing.append(f"youngs_modulus = {stiffness.youngs_modulus(soil):,.0f} kPa")
        if soil.poissons_ratio is None:
            missing.append(f"poissons_ratio = {stiffness.poissons_ratio(soil):g}")
        if missing:
            yield f"Assumed for '{name}': {' and '.join(missing)}."
        if soil.assumed:
            yield f"The strength of '{name}' is assumed, not tested."
    if any(nail.bar_diameter is None for nail in section.nails):
        yield f"A {stiffness.USUAL_BAR:g} mm bar is assumed for the stiffness of nails with none."
    if any(nail.hole_diameter is None for nail in section.nails):
        yield f"A {stiffness.USUAL_HOLE:g} mm hole is assumed for the stiffness of nails with none."
    if model.frame:
        facing = model.frame.facing
        yield (
            f"The facing is assumed to be a continuous elastic beam from level "
            f"{facing.start[1]:.1f} to {facing.end[1]:.1f} m: EA = {facing.slab.axial:,.0f} kN/m, "
            f"EI = {facing.slab.bending:,.0f} kNm²/m, weight {facing.slab.weight:.1f} kPa."
            + (" A soft or mesh facing restrains less." if facing.slab == stiffness.SKIN else "")
        )
    if section.kh:
        yield f"kh = {section.kh:g} is a steady load from the first stage; shaking is not modelled."
    meshed = model.domain.section.ground
    if (meshed[0][0], meshed[-1][0]) != (section.ground[0][0], section.ground[-1][0]):
        yield f"The ground is continued level, to span x = {meshed[0][0]:g} to {meshed[-1][0]:g} m."


def of_model(section: Section, model: Model, field: Field) -> Iterator[Notice]:
    if section.tension_crack:
        yield severe(
            "crack_not_modelled",
            "The tension crack, and any water in it, is not modelled; the result may be too safe.",
        )
    if model.mesh.size > 1.5 * model.domain.usual_size:
        yield (
            severe(
                "coarse_mesh",
                "Elements of {size:.2g} m are coarse for this slope, which makes it seem "
                "safer and stiffer than it is.",
                size=model.mesh.size,
            )
        )
    if model.domain.smoothing > NOTABLE_SMOOTHING:
        yield (
            warning(
                "ground_smoothed",
                "The ground and strata were smoothed by up to {smoothing:.2f} m to suit the "
                "mesh. A smaller element size follows them more closely.",
                smoothing=model.domain.smoothing,
            )
        )
    for row, bar in enumerate(model.bars, 1):
        if not bar.pull_out:
            yield warning(
                "row_without_bond",
                "Row {row} has no bond in firm ground, so it carries nothing.",
                row=row,
            )
        elif bar.nail.tip[1] < section.floor:
            yield warning(
                "row_below_floor",
                "Row {row} goes below the floor, where the ground is taken as rigid.",
                row=row,
            )
    if model.frame and len(nailed_panels(section)) > 1:
        yield (
            warning(
                "berms_covered",
                "The facing is modelled as covering the berms too. Weak or liquefied ground "
                "could squeeze out of a berm that is left open.",
            )
        )
    if _reaches_an_end(field):
        yield severe(
            "movement_at_end",
            "The movement reaches an end of the section; a longer section may be worse.",
        )


def _reaches_an_end(field: Field) -> bool:
    x, speed = field.nodes[:, 0], np.hypot(*field.movement.T)
    at_an_end = (x == x.min()) | (x == x.max())
    return bool(speed[at_an_end].max() > 0.25 * speed.max())


def of_reduction(section: Section) -> Iterator[str]:
    yield "Plastic flow is associated (ψ = φ), as limit equilibrium implies."
    if section.nails:
        divided = "divided" if section.nail_force == "passive" else "not divided"
        yield f"The nails are {section.nail_force}, so their capacity is {divided} by the factor."
    if has_loose_fill(section):
        yield "Loose fill has its drained strength here; it does not liquefy in this scenario."


def of_liquefaction(
    section: Section, model: Model, settings: DeformSettings, fill: LooseFillSettings
) -> Iterator[str]:
    yield from worded(strength_notices(section))
    yield (
        f"Loose fill is assumed to have c' = {MOIST_COHESION:g} kPa and φ' = {MOIST_FRICTION:g}° "
        f"for the initial stress, and at least c_ss = {settings.least_strength:g} kPa once "
        "liquefied. No soil dilates."
    )
    if section.nails:
        yield (
            f"Bars are assumed to yield at {fill.bar_factor:g} times their design capacity, and "
            f"bond at {bond_reserve(fill):g} times. Liquefied fill grips the facing with "
            f"{fill.basal_shear:g} kPa, and no loose fill grips a nail."
        )
    if model.frame and not model.frame.toe:
        yield "No toe footing is modelled."


def of_forces(
    model: Model, nails: tuple[NailForce, ...], footing: FootingResult | None
) -> Iterator[Notice]:
    for nail in nails:
        if nail.at_head < -NOTABLE_COMPRESSION:
            yield (
                warning(
                    "nail_in_compression",
                    "Row {row} carries {force:.0f} kN of compression. Buckling of its free "
                    "length is not modelled.",
                    row=nail.row,
                    force=-nail.at_head,
                )
            )
    width = model.frame.facing.footing_width if model.frame else 0.0
    if footing and footing.sized and footing.sized.width > width:
        yield (
            warning(
                "footing_too_narrow",
                "The footing was modelled {modelled:g} m wide, and needs {needed:g} m. Run "
                "again with that width.",
                modelled=width,
                needed=footing.sized.width,
            )
        )


def of_exclusions(limit: Limit) -> Iterator[Notice]:
    for what, factor in {each.what: each.factor for each in limit.exclusions}.items():
        yield (
            warning(
                "excluded_failure",
                "{what} fails first, at about F = {factor:.2f}. The section does not count "
                "that, so it was weakened no further.",
                what=what,
                factor=factor,
            )
        )
    failed = math.isfinite(limit.fails)
    if failed and (last := exclusion_for(limit.model, limit.mechanism, limit.stands)):
        yield warning(
            "local_failure_governs",
            "{what} gives this factor. The slope itself may stand at a higher one.",
            what=last.what,
        )
