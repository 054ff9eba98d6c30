"""Finds the terrain files of a study, and which kind of terrain they are."""

from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.reading import Ignored
from soilnail.survey.formats import refuse_unread_format
from soilnail.survey.landxml import is_landxml
from soilnail.survey.point_headings import words_in
from soilnail.survey.point_table import POINT_SUFFIXES
from soilnail.survey.terrain.contours import read_contours
from soilnail.survey.terrain.dem import DemFiles
from soilnail.survey.terrain.lidar import LIDAR_SUFFIXES, read_lidar
from soilnail.survey.terrain.raster_file import open_raster
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import TerrainFile
from soilnail.survey.terrain.tin import read_landxml_surface
from soilnail.survey.terrain.xyz import may_be_a_grid, read_points
from soilnail.survey.vectors import listed, require_file

# What is taken from a folder. A file that is named may be in any format that GDAL reads.
RASTER_SUFFIXES = {
    *(".tif", ".tiff", ".gtiff", ".vrt", ".asc", ".img", ".bil", ".flt", ".hgt", ".dem", ".xyz"),
    *(".dt0", ".dt1", ".dt2", ".grd", ".sdat", ".rst", ".ers", ".nc", ".jp2", ".bt"),
}
_SIDECARS = {".xml", ".prj", ".ovr", ".tfw", ".hdr", ".aux", ".lax", ".qml", ".sgrd", ".rdc"}
_LAYER_SUFFIXES = (".shp", ".geojson", ".dxf", ".kml", ".xlsx")


def find_terrain(settings: TerrainSettings) -> TerrainFile:
    if bool(settings.dem) == bool(settings.contours):
        cause = "both a DEM and contours are given" if settings.dem else "no terrain is given"
        raise InputError("", "terrain", cause, "Give either --dem or --contours.")
    if settings.contours and not is_landxml(settings.contours):
        return read_contours(settings.contours, settings)
    files, ignored = ([settings.contours], []) if settings.contours else _files(settings.dem)
    for kind, is_one in _KINDS.items():
        if (odd := next(filter(is_one, files), None)) and (
            not all(map(is_one, files)) or (is_one is is_landxml and len(files) > 1)
        ):
            raise InputError(
                odd, "", f"{kind} cannot be mixed with other terrain", "Give it alone."
            )
    if is_landxml(files[0]):
        return read_landxml_surface(files[0], settings)
    if _is_lidar(files[0]):
        return read_lidar(files, settings)
    as_text = all(file.suffix.lower() in POINT_SUFFIXES for file in files)
    if as_text and not all(may_be_a_grid(file, settings) for file in files):
        return read_points(files, settings)
    rasters, notices = _bare_earth(files)
    ignored += [Ignored(file.name, "a surface model") for file in files if file not in rasters]
    try:
        headers = tuple(open_raster(file).header for file in rasters)
        return DemFiles(headers, settings, tuple(ignored), notices)
    except InputError:
        if as_text:  # GDAL reads XYZ only as a sorted, regular grid
            return read_points(files, settings)
        raise


def _is_lidar(file: Path) -> bool:
    return file.suffix.lower() in LIDAR_SUFFIXES


_KINDS = {"a TIN": is_landxml, "a point cloud": _is_lidar}


def _bare_earth(files: list[Path]) -> tuple[list[Path], tuple[Notice, ...]]:
    """Surveys are often delivered as a terrain model and a surface model side by side."""
    surfaces = [file for file in files if {"dsm", "mns"} & set(words_in(file.stem))]
    others = [file for file in files if file not in surfaces]
    if not surfaces:
        return files, ()
    names = listed([file.name for file in surfaces])
    if others:
        wording = "{files}: left out, being named as a surface model, with trees and buildings."
        return others, (warning("surface_model_left_out", wording, files=names),)
    wording = (
        "{files}: named as a surface model. Any vegetation and buildings in it will be read as "
        "ground. Give a bare-earth terrain model."
    )
    return files, (severe("named_surface_model", wording, files=names),)


def _files(paths: tuple[Path, ...]) -> tuple[list[Path], list[Ignored]]:
    """The terrain files, and what else their folders hold."""
    files, ignored = [], []
    for path in paths:
        if not path.exists() and set("*?") & set(path.name):  # Windows shells expand nothing
            files += sorted(path.parent.glob(path.name)) or [path]
        elif path.is_dir() and not (path / "hdr.adf").exists():
            held = sorted(f for f in path.rglob("*") if f.is_file() and not f.name.startswith("."))
            found = list(filter(_is_raster, held)) or list(filter(_is_lidar, held))
            if not found:
                raise InputError(path, "", "the folder holds no raster", "Name the DEM's files.")
            files += found
            others = [
                f for f in sorted(set(held) - set(found)) if f.suffix.lower() not in _SIDECARS
            ]
            if others:
                ignored.append(Ignored(listed([f.name for f in others]), "not rasters"))
        else:
            files.append(path)
    for file in files:
        require_file(file)
        refuse_unread_format(file)
        if file.suffix.lower() in _LAYER_SUFFIXES:
            cure = "Give contour lines as terrain.contours, and points as CSV."
            raise InputError(file, "", "is a vector layer or a workbook, not a DEM", cure)
    return list(dict.fromkeys(files)), ignored


def _is_raster(file: Path) -> bool:
    return file.suffix.lower() in RASTER_SUFFIXES
