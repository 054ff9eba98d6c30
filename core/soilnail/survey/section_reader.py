"""Reads a section file from disk."""

import json
from pathlib import Path
from typing import Any

from soilnail.model.errors import InputError
from soilnail.model.section import Section
from soilnail.model.section_file import section_from_data

MAX_BYTES = 20_000_000


def _whole(digits: str) -> float:
    """Python refuses an integer of thousands of digits; as a float it is refused by its key."""
    return int(digits) if len(digits) < 20 else float(digits)


def read_section(path: str | Path) -> Section:
    return section_from_data(read_section_data(path), path)


def read_section_data(path: str | Path) -> object:
    """What a JSON file holds. It may be UTF-8, UTF-16 or UTF-32."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise InputError(path, key, "is given twice", "Keep one.")
            found[key] = value
        return found

    try:
        with Path(path).open("rb") as file:
            content = file.read(MAX_BYTES + 1)
        if len(content) > MAX_BYTES:
            raise InputError(path, "", "is over 20 MB", "Give a section file.")
        data = json.loads(content, object_pairs_hook=without_repeats, parse_int=_whole)
    except OSError as error:
        raise InputError(path, "", f"cannot be read: {error.strerror}", "Check the path.") from None
    except UnicodeDecodeError as error:
        raise InputError(path, f"byte {error.start}", "is not UTF-8", "Save it as UTF-8.") from None
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(path, place, f"is not valid JSON: {error.msg}", "Correct it.") from None
    except RecursionError:
        raise InputError(path, "", "is nested too deeply", "Give a section file.") from None
    return data
