"""An engineer's changes to one section: its soils, water, face, layout or facing."""

import math
from dataclasses import asdict, replace
from typing import Any

import numpy as np
from pydantic import Field, SerializerFunctionWrapHandler, model_serializer, model_validator

from soilnail.corridor.ground_water import table_at_depth
from soilnail.corridor.profile import SlopeProfile
from soilnail.corridor.toml_text import key_text, merged, value_text
from soilnail.design.settings import DesignBasis
from soilnail.model.errors import InputError
from soilnail.model.section import Section
from soilnail.model.section_file import CheckedLine, SoilEntry
from soilnail.model.settings import Settings, SettingsT, validated
from soilnail.model.soil import Soil

Changes = dict[str, Any]
LEAST_HEIGHT = 0.5  # m, of a face whose toe or crest was moved


class Override(Settings):
    soils: dict[str, Changes] = Field({}, description="By soil name, the values to change.")
    water_depth: float | None = Field(None, ge=0, description="Water table below the ground, m.")
    water_table: CheckedLine | None = Field(None, description="Water table, [[x, z], ...].")
    ru: float | None = Field(None, ge=0, lt=1, description="Pore pressure ratio of every soil.")
    dry: bool = Field(False, description="No water at all.")
    toe_offset: float | None = Field(None, description="From the centreline, m; negative left.")
    crest_offset: float | None = Field(None, description="From the centreline, m; negative left.")
    design: Changes = Field({}, description="Keys of [design].")
    nails: Changes = Field({}, description="Keys of [nails]; lists of one value fix the layout.")
    facing: Changes = Field({}, description="Keys of [facing].")
    note: str = Field("", description="Why.")

    @model_validator(mode="after")
    def _has_one_kind_of_water(self) -> "Override":
        if self._water_keys() > 1:
            raise ValueError("give only one of water_depth, water_table, ru and dry")
        return self

    @model_serializer(mode="wrap")
    def _only_what_changes(self, dump: SerializerFunctionWrapHandler) -> Changes:
        fields = type(self).model_fields
        return {key: value for key, value in dump(self).items() if value != fields[key].default}

    def _water_keys(self) -> int:
        given = (self.water_depth, self.water_table, self.ru)
        return self.dry + sum(value is not None for value in given)

    @property
    def summary(self) -> str:
        changed = self.model_dump(exclude={"note"})
        keys = ", ".join(f"{key} = {value_text(value)}" for key, value in changed.items())
        return "; ".join(part for part in (keys, self.note.rstrip(".")) if part)

    @property
    def changes_water(self) -> bool:
        return self._water_keys() > 0

    @property
    def moves_face(self) -> bool:
        return self.toe_offset is not None or self.crest_offset is not None


def overridden_basis(basis: DesignBasis, override: Override) -> DesignBasis:
    tables = {
        name: _changed(type(table), table.model_dump(), changes, name)
        for name in ("design", "nails", "facing")
        for table, changes in [(getattr(basis, name), getattr(override, name))]
        if changes
    }
    return replace(basis, **tables)


def overridden_soil(name: str, soil: Soil, changes: Changes) -> Soil:
    changes = {"source": "override", **changes}
    return _changed(SoilEntry, asdict(soil), changes, key_text("soils", name)).soil()


def overridden_section(section: Section, override: Override) -> Section:
    """Any water that the override gives replaces all of the section's."""
    if override.changes_water:
        table = override.water_table
        if override.water_depth is not None:
            table = table_at_depth(section.ground, override.water_depth)
        section = replace(
            section,
            water_table=table,
            strata=tuple(replace(stratum, water_table=None) for stratum in section.strata),
            soils={n: replace(soil, ru=override.ru or 0.0) for n, soil in section.soils.items()},
        )
    soils = {
        name: overridden_soil(name, soil, override.soils[name]) if name in override.soils else soil
        for name, soil in section.soils.items()
    }
    return replace(section, soils=soils)


def moved_face(profile: SlopeProfile, override: Override) -> SlopeProfile | None:
    """None if the terrain must be read again: there is no slope yet, or it is too short."""
    if not profile.face or profile.toe_offset is None or profile.crest_offset is None:
        return None
    scale = (profile.face[1] - profile.face[0]) / (profile.crest_offset - profile.toe_offset)
    toe, crest = (
        x if offset is None else profile.face[0] + (offset - profile.toe_offset) * scale
        for x, offset in zip(
            profile.face, (override.toe_offset, override.crest_offset), strict=True
        )
    )
    if min(toe, crest) < profile.ground[0][0] or max(toe, crest) > profile.ground[-1][0]:
        return None
    return with_face_at(profile, toe, crest)


def with_face_at(profile: SlopeProfile, toe: float, crest: float) -> SlopeProfile:
    if not profile.face or (toe, crest) == profile.face:
        return profile
    low, high = np.interp([toe, crest], *np.transpose(profile.ground)).tolist()
    if crest <= toe or high - low < LEAST_HEIGHT:
        cure = "The toe is the foot of the slope, and the crest its top."
        raise InputError("", "toe_offset", "the ground does not rise from toe to crest", cure)
    first, last = profile.toe_offset or 0.0, profile.crest_offset or 0.0
    scale = (last - first) / (profile.face[1] - profile.face[0])
    (x0, y0), (x1, y1) = profile.placement.xy([toe, crest]).tolist()
    height = round(high - low, 3)
    angle = round(math.degrees(math.atan2(high - low, crest - toe)), 2)
    return replace(
        profile,
        face=(toe, crest),
        trace=((x0, y0), (x1, y1)),
        toe_offset=round(first + (toe - profile.face[0]) * scale, 2),
        crest_offset=round(first + (crest - profile.face[0]) * scale, 2),
        height=height,
        angle=angle,
        square_height=height,
        square_angle=angle,
    )


def _changed(model: type[SettingsT], values: Changes, changes: Changes, place: str) -> SettingsT:
    try:
        return validated(model, merged(values, changes), "")
    except InputError as error:
        raise error_within(error, "", place) from None


def error_within(error: InputError, file: object, table: str) -> InputError:
    """The same error, placed in the file and the table that the keys came from."""
    return InputError(file, f"{table}.{error.place}".strip("."), error.cause, error.cure)
