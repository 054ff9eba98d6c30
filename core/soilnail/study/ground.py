"""The [ground] table of a study."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from soilnail.model.settings import Settings


class GroundSettings(Settings):
    boreholes: tuple[Path, ...] = Field(
        (), description="AGS, CSV or XLSX files, or point layers with their tables."
    )
    soils: Path | None = Field(None, description="CSV or XLSX with one row for each stratum code.")
    geology: Path | None = Field(
        None, description="Polygons with a soil code, used where no borehole is within reach."
    )
    reach: float = Field(
        100.0, gt=0, le=5000, description="A borehole counts for slopes within this distance, m."
    )
    trusted_reach: float = Field(
        40.0,
        ge=0,
        description="A pass that rests on a hole further off than this is qualified, m.",
    )
    max_holes: int = Field(4, ge=1, le=12, description="A section uses this many of the nearest.")
    interpolation: Literal["depth", "level"] = Field(
        "depth", description="'depth' for weathering profiles and fill, 'level' for bedded ground."
    )
    natural_angle: float = Field(
        35.0,
        gt=0,
        le=90,
        description="By depth, strata follow faces up to this angle; a steeper cut exposes them.",
    )
    level_tolerance: float = Field(
        1.5,
        ge=0,
        description="A hole whose level differs from the terrain by more is placed by level, m.",
    )
    level_shift: float | None = Field(
        None,
        ge=-9000,
        le=9000,
        description="Added to every hole's level to bring it to the terrain's datum, m.",
    )
    boreholes_crs: str | None = Field(
        None,
        description="CRS of borehole files that name none, such as 'EPSG:27700'. "
        "Unset, it is that of the terrain or the road.",
    )
    depth_unit: Literal["m", "ft"] = Field(
        "m", description="Of borehole depths and levels, where a file does not say."
    )
    code_field: str | None = Field(
        None, description="The column or AGS heading with the stratum code. Unset, it is found."
    )
    geology_field: str | None = Field(
        None, description="The field of the geology layer with the soil code. Unset, it is found."
    )
    unknown_soils: Literal["error", "default"] = Field(
        "error", description="A code that the soils lack is an 'error', or the 'default' soil."
    )
    use_readings: bool = Field(
        True, description="Take the water table from the highest reading in each hole."
    )
    water_rise: float = Field(0.0, ge=0, le=100, description="Added to the readings for design, m.")
    water_depth: float | None = Field(
        None, ge=0, description="Without readings: a water table this far below the ground, m."
    )
    water_height: float | None = Field(
        None,
        ge=0,
        le=1,
        description="Without readings: a water table at this fraction of the slope's height.",
    )
    ru: float | None = Field(
        None, ge=0, lt=1, description="Without readings: r_u for soils that have none of their own."
    )
    perched_water: float = Field(
        0.0, ge=0, le=100, description="Height of water perched on the base of loose fill, m."
    )
    traffic_surcharge: float = Field(
        10.0, ge=0, le=1000, description="On a carriageway that stands above the slope, kPa."
    )
