"""The [road] and [terrain] tables of a study."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from soilnail.model.settings import Settings

LengthUnit = Literal["m", "ft", "us-ft"]


class RoadSettings(Settings):
    file: Path | None = Field(None, description="Centreline: any line layer, or LandXML.")
    layer: str | None = Field(None, description="Layer or alignment, if the file has several.")
    crs: str | None = Field(None, description="CRS such as 'EPSG:2193'; overrides the file's.")
    route_field: str | None = Field(None, description="Field that names each feature's route.")
    start_chainage: float | None = Field(
        None, description="Chainage at the start of each route, m. Default: the file's, or 0."
    )
    chainage_field: str | None = Field(
        None, description="Field with each feature's start chainage, m; it also sets the direction."
    )
    reverse: bool = Field(False, description="Run the chainage from the other end.")
    join_distance: float = Field(
        2.0, ge=0, le=100, description="Features whose ends are this close are joined, m."
    )
    width: float = Field(7.0, gt=0, le=100, description="Width of the carriageway, m.")
    section_lines: Path | None = Field(None, description="Section lines that you have drawn.")
    section_lines_layer: str | None = Field(None, description="Their layer, if there are several.")
    section_lines_only: bool = Field(False, description="Use no stations but the drawn lines.")


class TerrainSettings(Settings):
    dem: tuple[Path, ...] = Field(
        (), description="Rasters, folders of tiles, XYZ points or a LandXML TIN surface."
    )
    contours: Path | None = Field(None, description="Contour lines, in place of a DEM.")
    layer: str | None = Field(None, description="Layer or surface, if the file has several.")
    elevation_field: str | None = Field(
        None, description="Field with the contour level, or 'Z'. Default: found by its name."
    )
    crs: str | None = Field(None, description="CRS such as 'EPSG:2193'; overrides the file's.")
    z_unit: LengthUnit | None = Field(
        None, description="Unit of heights where the file names none: m, ft or us-ft."
    )
    local_unit: LengthUnit = Field(
        "m", description="Unit of x and y on a local grid, where no input has a CRS."
    )
    nodata: float | None = Field(None, description="A further cell value that means no data.")
