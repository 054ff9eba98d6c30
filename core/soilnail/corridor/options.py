"""The stage that compares remedies: for each site of nails, and each stretch that nails fail."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from soilnail.corridor.ground.flags import ground_flags
from soilnail.corridor.ground.record import GroundFlags, GroundRecord
from soilnail.corridor.records import SectionRecord, Site
from soilnail.corridor.requests import answered, basis_of
from soilnail.corridor.sites.joining import TOUCHING, Group
from soilnail.corridor.slopes.slope import Slope
from soilnail.corridor.tasks import SectionAnswer
from soilnail.design.choice import option_name
from soilnail.design.options import compared
from soilnail.design.site_options import Member, SiteOption, site_options
from soilnail.execution.scheduling import Failure, Task
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import SectionDesign, SiteDesign
from soilnail.study.settings import Study


@dataclass(frozen=True)
class Job:
    group: Group
    nails: SiteDesign | None = None  # None where there are no works yet

    @classmethod
    def alone(cls, record: SectionRecord) -> "Job":
        built = (record.design,) if record.design and record.status == "designed" else ()
        return cls(Group((record,)), SiteDesign(built, (), "", ()) if built else None)

    @property
    def defeats_nails(self) -> bool:
        return self.group.records[0].untreated == "not_feasible"


@dataclass(frozen=True)
class OptionsRequest:
    members: tuple[Member, ...]
    names: tuple[str, ...]
    wanted: str


@dataclass(frozen=True)
class OptionsAnswer:
    options: tuple[SiteOption, ...]


@dataclass(frozen=True)
class FlagsRequest:
    grounds: tuple[GroundRecord, ...]
    designs: tuple[SectionDesign, ...]


@dataclass(frozen=True)
class FlagsAnswer:
    flags: tuple[GroundFlags, ...]


def _options(request: OptionsRequest) -> OptionsAnswer:
    return OptionsAnswer(tuple(site_options(request.members, request.names, request.wanted)))


def _flags(request: FlagsRequest) -> FlagsAnswer:
    return FlagsAnswer(tuple(map(ground_flags, request.grounds, request.designs)))


OPTIONS = Task(f"{__name__}:OPTIONS", _options, OptionsRequest, OptionsAnswer)
FLAGS = Task(f"{__name__}:FLAGS", _flags, FlagsRequest, FlagsAnswer)


def with_stretches_joined(jobs: Iterable[Job], longest: float) -> Iterator[Job]:
    """Adjoining sections that nails cannot hold become one job."""
    run: list[SectionRecord] = []
    for job in jobs:
        record = job.group.records[0]
        if run and not (job.defeats_nails and _continues(run, record, longest)):
            yield _stretch(run)
            run = []
        if job.defeats_nails:
            run += job.group.records
        else:
            yield job
    if run:
        yield _stretch(run)


def _continues(run: list[SectionRecord], record: SectionRecord, longest: float) -> bool:
    if record.stands_alone or run[-1].stands_alone:
        return False
    first, last, new = run[0].profile, run[-1].profile, record.profile
    adjoins = new.slope_id == last.slope_id and abs(new.stretch[0] - last.stretch[1]) <= TOUCHING
    return adjoins and new.stretch[1] - first.stretch[0] <= longest + TOUCHING


def _stretch(run: list[SectionRecord]) -> Job:
    return Job(Group(tuple(run), tuple(record.profile for record in run)))


def chosen_for(records: Iterable[SectionRecord], slope: Slope | None, study: Study) -> str:
    """An override's choice comes before its slope's, and that before the study's."""
    overrides = [record.override for record in records if record.override]
    if named := [one.design["remedy"] for one in overrides if "remedy" in one.design]:
        return str(named[0])
    if any(one.nails or one.facing or one.rows for one in overrides):
        return "nails"  # the engineer has had a hand in them
    return (slope and slope.remedy) or study.design.remedy


def options_request(job: Job, chosen: str, basis: DesignBasis) -> OptionsRequest | None:
    if job.nails is None and not job.defeats_nails:
        return None
    members = tuple(
        Member(record.design, record.appraisal, record.profile.width, basis_of(record, basis))
        for record in job.group.records
        if record.design and record.appraisal
    )
    done = ("nails", option_name(members[0].design.works) if job.nails else "")
    names = tuple(name for name in compared(basis, chosen) if name not in done)
    return OptionsRequest(members, names, chosen * (chosen in names)) if names else None


def flags_request(finding: SectionRecord | Site) -> FlagsRequest | None:
    """Only for a site whose nails were set aside: those were checked as they were designed."""
    if not isinstance(finding, Site) or not finding.replaces_nails:
        return None
    records = finding.sections
    return FlagsRequest(
        tuple(record.ground for record in records if record.ground),
        tuple(record.design for record in records if record.design),
    )


def flagged(site: Site, answer: FlagsAnswer | Failure) -> Site:
    """If that check fails, each section keeps the flags of its nails."""
    if isinstance(answer, Failure):
        return site
    sections = (
        answered(record, SectionAnswer(record.design, record.appraisal, flags))
        for record, flags in zip(site.sections, answer.flags, strict=True)
        if record.design and record.appraisal
    )
    return replace(site, sections=tuple(sections))
