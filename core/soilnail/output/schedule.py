"""A site zone by zone, as it is built and checked: its nail schedule and its worst checks."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from soilnail.corridor.records import SectionRecord, Site, ZoneRecord
from soilnail.corridor.requests import basis_of
from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.model.check import Check
from soilnail.model.nail import Nail
from soilnail.output.wording import stretch_text
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.load_tests import PullOutTest, pull_out_test
from soilnail.remedies.works import SectionDesign

TILT = 4.0  # degrees by which a nail may leave its row's dip, to miss another


@dataclass(frozen=True)
class ScheduleLine:
    """Nails of one row that are alike, counted as they are set out."""

    row: int  # from the top
    length: float
    inclination: float
    bar_diameter: float
    hole_diameter: float
    spacing: float | None  # the widest that the design allows, along the road
    count: int
    lowest: float  # level of a head
    highest: float
    stretches: tuple[tuple[float, float], ...]  # chainages of the first and last nail of each run
    working_load: float | None  # kN: the most that any slip needs of one nail, to reach its target
    test: PullOutTest | None  # for the highest bond that the row relies on

    @property
    def where(self) -> str:
        return "; ".join(stretch_text(*stretch) for stretch in self.stretches)

    @property
    def total_length(self) -> float:
        return self.count * self.length


class _DesignedRow(NamedTuple):
    section_id: str
    number: int
    nail: Nail
    load: float | None
    test: PullOutTest | None


@dataclass(frozen=True)
class Zone:
    number: int
    record: ZoneRecord
    designs: tuple[tuple[SectionRecord, SectionDesign], ...]
    nails: tuple[PlacedNail, ...]
    basis: DesignBasis

    @property
    def stretch(self) -> tuple[float, float]:
        return self.designs[0][0].profile.stretch[0], self.designs[-1][0].profile.stretch[1]

    @property
    def governing(self) -> SectionRecord:
        """The section with least to spare once it is built. Under a grillage, the highest.

        There every section is designed to just withstand liquefaction.
        """
        if self.record.facing and self.record.facing.kind == "grillage":
            return max(self.designs, key=lambda pair: pair[0].profile.height or 0.0)[0]
        return min(
            self.designs, key=lambda pair: (pair[1].nailed or pair[1].existing).fos / pair[1].target
        )[0]

    @cached_property
    def schedule(self) -> list[ScheduleLine]:
        """A row has one line, unless its nails differ, as they may in an earlier result."""
        alike: dict[tuple[int, float, float, float], list[PlacedNail]] = defaultdict(list)
        for nail in self.nails:
            alike[nail.row, nail.length, nail.bar_diameter, nail.hole_diameter].append(nail)
        return [
            self._line(dip, nails)
            for _, group in sorted(alike.items())
            for dip, nails in _by_usual_dip(group)
        ]

    def _line(self, dip: float, nails: list[PlacedNail]) -> ScheduleLine:
        first, levels = nails[0], [nail.head[2] for nail in nails]
        rows = [row for row in self._rows if row.number == first.row]
        sections = {nail.section_id for nail in nails}
        # A row that is set out between the designed ones takes the heaviest of them.
        rows = [row for row in rows if row.section_id in sections] or rows or self._rows
        tests = filter(None, (row.test for row in rows))
        return ScheduleLine(
            *(first.row, first.length, dip, first.bar_diameter, first.hole_diameter),
            spacing=max((row.nail.spacing for row in rows), default=None),
            count=len(nails),
            lowest=min(levels),
            highest=max(levels),
            stretches=tuple(self._runs(nails)),
            working_load=max((row.load for row in rows if row.load is not None), default=None),
            test=max(tests, key=lambda test: test.load / test.bonded, default=None),
        )

    @cached_property
    def _rows(self) -> list[_DesignedRow]:
        found = []
        for record, design in self.designs:
            code = basis_of(record, self.basis).code
            bars = [check for check in design.checks if check.id == "bar_in_tension"]
            loads = {check.row: check.demand for check in bars}
            rows = zip(row_numbers(design), design.section.nails, strict=False)
            for row, (number, nail) in enumerate(rows, 1):
                test = pull_out_test(nail, code.pull_out, code.yield_strength)
                found.append(_DesignedRow(record.section_id, number, nail, loads.get(row), test))
        return found

    def _runs(self, nails: list[PlacedNail]) -> Iterator[tuple[float, float]]:
        chainages = defaultdict(list)
        for nail in nails:
            chainages[nail.section_id].append(nail.chainage)
        for has_some, names in groupby(self.record.section_ids, chainages.__contains__):
            if has_some:
                run = [chainage for name in names for chainage in chainages[name]]
                yield min(run), max(run)

    @property
    def checks(self) -> list[tuple[str, Check]]:
        return worst_checks((record.section_id, design.checks) for record, design in self.designs)


def zones_of(site: Site, basis: DesignBasis) -> Iterator[Zone]:
    records = {record.section_id: record for record in site.sections}
    for number, zone in enumerate(site.record.zones, 1):
        own = [records[name] for name in zone.section_ids]
        designs = tuple((record, record.design) for record in own if record.design)
        nails = tuple(nail for nail in site.record.nails if nail.section_id in zone.section_ids)
        yield Zone(number, zone, designs, nails, basis)


def row_numbers(design: SectionDesign) -> tuple[int, ...]:
    """Those that the rows of a section have along its site."""
    count, layout = len(design.section.nails), design.works.layout
    same = layout is not None and len(layout.nails) == count
    return layout.numbers if layout and same else tuple(range(1, count + 1))


def _by_usual_dip(nails: list[PlacedNail]) -> Iterator[tuple[float, list[PlacedNail]]]:
    while nails:
        ((dip, _),) = Counter(nail.inclination for nail in nails).most_common(1)
        yield dip, [nail for nail in nails if abs(nail.inclination - dip) <= TILT]
        nails = [nail for nail in nails if abs(nail.inclination - dip) > TILT]


def worst_checks(sections: Iterable[tuple[str, Iterable[Check]]]) -> list[tuple[str, Check]]:
    """Every check once, with the section on which it is most used, in the design's own order."""
    order: list[tuple[str, int | None, int]] = []
    worst: dict[tuple[str, int | None, int], tuple[str, Check]] = {}
    for section_id, checks in sections:
        place, seen = 0, Counter[tuple[str, int | None]]()
        for check in checks:
            seen[check.id, check.row] += 1
            key = check.id, check.row, seen[check.id, check.row]
            if key not in worst:
                order.insert(place, key)
            if key not in worst or check.utilisation > worst[key][1].utilisation:
                worst[key] = section_id, check
            place = order.index(key) + 1
    return [worst[key] for key in order]
