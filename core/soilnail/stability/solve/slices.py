"""Cuts a batch of surfaces into slices. Nothing here depends on the nails."""

from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.solve.ground import Ground, level
from soilnail.stability.solve.surfaces import Polylines, Surfaces, cracked, crossing_x

ALONG_BOUNDARY = 1e-4  # m; a base this near to a boundary runs along it
ABOVE_GROUND = 1e-3  # of the greatest thickness; a surface any higher has left the ground


@dataclass(frozen=True)
class Loads:
    """Forces on each slice in kN/m, and their moment about the middle of its base."""

    vertical: Floats  # downward
    horizontal: Floats  # towards -x, the way that the slip moves
    moment: Floats  # anticlockwise, which opposes the slip

    def __add__(self, other: "Loads") -> "Loads":
        return Loads(
            self.vertical + other.vertical,
            self.horizontal + other.horizontal,
            self.moment + other.moment,
        )

    def take(self, index: Ints | Mask) -> "Loads":
        return Loads(self.vertical[index], self.horizontal[index], self.moment[index])


@dataclass(frozen=True)
class Slices:
    """Arrays of surfaces × slices. Rows are padded with slices of no width."""

    edges: Floats  # x; one more column than there are slices
    edge_z: Floats
    x: Floats  # the middle of the base
    z: Floats
    length: Floats
    sin: Floats  # of the base angle, positive where the base rises with x
    cos: Floats
    stratum: Ints
    cohesion: Floats
    friction: Floats  # tan φ
    pore_force: Floats  # u l
    vertical: Floats  # see Loads
    horizontal: Floats
    moment: Floats
    # One value for each surface:
    pivot_x: Floats
    pivot_z: Floats
    area: Floats
    depth: Floats
    kinked: Mask  # it is a polyline, so the mass must shear within itself to move
    buried: Mask  # it stays in the ground from end to end

    def __len__(self) -> int:
        return len(self.x)

    @property
    def loads(self) -> Loads:
        return Loads(self.vertical, self.horizontal, self.moment)

    @property
    def chord_angle(self) -> Floats:
        rise, run = (line[:, -1] - line[:, 0] for line in (self.edge_z, self.edges))
        return np.arctan2(rise, run)

    @property
    def intercept(self) -> Floats:
        """c l - u l tan φ: the base's strength at no total normal force."""
        return self.cohesion * self.length - self.pore_force * self.friction

    def take(self, index: Ints | Mask) -> "Slices":
        return Slices(*(part[index] for part in vars(self).values()))


def cut(ground: Ground, surfaces: Surfaces, count: int, also_at: Floats | None = None) -> Slices:
    """`count` slices, divided again at every corner of the ground and every stratum boundary.

    `also_at` has a row of x for each surface, padded with NaN.
    """
    crack = ground.section.tension_crack
    if crack and crack.depth > 0:
        surfaces = cracked(surfaces, ground.surface - [[0], [crack.depth]])
    start, end = surfaces.start.min(), surfaces.end.max()
    corners = ground.corners[None, (ground.corners > start) & (ground.corners < end)]
    others = [corners.repeat(len(surfaces), axis=0), *([] if also_at is None else [also_at])]
    edges, kinked = slice_edges(ground, surfaces, count, *others), isinstance(surfaces, Polylines)
    edge_z, top = surfaces.level(edges), ground.level(edges)
    width, rise = edges[:, 1:] - edges[:, :-1], edge_z[:, 1:] - edge_z[:, :-1]
    x, z = edges[:, :-1] + width / 2, edge_z[:, :-1] + rise / 2
    real = width > 0
    rise *= real
    length = np.sqrt(width * width + rise * rise)
    padding = (~real).astype(float)
    divisor = length + padding
    sin, cos = rise / divisor, (width + padding) / divisor
    thickness = top - edge_z
    height = np.maximum(thickness[:, :-1] + thickness[:, 1:], 0) / 2

    stress: Floats = ground.unit_weight[0] * height
    stratum: Ints = np.zeros(x.shape, dtype=np.intp)
    if ground.tops:
        added, stratum = base_strata(ground, x, z, z if kinked else surfaces.level(x), real)
        stress = stress + added
    pond = ground.pond_pressure(x) if ground.shoreline is not None else np.zeros((1, 1))
    strength, pore = ground.strength(stratum), _pore_pressure(ground, x, z, stratum, stress, pond)

    cohesion = strength.cohesion_at(stress + pond - pore) if ground.gains else strength.cohesion
    weight = stress * width
    loads = _surface_loads(ground, x, width, top[:, 1:] - top[:, :-1], height, pond, weight)
    if kh := ground.section.kh:
        lever = ground.unit_weight[0] * height**2
        for line, extra in zip(ground.tops, ground.extra_weights[1:], strict=True):
            lever += extra * np.maximum(level(line, x) - z, 0) ** 2
        loads += Loads(np.zeros((1, 1)), kh * weight, kh * width * lever / 2)
    if crack:
        _add_crack_water(ground, loads, edges, edge_z, top, z, crack.water_depth)
    depth = thickness.max(1)
    buried = (depth > 0) & (thickness[:, 1:-1].min(1) >= -ABOVE_GROUND * depth)
    pivot_x, pivot_z = surfaces.pivot()
    return Slices(
        *(edges, edge_z, x, z, length, sin, cos),
        stratum=stratum,
        cohesion=cohesion,
        friction=strength.friction,
        pore_force=pore * length,
        vertical=loads.vertical,
        horizontal=loads.horizontal,
        moment=loads.moment,
        pivot_x=pivot_x,
        pivot_z=pivot_z,
        area=(height * width).sum(1),
        depth=depth,
        kinked=np.full(len(x), kinked),
        buried=buried,
    )


def slice_edges(ground: Ground, surfaces: Surfaces, count: int, *others: Floats) -> Floats:
    """`count` even slices, divided again at every kink, every boundary and each of `others`."""
    start, end = surfaces.start[:, None], surfaces.end[:, None]
    parts = [*others, surfaces.kinks(), end, start]
    if count > 1:
        parts.insert(0, surfaces.even_edges(count))
    if ground.boundary_pieces.size:
        parts.insert(0, crossing_x(surfaces, ground.boundary_pieces))
    edges = np.concatenate(parts, axis=1)
    # A slice so thin that rounding would set its base angle is not worth having.
    sliver = 1e-9 * (end - start)
    inside = (edges > start + sliver) & (edges < end - sliver)
    edges = np.where(inside, edges, end)
    edges[:, -1:] = start
    edges.sort(axis=1)
    edges = edges[:, : inside.sum(1).max() + 2]
    edges[:, 1:][edges[:, 1:] - edges[:, :-1] < sliver] = -np.inf
    return np.maximum.accumulate(edges, axis=1)


def _pore_pressure(
    ground: Ground, x: Floats, z: Floats, stratum: Ints, stress: Floats, pond: Floats
) -> Floats:
    """Water cannot lift more than what lies above."""
    if not ground.wet:
        return np.zeros(x.shape)
    return np.minimum(ground.pore_pressure(x, z, stratum, stress), stress + pond)


def base_strata(
    ground: Ground, x: Floats, chord_z: Floats, z: Floats, real: Mask
) -> tuple[Floats, Ints]:
    """The stress that the strata add at `chord_z`, and the stratum at z.

    A base that runs along a boundary takes the weaker side, but never one under the floor.
    """
    under = np.maximum(z - ALONG_BOUNDARY, ground.section.floor + 1e-9)
    added, (above, below) = ground.layers.over(x, chord_z, z + ALONG_BOUNDARY, under)
    along = (above != below) & real
    if along.any():
        sides = above[along], below[along]
        above[along] = np.where(weaker_below(ground, x[along], z[along], *sides), *sides[::-1])
    return added, above


def weaker_below(ground: Ground, x: Floats, z: Floats, above: Ints, below: Ints) -> Mask:
    """Whether the stratum `below` each point has less strength there than the one `above`."""
    stress, pond = ground.total_stress(x, z), ground.pond_pressure(x)
    upper, lower = (
        ground.strength(side).at(stress + pond, _pore_pressure(ground, x, z, side, stress, pond))
        for side in (above, below)
    )
    return lower < upper


def _surface_loads(
    ground: Ground,
    x: Floats,
    width: Floats,
    ground_rise: Floats,
    height: Floats,
    pond: Floats,
    weight: Floats,
) -> Loads:
    """Weight, surcharges, and the pressures normal to the ground."""
    section = ground.section
    vertical = weight.copy()
    for load in section.surcharges:
        vertical += load.pressure * width * ((x > load.start) & (x < load.end))
    if ground.shoreline is None and not section.face_pressures:
        return Loads(vertical, np.zeros(x.shape), np.zeros(x.shape))
    normal, shear = pond, np.zeros((1, 1))
    for support in section.face_pressures:
        ends = (support.start, support.end), (support.start_pressure, support.end_pressure)
        normal = normal + np.interp(x, *ends, left=0, right=0)
        shear = shear + support.shear * ((x > support.start) & (x < support.end))
    vertical += normal * width - shear * ground_rise
    horizontal = -normal * ground_rise - shear * width
    return Loads(vertical, horizontal, horizontal * height)


def _add_crack_water(
    ground: Ground,
    loads: Loads,
    edges: Floats,
    edge_z: Floats,
    top: Floats,
    z: Floats,
    water_depth: float,
) -> None:
    """The crack fills to its given depth, or to the water table if that is higher."""
    rows, last = np.arange(len(z)), (edges < edges[:, -1:]).sum(1) - 1
    base, depth = edge_z[:, -1], np.maximum(top[:, -1] - edge_z[:, -1], 0)
    head = np.minimum(water_depth, depth)
    if ground.water_table is not None:
        head = np.maximum(head, level(ground.water_table, edges[:, -1]) - base)
    wetted = np.minimum(head, depth)
    thrust = ground.section.water_unit_weight * wetted * (head - wetted / 2)
    about_base = ground.section.water_unit_weight * wetted**2 * (head / 2 - wetted / 3)
    loads.horizontal[rows, last] += thrust
    loads.moment[rows, last] += about_base + thrust * (base - z[rows, last])
