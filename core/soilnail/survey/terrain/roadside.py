"""Points beside the road, at which terrain is checked before any section is cut."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.survey.roads.route import Route

STEP = 10.0  # m between points across the road
OFFSETS = np.arange(-100, 101, STEP)
SPACING = 20.0  # m between lines, on all but very short and very long roads
FEWEST, MOST = 20, 20_000  # lines


@dataclass(frozen=True, eq=False)
class Roadside:
    lines: Floats  # (line across the road, offset, x y), in the working frame

    @classmethod
    def of(cls, routes: Sequence[Route]) -> "Roadside":
        total = sum(route.length for route in routes)
        spacing = float(np.clip(SPACING, total / MOST, total / FEWEST))
        lines = []
        for route in routes:
            count = max(round(route.length / spacing), 1)
            at = route.start + (np.arange(count) + 0.5) * route.length / count
            ahead = route.xy(at + STEP) - route.xy(at - STEP)
            right = ahead[:, ::-1] * (1, -1) / np.maximum(np.hypot(*ahead.T), 1e-9)[:, None]
            lines.append(route.xy(at)[:, None] + OFFSETS[:, None] * right[:, None])
        return cls(np.concatenate(lines))

    @property
    def points(self) -> Floats:
        return self.lines.reshape(-1, 2)

    def neighbours(self, one: Ints, other: Ints) -> Floats:
        """Pairs of adjacent points, one from each set of indices: shape (pairs, 2, x y)."""
        steps = np.array([1, -1, len(OFFSETS), -len(OFFSETS)])
        pairs = np.stack(np.broadcast_arrays(one[:, None], one[:, None] + steps), -1).reshape(-1, 2)
        ends = self.points[pairs[np.isin(pairs[:, 1], other)]]
        gaps = np.hypot(*(ends[:, 1] - ends[:, 0]).T)
        return np.asarray(ends[(gaps > 0) & (gaps < 3 * SPACING)])


def some(items: np.ndarray, count: int) -> np.ndarray:
    """At most `count`, from all along. The choice is fixed, and keeps step with no pattern."""
    if len(items) <= count:
        return items
    return items[np.sort(np.random.default_rng(0).choice(len(items), count, replace=False))]
