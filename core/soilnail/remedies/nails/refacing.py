"""Compares every facing on finished layouts, and changes to a cheaper one if it also verifies."""

from dataclasses import dataclass, replace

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
    verified: list[Verified]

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


def with_cheapest_facing(zones: list[Solved]) -> list[Solved]:
    """All the zones under the cheapest one facing that holds on each of them."""
    now = sum(zone.choice.quote.cost for zone in zones)
    costs = {kind: sum(zone.quote(kind).cost for zone in zones) for kind in KINDS}
    for kind in sorted(KINDS, key=lambda kind: costs[kind]):
        if costs[kind] >= now:
            break
        changed = [each for zone in zones if (each := zone.refaced(kind))]
        if len(changed) == len(zones):
            return changed
    return zones
