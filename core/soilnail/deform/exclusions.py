"""Failures that a section says do not count: off its `face`, or shallower than its `min_depth`."""

import math
from dataclasses import dataclass

import numpy as np

from soilnail.deform.model import Model
from soilnail.model.arrays import Floats, Mask

MOVING = 0.2  # share of the greatest movement above which ground belongs to a mechanism


@dataclass(frozen=True)
class Exclusion:
    """Ground between two values of x, down to a depth, that stood up to `factor`."""

    start: float
    end: float
    depth: float
    factor: float
    what: str

    def covers(self, model: Model) -> Mask:
        x, z = model.mesh.gauss_points.T
        return (x > self.start) & (x < self.end) & (model.domain.ground.level(x) - z < self.depth)


def exclusion_for(model: Model, mechanism: Floats, factor: float) -> Exclusion | None:
    """None for a mechanism that counts."""
    domain, section = model.domain, model.domain.section
    speed = np.hypot(*model.movement(mechanism).T)
    x, z = model.mesh.nodes[speed >= MOVING * speed.max()].T
    depth = float((domain.ground.level(x) - z).max())
    toe, crest = domain.span
    if section.face and (x.max() <= toe or x.min() >= crest):
        margin = 2 * domain.element_size + np.ptp(x) / 4
        start, end = x.min() - margin, x.max() + margin
        start, end = (start, min(end, toe)) if x.max() <= toe else (max(start, crest), end)
        what = f"Ground off the face, at x = {x.min():.1f} to {x.max():.1f} m,"
        return Exclusion(start, end, depth + margin, factor, what)
    if depth < section.min_depth:
        what = f"Ground shallower than min_depth, {section.min_depth:g} m,"
        return Exclusion(-math.inf, math.inf, section.min_depth, factor, what)
    return None
