"""The [road] and [terrain] tables of a study."""

from pathlib import Path
from typing import Literal

from pydantic import Field, field_validator

from soilnail.model.settings import Settings

LengthUnit = Literal["m", "ft", "us-ft"]
FileUnit = Literal["m", "ft", "us-ft", "dm", "cm", "mm", "in", "yd", "km"]


class RoadSettings(Settings):
    file: Path | None = Field(None, description="Centreline: a line layer, LandXML or points.")
    layer: str | None = Field(None, description="Layer or alignment, if the file has several.")
    crs: str | None = Field(None, description="CRS such as 'EPSG:2193'; overrides the file's.")
    route_field: str | None = Field(None, description="Field that names each feature's route.")
    start_chainage: float | None = Field(
        None, description="Chainage at the start of each route, m. Default: the file's, or 0."
    )
    chainage_field: str | None = Field(
        None, description="Field with each feature's start chainage, m; it also sets the direction."
    )
    chainage_unit: Literal["m", "km", "ft", "us-ft", "mi"] | None = Field(
        None,
        description="Of the chainage field: m, km, ft, us-ft or mi. Default: its name's, or m.",
    )
    drawing_unit: FileUnit | None = Field(
        None, description="Unit that a DXF road is drawn in; overrides its header."
    )
    reverse: bool = Field(False, description="Run the chainage from the other end.")
    join_distance: float = Field(
        2.0, ge=0, le=100, description="Features whose ends are this close are joined, m."
    )
    width: float = Field(7.0, gt=0, le=100, description="Width of the carriageway, m.")
    section_lines: Path | None = Field(None, description="Section lines that you have drawn.")
    section_lines_layer: str | None = Field(None, description="Their layer, if there are several.")
    section_lines_only: bool = Field(False, description="Use no stations but the drawn lines.")


class Transformation(Settings):
    source: str = Field(description="CRS such as 'EPSG:4326'.")
    target: str = Field(description="CRS on the other datum.")
    operation: str = Field(description="PROJ pipeline between them, east before north.")


class PointColumns(Settings):
    x: str | None = Field(None, description="In a file of points: heading or number of the east.")
    y: str | None = Field(None, description="Heading or number of the north.")
    z: str | None = Field(None, description="Heading or number of the height.")
    code: str | None = Field(None, description="Heading or number of the point's code.")

    @field_validator("*", mode="before")
    @classmethod
    def _number_as_text(cls, value: object) -> object:
        return str(value) if type(value) is int else value


class TerrainSettings(Settings):
    dem: tuple[Path, ...] = Field(
        (), description="Rasters, folders of tiles, XYZ points, LAS, LAZ or a LandXML TIN."
    )
    contours: Path | None = Field(None, description="Contour lines, in place of a DEM.")
    layer: str | None = Field(None, description="Layer or surface, if the file has several.")
    elevation_field: str | None = Field(
        None, description="Field with the contour level, or 'Z'. Default: found by its name."
    )
    crs: str | None = Field(None, description="CRS such as 'EPSG:2193'; overrides the file's.")
    z_unit: FileUnit | None = Field(
        None, description="Unit of heights where the file names none: m, ft, us-ft, dm, cm or mm."
    )
    local_unit: LengthUnit = Field(
        "m", description="Unit of x and y on a local grid, where no input has a CRS."
    )
    nodata: float | None = Field(None, description="A further cell value that means no data.")
    drawing_unit: FileUnit | None = Field(
        None, description="Unit that DXF contours are drawn in; overrides their header."
    )
    overlap: Literal["ask", "first"] = Field(
        "ask", description="Where equally fine surveys disagree: 'ask', or use the 'first' in dem."
    )
    source_cell: float | None = Field(
        None,
        ge=0,
        le=1000,
        description="Cell size that the DEM was resampled from, m; 0 for none. Default: found.",
    )
    ground_classes: tuple[int, ...] = Field(
        (2, 8, 11), description="Classes of LAS and LAZ points that are ground."
    )
    skip_codes: tuple[str, ...] = Field((), description="Codes of points that are not ground.")
    transformations: tuple[Transformation, ...] = Field(
        (), description="Datum shifts to use, each as {source, target, operation}."
    )
    columns: PointColumns = Field(default_factory=PointColumns, description="Of a file of points.")
