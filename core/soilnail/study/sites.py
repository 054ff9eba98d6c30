"""The [land] and [sites] tables of a study."""

from pathlib import Path

from pydantic import Field

from soilnail.model.settings import Settings


class LandSettings(Settings):
    boundary: Path | None = Field(None, description="Polygons of the land that nails may enter.")
    boundary_layer: str | None = Field(None, description="Their layer, if the file has several.")
    no_drill: tuple[Path, ...] = Field(
        (), description="Polygons, lines or points that no nail may pass under."
    )
    clearance: float = Field(
        0.0, ge=0, le=100, description="Nails stop this far short of either, in plan, m."
    )


class SiteSettings(Settings):
    max_length: float = Field(
        500.0, gt=0, le=5000, description="A longer stretch is split into several sites, m."
    )
    min_length: float = Field(
        30.0, ge=0, le=500, description="Shorter works run on towards adequate sections, m."
    )
