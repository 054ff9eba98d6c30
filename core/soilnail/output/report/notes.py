"""Gathers what many sections say alike, so that the report says it once."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from soilnail.corridor.provisos import AS_ASSUMED, Proviso, provisos_in
from soilnail.result.layers import SectionRow

_FIGURE = re.compile(r"(?<![\w.-])-?\d[\d,]*(\.\d+)?")


@dataclass
class Note:
    text: str
    sections: list[str] = field(default_factory=list)  # that say exactly this
    similar: list[str] = field(default_factory=list)  # that say it with other figures


def warnings_of(rows: Iterable[SectionRow]) -> list[Note]:
    """Of warnings that differ only in their figures, that of the least safe section is quoted."""
    notes: dict[str, Note] = {}
    rows = list(rows)
    for row in sorted(rows, key=lambda row: row.fos_existing or 0.0):
        for text in row.warnings.splitlines():
            note = notes.setdefault(_FIGURE.sub("#", text), Note(text))
            (note.sections if note.text == text else note.similar).append(row.section_id)
    order = {row.section_id: index for index, row in enumerate(rows)}
    for note in notes.values():
        for names in (note.sections, note.similar):
            names[:] = sorted(set(names), key=order.__getitem__)
    return list(notes.values())


def provisos_among(rows: Iterable[SectionRow]) -> dict[Proviso, int]:
    """Without that of assumed ground, which the report marks in its own way."""
    counts = provisos_in(row.reason for row in rows)
    return {proviso: count for proviso, count in counts.items() if proviso != AS_ASSUMED}
