"""The AGS groups that describe the ground, as tables with the columns of any other log."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.reading import Ignored, Reading
from soilnail.survey.boreholes.ags import ESSENTIAL, Group, read_groups
from soilnail.survey.boreholes.ags_dictionary import HEADINGS, WATER_GROUPS
from soilnail.survey.boreholes.ags_rows import RowMeanings
from soilnail.survey.boreholes.columns import LOG_COLUMNS
from soilnail.survey.tables import cells
from soilnail.survey.tables.headings import parse_heading
from soilnail.survey.tables.mapping import IGNORE, Mappings, settings_for
from soilnail.survey.tables.table import Header, Row, Table
from soilnail.survey.tables.units import LENGTH

_UNITS = {column.name: column.units for column in LOG_COLUMNS} | {"head": LENGTH}
_DERIVED = {"head": ["water_depth"], "local_x": ["x", "y", "crs"], "longitude": ["crs"]}
_DERIVED |= {"grid": ["crs"]}  # the columns that a row may gain from these


def ags_tables(
    text: str, file: object, code_field: str | None, mappings: Mappings | None = None
) -> tuple[tuple[Table, ...], list[Notice], tuple[Ignored, ...]]:
    """The tables, what was left out of them, and the groups that are not used."""
    groups = read_groups(text, file, HEADINGS)
    if not any(group.name in ESSENTIAL and group.rows for group in groups):
        raise InputError(file, "", "has no holes (LOCA or HOLE)", "Give the whole AGS file.")
    codes = _code_headings(groups, file, code_field)
    other_log = "WETH" if codes[0].startswith("GEOL") else "GEOL"
    tables, notices = [], list[Notice]()
    for group in sorted(groups, key=lambda group: group.name not in ("LOCA", "HOLE")):
        if group.name == other_log:
            continue
        reader = _GroupReader(group, str(file), settings_for(mappings, file, group.name).columns)
        try:
            tables += [reader.table(codes)] if group.rows else []
        except InputError as error:
            if group.name in ESSENTIAL:
                raise
            reader.leave_out(error.place, f"{error.cause}, so group {group.name} is not read")
        notices += reader.notices
    read = {table.title for table in tables}
    unused = dict.fromkeys(group.name for group in groups if group.name not in read)
    return tuple(tables), notices, (Ignored(f"groups {', '.join(unused)}"),) if unused else ()


def ags_reading(table: Table, reading: Reading) -> Reading:
    """The study can have a heading ignored, but the dictionary says what it holds."""
    filled = {table.heading(name) for name in table.header.positions if table.filled(name)}
    filled -= {"", *(each.source for each in reading.ignored)}
    taken = {each.source: each for each in reversed(reading.taken) if each.source in filled}
    return replace(
        reading, part=table.title, taken=tuple(reversed(taken.values())), choices=(IGNORE,)
    )


def _code_headings(groups: list[Group], file: object, chosen: str | None) -> list[str]:
    """The geology code leads where it is on nearly every row and tells three units apart."""
    if chosen and chosen.upper().startswith(("GEOL_", "WETH_")):
        if not any(chosen.upper() in group.headings for group in groups):
            raise InputError(file, "", f"has no heading {chosen}", "Correct code_field.")
        return [chosen.upper()]
    geology = [
        values[group.headings.index("GEOL_GEOL")].strip() if "GEOL_GEOL" in group.headings else ""
        for group in groups
        if group.name == "GEOL"
        for _, values in group.rows
    ]
    leads = geology.count("") <= len(geology) / 20 and len(set(geology) - {""}) >= 3
    return [*(["GEOL_GEOL", "GEOL_LEG"] if leads else ["GEOL_LEG", "GEOL_GEOL"]), "GEOL_GEO2"]


class _GroupReader:
    def __init__(self, group: Group, file: str, meanings: Mapping[str, str]) -> None:
        self.group, self.file = group, file
        self.ignored = {text.upper() for text, to in meanings.items() if to.casefold() == IGNORE}
        self.notices: list[Notice] = []
        for line, cause in group.faults:
            self.leave_out(f"{group.name} line {line}", cause)

    def leave_out(self, place: str, cause: str) -> None:
        say = severe if self.group.name in WATER_GROUPS else warning
        notice = say("row_left_out", "{cause}. Left out.", cause=cause)
        self.notices.append(notice.about(self.file, place))

    def table(self, codes: list[str]) -> Table:
        """Each column takes the first of its headings that has a value in that row."""
        group, found = self.group, self._columns(codes)
        units = {name: self._unit(name, at[0]) for name, at in found.items()}
        factors = {
            name: _UNITS[name.partition("#")[0]].get(unit, 1.0)
            for name, unit in units.items()
            if _UNITS.get(name.partition("#")[0])
        }
        texts = [
            (line, {name: _first_filled(values, at) for name, at in found.items()})
            for line, values in group.rows
        ]
        mark = cells.decimal_mark(text for _, row in texts for text in row.values()) or "."
        derived = [name for source in found for name in _DERIVED.get(source, ())]
        names = list(dict.fromkeys([*found, *derived]))
        header = Header(
            self.file,
            "",
            [group.headings[found[name][0]] if name in found else "" for name in names],
            {name: position for position, name in enumerate(names)},
            {"water_depth": 1.0} | factors,
            mark,
            row_word=f"{group.name} line",
            units=dict(enumerate(units.values())),
        )
        meanings, rows = RowMeanings(group.name, factors, mark), []
        for line, values in texts:
            try:
                meanings.settle(values)
                rows.append(Row(header, line, [values.get(name, "") for name in names]))
            except ValueError as error:
                self.leave_out(f"{group.name} line {line}", str(error))
            except InputError as error:
                place = f"{group.name} line {line}"
                raise InputError(self.file, place, error.cause, error.cure) from None
        self._report(meanings)
        # A heading that gave way to another, or is empty, is not among those read.
        given = {name for _, values in texts for name in found if values.get(name)}
        unused = tuple(self._unused({at for name in given for at in found[name]}, meanings))
        return Table(header, tuple(rows), (), LOG_COLUMNS, group.name, also_ignored=unused)

    def _columns(self, codes: list[str]) -> dict[str, list[int]]:
        group = self.group
        choices = {
            name: [word if "_" in word else f"{group.name}_{word}" for word in words.split()]
            for name, words in {"hole_id": "LOCA_ID HOLE_ID", **HEADINGS[group.name]}.items()
        }
        if group.name in ("GEOL", "WETH"):
            choices |= {"soil": codes, **{f"code_{n}": [code] for n, code in enumerate(codes)}}
        present = set(group.headings) - self.ignored
        found = {
            name: indices
            for name, headings in choices.items()
            if (indices := [group.headings.index(each) for each in headings if each in present])
        }
        if "hole_id" not in found:
            raise InputError(
                self.file, f"group {group.name}", "has no LOCA_ID or HOLE_ID", "Add it."
            )
        return found

    def _unit(self, name: str, index: int) -> str:
        known = _UNITS.get(name.partition("#")[0])
        stated = "".join(self.group.units[index : index + 1]).strip()
        if not known or stated in cells.BLANKS:
            return "mgm3" if name == "unit_weight" else ""
        heading = parse_heading(f"_({stated})")
        if heading.qualifiers or (heading.unit or "m") not in known:
            cause = f"'{stated}' is not a known unit of {name.replace('_', ' ')}"
            place = f"heading {self.group.headings[index]}"
            raise InputError(self.file, place, cause, "Correct the unit.")
        return heading.unit

    def _unused(self, used: set[int], meanings: RowMeanings) -> Iterator[Ignored]:
        group = self.group
        for at, heading in enumerate(group.headings):
            if heading in self.ignored:
                yield Ignored(heading, "the study says to ignore it", "by the study")
            elif at not in used and any(values[at].strip() for _, values in group.rows):
                local = heading.endswith("_LOCZ")
                yield Ignored(heading, "it is on a local datum" if local else "")
        for what, count in (meanings.passed_over + meanings.unread_water).items():
            yield Ignored(f"{count} of its rows", what)

    def _report(self, meanings: RowMeanings) -> None:
        group = self.group
        for what, count in (+meanings.unread_water).items():
            wording = "{what} are not used ({count} in all). Give any water as WDEP or WHD."
            notice = severe("water_readings_not_used", wording, what=what, count=count)
            self.notices.append(notice.about(self.file, f"group {group.name}"))
        rows = [dict(zip(group.headings, values, strict=True)) for _, values in group.rows]
        level, local = f"{group.name}_GL", f"{group.name}_LOCZ"
        if count := sum(bool(row.get(local) and not row.get(level)) for row in rows):
            wording = "{local} is on a local datum, so is not used ({count} holes). Give {level}."
            notice = warning("local_datum_not_used", wording, local=local, level=level, count=count)
            self.notices.append(notice.about(self.file))


def _first_filled(values: list[str], indices: list[int]) -> str:
    return next(filter(None, (cells.clean(values[at]) for at in indices)), "")
