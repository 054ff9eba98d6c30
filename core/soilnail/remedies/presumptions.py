"""What a verdict takes for granted about the soils, whether or not the section gets works."""

import numpy as np

from soilnail.model.notice import Notice, severe, warning
from soilnail.model.section import Section
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.loose_fill.strength import can_liquefy, has_loose_fill, strength_notices
from soilnail.stability.solve.ground import Ground, level


def soil_presumptions(section: Section, settings: LooseFillSettings) -> tuple[Notice, ...]:
    found = [
        severe(
            "short_term_only",
            "'{soil}' has only an undrained strength, so any pass is short-term only. "
            "Give its c' and φ' too, for the long term.",
            soil=name,
        )
        for name in undrained_only(section)
    ]
    if can_liquefy(section, settings):
        found += strength_notices(section)
    elif has_loose_fill(section) and any(section.soils[n].loose_fill for n in _present(section)):
        wording = (
            "The loose fill is under {thickness:g} m thick, so it is presumed not to liquefy "
            "and keeps its own strength."
        )
        found.append(warning("thin_fill_presumed_stable", wording, thickness=settings.thin_fill))
    return tuple(found)


def qualified(reason: str, section: Section) -> str:
    """The reason for a pass, with the limit on how long it holds."""
    if not undrained_only(section):
        return reason
    return f"{reason}; this is short-term only, as it rests on undrained strength alone"


def undrained_only(section: Section) -> list[str]:
    """The soils whose long-term strength is unknown."""
    soils = section.soils
    return [name for name in _present(section) if soils[name].undrained and not soils[name].rock]


def _present(section: Section) -> list[str]:
    """The soils that have some thickness above the floor."""
    ground = Ground(section)
    lines = [ground.surface, *ground.tops]
    x = np.concatenate([line[0] for line in lines])
    tops = np.maximum(
        [*(level(line, x) for line in lines), np.full(len(x), -np.inf)], section.floor
    )
    thickest = -np.diff(tops, axis=0).min(1)
    pairs = zip(section.strata, thickest, strict=False)
    return list(dict.fromkeys(stratum.soil for stratum, thickness in pairs if thickness > 1e-6))
