"""The [tables] of a study: the user's own word on which sheet and column holds what."""

import json
from collections.abc import Mapping
from pathlib import Path

from pydantic import Field

from soilnail.model.settings import Settings

IGNORE = "ignore"


class TableSettings(Settings):
    sheets: tuple[str, ...] = Field((), description="The sheets or layers to read.")
    columns: dict[str, str] = Field(
        {}, description="What each heading holds, such as 'cohesion (psf)', or 'ignore'."
    )


Mappings = Mapping[str, TableSettings]  # by a file's name, or by 'name:sheet'


def table_name(file: object, sheet: str = "") -> str:
    return Path(str(file)).name + (f":{sheet}" if sheet else "")


def settings_for(mappings: Mappings | None, file: object, sheet: str = "") -> TableSettings:
    """A sheet's own columns come before those given for its file."""
    known = {name.casefold(): settings for name, settings in (mappings or {}).items()}
    whole, own = (
        known.get(table_name(file, part).casefold(), TableSettings()) for part in ("", sheet)
    )
    return TableSettings(sheets=whole.sheets, columns=whole.columns | own.columns)


def column_key(file: object, sheet: str, heading: str, meaning: str) -> str:
    """The line of a study that maps a column, for a message."""
    return f"tables.{_text(table_name(file, sheet))}.columns.{_text(heading)} = {_text(meaning)}"


def sheets_key(file: object, *sheets: str) -> str:
    return f"tables.{_text(table_name(file))}.sheets = {_text(sheets)}"


def _text(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
