"""What every deliverable starts from: a result's light rows, and its sites one at a time."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from soilnail.corridor.records import Site
from soilnail.cost.bill import PERCENTAGE_ITEMS, Bill, BillLine
from soilnail.output.wording import UNRESOLVED, counted, place_text
from soilnail.result.reader import Result, RunRecord
from soilnail.result.schema import KilometreRow, NoticeRow, SectionRow, SiteRow, SlopeRow
from soilnail.survey.own_grid import OwnGrid


@dataclass(frozen=True)
class Stretch:
    """Neighbouring sections on one side of the road."""

    rows: tuple[SectionRow, ...]

    @property
    def place(self) -> str:
        first, last = self.rows[0], self.rows[-1]
        return place_text(first.route, first.chainage, last.chainage, first.side)

    @property
    def worst(self) -> SectionRow:
        return min(self.rows, key=lambda row: row.fos_existing or 0.0)

    @property
    def height(self) -> float:
        return max(row.analysed_height or 0.0 for row in self.rows)

    @property
    def assumed(self) -> bool:
        return any(row.ground_source == "assumed" for row in self.rows)


@dataclass(frozen=True)
class Contents:
    result: Result
    sections: tuple[SectionRow, ...]
    sites: tuple[SiteRow, ...]
    kilometres: tuple[KilometreRow, ...]

    @property
    def run(self) -> RunRecord:
        return self.result.run

    @property
    def title(self) -> str:
        return self.run.study.name or self.result.path.stem

    @property
    def map_grid(self) -> OwnGrid:
        """That of the report's map, which is drawn from the result's layers as they lie."""
        grid = self.run.grid
        return OwnGrid(grid.working, grid.working) if grid.reprojected else grid

    @cached_property
    def notices(self) -> dict[str, list[NoticeRow]]:
        """By subject, severe ones first. The run's own are under ''."""
        found = defaultdict(list)
        for row in self.result.notices():
            found[row.subject].append(row)
        return dict(found)

    @cached_property
    def slopes(self) -> list[SlopeRow]:
        """Most urgent first."""
        return sorted(self.result.rows(SlopeRow), key=lambda row: (not row.rank, row.rank or 0))

    @cached_property
    def unresolved(self) -> dict[str, list[Stretch]]:
        """What misses its target, or may, and has no works: by the reason."""
        rows = defaultdict(list)
        for row in self.with_status("no_design", "error"):
            rows["error" if row.status == "error" else row.untreated or "not_feasible"].append(row)
        return {why: self._joined(rows[why]) for why in UNRESOLVED if rows[why]}

    def with_status(self, *statuses: str) -> list[SectionRow]:
        return [row for row in self.sections if row.status in statuses]

    @property
    def passed_over(self) -> list[SectionRow]:
        """The sections with no slope after which one lies, before the next station."""
        return [row for row in self.sections if "slope_ahead" in row.flags]

    def stretches(self, status: str) -> list[Stretch]:
        return self._joined(self.with_status(status))

    def _joined(self, rows: Iterable[SectionRow]) -> list[Stretch]:
        reach = 1.5 * self.run.study.slopes.spacing
        runs: list[list[SectionRow]] = []
        open_runs: dict[tuple[str, str, str | None], list[SectionRow]] = {}
        for row in rows:
            run = open_runs.get(key := (row.route, row.side, row.slope_id))
            if run is None or row.chainage - run[-1].chainage > reach:
                run = open_runs[key] = []
                runs.append(run)
            run.append(row)
        return [Stretch(tuple(run)) for run in runs]

    def whole_sites(self) -> Iterator[tuple[SiteRow, Site]]:
        return ((row, self.result.site(row.site_id)) for row in self.sites)

    def bills(self) -> Iterator[tuple[str, Bill]]:
        """By the id of each site, and then of each earthwork."""
        yield from ((site.site_id, site.bill) for site in self.result.sites())
        for work in self.run.proposal.earthworks:
            yield work.earthwork_id, work.bill(self.run.basis)

    @cached_property
    def bill(self) -> Bill:
        """Of all the sites and earthworks together."""
        lines = _summed(line for _, bill in self.bills() for line in bill.lines)
        return Bill(lines, self.run.rates.currency, self.run.rates.label)

    @property
    def left_out(self) -> str:
        """What the total cost does not cover, as a sentence; empty if it covers everything."""
        kinds = {
            "no_design": "below the target with no design",
            "error": "whose analysis failed",
            "no_data": "with no terrain data",
            "not_analysed": "not analysed",
        }
        parts = [
            f"{counted(count, 'section')} {words}"
            for status, words in kinds.items()
            if (count := len(self.with_status(status)))
        ]
        if deeper := sum(slope.deeper_slip for slope in self.slopes):
            parts.append(f"the deeper slip through the hillside at {counted(deeper, 'slope')}")
        return f"The cost leaves out {'; '.join(parts)}." if parts else ""


def contents_of(result: Result) -> Contents:
    sections, sites = tuple(result.rows(SectionRow)), tuple(result.rows(SiteRow))
    return Contents(result, sections, sites, tuple(result.rows(KilometreRow)))


def _summed(lines: Iterable[BillLine]) -> tuple[BillLine, ...]:
    alike: dict[tuple[str, float], list[BillLine]] = defaultdict(list)
    for line in lines:
        alike[line.item, line.quantity if line.item in PERCENTAGE_ITEMS else line.rate].append(line)
    summed = (_sum_of(group) for group in alike.values())
    return tuple(sorted(summed, key=lambda line: line.item in PERCENTAGE_ITEMS))


def _sum_of(lines: list[BillLine]) -> BillLine:
    """Measured lines add their quantities. Percentages add their rates, each 1 % of a bill."""
    if lines[0].item not in PERCENTAGE_ITEMS:
        return replace(lines[0], quantity=sum(line.quantity for line in lines))
    rates = zip(*((line.rate, line.rate_low, line.rate_high) for line in lines), strict=True)
    rate, low, high = map(sum, rates)
    return replace(lines[0], rate=rate, rate_low=low, rate_high=high)
