"""The run, as one stream: sections are cut, designed, joined into sites, set out and priced.

Nothing is held but what the workers have in hand, so memory does not grow with the road.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from soilnail.corridor.records import SectionRecord, Site
from soilnail.corridor.requests import answered, basis_of, section_request
from soilnail.corridor.sampling import RISK, risk_request, sampled
from soilnail.corridor.sectioning import Corridor
from soilnail.corridor.sites.claims import Claims
from soilnail.corridor.sites.joining import Group, group_sections
from soilnail.corridor.sites.measuring import measured_site
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.corridor.tasks import SECTION, SITE, SectionAnswer, SiteAnswer, SiteRequest
from soilnail.execution.scheduling import Failure, Scheduler, failure_of
from soilnail.model.errors import InputError
from soilnail.model.notice import warning
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.site import site_of
from soilnail.remedies.works import SectionDesign, SiteDesign

Finding = SectionRecord | Site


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
        self._order: deque[str] = deque()
        self._claims = Claims()
        self._sites = 0

    def findings(self) -> Iterator[Finding]:
        """Every section in the order of the survey, and each site before its sections."""
        study, consequences = self._corridor.study, self._corridor.consequences
        for finding, answer in self._scheduler.map(
            RISK, self._priced(), lambda one: risk_request(one, study)
        ):
            if answer is None or isinstance(finding, Site):
                yield finding
            else:
                yield sampled(finding, answer, consequences.of(finding.profile))

    def _priced(self) -> Iterator[Finding]:
        groups = group_sections(self._designed(), self._corridor.study.sites)
        finished: dict[str, SectionRecord] = {}
        for group, answer in self._scheduler.map(SITE, groups, self._site_request):
            for finding in self._built(group, answer):
                if isinstance(finding, Site):
                    yield finding
                records = finding.sections if isinstance(finding, Site) else (finding,)
                finished.update((record.section_id, record) for record in records)
            while self._order and self._order[0] in finished:
                yield finished.pop(self._order.popleft())
        if self._order:
            raise RuntimeError(f"two sections have the id {self._order[0]}")

    def _designed(self) -> Iterator[SectionRecord]:
        for record, answer in self._scheduler.map(
            SECTION, self._corridor.sections(), lambda one: section_request(one, self._basis)
        ):
            self._stop_for_a_missing_rate(answer)
            self._order.append(record.section_id)
            self._on_designed(record.profile)
            yield answered(record, answer)

    def _site_request(self, group: Group) -> SiteRequest | None:
        if not group.is_site:
            return None
        return SiteRequest(
            tuple(_designs(group.records)),
            tuple(record.ground for record in group.records if record.ground),
            tuple(record.profile.width for record in group.records),
            tuple(basis_of(record, self._basis) for record in group.records),
        )

    def _built(self, group: Group, answer: SiteAnswer | Failure | None) -> Iterator[Finding]:
        self._stop_for_a_missing_rate(answer)
        if answer is None:
            yield from group.records
            return
        if isinstance(answer, Failure):
            note = warning(
                "no_shared_layout",
                "It keeps its own layout, for none was found for its site: {reason}",
                reason=answer.reason,
            )
            records = [replace(record, notices=(*record.notices, note)) for record in group.records]
            parts = tuple(site_of([[own]], [1.0], self._basis) for own in _designs(group.records))
        else:
            designs = (design for part in answer.parts for design in part.sections)
            records = list(map(answered, group.records, map(SectionAnswer, designs, answer.flags)))
            parts = answer.parts
        groups = replace(group, records=records).split([len(part.sections) for part in parts])
        for smaller, part in zip(groups, parts, strict=True):
            yield from self._measured(smaller, part)

    def _measured(self, group: Group, design: SiteDesign) -> Iterable[Finding]:
        try:
            site_id = f"S{self._sites + 1:03d}"
            site = measured_site(site_id, group, design, self._corridor, self._claims, self._basis)
        except Exception as error:  # one site's failure never stops the run
            failure = failure_of(error)
            self._stop_for_a_missing_rate(failure)
            reason = f"Designed, but not set out or priced: {failure.reason}"
            return [replace(record, status="error", reason=reason) for record in group.records]
        self._sites += 1
        return [site]

    def _stop_for_a_missing_rate(self, answer: object) -> None:
        if isinstance(answer, Failure) and answer.file == self._basis.rates.name:
            raise InputError("", "", answer.reason)


def _designs(records: Iterable[SectionRecord]) -> list[SectionDesign]:
    return [record.design for record in records if record.design]
