"""Finds the terrain files of a study, and which kind of terrain they are."""

from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.survey.landxml import is_landxml
from soilnail.survey.terrain.contours import read_contours
from soilnail.survey.terrain.dem import DemFiles
from soilnail.survey.terrain.raster_file import open_raster
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import TerrainFile
from soilnail.survey.terrain.tin import read_landxml_surface
from soilnail.survey.terrain.xyz import POINT_SUFFIXES, read_points
from soilnail.survey.vectors import require_file

# What is taken from a folder. A file that is named may be in any format that GDAL reads.
RASTER_SUFFIXES = {
    *(".tif", ".tiff", ".gtiff", ".vrt", ".asc", ".img", ".bil", ".flt", ".hgt", ".dem", ".xyz"),
    *(".dt0", ".dt1", ".dt2", ".grd", ".sdat", ".rst", ".ers", ".nc", ".jp2", ".bt"),
}


def find_terrain(settings: TerrainSettings) -> TerrainFile:
    if bool(settings.dem) == bool(settings.contours):
        cause = "both a DEM and contours are given" if settings.dem else "no terrain is given"
        raise InputError("", "terrain", cause, "Give either --dem or --contours.")
    if settings.contours and not is_landxml(settings.contours):
        return read_contours(settings.contours, settings)
    files = [settings.contours] if settings.contours else _raster_files(settings.dem)
    surface = next(filter(is_landxml, files), None)
    if surface and len(files) > 1:
        raise InputError(surface, "", "a TIN cannot be mixed with other terrain", "Give it alone.")
    if surface:
        return read_landxml_surface(surface, settings)
    try:
        return DemFiles(tuple(open_raster(file).header for file in files), settings)
    except InputError:
        # GDAL reads XYZ only as a sorted, regular grid.
        if all(file.suffix.lower() in POINT_SUFFIXES for file in files):
            return read_points(files, settings)
        raise


def _raster_files(paths: tuple[Path, ...]) -> list[Path]:
    files = []
    for path in paths:
        if not path.exists() and set("*?") & set(path.name):  # Windows shells expand nothing
            files += sorted(path.parent.glob(path.name)) or [path]
        elif path.is_dir() and not (path / "hdr.adf").exists():
            found = sorted(filter(_is_raster, path.rglob("*")))
            if not found:
                raise InputError(path, "", "the folder holds no raster", "Name the DEM's files.")
            files += found
        else:
            files.append(path)
    for file in files:
        require_file(file)
    return list(dict.fromkeys(files))


def _is_raster(file: Path) -> bool:
    return file.suffix.lower() in RASTER_SUFFIXES and not file.name.startswith(".")
