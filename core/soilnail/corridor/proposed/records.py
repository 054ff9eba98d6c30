"""What a run keeps of its proposed road."""

from dataclasses import dataclass

from soilnail.cost.bill import Bill, price
from soilnail.cost.quantities import combined
from soilnail.remedies.basis import DesignBasis


@dataclass(frozen=True)
class Batter:
    """The angle that was chosen for one cut of a template."""

    route: str
    side: str
    chainage_from: float
    chainage_to: float
    angle: float
    reason: str


@dataclass(frozen=True)
class Earthwork:
    """Along one side of a road, within one kilometre. Volumes are in m³, in place."""

    earthwork_id: str
    route: str
    side: str
    chainage_from: float
    chainage_to: float
    cut: float
    fill: float
    deepest: float  # of either, m
    outside_land: float  # m² of it in plan

    def bill(self, basis: DesignBasis) -> Bill:
        measured = combined([("excavation", self.cut), ("imported_fill", self.fill)])
        return price(measured, basis.rates, basis.cost)


@dataclass(frozen=True)
class Proposal:
    batters: tuple[Batter, ...] = ()
    earthworks: tuple[Earthwork, ...] = ()

    def batters_of(self, earthwork: Earthwork) -> list[Batter]:
        return [
            each
            for each in self.batters
            if (each.route, each.side) == (earthwork.route, earthwork.side)
            if each.chainage_from < earthwork.chainage_to
            if each.chainage_to > earthwork.chainage_from
        ]
