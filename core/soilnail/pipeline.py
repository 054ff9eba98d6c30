"""A study in, a result GeoPackage out."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from datetime import datetime, timezone
from itertools import accumulate
from pathlib import Path

from soilnail import __version__
from soilnail.corridor.inputs import idle_mappings, si_assumed
from soilnail.corridor.notices import NoticeCounts
from soilnail.corridor.records import Finding, SectionRecord
from soilnail.corridor.run import Assessment, surveyed, with_slopes
from soilnail.corridor.sectioning import Corridor
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.execution.cache import Cache, cache_path
from soilnail.execution.cluster import Cluster
from soilnail.execution.codec import decode, encode
from soilnail.execution.progress import Progress
from soilnail.execution.scheduling import Scheduler
from soilnail.execution.workers import InProcess, Processes, Workers, available_cores
from soilnail.model.notice import Notice, severe_first
from soilnail.result.geopackage import ResultWriter, Summary, result_writer
from soilnail.result.reader import RunRecord
from soilnail.result.totals import kilometres_of
from soilnail.study.file import check_not_an_input, rates_read
from soilnail.study.settings import Study


@dataclass(frozen=True)
class Resources:
    """How a run is carried out. None of it changes the result."""

    jobs: int | None = None  # None: every core
    scheduler: str | None = None  # address of a dask scheduler
    cache: bool = True


def assess(
    study: Study, study_file: Path | None, output: Path, resources: Resources, progress: Progress
) -> Summary:
    with _Job(study, study_file, output, progress).started() as (job, writer):
        cache = Cache(cache_path(output) if resources.cache else None, progress.warn)
        with closing(cache), closing(_workers(resources)) as workers:
            scheduler = Scheduler(workers, cache)
            assessment = Assessment(job.corridor, job.run.basis, scheduler, job.mover(0, 0.7))
            job.write(assessment.findings(), writer, job.mover(1, 0.28))
            cache.finish_run()
        return replace(job.finish(writer), computed=scheduler.computed, cached=scheduler.cached)


def extract(study: Study, study_file: Path | None, output: Path, progress: Progress) -> Summary:
    """The slopes, their sections and their ground, without any analysis."""
    with _Job(study, study_file, output, progress).started() as (job, writer):
        job.write(with_slopes(surveyed(job.corridor), job.corridor), writer, job.mover(0, 0.98))
        return job.finish(writer)


def now() -> str:
    return datetime.now(timezone.utc).isoformat(timespec="seconds")


def _workers(resources: Resources) -> Workers:
    if resources.scheduler:
        return Cluster(resources.scheduler)
    count = resources.jobs or available_cores()
    return Processes(count) if count > 1 else InProcess()


class _Job:
    def __init__(self, study: Study, file: Path | None, output: Path, progress: Progress) -> None:
        progress.advance(0.0, "Reading the inputs")
        check_not_an_input(output, study)
        rates, of_rates = rates_read(study)
        self.corridor = Corridor(study, file or "")
        frame = self.corridor.survey.frame
        source, wkt = str(file.absolute()) if file else "", frame.crs.to_wkt() if frame.crs else ""
        readings = (*self.corridor.readings, *of_rates)
        progress.read(readings)
        run = RunRecord(study, source, rates, wkt, __version__, now(), readings=readings)
        run = replace(run, own_grid=frame.own_grid, own_text=self.corridor.own_text)
        self.run = decode(RunRecord, encode(run))  # exactly as the result will hold it
        progress.display = self.run.display
        self._output, self._progress = output, progress
        self._done = [0.0, 0.0]
        self._said: list[Notice] = []
        self._counts = NoticeCounts()

    @contextmanager
    def started(self) -> Iterator[tuple["_Job", ResultWriter]]:
        kilometres = kilometres_of(self.corridor.survey.routes)
        with result_writer(self._output, self.run, kilometres) as writer:
            self._say([*self.corridor.notices, *self.run.rates.notices])
            self._say(idle_mappings(self.run.study, self.run.readings))
            self._say(si_assumed(self.corridor.study, self.run.readings))
            yield self, writer

    def mover(self, stage: int, share: float) -> Callable[[SlopeProfile], None]:
        """Reports how far along the roads one stage of the stream has come."""
        routes = self.corridor.survey.routes
        *before, total = accumulate((route.length for route in routes), initial=0.0)
        zeros = {route.name: past - route.start for route, past in zip(routes, before, strict=True)}

        def move(profile: SlopeProfile) -> None:
            fraction = min((zeros[profile.route] + profile.chainage) / total, 1.0)
            self._done[stage] = max(self._done[stage], share * fraction)
            self._progress.advance(sum(self._done), f"Section {profile.section_id}")

        return move

    def write(
        self,
        findings: Iterable[Finding],
        writer: ResultWriter,
        move: Callable[[SlopeProfile], None],
    ) -> None:
        for finding in findings:
            writer.add(finding)
            if isinstance(finding, SectionRecord):
                self._counts.add(finding)
                move(finding.profile)

    def finish(self, writer: ResultWriter) -> Summary:
        corridor = self.corridor
        self._say([*corridor.notices, *corridor.unused_overrides, *self._counts.notices()])
        self._progress.advance(0.99, "Writing the result")
        summary = writer.finish(replace(self.run, notices=severe_first(self._said)))
        self._say(summary.notices)
        return summary

    def _say(self, notices: Iterable[Notice]) -> None:
        for notice in severe_first(notices):
            if notice not in self._said:
                self._said.append(notice)
                self._progress.warn(notice)
