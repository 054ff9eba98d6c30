"""Results in which some slopes still wait for their design."""

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.result import inspections
from soilnail.result.earlier import has_inspections
from soilnail.result.publish import SIDECARS
from soilnail.result.reader import open_result
from soilnail.result.schema import LAYERS, SectionRow


def partial_path(output: Path) -> Path:
    """Where a full run shows what it has so far, leaving the earlier result as it is."""
    return output.with_name(f"{output.stem}.partial.gpkg")


def designed_in(file: Path) -> set[str]:
    """The ids of the slopes whose design was done, with or without success."""
    try:
        with open_result(file) as result:
            return {
                row.slope_id or ""
                for row in result.rows(SectionRow)
                if row.status == "designed" or row.untreated == "not_feasible"
            }
    except InputError:  # there is no earlier result
        return set()


def discard(partial: Path) -> bool:
    """False if it is kept, since it is no result of ours or holds something of the user's."""
    if not partial.exists():
        return True
    ours = {inspections.LAYER, "layer_styles", *(kind.layer for kind in LAYERS)}
    try:
        with open_result(partial), closing(sqlite3.connect(partial)) as database:
            tables = {row[0] for row in database.execute("SELECT table_name FROM gpkg_contents")}
        if not tables <= ours or has_inspections(partial):
            return False
    except (InputError, sqlite3.Error):
        return False
    with suppress(OSError):  # Windows will not remove a file that is open
        for suffix in ("", *SIDECARS):
            Path(f"{partial}{suffix}").unlink(missing_ok=True)
    return True
