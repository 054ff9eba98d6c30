"""A section of a site while it is designed, and what can give way if the rows do not hold it."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.alone import attempts, on_its_own_rows
from soilnail.remedies.nails.cases import case_of
from soilnail.remedies.nails.courses import Station
from soilnail.remedies.nails.layout_search import LayoutSearch
from soilnail.remedies.nails.settings import within_code
from soilnail.remedies.works import SectionDesign
from soilnail.remedies.zoning import Place

LOOSE_ENDS, SNUG_ENDS = 0.75, 0.5  # of the spacing, between an outer row and the end of its batter
SITE_MARGIN = 0.01  # on the target: a round of searches costs a site more than this does

# Another start, if there is one, for the section of that index, which nails could not hold.
Retry = Callable[[int], SectionDesign | None]


class Member:
    def __init__(
        self,
        index: int,
        start: SectionDesign,
        width: float,
        basis: DesignBasis,
        place: Place,
        retry: Retry | None,
    ) -> None:
        self.index, self.width, self.basis, self.place = index, width, basis, place
        self._retry, self._attempts = retry, attempts(start, basis)
        self._misses: list[SectionDesign] = []
        self.spacing = self.site_spacing = within_code(basis.nails.row_spacings, basis.code)[-1]
        self.apart: SectionDesign | None = None  # once it has left the site's rows, held or not
        self._begin()

    def _begin(self) -> None:
        self.start = self._attempts.pop(0)
        self.case = case_of(
            self.start.section, self.basis, self.width, self.place.carriageways, SITE_MARGIN
        )
        self.spacing, self._end_share = self.site_spacing, LOOSE_ENDS

    @property
    def need(self) -> float:
        """The greatest demand of any known slip, for each metre of its face."""
        demands = [float(pool.demand.max()) for pool in self.case.pools]
        return max(demands, default=0.0) / self.case.face.slope_length

    @property
    def station(self) -> Station:
        road = float(np.interp(0.0, *self.case.ground.surface))
        asked = self.case.face, self.spacing, self._end_share, self.basis.code.layout
        return Station(self.place.chainage, road, *asked)

    def give_way(self) -> None:
        """Closer rows; else rows of its own; else other ground to nail; else it is not held."""
        case = self.case
        if self._end_share == LOOSE_ENDS or case.face != case.whole:
            self._end_share, case.face = SNUG_ENDS, case.whole
            if self._could_hold((self.spacing,)):
                return
        spacings = within_code(self.basis.nails.row_spacings, self.basis.code)
        for closer in spacings[::-1]:
            if closer < self.spacing and self._could_hold((closer,)):
                self.spacing = closer
                return
        self.leave_the_rows()

    def leave_the_rows(self) -> None:
        works = on_its_own_rows(self.start, self.case, self.basis)
        design = replace(self.start, works=works)
        if works.feasible:
            self.apart = design
            return
        if not self._attempts:
            self._misses.append(design)
            # Land that is short is no reason to answer for less of the hillside.
            blocked = works.boundary_overrun and design.section.limits
            if self._retry and not blocked and (start := self._retry(self.index)):
                self._attempts = attempts(start, self.basis)
        if self._attempts:
            self._begin()
        else:
            self.apart = next((each for each in self._misses if each.section.limits), design)

    def _could_hold(self, spacings: tuple[float, ...]) -> bool:
        """On the slips known so far."""
        basis = narrowed(self.basis, row_spacings=spacings)
        search = LayoutSearch([replace(self.case, rows=None)], basis)
        return search.optimiser.cheapest(most_solved=1) is not None


def narrowed(basis: DesignBasis, **lists: tuple[float, ...]) -> DesignBasis:
    return replace(basis, nails=basis.nails.model_copy(update=lists))
