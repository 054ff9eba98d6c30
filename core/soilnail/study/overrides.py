"""An engineer's changes to one section: its soils, water, face, layout or facing."""

from dataclasses import asdict, replace
from typing import Any

from pydantic import Field, SerializerFunctionWrapHandler, model_serializer, model_validator

from soilnail.model.errors import InputError
from soilnail.model.section_file import CheckedLine, SoilEntry
from soilnail.model.settings import Settings, SettingsT, validated
from soilnail.model.soil import Soil
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.study.changes import key_text, merged, value_text

Changes = dict[str, Any]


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
        name: _changed(type(table), _keys_of(table), changes, name)
        for name in ("design", "nails", "facing")
        for table, changes in [(getattr(basis, name), getattr(override, name))]
        if changes
    }
    return replace(basis, **tables)


def _keys_of(table: Settings) -> Changes:
    return table.to_change() if isinstance(table, DesignSettings) else table.model_dump()


def overridden_soil(name: str, soil: Soil, changes: Changes) -> Soil:
    changes = {"source": "override", **changes}
    return _changed(SoilEntry, asdict(soil), changes, key_text("soils", name)).soil()


def _changed(model: type[SettingsT], values: Changes, changes: Changes, place: str) -> SettingsT:
    try:
        return validated(model, merged(values, changes), "")
    except InputError as error:
        raise error_within(error, "", place) from None


def error_within(error: InputError, file: object, table: str) -> InputError:
    """The same error, placed in the file and the table that the keys came from."""
    return InputError(file, f"{table}.{error.place}".strip("."), error.cause, error.cure)
