"""Equilibrium by the initial-stiffness method, accelerated with Nesterov's momentum.

The elastic stiffness is factorised once. Unlike Newton's method this needs no tangent, so flow
without dilation, cohesionless faces and opening contacts do not derail it, and a collapse shows as
a movement that runs away.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse.linalg import splu

from soilnail.deform.parts import Part
from soilnail.model.arrays import Floats, Ints
from soilnail.model.errors import AnalysisError

Flexibility = Callable[[Floats], Floats]
LOCAL_ALLOWANCE = 30
PLASTIC_STEP = 10  # iterations after which yielding becomes permanent, so that it follows its path


@dataclass(frozen=True)
class State:
    displacement: Floats
    memories: tuple[Floats, ...]  # one for each part


@dataclass(frozen=True)
class Load:
    forces: Floats
    weights: Floats  # the size of the applied force at each soil node, to judge imbalance by


@dataclass(frozen=True)
class ConvergenceCriteria:
    """When to stop: in balance to `tolerance`, or after too much movement or too many tries."""

    tolerance: float  # unbalanced force, as a share of the weight of the ground that it moves
    movement: float  # m
    iterations: int
    datum: Floats | None = None  # movement counts from here, or else from the start


@dataclass(frozen=True)
class Outcome:
    converged: bool
    state: State
    drift: Floats  # the last steps, which have the shape of the mechanism when not converged
    iterations: int
    ran_away: bool = False


def factorise(parts: Sequence[Part], state: State, fixed: Ints) -> Flexibility:
    """Elastic displacements from forces. Freedoms that no part holds stay at rest."""
    first, *others = (
        part.stiffness(memory) for part, memory in zip(parts, state.memories, strict=True)
    )
    matrix = sum(others, first).tocsr()
    free = np.setdiff1d(np.flatnonzero(matrix.diagonal() > 0), fixed)
    try:
        factors = splu(
            matrix[free][:, free].tocsc(),
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0.0,
            options={"SymmetricMode": True},
        )
    except RuntimeError:
        raise AnalysisError("Part of the finite element model is not held by the rest.") from None

    def flexibility(forces: Floats) -> Floats:
        displacement = np.zeros_like(forces)
        displacement[free] = factors.solve(forces[free])
        return displacement

    return flexibility


def equilibrate(
    parts: Sequence[Part],
    start: State,
    load: Load,
    flexibility: Flexibility,
    criteria: ConvergenceCriteria,
) -> Outcome:
    base, position = start, start.displacement
    velocity = np.zeros_like(position)
    soil = slice(2 * len(load.weights))
    datum = position if criteria.datum is None else criteria.datum
    run = 0
    for iteration in range(1, criteria.iterations + 1):
        ahead = position + run / (run + 3) * velocity
        state, residual = _respond(parts, base, ahead, load)
        correction = flexibility(residual)
        if _in_balance(residual, correction, load.weights, criteria.tolerance):
            return Outcome(True, state, velocity, iteration)
        if not np.abs((ahead - datum)[soil]).max() < criteria.movement:
            return Outcome(False, state, velocity, iteration, ran_away=True)
        velocity = ahead + correction - position
        position = ahead + correction
        run = run + 1 if residual @ velocity > 0 else 0
        if iteration % PLASTIC_STEP == 0:
            base = state
    return Outcome(False, state, velocity, criteria.iterations)


def _in_balance(residual: Floats, correction: Floats, weights: Floats, tolerance: float) -> bool:
    """Compares the work of the unbalanced forces with the most that the loads could do.

    It is done for the whole, and then where the correction is greatest, so that a small mass
    cannot fail unseen beside a large one.
    """
    soil = slice(2 * len(weights))
    size = np.abs(correction[soil].view(complex))
    if abs(residual @ correction) > tolerance * (weights @ size):
        return False
    most = size >= size.max() / 2
    work = (residual[soil] * correction[soil]).reshape(-1, 2)[most].sum()
    return bool(work <= LOCAL_ALLOWANCE * tolerance * (weights[most] @ size[most]))


def _respond(
    parts: Sequence[Part], base: State, displacement: Floats, load: Load
) -> tuple[State, Floats]:
    step, residual, memories = displacement - base.displacement, load.forces.copy(), []
    for part, before in zip(parts, base.memories, strict=True):
        memory, resistance = part.respond(before, step)
        memories.append(memory)
        residual -= resistance
    return State(displacement, tuple(memories)), residual
