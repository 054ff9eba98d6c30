"""What to do about each slope, and why, in one sentence."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from soilnail.corridor.hillside import deeper_slip
from soilnail.corridor.records import SectionRecord, Status, Untreated
from soilnail.corridor.slopes.slope import Slope
from soilnail.model.load_case import case_in_words

Action = Literal["none", "monitor", "inspect", "investigate", "works"]

_WITHOUT_DESIGN = {
    "inspect": "no soil could explain the face",
    "not_feasible": "no works within the settings reach the target",
    "hillside": "it is open hillside",
}


@dataclass(frozen=True)
class Sample:
    """The little that a slope's action needs of one section."""

    section_id: str
    status: Status
    untreated: Untreated | None
    site_id: str | None
    assumed: bool
    fos: float | None = None
    target: float = 0.0
    fos_overall: float | None = None
    deeper: float | None = None  # F of the deeper slip, where it misses the target
    case: str = ""  # the governing load case in words, if there are several

    @classmethod
    def of(cls, record: SectionRecord) -> "Sample":
        assumed = bool(record.ground and record.ground.source == "assumed")
        known = record.section_id, record.status, record.untreated, record.site_id, assumed
        if (design := record.design) is None:
            return cls(*known)
        overall = record.appraisal.fos_overall if record.appraisal else None
        figures = design.existing.fos, design.target, overall, deeper_slip(record)
        return cls(*known, *figures, case_in_words(design.assessment.checks).removeprefix("; "))


@dataclass(frozen=True)
class Advice:
    action: Action | None  # None until it is analysed
    reason: str


def advice_on(slope: Slope, samples: Sequence[Sample], trigger: float | None) -> Advice:
    action, reason = _advice(slope, samples, trigger)
    if slope.past_failures:
        reason += f"; failures are recorded on it ({slope.past_failures})"
        if action == "none" and not slope.decision:
            action = "inspect"
    if slope.existing_works:
        reason += f"; its existing works ({slope.existing_works}) are not in the analysis"
    return Advice(action, f"{reason}.")


def beside_a_deeper_slip(own: Advice, roadside_id: str) -> Advice:
    """For a hillside whose own sections ask for less than the slip that runs through it."""
    if own.action not in ("none", "monitor"):
        return own
    reason = f"The deeper slip through {roadside_id} runs into this hillside and misses the target."
    return Advice("investigate", reason)


def _advice(
    slope: Slope, samples: Sequence[Sample], trigger: float | None
) -> tuple[Action | None, str]:
    note = f": {' '.join(slope.note.split()).rstrip('.')}" if slope.note.strip() else ""
    if slope.decision == "excluded":
        return "none", f"Excluded by the engineer{note}"
    if slope.role == "structure":
        why = slope.role_reason.rstrip(".") or f"It is a {slope.kind}"
        action: Action = "none" if slope.kind in ("tunnel", "bridge") else "inspect"
        return action, f"{why}, so it is not analysed as a soil slope"
    analysed = [sample for sample in samples if sample.fos is not None]
    failed = sum(sample.status == "error" for sample in samples)
    if not analysed:
        if all(sample.status == "not_analysed" for sample in samples):
            return None, "Found, but not analysed"
        return "inspect", "None of its sections could be analysed, so its safety is unknown"
    action, reason = _by_safety(slope, analysed, trigger)
    if slope.decision == "accepted":
        action, reason = (
            "none" if action == "none" else "monitor",
            f"{reason}; it is accepted{note}",
        )
    if failed:
        action = "inspect" if action in ("none", "monitor") else action
        reason += f"; the analysis failed at {failed} of its {len(samples)} sections"
    return action, reason


def _by_safety(
    slope: Slope, samples: Sequence[Sample], trigger: float | None
) -> tuple[Action, str]:
    short = [sample for sample in samples if sample.status != "adequate"]
    worst = min(short or samples, key=lambda sample: (sample.fos or 0.0) / sample.target)
    ground = " on assumed ground" * worst.assumed
    fos = _figure(worst.fos or 0.0, worst.target)
    opening = f"F is {fos}{ground} against a target of {worst.target:g}"
    opening += f" ({worst.case})" * bool(worst.case)
    deeper = min((sample.deeper for sample in samples if sample.deeper is not None), default=None)
    hillside = ""
    if deeper is not None:
        hillside = f"a deeper slip through the hillside has F = {_figure(deeper, worst.target)}"
    if not short:
        if deeper is None:
            return "none", f"{opening}, so it needs nothing as modelled"
        return "monitor" if trigger and deeper >= trigger else "investigate", (
            f"{opening}, but {hillside}"
        )
    action, outcome = _outcome(slope, short, trigger)
    return action, f"{opening}{outcome}" + f"; {hillside} and needs investigating" * bool(hillside)


def _outcome(slope: Slope, short: Sequence[Sample], trigger: float | None) -> tuple[Action, str]:
    why = [sample.untreated for sample in short]
    if sites := list(dict.fromkeys(sample.site_id for sample in short if sample.site_id)):
        gaps = (
            f", but not at {_some(ids)}, where {words}"
            for name, words in _WITHOUT_DESIGN.items()
            if (ids := [sample.section_id for sample in short if sample.untreated == name])
        )
        return "works", f", so works are designed as {', '.join(sites)}{''.join(gaps)}"
    if "pending" in why:
        return "works", ", so it calls for works, which are not designed yet"
    if "accepted" in why:
        return "monitor", ""
    if "hillside" in why:
        return "investigate", ", on open hillside, which is not nailed without an investigation"
    if "not_feasible" in why:
        return "investigate", f", and {_WITHOUT_DESIGN['not_feasible']}"
    if "inspect" in why:
        return "inspect", ", yet it stands as no soil could, so it may be rock or a wall"
    if "monitor" in why:
        return "monitor", f", but it reaches the trigger{f' of {trigger:g}' if trigger else ''}"
    return "investigate", ", and no works are priced"


def _some(ids: Sequence[str]) -> str:
    return ", ".join(ids) if len(ids) <= 3 else f"{len(ids)} sections from {ids[0]} to {ids[-1]}"


def _figure(fos: float, target: float) -> str:
    """A miss never reads as the target."""
    return f"{fos - 0.005 if fos < target <= round(fos, 2) else fos:.2f}"
