"""Gathers what the rows of one file say about each hole."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar, cast

from soilnail.model.errors import InputError
from soilnail.model.notice import severe, warning
from soilnail.survey.boreholes import spellings
from soilnail.survey.boreholes.borehole import Measure, Measurement, Station
from soilnail.survey.boreholes.columns import MEASURES
from soilnail.survey.boreholes.entry import Entry, Span, Tests
from soilnail.survey.boreholes.files import BoreholeFile, has_intervals
from soilnail.survey.tables.cells import BLANKS, key, to_number
from soilnail.survey.tables.mapping import column_key
from soilnail.survey.tables.table import Row, Table

T = TypeVar("T")

MAX_DEPTH = 5000.0  # m
NO_VALUE = (-999.0, -9999.0, -99999.0)
DRY = {"dry", "nil", "ne", "nwe", "notencountered", "notfound", "notstruck", "nowater"}
NOT_READ = {"no", "notrecorded", "notmeasured", "nm"}
_SAYS_DRY = re.compile(r"\bdry\b|\bno (ground ?)?water|\bnot (encountered|struck)", re.I)
_TOTAL_STRESS = re.compile(
    r"^(uu|qu|unc|ucs|quick|total)|unconsolidated|unconfined|^undrained", re.I
)
_EPSG = re.compile(r"EPSG\W*(\d+)", re.I)


class RowReader:
    def __init__(self, file: BoreholeFile, metres: float) -> None:
        """`metres` is the length of the unit of depths and levels, where the file states none."""
        self.file, self.metres = file, metres
        self.entries: dict[str, Entry] = {}
        self.notices = list(file.notices)
        for table in file.tables:
            self._read(table)

    def _read(self, table: Table) -> None:
        logs, entry = has_intervals(table), None
        waters = [*table.header.all_of("water_depth"), *table.header.all_of("water_level")]
        for row in table.rows:
            if not any(row.text(column) for column in table.header.positions):
                continue
            try:
                entry = self._entry(row, entry)
                self._read_row(entry, row, logs, waters)
            except InputError as error:
                named = f"hole {entry.id}: " if entry and error.cause != "is blank" else ""
                if not self.file.ags:
                    raise InputError(
                        error.file, error.place, named + error.cause, error.cure
                    ) from None
                say = severe if any(map(row.text, waters)) else warning
                left_out = say("row_left_out", "{cause}. Left out.", cause=named + error.cause)
                self.notices.append(left_out.about(error.file, error.place))

    def _entry(self, row: Row, above: Entry | None) -> Entry:
        """In a spreadsheet, the name is often on a hole's first row alone."""
        if name := row.text("hole_id"):
            return self.entries.setdefault(name.casefold(), Entry(name, row))
        position = self._position(row)
        if above is None or self.file.ags or not above.agrees_with(position):
            raise row.error("hole_id", "is blank", "Name the hole.")
        return above

    def _read_row(self, entry: Entry, row: Row, logs: bool, waters: list[str]) -> None:
        self._read_collar(entry, row)
        tests = _tests(row)
        if logs:
            entry.spans += self._spans(row, tests)
        elif tests and (depth := self._depth_of(row)) is not None:
            entry.measurements += [Measurement(name, depth, value) for name, value in tests]
        for column in waters:
            self._read_water(entry, row, column, logs)
        if dry_to := self._length(row, "dry_to"):
            entry.dry_to.append(dry_to)

    def _read_water(self, entry: Entry, row: Row, column: str, logs: bool) -> None:
        said = key(row.text(column))
        value = None if said in DRY | NOT_READ else self._length(row, column)
        if said in DRY or (not value and _SAYS_DRY.search(row.text("remarks"))):
            entry.dry_to.append(None if logs else self._depth_of(row))
        elif value is not None:
            level = column.startswith("water_level")
            (entry.water_levels if level else entry.water_depths).append((value, row, column))

    def _position(self, row: Row) -> dict[str, float]:
        x, y = row.number("x"), row.number("y")
        if x is None or y is None or x in NO_VALUE or (x == y == 0 and self.file.ags):
            x, y = (_parsed(row, name, spellings.degrees) for name in ("longitude", "latitude"))
            if x is None or y is None or x == y == 0:
                return {}
        return {"x": x, "y": y}

    def _read_collar(self, entry: Entry, row: Row) -> None:
        position = self._position(row)
        with suppress(InputError):  # such as 'abandoned'; a stratum that needs it says so
            if end := self._length(row, "final_depth"):
                entry.collar.setdefault("final_depth", end)
        for name, value in (position | {"ground_level": self._length(row, "ground_level")}).items():
            if value is not None and not entry.agrees_with({name: value}):
                cause = f"is {value:.12g}, and an earlier row has {entry.collar[name]:.12g}"
                raise row.error(name, cause, "Correct it, or give each hole its own name.")
            if value is not None:
                entry.collar.setdefault(name, value)
        dip, inclination = row.number("dip"), row.number("inclination")
        if dip is not None or inclination is not None:
            # A dip is from horizontal, but logs give a vertical hole an inclination of 0.
            angle = abs(inclination or 90.0) if dip is None else abs(dip)
            entry.inclinations.append((self._depth_of(row) or 0.0, angle))
        if position and not entry.crs:
            entry.crs = _crs_of(row)
        if not position and row.text("chainage"):
            entry.station = entry.station or self._station(row)

    def _station(self, row: Row) -> Station | None:
        header = row.header
        found = _parsed(row, "chainage", spellings.chainage)
        if found is None:
            return None
        along, in_hundreds = found
        factor = header.factors.get("chainage", self.metres if in_hundreds else 1.0)
        if in_hundreds and "chainage" not in header.factors and self.metres == 1:
            heading = header.headings[header.positions["chainage"]]
            setting = column_key(header.file, header.sheet, heading, "chainage (ft)")
            cause = f"'{row.text('chainage')}' is in stations of 100, which may be feet or metres"
            raise row.error("chainage", cause, f"Say which in the study: {setting}.")
        if factor == 1000 and "+" in row.text("chainage"):  # 'km' heads 1+250 too
            factor = 1.0
        side = row.text("side")
        aside = _parsed(row, "offset", lambda text, mark: spellings.offset(text, side, mark))
        if aside is None:
            cause = "has a chainage, but no offset and no coordinates"
            raise row.error("offset", cause, "Give its offset, such as 12.5 L, or 0.")
        distance = aside[0] * header.factors.get("offset", self.metres)
        return Station(row.text("route"), along * factor, distance, sided=aside[1])

    def _spans(self, row: Row, tests: Tests) -> list[Span]:
        top, base, thickness = (self._length(row, name) for name in ("top", "base", "thickness"))
        levels = top is None and base is None and any(map(row.text, ("top_level", "base_level")))
        lone = False
        if levels:
            top, base = self._length(row, "top_level"), self._length(row, "base_level")
        elif top is None and base is None and (ends := self._range(row)):
            top, base = ends
        elif top is None and not {"base", "thickness"} & set(row.header.positions):
            base, lone = self._length(row, "depth"), True
        elif (
            base is None
            and top is not None
            and not {"base", "thickness"} & set(row.header.positions)
        ):
            base = self._length(row, "depth")
        if top is None and base is None and thickness is None:
            if row.text("soil"):
                raise row.error("base", "the stratum has no depths", "Give its top and base.")
            return []
        return [Span(row, top, base, thickness, levels, tests, lone)]

    def _range(self, row: Row) -> tuple[float | None, float | None] | None:
        ends = spellings.depth_range(row.text("depth"))
        if not ends:
            return None
        at = row.header.positions["depth"]
        top, base = (
            self._length(replace(row, cells=[*row.cells[:at], end]), "depth") for end in ends
        )
        return top, base

    def _depth_of(self, row: Row) -> float | None:
        """Of a test or a reading."""
        if ends := self._range(row):
            return ends[0]
        return self._length(row, "depth" if row.text("depth") else "top")

    def _length(self, row: Row, column: str) -> float | None:
        value = row.number(column)
        if value is None or float(to_number(row.text(column), row.header.decimal_mark)) in NO_VALUE:
            return None
        value *= 1.0 if column in row.header.factors else self.metres
        if abs(value) > (2 * MAX_DEPTH if "level" in column else MAX_DEPTH):
            raise row.error(column, f"{value:g} m is not possible", "Check the value and its unit.")
        return round(value, 6)


def _parsed(row: Row, column: str, parse: Callable[[str, str], T]) -> T | None:
    if row.text(column).casefold() in BLANKS:
        return None
    try:
        return parse(row.text(column), row.header.decimal_mark)
    except ValueError as error:
        raise row.error(column, str(error), "Correct it.") from None


def _crs_of(row: Row) -> str | None:
    """From its column, or from a heading such as 'Easting (EPSG:27700)'."""
    header, text = row.header, row.text("crs")
    if not text and row.text("x"):
        found = _EPSG.search(header.headings[header.positions["x"]])
        text = found[1] if found else ""
    return (f"EPSG:{text}" if text.isdigit() else text) or None


def _tests(row: Row) -> Tests:
    found = {}
    for column in MEASURES:
        try:
            value = row.number(column.name)
        except InputError:
            continue  # such as '>50' or 'refusal'; tests only inform the draft of the soils
        if value is not None:
            found[column.name] = value
    if _TOTAL_STRESS.search(row.text("test_type")):
        found.pop("friction_angle", None)
        if cohesion := found.pop("cohesion", None):
            found.setdefault("undrained_strength", cohesion)
    return tuple((cast(Measure, name), value) for name, value in found.items())
