"""The [slopes] table of a study: where sections are cut, and what counts as a slope."""

from pathlib import Path

from pydantic import Field

from soilnail.model.settings import Settings


class SlopeSettings(Settings):
    spacing: float = Field(20.0, ge=0.5, description="Distance between stations, m.")
    min_height: float = Field(3.0, ge=0.5, description="Lower faces are not slopes, m.")
    min_angle: float = Field(16.0, ge=3, lt=90, description="Flatter ground is not a slope, deg.")
    search_distance: float = Field(
        50.0,
        gt=0,
        description="A slope counts if it starts this near the centreline, m, or within twice "
        "its own height.",
    )
    reach: float = Field(
        100.0, ge=10, le=1000, description="A slope is followed this far from the centreline, m."
    )
    max_bench_width: float = Field(
        10.0, ge=0, description="A wider bench always parts two slopes, m."
    )
    band_height: float = Field(
        6.0,
        ge=1,
        description="Height of the band that holds the road, on a hillside with no break, m.",
    )
    max_gap: float = Field(5.0, ge=0, description="Holes in the terrain up to this are bridged, m.")
    max_skew: float = Field(
        20.0,
        ge=5,
        le=90,
        description="A face more skew to the road is cut down its steepest line, deg; 90: never.",
    )
    structure_field: str | None = Field(
        None,
        description="Road field that says 'tunnel' or 'bridge'. Without it, fields of those "
        "names are read.",
    )
    structures: Path | None = Field(None, description="Walls as lines, buildings as polygons.")
    structures_layer: str | None = Field(None, description="If that file has several layers.")
    past_failures: Path | None = Field(None, description="Points, lines or polygons.")
    past_failures_layer: str | None = Field(None, description="If that file has several layers.")
    existing_works: Path | None = Field(None, description="Walls or nails that hold a slope now.")
    existing_works_layer: str | None = Field(None, description="If that file has several layers.")
