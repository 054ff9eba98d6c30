"""A study in, a result GeoPackage out."""

import time
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, replace
from datetime import datetime, timezone
from itertools import accumulate
from pathlib import Path

from soilnail import __version__
from soilnail.corridor.inputs import idle_mappings, si_assumed
from soilnail.corridor.notices import NoticeCounts
from soilnail.corridor.proposed.account import proposal_notices, proposal_of
from soilnail.corridor.proposed.batters import chosen_batters
from soilnail.corridor.proposed.records import Batter
from soilnail.corridor.records import Finding, SectionRecord
from soilnail.corridor.run import Assessment, surveyed, with_slopes
from soilnail.corridor.sectioning import Corridor
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.corridor.worst_first import Waiting, WorstFirst
from soilnail.execution.cache import Cache, cache_path
from soilnail.execution.cluster import Cluster
from soilnail.execution.codec import decode, encode
from soilnail.execution.progress import Progress
from soilnail.execution.scheduling import Scheduler
from soilnail.execution.workers import InProcess, Processes, Workers, available_cores
from soilnail.model.errors import SoilnailError
from soilnail.model.notice import Notice, severe_first, warning
from soilnail.result.geopackage import ResultWriter, Summary, result_writer
from soilnail.result.partial import designed_in, discard, partial_path
from soilnail.result.publish import keep_copy
from soilnail.result.reader import RunRecord
from soilnail.result.totals import kilometres_of
from soilnail.study.file import check_not_an_input, rates_read
from soilnail.study.settings import Study

SCREENED, DESIGNED, WRITTEN = 0.15, 0.8, 0.98  # how far a run has come after each stage
PARTIAL_INTERVAL = 15.0  # s, at the least, between two partial results
PARTIAL_SHARE = 0.04  # of a run's time, at the most, goes on writing them again


@dataclass(frozen=True)
class Resources:
    """How a run is carried out. None of it changes the result."""

    jobs: int | None = None  # None: every core
    scheduler: str | None = None  # address of a dask scheduler
    cache: bool = True


def assess(
    study: Study,
    study_file: Path | None,
    output: Path,
    resources: Resources,
    progress: Progress,
    only: Collection[str] | None = None,
) -> Summary:
    """With `only`, no other slopes are designed and no risk is sampled. Empty, it only screens."""
    job = _Job(study if only is None else _unsampled(study), study_file, output, progress)
    with job.started() as writer, ExitStack() as stack:
        cache = Cache(cache_path(output) if resources.cache else None, progress.warn)
        stack.callback(cache.close)
        workers = stack.enter_context(closing(_workers(resources)))
        scheduler = Scheduler(workers, cache)
        job.propose(chosen_batters(job.corridor, job.run.basis, scheduler))
        assessment = Assessment(job.corridor, job.run.basis, scheduler, job.on_designed)
        slopes = stack.enter_context(closing(WorstFirst(assessment)))
        partial = _Partial(job, slopes, assessment, Scheduler(InProcess(), cache))
        move = job.mover(0.0, SCREENED if only is None or only else DESIGNED)
        for record in slopes.screen():
            move(record.profile)
        wanted = _wanted(slopes, only, output)
        try:
            # After a small change the earlier result serves as well, until the new one is whole.
            if wanted and only is None and scheduler.computed > scheduler.cached:
                partial.write()
            for _ in job.designing(wanted, slopes.design(wanted)):
                partial.write_if_due()
            findings = assessment.findings(slopes.along_the_road())
            job.write(findings, writer, job.mover(DESIGNED, WRITTEN))
        except KeyboardInterrupt:
            workers.close()
            partial.write()
            raise
        if only is None:  # a screening must not age the designs out of the cache
            cache.finish_run()
        elif not only and designed_in(output):
            wording = "A screening has no designs. The earlier result is kept as {kept}."
            job.say([warning("earlier_result_kept", wording, kept=keep_copy(output).name)])
        summary = job.finish(writer)
        if only is None or only:
            partial.discard()
        return replace(summary, computed=scheduler.computed, cached=scheduler.cached)


def extract(study: Study, study_file: Path | None, output: Path, progress: Progress) -> Summary:
    """The slopes, their sections and their ground, without any analysis."""
    job = _Job(study, study_file, output, progress)
    with job.started() as writer:
        job.propose(None)
        job.write(with_slopes(surveyed(job.corridor), job.corridor), writer, job.mover(0, WRITTEN))
        return job.finish(writer)


def now() -> str:
    return datetime.now(timezone.utc).isoformat(timespec="seconds")


def _workers(resources: Resources) -> Workers:
    if resources.scheduler:
        return Cluster(resources.scheduler)
    count = resources.jobs or available_cores()
    return Processes(count) if count > 1 else InProcess()


def _unsampled(study: Study) -> Study:
    risk = study.risk.model_copy(update={"enabled": False, "budget": None})
    return study.model_copy(update={"risk": risk})


def _wanted(slopes: WorstFirst, only: Collection[str] | None, output: Path) -> list[Waiting]:
    """Asking for one more slope does not take away the designs that the user already has."""
    if only is None:
        return slopes.waiting
    slopes.require(only)
    names = {*only, *designed_in(output), *designed_in(partial_path(output))} if only else ()
    return [slope for slope in slopes.waiting if slope.slope_id in names]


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
        self.output, self.progress = output, progress
        self._done = 0.0
        self._said: list[Notice] = []
        self._counts = NoticeCounts()

    @contextmanager
    def started(self) -> Iterator[ResultWriter]:
        kilometres = kilometres_of(self.corridor.survey.routes)
        with result_writer(self.output, self.run, kilometres) as writer:
            self.say([*self.corridor.notices, *self.run.rates.notices])
            self.say(idle_mappings(self.run.study, self.run.readings))
            self.say(si_assumed(self.corridor.study, self.run.readings))
            yield writer

    def propose(self, batters: tuple[Batter, ...] | None) -> None:
        """Measures any proposed road. None: no batter is chosen, as nothing is analysed."""
        proposal = proposal_of(self.corridor, batters or ())
        for earthwork in proposal.earthworks:
            earthwork.bill(self.run.basis)  # a missing rate stops the run before the work does
        self.say(proposal_notices(self.corridor, proposal, batters is not None))
        self.run = replace(self.run, proposal=proposal)

    def mover(self, start: float, end: float) -> Callable[[SlopeProfile], None]:
        """Reports how far along the roads one stage of the stream has come."""
        routes = self.corridor.survey.routes
        *before, total = accumulate((route.length for route in routes), initial=0.0)
        zeros = {route.name: past - route.start for route, past in zip(routes, before, strict=True)}

        def move(profile: SlopeProfile) -> None:
            fraction = min((zeros[profile.route] + profile.chainage) / total, 1.0)
            self._done = max(self._done, start + (end - start) * fraction)
            self.progress.advance(self._done, f"Section {profile.section_id}")

        return move

    def on_designed(self, profile: SlopeProfile) -> None:
        self.progress.advance(self._done, f"Designing {profile.slope_id}")

    def designing(self, slopes: list[Waiting], finished: Iterable[Waiting]) -> Iterator[Waiting]:
        total = sum(slope.sections for slope in slopes)
        self.progress.advance(self._done, f"Slopes to design: {len(slopes)}")
        for count, slope in enumerate(finished, 1):
            self._done += (DESIGNED - SCREENED) * slope.sections / total
            self.progress.advance(self._done, f"Slopes designed: {count} of {len(slopes)}")
            yield slope

    def write_partial(self, file: Path, findings: Iterable[Finding]) -> None:
        run, counts = replace(self.run, study=_unsampled(self.run.study)), NoticeCounts()
        with result_writer(file, run, kilometres_of(self.corridor.survey.routes)) as writer:
            for finding in findings:
                writer.add(finding)
                if isinstance(finding, SectionRecord):
                    counts.add(finding)
            said = [*self._said, *self.corridor.notices, *counts.notices()]
            writer.finish(replace(run, notices=severe_first(said)))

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
        self.say([*corridor.notices, *corridor.unused_overrides, *self._counts.notices()])
        self.progress.advance(0.99, "Writing the result")
        summary = writer.finish(replace(self.run, notices=severe_first(self._said)))
        self.say(summary.notices)
        return summary

    def say(self, notices: Iterable[Notice]) -> None:
        for notice in severe_first(notices):
            if notice not in self._said:
                self._said.append(notice)
                self.progress.warn(notice)


class _Partial:
    """What a run has so far, beside its output. It outlasts a cancel, but not a finished run."""

    def __init__(
        self, job: _Job, slopes: WorstFirst, assessment: Assessment, scheduler: Scheduler
    ) -> None:
        self._job, self._slopes = job, slopes
        self._findings = lambda: assessment.findings_so_far(slopes.along_the_road(), scheduler)
        self._file = partial_path(job.output)
        self._due = time.monotonic() + PARTIAL_INTERVAL
        self._waiting: int | None = None  # in the file

    def write_if_due(self) -> None:
        if time.monotonic() >= self._due and self._slopes.waiting:
            self.write()

    def write(self) -> None:
        start, waiting = time.monotonic(), len(self._slopes.waiting)
        if waiting == self._waiting:
            return
        try:
            self._job.write_partial(self._file, self._findings())
        except SoilnailError as error:
            wording = "The result so far could not be saved: {error}"
            self._job.progress.warn(warning("no_partial_result", wording, error=error))
        else:
            self._waiting = waiting
            self._job.progress.partial(self._file, waiting)
        end = time.monotonic()
        self._due = end + max(PARTIAL_INTERVAL, (end - start) / PARTIAL_SHARE)

    def discard(self) -> None:
        if not discard(self._file) and self._waiting is not None:
            wording = "{file} is out of date, but is kept for what you added to it."
            self._job.progress.warn(warning("partial_result_kept", wording, file=self._file))
