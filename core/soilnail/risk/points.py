"""Pore pressure and strength at fixed points in the ground, for many samples at once."""

import math
from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.model.strength import Strength
from soilnail.risk.draws import Draws
from soilnail.stability.solve.ground import Ground, level

MOST_RU = 0.95
HOLE_STRESS = 2 / math.pi  # mean normal stress on a drill hole / σ'v, as in Geoguide 7
_NO_TABLE = -1e6  # m of head
_TRACE = 1e-3  # kPa; keeps the bond in ground with no strength as it was given


@dataclass(frozen=True)
class Points:
    """Arrays of one shape, in single precision. Its last axis is left for the samples."""

    ground: Ground
    stratum: Ints
    cohesion: Floats
    friction: Floats
    strength_ratio: Floats
    ru: Floats
    stress: Floats  # σv of the soil alone
    total: Floats  # with ponded water
    head: Floats  # of the highest table over the point, m
    lowest: Floats  # a table stays under the ground, and a pond stays as it is
    highest: Floats

    @classmethod
    def at(cls, ground: Ground, x: Floats, z: Floats, stratum: Ints) -> "Points":
        head = np.full(x.shape, _NO_TABLE)
        if ground.water_table is not None:
            head = level(ground.water_table, x) - z
        for index, table in ground.perched.items():
            head = np.where(stratum == index, np.maximum(head, level(table, x) - z), head)
        stress, pond = ground.total_stress(x, z), ground.pond_pressure(x)
        soils = (ground.cohesion, ground.friction, ground.strength_ratio, ground.ru)
        cohesion, friction, ratio, ru = (values[stratum] for values in soils)
        lowest = np.where(pond > 1e-3, head, _NO_TABLE)
        highest = np.maximum(ground.level(x) - z, head)
        parts = cohesion, friction, ratio, ru, stress, stress + pond, head, lowest, highest
        values = np.array(parts, dtype=np.float32)[..., None]
        if not ground.tops:  # numpy then spreads one row of samples over all the points
            return cls(ground, stratum[:1, :1], *values[:4, :1, :1], *values[4:])
        return cls(ground, stratum, *values)

    def pore_pressure(self, draws: Draws) -> Floats:
        ru = np.minimum(np.maximum(self.ru + draws.ru.astype(np.float32), 0), MOST_RU)
        pressure: Floats = ru * self.stress
        if self.ground.water_table is not None or self.ground.perched:
            head = np.maximum(self.head + draws.rise.astype(np.float32), self.lowest)
            np.minimum(head, self.highest, out=head)
            head *= self.ground.section.water_unit_weight
            np.minimum(np.maximum(pressure, head, out=pressure), self.total, out=pressure)
        return pressure

    def strength(self, draws: Draws) -> tuple[Floats, Floats, Floats]:
        """Cohesion, tan φ and pore pressure."""
        pore, cohesion = self.pore_pressure(draws), self.cohesion
        if self.ground.gains:
            strength = Strength(self.cohesion, self.friction, self.strength_ratio)
            cohesion = strength.cohesion_at(self.total - pore)
        of_cohesion, of_friction = (
            each.T.astype(np.float32).take(self.stratum, axis=0)
            for each in (draws.cohesion, draws.friction)
        )
        return of_cohesion * cohesion, of_friction * self.friction, pore

    def grip(self, draws: Draws) -> Floats:
        """The shear strength of the ground round a hole. Bond moves in step with it."""
        cohesion, friction, pore = self.strength(draws)
        return cohesion + _TRACE + friction * HOLE_STRESS * (self.total - pore)


def along_nails(ground: Ground, lines: Floats, shares: Floats) -> Points:
    """Nails × shares of their length. `lines` has the rows (x0, z0, x1, z1)."""
    x, z = lines[:2, :, None] + (lines[2:] - lines[:2])[:, :, None] * shares
    return Points.at(ground, x, z, ground.stratum(x, z))
