"""Writes the page of result fields from the schema."""

import sys
from pathlib import Path

from soilnail.result.schema import LAYERS, columns_of

TYPES = {str: "text", float: "real", int: "integer", bool: "boolean"}


def page() -> str:
    lines = [
        "# Result fields",
        "",
        "Every field of a [result](results.md). `make styles` writes this page from the schema.",
    ]
    for row in LAYERS:
        lines += ["", f"## `{row.layer}`", "", row.__doc__ or "", ""]
        lines += ["| Field | Type | Shown as | Meaning |", "|---|---|---|---|"]
        lines += [
            f"| `{name}` | {TYPES[column.kind]} | {column.field.alias} | {column.field.meaning} |"
            for name, column in columns_of(row).items()
        ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(page(), encoding="utf-8")
