"""Text files of surveyed points, in any order of rows and columns."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from pyproj import CRS

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.reading import Ignored, Reading, Taken
from soilnail.survey.crs import METRES, Frame, grid_unit, parse_crs, unit_name
from soilnail.survey.point_headings import Heading
from soilnail.survey.point_table import MAX_BYTES, Layout, layout_of, plan_scale, read_columns
from soilnail.survey.terrain.loose_points import LoosePoints, combined
from soilnail.survey.terrain.roadside import Roadside
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import HIGHEST, LOWEST, SENTINELS, ZERO_CLIFF, Terrain
from soilnail.survey.terrain.units import HeightUnit, height_unit
from soilnail.survey.vectors import listed

_NOT_GROUND = re.compile(
    r"(?i)\b(roof|eaves?|ridge|wire|cable|ohl|invert|inv|soffit|canopy|tree.?top|parapet)\b"
)
_CURE = "Name the columns with terrain.columns.x, y and z, by heading or by number."


@dataclass(frozen=True, eq=False)
class PointFile:
    layout: Layout
    columns: dict[str, Heading]
    numbered: bool = False  # with no headings, and a name before two coordinates in either order


@dataclass(frozen=True, eq=False)
class PointFiles:
    parts: tuple[PointFile, ...]
    crs: CRS | None
    settings: TerrainSettings

    @property
    def file(self) -> Path:
        return self.parts[0].layout.file

    def open(self, frame: Frame, roadside: Roadside | None = None) -> Terrain:
        surveys, readings, units = {}, [], []
        notices: list[Notice] = []
        for part in self.parts:
            points, unit, reading = self._read(part, frame, roadside, notices)
            surveys[part.layout.file] = points
            readings.append(frame.placed(reading, self.crs)[0])
            units.append(unit)
        points = combined(surveys, self.settings, notices)
        return LoosePoints(self.file, points, units[0], tuple(notices), tuple(readings))

    def _read(
        self, part: PointFile, frame: Frame, roadside: Roadside | None, notices: list[Notice]
    ) -> tuple[Floats, HeightUnit, Reading]:
        layout, columns, settings = part.layout, dict(part.columns), self.settings
        file, code = layout.file, columns.get("code")
        numbers = [columns[value].column for value in "xyz"]
        points, codes = read_columns(layout, numbers, code.column if code else None)
        grid = grid_unit(self.crs, frame.local_unit)
        stated = {layout.name(columns[value].column): columns[value].unit for value in "xy"}
        scale = plan_scale(stated, grid, file)
        z_unit = columns["z"].unit or (None if settings.z_unit else columns["x"].unit)
        unit = height_unit(file, z_unit, self.crs, settings.z_unit, frame)
        kept, ignored = _usable(points, codes, unit, file, settings, notices)
        plan = points[kept, :2] * scale
        if roadside and self._north_first(part, plan, frame, roadside, notices):
            plan, columns["x"], columns["y"] = plan[:, ::-1], columns["y"], columns["x"]
        notices += unit.notices
        name = unit_name(grid * scale) if grid else "degrees"
        taken = [
            Taken(value, layout.name(each.column), "" if value == "code" else name)
            for value, each in columns.items()
        ]
        taken = [replace(each, setting=f"terrain.columns.{each.value}") for each in taken]
        for index in (0, 1):
            if not columns["xy"[index]].unit:
                taken[index] = replace(taken[index], unit_basis="assumed")
        taken[2] = unit.taken(taken[2].source, "terrain.columns.z")
        ignored += layout.unused([each.column for each in columns.values()])
        reading = Reading("terrain", str(file), "", tuple(taken), tuple(ignored), crs_basis="study")
        xy = frame.to_working(plan, self.crs, file)
        return np.column_stack([xy, points[kept, 2] * unit.metres]), unit, reading

    def _north_first(
        self, part: PointFile, plan: Floats, frame: Frame, roadside: Roadside, notices: list[Notice]
    ) -> bool:
        """Instruments write north first as often as east. Only the road can tell which."""
        file, road = part.layout.file, frame.from_working(roadside.points, self.crs)
        as_read, swapped = (
            bool(((road >= each.min(axis=0)) & (road <= each.max(axis=0))).all(axis=1).any())
            for each in (plan, plan[:, ::-1])
        )
        if part.numbered and as_read and swapped:
            cause = "has no headings, and its points lie by the road with east or with north first"
            raise InputError(file, "", cause, _CURE)
        if as_read or not swapped:
            return False
        if not part.numbered and len(self.parts) == 1:
            cause = "its points lie by the road only when x and y change places"
            raise InputError(file, "", cause, _CURE)
        if part.numbered:
            wording = "{file}: is read as point, north, east, height, which puts it by the road."
            notices.append(warning("points_north_first", wording, file=file.name))
        return part.numbered


def read_points(files: Sequence[Path], settings: TerrainSettings) -> PointFiles:
    if sum(file.stat().st_size for file in files) > MAX_BYTES:
        cause = f"loose points are limited to {MAX_BYTES // 2**20} MB"
        raise InputError(files[0], "", cause, "Grid them to a GeoTIFF, or save them as LAZ.")
    crs = parse_crs(settings.crs, files[0])
    return PointFiles(tuple(_point_file(file, crs, settings) for file in files), crs, settings)


def may_be_a_grid(file: Path, settings: TerrainSettings) -> bool:
    """GDAL reads a regular grid in pieces, but takes no notice of units or further columns."""
    try:
        layout = layout_of(file)
        if re.match(r"(?i)ncols|north:|DSAA", "".join(layout.titles or layout.headings)):
            return True
        columns = _point_file(file, None, settings).columns
    except InputError:
        return False
    in_order = all(columns[value].column == column for column, value in enumerate("xyz"))
    return layout.width == 3 and in_order and not any(each.unit for each in columns.values())


def _point_file(file: Path, crs: CRS | None, settings: TerrainSettings) -> PointFile:
    layout, degrees = layout_of(file), grid_unit(crs, METRES["m"]) is None
    found = {
        value: layout.column(value, chosen, degrees, f"terrain.columns.{value}")
        for value, chosen in settings.columns
    }
    columns = {value: each for value, each in found.items() if each}
    if layout.headings or {"x", "y", "z"} & set(columns):
        if lacking := [value for value in "xyz" if value not in columns]:
            names = listed([layout.name(column) for column in range(layout.width)])
            cause = f"none of its columns ({names}) is named as {' or '.join(lacking)}"
            raise InputError(file, "", cause, _CURE)
        if len({columns[value].column for value in "xyz"}) < 3:
            raise InputError(file, "", "one column is taken for two of x, y and z", _CURE)
        return PointFile(layout, columns)
    rows = layout.sample
    named = any(not re.search(r"^[-+]?[\d.,]+(e[-+]?\d+)?$", row[0].lower()) for row in rows)
    coded = any(len(row) > 3 and re.search("^[^-+.0-9]", row[3]) for row in rows[:1])
    counted = all(row[0].isdecimal() for row in rows) and len({row[0] for row in rows}) == len(rows)
    numbered = layout.width > 3 and not coded and (named or counted)
    if layout.width < 3 or (layout.width > 3 and not (numbered or coded)):
        raise InputError(file, "", f"has {layout.width} columns and no headings", _CURE)
    values = ["x", "y", "z", "code"][: layout.width - numbered]
    usual = {value: Heading(column) for column, value in enumerate(values, numbered)}
    return PointFile(layout, usual | columns, numbered)


def _usable(
    points: Floats,
    codes: list[str],
    unit: HeightUnit,
    file: Path,
    settings: TerrainSettings,
    notices: list[Notice],
) -> tuple[np.ndarray, list[Ignored]]:
    """Which points are ground with a height. The others are counted."""
    stored, heights = points[:, 2], points[:, 2] * unit.metres
    marked = np.isin(stored, [*SENTINELS, math.nan if settings.nodata is None else settings.nodata])
    if (heights[~marked] > HIGHEST).sum() > 0.02 * len(points) and np.ptp(
        heights[heights > HIGHEST]
    ):
        cause = f"its heights reach {np.nanmax(heights):.0f} m"
        raise InputError(file, "", cause, f"Name their unit with terrain.z_unit. {_CURE}")
    blank = marked | ~((heights > LOWEST) & (heights < HIGHEST))
    blank |= ~(np.abs(points[:, :2]) < 1e9).all(axis=1)
    others = np.abs(heights[~blank & (stored != 0)])
    if len(others) and others.min() > ZERO_CLIFF:
        blank |= stored == 0
    unwanted = {code.casefold() for code in settings.skip_codes}
    skipped = np.array([code.casefold() in unwanted for code in codes] or False)
    ignored = [Ignored(f"{skipped.sum()} points", "terrain.skip_codes")] if skipped.any() else []
    if blank.any():
        ignored.append(Ignored(f"{blank.sum()} points", "no position or no possible height"))
    if count := (blank & ~marked).sum():
        wording = "{file}: points with no position or no possible height are left out: {count}."
        notices.append(warning("points_without_height", wording, file=file.name, count=count))
    if aloft := [
        c for c in sorted(set(codes)) if _NOT_GROUND.search(c) and c.casefold() not in unwanted
    ]:
        wording = (
            "{file}: every point is taken as ground, even those coded {codes}. List any that are "
            "not in terrain.skip_codes."
        )
        notices.append(warning("points_not_ground", wording, file=file.name, codes=listed(aloft)))
    kept = ~(blank | skipped)
    if not kept.any():
        raise InputError(file, "", "holds no point with a possible height", _CURE)
    return kept, ignored
