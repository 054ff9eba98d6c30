"""The optimiser's cost against full enumeration, on stock lists short enough to enumerate."""

import math
import sys
from itertools import product

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.model.section import Section
from soilnail.model.section_file import section_from_data
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.cases import case_of
from soilnail.remedies.nails.layout_search import FacedChoice, LayoutSearch
from soilnail.remedies.nails.optimiser import Trial
from soilnail.remedies.nails.settings import NailSettings

BASIS = DesignBasis(
    nails=NailSettings(
        horizontal_spacings=(1.0, 1.5, 2.0, 2.5),
        row_spacings=(1.5, 2.0, 2.5),
        inclinations=(10, 20),
        lengths=(3, 5, 7, 9, 12, 16),
        bars=(20, 25, 32),
        holes=(100, 150),
    )
)
# Height, face angle, c', φ' and r_u of ten synthetic slopes.
SLOPES = (
    (6, 70, 5, 32, 0),
    (7, 60, 4, 30, 0.1),
    (8, 66, 8, 34, 0),
    (5, 35, 2, 26, 0.1),
    (6, 45, 3, 30, 0.1),
    (5, 85, 10, 30, 0),
    (7, 50, 6, 28, 0.15),
    (4.5, 30, 2, 22, 0.1),
    (8, 55, 10, 32, 0.2),
    (6, 40, 1, 33, 0),
)


def plain_slope(
    height: float, angle: float, cohesion: float, friction: float, ru: float
) -> Section:
    run = height / math.tan(math.radians(angle))
    soil = {"unit_weight": 20, "cohesion": cohesion, "friction_angle": friction, "ru": ru}
    return section_from_data(
        {
            "ground": [[-3 * height, 0], [0, 0], [run, height], [run + 4 * height, height]],
            "strata": [{"soil": "soil"}],
            "soils": {"soil": soil},
            "floor": -height,
            "min_depth": 1,
            "nail_force": "active",
        }
    )


def _all_levels(rows: int, stock: Floats) -> Ints:
    """Every set of row lengths that rises and then falls, in three blocks, none under half."""
    count = len(stock)
    levels = np.arange(count)[:, None]
    for _ in range(rows - 1):
        levels = np.c_[np.repeat(levels, count, axis=0), np.tile(np.arange(count), len(levels))]
        falling = levels[:, -2] < levels[:, :-1].max(1)
        levels = levels[~falling | (levels[:, -1] <= levels[:, -2])]
        in_blocks = (np.diff(levels) != 0).sum(1) < 3
        levels = levels[in_blocks & (2 * stock[levels.min(1)] >= stock[levels.max(1)])]
    return levels


def _cheapest_of(search: LayoutSearch, trial: Trial, ceiling: float) -> FacedChoice | None:
    """The first, in order of cost, that holds every slip known so far."""
    grid, quote = trial.grid, search.pricing.facing(trial)
    if quote is None:
        return None
    per_nail, per_metre = search.pricing.nail(trial.bar, trial.hole)
    levels = _all_levels(grid.rows, grid.lengths)
    cost = (per_nail + per_metre * grid.lengths[levels]).sum(1) / trial.spacing + quote.cost
    levels = levels[np.argsort(cost)[: (cost < ceiling).sum()]]
    grid.take_new_pools()
    terms = trial.hole, trial.spacing, trial.force, quote.head_capacity
    while len(levels):
        held = grid.held(*terms, levels[0])
        choice = search.optimiser.priced(trial, quote, levels[0])
        if held.min() < 1:
            supply = grid.problem(*terms, held.argmin(keepdims=True), levels[0]).supply[..., 0]
            levels = levels[1:][supply[np.arange(grid.rows), levels[1:]].sum(1) >= 1]
        elif search.stands_as_a_block(choice):
            return choice
        else:
            levels = levels[1:]
    return None


def enumerated_cost(section: Section, ceiling: float) -> float:
    """The cheapest layout under `ceiling` that a full search verifies, with no margin added."""
    search, settings = LayoutSearch([case_of(section, BASIS, margin=1e-4)], BASIS), BASIS.nails
    sizes = product(settings.horizontal_spacings, settings.holes, search.optimiser.loads, (0, 1))
    trials = [
        Trial(grid, spacing, hole, bar, force, bool(soft))
        for grid, (spacing, hole, (force, bar), soft) in product(search.optimiser.grids, sizes)
    ]
    best = [choice for trial in trials if (choice := _cheapest_of(search, trial, ceiling))]
    while best:
        best.sort(key=lambda choice: choice.cost)
        choice = best.pop(0)
        if search.optimiser.holds(choice):
            if search.verified_on_all(choice, 1e-4, anticipation=0):
                return choice.cost
            if search.optimiser.holds(choice):  # the slips just found only just fail it
                continue
        best += filter(None, [_cheapest_of(search, choice.trial, ceiling)])
    return ceiling


def main() -> bool:
    excess = []
    for slope in SLOPES:
        section = plain_slope(*slope)
        found = LayoutSearch([case_of(section, BASIS)], BASIS).run()
        cost = found[0].cost if found else math.inf
        excess.append(cost / enumerated_cost(section, cost) - 1)
        print(f"{slope}: {cost:,.0f} for each metre, {excess[-1]:+.2%} on enumeration", flush=True)
    print(f"Mean {np.mean(excess):+.2%}, worst {max(excess):+.2%} (target 3 %)")
    return max(excess) <= 0.03


if __name__ == "__main__":
    sys.exit(not main())
