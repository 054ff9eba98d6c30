"""Joins a stream of sections into sites: adjoining designs on one slope, built as one job."""

import math
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, groupby, pairwise

from soilnail.corridor.records import SectionRecord
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.design.site import compatible
from soilnail.study.sites import SiteSettings

MAX_TURN = 75.0  # degrees between neighbouring sections of one slope


@dataclass
class Group:
    """The sections of one site, or a single section that needs none."""

    records: list[SectionRecord] = field(default_factory=list)
    before: SlopeProfile | None = None  # the same slope, at the stations on either side
    after: SlopeProfile | None = None

    @property
    def is_site(self) -> bool:
        return self.records[0].status == "designed"

    def split(self, sizes: Sequence[int]) -> list["Group"]:
        chain = [self.before, *(record.profile for record in self.records), self.after]
        return [
            Group(self.records[start:end], chain[start], chain[end + 1])
            for start, end in pairwise(accumulate(sizes, initial=0))
        ]


def group_sections(records: Iterable[SectionRecord], settings: SiteSettings) -> Iterator[Group]:
    """Groups in the order of their first sections, each as soon as it is known to be complete."""
    waiting: deque[Group] = deque()
    growing: list[Group] = []
    for (route, chainage), station in groupby(
        records, lambda record: (record.profile.route, record.profile.chainage)
    ):
        here = list(station)
        links = _links(growing, here)
        ended = {id(group) for group in links.values()}
        growing = [
            group
            for group in growing
            if id(group) not in ended and _may_go_on(group.records[-1].profile, route, chainage)
        ]
        for index, record in enumerate(here):
            group = _joined(links.get(index), record, settings)
            if len(group.records) == 1:
                waiting.append(group)
            if record.profile.face:
                growing.append(group)
        while waiting and not (waiting[0].is_site and any(waiting[0] is g for g in growing)):
            yield waiting.popleft()
    yield from waiting


def _may_go_on(last: SlopeProfile, route: str, chainage: float) -> bool:
    """A drawn line on the other side of the road may come before this side's next station."""
    return last.route == route and chainage < 2 * last.stretch[1] - last.chainage - 1e-3


def _joined(earlier: Group | None, record: SectionRecord, settings: SiteSettings) -> Group:
    if earlier is None:
        return Group([record])
    last = earlier.records[-1]
    length = record.profile.stretch[1] - earlier.records[0].profile.stretch[0]
    if (
        last.status == record.status == "designed"
        and length <= settings.max_length + 1e-6
        and last.design
        and record.design
        and compatible(last.design, record.design)
    ):
        earlier.records.append(record)
        return earlier
    earlier.after = record.profile
    return Group([record], before=last.profile)


def _links(growing: list[Group], here: list[SectionRecord]) -> dict[int, Group]:
    """For each record that continues a slope, the group that ends on it. Best matches first."""
    pairs = sorted(
        (-overlap, earlier, index)
        for earlier, group in enumerate(growing)
        for index, record in enumerate(here)
        if (overlap := _overlap(group.records[-1].profile, record.profile)) is not None
    )
    links: dict[int, Group] = {}
    taken = set()
    for _, earlier, index in pairs:
        if index not in links and earlier not in taken:
            links[index] = growing[earlier]
            taken.add(earlier)
    return links


def _overlap(a: SlopeProfile, b: SlopeProfile) -> float | None:
    """Of two faces, in distance from the road. None if they are not the same slope."""
    if not b.face or (a.route, a.side, a.kind) != (b.route, b.side, b.kind):
        return None
    (ax, ay), (bx, by) = a.placement.direction, b.placement.direction
    if abs(a.stretch[1] - b.stretch[0]) > 1e-3 or ax * bx + ay * by < math.cos(
        math.radians(MAX_TURN)
    ):
        return None
    spans = [sorted((one.toe_offset or 0.0, one.crest_offset or 0.0)) for one in (a, b)]
    overlap = min(span[1] for span in spans) - max(span[0] for span in spans)
    # A steep face is narrow in plan, so it may miss its neighbour by a little.
    return overlap if overlap > -(1 + (b.chainage - a.chainage) / 4) else None
