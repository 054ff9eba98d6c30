"""Nodal forces from weight, earthquake, pore water and pressure on the ground."""

import numpy as np
from scipy import sparse

from soilnail.deform.mesh import GAUSS, SIMPSON, Mesh, shape_functions
from soilnail.deform.solver import Load
from soilnail.model.arrays import Floats, Ints
from soilnail.stability.solve.ground import Ground


def ground_load(mesh: Mesh, ground: Ground, strata: Ints, strains: sparse.csr_matrix) -> Load:
    """`strata` holds the stratum of each element."""
    applied = np.zeros_like(mesh.nodes)
    weight = np.outer(ground.unit_weight[strata] * mesh.areas, shape_functions(GAUSS).mean(axis=0))
    np.add.at(applied, mesh.elements, weight[..., None] * (-ground.section.kh, -1))
    np.add.at(applied, mesh.surface, _surface_forces(mesh, ground))
    x, z = mesh.gauss_points.T
    pore = ground.pore_pressure(x, z, np.repeat(strata, 3), ground.total_stress(x, z))
    forces = strains[: len(pore)].T @ (pore * np.repeat(mesh.areas / 3, 3))
    forces[: applied.size] += applied.ravel()
    return Load(forces, np.hypot(*applied.T))


def _surface_forces(mesh: Mesh, ground: Ground) -> Floats:
    """On the three nodes of each side of the ground: side, node, (x, z)."""
    points = mesh.nodes[mesh.surface]
    x, run = points[..., 0], points[:, 2] - points[:, 0]
    normal = ground.section.water_unit_weight * _depth_of_pond(ground, points)
    vertical, shear = np.zeros_like(x), np.zeros_like(x)
    for surcharge in ground.section.surcharges:
        vertical += surcharge.pressure * _covered(ground, points, surcharge.start, surcharge.end)
    for load in ground.section.face_pressures:
        along = _between(ground, points, load.start, load.end)
        pressure = load.start_pressure + along * (load.end_pressure - load.start_pressure)
        covered = _covered(ground, points, load.start, load.end)
        normal, shear = normal + pressure * covered, shear + load.shear * covered
    forces = normal[..., None] * (run[:, None, ::-1] * (1, -1)) + shear[..., None] * run[:, None]
    forces[..., 1] -= vertical * run[:, :1]
    return forces * SIMPSON[:, None]


def _depth_of_pond(ground: Ground, points: Floats) -> Floats:
    if ground.water_table is None:
        return np.zeros(points.shape[:2])
    return np.maximum(np.interp(points[..., 0], *ground.water_table) - points[..., 1], 0)


def _between(ground: Ground, points: Floats, start: float, end: float) -> Floats:
    """How far each point is from `start` to `end`, 0 to 1; by height where x tells nothing."""
    low, high = ground.level(np.array([start, end]))
    if end - start < 0.01 * abs(high - low):
        return (points[..., 1] - low) / (high - low)
    return (points[..., 0] - start) / (end - start)


def _covered(ground: Ground, points: Floats, start: float, end: float) -> Floats:
    """1 for each side that lies under a strip, as a column."""
    middle = points[:, 1:2]
    along = _between(ground, middle, start, end)
    near = (middle[..., 0] > start - 0.002) & (middle[..., 0] < end + 0.002)
    return (near & (along > 0) & (along < 1)).astype(float)
