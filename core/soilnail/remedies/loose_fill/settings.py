"""The study's table for loose fill."""

from typing import Annotated, Literal

from pydantic import Field

from soilnail.model.settings import Settings

Spacing = Annotated[float, Field(ge=0.75, le=3)]


class LooseFillSettings(Settings):
    """The defaults are those of the GEO-HKIE worked examples, but for the factor on pull-out."""

    liquefied_fos: float = Field(
        1.1, ge=1, le=3, description="Factor of safety required once the fill has liquefied"
    )
    thin_fill: float = Field(
        1.0, ge=0, le=5, description="Fill thinner than this does not liquefy, m"
    )
    non_liquefiable_zone: bool = Field(
        True, description="Leave out of the liquefied mass any deep fill that is lightly sheared"
    )
    interface_thickness: float = Field(
        0.5, gt=0, le=5, description="The layer that softens in interface liquefaction, m"
    )
    basal_shear: float = Field(
        3.0, ge=0, le=20, description="Shear between the grillage and liquefied fill, kPa"
    )
    arrangement: Literal["auto", "hybrid", "steep"] = Field(
        "auto", description="auto: hybrid nails, or steep ones where a boundary rules those out"
    )
    sub_horizontal_inclination: float = Field(
        20.0, ge=5, le=35, description="Of the upper rows of hybrid nails, degrees"
    )
    horizontal_spacings: tuple[Spacing, ...] = Field(
        (1.5, 1.25, 1.0), min_length=1, description="Tried in turn until one is strong enough, m"
    )
    vertical_spacings: tuple[Spacing, ...] = Field(
        (1.5, 1.25, 1.0, 0.75), min_length=1, description="Likewise; measured in level, m"
    )
    max_span: float = Field(
        3.0,
        ge=0.5,
        le=5,
        description="Most distance between rows on the face, for gentle slopes, m",
    )
    hole_diameters: tuple[Annotated[float, Field(ge=75, le=400)], ...] = Field(
        (150.0, 200.0), min_length=1, description="Likewise, mm"
    )
    bar_diameters: tuple[Annotated[float, Field(ge=10, le=75)], ...] = Field(
        (16.0, 20.0, 25.0, 32.0, 40.0, 50.0), min_length=1, description="Stock bars, mm"
    )
    bar_factor: float = Field(
        1.15, ge=1, le=3, description="On the yield force of a bar; liquefaction is a limit state"
    )
    pull_out_factor: float = Field(
        2.0,
        ge=1,
        le=5,
        description="On ground-to-grout bond under the fill; 1.5 only in weathered granite or "
        "volcanic rock",
    )
    min_bond_length: float = Field(
        2.0, ge=0, le=10, description="Least length of a nail in the ground under the fill, m"
    )
    max_length: float = Field(30.0, gt=1, le=60, description="Longest nail in loose fill, m")
    length_step: float = Field(0.5, ge=0.05, le=3, description="Lengths are multiples of this, m")
    lengths: tuple[Annotated[float, Field(ge=1, le=60)], ...] = Field(
        (), description="Stock lengths to use instead, m"
    )
    coverage: float = Field(
        0.5, gt=0, le=1, description="Least share of the face that the grillage covers"
    )
    embedment: float = Field(
        0.3, gt=0, le=1, description="Least depth of the grillage below the face, m"
    )
    footing_depth: float = Field(
        1.0, ge=0.3, le=3, description="Embedment of the toe footing under steep nails, m"
    )
