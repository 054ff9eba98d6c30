"""The stages of a run, each a stream.

Each section is appraised as it stands; each slope, once whole, is decided; what it calls for is
nailed and joined into sites; the other remedies are compared, and one is set out and priced; then
the risk is sampled. Nothing is held but the slopes in hand, so memory does not grow with the road.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from soilnail.corridor.adoption import adopted
from soilnail.corridor.option_risk import with_options_sampled
from soilnail.corridor.options import (
    FLAGS,
    OPTIONS,
    Job,
    OptionsAnswer,
    chosen_for,
    flagged,
    flags_request,
    options_request,
    with_stretches_joined,
)
from soilnail.corridor.records import Finding, SectionRecord, Site
from soilnail.corridor.requests import (
    answered,
    appraisal_request,
    design_request,
    is_left_to_its_site,
    site_request,
    with_works,
)
from soilnail.corridor.sampling import RISK, risk_request, sampled
from soilnail.corridor.sectioning import Corridor
from soilnail.corridor.sites.claims import Claims
from soilnail.corridor.sites.joining import Group, groups_of, whole_slopes
from soilnail.corridor.sites.measuring import measured_site
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.corridor.slopes.slope import Slope
from soilnail.corridor.tasks import APPRAISAL, DESIGN, SITE, DesignRequest, SiteAnswer
from soilnail.corridor.treatment import decided, unless_left_out
from soilnail.execution.scheduling import Failure, Scheduler, failure_of
from soilnail.model.errors import InputError
from soilnail.model.notice import warning
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.site import site_of
from soilnail.remedies.works import SiteDesign


def with_slopes(findings: Iterable[SectionRecord | Site], corridor: Corridor) -> Iterator[Finding]:
    """Each slope goes before the first of its sections."""
    seen = {""}
    for finding in findings:
        if isinstance(finding, SectionRecord) and finding.profile.slope_id not in seen:
            seen.add(finding.profile.slope_id)
            yield corridor.slope(finding.profile.slope_id)
        yield finding


def surveyed(corridor: Corridor) -> Iterator[SectionRecord]:
    return (unless_left_out(record, _slope(record, corridor)) for record in corridor.sections())


@dataclass(frozen=True)
class Compared:
    """A job whose remedies are all designed, but not yet measured against its neighbours."""

    job: Job
    chosen: str = ""
    answer: OptionsAnswer | Failure | None = None


class Assessment:
    def __init__(
        self,
        corridor: Corridor,
        basis: DesignBasis,
        scheduler: Scheduler,
        on_designed: Callable[[SlopeProfile], None] = lambda profile: None,
    ) -> None:
        self._corridor, self._basis, self._scheduler = corridor, basis, scheduler
        self._on_designed = on_designed
        self._order: list[str] = []  # the sections, as surveyed
        self._claims = Claims()
        self._sites = 0

    def standing(self) -> Iterator[list[SectionRecord]]:
        """The sections of each slope as they stand. Any other section comes alone."""
        return self._decided(self._appraised())

    def compared(self, slopes: Iterable[list[SectionRecord]]) -> Iterator[Compared]:
        """The slopes may come in any order, for none depends on another."""
        return self._compared(self._nailed(self._designed(slopes)))

    def findings(self, jobs: Iterable[Compared]) -> Iterator[Finding]:
        """Every section in the order of the survey, and each slope and site before its own."""
        found = self._sampled(self._settled(jobs))
        return with_slopes(
            with_options_sampled(found, self._scheduler, self._corridor), self._corridor
        )

    def findings_so_far(self, jobs: Iterable[Compared], scheduler: Scheduler) -> Iterator[Finding]:
        """Without sampling, and by a scheduler that is not busy with designs."""
        apart = Assessment(self._corridor, self._basis, scheduler)
        apart._order = self._order
        return with_slopes(apart._settled(jobs), self._corridor)

    def _settled(self, jobs: Iterable[Compared]) -> Iterator[SectionRecord | Site]:
        priced = (finding for one in jobs for finding in self._measured(one))
        return self._in_order(self._flagged(priced))

    def _appraised(self) -> Iterator[SectionRecord]:
        for record, answer in self._scheduler.map(
            APPRAISAL,
            surveyed(self._corridor),
            lambda one: appraisal_request(one, _slope(one, self._corridor), self._basis),
        ):
            self._order.append(record.section_id)
            yield answered(record, answer)

    def _decided(self, records: Iterable[SectionRecord]) -> Iterator[list[SectionRecord]]:
        for slope in whole_slopes(records, self._corridor.slope):
            yield decided(slope, _slope(slope[0], self._corridor), self._basis)

    def _designed(self, slopes: Iterable[list[SectionRecord]]) -> Iterator[list[SectionRecord]]:
        counted = ((record, len(slope)) for slope in slopes for record in slope)
        done: list[SectionRecord] = []
        for (record, count), answer in self._scheduler.map(
            DESIGN,
            counted,
            lambda one: None if is_left_to_its_site(one[0], self._basis) else self._alone(one[0]),
        ):
            self._stop_for_a_missing_rate(answer)
            if answer:
                self._on_designed(record.profile)
            done.append(with_works(record, answer))
            if len(done) == count:
                yield done
                done = []

    def _alone(self, record: SectionRecord) -> DesignRequest | None:
        return design_request(record, _slope(record, self._corridor), self._basis)

    def _nailed(self, slopes: Iterable[list[SectionRecord]]) -> Iterator[Job]:
        corridor = self._corridor

        def keeps_nails(record: SectionRecord) -> bool:
            return chosen_for([record], _slope(record, corridor), corridor.study) == "nails"

        sites = corridor.study.sites
        groups = (one for slope in slopes for one in groups_of(slope, sites, keeps_nails))
        for group, answer in self._scheduler.map(
            SITE,
            groups,
            lambda one: site_request(
                one.records, _slope(one.records[0], corridor), self._basis, corridor.carriageways
            ),
        ):
            if (last := group.records[-1].profile).slope_id:  # the others run ahead of a long slope
                self._on_designed(last)
            yield from self._built(group, answer)

    def _in_order(self, found: Iterable[SectionRecord | Site]) -> Iterator[SectionRecord | Site]:
        finished: dict[str, SectionRecord] = {}
        order = deque(self._order)
        for finding in found:
            if isinstance(finding, Site):
                yield finding
            records = finding.sections if isinstance(finding, Site) else (finding,)
            finished.update((record.section_id, record) for record in records)
            while order and order[0] in finished:
                yield finished.pop(order.popleft())
        if order:
            raise RuntimeError(f"two sections have the id {order[0]}")

    def _sampled(self, found: Iterable[SectionRecord | Site]) -> Iterator[SectionRecord | Site]:
        study, consequences = self._corridor.study, self._corridor.consequences
        for finding, answer in self._scheduler.map(
            RISK, found, lambda one: risk_request(one, study)
        ):
            if answer is None or isinstance(finding, Site):
                yield finding
            else:
                yield sampled(finding, answer, consequences.of(finding.profile))

    def _built(self, group: Group, answer: SiteAnswer | Failure | None) -> Iterator[Job]:
        self._stop_for_a_missing_rate(answer)
        if answer is None:
            yield Job(group)
            return
        if isinstance(answer, Failure):
            records, parts = self._each_by_itself(group.records, answer)
        else:
            records, parts = list(map(with_works, group.records, answer.sections())), answer.parts
        held = tuple(record for record in records if record.status == "designed")
        yield from (Job(Group((one,))) for one in records if one.status != "designed")
        groups = replace(group, records=held).split([len(part.sections) for part in parts])
        for smaller, part in zip(groups, parts, strict=True):
            yield Job(smaller, part)

    def _each_by_itself(
        self, records: Iterable[SectionRecord], failure: Failure
    ) -> tuple[list[SectionRecord], tuple[SiteDesign, ...]]:
        """So that a fault in one section does not cost the others their designs."""
        wording = "It keeps its own layout, for none was found for its site: {reason}"
        note = warning("no_shared_layout", wording, reason=failure.reason)
        found = [
            replace(with_works(record, answer), notices=(*record.notices, note))
            for record, answer in self._scheduler.map(DESIGN, records, self._alone)
        ]
        held = [record for record in found if record.status == "designed"]
        own = [[record.design] for record in held if record.design]
        widths = [record.profile.width for record in held]
        return found, (site_of(own, widths, self._basis),) if held else ()

    def _compared(self, jobs: Iterable[Job]) -> Iterator[Compared]:
        study = self._corridor.study
        with_choices = (
            (
                job,
                chosen_for(job.group.records, _slope(job.group.records[0], self._corridor), study),
            )
            for job in with_stretches_joined(jobs, study.sites.max_length)
        )
        for (job, chosen), answer in self._scheduler.map(
            OPTIONS, with_choices, lambda one: options_request(*one, self._basis)
        ):
            yield Compared(job, chosen, answer)

    def _measured(self, compared: Compared) -> Iterable[SectionRecord | Site]:
        job, chosen, answer = compared.job, compared.chosen, compared.answer
        if not (job.nails or answer):
            return job.group.records

        def measure(group: Group, design: SiteDesign, claims: Claims) -> Site:
            site_id = f"S{self._sites + 1:03d}"
            return measured_site(site_id, group, design, self._corridor, claims, self._basis)

        try:
            found, self._claims = adopted(job, answer, chosen, measure, self._claims)
        except Exception as error:  # one site's failure never stops the run
            failure = failure_of(error)
            self._stop_for_a_missing_rate(failure)
            reason = f"Designed, but not set out or priced: {failure.reason}"
            return [replace(one, status="error", reason=reason) for one in job.group.records]
        self._sites += isinstance(found[0], Site)
        return found

    def _flagged(self, found: Iterable[SectionRecord | Site]) -> Iterator[SectionRecord | Site]:
        for finding, answer in self._scheduler.map(FLAGS, found, flags_request):
            yield flagged(finding, answer) if answer and isinstance(finding, Site) else finding

    def _stop_for_a_missing_rate(self, answer: object) -> None:
        if isinstance(answer, Failure) and answer.file == self._basis.rates.name:
            raise InputError("", "", answer.reason)


def _slope(record: SectionRecord, corridor: Corridor) -> Slope | None:
    return corridor.slope(record.profile.slope_id) if record.profile.slope_id else None
