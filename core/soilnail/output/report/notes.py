"""Gathers what many sections say alike, so that the report says it once."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from soilnail.corridor.provisos import AS_ASSUMED, Proviso, provisos_in
from soilnail.model.notice import SEVERITIES
from soilnail.result.schema import NoticeRow, SectionRow

BySubject = Mapping[str, Sequence[NoticeRow]]


@dataclass
class Note:
    text: str
    severity: str
    sections: list[str] = field(default_factory=list)  # that say exactly this
    similar: list[str] = field(default_factory=list)  # that say it with other figures


def warnings_of(notices: BySubject, rows: Iterable[SectionRow]) -> list[Note]:
    """Severe first. Of those that differ only in figures, the least safe section's is quoted."""
    notes: dict[tuple[str, ...], Note] = {}
    rows = list(rows)
    for row in sorted(rows, key=lambda row: row.fos_existing or 0.0):
        for notice in notices.get(row.section_id, ()):
            names = (
                value for value in json.loads(notice.values).values() if isinstance(value, str)
            )
            note = notes.setdefault((notice.code, *names), Note(notice.message, notice.severity))
            (note.sections if note.text == notice.message else note.similar).append(row.section_id)
    order = {row.section_id: index for index, row in enumerate(rows)}
    for note in notes.values():
        for ids in (note.sections, note.similar):
            ids[:] = sorted(set(ids), key=order.__getitem__)
    return sorted(notes.values(), key=lambda note: SEVERITIES.index(note.severity))


def provisos_among(notices: BySubject, rows: Iterable[SectionRow]) -> dict[Proviso, int]:
    """Without that of assumed ground, which the report marks in its own way."""
    counts = provisos_in(each.code for row in rows for each in notices.get(row.section_id, ()))
    return {proviso: count for proviso, count in counts.items() if proviso != AS_ASSUMED}
