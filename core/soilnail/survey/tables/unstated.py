"""Asks for the unit of a column that states none, where the rest of its file is in US units."""

import re
from collections.abc import Mapping, Sequence

from soilnail.survey.tables.cells import words
from soilnail.survey.tables.headings import parse_heading
from soilnail.survey.tables.table import Table
from soilnail.survey.tables.units import US_CUSTOMARY, shown, unit_of

_IN_A_TITLE = re.compile(r"\b(feet|ft|psf|pcf|ksf|tsf|imperial|us customary)\b", re.I)


def ask_unstated_units(tables: Sequence[Table], others: Mapping[str, str], hint: str = "") -> None:
    """`others` gives, for each usual unit in question, the one that may be meant instead."""
    sign = next(filter(None, map(_sign_of_us_units, tables)), None)
    for table in tables if sign else ():
        usual = {column.name: next(iter(column.units), "") for column in table.columns}
        for name in sorted(table.header.positions):
            value = name.partition("#")[0]
            unit = usual.get(value, "")
            settled = table.unit(name) or table.header.positions[name] in table.header.mapped
            if unit in others and not settled and _has_sizes(table, name):
                cause = f"states no unit, and could be {shown(unit)} or {others[unit]}: {sign}"
                setting = table.key(name, f"{value} ({others[unit]})")
                cure = f"Put the unit in its heading, or in the study: {setting}.{hint}"
                raise table.error(name, cause, cure)


def _has_sizes(table: Table, column: str) -> bool:
    return any(re.search("[1-9]", row.text(column)) for row in table.rows)


def _sign_of_us_units(table: Table) -> str:
    header = table.header
    for at in header.positions.values():
        if (unit := header.units.get(at, "")) in US_CUSTOMARY:
            return f"'{header.headings[at]}' is in {shown(unit)}"
    if found := _IN_A_TITLE.search(table.title):
        return f"the title says '{found[0]}'"
    for at, heading in enumerate(header.headings):
        if {"unit", "units", "uom"} & {*parse_heading(heading).name} and at not in header.mapped:
            said = {row.text(at) for row in table.rows}
            if units := {unit_of(words(text)) for text in said} & US_CUSTOMARY:
                return f"column '{heading}' says {shown(min(units))}"
    return ""
