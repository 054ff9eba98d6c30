"""Divides a site into the runs of sections that waste least by sharing a layout."""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats

# One more layout is worth having if it saves the lesser of these.
CHANGE_OF_LAYOUT = 0.03  # of the site's cost
CHANGE_IN_METRES = 4.0  # of its average face


@dataclass(frozen=True)
class Place:
    """Where a section stands in its site."""

    chainage: float
    carriageways: tuple[tuple[float, float], ...] = ()  # ranges of x


def cheapest_zones(
    cost_per_m: Floats, slope_length: Floats, width: Floats, most: int
) -> list[tuple[int, int]]:
    """First and last index of each zone. A zone is costed at its dearest rate per m² of face."""
    count, rate = len(width), cost_per_m / slope_length
    area = np.r_[0, np.cumsum(slope_length * width)]
    change = min(CHANGE_OF_LAYOUT, CHANGE_IN_METRES / width.sum()) * float(cost_per_m @ width)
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
