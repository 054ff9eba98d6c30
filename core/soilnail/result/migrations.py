"""Brings the JSON records of an earlier result up to the present format, as they are read.

A step works on plain JSON, so it never depends on today's classes. The file is not changed.
"""

import re
from collections.abc import Callable, Iterator
from typing import Any, Literal

from soilnail.result.schema import FORMAT_VERSION

Part = Literal["run", "section", "site", "slope"]
Json = dict[str, Any]

_ROCK_BOND_1 = 350.0  # kPa
# Format 1 kept only the words of a notice. These are the ones whose meaning is still acted on.
_CODES_1 = {
    "The ground is taken as dry": ("taken_as_dry", "warning"),
    "At these rates it would be cheaper": ("cheaper_facing", "warning"),
    "The ground is assumed": ("ground_assumed", "severe"),
    "The target is met only if": ("count_only_if", "severe"),
    "Unsafe, with no design": ("count_no_design", "severe"),
    "No terrain data": ("count_no_data", "severe"),
    "Not assessed": ("count_error", "severe"),
}


def migrated(part: Part, data: Json, version: int) -> Json:
    for step in range(version, FORMAT_VERSION):
        _STEPS[step](part, data)
    return data


def _from_1(part: Part, data: Json) -> None:
    if part == "run":
        _word_notices(data, data["rates"])
        presumed = data["study"]["design"]["factors"]["rock_bond"] is None
        values = [("rock_bond", _ROCK_BOND_1)] * presumed
        data["earlier"] = {"code_values": values, "settings": list(_keys(data["study"]))}
    elif part == "site":
        _word_notices(data)
        _name_checks(*(zone["facing"] for zone in data["zones"]))
        _name_checks(*(compared["option"] for compared in data["facings"]))
    else:
        record = data["record"]
        _word_notices(record, record["profile"], key="notes")
        _word_notices(record["ground"], record["flags"])
        if design := record["design"]:
            _design_from_1(design)


def _keys(table: Json, prefix: str = "") -> Iterator[str]:
    for key, value in table.items():
        yield prefix + key
        if isinstance(value, dict):
            yield from _keys(value, f"{prefix}{key}.")


def _design_from_1(design: Json) -> None:
    _word_notices(design, design["existing"], design["nailed"])
    _name_checks(design, design["facing"], *(each["option"] for each in design["facings"]))
    design["parts"] = [
        {"role": "drain", "label": "Drain", "line": line} for line in design["drains"]
    ]
    adequate, section = design["status"] == "adequate", design["section"]
    design["feasible"], design["remedy"] = (
        design["status"] == "designed",
        "" if adequate else "nails",
    )
    if design["stabilising_pressure"] is not None:
        design["remedy"] = "loose_fill"
    if design["geotextiles"]:  # they were kept as nails
        keys = {"head": "head", "length": "length", "strength": "tensile_capacity", "grip": "bond"}
        sheets = [{new: layer[old] for new, old in keys.items()} for layer in section["nails"]]
        design["remedy"], section["geotextiles"], section["nails"] = "geotextile", sheets, []
    design["standing"] = {
        "adequate": adequate,
        "reason": design["reason"],
        "standard": design["standard"],
    }
    design["works"] = {}


def _word_notices(*owners: Json | None, key: str = "warnings") -> None:
    for owner in filter(None, owners):
        owner["notices"] = [_notice(text) for text in owner.pop(key)]


def _notice(text: str) -> Json:
    known = (kind for start, kind in _CODES_1.items() if text.startswith(start))
    code, severity = next(known, ("unclassified", "warning"))
    return {"code": code, "severity": severity, "wording": "{text}", "values": [["text", text]]}


def _name_checks(*owners: Json | None) -> None:
    for check in (check for owner in filter(None, owners) for check in owner["checks"]):
        name = check["name"]
        if row := re.fullmatch(r"Row (\d+): (.*)", name):
            check["row"], name = int(row[1]), row[2]
        check["id"] = re.sub(r"[^a-z0-9]+", "_", name.lower()).strip("_")


_STEPS: dict[int, Callable[[Part, Json], None]] = {1: _from_1}
