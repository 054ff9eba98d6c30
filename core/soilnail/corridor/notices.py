"""All that should be read with a section's result, or with a run's."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from soilnail.corridor.hillside import DEEPER_SLIP, appraisal_notices, deeper_slip
from soilnail.corridor.provisos import provisos_in, provisos_of
from soilnail.corridor.records import SectionRecord
from soilnail.model.notice import Notice, severe, severe_first, warning

_COUNTED = {
    "assumed": severe(
        "count_assumed", "The ground is assumed: {sections}. Results there are only a screening."
    ),
    "no_data": severe("count_no_data", "No terrain data: {sections}. Any slope there was missed."),
    "no_design": severe(
        "count_no_design", "Unsafe, with no design: {sections}. No cost is included."
    ),
    "pending": severe(
        "count_pending",
        "Unsafe, and not designed yet: {sections}. The costs leave that out, and slopes are "
        "ranked by F, not by risk. A full run designs them.",
    ),
    DEEPER_SLIP: severe(
        "count_deeper_slip",
        "A deeper slip through the hillside misses the target: {sections}. No works hold it.",
    ),
    "error": severe(
        "count_error", "Not assessed: {sections}. See `reason` where `status` is error."
    ),
    "not_sampled": warning(
        "count_not_sampled",
        "No probability of failure: {sections}. The priorities and the budget leave out that risk.",
    ),
}


def notices_of(record: SectionRecord) -> tuple[Notice, ...]:
    parts = (
        record,
        record.profile if record.profile.face else None,
        record.ground,
        record.flags,
        record.design,
    )
    provisos = (proviso.notice for proviso in provisos_of(record))
    own = (each for part in parts if part for each in part.notices)
    return severe_first((*provisos, *appraisal_notices(record), *own))


class NoticeCounts:
    """Counts the sections of a run to which each caution applies."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()

    def add(self, record: SectionRecord) -> None:
        self._counts["pending" if record.untreated == "pending" else record.status] += 1
        self._counts["assumed"] += bool(record.ground and record.ground.source == "assumed")
        self._counts[DEEPER_SLIP] += deeper_slip(record) is not None
        self._counts["not_sampled"] += record.consequence is not None and record.risk is None
        self._counts.update(proviso.code for proviso in provisos_of(record))

    def notices(self) -> Iterator[Notice]:
        for name, notice in _COUNTED.items():
            if self._counts[name]:
                yield _with_count(notice, self._counts[name])
        for proviso, count in provisos_in(self._counts.elements()).items():
            if proviso.advice:
                wording = (
                    f"The target is met only if {proviso.condition}: {{sections}}. {proviso.advice}"
                )
                yield _with_count(severe(f"count_{proviso.code}", wording), count)


def _with_count(notice: Notice, count: int) -> Notice:
    sections = "1 section" if count == 1 else f"{count} sections"
    return replace(notice, values=(("count", count), ("sections", sections)))
