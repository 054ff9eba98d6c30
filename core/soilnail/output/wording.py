"""The words that the report, the workbook and the drawings share."""

import math
import re

from soilnail.facing.selection import NAMES
from soilnail.model.soil import Soil
from soilnail.output.display import shown

STATUSES = {
    "no_design": "Below the target, no design",
    "error": "Analysis failed",
    "no_data": "No terrain data",
    "designed": "Below the target, works designed",
    "adequate": "Meets the target as it stands",
    "not_analysed": "Slope found, not analysed",
    "no_slope": "No slope",
}
ACTIONS = {
    "works": "Works",
    "investigate": "Investigate",
    "inspect": "Inspect",
    "monitor": "Monitor",
    "none": "No action",
    None: "Not analysed",
}
ACTION_MEANINGS = {
    "works": "Under the target, with works designed and priced, unless they are still to design",
    "investigate": "Under the target, in a hillside or where no works were found; not priced",
    "inspect": "A wall, a face that no soil explains, a past failure or a failed analysis",
    "monitor": "Under the target, but above the trigger or accepted",
    "none": "Meets the target as modelled, is excluded, or is a tunnel or a bridge",
}
UNRESOLVED = {
    "not_feasible": "unsafe, no design",
    "pending": "unsafe, not designed yet",
    "error": "analysis failed, safety unknown",
    "inspect": "no soil explains the face, to be inspected",
    "hillside": "hillside under the target, to be investigated",
    "monitor": "above the trigger, to be monitored",
    "accepted": "under the target, accepted by the engineer",
}
REMEDIES = {
    "nails": "Nails",
    "regrade": "Regrading",
    "drains": "Drains",
    "berm": "Toe berm",
    "wall": "Gabion toe wall",
    "geotextile": "Rebuilding with geotextile",
    "trimmed_nails": "Trimming and nails",
    "drained_nails": "Drains and nails",
}
GROUND = {"boreholes": "Boreholes", "geology": "Geological map", "assumed": "ASSUMED"}
SCREENING = (
    "Screening only: not for construction. It does not replace a ground investigation, a walk "
    "over the site, pull-out tests, detailed design or an engineer's judgement."
)
_FACINGS: dict[str, str] = {str(kind): name for kind, name in NAMES.items()}
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Control characters, which XML and DXF cannot hold, become spaces."""
    return _UNPRINTABLE.sub(" ", text)


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + "." * (text[-1:] not in ".?!")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def facing_name(kind: str | None) -> str:
    return _FACINGS.get(kind or "none", kind or "none").removeprefix("a ").capitalize()


def works_name(remedy: str, facing: str | None) -> str:
    """Nails go by their facing."""
    return facing_name(facing) if remedy == "nails" else REMEDIES[remedy]


def chainage_text(chainage: float) -> str:
    return shown().station(chainage)


def stretch_text(start: float, end: float) -> str:
    return " to ".join(dict.fromkeys(map(chainage_text, (start, end))))


def place_text(route: str, start: float, end: float, side: str) -> str:
    return f"{route} {stretch_text(start, end)}, {side}".lstrip()


def fos_text(fos: float | None, target: float | None = None) -> str:
    """Two decimals; more where rounding would hide that it misses the target."""
    if fos is None or math.isnan(fos):
        return "–"
    hidden = target is not None and fos < target - 1e-9 and round(fos, 2) >= target
    return f"{math.floor(fos * 1000) / 1000:.3f}" if hidden else f"{fos:.2f}"


def chance_text(probability: float | None, resolution: float | None) -> str:
    """Sampling can show neither that failure is impossible nor that it is certain."""
    if probability is None:
        return "–"
    if resolution and probability < resolution:
        return f"< {100 * resolution:.2g} %"
    return "> 99 %" if probability > 0.99 else f"{100 * probability:.2g} %"


def soil_text(soil: Soil) -> str:
    strength = f"c' {soil.cohesion:g} kPa, φ' {soil.friction_angle:g}°"
    if soil.undrained:
        strength = f"cu {soil.cohesion:g} kPa"
    parts = [f"γ {soil.unit_weight:g} kN/m³", strength]
    parts += [f"cu/σ'v {soil.strength_ratio:g}"] * bool(soil.strength_ratio)
    parts += [f"ru {soil.ru:g}"] * bool(soil.ru)
    return ", ".join(parts) + " (ASSUMED)" * soil.assumed
