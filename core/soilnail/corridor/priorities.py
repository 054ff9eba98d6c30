"""Gathers a run into jobs to rank: every site, and what is left unsafe on each slope."""

from dataclasses import dataclass, field, replace

from soilnail.corridor.hillside import deeper_slip
from soilnail.corridor.records import SectionRecord, Site, Untreated
from soilnail.corridor.slopes.slope import Slope
from soilnail.model.nail import Point
from soilnail.remedies.basis import DesignBasis
from soilnail.risk.budget import Offer
from soilnail.risk.settings import RiskSettings
from soilnail.risk.work import costs_with


@dataclass(frozen=True)
class Part:
    """The little that ranking needs of one section."""

    section_id: str
    middle: Point  # of its face, on the map
    crest: Point
    stretch: tuple[float, float]
    consequence: str
    weight: float
    volume: float  # of its slip, m³
    existing: float | None  # probabilities of failure; None if it could not be sampled
    nailed: float | None
    resolution: float | None
    ground_source: str
    borehole_distance: float | None
    estimate: float  # of its cost; then the same in strong and in weak ground
    strong: float
    weak: float
    status: str
    untreated: Untreated | None
    otherwise: dict[str, float] = field(default_factory=dict)  # `nailed`, with other remedies

    @property
    def risk(self) -> float:
        """Nothing without a probability: a guess could take the budget from a known risk."""
        return (self.existing or 0.0) * self.volume * self.weight

    @property
    def risk_left(self) -> float:
        if self.nailed is None:
            return self.risk
        return min(self.nailed * self.volume * self.weight, self.risk)


@dataclass
class Candidate:
    site_id: str
    route: str
    side: str
    cost: float | None  # None without a design
    parts: list[Part] = field(default_factory=list)
    slope_id: str = ""
    history: float = 1.0  # on its risk, for past failures and existing works
    reach: float = 1.0  # on its risk, for the chance that a slip there takes the road
    remedy: str = ""
    other_costs: dict[str, float] = field(default_factory=dict)  # of its other feasible options

    @property
    def offers(self) -> list[Offer]:
        """Another option is on offer if it was sampled throughout, and is cheaper or better."""
        if self.cost is None:
            return []
        found = [Offer(self.remedy, self.cost, self.risk_removed)]
        for name, cost in sorted(self.other_costs.items(), key=lambda each: each[1]):
            if all(name in part.otherwise for part in self.parts):
                parts = [replace(part, nailed=part.otherwise[name]) for part in self.parts]
                offer = Offer(name, cost, replace(self, parts=parts).risk_removed)
                if all(cost < o.cost or offer.risk_removed > o.risk_removed for o in found):
                    found.append(offer)
        return found

    @property
    def unsampled(self) -> int:
        return sum(part.existing is None for part in self.parts)

    @property
    def is_short(self) -> bool:
        """Of its target, somewhere."""
        return any(part.status != "adequate" for part in self.parts)

    @property
    def is_sampled(self) -> bool:
        """In part, at least."""
        return self.unsampled < len(self.parts)

    @property
    def risk(self) -> float:
        return self.history * self.reach * sum(part.risk for part in self.parts)

    @property
    def risk_removed(self) -> float:
        removed = sum(part.risk - part.risk_left for part in self.parts)
        return 0.0 if self.cost is None else self.history * self.reach * removed

    @property
    def cost_range(self) -> tuple[float, float]:
        """The bill, in the ratio by which the estimates of its sections move."""
        scale = (self.cost or 0.0) / (sum(part.estimate for part in self.parts) or 1.0)
        return scale * sum(p.strong for p in self.parts), scale * sum(p.weak for p in self.parts)


class Candidates:
    def __init__(self, settings: RiskSettings, basis: DesignBasis) -> None:
        self._settings, self._basis = settings, basis
        self.bills: dict[str, float] = {}
        self._options: dict[str, tuple[str, dict[str, float]]] = {}
        self._history: dict[str, float] = {}
        self._failed_before: set[str] = set()
        self._found: dict[str, Candidate] = {}
        self._open: dict[tuple[str, str, str], Candidate] = {}
        self._stretches = 0

    def add_slope(self, slope: Slope) -> None:
        """Before its sections."""
        failed = self._settings.past_failure_weight if slope.past_failures else 1.0
        held = self._settings.existing_works_weight if slope.existing_works else 1.0
        self._history[slope.slope_id] = failed * held
        if slope.past_failures:
            self._failed_before.add(slope.slope_id)

    def add_site(self, site: Site) -> None:
        """Before its sections."""
        record = site.record
        self.bills[record.site_id] = record.bill.total
        others = {
            one.remedy: one.bill.total for one in record.options if one.bill and not one.adopted
        }
        self._options[record.site_id] = site.remedy, others

    def add(self, record: SectionRecord) -> None:
        profile = record.profile
        in_doubt = profile.slope_id in self._failed_before or deeper_slip(record) is not None
        if record.consequence is None or (record.status == "adequate" and not in_doubt):
            return
        name = record.site_id if record.site_id in self.bills else None
        if name is None:
            candidate = self._stretch_of(record)
        else:
            fresh = Candidate(name, profile.route, profile.side, self.bills[name])
            candidate = self._found.setdefault(name, fresh)
            candidate.remedy, candidate.other_costs = self._options[name]
        candidate.slope_id = profile.slope_id
        candidate.history = self._history.get(profile.slope_id, 1.0)
        candidate.reach = self._settings.hillside_weight if profile.role == "hillside" else 1.0
        candidate.parts.append(self._part(record, record.consequence))

    def ranked(self) -> list[Candidate]:
        """What meets its target is listed only for a slope that has no other entry."""
        found = self._found.values()
        short = {job.slope_id for job in found if job.is_short}
        listed = (job for job in found if job.is_short or job.slope_id not in short)
        return sorted(listed, key=lambda candidate: -candidate.risk)

    def _stretch_of(self, record: SectionRecord) -> Candidate:
        """One for each slope. In a result that has no slopes, for sections that adjoin."""
        profile = record.profile
        last = self._open.get(key := (profile.route, profile.side, profile.slope_id))
        apart = last and profile.stretch[0] > last.parts[-1].stretch[1] + 1e-3
        if last is None or (apart and not profile.slope_id):
            self._stretches += 1
            last = Candidate(f"U{self._stretches:03d}", profile.route, profile.side, None)
            self._found[last.site_id] = self._open[key] = last
        return last

    def _part(self, record: SectionRecord, consequence: str) -> Part:
        profile, risk, scenario = record.profile, record.risk, self._settings.scenario
        before = risk.existing[scenario] if risk else None
        after = risk.nailed.get(scenario) if risk else None
        area = before.area if before else record.design.existing.area if record.design else 0.0
        strong = weak = cost = (record.design and record.design.cost_per_m) or 0.0
        if record.design and risk and risk.work:
            strong, weak = costs_with(record.design, risk.work, self._basis)
        (x0, y0), (x1, y1) = profile.trace
        return Part(
            *(record.section_id, ((x0 + x1) / 2, (y0 + y1) / 2), (x1, y1), profile.stretch),
            consequence=consequence,
            weight=self._settings.weights[consequence],
            volume=area * profile.width,
            existing=before.probability if before else None,
            nailed=after.probability if after else None,
            resolution=risk.resolution if risk else None,
            ground_source=record.ground.source if record.ground else "",
            borehole_distance=record.ground.distance if record.ground else None,
            estimate=cost * profile.width,
            strong=strong * profile.width,
            weak=weak * profile.width,
            status=record.status,
            untreated=record.untreated,
            otherwise={
                one.remedy: one.risk.nailed[scenario].probability
                for one in record.alternatives
                if one.risk
            },
        )
