"""Validated input: the base of every table in a study, and one way to report what is wrong."""

import difflib
from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import PydanticCustomError

from soilnail.model.errors import InputError


class Settings(BaseModel):
    """Frozen, finite and closed. A field's description is its comment in `soilnail init`."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, data: Any) -> Any:
        if isinstance(data, Mapping):
            known = [field.alias or name for name, field in cls.model_fields.items()]
            for key in data:
                if key not in known:
                    nearest = difflib.get_close_matches(str(key).lower(), known, n=1, cutoff=0.5)
                    cure = (
                        f"Did you mean '{nearest[0]}'?"
                        if nearest
                        else f"The keys here are {', '.join(known)}."
                    )
                    context = {"key": str(key), "cure": cure}
                    raise PydanticCustomError("unknown_key", "unknown key", context)
        return data


SettingsT = TypeVar("SettingsT", bound=Settings)


def validated(model: type[SettingsT], data: object, file: object) -> SettingsT:
    """`data` as a `model`, or an InputError that names the first key at fault."""
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        error = failure.errors()[0]
    path = list(error["loc"])
    cause = error["msg"].removeprefix("Value error, ")
    cause, cure = cause[0].lower() + cause[1:], "Correct it."
    if error["type"] == "unknown_key":
        path.append(error["ctx"]["key"])
        cure = error["ctx"]["cure"]
    elif error["type"] == "missing":
        cause, cure = "is missing", "Add it."
    elif error["type"] == "model_type":
        cause = "should be a set of keys and values"
    elif isinstance(error["input"], str | int | float):
        cause += f", not {error['input']!r}"
    place = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path)
    raise InputError(file, place.lstrip("."), cause, cure)
