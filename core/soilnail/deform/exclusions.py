"""Failures that a section says do not count: off its `face`, or shallower than its `min_depth`."""

from dataclasses import dataclass

import numpy as np

from soilnail.deform.model import Model
from soilnail.model.arrays import Floats, Mask

MOVING = 0.2  # share of the greatest movement above which ground belongs to a mechanism
MOST_HELD = 0.1  # of its shearing


@dataclass(frozen=True)
class Exclusion:
    """Some strata between two values of x, down to a depth, that stood up to `factor`."""

    strata: tuple[int, ...]
    start: float
    end: float
    depth: float
    factor: float
    what: str

    def covers(self, model: Model) -> Mask:
        x, z = model.mesh.gauss_points.T
        inside = (x > self.start) & (x < self.end) & (model.domain.ground.level(x) - z < self.depth)
        return inside & np.repeat(np.isin(model.strata, self.strata), 3)


def exclusion_for(model: Model, mechanism: Floats, factor: float) -> Exclusion | None:
    """None for a mechanism that counts."""
    domain, section = model.domain, model.domain.section
    speed = np.hypot(*model.movement(mechanism).T)
    x, z = model.mesh.nodes[speed >= MOVING * speed.max()].T
    depth = float((domain.ground.level(x) - z).max())
    toe, crest = domain.span
    strata, margin = _shearing_strata(model, mechanism), 2 * domain.element_size + np.ptp(x) / 4
    start, end = x.min() - margin, x.max() + margin
    if section.face and (x.max() <= toe or x.min() >= crest):
        start, end = (start, min(end, toe)) if x.max() <= toe else (max(start, crest), end)
        what = f"Ground off the face, at x = {x.min():.1f} to {x.max():.1f} m,"
        return Exclusion(strata, start, end, depth + margin, factor, what)
    if depth < section.min_depth:
        what = f"Ground shallower than min_depth, {section.min_depth:g} m,"
        return Exclusion(
            strata, min(x.min(), toe), max(x.max(), crest), section.min_depth, factor, what
        )
    return None


def leans_on(exclusions: tuple[Exclusion, ...], model: Model, mechanism: Floats) -> bool:
    """Whether a mechanism shears enough of the ground set aside to make its factor too high."""
    if not exclusions:
        return False
    held = np.any([exclusion.covers(model) for exclusion in exclusions], axis=0)
    shearing = model.shearing(mechanism)
    return bool(shearing[held].sum() > MOST_HELD * shearing.sum())


def _shearing_strata(model: Model, mechanism: Floats) -> tuple[int, ...]:
    shearing = np.bincount(np.repeat(model.strata, 3), model.shearing(mechanism))
    return tuple(np.flatnonzero(shearing >= MOVING * shearing.max()).tolist())
