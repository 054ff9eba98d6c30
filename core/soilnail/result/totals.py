"""Totals by facing and by kilometre, gathered as the sites go by."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TypeVar

import shapely

from soilnail.corridor.proposed.records import Earthwork
from soilnail.corridor.records import SiteRecord
from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.cost.bill import Bill
from soilnail.result.schema import FacingTotalRow, KilometreRow, Totals
from soilnail.survey.roads.route import Route

TotalsT = TypeVar("TotalsT", bound=Totals)


def kilometres_of(routes: Iterable[Route]) -> Iterator[KilometreRow]:
    for route in routes:
        for number in _kilometres(route.start, route.end):
            start, end = max(route.start, 1000.0 * number), min(route.end, 1000.0 * (number + 1))
            between = route.points[(start < route.chainages) & (route.chainages < end)]
            line = shapely.LineString([route.xy(start), *between, route.xy(end)])
            yield KilometreRow(line, route.name, number, start, end)


def _kilometres(start: float, end: float) -> range:
    first = math.floor(start / 1000)
    return range(first, max(first + 1, math.ceil(end / 1000 - 1e-6)))


class Tally:
    def __init__(self, kilometres: Iterable[KilometreRow], currency: str) -> None:
        self._currency = currency
        self._facings: dict[str, FacingTotalRow] = {}
        self._routes: dict[str, dict[int, KilometreRow]] = defaultdict(dict)
        for row in kilometres:
            place = row.geometry, row.route, row.kilometre, row.chainage_from, row.chainage_to
            self._routes[row.route][row.kilometre] = KilometreRow(*place, currency=currency)

    def add(self, site: SiteRecord) -> None:
        facing = site.facing or "none"
        row = self._facings.get(facing) or FacingTotalRow(facing, currency=self._currency)
        self._facings[facing] = _plus(row, site, site.nails, 1.0)
        route = self._routes[site.route]
        for number, (nails, share) in _shares(site, min(route), max(route)).items():
            route[number] = _plus(route[number], site, nails, share)

    def add_earthwork(self, work: Earthwork, bill: Bill) -> None:
        route = self._routes[work.route]
        row = route[min(max(math.floor(work.chainage_from / 1000), min(route)), max(route))]
        route[row.kilometre] = replace(
            row,
            cost=row.cost + bill.total,
            cost_low=row.cost_low + bill.low,
            cost_high=row.cost_high + bill.high,
        )

    def rows(self) -> list[Totals]:
        kilometres = (row for route in self._routes.values() for row in route.values())
        return [*(self._facings[facing] for facing in sorted(self._facings)), *kilometres]


def _shares(site: SiteRecord, first: int, last: int) -> dict[int, tuple[list[PlacedNail], float]]:
    """A site across a kilometre post is split as its nails are, or else as its length is."""
    numbers = _kilometres(site.chainage_from, site.chainage_to)
    low, high = (min(max(number, first), last) for number in (numbers[0], numbers[-1]))
    nails: dict[int, list[PlacedNail]] = {number: [] for number in range(low, high + 1)}
    for nail in site.nails:
        nails[min(max(math.floor(nail.chainage / 1000), low), high)].append(nail)
    weights = {
        number: sum(nail.length for nail in within)
        if site.nails
        else max(min(site.chainage_to - 1000 * number, 1000), 0)
        - max(site.chainage_from - 1000 * number, 0)
        for number, within in nails.items()
    }
    total = sum(weights.values())
    return {n: (nails[n], weights[n] / total if total else 1 / len(nails)) for n in nails}


def _plus(row: TotalsT, site: SiteRecord, nails: Iterable[PlacedNail], share: float) -> TotalsT:
    lengths = [nail.length for nail in nails]
    return replace(
        row,
        site_count=row.site_count + 1,
        nail_count=row.nail_count + len(lengths),
        nail_length=row.nail_length + sum(lengths),
        face_area=row.face_area + share * site.area,
        cost=row.cost + share * site.bill.total,
        cost_low=row.cost_low + share * site.bill.low,
        cost_high=row.cost_high + share * site.bill.high,
    )
