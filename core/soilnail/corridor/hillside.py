"""What a section's design leaves to the hillside, and what it takes on trust from its standing."""

from collections.abc import Iterable, Iterator

from soilnail.corridor.records import SectionRecord
from soilnail.design.limits import leaves_slips_out
from soilnail.model.notice import Notice, info, severe, warning
from soilnail.model.soil import named

DEEPER_SLIP = "deeper_slip"  # the code of a notice
SAME_SLIP = 0.995  # a second search of the same ground agrees this well


def deeper_slip(record: SectionRecord) -> float | None:
    """F past the limits, with any works, if it misses the target and is not the face's own."""
    design, appraisal = record.design, record.appraisal
    if design is None or appraisal is None:
        return None
    fos, own = appraisal.fos_overall, design.existing.fos
    if design.nailed and appraisal.fos_overall_nailed is not None:
        fos, own = appraisal.fos_overall_nailed, design.nailed.fos
    if own >= design.target:
        return fos if fos < design.target else None
    return fos if fos < SAME_SLIP * own else None


def appraisal_notices(record: SectionRecord) -> Iterator[Notice]:
    design, appraisal = record.design, record.appraisal
    if design is None or appraisal is None:
        return
    if (fos := deeper_slip(record)) is not None:
        yield severe(
            DEEPER_SLIP,
            "A deeper slip through the hillside has F = {fos:.2f}{when}, and misses the target "
            "of {target:g}. Investigate the hillside.",
            fos=fos,
            when=" even with the works" * (record.status == "designed"),
            target=design.target,
        )
    if leaves_slips_out(design.original):
        yield info(
            "slips_limited",
            "F covers slips of this face only. Deeper ones count in the overall F.",
        )
    if appraisal.strength_factor > 1 and appraisal.evidence:
        yield warning(
            "strength_from_standing",
            "The slope stands, so the design uses back-analysed strengths, {factor:.2f} times "
            "those given: {strengths}. This assumes that it has stood unsupported under the design "
            "water. Confirm that and the strengths, or set design.back_analysis to off.",
            factor=appraisal.strength_factor,
            strengths="; ".join(
                f"c' = {soil.cohesion:.1f} kPa and φ' = {soil.friction_angle:.1f}° in {named(name)}"
                for name, soil in appraisal.evidence.soils.items()
            ),
        )


def site_notices(records: Iterable[SectionRecord]) -> Iterator[Notice]:
    if missed := [fos for fos in map(deeper_slip, records) if fos is not None]:
        yield severe(
            DEEPER_SLIP,
            "These works hold the face, not the hillside: a deeper slip has F = {fos:.2f} with "
            "them, and misses the target. Investigate the hillside before building.",
            fos=min(missed),
        )
