"""Every way in which a facing can fail under a nail, put as the head force that it resists."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from soilnail.facing.head_load import HeadLoad, head_load
from soilnail.facing.option import FacingDemand
from soilnail.facing.settings import FacingSettings
from soilnail.model.check import Check

Demands = Sequence[FacingDemand]  # of one layout, in different ground


class Resistance(NamedTuple):
    id: str
    name: str
    force: float  # design value, kN
    reference: str
    inputs: tuple[tuple[str, float, str], ...] = ()
    punching: bool = False
    ciria: bool = False  # takes CIRIA's larger load factor


class Panel(NamedTuple):
    """The spans between nails, in m on the face."""

    across: float
    down: float

    @property
    def longer(self) -> float:
        return max(self)

    @property
    def area(self) -> float:
        return self.across * self.down


class Loading(NamedTuple):
    load: HeadLoad
    share: float = 1.0  # of the force along the nail, in the direction of the resistances

    @classmethod
    def along_the_nail(cls, demand: FacingDemand, settings: FacingSettings) -> "Loading":
        return cls(head_load(demand, settings))

    @classmethod
    def square_to_the_face(cls, demand: FacingDemand, settings: FacingSettings) -> "Loading":
        return cls(head_load(demand, settings), demand.normal_share)

    @classmethod
    def heaviest(cls, demands: Demands, settings: FacingSettings) -> "Loading":
        """Square to the face, and no less than under any of the demands."""
        loads = (head_load(demand, settings) for demand in demands)
        share = max(demand.normal_share for demand in demands)
        return cls(max(loads, key=lambda load: load.working), share)

    def factor(self, resistance: Resistance) -> float:
        return self.load.ciria_factor if resistance.ciria else self.load.factor

    def demand(self, resistance: Resistance) -> float:
        working = self.load.punching if resistance.punching else self.load.working
        return working * self.factor(resistance) * self.share

    def carried_by(self, resistances: Iterable[Resistance]) -> bool:
        return all(self.demand(resistance) <= resistance.force for resistance in resistances)

    def capacity(self, resistances: Iterable[Resistance]) -> float:
        """The greatest working load along the nail."""
        return min(each.force / (self.factor(each) * self.share) for each in resistances)

    def checks(self, resistances: Iterable[Resistance]) -> tuple[Check, ...]:
        head = (f"head load by {self.load.reference}", self.load.working, "kN")
        square = [("share square to the face", self.share, "")] * (self.share != 1)
        return tuple(
            Check(
                each.id,
                each.name,
                self.demand(each),
                each.force,
                "kN",
                each.reference,
                (head, ("load factor", self.factor(each), ""), *square, *each.inputs),
            )
            for each in resistances
        )
