"""The soil that is dug out of a slipped face, and goes back between the sheets."""

from dataclasses import replace

import numpy as np

from soilnail.model.face import Face
from soilnail.model.soil import Soil
from soilnail.stability.solve.ground import Ground

SURFACE_STRESS = 20.0  # kPa, at which the soils of a face are compared
SKIN = 0.3  # m under the face, at which its soil is taken
LEAST_SHARE = 0.1  # of the face, for a soil's character to count


def fill_from(ground: Ground, face: Face) -> Soil:
    """The weakest soil in the face, with the r_u just behind it."""
    toe, crest = ground.distance_at(np.array([face.toe[0], face.crest[0]]))
    x, top = ground.point_at(np.linspace(toe, crest, 42)[1:-1])
    x, z = x + SKIN / 2, top - np.array([[SKIN], [1.0]])
    x = np.broadcast_to(x, z.shape)
    stratum, stress = ground.stratum(x, z), ground.total_stress(x, z)
    pore = ground.pore_pressure(x, z, stratum, stress)
    shares = np.bincount(stratum[0], minlength=len(ground.soils)) / stratum.shape[1]
    soils = [
        ground.soils[index] for index in np.flatnonzero(shares >= min(LEAST_SHARE, shares.max()))
    ]
    soil = _weakest(soils)
    ru = float(np.quantile(pore[1] / np.maximum(stress[1], 1e-9), 1 - LEAST_SHARE))
    return replace(soil, ru=round(min(max(soil.ru, ru), 0.6), 2))


def _weakest(soils: list[Soil]) -> Soil:
    """With the worst character of any of them."""

    return replace(
        min(soils, key=lambda soil: soil.strength_under(SURFACE_STRESS)),
        erodible=any(soil.erodible for soil in soils),
        bouldery=any(soil.bouldery for soil in soils),
    )
