"""Compares every facing on finished layouts, and changes to a cheaper one if it also verifies."""

from dataclasses import dataclass, replace
from itertools import takewhile

import numpy as np

from soilnail.facing.option import FacingKind, FacingOption
from soilnail.facing.selection import KINDS
from soilnail.remedies.nails.layout_search import FacedChoice, LayoutSearch, Verified
from soilnail.remedies.nails.optimiser import Quote


@dataclass(frozen=True)
class Solved:
    """A verified layout, with the search that found it."""

    search: LayoutSearch
    choice: FacedChoice
    verified: list[Verified]  # empty while it is only a sketch

    def quote(self, kind: FacingKind) -> Quote[FacingOption]:
        """That facing on these nails. One whose heads are too weak for them is ruled out."""
        trial, chosen, pricing = self.choice.trial, self.choice.quote, self.search.pricing
        if kind == chosen.facing.kind:
            return chosen
        quote = pricing.sized(kind, trial)
        weaker = quote.facing.suitable and quote.head_capacity < chosen.head_capacity
        if weaker and not self.search.optimiser.holds(replace(self.choice, quote=quote)):
            reason = f"these nails need more than the {quote.head_capacity:.0f} kN of its heads"
            return Quote(replace(quote.facing, suitable=False, reason=reason), 0, np.inf)
        return quote

    @property
    def options(self) -> list[FacingOption]:
        return [self.quote(kind).facing for kind in KINDS]

    def refaced(self, kind: FacingKind) -> "Solved | None":
        choice = replace(self.choice, quote=self.quote(kind))
        verified = self.search.verified_on_all(choice)
        return None if verified is None else Solved(self.search, choice, verified)


def solved(search: LayoutSearch) -> Solved | None:
    found = search.run()
    return Solved(search, *found) if found else None


def cheaper_facings(zones: list[Solved], least_saving: float = 0.0) -> list[FacingKind]:
    """Those that would save over that share of the whole cost on these nails, the best first."""
    now = sum(zone.choice.quote.cost - least_saving * zone.choice.cost for zone in zones)
    costs: dict[FacingKind, float] = {
        kind: sum(zone.quote(kind).cost for zone in zones) for kind in KINDS
    }
    return sorted((kind for kind in KINDS if costs[kind] < now), key=costs.__getitem__)


def with_cheapest_facing(zones: list[Solved], least_saving: float = 0.0) -> list[Solved]:
    """All the zones under the cheapest one facing that holds on each of them."""
    for kind in cheaper_facings(zones, least_saving):
        changed = list(takewhile(bool, (zone.refaced(kind) for zone in zones)))
        if len(changed) == len(zones):
            return [zone for zone in changed if zone]
    return zones
