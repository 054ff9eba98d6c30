"""The unit of a terrain's heights, and who said so."""

from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from pyproj import CRS

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.reading import Basis, Taken
from soilnail.survey.crs import METRES, Frame, grid_unit, unit_name
from soilnail.survey.point_headings import unit_in, words_in


@dataclass(frozen=True)
class HeightUnit:
    metres: float
    basis: Basis
    notices: tuple[Notice, ...] = ()

    def taken(self, source: str, setting: str = "terrain.z_unit") -> Taken:
        return Taken("height", source, unit_name(self.metres), self.basis, setting)


def height_unit(
    file: Path, stated: float | None, crs: CRS | None, chosen: str | None, frame: Frame
) -> HeightUnit:
    """The file's word, or else the user's, or else that of its plan."""
    axes = crs.axis_info if crs else []
    stated = stated or next((a.unit_conversion_factor for a in axes if a.direction == "up"), None)
    plan = grid_unit(crs, frame.local_unit) or 1.0

    def unit(metres: float, basis: Basis, code: str, wording: str, **values: str) -> HeightUnit:
        notice = warning(code, "{file}: " + wording, file=file.name, **values)
        return HeightUnit(metres, basis, (notice,))

    if stated:
        if chosen and abs(METRES[chosen] / stated - 1) > 1e-3:
            wording = "z_unit is ignored: the file says that heights are in {unit}."
            return unit(stated, "file", "z_unit_ignored", wording, unit=unit_name(stated))
        return HeightUnit(stated, "file")
    if chosen:
        if crs is None and chosen.endswith("ft") and plan == 1:
            wording = (
                "x and y are taken to be in metres. If they are in feet too, set "
                "terrain.local_unit."
            )
            return unit(METRES[chosen], "study", "plan_unit_assumed", wording)
        return HeightUnit(METRES[chosen], "study")
    if abs(plan / METRES["ft"] - 1) < 1e-3:
        wording = (
            "heights are assumed to be in feet, like its grid. If they are not, give --z-unit m."
        )
        return unit(plan, "assumed", "heights_assumed_in_feet", wording)
    if hint := _unit_in_name(file):
        wording = (
            "heights are assumed to be in metres, though its name says '{word}'. Name their unit "
            "with terrain.z_unit."
        )
        return unit(1.0, "assumed", "unit_in_file_name", wording, word=hint)
    return HeightUnit(1.0, "assumed")


def _unit_in_name(file: Path) -> str:
    """After a number it is the size of the cells."""
    pairs = pairwise(words_in(file.stem))
    return next((b for a, b in pairs if b in ("ft", "feet", "cm") and not a.isdigit()), "")


def band_unit(name: str | None, file: Path, chosen: str | None) -> float | None:
    """Metres in the unit that a raster band names."""
    parts = words_in(name or "")
    if (name or "").strip() == "%" or {"degree", "degrees", "deg", "percent"} & set(parts):
        raise InputError(file, "", f"its cells are in {name}, not heights", "Give the DEM itself.")
    unit = unit_in(parts)
    if parts and not (unit or chosen or parts[0] in ("unknown", "none", "unspecified", "1")):
        cause = f"the unit of its heights, '{name}', is not known"
        raise InputError(file, "", cause, "Name it with terrain.z_unit.")
    return unit
