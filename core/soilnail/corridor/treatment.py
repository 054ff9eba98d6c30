"""Which sections are analysed, and which of those that miss the target are designed."""

from collections.abc import Sequence
from dataclasses import replace

from soilnail.corridor.records import SectionRecord, Untreated
from soilnail.corridor.requests import basis_of, is_asked_for
from soilnail.corridor.slopes.slope import Slope
from soilnail.remedies.basis import DesignBasis

_WHY: dict[Untreated, str] = {
    "accepted": "the engineer has accepted the slope",
    "monitor": "the whole slope reaches trigger_fos, so it is monitored and not designed",
    "inspect": "no soil could stand so, which suggests rock, a wall or faulty terrain: inspect it",
    "hillside": "it is open hillside, which is investigated and not designed unless you ask",
}


def unless_left_out(record: SectionRecord, slope: Slope | None) -> SectionRecord:
    """A structure, or a slope that the engineer has excluded, stays `not_analysed`."""
    if slope is None or record.status != "not_analysed":
        return record
    if slope.decision == "excluded":
        return replace(record, untreated="excluded", reason="the engineer has excluded the slope")
    if slope.role == "structure":
        reason = f"it is a structure ({slope.kind}), and is not analysed as a soil slope"
        return replace(record, untreated="structure", reason=reason)
    return record


def decided(
    records: Sequence[SectionRecord], slope: Slope | None, basis: DesignBasis
) -> list[SectionRecord]:
    """All the sections of one slope, as they stand. Each that is not to be designed says why."""
    triggered = any(_is_triggered(record, basis) for record in records)

    def marked(record: SectionRecord) -> SectionRecord:
        if record.status != "no_design" or not (why := _why_not(record, slope, basis, triggered)):
            return record
        return replace(record, untreated=why, reason=f"{record.reason}; {_WHY[why]}")

    return list(map(marked, records))


def _is_triggered(record: SectionRecord, basis: DesignBasis) -> bool:
    if record.design is None or record.design.assessment.adequate:
        return False
    trigger = basis_of(record, basis).design.trigger_fos
    # A trigger spares a slope that stands at rest, not one yet to be cut, nor one that fails in
    # another load case.
    if record.design.original.original_ground or record.design.governing_case != "design":
        return True
    return trigger is None or record.design.existing.fos < trigger


def _why_not(
    record: SectionRecord, slope: Slope | None, basis: DesignBasis, triggered: bool
) -> Untreated | None:
    decision = slope.decision if slope else ""
    if decision == "treat" or basis_of(record, basis).given:
        return None
    if decision == "accepted":
        return "accepted"
    if not triggered:
        return "monitor"
    if record.appraisal and record.appraisal.unexplained:
        return "inspect"
    if slope and slope.role == "hillside" and not is_asked_for(record, slope, basis):
        return "hillside"
    return None
