"""Gathers what the rows of one file say about each hole."""

from dataclasses import dataclass, field
from typing import cast

from soilnail.model.errors import InputError
from soilnail.model.notice import warning
from soilnail.survey.boreholes.ags_tables import GRIDS
from soilnail.survey.boreholes.borehole import Interval, Measure, Measurement
from soilnail.survey.boreholes.columns import MEASURES, WATER_DEPTHS, WATER_LEVELS
from soilnail.survey.boreholes.files import BoreholeFile, has_intervals
from soilnail.survey.tables.cells import key
from soilnail.survey.tables.table import Column, Row, Table

MAX_DEPTH = 5000.0  # m
NO_VALUE = (-999.0, -9999.0, -99999.0)
DRY = {"dry", "nil", "no", "ne", "nwe", "notencountered", "notfound"}
NO_WATER = {*DRY, "notrecorded"}
SAME_PLACE = {"x": 1e-5, "y": 1e-5, "ground_level": 0.1}  # degrees, and m; a grid allows 1 unit
_OTHER_CODES = ("code_0", "code_1", "code_2", "soil_name")


@dataclass
class Entry:
    """A hole so far. An interval's ends may still be unknown, or be levels."""

    id: str
    row: Row
    collar: dict[str, float] = field(default_factory=dict)
    crs: str | None = None
    spans: list["Span"] = field(default_factory=list)
    water_depths: list[float] = field(default_factory=list)
    water_levels: list[tuple[float, Row]] = field(default_factory=list)
    measurements: list[Measurement] = field(default_factory=list)
    dry: bool = False

    @property
    def located(self) -> bool:
        return "x" in self.collar and "y" in self.collar


@dataclass(frozen=True)
class Span:
    row: Row
    top: float | None
    base: float | None
    thickness: float | None
    levels: bool
    tests: tuple[tuple[Measure, float], ...]

    def interval(self, top: float, base: float) -> Interval:
        row = self.row
        code = row.text("soil" if "soil" in row.header.positions else "description")
        others = dict.fromkeys(row.text(name) for name in _OTHER_CODES)
        codes = tuple(other for other in others if other not in ("", code))
        return Interval(top, base, code, row.text("description"), codes, row.header.file, row.place)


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
        for row in table.rows:
            name = row.text("hole_id")
            if name:
                entry = self.entries.setdefault(name.casefold(), Entry(name, row))
            elif not any(row.text(column) for column in table.header.positions):
                continue
            # In a spreadsheet, the name is often on a hole's first row alone.
            elif entry is None or not logs or row.text("x") or self.file.ags:
                raise row.error("hole_id", "is blank", "Name the hole.")
            try:
                self._read_row(entry, row, logs)
            except InputError as error:
                cause = f"hole {entry.id}: {error.cause}"
                if not self.file.ags:
                    raise InputError(error.file, error.place, cause, error.cure) from None
                left_out = warning("row_left_out", "{cause}. Left out.", cause=cause.rstrip("."))
                self.notices.append(left_out.about(error.file, error.place))

    def _read_row(self, entry: Entry, row: Row, logs: bool) -> None:
        self._read_collar(entry, row)
        entry.water_depths += self._water(row, WATER_DEPTHS)
        entry.water_levels += [(level, row) for level in self._water(row, WATER_LEVELS)]
        waters = (*WATER_DEPTHS, *WATER_LEVELS)
        entry.dry |= any(key(row.text(column.name)) in DRY for column in waters)
        tests = _tests(row)
        if logs:
            entry.spans += self._spans(row, tests)
        elif tests:
            depth = self._length(row, "depth" if row.text("depth") else "top")
            if depth is not None:
                entry.measurements += [Measurement(name, depth, value) for name, value in tests]

    def _water(self, row: Row, columns: tuple[Column, ...]) -> list[float]:
        given = [c.name for c in columns if row.text(c.name)]
        wet = [name for name in given if key(row.text(name)) not in NO_WATER]
        return [value for name in wet if (value := self._length(row, name)) is not None]

    def _read_collar(self, entry: Entry, row: Row) -> None:
        values = {name: row.number(name) for name in ("x", "y", "inclination")}
        values["ground_level"] = self._length(row, "ground_level")
        if values["x"] == values["y"] == 0 and self.file.ags:
            values["x"] = values["y"] = None
        for name, value in values.items():
            if value is None or value in NO_VALUE:
                continue
            first = entry.collar.setdefault(name, value)
            tolerance = 1.0 if name in "xy" and abs(first) > 360 else SAME_PLACE.get(name, 360)
            if abs(value - first) > tolerance:
                cause = f"is {value:.12g}, and an earlier row has {first:.12g}"
                raise row.error(name, cause, "Correct it, or give each hole its own name.")
        crs = row.text("crs")
        if self.file.ags:
            crs = GRIDS.get(crs.upper(), "")
        entry.crs = entry.crs or (f"EPSG:{crs}" if crs.isdigit() else crs) or None

    def _spans(self, row: Row, tests: tuple[tuple[Measure, float], ...]) -> list[Span]:
        top, base, thickness = (self._length(row, name) for name in ("top", "base", "thickness"))
        levels = top is None and base is None and any(map(row.text, ("top_level", "base_level")))
        if levels:
            top, base = self._length(row, "top_level"), self._length(row, "base_level")
        elif top is None and not {"base", "thickness"} & set(row.header.positions):
            base = self._length(row, "depth")
        if top is None and base is None and thickness is None:
            if row.text("soil"):
                raise row.error("base", "the stratum has no depths", "Give its top and base.")
            return []
        return [Span(row, top, base, thickness, levels, tests)]

    def _length(self, row: Row, column: str) -> float | None:
        value = row.number(column)
        if value is None or value in NO_VALUE:
            return None
        value *= 1.0 if column in row.header.factors else self.metres
        if abs(value) > (2 * MAX_DEPTH if "level" in column else MAX_DEPTH):
            raise row.error(column, f"{value:g} m is not possible", "Check the value and its unit.")
        return round(value, 6)


def _tests(row: Row) -> tuple[tuple[Measure, float], ...]:
    found = []
    for column in MEASURES:
        try:
            value = row.number(column.name)
        except InputError:
            continue  # such as '>50' or 'refusal'; tests only inform the draft of the soils
        if value is not None:
            found.append((cast(Measure, column.name), value))
    return tuple(found)
