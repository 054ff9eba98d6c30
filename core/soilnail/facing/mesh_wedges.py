"""The push on a mesh from soil that slips between two nails, by the wedges of CIRIA C637."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

# ζ is unbounded as the nail's dip nears φ', on a wedge so thin that the mesh cannot bear on it.
MAX_ZETA = 2.5
_VERTICAL = math.radians(89.999)  # both W1 and cos θ1 vanish at 90°, and their ratio does not


class WedgeForce(NamedTuple):
    horizontal: float  # kN/m
    base_angle: float  # θ1, degrees
    zeta: float

    @property
    def along_nail(self) -> float:
        return self.horizontal * self.zeta


class Wedges(NamedTuple):
    """A family of mechanisms, each pushing with γ H² × `weight` - c H × `cohesion`."""

    weight: NDArray[np.float64]
    cohesion: NDArray[np.float64]
    base_angle: NDArray[np.float64]
    phi: float

    def force(
        self, height: float, unit_weight: float, cohesion: float, inclination: float
    ) -> WedgeForce:
        forces = self.weight - cohesion / (unit_weight * height) * self.cohesion
        worst = int(forces.argmax())
        theta = float(self.base_angle[worst])
        lean = theta - self.phi
        along = math.cos(lean + math.radians(inclination))
        zeta = min(math.cos(lean) / along, MAX_ZETA) if along > 0 else MAX_ZETA
        horizontal = max(float(forces[worst]), 0.0) * unit_weight * height**2
        return WedgeForce(horizontal, math.degrees(theta), zeta)

    def critical_height(self, unit_weight: float, cohesion: float) -> float:
        """The height in m up to which every one of them stands unaided."""
        driven = float(np.max(self.weight / self.cohesion))
        return cohesion / (unit_weight * driven) if driven > 0 else math.inf


def _wedge(
    area: NDArray[np.float64],
    base: NDArray[np.float64],
    head: NDArray[np.float64],
    theta: NDArray[np.float64],
    phi: float,
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """HA 68/94's horizontal force, times cos θ cos φ' above and below; `head` is mean u / γ."""
    across = np.cos(theta - phi)
    driving = area * np.sin(theta - phi) + head * base * math.sin(phi)
    return driving / across, base * math.cos(phi) / across


@lru_cache(maxsize=512)
def two_wedges(angle: float, friction_angle: float, ru: float) -> Wedges:
    """Both ends on the face, and the boundary between the wedges vertical."""
    beta, phi = math.radians(min(angle, 89.0)), math.radians(friction_angle)
    grid = np.meshgrid(np.linspace(beta, _VERTICAL, 17)[1:], np.linspace(0, beta, 49)[:-1])
    upper, lower = (angles.ravel() for angles in grid)
    x = (1 / math.tan(beta) - 1 / np.tan(upper)) / (1 - np.tan(lower) / np.tan(upper))
    y = x * np.tan(lower)
    boundary = x * math.tan(beta) - y
    head = ru * boundary / 2
    first = _wedge(
        boundary * (1 / math.tan(beta) - x) / 2, (1 - y) / np.sin(upper), head, upper, phi
    )
    second = _wedge(boundary * x / 2, np.hypot(x, y), head, lower, phi)
    return Wedges(first[0] + second[0], first[1] + second[1], upper, phi)


@lru_cache(maxsize=512)
def one_wedge(angle: float, friction_angle: float, ru: float) -> Wedges:
    """A plane from the lower nail up to the level of the upper one."""
    beta, phi = math.radians(angle), math.radians(friction_angle)
    theta = np.linspace(0, beta, 121)[1:-1]
    area = (1 / np.tan(theta) - 1 / math.tan(beta)) / 2
    head = ru * area * np.tan(theta)
    return Wedges(*_wedge(area, 1 / np.sin(theta), head, theta, phi), theta, phi)
