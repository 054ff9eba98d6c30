"""Divides a site into the runs of sections that waste least by sharing a layout."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np

from soilnail.model.arrays import Floats

# One more layout is worth having if it saves the lesser of these.
CHANGE_OF_LAYOUT = 0.03  # of the site's cost
CHANGE_IN_METRES = 4.0  # of its average face
CUTS_TRIED = 2


@dataclass(frozen=True)
class Place:
    """Where a section stands in its site."""

    chainage: float
    carriageways: tuple[tuple[float, float], ...] = ()  # ranges of x


def worth_a_layout(cost_per_m: Floats, width: Floats) -> float:
    return min(CHANGE_OF_LAYOUT, CHANGE_IN_METRES / float(width.sum())) * float(cost_per_m @ width)


def cheapest_zones(
    cost_per_m: Floats, slope_length: Floats, width: Floats, most: int
) -> list[tuple[int, int]]:
    """First and last index of each zone. A zone is costed at its dearest rate per m² of face."""
    count, rate = len(width), cost_per_m / slope_length
    area = np.r_[0, np.cumsum(slope_length * width)]
    change = worth_a_layout(cost_per_m, width)
    best = np.full((most + 1, count + 1), np.inf)
    best[0, 0] = 0
    start = np.zeros(best.shape, dtype=int)
    for stop in range(1, count + 1):
        dearest = np.maximum.accumulate(rate[:stop][::-1])[::-1]
        totals = best[:-1, :stop] + dearest * (area[stop] - area[:stop]) + change
        best[1:, stop], start[1:, stop] = totals.min(1), totals.argmin(1)
    zones, stop = [], count
    for used in range(int(best[:, count].argmin()), 0, -1):
        zones.append((int(start[used, stop]), stop - 1))
        stop = zones[-1][0]
    return zones[::-1]


def divided_further(
    zones: list[tuple[int, int]],
    cost_per_m: Floats,
    width: Floats,
    most: int,
    shared_cost: Callable[[int, int], float],
) -> list[tuple[int, int]]:
    """Sections with like rates may still want unlike nails. `shared_cost` is of a real layout.

    A zone is cut where the sections' own costs change most, by the dearest, or in the middle.
    """
    change, zones = worth_a_layout(cost_per_m, width), list(zones)
    steps = np.abs(np.diff(np.log(cost_per_m)))

    @cache
    def cost(first: int, last: int) -> float:
        alone = first == last
        return float(cost_per_m[first] * width[first]) if alone else shared_cost(first, last)

    def best_cut(first: int, last: int) -> tuple[float, int]:
        """The saving, and the last section before the cut."""
        own = cost_per_m[first : last + 1] @ width[first : last + 1]
        if first == last or cost(first, last) - own <= change:
            return 0.0, first
        dearest = first + int(cost_per_m[first : last + 1].argmax())
        sharpest = (first + np.argsort(-steps[first:last])[:CUTS_TRIED]).tolist()
        cuts = {*sharpest, max(dearest - 1, first), min(dearest, last - 1), (first + last) // 2}
        parts, cut = min((cost(first, cut) + cost(cut + 1, last), cut) for cut in cuts)
        return (cost(first, last) - parts if np.isfinite(parts) else 0.0), cut

    while len(zones) < most:
        (saving, cut), index = max((best_cut(*zone), index) for index, zone in enumerate(zones))
        if saving <= change:
            break
        zones[index : index + 1] = (zones[index][0], cut), (cut + 1, zones[index][1])
    return zones
