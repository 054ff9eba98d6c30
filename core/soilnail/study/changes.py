"""Changes to a study: merged into its data, or made in its TOML text with the comments kept."""

import sys
from collections.abc import Mapping, MutableMapping
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import InlineTable

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

Data = dict[str, Any]


def parse(text: str) -> Data:
    return tomllib.loads(text)


def merged(data: Mapping[str, Any], changes: Mapping[str, Any]) -> Data:
    """A JSON merge patch (RFC 7386): tables merge, None deletes, anything else replaces."""
    result = dict(data)
    for key, change in changes.items():
        if change is None:
            result.pop(key, None)
        elif isinstance(change, Mapping):
            before = result.get(key)
            result[key] = merged(before if isinstance(before, Mapping) else {}, change)
        else:
            result[key] = change
    return result


def key_text(*keys: str) -> str:
    return ".".join(tomlkit.key(key).as_string() for key in keys)


def value_text(value: Any) -> str:
    """On one line."""
    return _inline(value).as_string()


def edited(text: str, wanted: Data) -> str | None:
    """The text, changed only where it differs from `wanted`; None if that failed."""
    try:
        document = tomlkit.parse(text)
        _update(document, parse(text), wanted)
        result = document.as_string()
        return result if parse(result) == wanted else None
    except (TOMLKitError, tomllib.TOMLDecodeError):
        return None


def _update(table: MutableMapping[str, Any], before: Data, wanted: Data) -> None:
    for key in before.keys() - wanted.keys():
        del table[key]
    for key, value in wanted.items():
        if key in before and value == before[key]:
            continue
        if value and isinstance(value, dict) and isinstance(before.get(key), dict):
            _update(table[key], before[key], value)
        else:
            opens_table = isinstance(value, dict) and not isinstance(table, InlineTable)
            table[key] = value if opens_table else _inline(value)


def _inline(value: Any) -> Any:
    if isinstance(value, Mapping):
        table = tomlkit.inline_table()
        table.update({key: _inline(item) for key, item in value.items() if item is not None})
        return table
    if isinstance(value, list | tuple):
        array = tomlkit.array()
        array.extend(map(_inline, value))
        return array
    return tomlkit.item(value)
