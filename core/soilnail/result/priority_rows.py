"""The rows of the layers that answer 'which slopes first?' and 'where to drill next?'."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import shapely

from soilnail.corridor.priorities import Candidate
from soilnail.result.schema import BudgetRow, DrillRow, PriorityRow, Row
from soilnail.risk.budget import budget_curve
from soilnail.risk.settings import RiskSettings

NO_DESIGN = "Unsafe, with no design or price, so no budget here covers it."
IN_DOUBT = "The face meets its target, but it has failed before or a deeper slip misses it."
NOT_SAMPLED = "Not sampled, so its risk is unknown and no budget here covers it. Judge it by its F."
PARTLY_SAMPLED = "Its risk leaves out sections that could not be sampled, so it may rank too low."


def priority_rows(ranked: Sequence[Candidate], risk: RiskSettings, currency: str) -> Iterator[Row]:
    curve = budget_curve(ranked, risk.budget) if risk.enabled else []
    own = (point for point in curve if point.budget == risk.budget)
    funded = next((dict(zip(point.jobs, point.bought, strict=True)) for point in own), None)
    for index, job in enumerate(ranked):
        row = _priority(index + 1, job, risk, currency, None if funded is None else index in funded)
        yield replace(row, funded_remedy=funded[index].remedy) if funded and row.funded else row
    for point in curve:
        yield BudgetRow(
            *(point.budget, point.cost, currency, len(point.jobs)),
            *(point.risk_removed, point.share_removed, point.budget == risk.budget, point.exact),
            ", ".join(ranked[index].site_id for index in point.jobs),
            ", ".join(offer.remedy for offer in point.bought),
        )
    yield from _drill_rows(ranked, currency)


def _priority(
    rank: int, job: Candidate, risk: RiskSettings, currency: str, funded: bool | None
) -> PriorityRow:
    parts, priced = job.parts, job.cost is not None
    worst = max(parts, key=lambda part: part.risk)
    notes = (
        (NO_DESIGN, not priced and job.is_short),
        (IN_DOUBT, not job.is_short),
        (f"Past failures or existing works weight its risk by {job.history:g}.", job.history != 1),
        (f"It is open hillside, which weights its risk by {job.reach:g}.", job.reach != 1),
        (PARTLY_SAMPLED if job.is_sampled else NOT_SAMPLED, job.unsampled),
    )
    return PriorityRow(
        geometry=shapely.Point(worst.middle),
        rank=rank,
        site_id=job.site_id,
        status="designed" if priced else "no_design" if job.is_short else "adequate",
        route=job.route,
        side=job.side,
        chainage_from=parts[0].stretch[0],
        chainage_to=parts[-1].stretch[1],
        section_id=worst.section_id,
        consequence=max(parts, key=lambda part: part.weight).consequence,
        scenario=risk.scenario,
        pf_existing=_highest(part.existing for part in parts),
        pf_nailed=_highest(part.nailed for part in parts),
        pf_resolution=_highest(part.resolution for part in parts),
        slip_volume=sum(part.volume for part in parts),
        risk=job.risk if job.is_sampled else None,
        risk_removed=job.risk_removed if job.is_sampled else None,
        cost=job.cost,
        currency=currency if priced else None,
        funded=funded,
        note=" ".join(note for note, applies in notes if applies),
        slope_id=job.slope_id or None,
        untreated=next((p.untreated for p in (worst, *parts) if p.untreated), None),
    )


def _highest(values: Iterable[float | None]) -> float | None:
    return max((value for value in values if value is not None), default=None)


def _drill_rows(jobs: Sequence[Candidate], currency: str) -> Iterator[DrillRow]:
    """Each hole is put at the crest of the section whose cost swings most."""
    known = (job for job in jobs if job.is_sampled)
    ranges = [(job, job.cost, *job.cost_range) for job in known if job.cost is not None]
    ranges.sort(key=lambda entry: entry[2] - entry[3])
    for rank, (job, cost, strong, weak) in enumerate(ranges, 1):
        part = max(job.parts, key=lambda part: part.weak - part.strong)
        yield DrillRow(
            shapely.Point(part.crest),
            rank,
            job.site_id,
            part.section_id,
            part.ground_source,
            part.borehole_distance,
            cost,
            strong,
            weak,
            weak - strong,
            currency,
        )
