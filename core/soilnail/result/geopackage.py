"""Writes a result in pieces to a draft, which takes the output's place only when it is whole."""

import sqlite3
import warnings
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from pyogrio.errors import DataLayerError, DataSourceError

from soilnail.corridor.notices import notices_of
from soilnail.corridor.priorities import Candidates
from soilnail.corridor.records import Finding, Site
from soilnail.corridor.slopes.slope import Slope
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning, worded
from soilnail.result import inspections
from soilnail.result.earlier import has_inspections, keep_earlier, occupant_of
from soilnail.result.option_rows import option_rows
from soilnail.result.priority_rows import priority_rows
from soilnail.result.publish import draft_of, publish, set_aside, sole_writer, write_failure
from soilnail.result.reader import RunRecord
from soilnail.result.rows import check_rows, earthwork_rows, notice_rows, section_row, site_rows
from soilnail.result.schema import (
    FORMAT_VERSION,
    LAYERS,
    AboutRow,
    BudgetRow,
    KilometreRow,
    MessageRow,
    Row,
    SectionDetailRow,
    SiteDetailRow,
    SlopeDetailRow,
)
from soilnail.result.section_view import view_of
from soilnail.result.slope_rows import SlopeRows
from soilnail.result.stored import stored
from soilnail.result.style_table import embed_styles
from soilnail.result.tables import quoted, write_rows
from soilnail.result.totals import Tally

BATCH = {SectionDetailRow: 200, SiteDetailRow: 10}  # rows held before writing; these are large
USUAL_BATCH = 4000

_INDEXES = """
CREATE UNIQUE INDEX section_details_by_id ON section_details (section_id);
CREATE UNIQUE INDEX site_details_by_id ON site_details (site_id);
CREATE INDEX checks_by_section ON checks (section_id);
CREATE INDEX checks_by_site ON checks (site_id);
CREATE INDEX notices_by_subject ON notices (subject);
CREATE INDEX nails_by_site ON nails (site_id);
"""


@dataclass(frozen=True)
class Summary:
    output: Path
    statuses: dict[str, int]
    sites: int
    cost: float
    currency: str
    rate_book: str
    notices: tuple[Notice, ...]
    funded: BudgetRow | None = None  # what the study's budget buys
    computed: int = 0  # tasks
    cached: int = 0
    actions: dict[str, int] = field(default_factory=dict)  # slopes; under '' if not analysed
    earthworks_cost: float = 0.0  # of a proposed road, besides `cost`


class ResultWriter:
    def __init__(
        self,
        draft: Path,
        output: Path,
        run: RunRecord,
        kilometres: Iterable[KilometreRow],
        source: Path | None,
    ) -> None:
        self._source, self._display = source, run.display
        self._draft, self._output, self._crs = draft, output, run.crs
        self._tally = Tally(kilometres, run.rates.currency)
        self._candidates = Candidates(run.study.risk, run.basis)
        self._slopes = SlopeRows(run.study.design.trigger_fos, run.rates.currency)
        self._held: dict[type[Row], list[Row]] = {kind: [] for kind in LAYERS}
        self._written: dict[type[Row], int] = {}
        self.statuses: Counter[str] = Counter()
        self._sites, self._cost = 0, 0.0

    def add(self, finding: Finding) -> None:
        if isinstance(finding, Slope):
            self._slopes.add_slope(finding)
            self._candidates.add_slope(finding)
            self.add_rows([SlopeDetailRow(finding.slope_id, stored(finding))])
            self.add_rows(notice_rows(finding.slope_id, finding.notices))
        elif isinstance(finding, Site):
            site = finding.record
            self._tally.add(site)
            self._candidates.add_site(finding)
            self._sites, self._cost = self._sites + 1, self._cost + site.bill.total
            self.add_rows([*site_rows(finding), SiteDetailRow(site.site_id, stored(site))])
        else:
            self.statuses[finding.status] += 1
            self._candidates.add(finding)
            self._slopes.add(finding)
            detail = SectionDetailRow(finding.section_id, view_of(finding))
            self.add_rows([section_row(finding), *check_rows(finding), detail])
            self.add_rows(option_rows(finding.options, finding))
            self.add_rows(notice_rows(finding.section_id, notices_of(finding)))

    def add_rows(self, rows: Iterable[Row]) -> None:
        for row in rows:
            self._held[type(row)].append(row)
        for kind, held in self._held.items():
            if len(held) >= BATCH.get(kind, USUAL_BATCH):
                self._flush(kind)

    def finish(self, run: RunRecord) -> Summary:
        about = {
            "format_version": str(FORMAT_VERSION),
            "engine_version": run.engine_version,
            "study_file": run.study_file,
            "run": stored(run),
            **({"units": "us"} if run.study.units == "us" else {}),
        }
        digging = 0.0
        for work in run.proposal.earthworks:
            digging += (bill := work.bill(run.basis)).total
            self._tally.add_earthwork(work, bill)
            self.add_rows(earthwork_rows(work, run.proposal, bill))
        jobs = self._candidates.ranked()
        slopes = list(self._slopes.rows(jobs, self._candidates.bills))
        ranking = list(priority_rows(jobs, run.study.risk, run.rates.currency))
        funded = next((row for row in ranking if isinstance(row, BudgetRow) and row.chosen), None)
        self.add_rows([*slopes, *self._tally.rows(), *ranking])
        self.add_rows(MessageRow(message) for message in worded(run.notices))
        self.add_rows(notice_rows("", run.notices))
        self.add_rows(AboutRow(key, value) for key, value in about.items())
        for kind in LAYERS:
            self._flush(kind)
        with self._writing():
            said = (*run.notices, *self._put_in_place())
        money = self._cost, run.rates.currency, run.rates.label
        actions = dict(Counter(row.action or "" for row in slopes))
        return Summary(
            self._output,
            dict(self.statuses),
            self._sites,
            *money,
            said,
            funded,
            actions=actions,
            earthworks_cost=digging,
        )

    def _put_in_place(self) -> list[Notice]:
        """The earlier file is read last of all, for the user may have added to it meanwhile."""
        occupant = occupant_of(self._output, thorough=True)
        earlier = self._output if occupant == "geopackage" else self._source
        if not (earlier and has_inspections(earlier)):
            inspections.create_inspections(self._draft, self._crs)
        with closing(sqlite3.connect(self._draft, timeout=10)) as database:
            self._check_nothing_was_lost(database)
            database.executescript(_INDEXES)
            spatial = {inspections.LAYER, *(kind.layer for kind in LAYERS if kind.shape)}
            embed_styles(database, spatial, self._display.units)
            said = keep_earlier(database, earlier, earlier == self._output) if earlier else []
        if occupant == "other":
            kept = set_aside(self._output)
            said.append(
                warning(
                    "output_set_aside",
                    "{file} was not a sound GeoPackage. It is kept as {kept}.",
                    file=self._output,
                    kept=kept.name,
                )
            )
        publish(self._draft, self._output)
        return said

    def _check_nothing_was_lost(self, database: sqlite3.Connection) -> None:
        """GDAL only logs some failures, such as a disk that was full for a moment."""
        for kind, count in self._written.items():
            query = f"SELECT count(*) FROM {quoted(kind.layer)}"  # nosec B608
            if database.execute(query).fetchone() != (count,):
                raise OSError(f"part of the layer '{kind.layer}' was lost")

    def _flush(self, kind: type[Row]) -> None:
        with self._writing():
            # The first layer is the one that a program opens when it is not told which.
            for layer in dict.fromkeys((LAYERS[0], kind)):
                if self._held[layer] or layer not in self._written:
                    held = self._held[layer]
                    begun = layer in self._written
                    write_rows(self._draft, layer, held, self._crs, begun, self._display)
                    self._written[layer] = self._written.get(layer, 0) + len(held)
                    held.clear()

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # such as that a local grid has no CRS
                yield
        except (OSError, sqlite3.Error, DataLayerError, DataSourceError) as error:
            raise write_failure(self._output, error) from None


@contextmanager
def result_writer(
    output: Path, run: RunRecord, kilometres: Iterable[KilometreRow], source: Path | None = None
) -> Iterator[ResultWriter]:
    """Leaving it without `finish` leaves the output as it was.

    A new output that is made from the result `source` keeps what the user added to that.
    """
    if output.suffix.lower() != ".gpkg":
        raise InputError(output, "", "a result is a GeoPackage", "End its name in .gpkg.")
    target = output.resolve()
    occupant_of(target)
    with sole_writer(target), draft_of(target) as draft:
        yield ResultWriter(draft, target, run, kilometres, source)
