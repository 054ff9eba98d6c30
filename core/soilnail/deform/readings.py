"""Reads movements, forces and pressures from a solved model."""

from collections.abc import Sequence

import numpy as np

from soilnail.deform.bars import tensions
from soilnail.deform.continuum import shear_strain
from soilnail.deform.model import BEAMS, BONDED, CONTACT, TIES, Model
from soilnail.deform.result import FacingResult, Field, FootingResult, Movement, NailForce
from soilnail.deform.solver import State
from soilnail.model.arrays import Floats
from soilnail.model.errors import AnalysisError
from soilnail.model.nail import Point
from soilnail.remedies.loose_fill.grillage.footing import size_footing
from soilnail.stability.solve.nail_forces import available_force


def _pair(values: Floats) -> Point:
    return float(values[0]), float(values[1])


def field_of(model: Model, displacement: Floats, is_mechanism: bool) -> Field:
    strain = shear_strain(model.strains, displacement).reshape(-1, 3).mean(axis=1)
    if is_mechanism:
        displacement = displacement / (np.hypot(*model.movement(displacement).T).max() or 1.0)
        strain = strain / (strain.max() or 1.0)
    points: Floats = np.zeros((0, 2))
    moved = points
    if frame := model.frame:
        points, moved = frame.points, displacement[np.c_[frame.dofs, frame.dofs + 1]]
    mesh, movement = model.mesh, model.movement(displacement)
    return Field(mesh.nodes, mesh.elements, movement, strain, points, moved, is_mechanism)


def fastest_point(field: Field) -> Point:
    return _pair(field.nodes[np.hypot(*field.movement.T).argmax()])


def movement_of(model: Model, field: Field) -> Movement:
    toe, *_, crest = (
        field.movement[np.hypot(*(field.nodes - point).T).argmin()]
        for point in model.domain.face.coords
    )
    return Movement(
        greatest=float(np.hypot(*field.movement.T).max()),
        at=fastest_point(field),
        crest=_pair(crest),
        toe=_pair(toe),
        facing=float(np.hypot(*field.frame_movement.T).max()) if model.frame else None,
        shear_strain=float(field.shear_strain.max()),
    )


def nail_forces(
    model: Model, state: State, design_forces: Sequence[float] = ()
) -> tuple[NailForce, ...]:
    if not model.bars:
        return ()
    forces = []
    along = tensions(model.bars, state.memories[TIES], state.memories[BONDED])
    for index, (bar, tension) in enumerate(zip(model.bars, along, strict=True)):
        nail = bar.nail
        capacity = available_force(nail, np.linspace(0, nail.length, 201)).max()
        forces.append(
            NailForce(
                row=index + 1,
                level=nail.head[1],
                mobilised=float(tension[np.abs(tension).argmax()]),
                at_head=float(tension[0]),
                capacity=min(float(capacity), bar.pull_out),
                design_force=design_forces[index] if design_forces else None,
            )
        )
    return tuple(forces)


def facing_result(model: Model, state: State) -> FacingResult | None:
    frame = model.frame
    if frame is None:
        return None
    x, z = model.mesh.nodes[frame.sides[:, 1]].T
    pressure = frame.pressures(state.memories[CONTACT])
    bottom, top = frame.points[frame.toe, 1], frame.points[:, 1].max()
    peak, fit = _triangle(top - z, pressure, frame.side_lengths)
    tension, shear, moment = (
        each[frame.toe :] for each in frame.beam_forces(state.memories[BEAMS])
    )
    return FacingResult(
        pressures=tuple(zip(x.tolist(), z.tolist(), pressure.tolist(), strict=True)),
        triangle=((float(bottom), peak * float(top - bottom)), (float(top), 0.0)),
        triangle_fit=fit,
        tension=float(tension.max(initial=0)),
        compression=float(-tension.min(initial=0)) + 0.0,
        shear=float(shear.max()),
        moment=float(moment.max()),
    )


def _triangle(depth: Floats, pressure: Floats, lengths: Floats) -> tuple[float, float]:
    """The least-squares gradient of a pressure that is nil at the top, and its R²."""
    gradient = lengths @ (depth * pressure) / (lengths @ depth**2 or 1.0)
    spread = lengths @ (pressure - np.average(pressure, weights=lengths)) ** 2
    misfit = lengths @ (pressure - gradient * depth) ** 2
    return float(gradient), max(float(1 - misfit / spread), 0.0) if spread else 0.0


def footing_result(model: Model, state: State) -> FootingResult | None:
    frame = model.frame
    if frame is None or not frame.toe:
        return None
    forces = frame.beam_forces(state.memories[BEAMS])[1:]
    shear, moment = (float(each[: frame.toe].max()) for each in forces)
    depth = frame.facing.footing_depth
    try:
        return FootingResult(depth, shear, moment, size_footing(shear, moment, depth))
    except AnalysisError:
        return FootingResult(depth, shear, moment, None)
