"""Each section's part in the sampling: its request, its answer and its consequence class."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from soilnail.corridor.ground.record import GroundRecord
from soilnail.corridor.records import SectionRecord, Site
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.execution.scheduling import Failure, Task
from soilnail.model.errors import InputError
from soilnail.model.notice import warning
from soilnail.risk.result import SectionRisk
from soilnail.risk.section import State, section_risk
from soilnail.risk.settings import Sampling
from soilnail.risk.work import share_used
from soilnail.study.settings import Study
from soilnail.survey.roads.route import Route
from soilnail.survey.vectors import pick_name


@dataclass(frozen=True)
class RiskRequest:
    """It holds no price, budget or class, so that a change to those finds it in the cache."""

    existing: State
    nailed: State | None
    target: float
    sampling: Sampling
    spread: float


def _risk(request: RiskRequest) -> SectionRisk:
    return section_risk(**vars(request))


RISK = Task(f"{__name__}:RISK", _risk, RiskRequest, SectionRisk)


def risk_request(finding: SectionRecord | Site, study: Study) -> RiskRequest | None:
    if isinstance(finding, Site) or not (study.risk.enabled and finding.design and finding.ground):
        return None
    design, nailed = finding.design, None
    if design.status == "designed" and design.nailed:
        nailed = State(design.section, design.nailed, share_used(design))
    existing, spread = State(design.original, design.existing), spread_of(finding.ground, study)
    return RiskRequest(existing, nailed, design.target, study.risk.sampling, spread)


def spread_of(ground: GroundRecord, study: Study) -> float:
    """1 at a borehole, growing evenly to `far_spread` at the limit of its reach."""
    if ground.source == "assumed":
        return study.risk.assumed_spread
    logged = ground.source == "boreholes" and ground.distance is not None
    share = min((ground.distance or 0.0) / study.ground.reach, 1.0) if logged else 1.0
    return round(1 + (study.risk.far_spread - 1) * share, 3)


def sampled(record: SectionRecord, answer: SectionRisk | Failure, rated: str) -> SectionRecord:
    if isinstance(answer, Failure):
        note = warning(
            "not_sampled", "It has no probability of failure: {reason}", reason=answer.reason
        )
        return replace(record, consequence=rated, notices=(*record.notices, note))
    return replace(record, consequence=rated, risk=answer)


class Consequences:
    """The class of each place on the road. Making it checks every route and feature."""

    def __init__(self, study: Study, routes: Sequence[Route], study_file: object = "") -> None:
        self._settings, self._road = study.risk, study.road.file
        self._routes = {route.name: route for route in routes}
        # Lines of one name that do not meet are the routes 'A9.1', 'A9.2' and so on.
        names = sorted({name for route in routes for name in _names_of(route)})
        self._by_route = {
            pick_name(name, names, f"{study_file}: risk.consequence_by_route", "route"): rated
            for name, rated in study.risk.consequence_by_route.items()
        }
        features = [feature for route in routes for feature in route.feature_attributes]
        field = study.risk.consequence_field
        self._field = field and pick_name(field, list(features[0]), self._road, "field")
        for feature in features if self._field else ():
            self._class_in(feature.get(self._field or ""))

    def of(self, profile: SlopeProfile) -> str:
        route = self._routes[profile.route]
        by_name = (self._by_route.get(name) for name in _names_of(route))
        in_field = route.attributes(profile.chainage).get(self._field or "")
        given = (in_field, *by_name, self._settings.consequence)
        return next(filter(None, map(self._class_in, given)))

    def _class_in(self, value: object) -> str | None:
        if value is None or not str(value).strip():
            return None
        if (rated := self._settings.class_named(value)) is None:
            cure = f"Use {', '.join(self._settings.weights)}, or add it to risk.weights."
            cause = f"'{value}' is not a consequence class"
            raise InputError(self._road, f"field '{self._field}'", cause, cure)
        return rated


def _names_of(route: Route) -> tuple[str, ...]:
    whole, _, part = route.name.rpartition(".")
    return (route.name, whole) if whole and part.isdigit() else (route.name,)
