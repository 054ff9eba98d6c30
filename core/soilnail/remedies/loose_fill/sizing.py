"""The bar and the length of one row, bonded below the fill only (GEO-HKIE 2013, A.1.2)."""

import math
from dataclasses import dataclass, replace

import numpy as np

from soilnail.codes import Code
from soilnail.model.arrays import Floats
from soilnail.model.nail import Line, Nail
from soilnail.remedies.loose_fill.rows import Row
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.nails.capacity import bar_capacity, bond_profile
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.nail_forces import bond_from_head

SHORTEST = 3.0  # m
GROUT_COVER = 10.0  # mm
SAMPLE_STEP = 0.02  # m along a nail, when looking for the base of the fill


def fill_code(code: Code, settings: LooseFillSettings) -> Code:
    """A standard's materials, with the factors of GEO-HKIE (2013), 2.4."""
    return replace(
        code,
        title="GEO-HKIE (2013), A.1.2",
        bar=settings.bar_factor,
        pull_out=settings.pull_out_factor,
    )


@dataclass(frozen=True)
class Size:
    length: float
    bar: float  # mm

    def covering(self, other: "Size") -> "Size":
        return Size(max(self.length, other.length), max(self.bar, other.bar))


class Drillhole:
    """The line of one row through the ground, to the greatest length allowed."""

    def __init__(
        self,
        ground: Ground,
        row: Row,
        diameter: float,
        code: Code,
        settings: LooseFillSettings,
    ) -> None:
        self.ground, self.row, self.diameter = ground, row, diameter
        self.code, self.settings = code, settings
        self.bars = sorted(
            bar for bar in settings.bar_diameters if bar + 2 * GROUT_COVER <= diameter
        )
        self.run = math.cos(math.radians(row.inclination))
        self.free_length, reach = self._free_length_and_reach()
        steps = np.arange(1, settings.max_length / settings.length_step + 1)
        lengths = np.unique(settings.lengths or (steps * settings.length_step).round(6))
        shortest = max(self.free_length + settings.min_bond_length - SAMPLE_STEP, SHORTEST)
        self.lengths: Floats = lengths[(lengths >= shortest) & (lengths <= reach)]
        self._bonds: dict[float, Line] = {}

    def _free_length_and_reach(self) -> tuple[float, float]:
        """The distances at which it leaves the fill for good, and at which it must stop."""
        along = np.arange(0, self.settings.max_length + SAMPLE_STEP / 2, SAMPLE_STEP)
        x = self.row.head[0] + along * self.run
        z = self.row.head[1] - along * math.sin(math.radians(self.row.inclination))
        in_air = (z > self.ground.level(x)) & (along > 1)
        reach = float(along[in_air].min(initial=self.settings.max_length))
        loose = np.array([soil.loose_fill is not None for soil in self.ground.soils])
        in_fill = loose[self.ground.stratum(x, z)] & (along <= reach)
        return float((along[in_fill] + SAMPLE_STEP).max(initial=0.0)), reach

    def bond(self, bar: float) -> Line:
        """kN/m from the head. Ground that lies on top of the fill gives none."""
        if bar not in self._bonds:
            row, free, end = self.row, self.free_length, self.settings.max_length
            whole = bond_profile(
                self.ground, row.head, row.inclination, end, self.diameter, bar, self.code
            )
            at_base = (free, float(np.interp(free, *np.transpose(whole))))
            beyond = [point for point in whole if point[0] > free]
            self._bonds[bar] = (*([(0.0, 0.0), (free, 0.0)] if free else []), at_base, *beyond)
        return self._bonds[bar]

    def pull_out(self, bar: float) -> Floats:
        """The resistance in kN at each of `lengths`."""
        return bond_from_head(self.bond(bar), self.lengths)

    def bar_for(self, force: float) -> float | None:
        return next((bar for bar in self.bars if bar_capacity(bar, self.code) >= force), None)

    def size_for(self, force: float) -> Size | None:
        """The lightest bar and then the shortest length that carry `force` kN."""
        bar = self.bar_for(force)
        if bar is None or not self.lengths.size:
            return None
        enough = self.lengths[self.pull_out(bar) >= force]
        return Size(float(enough[0]), bar) if enough.size else None

    def overrun(self, length: float) -> float:
        """Metres in plan by which a nail of this length enters ground that is not to be drilled."""
        head = self.row.head[0]
        tip = head + length * self.run
        ahead = [max(start, head) for start, end in self.ground.section.no_drill if end > head]
        return max(tip - min(ahead, default=tip), 0.0)

    def admits(self, length: float) -> bool:
        """Whether a nail so long stays in the ground, and on our side of any boundary."""
        return length <= self.lengths.max(initial=0) and not self.overrun(length)

    def nail(self, size: Size, spacing: float, head_capacity: float) -> Nail:
        whole = self.bond(size.bar)
        tip = (size.length, float(np.interp(size.length, *np.transpose(whole))))
        return Nail(
            self.row.head,
            self.row.inclination,
            size.length,
            spacing,
            bar_capacity(size.bar, self.code),
            head_capacity,
            (*(point for point in whole if point[0] < size.length), tip),
            size.bar,
            self.diameter,
        )
