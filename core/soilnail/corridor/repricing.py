"""The same designs at other rates. Nothing is analysed, and no layout or facing changes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from soilnail.corridor.records import OptionRecord, SectionRecord, Site
from soilnail.corridor.sites.measuring import bill_of
from soilnail.cost.estimate import cost_per_metre
from soilnail.design.choice import unpriced
from soilnail.facing.option import FacingOption
from soilnail.facing.selection import KINDS, NAMES, recommendation
from soilnail.model.face import face_of
from soilnail.model.notice import Notice, warning
from soilnail.model.rates import MissingRate
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import ComparedFacing, SectionDesign, Works

_CHEAPER = "cheaper_facing"


@dataclass(frozen=True)
class Repricing:
    old: DesignBasis
    new: DesignBasis

    def section(self, record: SectionRecord) -> SectionRecord:
        design = record.design
        if design is None:
            return record
        facings = self._compared(design.works.facings, [design])
        works = replace(
            design.works,
            cost_per_m=self._scaled(design.cost_per_m, design.works.facing, [design]),
            facings=facings,
            facing_reason=self._sentence(design.works.facing_reason, design.works.facing, facings),
        )
        assessment = replace(design.assessment, currency=self.new.rates.currency)
        others = (
            replace(one, works=replace(one.works, cost_per_m=self._per_metre(design, one.works)))
            for one in record.alternatives
        )
        return replace(
            record,
            design=SectionDesign(assessment, works),
            alternatives=tuple(others),
            options=tuple(map(self._option, record.options)),
        )

    def _per_metre(self, design: SectionDesign, works: Works) -> float | None:
        try:
            return self._scaled(works.cost_per_m, works.facing, [replace(design, works=works)])
        except MissingRate:
            return None

    def _option(self, option: OptionRecord) -> OptionRecord:
        """The adopted one stays adopted, even if another is now cheaper."""
        if option.bill is None:
            return option
        try:
            bill = bill_of(option.measured, option.nail_count, option.width, self.new)
        except MissingRate as missing:
            return replace(option, bill=None, reason=unpriced(missing))
        return replace(option, bill=bill)

    def site(self, site: Site) -> Site:
        record = site.record
        facings = self._compared(record.facings, [s.design for s in site.sections if s.design])
        chosen = next((one.option for one in facings if one.option.kind == record.facing), None)
        kept = [notice for notice in record.notices if notice.code != _CHEAPER]
        record = replace(
            record,
            bill=bill_of(record.measured, len(record.nails), record.width, self.new),
            options=tuple(map(self._option, record.options)),
            facings=facings,
            facing_reason=self._sentence(record.facing_reason, chosen, facings),
            notices=(*kept, *_cheaper(chosen, facings)),
        )
        return Site(record, tuple(map(self.section, site.sections)))

    def _compared(
        self, facings: Iterable[ComparedFacing], designs: Sequence[SectionDesign]
    ) -> tuple[ComparedFacing, ...]:
        return tuple(
            replace(one, cost_per_m=self._scaled(one.cost_per_m, one.option, designs))
            for one in facings
        )

    def _scaled(
        self, cost: float | None, facing: FacingOption | None, designs: Sequence[SectionDesign]
    ) -> float | None:
        """In the ratio by which that facing, on the nails as designed, changes in price."""
        if cost is None:
            return None
        work = [
            (d.works.layout, facing, face_of(d.section).slope_length, d.works.other_works)
            for d in designs
        ]
        old, new = (
            sum(cost_per_metre(*one, basis.rates, basis.cost) for one in work)
            for basis in (self.old, self.new)
        )
        return cost * (new / old) if old else new / len(work)

    def _sentence(
        self, sentence: str, chosen: FacingOption | None, facings: Sequence[ComparedFacing]
    ) -> str:
        """Only a facing that was chosen among others can stop being the cheapest."""
        same_prices = (self.old.rates, self.old.cost) == (self.new.rates, self.new.cost)
        if same_prices or chosen is None or chosen.kind not in KINDS or len(facings) < 2:
            return sentence
        return recommendation(chosen, ((one.option, one.cost_per_m) for one in facings))


def _cheaper(chosen: FacingOption | None, facings: Iterable[ComparedFacing]) -> list[Notice]:
    costs = {f.option.kind: f.cost_per_m for f in facings if f.option.suitable and f.cost_per_m}
    if chosen is None or chosen.kind not in costs or costs[chosen.kind] <= min(costs.values()):
        return []
    name = NAMES[min(costs, key=costs.__getitem__)]
    wording = (
        "At these rates it would be cheaper with {facing}. Run the study again to choose afresh."
    )
    return [warning(_CHEAPER, wording, facing=name)]
