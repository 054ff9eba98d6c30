"""Samples the options that were not adopted, where a budget is free to choose among them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from soilnail.corridor.options import chosen_for
from soilnail.corridor.records import Alternative, SectionRecord, Site
from soilnail.corridor.sampling import RISK, RiskRequest, risk_request
from soilnail.corridor.sectioning import Corridor
from soilnail.execution.scheduling import Scheduler
from soilnail.risk.result import SectionRisk

Step = tuple[SectionRecord | Site, Alternative | None]  # None: the finding is complete


def with_options_sampled(
    findings: Iterable[SectionRecord | Site], scheduler: Scheduler, corridor: Corridor
) -> Iterator[SectionRecord | Site]:
    """An option that cannot be sampled is left without a risk, and so is not on offer."""
    study = corridor.study
    if study.risk.budget is None or not study.risk.enabled:
        yield from findings
        return

    def steps() -> Iterator[Step]:
        for finding in findings:
            if isinstance(finding, SectionRecord) and finding.site_id:
                slope = corridor.slope(finding.profile.slope_id)
                if chosen_for([finding], slope, study) == "cheapest":
                    yield from ((finding, other) for other in finding.alternatives)
            yield finding, None

    def request(step: Step) -> RiskRequest | None:
        finding, other = step
        if other is None or isinstance(finding, Site):
            return None
        return risk_request(finding.with_instead(other), study)

    done: list[Alternative] = []
    for (finding, other), answer in scheduler.map(RISK, steps(), request):
        if other:
            done.append(replace(other, risk=answer if isinstance(answer, SectionRisk) else None))
        elif done and isinstance(finding, SectionRecord):
            yield replace(finding, alternatives=tuple(done))
            done = []
        else:
            yield finding
