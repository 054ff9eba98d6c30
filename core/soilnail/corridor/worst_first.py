"""The order of a run: every slope is screened, and only then are any designed, the worst first."""

import difflib
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from soilnail.corridor.options import Job
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.run import Assessment, Compared
from soilnail.corridor.sites.joining import Group
from soilnail.execution.spool import Spool
from soilnail.model.errors import InputError


@dataclass(frozen=True)
class Waiting:
    """A slope that calls for works."""

    slope_id: str
    share_of_target: float  # its least F over the target
    sections: int


class WorstFirst:
    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment
        self._standing: Spool[list[SectionRecord]] = Spool()
        self._designed: Spool[list[Compared]] = Spool()
        self._places: dict[str, int] = {}
        self._needy: list[Waiting] = []

    def screen(self) -> Iterator[SectionRecord]:
        """Gives the last section of each slope, as that is decided."""
        for place, slope in enumerate(self._assessment.standing()):
            self._standing[place] = slope
            self._places[name := slope[0].profile.slope_id] = place
            if designs := [one.design for one in slope if one.design and _calls_for_works(one)]:
                least = min(design.existing.fos / design.target for design in designs)
                self._needy.append(Waiting(name, least, len(slope)))
            yield slope[-1]

    @property
    def waiting(self) -> list[Waiting]:
        undesigned = (one for one in self._needy if one.slope_id not in self._designed)
        return sorted(undesigned, key=lambda one: one.share_of_target)

    def require(self, slope_ids: Collection[str]) -> None:
        for name in sorted(set(slope_ids) - self._places.keys()):
            nearest = difflib.get_close_matches(name, self._places, n=1)
            cure = f"Did you mean '{nearest[0]}'?" if nearest else "Take one from the slopes layer."
            raise InputError("", "--slope", f"no slope has the id '{name}'", cure)

    def design(self, slopes: list[Waiting]) -> Iterator[Waiting]:
        """Gives each slope as it is finished."""
        by_name = {one.slope_id: one for one in slopes}
        standing = (self._standing[self._places[name]] for name in by_name)
        jobs: dict[str, list[Compared]] = defaultdict(list)
        for compared in self._assessment.compared(standing):
            name = compared.job.group.records[0].profile.slope_id
            jobs[name].append(compared)
            if sum(len(one.job.group.records) for one in jobs[name]) == by_name[name].sections:
                self._designed[name] = jobs.pop(name)
                yield by_name[name]

    def along_the_road(self) -> Iterator[Compared]:
        """All that is known so far. What waits for its design says so."""
        names = {place: name for name, place in self._places.items()}
        for place in range(len(self._standing)):
            if names.get(place) in self._designed:
                yield from self._designed[names[place]]
            else:
                yield from (Compared(Job(Group((_pending(one),)))) for one in self._standing[place])

    def close(self) -> None:
        self._standing.close()
        self._designed.close()


def _calls_for_works(record: SectionRecord) -> bool:
    return record.status in ("no_design", "designed") and not record.untreated


def _pending(record: SectionRecord) -> SectionRecord:
    if not _calls_for_works(record):
        return record
    reason = f"{record.reason}; its works are not designed yet"
    return replace(record, status="no_design", untreated="pending", reason=reason)
