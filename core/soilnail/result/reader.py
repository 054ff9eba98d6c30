"""Reads a result back, as the records and rows that were written."""

import difflib
import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from soilnail.corridor.notices import notices_of
from soilnail.corridor.proposed.records import Proposal
from soilnail.corridor.records import SectionRecord, Site, SiteRecord
from soilnail.corridor.slopes.slope import Slope
from soilnail.execution.codec import decode
from soilnail.model.display import Display, own_text
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice
from soilnail.model.rates import RateBook
from soilnail.model.reading import Reading
from soilnail.remedies.basis import DesignBasis
from soilnail.result.migrations import Part, migrated
from soilnail.result.rows import notice_rows
from soilnail.result.schema import (
    FORMAT_VERSION,
    AboutRow,
    NoticeRow,
    Row,
    SectionDetailRow,
    SiteDetailRow,
    SlopeDetailRow,
    columns_of,
)
from soilnail.result.stored import section_as_held
from soilnail.result.tables import geometry_from, quoted
from soilnail.study.overrides import summaries
from soilnail.study.settings import Study
from soilnail.survey.own_grid import OwnGrid

T = TypeVar("T")
RowT = TypeVar("RowT", bound=Row)


@dataclass(frozen=True)
class EarlierRelease:
    """How the release that designed a result differed from this one."""

    code_values: tuple[tuple[str, float], ...]  # its defaults, where they have since changed
    settings: tuple[str, ...]  # all that it had, as "design.factors.bar"


@dataclass(frozen=True)
class RunRecord:
    study: Study  # every setting, with absolute paths
    study_file: str
    rates: RateBook
    crs: str  # WKT; empty on a local grid
    engine_version: str
    created: str  # ISO 8601, UTC
    notices: tuple[Notice, ...] = ()
    readings: tuple[Reading, ...] = ()
    own_grid: OwnGrid | None = None
    own_text: tuple[str, ...] = ()  # of the survey and the ground: see `display.own_text`
    earlier: EarlierRelease | None = None

    @property
    def grid(self) -> OwnGrid:
        return self.own_grid or OwnGrid(self.crs, self.crs)

    @cached_property
    def display(self) -> Display:
        rates = self.rates if self.study.rates else ()
        files = [Path(reading.file) for reading in self.readings]
        verbatim = own_text(self.own_text, self.study, rates, files)
        return Display(self.study.units, verbatim, summaries(self.study.overrides.values()))

    proposal: Proposal = Proposal()  # noqa: RUF009

    @property
    def basis(self) -> DesignBasis:
        return self.study.basis(self.rates)


class Result:
    def __init__(self, path: Path, database: sqlite3.Connection, version: int) -> None:
        self.path, self._database, self.version = path, database, version

    @cached_property
    def run(self) -> RunRecord:
        return self._decoded(RunRecord, "run", self._one(AboutRow, key="run").value)

    def rows(self, kind: type[RowT], /, **equal: object) -> Iterator[RowT]:
        """In the order written. Keywords pick the rows in which those fields have those values."""
        stored = self._database.execute("SELECT name FROM pragma_table_info(?)", [kind.layer])
        present = {name for (name,) in stored}
        if not present and self.version < FORMAT_VERSION:
            return
        columns = {
            name: column.kind
            for name, column in columns_of(kind).items()
            if name in present or not column.optional
        }
        # SQLite takes a bare quoted name for text if there is no such column; a full name fails.
        wanted = [*columns, "geom"] if kind.shape else columns
        names = ", ".join(f"{quoted(kind.layer)}.{quoted(name)}" for name in wanted)
        where = " AND ".join(["1", *(f"{quoted(name)} = ?" for name in equal)])
        query = f"SELECT {names} FROM {quoted(kind.layer)} WHERE {where} ORDER BY fid"  # nosec B608
        for cells in self._database.execute(query, list(equal.values())):
            values: dict[str, Any] = {
                name: None if cell is None else column(cell)
                for (name, column), cell in zip(columns.items(), cells, strict=False)
            }
            if kind.shape:
                values["geometry"] = geometry_from(cells[-1])
            yield kind(**values)

    def section(self, section_id: str) -> SectionRecord:
        for row in self.rows(SectionDetailRow, section_id=section_id):
            return self._section(row)
        known = [row[0] for row in self._database.execute("SELECT section_id FROM section_details")]
        nearest = difflib.get_close_matches(section_id, known, n=1)
        cure = f"Did you mean '{nearest[0]}'?" if nearest else "Take one from the sections layer."
        raise InputError(self.path, "", f"has no section '{section_id}'", cure)

    def sections(self) -> Iterator[SectionRecord]:
        return map(self._section, self.rows(SectionDetailRow))

    def slopes(self, **equal: object) -> Iterator[Slope]:
        """A result of format 1 has none."""
        rows = self.rows(SlopeDetailRow, **equal)
        return (self._decoded(Slope, "slope", row.detail) for row in rows)

    def site(self, site_id: str) -> Site:
        record = self._decoded(SiteRecord, "site", self._one(SiteDetailRow, site_id=site_id).detail)
        return Site(record, tuple(map(self.section, record.section_ids)))

    def sites(self) -> Iterator[SiteRecord]:
        return (self._decoded(SiteRecord, "site", row.detail) for row in self.rows(SiteDetailRow))

    def notices(self) -> list[NoticeRow]:
        """Of every section and site, and of the run."""
        if self.version > 1:
            return list(self.rows(NoticeRow))
        subjects = [(record.section_id, notices_of(record)) for record in self.sections()]
        subjects += [(site.site_id, site.notices) for site in self.sites()]
        return [row for pair in (*subjects, ("", self.run.notices)) for row in notice_rows(*pair)]

    def _section(self, row: SectionDetailRow) -> SectionRecord:
        return self._decoded(SectionRecord, "section", row.detail)

    def _decoded(self, kind: type[T], part: Part, text: str) -> T:
        try:
            data = migrated(part, json.loads(text), self.version)
            held = section_as_held(data["record"]) if part == "section" else data
            return decode(kind, json.dumps(held))
        except (LookupError, TypeError, json.JSONDecodeError):
            cause = f"holds a damaged record of a {part}"
            raise InputError(self.path, "", cause, "Run the study again.") from None

    def _one(self, kind: type[RowT], **equal: object) -> RowT:
        for row in self.rows(kind, **equal):
            return row
        cause = f"has no row for {', '.join(map(str, equal.values()))}"
        raise InputError(self.path, f"table '{kind.layer}'", cause, "Run the study again.")


@contextmanager
def open_result(path: str | Path) -> Iterator[Result]:
    file = Path(path)
    if not file.is_file():
        raise InputError(
            file, "", "is not a file", "Give the GeoPackage that `soilnail run` wrote."
        )
    try:
        with closing(sqlite3.connect(file)) as database:
            database.execute("BEGIN")  # one state of the file, even if a run replaces it meanwhile
            if (version := format_of(database, file)) is None:
                cure = "Give the GeoPackage that `soilnail run` wrote."
                raise InputError(file, "", "is not a Soilnail result", cure)
            yield Result(file, database, version)
    except sqlite3.Error as error:
        cause = f"cannot be read as a Soilnail result: {error}"
        raise InputError(file, "", cause, "Check the file, or run the study again.") from None
    except ValidationError as error:
        place = ".".join(map(str, error.errors()[0]["loc"]))
        cause = "holds a record that this release cannot read"
        raise InputError(file, place, cause, "Run the study again.") from None


def format_of(database: sqlite3.Connection, file: Path) -> int | None:
    """None if it is not a result. One in a newer format is refused."""
    if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'soilnail'").fetchone():
        return None
    found = database.execute("SELECT value FROM soilnail WHERE key = 'format_version'").fetchone()
    version = str(found[0]) if found else ""
    if version.isdigit() and int(version) > FORMAT_VERSION:
        cause = f"is {version}, and this release reads up to {FORMAT_VERSION}"
        raise InputError(file, "format_version", cause, "Upgrade Soilnail.")
    return int(version) if version.isdigit() else None
