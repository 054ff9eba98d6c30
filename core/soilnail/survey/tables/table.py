"""Tables from CSV and XLSX as people save them: any separator, a title, their own column names."""

import difflib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.reading import Basis, Ignored, Reading, Role, Taken
from soilnail.survey.tables import cells
from soilnail.survey.tables.column import Column
from soilnail.survey.tables.header_rows import layout_of
from soilnail.survey.tables.mapping import Mappings, column_key, settings_for, sheets_key
from soilnail.survey.tables.matching import Matcher, positions_in
from soilnail.survey.tables.row import Header, Row
from soilnail.survey.tables.sheets import UNSAVED, Sheet, sheets_in
from soilnail.survey.tables.text import read_bytes
from soilnail.survey.tables.units import shown

__all__ = ["Column", "Header", "Row", "Table", "positions_in", "read_table", "tables_in"]


@dataclass(frozen=True)
class Table:
    header: Header
    rows: tuple[Row, ...]
    notices: tuple[Notice, ...] = ()
    columns: Sequence[Column] = ()
    title: str = ""
    reasons: Mapping[int, str] = field(default_factory=dict)  # why a heading is not used
    questions: tuple[InputError, ...] = ()  # they matter only if the table is used
    passed_over: str = ""  # why the whole sheet is not to be read
    also_ignored: tuple[Ignored, ...] = ()

    def has(self, *columns: str) -> bool:
        return all(column in self.header.positions for column in columns)

    def heading(self, column: str) -> str:
        return self.header.headings[self.header.positions[column]]

    def unit(self, column: str) -> str:
        return self.header.units.get(self.header.positions[column], "")

    def filled(self, column: str | int) -> bool:
        return any(row.text(column) for row in self.rows)

    def key(self, column: str, meaning: str) -> str:
        return column_key(self.header.file, self.header.sheet, self.heading(column), meaning)

    def error(self, column: str, cause: str, cure: str) -> InputError:
        sheet = f"sheet '{self.header.sheet}', " if self.header.sheet else ""
        return InputError(self.header.file, f"{sheet}column '{self.heading(column)}'", cause, cure)

    def unused(self) -> list[int]:
        """The filled columns that nothing reads."""
        used, width = self.header.positions.values(), len(self.header.headings)
        return [at for at in range(width) if at not in used and self.filled(at)]

    def unread(self, about: re.Pattern[str]) -> list[str]:
        """The headings that are unused for no known reason, though their words fit `about`."""
        headings = (self.header.headings[at] for at in self.unused() if at not in self.reasons)
        return [text for text in headings if about.search(" ".join(cells.words(text)))]

    def renamed(self, names: Mapping[str, str | None]) -> "Table":
        """With some columns under other names; None leaves one unused."""

        def moved(values: Mapping[str, float]) -> dict[str, float]:
            kept = {name: v for name, v in values.items() if name not in {*names, *names.values()}}
            return kept | {to: values[name] for name, to in names.items() if to and name in values}

        names = {name: to for name, to in names.items() if self.has(name)}
        if not names:
            return self
        positions = {name: int(at) for name, at in moved(self.header.positions).items()}
        header = replace(self.header, positions=positions, factors=moved(self.header.factors))
        rows = tuple(Row(header, row.line, row.cells) for row in self.rows)
        return replace(self, header=header, rows=rows)

    def require(self, columns: Sequence[Column]) -> None:
        """Raise an InputError for the first of `columns` that the table lacks."""
        file, sheet = self.header.file, self.header.sheet
        headings = [heading for heading in self.header.headings if heading]
        for column in columns:
            if not self.has(column.name):
                names = ", ".join((column.name, *column.aliases[:3]))
                cause = f"has no '{column.name}' column among: {', '.join(headings)[:300]}"
                near = difflib.get_close_matches(column.name, headings, n=1)
                near = [text for text in near if column.name not in text.casefold()]  # qualified
                cure = f"Rename '{near[0]}' to" if near else "Add a column named"
                key = column_key(file, sheet, near[0] if near else "HEADING", column.name)
                cure = f"{cure} one of: {names}; or set {key} in the study."
                raise InputError(file, f"sheet '{sheet}'" if sheet else "", cause, cure)

    def ask(self) -> None:
        """Raise the first question, now that the table is to be used."""
        if self.questions:
            raise self.questions[0]
        for row in self.rows:
            for at in self.header.positions.values() if UNSAVED in row.cells else ():
                if row.text(at) == UNSAVED:
                    cure = (
                        "Open the workbook in a spreadsheet program and save it, or type the value."
                    )
                    raise row.error(at, "is a formula with no saved value", cure)

    def reading(self, role: Role, defaults: Mapping[str, str] | None = None) -> Reading:
        """`defaults` has the units that the study puts in the place of the usual ones."""
        header, taken = self.header, []
        units = {column.name: next(iter(column.units), "") for column in self.columns}
        for name, at in sorted(header.positions.items(), key=lambda item: item[1]):
            value, unit = name.partition("#")[0], header.units.get(at, "")
            basis: Basis = "study" if at in header.mapped else "file"
            if not unit and (usual := units.get(value, "")) not in ("", "ratio"):
                unit = (defaults or {}).get(usual, usual)
                basis = "assumed" if unit == usual and basis == "file" else "study"
            taken.append(Taken(value, header.headings[at], shown(unit), basis))
        ignored = [
            Ignored(header.headings[at] or f"column {at + 1}", self.reasons.get(at, ""))
            for at in self.unused()
        ]
        choices = tuple(column.name for column in self.columns)
        everything = (*ignored, *self.also_ignored)
        return Reading(role, header.file, header.sheet, tuple(taken), everything, choices=choices)

    def as_ignored(self) -> Ignored:
        return Ignored(self.header.sheet, self.passed_over or "it lacks the columns", "sheet")


def read_table(
    path: str | Path, columns: Sequence[Column], mappings: Mappings | None = None
) -> Table:
    """The table in a file: of a workbook, the one visible sheet that has the required columns."""
    required = [column for column in columns if column.required]
    tables = tables_in(read_bytes(path), path, columns, mappings)
    fitting = [table for table in tables if table.has(*(column.name for column in required))]
    rivals = [table for table in fitting if table.rows and not table.passed_over]
    open_ones = [table for table in tables if not table.passed_over]
    table = max(rivals or open_ones, key=lambda table: len(table.header.positions))
    if any(_content(rival) != _content(table) for rival in rivals):
        names = " and ".join(f"'{rival.header.sheet}'" for rival in rivals)
        cure = (
            f"Remove all but one, or choose in the study: {sheets_key(path, table.header.sheet)}."
        )
        raise InputError(path, f"sheets {names}", "could each be the table, and differ", cure)
    table.require(required)
    table.ask()
    if not table.rows:
        raise InputError(path, "", "has a header but no rows", "Fill it in.")
    others = tuple(other.as_ignored() for other in tables if other is not table)
    return replace(
        table,
        also_ignored=(*table.also_ignored, *others),
        notices=(*table.notices, *hidden_among(fitting)),
    )


def _content(table: Table) -> list[dict[str, tuple[str, str]]]:
    names = table.header.positions
    return [{name: (row.text(name), table.unit(name)) for name in names} for row in table.rows]


HIDDEN = "it is hidden"


def hidden_among(tables: Sequence[Table]) -> Iterator[Notice]:
    for table in tables:
        if table.passed_over == HIDDEN:
            yield warning(
                "hidden_sheet_not_used",
                "{file}: the hidden sheet '{sheet}' is not used. To use it, set {key}.",
                file=table.header.file,
                sheet=table.header.sheet,
                key=sheets_key(table.header.file, table.header.sheet),
            )


def tables_in(
    content: bytes, file: object, columns: Sequence[Column], mappings: Mappings | None = None
) -> list[Table]:
    """One table for each sheet that is not empty, whichever of the columns it has."""
    matcher = Matcher(columns, settings_for(mappings, file).columns)
    return tables_of(sheets_in(content, file, matcher.score), file, columns, mappings)


def tables_of(
    sheets: Sequence[Sheet], file: object, columns: Sequence[Column], mappings: Mappings | None
) -> list[Table]:
    chosen = settings_for(mappings, file).sheets if sheets[1:] else ()
    names = [sheet.name for sheet in sheets]
    if unknown := [name for name in chosen if name not in names]:
        cure = f"Correct {sheets_key(file, *chosen)}: it has {', '.join(names)}."
        raise InputError(file, "", f"has no sheet '{unknown[0]}'", cure)
    tables = []
    for sheet in filter(lambda sheet: sheet.rows, sheets):
        reason = "the study names other sheets" if chosen else HIDDEN if sheet.hidden else ""
        table = table_of(sheet, columns, mappings)
        tables.append(table if sheet.name in chosen else replace(table, passed_over=reason))
    if all(table.passed_over for table in tables):
        hidden = f"Unhide its sheet, or name it: {sheets_key(file, *names[:1])}."
        raise InputError(
            file, "", "holds no table", hidden if tables else "Check that it is whole."
        )
    return tables


def table_of(sheet: Sheet, columns: Sequence[Column], mappings: Mappings | None = None) -> Table:
    matcher = Matcher(columns, settings_for(mappings, sheet.file, sheet.name).columns)
    layout = layout_of(sheet, matcher)
    match = matcher.match(sheet, layout.headings, layout.body)
    units = {column.name: column.units for column in columns}
    factors = {
        name: factor
        for name, at in match.positions.items()
        if (factor := units[name.partition("#")[0]].get(match.units[at]))
    }
    header = Header(
        sheet.file,
        sheet.name,
        layout.headings,
        match.positions,
        factors,
        # A workbook's own numbers always have points.
        cells.decimal_mark(c for _, row in layout.body for c in row) if sheet.separator else "",
        units=match.units,
        mapped=frozenset(match.mapped),
    )
    rows = tuple(Row(header, *row) for row in layout.body)
    notices = (*sheet.notices, *match.notices, *_hidden_rows(sheet, rows))
    questions = (*match.questions, *(_too_long(rows) if sheet.separator else ()))
    totals = tuple(Ignored(f"row {line}", "it is a total") for line in layout.totals)
    return Table(
        header, rows, notices, columns, layout.title, match.reasons, questions, also_ignored=totals
    )


def _hidden_rows(sheet: Sheet, rows: Sequence[Row]) -> Iterator[Notice]:
    if hidden := [row for row in rows if row.line in sheet.hidden_rows]:
        yield warning(
            "hidden_rows_used",
            "is hidden or filtered out, but is used ({count} such in all). Delete any that no "
            "longer hold.",
            count=len(hidden),
        ).about(sheet.file, hidden[0].place)


def _too_long(rows: Sequence[Row]) -> Iterator[InputError]:
    for row in rows:
        width = len(row.header.headings)
        if len(row.header.positions) > 1 and any(row.cells[width:]):
            cause = f"has {len(row.cells)} cells, and the header has {width}"
            cure = "Put quotes round any text or number that has the separator in it."
            yield row.error("", cause, cure)
            return
