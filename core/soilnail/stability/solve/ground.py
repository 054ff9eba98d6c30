"""A section as arrays: which soil, what stress and what pore pressure at any points."""

from functools import cached_property

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.model.nail import Line
from soilnail.model.section import Section
from soilnail.model.strength import Strength
from soilnail.stability.solve.layers import Layers
from soilnail.stability.solve.overburden import Overburden

MOST_GUIDES = 12  # boundaries that a search starts from; its descents cross them all
ON_BOUNDARY = 1e-7  # m; nearer than this, a point lies on a line


def level(line: Floats, x: Floats) -> Floats:
    """z on a line stored as the rows (x, z)."""
    return np.interp(x, line[0], line[1])


def _rows(line: Line) -> Floats:
    return np.ascontiguousarray(np.array(line, dtype=float).T)


def _without_straight_points(x: Floats, z: Floats) -> Floats:
    between = z[:-2] + (z[2:] - z[:-2]) * (x[1:-1] - x[:-2]) / (x[2:] - x[:-2])
    bend = np.abs(np.diff(np.arctan2(np.diff(z), np.diff(x))))
    keep = np.r_[True, (np.abs(z[1:-1] - between) > 1e-9) | (bend > 1e-4), True]
    return np.array([x[keep], z[keep]])


class Ground:
    """The geometry, soils and water of a section. It knows nothing of the nails."""

    def __init__(self, section: Section) -> None:
        self.section = section
        self.surface = _without_straight_points(*_rows(section.ground))
        self.start, self.end = float(self.surface[0, 0]), float(self.surface[0, -1])
        self.soils = [section.soils[stratum.soil] for stratum in section.strata]
        self.unit_weight = np.array([soil.unit_weight for soil in self.soils], dtype=float)
        self.extra_weights = np.diff(self.unit_weight, prepend=0)  # each over the one above
        self.cohesion = np.array([soil.cohesion for soil in self.soils], dtype=float)
        self.friction = np.tan(np.radians([soil.friction_angle for soil in self.soils]))
        self.ru = np.array([soil.ru for soil in self.soils], dtype=float)
        self.strength_ratio = np.array([soil.strength_ratio for soil in self.soils], dtype=float)
        self.gains = bool(self.strength_ratio.any())  # some c_u grows with the stress
        self.water_table = _rows(section.water_table) if section.water_table else None
        self.perched = {
            index: _rows(stratum.water_table)
            for index, stratum in enumerate(section.strata)
            if stratum.water_table
        }
        self.wet = bool(self.water_table is not None or self.perched or self.ru.any())
        self.tops = self._tops_as_they_lie()
        self.layers = Layers(self.tops, self.extra_weights[1:])

    def _meeting_points(self, lines: list[Floats]) -> Floats:
        """Every x within the section at which one of the lines bends or two of them cross."""
        x = np.unique(np.clip(np.concatenate([line[0] for line in lines]), self.start, self.end))
        found = [x]
        levels = np.array([level(line, x) for line in lines])
        for index in range(1, len(lines)):
            gap = levels[:index] - levels[index]
            other, at = np.nonzero(gap[:, :-1] * gap[:, 1:] < 0)
            before, after = gap[other, at], gap[other, at + 1]
            found.append(x[at] + (x[at + 1] - x[at]) * before / (before - after))
        x = np.unique(np.concatenate(found))
        return x[np.r_[True, np.diff(x) > 1e-10]]

    def _tops_as_they_lie(self) -> list[Floats]:
        """The top of each stratum after the first, cut by later strata and by the ground."""
        given = [_rows(stratum.top) for stratum in self.section.strata[1:] if stratum.top]
        if not given:
            return []
        x = self._meeting_points([self.surface, *given])
        highest = np.maximum.accumulate([level(line, x) for line in given[::-1]])[::-1]
        return [_without_straight_points(x, z) for z in np.minimum(highest, self.level(x))]

    @cached_property
    def overburden(self) -> Overburden:
        return Overburden([self.surface, *self.tops], self.extra_weights)

    @cached_property
    def boundaries(self) -> list[Floats]:
        """For each top, its buried pieces above the floor, as the rows (x0, z0, x1, z1)."""
        pieces = []
        for x, z in self.tops:
            middle = level(self.surface, (x[:-1] + x[1:]) / 2) - (z[:-1] + z[1:]) / 2
            depth = self.level(x) - z
            buried = np.maximum(middle, np.maximum(depth[:-1], depth[1:])) > ON_BOUNDARY
            buried &= np.maximum(z[:-1], z[1:]) >= self.section.floor
            pieces.append(np.array([x[:-1], z[:-1], x[1:], z[1:]])[:, buried])
        return pieces

    @cached_property
    def boundary_pieces(self) -> Floats:
        """All the boundaries together, each piece once."""
        return np.unique(np.concatenate([np.zeros((4, 0)), *self.boundaries], axis=1), axis=1)

    @cached_property
    def guides(self) -> list[int]:
        """Indices of the boundaries that may guide a slip.

        Of many, they are those with the weakest side and the greatest step in strength.
        """
        present = np.array([i for i, pieces in enumerate(self.boundaries) if pieces.size], np.intp)
        strength = np.array([soil.strength_under(100) for soil in self.soils]) + 1e-9
        sides = np.sort([strength[present], strength[present + 1]], axis=0)
        chosen = np.argsort(sides[0] ** 2 / sides[1], kind="stable")[:MOST_GUIDES]
        return sorted(present[chosen].tolist())

    @cached_property
    def corners(self) -> Floats:
        """x at which every surface needs a slice edge."""
        strips = [(load.start, load.end) for load in self.section.surcharges]
        strips += [(load.start, load.end) for load in self.section.face_pressures]
        x0, z0, x1, z1 = self.boundary_pieces
        above0, above1 = z0 - self.section.floor, z1 - self.section.floor
        sinks = above0 * above1 < 0
        at_floor = x0[sinks] + (x1 - x0)[sinks] * above0[sinks] / (above0 - above1)[sinks]
        shore = np.zeros(0) if self.shoreline is None else self.shoreline
        return np.unique(np.concatenate([self.surface[0], np.ravel(strips), at_floor, shore]))

    @cached_property
    def outcrops(self) -> Floats:
        """x where one of the `guides` meets the ground."""
        pieces = np.concatenate([np.zeros((4, 0)), *(self.boundaries[i] for i in self.guides)], 1)
        ends = np.c_[pieces[:2], pieces[2:]]
        return np.unique(ends[0, self.level(ends[0]) - ends[1] < 1e-5])

    @cached_property
    def shoreline(self) -> Floats | None:
        """x at each corner of the ponded water, or None when nothing is ponded."""
        if self.water_table is None:
            return None
        x = self._meeting_points([self.surface, self.water_table])
        ponded = level(self.water_table, x) - self.level(x) > ON_BOUNDARY
        near = ponded | np.r_[ponded[1:], False] | np.r_[False, ponded[:-1]]
        return x[near] if ponded.any() else None

    def level(self, x: Floats) -> Floats:
        """The ground level."""
        return level(self.surface, x)

    @cached_property
    def hollows(self) -> Floats:
        """The corners at which the ground steepens. Only there can a convex slip break out."""
        run, rise = np.diff(self.surface)
        return self.surface[:, 1:-1][:, np.diff(rise / run) > 0]

    @cached_property
    def distances(self) -> Floats:
        """Along the ground line, to each of its points."""
        return np.r_[0, np.cumsum(np.hypot(*np.diff(self.surface)))]

    def distance_at(self, x: Floats | float) -> Floats:
        """Distance along the ground line, which unlike x can tell points on a wall apart."""
        return np.asarray(np.interp(x, self.surface[0], self.distances))

    def point_at(self, distance: Floats) -> tuple[Floats, Floats]:
        along, (x, z) = self.distances, self.surface
        return np.interp(distance, along, x), np.interp(distance, along, z)

    def stratum(self, x: Floats, z: Floats) -> Ints:
        """The index of the stratum at each point. A boundary belongs to the stratum under it."""
        index = np.zeros(np.shape(x), dtype=np.intp)
        for top in self.tops:
            index += level(top, x) >= z
        return index

    def strength(self, stratum: Ints) -> Strength:
        ratio = self.strength_ratio[stratum] if self.gains else 0.0
        return Strength(self.cohesion.take(stratum), self.friction.take(stratum), ratio)

    def total_stress(self, x: Floats, z: Floats) -> Floats:
        """σv from the soil alone: no surcharge and no ponded water."""
        stress: Floats = self.unit_weight[0] * np.maximum(self.level(x) - z, 0)
        for top, extra in zip(self.tops, self.extra_weights[1:], strict=True):
            stress += extra * np.maximum(level(top, x) - z, 0)
        return stress

    def pond_pressure(self, x: Floats) -> Floats:
        """Pressure of free water on the ground."""
        if self.water_table is None:
            return np.zeros(np.shape(x))
        depth = np.maximum(level(self.water_table, x) - self.level(x), 0)
        return self.section.water_unit_weight * depth

    def pore_pressure(self, x: Floats, z: Floats, stratum: Ints, stress: Floats) -> Floats:
        """The greatest of r_u σv, the water table's pressure and the stratum's own table's."""
        pressure = self.ru.take(stratum) * stress
        if self.water_table is not None:
            head = level(self.water_table, x) - z
            pressure = np.maximum(pressure, self.section.water_unit_weight * head)
        for index, table in self.perched.items():
            head = (level(table, x) - z) * (stratum == index)
            pressure = np.maximum(pressure, self.section.water_unit_weight * head)
        return pressure

    def effective_stress(self, x: Floats, z: Floats) -> Floats:
        """σ'v without surcharge, never negative."""
        stress = self.total_stress(x, z)
        pressure = self.pore_pressure(x, z, self.stratum(x, z), stress)
        return np.maximum(stress + self.pond_pressure(x) - pressure, 0)
