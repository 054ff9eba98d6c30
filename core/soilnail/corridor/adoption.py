"""Measures and prices each feasible option of a job, and adopts one as its site."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from soilnail.corridor.ground.flags import ground_flags
from soilnail.corridor.options import Job, OptionsAnswer
from soilnail.corridor.records import Alternative, OptionRecord, SectionRecord, Site
from soilnail.corridor.requests import answered
from soilnail.corridor.sites.claims import Claims
from soilnail.corridor.sites.joining import Group
from soilnail.corridor.tasks import SectionAnswer
from soilnail.design.choice import option_name
from soilnail.design.site_options import SiteOption
from soilnail.execution.scheduling import Failure, failure_of
from soilnail.model.notice import Notice, info, warning
from soilnail.remedies.settings import REMEDY_NAMES
from soilnail.remedies.works import SiteDesign

Measure = Callable[[Group, SiteDesign, Claims], Site]
LEFT_TO_GEOTEXTILE = "they miss the target, or design.repair sets them aside"


@dataclass(frozen=True)
class _Priced:
    site: Site
    claims: Claims  # as they would be with it built

    @property
    def remedy(self) -> str:
        return self.site.remedy

    @property
    def cost(self) -> float:
        """Of an overridden section, by the metre: the viewer has no bill, and must choose alike."""
        first = self.site.sections[0]
        if first.stands_alone and first.design:
            return first.design.cost_per_m or 0.0
        return self.site.record.bill.total


def adopted(
    job: Job, answer: OptionsAnswer | Failure | None, chosen: str, measure: Measure, claims: Claims
) -> tuple[Sequence[SectionRecord | Site], Claims]:
    """Raises whatever stops the nails being measured. That only rules another remedy out."""

    def priced(group: Group, design: SiteDesign) -> _Priced:
        own = claims.copy()
        return _Priced(measure(group, design, own), own)

    feasible = [priced(job.group, job.nails)] if job.nails else []
    default = feasible[0] if feasible else None
    ruled_out = {} if default and default.remedy == "nails" else {"nails": _why_no_nails(job)}
    for option in answer.options if isinstance(answer, OptionsAnswer) else ():
        if option.design is None:
            ruled_out[option.remedy] = option.reason
            continue
        try:
            feasible.append(priced(_treated(job.group, option, option.design), option.design))
        except Exception as error:
            ruled_out[option.remedy] = f"it could not be measured: {failure_of(error).reason}"
    if chosen == "cheapest":
        choice = min(feasible, key=lambda one: one.cost, default=None)
    else:
        choice = next((one for one in feasible if one.remedy == chosen), default)
    options = _records(feasible, ruled_out, choice)
    notices = tuple(_notices(answer, chosen, options))
    records = choice.site.sections if choice else job.group.records
    others = [one for one in feasible if one is not choice]
    sections = [
        replace(record, alternatives=tuple(_alternatives(others, index)))
        for index, record in enumerate(records)
    ]
    if choice is None:
        sections = [replace(one, notices=(*one.notices, *notices)) for one in sections]
        return [replace(sections[0], options=options), *sections[1:]], claims
    record = choice.site.record
    record = replace(record, options=options, notices=(*record.notices, *notices))
    return [Site(record, tuple(sections), replaces_nails=choice is not default)], choice.claims


def adopted_alone(record: SectionRecord, answer: OptionsAnswer, chosen: str) -> SectionRecord:
    """For one section, which has no bill: the cheapest is that by the metre."""
    treated = [record] * (record.status == "designed") + [
        _treated(Group((record,)), option, option.design).records[0]
        for option in answer.options
        if option.design
    ]
    named = {option_name(one.design.works): (one, one.design) for one in treated if one.design}
    if chosen == "cheapest" and named:
        chosen = min(named, key=lambda name: named[name][1].cost_per_m or 0.0)
    if chosen in named and record.ground and record.appraisal:
        one, design = named.pop(chosen)
        flags = ground_flags(record.ground, design)
        record = answered(one, SectionAnswer(design, one.appraisal or record.appraisal, flags))
    others = (Alternative(name, d.works) for name, (one, d) in named.items() if one is not record)
    return replace(record, alternatives=tuple(others))


def _why_no_nails(job: Job) -> str:
    record = job.group.records[0]
    if job.nails or record.design is None:
        return LEFT_TO_GEOTEXTILE
    return f"at {record.section_id}, {record.design.reason}"


def _treated(group: Group, option: SiteOption, design: SiteDesign) -> Group:
    records = (
        replace(answered(record, SectionAnswer(own, appraisal, record.flags)), untreated=None)
        for record, own, appraisal in zip(
            group.records, design.sections, option.appraisals, strict=True
        )
    )
    return replace(group, records=tuple(records))


def _alternatives(others: Sequence[_Priced], index: int) -> Iterator[Alternative]:
    for other in others:
        if design := other.site.sections[index].design:
            yield Alternative(option_name(design.works), design.works)


def _records(
    feasible: Sequence[_Priced], ruled_out: dict[str, str], choice: _Priced | None
) -> tuple[OptionRecord, ...]:
    options = [_record(one.site, one is choice) for one in feasible]
    options += [OptionRecord(name, reason) for name, reason in ruled_out.items()]
    order: list[str] = list(REMEDY_NAMES)
    return tuple(sorted(options, key=lambda option: order.index(option.remedy)))


def _record(site: Site, is_adopted: bool) -> OptionRecord:
    record, works = site.record, [one.design.works for one in site.sections if one.design]
    largest = max(works, key=lambda one: one.cost_per_m or 0.0)
    parts = [largest.description] if record.nails else [record.zones[0].description]
    parts += [f"{len(record.nails):,} nails, {record.nail_length:,.0f} m in all"] * bool(
        record.nails
    )
    reason = ", then ".join(filter(None, parts))
    if any(notice.code == "takes_land" for one in works for notice in one.notices):
        reason += "; it takes land, and no boundary shows that land to be available"
    return OptionRecord(
        site.remedy,
        reason,
        adopted=is_adopted,
        bill=record.bill,
        measured=record.measured,
        nail_count=len(record.nails),
        width=record.width,
        land_area=record.land_area,
        fos=min(one.nailed.fos for one in works if one.nailed),
        drawdown=max((one.drawdown for one in works if one.drawdown), default=None),
        fos_blocked=min((one.fos_blocked for one in works if one.fos_blocked), default=None),
    )


def _notices(
    answer: OptionsAnswer | Failure | None, chosen: str, options: Sequence[OptionRecord]
) -> Iterator[Notice]:
    if isinstance(answer, Failure):
        wording = "No other remedy was compared with nails: {reason}"
        yield warning("not_compared", wording, reason=answer.reason)
    for option in options:
        if option.remedy == chosen != "nails" and not option.feasible:
            wording = "The chosen remedy, {remedy}, is ruled out: {reason}."
            yield warning("chosen_remedy_ruled_out", wording, remedy=chosen, reason=option.reason)
    feasible = [option.remedy for option in options if option.feasible]
    if feasible and not any(option.adopted for option in options):
        wording = (
            "Nails miss the target, but {remedies} would reach it. Set design.remedy to "
            "cheapest, or name one."
        )
        yield info("other_remedy_would_do", wording, remedies=" or ".join(feasible))
