"""The strength of loose fill at the onset of liquefaction, and after it (GEO-HKIE 2011, 5.1)."""

from dataclasses import replace

from soilnail.model.notice import Notice, warning
from soilnail.model.section import Section
from soilnail.model.soil import LooseFill, Soil
from soilnail.remedies.loose_fill.body import FillBody
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.stability.solve.ground import Ground

PRESCRIBED_ANGLE = 26.0
PRESCRIBED_RATIO = 0.2 * 2 / 3  # c_ss = 0.2 p', and p' = 2/3 σ'v when K0 = 0.5


def onset_angle(soil: Soil) -> float:
    """φ'mob. A tested c_ss says nothing of it, so 26° holds unless it was tested too."""
    fill = soil.loose_fill or LooseFill()
    if fill.mobilised_friction_angle is not None:
        return fill.mobilised_friction_angle
    if soil.undrained:
        return PRESCRIBED_ANGLE
    return min(soil.friction_angle, PRESCRIBED_ANGLE)


def steady_ratio(soil: Soil) -> float:
    """c_ss / σ'v."""
    return (soil.loose_fill or LooseFill()).strength_ratio or PRESCRIBED_RATIO


def onset_soil(soil: Soil) -> Soil:
    if not soil.loose_fill:
        return soil
    return replace(soil, cohesion=0.0, friction_angle=onset_angle(soil), strength_ratio=0.0)


def liquefied_soil(soil: Soil) -> Soil:
    return replace(soil, cohesion=0.0, friction_angle=0.0, strength_ratio=steady_ratio(soil))


def has_loose_fill(section: Section) -> bool:
    return any(section.soils[stratum.soil].loose_fill for stratum in section.strata)


def can_liquefy(section: Section, settings: LooseFillSettings) -> bool:
    return has_loose_fill(section) and FillBody(Ground(section)).thickest() >= settings.thin_fill


def at_onset(section: Section, settings: LooseFillSettings) -> Section:
    """The section with c' = 0 and φ'mob in its loose fill, unless the fill is too thin."""
    if not can_liquefy(section, settings):
        return section
    return replace(section, soils={name: onset_soil(soil) for name, soil in section.soils.items()})


def strength_notices(section: Section) -> tuple[Notice, ...]:
    """What was assumed for want of tests."""
    notices = []
    for name in dict.fromkeys(stratum.soil for stratum in section.strata):
        soil = section.soils[name]
        if soil.loose_fill is None:
            continue
        if soil.loose_fill.strength_ratio is None:
            notices.append(
                warning(
                    "steady_strength_assumed",
                    "'{soil}' has no tested strength_ratio: the prescribed c_ss = 0.2 p' "
                    "({ratio:.3f} σ'v) is assumed.",
                    soil=name,
                    ratio=PRESCRIBED_RATIO,
                )
            )
        if soil.loose_fill.mobilised_friction_angle is None:
            notices.append(
                warning(
                    "onset_strength_assumed",
                    "'{soil}' has no mobilised_friction_angle: c' = 0 and φ'mob = {angle:g}° "
                    "(at most the prescribed {prescribed:g}°) are assumed.",
                    soil=name,
                    angle=onset_angle(soil),
                    prescribed=PRESCRIBED_ANGLE,
                )
            )
    return tuple(notices)
