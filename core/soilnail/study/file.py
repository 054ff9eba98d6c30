"""Reads a study from TOML, and changes its text."""

import json
import os
import re
import typing
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from soilnail.cost.default_book import default_rates
from soilnail.cost.estimate import check_rates
from soilnail.cost.overheads import left_out
from soilnail.model.errors import InputError
from soilnail.model.rates import RateBook
from soilnail.model.reading import Reading
from soilnail.model.settings import validated
from soilnail.study.changes import Data, edited, key_text, merged, parse
from soilnail.study.overrides import error_within, overridden_basis
from soilnail.study.settings import FORMAT_VERSION, Study
from soilnail.study.template import template, with_comments_in
from soilnail.study.typed import as_typed, error_as_typed, in_si, units_of, with_stock
from soilnail.survey.tables.rate_book import read_rates
from soilnail.survey.tables.text import decode, read_bytes

MAX_BYTES = 10_000_000


def load_study(path: Path | None, changes: Sequence[tuple[object, Data]] = ()) -> Study:
    """The file, then each of `changes`, in SI, with the name of its source. Paths become absolute.

    A change of units alters only what is shown: the file keeps its meaning, and its stock sizes.
    """
    data = absolute(written_in(path), path.parent) if path else {}
    chosen = [change for _, change in changes if "units" in change and not path]
    data = with_stock(data, units_of(chosen[-1] if chosen else data))
    return _after(_checked_as_typed(data, path or ""), data, changes)


def changed_study(study: Study, changes: Sequence[tuple[object, Data]]) -> Study:
    return _after(study, study.model_dump(mode="json"), changes)


def _after(study: Study, data: Data, changes: Sequence[tuple[object, Data]]) -> Study:
    for source, change in changes:
        data = merged(data, absolute(change, Path()))
        study = _checked_as_typed(data, source)
    return study


def _checked_as_typed(data: Data, file: object) -> Study:
    try:
        return checked(data, file)
    except InputError as error:
        raise error_as_typed(error, data, units_of(data)) from None


def checked(data: Data, file: object) -> Study:
    version = data.get("format_version")
    if isinstance(version, int) and version > FORMAT_VERSION:
        cause = f"is {version}, and this release reads up to {FORMAT_VERSION}"
        raise InputError(file, "format_version", cause, "Upgrade Soilnail.")
    try:
        study = validated(Study, data, file)
    except InputError as error:
        raise _with_right_table(error) from None
    basis = study.basis(default_rates())
    for section_id, override in study.overrides.items():
        try:
            overridden_basis(basis, override)
        except InputError as error:
            raise error_within(error, file, key_text("overrides", section_id)) from None
    return study


def written_in(path: Path) -> Data:
    """The keys that are in the file, in SI."""
    typed = _parsed(_text(path), path)
    return in_si(typed, units_of(typed), path)


def changes_from(content: bytes, file: object) -> Data:
    """A JSON object of changes."""
    try:
        changes = json.loads(content)
    except (ValueError, RecursionError) as error:
        raise InputError(file, "", f"is not valid JSON: {error}", "Correct it.") from None
    if not isinstance(changes, dict):
        raise InputError(file, "", "is not a JSON object", "Give keys and values in braces.")
    return changes


def changed_text(path: Path, changes: Data) -> str:
    """The file's text with these changes, checked. A missing file starts as the template.

    The changes are in SI. A change of units restates every number, so that each keeps its meaning.
    """
    before = _text(path) if path.exists() else template(units_of(changes))
    folder = path.absolute().parent
    changes = _with_paths(absolute(changes, Path()), Study, lambda file: _relative(file, folder))
    typed = _parsed(before, path)
    old, new = units_of(typed), units_of(merged(typed, changes))
    if new != old:
        typed, before = as_typed(in_si(typed, old, path), new), with_comments_in(before, old, new)
    wanted = merged(typed, as_typed(changes, new))
    if isinstance(overrides := wanted.get("overrides"), dict):
        wanted["overrides"] = {key: value for key, value in overrides.items() if value != {}}
        wanted = {key: value for key, value in wanted.items() if value or key != "overrides"}
    _checked_as_typed(absolute(in_si(wanted, new, path), folder), path)
    after = edited(before, wanted)
    if after is None:
        cause = "is laid out in a way that cannot be edited safely, so it is unchanged"
        raise InputError(path, "", cause, "Make this change in a text editor.")
    return after


def absolute(data: Data, folder: Path) -> Data:
    def resolve(file: str) -> str:
        # Studies travel between systems, so a backslash always parts folders.
        return os.path.normpath(folder.absolute() / os.path.expanduser(file.replace("\\", "/")))  # noqa: PTH111

    return _with_paths(data, Study, resolve)


def rates_of(study: Study) -> RateBook:
    return rates_read(study)[0]


def rates_read(study: Study) -> tuple[RateBook, tuple[Reading, ...]]:
    """Checked for the rates that most designs need, so that a gap shows before any work starts."""
    rates, reading = (
        read_rates(study.rates, study.tables) if study.rates else (default_rates(), None)
    )
    check_rates(rates, study.cost, study.facing)
    rates = replace(rates, notices=(*rates.notices, *left_out(rates)))
    return rates, (reading,) if reading else ()


def check_not_an_input(output: Path, study: Study) -> None:
    if output.resolve() in {path.resolve() for path in _input_files(study)}:
        raise InputError(output, "", "is one of the inputs", "Choose another output.")


def _input_files(settings: BaseModel) -> Iterator[Path]:
    for _, value in settings:
        if isinstance(value, BaseModel):
            yield from _input_files(value)
        else:
            values = value if isinstance(value, tuple) else (value,)
            yield from (item for item in values if isinstance(item, Path))


def _relative(file: str, folder: Path) -> str:
    """Files in or beside the study's folder move with it. Others keep their place."""
    with suppress(ValueError):  # on another drive
        relative = Path(os.path.relpath(file, folder))
        if relative.parts.count("..") <= 1:
            return relative.as_posix()
    return Path(file).as_posix()


def _with_paths(data: Data, model: type[BaseModel], change: Callable[[str], str]) -> Data:
    result = dict(data)
    for key, field in model.model_fields.items():
        value, kind = data.get(key), field.annotation
        if Path in typing.get_args(kind) and value is not None:
            result[key] = _paths(value, typing.get_origin(kind) is tuple, change)
        elif isinstance(value, dict) and hasattr(kind, "model_fields"):
            result[key] = _with_paths(value, typing.cast(type[BaseModel], kind), change)
    return result


def _paths(value: Any, several: bool, change: Callable[[str], str]) -> Any:
    """One file may stand for a list of one, and '' for none."""
    if isinstance(value, str):
        files = [change(value)] if value.strip() else []
        return files if several else next(iter(files), None)
    if isinstance(value, list):
        return [change(item) if isinstance(item, str) else item for item in value]
    return value


def _with_right_table(error: InputError) -> InputError:
    """A key is more often in the wrong table than misspelt."""
    key = error.place.rpartition(".")[2]
    homes = [
        f"under [{name}]"
        for name, field in Study.model_fields.items()
        if key in getattr(field.annotation, "model_fields", ())
    ]
    if key in ("rates", "name", "units", "format_version"):
        homes.append("at the top, before the first table")
    if error.cause != "unknown key" or not homes or error.place.count(".") > 1:
        return error
    return InputError(error.file, error.place, error.cause, f"'{key}' goes {' or '.join(homes)}.")


def _text(path: Path) -> str:
    cure = "Give the TOML study that `soilnail init` writes."
    text = decode(read_bytes(path, MAX_BYTES), path, cure)
    if text.notices:  # a guessed encoding could misname a soil, and saving would make it so
        raise InputError(path, "", "is not in UTF-8, as TOML must be", "Save it as UTF-8.")
    return text.content


def _parsed(text: str, path: Path) -> Data:
    try:
        return parse(text)
    except (ValueError, RecursionError) as error:
        found = re.fullmatch(r"(.*) \(at (.*)\)", str(error), re.DOTALL)
        cause, place = found.groups() if found else (str(error), "")
    cure = "Put text in quotes, and write numbers with a decimal point."
    if "hex value" in cause or "Unescaped" in cause:
        cure = "Write a path with / in place of \\, or put it in 'single quotes'."
    elif re.search("[\u00a0\u201c\u201d]", text):
        cure = "Retype any curly quotes and no-break spaces, which come with pasted text."
    elif "twice" in cause or "overwrite" in cause:
        cure = "Give each table and each key once."
    raise InputError(path, place, f"is not valid TOML: {cause}", cure)
