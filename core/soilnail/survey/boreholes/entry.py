"""A hole while its rows are being gathered."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from soilnail.survey.boreholes.borehole import Interval, Measure, Measurement, Station
from soilnail.survey.tables.row import Row

Tests = tuple[tuple[Measure, float], ...]
WaterCell = tuple[float, Row, str]  # in m, with its row and column
_OTHER_CODES = ("code_0", "code_1", "code_2", "soil_name")


@dataclass(frozen=True)
class Span:
    """An interval whose ends may still be unknown, or be levels."""

    row: Row
    top: float | None
    base: float | None
    thickness: float | None
    levels: bool
    tests: Tests
    lone: bool = False  # `base` is from a column named only 'depth', and may be the top

    @property
    def code(self) -> str:
        return self.row.text("soil" if "soil" in self.row.header.positions else "description")

    def interval(self, top: float, base: float) -> Interval:
        row, code = self.row, self.code
        others = dict.fromkeys(row.text(name) for name in _OTHER_CODES)
        codes = tuple(other for other in others if other not in ("", code))
        return Interval(top, base, code, row.text("description"), codes, row.header.file, row.place)


@dataclass
class Entry:
    id: str
    row: Row
    collar: dict[str, float] = field(default_factory=dict)
    crs: str | None = None
    station: Station | None = None
    spans: list[Span] = field(default_factory=list)
    water_depths: list[WaterCell] = field(default_factory=list)
    water_levels: list[WaterCell] = field(default_factory=list)
    dry_to: list[float | None] = field(default_factory=list)  # None: to its end
    inclinations: list[tuple[float, float]] = field(default_factory=list)  # depth, degrees
    measurements: list[Measurement] = field(default_factory=list)

    @property
    def located(self) -> bool:
        return "x" in self.collar

    def agrees_with(self, collar: Mapping[str, float]) -> bool:
        """Within a unit of a grid, a metre or so in degrees, and 0.1 m of level or depth."""

        def tolerance(name: str) -> float:
            if name not in ("x", "y"):
                return 0.1
            return 1.0 if max(abs(self.collar.get(axis, 0)) for axis in "xy") > 360 else 1e-5

        shared = collar.keys() & self.collar.keys()
        return all(abs(collar[name] - self.collar[name]) <= tolerance(name) for name in shared)
