"""The rows of the `slopes` layer. They are written last, for each is ranked among the rest."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import shapely

from soilnail.corridor.actions import Advice, Sample, advice_on, beside_a_deeper_slip
from soilnail.corridor.priorities import Candidate
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.slopes.slope import Slope
from soilnail.model.notice import worded
from soilnail.result.schema import SlopeRow

ADJOINING = 3.0  # m between a roadside face and the hillside that its deeper slip runs into


class SlopeRows:
    def __init__(self, trigger: float | None, currency: str) -> None:
        self._trigger, self._currency = trigger, currency
        self._slopes: dict[str, Slope] = {}
        self._samples: dict[str, list[Sample]] = defaultdict(list)

    def add_slope(self, slope: Slope) -> None:
        self._slopes[slope.slope_id] = slope

    def add(self, record: SectionRecord) -> None:
        if record.profile.slope_id:
            self._samples[record.profile.slope_id].append(Sample.of(record))

    def rows(self, jobs: Sequence[Candidate], bills: Mapping[str, float]) -> Iterator[SlopeRow]:
        outlines = {name: _polygon(slope) for name, slope in self._slopes.items()}
        advice = self._advice(outlines)
        risks: dict[str, float] = defaultdict(float)
        for job in jobs:
            risks[job.slope_id] += job.risk
        ranks = self._ranks(advice, risks)
        for name, slope in self._slopes.items():
            samples = self._samples[name]
            analysed = [sample for sample in samples if sample.fos is not None]
            worst = min(analysed, key=lambda sample: sample.fos or 0.0, default=None)
            sites = list(dict.fromkeys(sample.site_id for sample in samples if sample.site_id))
            overall = (each.fos_overall for each in analysed if each.fos_overall is not None)
            yield SlopeRow(
                geometry=outlines[name],
                slope_id=name,
                route=slope.route,
                side=slope.side,
                chainage_from=slope.chainage_from,
                chainage_to=slope.chainage_to,
                role=slope.role,
                kind=slope.kind,
                height=slope.height,
                angle=slope.angle,
                action=advice[name].action,
                reason=advice[name].reason,
                rank=ranks.get(name),
                fos_existing=worst.fos if worst else None,
                fos_target=worst.target if worst else None,
                fos_overall=min(overall, default=None),
                deeper_slip=any(sample.deeper is not None for sample in samples),
                assumed_ground=any(sample.assumed for sample in samples),
                section_id=(worst or samples[0]).section_id,
                section_count=len(samples),
                site_ids=", ".join(sites),
                cost=sum(bills[site] for site in sites) if sites else None,
                currency=self._currency if sites else None,
                decision=slope.decision,
                note=slope.note,
                past_failures=slope.past_failures,
                existing_works=slope.existing_works,
                warnings="\n".join(worded(slope.notices)),
            )

    def _advice(self, outlines: Mapping[str, Any]) -> dict[str, Advice]:
        slopes = self._slopes
        advice = {n: advice_on(one, self._samples[n], self._trigger) for n, one in slopes.items()}
        hillsides = [n for n, one in slopes.items() if one.role == "hillside" and not one.decision]
        tree = shapely.STRtree([outlines[name] for name in hillsides])
        for name in slopes:
            deeper = [each.deeper for each in self._samples[name] if each.deeper is not None]
            if deeper and not (self._trigger and min(deeper) >= self._trigger):
                for index in tree.query(outlines[name].buffer(ADJOINING), "intersects"):
                    advice[hillsides[index]] = beside_a_deeper_slip(advice[hillsides[index]], name)
        return advice

    def _ranks(self, advice: Mapping[str, Advice], risks: Mapping[str, float]) -> dict[str, int]:
        """By risk; where that was not sampled, by past failures, roadside first, and then by F."""
        urgency = {}
        for name, slope in self._slopes.items():
            known = [sample.fos for sample in self._samples[name] if sample.fos is not None]
            if known and advice[name].action != "none":
                by_history = -slope.past_failures, slope.role == "hillside"
                urgency[name] = -risks.get(name, 0.0), *by_history, min(known)
        return {name: rank for rank, name in enumerate(sorted(urgency, key=urgency.__getitem__), 1)}


def _polygon(slope: Slope) -> Any:
    """One valid polygon, even where the ring touches itself on a tight bend."""
    outline = shapely.Polygon(slope.outline)
    if outline.is_valid:
        return outline
    parts = shapely.get_parts(shapely.make_valid(outline).buffer(0.01))
    return max(parts, key=lambda part: part.area)
