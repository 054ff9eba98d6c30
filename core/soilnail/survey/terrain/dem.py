"""DEMs: what each raster holds, and how the rasters of one study fit together."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from pyproj import CRS

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.reading import Ignored, Reading
from soilnail.survey.crs import Frame, parse_crs
from soilnail.survey.terrain import resampling
from soilnail.survey.terrain.mosaic import Grid, Mosaic, Sheet
from soilnail.survey.terrain.raster_file import RasterHeader, open_raster
from soilnail.survey.terrain.roadside import Roadside
from soilnail.survey.terrain.seams import Beside, matched
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import HIGHEST, SENTINELS, Terrain
from soilnail.survey.terrain.units import band_unit, height_unit

WINDOW = 512  # cells along the side of the piece in which a raster is examined


@dataclass(frozen=True)
class DemFiles:
    headers: tuple[RasterHeader, ...]
    settings: TerrainSettings
    ignored: tuple[Ignored, ...] = ()
    notices: tuple[Notice, ...] = ()

    def __post_init__(self) -> None:
        for header in self.headers:
            _check(header)

    @property
    def file(self) -> Path:
        return self.headers[0].file

    @property
    def crs(self) -> CRS | None:
        """That of the first tile which has one; tiles without are taken to share it."""
        wkt = next((header.wkt for header in self.headers if header.wkt), None)
        return parse_crs(self.settings.crs or wkt, self.file)

    def open(self, frame: Frame, roadside: Roadside | None = None) -> Terrain:
        sheets, notices = self._sheets(frame), list(self.notices)
        if roadside:
            beside = self._beside(sheets, frame, roadside)
            shifts, said = matched(beside, frame, roadside, self.settings)
            changed = {each.sheet.header: each.sheet for each in beside}
            sheets = [
                replace(changed.get(sheet.header, sheet), shift=shifts.get(sheet.header.file, 0.0))
                for sheet in sheets
            ]
            notices += said
        readings, said = self._readings(sheets, frame)
        once = {notice.code: notice for sheet in sheets[::-1] for notice in _remarks(sheet)}
        notices += [*said, *once.values()]
        return Mosaic(sheets, frame, self.settings.nodata, tuple(notices), readings)

    def _sheets(self, frame: Frame) -> list[Sheet]:
        settings, sheets = self.settings, []
        systems: dict[str, CRS | None] = {"": self.crs}
        for header in self.headers:
            if header.wkt not in systems:
                systems[header.wkt] = parse_crs(settings.crs or header.wkt, header.file)
            crs = systems[header.wkt]
            stated = band_unit(header.unit, header.file, settings.z_unit)
            unit = height_unit(header.file, stated, crs, settings.z_unit, frame)
            sheets.append(Sheet(header, crs, unit, Grid.cell_of(header, crs, frame)))
        return sheets

    def _beside(self, sheets: list[Sheet], frame: Frame, roadside: Roadside) -> list[Beside]:
        """The sheets that the road passes, each examined there."""
        projected = {
            crs: frame.from_working(roadside.points, crs) for crs in {s.crs for s in sheets}
        }
        found = []
        for sheet in sheets:
            with np.errstate(invalid="ignore"):
                cells = Grid(sheet).cells(projected[sheet.crs])
            size = (sheet.header.columns, sheet.header.rows)
            inside = np.flatnonzero(((cells >= 0) & (cells <= size)).all(axis=1))
            if len(inside):
                found.append(Beside(self._examined(sheet, cells[inside[len(inside) // 2]]), inside))
        return found

    def _examined(self, sheet: Sheet, centre: Floats) -> Sheet:
        header, given = sheet.header, self.settings.source_cell
        size = np.minimum((header.columns, header.rows), WINDOW)
        corner = np.clip(centre.astype(int) - size // 2, 0, (header.columns, header.rows) - size)
        stored = open_raster(header.file).read(tuple(np.r_[corner, size].tolist()))
        marks = [*SENTINELS, 65535.0, self.settings.nodata or np.nan]
        stored[np.isin(stored, marks) | ~(np.abs(stored) < 1e7)] = np.nan
        heights = (stored * header.scale + header.offset) * sheet.unit.metres
        high = heights[heights > HIGHEST]
        # One value alone is a blank that was not tagged.
        if len(high) > 0.02 * heights.size and np.ptp(high) > 0:
            cause = f"its heights reach {high.max():.0f} m, as if they were in centimetres"
            cure = "Name their unit with terrain.z_unit, or correct the unit that the file gives."
            raise InputError(header.file, "", cause, cure)
        if given is not None and given <= sheet.cell:
            return sheet
        steps = resampling.stepped_by(heights)
        source = given or sheet.cell * (steps or resampling.creased_by(heights))
        return replace(sheet, steps=steps, source_cell=source)

    def _readings(
        self, sheets: list[Sheet], frame: Frame
    ) -> tuple[tuple[Reading, ...], list[Notice]]:
        """One for all the tiles that were read alike."""
        alike: dict[object, list[Sheet]] = {}
        for sheet in sheets:
            likeness = sheet.crs, sheet.unit.taken(""), round(sheet.detail, 2), sheet.shift
            alike.setdefault((*likeness, sheet.header.bands), []).append(sheet)
        readings: list[Reading] = []
        notices: list[Notice] = []
        for first, *others in alike.values():
            bands = first.header.bands
            source = f"band 1, {first.detail:.3g} m cells"
            source += f", shifted by {first.shift:+.2f} m" if first.shift else ""
            ignored = tuple(Ignored(f"band {band}") for band in range(2, min(bands, 9) + 1))
            reading = Reading(
                "terrain",
                str(first.header.file),
                f"and {len(others)} more like it" if others else "",
                (first.unit.taken(source),),
                ignored + (() if readings else self.ignored),
                crs_basis="study" if self.settings.crs else "file",
            )
            placed, said = frame.placed(reading, first.crs)
            readings.append(placed)
            notices += said
        return tuple(readings), notices


def _remarks(sheet: Sheet) -> list[Notice]:
    name, notices = sheet.header.file.name, list(sheet.unit.notices)
    if sheet.header.data_type == "uint8":
        wording = "{file}: has 8-bit cells. Check that it is not a hillshade."
        notices.append(warning("dem_of_bytes", wording, file=name))
    if sheet.source_cell:
        wording = (
            "{file}: its {cell:.3g} m cells were resampled from cells of {source:.3g} m, and show "
            "no more than those did."
            + (" The steps between them are smoothed away." if sheet.steps else "")
            + " If it was surveyed as it stands, set terrain.source_cell = 0."
        )
        sizes = {"cell": sheet.cell, "source": sheet.source_cell}
        notices.append(warning("dem_resampled", wording, file=name, **sizes))
    return notices


def _check(header: RasterHeader) -> None:
    if header.data_type == "uint8" and header.bands >= 3:
        raise InputError(
            header.file, "", "is a colour picture, not heights", "Give the DEM itself."
        )
    if header.transform == (0, 1, 0, 0, 0, 1):
        cure = "Put its world file beside it, or georeference it."
        raise InputError(header.file, "", "has no position on the map", cure)
