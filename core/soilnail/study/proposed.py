"""The [proposed] table of a study: a road that is yet to be built or widened."""

from pathlib import Path

from pydantic import Field, model_validator

from soilnail.model.errors import InputError
from soilnail.model.settings import Settings, validated
from soilnail.survey.terrain.settings import FileUnit


class Template(Settings):
    """The cross-section of the road. A side that is given no width is left as it is."""

    widen_left: float = Field(0, ge=0, le=50, description="Beyond the carriageway's edge, m.")
    widen_right: float = Field(0, ge=0, le=50, description="And on the right, going up chainage.")
    ditch_width: float = Field(0, ge=0, le=10, description="Of a V ditch at the foot of a cut, m.")
    ditch_depth: float = Field(0.5, gt=0, le=3, description="Of that ditch, m.")
    cut_angle: float | None = Field(
        None, ge=10, le=85, description="Of each batter, deg. Default: the one that costs least."
    )
    fill_angle: float = Field(26.6, ge=10, le=45, description="Of the side of a fill, deg.")
    bench_height: float = Field(10, ge=3, le=50, description="Between the benches of a cut, m.")
    bench_width: float = Field(2, ge=0, le=10, description="Of each bench, m.")


class Range(Template):
    """A stretch of road. The keys that it leaves out are those of [proposed]."""

    route: str | None = None
    chainage_from: float
    chainage_to: float

    @model_validator(mode="after")
    def _has_length(self) -> "Range":
        if self.chainage_to <= self.chainage_from:
            raise ValueError("chainage_to must be beyond chainage_from")
        return self


class ProposedSettings(Template):
    ranges: tuple[dict[str, float | str], ...] = Field(
        (),
        description="Only these stretches, each as {chainage_from, chainage_to}, with any route "
        "and any of the keys above.",
    )
    taper: float = Field(10, ge=0, le=500, description="Over which a widening runs out, m.")
    surface: tuple[Path, ...] = Field(
        (), description="A design surface, raster or LandXML, in place of all the keys above."
    )
    layer: str | None = Field(None, description="Which surface, if the file has several.")
    crs: str | None = Field(None, description="Of the surface; overrides the file's.")
    z_unit: FileUnit | None = Field(None, description="Of its heights, if the file names none.")

    @model_validator(mode="after")
    def _is_one_road(self) -> "ProposedSettings":
        stretches = self.stretches
        if self.surface and (stretches or self.widen_left or self.widen_right):
            raise ValueError("give either a surface or a widening, not both")
        for number, one in enumerate(stretches):
            if not (one.widen_left or one.widen_right):
                raise ValueError(f"ranges[{number}] has no widen_left or widen_right")
        return self

    @property
    def template(self) -> Template:
        return Template(**{key: getattr(self, key) for key in Template.model_fields})

    @property
    def stretches(self) -> list[Range]:
        found = []
        for number, keys in enumerate(self.ranges):
            try:
                found.append(validated(Range, self.template.model_dump() | keys, ""))
            except InputError as error:
                where = ".".join(filter(None, (f"ranges[{number}]", error.place)))
                raise ValueError(f"{where}: {error.cause}") from None
        return found

    @property
    def is_given(self) -> bool:
        return bool(self.surface or self.ranges or self.widen_left or self.widen_right)
