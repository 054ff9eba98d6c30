"""The inputs, soils and settings on which a result rests."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, replace
from pathlib import Path, PureWindowsPath
from typing import Any

from pydantic import BaseModel

from soilnail.codes import Code, FactorOverrides
from soilnail.corridor.records import SectionRecord
from soilnail.model.section import Section
from soilnail.model.soil import Soil
from soilnail.model.units import BAR, PLAIN, Quantity
from soilnail.output.contents import Contents
from soilnail.output.display import shown
from soilnail.result.reader import RunRecord
from soilnail.study.changes import Data
from soilnail.study.quantities import quantity_at
from soilnail.study.settings import Study
from soilnail.study.typed import Keys, as_typed, described, to_figures

# The values that every standard uses. The others stand among the inputs of their checks.
_FACTORS = (
    *("friction", "cohesion", "undrained", "surcharge", "bar", "pull_out", "grout_bond"),
    *("sliding", "overturning", "bearing", "temporary", "seismic"),
)
_MATERIALS = {
    "yield_strength": "Yield strength of the bar, MPa",
    "sacrificial_thickness": "Steel lost to corrosion, mm on the radius",
    "grout_strength": "Cube strength of the grout, MPa",
    "rock_bond": "Default bond in rock, kPa",
}


@dataclass(frozen=True)
class Setting:
    key: str
    value: str
    changed: bool  # from the default


def input_files(study: Study) -> list[tuple[str, str]]:
    files = {
        "Road": study.road.file,
        "Terrain": study.terrain.dem or study.terrain.contours,
        "Boreholes": study.ground.boreholes,
        "Soils table": study.ground.soils,
        "Geological map": study.ground.geology,
        "Land boundary": study.land.boundary,
        "No drilling": study.land.no_drill,
    }
    always = ("Boreholes", "Land boundary")
    return [(name, _text(file)) for name, file in files.items() if file or name in always]


def soils_used(contents: Contents) -> list[tuple[str, Soil]]:
    """As surveyed. Overrides are listed apart."""
    found: dict[tuple[str, Soil], None] = {}
    for row in contents.sections:
        if row.ground_source and (section := contents.result.section(row.section_id).section):
            found |= dict.fromkeys(_soils_of(section))
    return list(found)


def assumed_soils(sections: Iterable[SectionRecord]) -> list[str]:
    """Those whose strengths are assumed, in ground that is otherwise known."""
    known = (r for r in sections if r.ground and r.ground.source != "assumed")
    soils = (pair for r in known if r.section for pair in _soils_of(r.section))
    return list(dict.fromkeys(name for name, soil in soils if soil.assumed))


def _soils_of(section: Section) -> list[tuple[str, Soil]]:
    return [(stratum.soil, section.soils[stratum.soil]) for stratum in section.strata]


def code_used(run: RunRecord) -> Code:
    """With the values of the release that made the designs, and none that it lacked."""
    code = run.basis.code
    if run.earlier is None:
        return code
    doubts = {k: why for k, why in code.unconfirmed.items() if _had(run, f"design.factors.{k}")}
    values: dict[str, Any] = dict(run.earlier.code_values)
    return replace(code, **values, unconfirmed=doubts)


def _had(run: RunRecord, key: str) -> bool:
    return run.earlier is None or key in run.earlier.settings


def factors_used(study: Study, values: Code) -> list[tuple[str, float]]:
    changed = study.design.factors.model_dump(exclude_none=True)
    fields = FactorOverrides.model_fields
    changed |= dict.fromkeys(("facing", "studs", "proof_tests") if values.two_facings else ())
    return [
        _factor(name, value)
        for name, value in asdict(values).items()
        if name in fields and name in (*_FACTORS, *_MATERIALS, *changed)
    ]


def unconfirmed_values(code: Code) -> dict[str, list[tuple[str, float]]]:
    """Those that the study has not set, under the reason that each is unconfirmed."""
    found: dict[str, list[tuple[str, float]]] = {}
    for name, why in code.unconfirmed.items():
        found.setdefault(why, []).append(_factor(name, getattr(code, name)))
    return found


def settings_of(run: RunRecord) -> Iterator[tuple[str, list[Setting]]]:
    """Each table of the study, without the keys that are unset, or newer than the result."""
    for name, table in run.study:
        every = _settings(table, (name,)) if isinstance(table, BaseModel) else ()
        if settings := [one for one in every if one.changed or _had(run, f"{name}.{one.key}")]:
            yield name, settings


def _settings(table: BaseModel, path: Keys) -> Iterator[Setting]:
    for key, value in table:
        if isinstance(value, BaseModel):
            yield from _settings(value, (*path, key))
        elif value not in (None, (), {}):
            default = type(table).model_fields[key].get_default(call_default_factory=True)
            text, changed = _text(value), value != default
            if shown().units == "us":
                text = _text(_typed(table.model_dump(include={key}), path)[key])
                text += f" {quantity.us}" if (quantity := _unit(path, key)) else ""
            yield Setting(".".join((*path[1:], key)), text, changed)


def _typed(settings: Data, path: Keys) -> Data:
    return dict(to_figures(as_typed(settings, shown().units, path), 6))


def _unit(path: Keys, key: str) -> Quantity | None:
    quantity = quantity_at(*path, key)
    return None if quantity in (PLAIN, BAR) else quantity


def _factor(name: str, value: float) -> tuple[str, float]:
    words = _MATERIALS.get(name) or str(FactorOverrides.model_fields[name].description)
    quantity = quantity_at("design", "factors", name)
    if shown().units == "si" or quantity is None:
        return words, value
    return described(words, quantity), shown().number(value, quantity)


def _text(value: object) -> str:
    if isinstance(value, BaseModel | dict):
        pairs = (f"{key} {_text(part)}" for key, part in dict(value).items() if part is not None)
        return f"({', '.join(pairs)})"
    if isinstance(value, tuple | list):
        return ", ".join(map(_text, value)) or "none"
    if isinstance(value, Path):
        return PureWindowsPath(value).name  # which takes either kind of slash
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "none" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)
