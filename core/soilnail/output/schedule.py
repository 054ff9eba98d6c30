"""A site zone by zone, as it is built and checked: its nail schedule and its worst checks."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from soilnail.corridor.records import SectionRecord, Site, ZoneRecord
from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.model.check import Check
from soilnail.output.wording import stretch_text
from soilnail.remedies.works import SectionDesign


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

    @property
    def where(self) -> str:
        return "; ".join(stretch_text(*stretch) for stretch in self.stretches)

    @property
    def total_length(self) -> float:
        return self.count * self.length


@dataclass(frozen=True)
class Zone:
    number: int
    record: ZoneRecord
    designs: tuple[tuple[SectionRecord, SectionDesign], ...]
    nails: tuple[PlacedNail, ...]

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

    @property
    def schedule(self) -> list[ScheduleLine]:
        spacings = {
            (record.section_id, row): nail.spacing
            for record, design in self.designs
            for row, nail in enumerate(design.works.layout.nails if design.works.layout else (), 1)
        }
        alike: dict[tuple[int, float, float, float, float], list[PlacedNail]] = defaultdict(list)
        for nail in self.nails:
            sizes = nail.length, nail.inclination, nail.bar_diameter, nail.hole_diameter
            alike[(nail.row, *sizes)].append(nail)
        lines = []
        for key, nails in sorted(alike.items()):
            levels = [nail.head[2] for nail in nails]
            spacing = max(spacings.get((nail.section_id, nail.row), 0.0) for nail in nails)
            extent = min(levels), max(levels), tuple(self._runs(nails))
            lines.append(ScheduleLine(*key, spacing or None, len(nails), *extent))
        return lines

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


def zones_of(site: Site) -> Iterator[Zone]:
    records = {record.section_id: record for record in site.sections}
    for number, zone in enumerate(site.record.zones, 1):
        own = [records[name] for name in zone.section_ids]
        designs = tuple((record, record.design) for record in own if record.design)
        nails = tuple(nail for nail in site.record.nails if nail.section_id in zone.section_ids)
        yield Zone(number, zone, designs, nails)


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
