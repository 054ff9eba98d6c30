"""Ruegger's mechanisms in the surface layer, with water streaming down the slope.

The mesh is not pretensioned and gives no force along the slope. The published form keeps the soil's
full weight beside the seepage force, which is the safer form on a steep face but not on a gentle
one. So the buoyant weight is tried too, and the worse counts.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from soilnail.codes.bs8110 import bar_area

STRENGTH_FACTOR = 1.25  # on tan φ' and c'
MODEL_FACTOR = 1.1
STEEL_FACTOR = 1.5
WATER = 9.81  # kN/m³


class Layer(NamedTuple):
    """The surface soil, at characteristic strength."""

    angle: float
    unit_weight: float
    cohesion: float
    friction_angle: float

    @property
    def friction(self) -> float:
        return math.tan(math.radians(self.friction_angle)) / (STRENGTH_FACTOR * MODEL_FACTOR)

    @property
    def adhesion(self) -> float:
        return self.cohesion / (STRENGTH_FACTOR * MODEL_FACTOR)

    @property
    def water(self) -> float:
        """An undrained soil is taken in total stress."""
        return WATER if self.friction_angle else 0.0

    def slab_push(self, unit_weight: float) -> float:
        """Down the slope, for each m³ of a slab, less the friction under it."""
        alpha = math.radians(self.angle)
        driving = (unit_weight + self.water) * math.sin(alpha)
        return driving - unit_weight * math.cos(alpha) * self.friction


class BodyForces(NamedTuple):
    """Along the nail, in kN for each metre of width."""

    one_body: float
    two_bodies: float


def surface_sliding(layer: Layer, thickness: float, area: float) -> float:
    """The shear on a nail, in kN, from `area` m² of a slab that slides parallel to the face."""
    push = max(layer.slab_push(layer.unit_weight), layer.slab_push(layer.unit_weight - layer.water))
    return max(push * thickness - layer.adhesion, 0.0) * area


def body_forces(layer: Layer, length: float, inclination: float) -> BodyForces:
    """Over `length` m of face. Forces go as its square, for the same cohesion over length."""
    one, two = _unit_forces(layer._replace(cohesion=layer.cohesion / length), inclination)
    return BodyForces(one * length**2, two * length**2)


@lru_cache(maxsize=1024)
def _unit_forces(layer: Layer, inclination: float) -> tuple[float, float]:
    """A wedge on a base at β, its back square to the face, and a slab above that leans on it."""
    alpha, friction = math.radians(layer.angle), layer.friction
    beta = (alpha * np.linspace(0.02, 0.98, 33))[:, None]
    turn, reach = alpha - beta, np.linspace(0.1, 1, 10)  # the wedge's share of the length
    thickness = reach * np.tan(turn)
    carried = np.cos(turn) - np.sin(turn) * friction  # of a force parallel to the face
    dip = beta + math.radians(inclination)
    # Where the nail's direction cannot hold a wedge at all, the force is out of any mesh's reach.
    holding = np.maximum(np.cos(dip) + np.sin(dip) * friction, 1e-6)
    one = two = 0.0
    for weight in (layer.unit_weight, layer.unit_weight - layer.water):
        push = weight * (np.sin(beta) - np.cos(beta) * friction)
        push += layer.water * math.sin(alpha) * carried
        wedge = reach * (push * thickness / 2 - layer.adhesion / np.cos(turn))
        slab = (1 - reach) * np.maximum(layer.slab_push(weight) * thickness - layer.adhesion, 0)
        forces = (wedge + slab * carried) / holding
        one, two = max(one, float(forces[:, -1].max())), max(two, float(forces.max()))
    return one, two


def bar_resistances(
    net_diameter: float, yield_strength: float, factor: float
) -> tuple[float, float]:
    """Design tension and shear in kN, of what corrosion leaves of a bar, in mm."""
    tension = yield_strength * bar_area(max(net_diameter, 1.0)) / max(factor, STEEL_FACTOR) / 1e3
    return tension, tension / math.sqrt(3)
