"""An engineer's changes to one section: its lines, soils, water, loads, face or nails."""

from collections.abc import Iterable
from dataclasses import asdict, replace
from typing import Any

from pydantic import Field, SerializerFunctionWrapHandler, model_serializer, model_validator

from soilnail.model.errors import InputError
from soilnail.model.section_file import (
    CheckedLine,
    CrackEntry,
    SoilEntry,
    StratumEntry,
    SurchargeEntry,
)
from soilnail.model.settings import Settings, SettingsT, validated
from soilnail.model.soil import Soil
from soilnail.model.units import Units
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.given.rows import GivenRows
from soilnail.study.changes import key_text, merged, value_text
from soilnail.study.typed import as_typed, to_figures

Changes = dict[str, Any]
MOST_LISTED = 6  # points of a line, in a summary


class Override(Settings):
    soils: dict[str, Changes] = Field({}, description="By soil name, the values to change.")
    ground: CheckedLine | None = Field(None, description="The ground line, [[x, z], ...].")
    strata: tuple[StratumEntry, ...] = Field((), description="All the strata, from the top down.")
    surcharges: tuple[SurchargeEntry, ...] = Field((), description="Loads besides the traffic.")
    tension_crack: CrackEntry | None = Field(None, description="Its depth and water_depth, m.")
    water_depth: float | None = Field(None, ge=0, description="Water table below the ground, m.")
    water_table: CheckedLine | None = Field(None, description="Water table, [[x, z], ...].")
    ru: float | None = Field(None, ge=0, lt=1, description="Pore pressure ratio of every soil.")
    dry: bool = Field(False, description="No water at all.")
    toe_offset: float | None = Field(None, description="From the centreline, m; negative left.")
    crest_offset: float | None = Field(None, description="From the centreline, m; negative left.")
    rows: GivenRows = Field((), description="Nails to check, in the place of a design.")
    design: Changes = Field({}, description="Keys of [design].")
    nails: Changes = Field({}, description="Keys of [nails]; lists of one value fix the layout.")
    facing: Changes = Field({}, description="Keys of [facing].")
    note: str = Field("", description="Why.")

    @model_validator(mode="after")
    def _is_consistent(self) -> "Override":
        if self._water_keys() > 1:
            raise ValueError("give only one of water_depth, water_table, ru and dry")
        for index, row in enumerate(self.rows):
            if not (row.exists or (row.bar_diameter and row.hole_diameter)):
                raise ValueError(f"rows[{index}] is new, so needs bar_diameter and hole_diameter")
        return self

    @model_serializer(mode="wrap")
    def _only_what_changes(self, dump: SerializerFunctionWrapHandler) -> Changes:
        fields = type(self).model_fields
        changed = (key for key in fields if getattr(self, key) != fields[key].default)
        dumped = dump(self)
        return {key: _without_blanks(key, dumped[key]) for key in changed if key in dumped}

    def _water_keys(self) -> int:
        given = (self.water_depth, self.water_table, self.ru)
        return self.dry + sum(value is not None for value in given)

    @property
    def summary(self) -> str:
        return self.summary_in("si")

    def summary_in(self, units: Units) -> str:
        changed = self.model_dump(exclude={"note"}, by_alias=True)
        if units == "us":
            changed = to_figures(as_typed(changed, units, ("overrides", "")), 6)
        keys = ", ".join(_in_brief(key, value) for key, value in changed.items())
        return "; ".join(part for part in (keys, self.note.rstrip(".")) if part)

    @property
    def changes_anything(self) -> bool:
        return self != Override(note=self.note)

    @property
    def changes_water(self) -> bool:
        return self._water_keys() > 0

    @property
    def moves_face(self) -> bool:
        return self.toe_offset is not None or self.crest_offset is not None


def _without_blanks(key: str, value: Any) -> Any:
    """TOML has no null, so a stratum is written without the lines that it lacks."""
    if key != "strata":
        return value
    return [{name: item for name, item in each.items() if item is not None} for each in value]


def _in_brief(key: str, value: Any) -> str:
    if key == "rows":
        return "the nails are given"
    if key in ("ground", "strata") or (key == "water_table" and len(value) > MOST_LISTED):
        return f"{key.replace('_', ' ')} redrawn"
    return f"{key} = {value_text(value)}"


def summaries(overrides: Iterable[Override]) -> tuple[tuple[str, str], ...]:
    """In SI and in US units, of those that differ."""
    pairs = ((each.summary, each.summary_in("us")) for each in overrides)
    return tuple((si, us) for si, us in pairs if si != us)


def overridden_basis(basis: DesignBasis, override: Override) -> DesignBasis:
    tables = {
        name: _changed(type(table), _keys_of(table), changes, name)
        for name in ("design", "nails", "facing")
        for table, changes in [(getattr(basis, name), getattr(override, name))]
        if changes
    }
    return replace(basis, given=override.rows, **tables)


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
