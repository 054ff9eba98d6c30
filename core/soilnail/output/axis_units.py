"""Marks a matplotlib axis that is drawn in SI at round numbers of another unit."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
from matplotlib.axis import Axis
from matplotlib.ticker import FuncFormatter, MaxNLocator

Bins = int | Literal["auto"]


class RoundIn(MaxNLocator):
    def __init__(self, size: float, bins: Bins = "auto", integer: bool = False) -> None:
        """`size` is that of the unit, in the axis's own."""
        super().__init__(bins, steps=[1, 2, 5, 10], integer=integer)
        self._size = size

    def tick_values(self, vmin: float, vmax: float) -> Sequence[float]:
        ticks = super().tick_values(vmin / self._size, vmax / self._size)
        return list(self._size * np.asarray(ticks))


def mark_in(axis: Axis, size: float, bins: Bins = "auto") -> None:
    if size != 1:
        axis.set_major_locator(RoundIn(size, bins))
        axis.set_major_formatter(
            FuncFormatter(lambda value, _: f"{round(value / size, 3) + 0.0:.10g}".replace("-", "−"))
        )
