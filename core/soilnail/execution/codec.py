"""Dataclasses to and from JSON: the one form in which work is cached, sent and stored."""

import dataclasses
import json
from functools import cache
from pathlib import PurePath
from typing import Any, TypeVar

import numpy as np
from pydantic import BaseModel, TypeAdapter

T = TypeVar("T")


def encode(value: object) -> str:
    """Floats keep every digit, so a decoded value equals the original."""
    return json.dumps(value, default=plain, separators=(",", ":"))


def decode(kind: type[T], text: str | bytes) -> T:
    # In two steps, since pydantic 2.5 refuses a Literal as the key of a JSON object.
    data = _adapter(object).validate_json(text)
    return _adapter(kind).validate_python(data)  # type: ignore[arg-type]


@cache
def _adapter(kind: type) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if isinstance(value, BaseModel):
        return value.model_dump(mode="json", by_alias=True)
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, PurePath):
        return str(value)
    raise TypeError(f"{type(value).__name__} cannot be stored as JSON")
