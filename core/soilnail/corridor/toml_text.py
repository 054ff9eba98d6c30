"""Writes TOML, and changes keys in TOML text without touching the comments or the other keys."""

import json
import re
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

TomlError = tomllib.TOMLDecodeError
Data = dict[str, Any]
Keys = tuple[str, ...]

_KEY = r"""(?:[\w-]+|"(?:[^"\\]|\\.)*"|'[^']*')"""
_DOTTED = rf"{_KEY}(?:\s*\.\s*{_KEY})*"
_HEADER = re.compile(rf"\s*\[\[?\s*({_DOTTED})\s*\]")
_ASSIGNMENT = re.compile(rf"\s*({_DOTTED})\s*=\s*")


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
    return ".".join(k if re.fullmatch(r"[A-Za-z0-9_-]+", k) else value_text(k) for k in keys)


def value_text(value: Any) -> str:
    if isinstance(value, Mapping):
        pairs = (f"{key_text(k)} = {value_text(v)}" for k, v in value.items() if v is not None)
        return "{" + ", ".join(pairs) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(value_text, value)) + "]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


@dataclass
class _Statement:
    text: str
    table: Keys
    keys: Keys | None = None  # in full, for an assignment
    header: bool = False


def edited(text: str, wanted: Data) -> str | None:
    """The text, changed as little as possible so that it holds `wanted`; None if that failed."""
    try:
        result = _edit(text, wanted)
        return result if parse(result) == wanted else None
    except TomlError:
        return None


def _edit(text: str, wanted: Data) -> str:
    before, statements = parse(text), []
    for statement in _statements(text):
        if lists := _lists_around(before, statement.table):  # [[tables]] stay or go whole
            if _at(before, lists) != _at(wanted, lists) and (statement.keys or statement.header):
                continue
        elif statement.keys is not None:
            value = _at(wanted, statement.keys)
            if value is None:
                continue
            if value != _at(parse(statement.text), statement.keys[len(statement.table) :]):
                statement.text = _with_value(statement.text, value)
        elif statement.header and not isinstance(_at(wanted, statement.table), dict):
            continue
        statements.append(statement)
    present = parse("".join(statement.text for statement in statements))
    for keys, value in _missing(wanted, present, ()):
        _insert(statements, keys, value)
    return "".join(statement.text for statement in statements)


def _lists_around(data: Data, table: Keys) -> Keys:
    heads = (table[: size + 1] for size in range(len(table)))
    return next((keys for keys in heads if isinstance(_at(data, keys), list)), ())


def _statements(text: str) -> Iterator[_Statement]:
    lines = iter(re.findall(r"[^\n]*\n", text if text.endswith("\n") else text + "\n"))
    table: Keys = ()
    for line in lines:
        if header := _HEADER.match(line):
            table = _keys(header[1])
            yield _Statement(line, table, header=True)
        elif assignment := _ASSIGNMENT.match(line):
            while not _parses(line):
                line += next(lines)
            yield _Statement(line, table, table + _keys(assignment[1]))
        else:
            yield _Statement(line, table)


def _parses(text: str) -> bool:
    try:
        parse(text)
    except TomlError:
        return False
    return True


def _keys(dotted: str) -> Keys:
    keys, level = [], parse(f"{dotted} = 0")
    while level:
        ((key, level),) = level.items()
        keys.append(key)
    return tuple(keys)


def _at(data: Any, keys: Keys) -> Any:
    for key in keys:
        data = data.get(key) if isinstance(data, dict) else None
    return data


def _with_value(assignment: str, value: Any) -> str:
    """Keeps the key as it was spelt, and any comment after the value."""
    marks = (mark for mark in re.finditer(r"[ \t]*#", assignment))
    end = next((m.start() for m in marks if _parses(assignment[: m.start()])), None)
    tail = "\n" if end is None else assignment[end:]
    start = _ASSIGNMENT.match(assignment)
    return f"{start[0] if start else ''}{value_text(value)}{tail}"


def _missing(wanted: Data, present: Data, table: Keys) -> Iterator[tuple[Keys, Any]]:
    for key, value in wanted.items():
        if isinstance(value, dict) and value:
            yield from _missing(value, present.get(key, {}), (*table, key))
        elif key not in present:
            yield (*table, key), value


def _insert(statements: list[_Statement], keys: Keys, value: Any) -> None:
    table = _home(statements, keys)
    name = key_text(*keys[len(table) :])
    new = _Statement(f"{name} = {value_text(value)}\n", table, keys)
    within = [(index, s) for index, s in enumerate(statements) if s.table == table]
    for index, statement in within:
        if re.match(rf"\s*#\s*{re.escape(name)}\s*=", statement.text):
            statements.insert(index + 1, new)  # under the default that `init` shows
            return
    used = [index for index, s in within if s.header or s.keys]
    if used or not table:
        statements.insert(used[-1] + 1 if used else 0, new)
    else:
        statements += [_Statement(f"\n[{key_text(*table)}]\n", table, header=True), new]


def _home(statements: list[_Statement], keys: Keys) -> Keys:
    """The table to write a key in. TOML lets no header reopen one that dotted keys made."""
    for size in range(len(keys) - 1, 0, -1):
        for statement in statements:
            if statement.header and statement.table == keys[:size] and size >= len(keys[:-1][:2]):
                return statement.table
            if len(statement.table) < size and (statement.keys or ())[:size] == keys[:size]:
                return statement.table
    return keys[:-1][:2]
