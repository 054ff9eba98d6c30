"""Joins a stream of sections into slopes, and those of a slope that get works into sites."""

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from soilnail.corridor.records import SectionRecord
from soilnail.corridor.sites.ends import with_ends_run_on
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.corridor.slopes.slope import Slope
from soilnail.design.site import compatible
from soilnail.study.sites import SiteSettings

MAX_TURN = 75.0  # degrees between neighbouring sections of one unbroken face
TOUCHING = 1e-3  # m of chainage


@dataclass(frozen=True)
class Panel:
    """An unbroken face within a site."""

    records: tuple[SectionRecord, ...]
    before: SlopeProfile | None  # the same slope, where it runs on past either end
    after: SlopeProfile | None


@dataclass(frozen=True)
class Group:
    """The sections of one site, or a single section that needs none."""

    records: tuple[SectionRecord, ...]
    slope: tuple[SlopeProfile, ...] = ()  # every section of their slope, up chainage

    @property
    def is_site(self) -> bool:
        return self.records[0].status == "designed"

    def split(self, sizes: Sequence[int]) -> list["Group"]:
        ends = pairwise(accumulate(sizes, initial=0))
        return [replace(self, records=self.records[start:end]) for start, end in ends]

    def panels(self) -> list[Panel]:
        """A site passes over any part of its slope that needs no works, or has no design."""
        joins = [(a, b) for a, b in pairwise(self.slope) if _adjoin(a, b)]
        after, before = {a.section_id: b for a, b in joins}, {b.section_id: a for a, b in joins}
        runs: list[list[SectionRecord]] = []
        for record in self.records:
            last = before.get(record.section_id)
            if not (runs and last and last.section_id == runs[-1][-1].section_id):
                runs.append([])
            runs[-1].append(record)
        return [
            Panel(tuple(run), before.get(run[0].section_id), after.get(run[-1].section_id))
            for run in runs
        ]


def whole_slopes(
    records: Iterable[SectionRecord], slope_of: Callable[[str], Slope]
) -> Iterator[list[SectionRecord]]:
    """The sections of each slope, once the stream has passed its end. Any other comes alone."""
    growing: dict[str, tuple[Slope, list[SectionRecord]]] = {}
    waiting: deque[str] = deque()
    for record in records:
        profile = record.profile
        while waiting and _has_passed(profile, growing[waiting[0]][0]):
            yield growing.pop(waiting.popleft())[1]
        if not profile.slope_id:
            yield [record]
        elif profile.slope_id in growing:
            growing[profile.slope_id][1].append(record)
        else:
            growing[profile.slope_id] = slope_of(profile.slope_id), [record]
            waiting.append(profile.slope_id)
    yield from (growing[slope_id][1] for slope_id in waiting)


def groups_of(
    slope: Sequence[SectionRecord],
    settings: SiteSettings,
    keeps_nails: Callable[[SectionRecord], bool] = lambda record: True,
) -> Iterator[Group]:
    """One job for each remedy, unless it is too long.

    Overridden sections join only each other, and not where a remedy is still to be chosen.
    """

    def may_join(a: SectionRecord, b: SectionRecord) -> bool:
        if a.stands_alone and b.stands_alone:
            return keeps_nails(a) and keeps_nails(b)
        return a.stands_alone == b.stands_alone

    slope = with_ends_run_on(slope, settings.min_length)
    profiles = tuple(record.profile for record in slope)
    jobs: list[list[SectionRecord]] = []
    for record in slope:
        in_a_job = record.status == "designed" or record.awaits_works
        if not in_a_job or (design := record.design) is None:
            yield Group((record,))
            continue
        peers = (job for job in jobs if may_join(job[0], record))
        alike = (job for job in peers if job[0].design and compatible(job[0].design, design))
        if (job := next(alike, None)) is None:
            jobs.append(job := [])
        job.append(record)
    for job in jobs:
        yield from (Group(tuple(part), profiles) for part in _no_longer(job, settings.max_length))


def _no_longer(job: list[SectionRecord], most: float) -> list[list[SectionRecord]]:
    """The fewest parts, as nearly equal as they can be, so that the last is no scrap."""

    def parts(longest: float) -> list[list[SectionRecord]]:
        found = [[job[0]]]
        for record in job[1:]:
            if record.profile.stretch[1] - found[-1][0].profile.stretch[0] > longest + TOUCHING:
                found.append([])
            found[-1].append(record)
        return found

    fewest = len(parts(most))
    shorter = (parts(most * share / 50) for share in range(1, 51))
    return next(found for found in shorter if len(found) == fewest)


def _has_passed(profile: SlopeProfile, slope: Slope) -> bool:
    if profile.slope_id == slope.slope_id:
        return False
    return profile.route != slope.route or profile.chainage > slope.chainage_to + TOUCHING


def _adjoin(a: SlopeProfile, b: SlopeProfile) -> bool:
    (ax, ay), (bx, by) = a.placement.direction, b.placement.direction
    aligned = ax * bx + ay * by >= math.cos(math.radians(MAX_TURN))
    return bool(a.face and b.face) and aligned and abs(a.stretch[1] - b.stretch[0]) <= TOUCHING
