"""Formats that no reader here takes, and paths in the form that pyogrio needs."""

import os
import re
import sys
import tempfile
from functools import cache
from pathlib import Path

from soilnail.model.errors import InputError

_AS_BOREHOLES = "Export the holes as AGS, CSV or XLSX."
_AS_SURVEY = "Export the alignment or the surface as LandXML, or the lines as DXF."
_AS_POINTS = "Export its ground points as LAS, LAZ or XYZ."
# The name, its suffixes, how such a file begins, and the cure.
_UNREAD = (
    ("a GEF", ".gef", rb"\A\W*#GEFID", _AS_BOREHOLES),
    ("a DIGGS", ".diggs", rb"<(\w+:)?Diggs\b", _AS_BOREHOLES),
    ("a gINT", ".gpj", None, _AS_BOREHOLES),
    ("an IFC", ".ifc .ifczip .ifcxml", rb"\A\W*ISO-10303-21|<(\w+:)?ifcXML\b", _AS_SURVEY),
    ("a DWG", ".dwg", rb"\AAC10\d\d\0", _AS_SURVEY),
    ("a 12d", ".12da .12daz .12dxml", None, _AS_SURVEY),
    ("an E57", ".e57", rb"\AASTM-E57", _AS_POINTS),
    ("a ReCap", ".rcp .rcs", None, _AS_POINTS),
    ("an Esri zLAS", ".zlas", None, _AS_POINTS),
)
_SPLITS_A_URI = re.compile("[!;]")


def refuse_unread_format(path: str | Path) -> None:
    """By its suffix or by its first bytes. A file that cannot be opened is left to its reader."""
    try:
        with Path(path).open("rb") as stream:
            start = stream.read(2048)
    except OSError:
        return
    for name, suffixes, mark, cure in _UNREAD:
        if Path(path).suffix.lower() in suffixes.split() or (mark and re.search(mark, start)):
            raise InputError(path, "", f"is {name} file, which Soilnail does not read", cure)


def plain_name(name: str) -> str:
    return _SPLITS_A_URI.sub("_", name)


def for_gdal(path: str | Path) -> Path:
    """pyogrio takes a path for a URI and cuts it at ! or ;, so such a file is reached by a link.

    A file that is to be made needs a `plain_name`; its folder does not.
    """
    file = Path(path).absolute()
    on_a_drive = sys.platform == "win32" and file.drive.endswith(":")  # passed on as it is
    if on_a_drive or not _SPLITS_A_URI.search(str(file)):
        return Path(path)
    try:
        if plain_name(file.name) == file.name:
            return _link(file.parent, Path(_scratch_for(file.parent).name) / "folder") / file.name
        folder = Path(_scratch_for(file).name)
        for part in file.parent.iterdir():  # a shapefile is several files
            if part.name.startswith(file.stem):
                _link(part, folder / plain_name(part.name))
        return folder / plain_name(file.name)
    except OSError:
        cause = "has a ! or a ; in its path, which GDAL's reader cannot follow here"
        raise InputError(path, "", cause, "Rename it, or map the share to a drive.") from None


@cache
def _scratch_for(path: Path) -> tempfile.TemporaryDirectory:
    """Kept until the program ends."""
    return tempfile.TemporaryDirectory(prefix="soilnail-")


def _link(target: Path, link: Path) -> Path:
    if not os.path.lexists(link):
        link.symlink_to(target, target.is_dir())
    return link
