"""Shear strength at a point: τ = max(c, ratio × σ') + σ' tan φ."""

from typing import Any, NamedTuple

import numpy as np


class Strength(NamedTuple):
    """Of one soil, or as arrays with a value for each of many points. Stresses are in kPa."""

    cohesion: Any  # c', or the least c_u
    friction: Any  # tan φ
    ratio: Any  # c_u / σ'v

    def cohesion_at(self, effective_stress: Any) -> Any:
        """The part that does not depend on the force across the slip."""
        if not np.any(self.ratio):
            return self.cohesion
        return np.maximum(self.cohesion, self.ratio * effective_stress)

    def at(self, stress: Any, pore_pressure: Any = 0.0) -> Any:
        effective = stress - pore_pressure
        return self.cohesion_at(effective) + self.friction * effective
