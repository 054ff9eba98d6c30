"""Sizes and prices facings for the layouts that the optimiser tries."""

from dataclasses import replace

import numpy as np

from soilnail.cost.estimate import facing_cost, nail_cost
from soilnail.facing.option import FacingDemand, FacingKind, FacingOption
from soilnail.facing.selection import KINDS, size_facing
from soilnail.model.soil import Soil
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.grid import Case
from soilnail.remedies.nails.optimiser import Quote, Trial

SURFACE_STRESS = 20.0  # kPa, at which the soils of a face are compared
SEEPAGE_DEPTH = 0.3  # m; water nearer than this to the face comes out on it
LEAST_SHARE = 0.1  # of the face, for a soil's character to count


def face_ground(case: Case) -> tuple[Soil, bool]:
    """The weakest soil in the face, with the r_u just behind it; and whether the face seeps."""
    ground, face = case.ground, case.face
    toe, crest = ground.distance_at(np.array([face.toe[0], face.crest[0]]))
    x, top = ground.point_at(np.linspace(toe, crest, 42)[1:-1])
    x, z = x + SEEPAGE_DEPTH / 2, top - np.array([[SEEPAGE_DEPTH], [1.0]])
    x = np.broadcast_to(x, z.shape)
    stratum, stress = ground.stratum(x, z), ground.total_stress(x, z)
    pore = ground.pore_pressure(x, z, stratum, stress)
    seeps = bool((pore[0] > ground.ru[stratum[0]] * stress[0] + 1e-6).mean() > 0.05)
    shares = np.bincount(stratum[0], minlength=len(ground.soils)) / stratum.shape[1]
    soils = [
        ground.soils[index] for index in np.flatnonzero(shares >= min(LEAST_SHARE, shares.max()))
    ]
    soil = _weakest(soils)
    ru = float(np.quantile(pore[1] / np.maximum(stress[1], 1e-9), 1 - LEAST_SHARE))
    return replace(soil, ru=round(min(max(soil.ru, ru), 0.6), 2)), seeps


def _weakest(soils: list[Soil]) -> Soil:
    """With the worst character of any of them."""

    return replace(
        min(soils, key=lambda soil: soil.strength_under(SURFACE_STRESS)),
        erodible=any(soil.erodible for soil in soils),
        bouldery=any(soil.bouldery for soil in soils),
    )


class FacingPricing:
    """One size of facing that serves all the cases."""

    def __init__(
        self, cases: list[Case], basis: DesignBasis, kinds: tuple[FacingKind, ...] = KINDS
    ) -> None:
        self.basis, self.kinds = basis, kinds
        self.area = sum(case.width * case.face.slope_length for case in cases)
        self.height = max(case.face.height for case in cases)
        soils, seeps = zip(*map(face_ground, cases), strict=True)
        self.soil = replace(_weakest(list(soils)), ru=max(soil.ru for soil in soils))
        self.seepage = any(seeps)
        self.slip_depth = max(case.ground.section.min_depth for case in cases)
        # A steeper face loads a mesh more, and a flatter one gives a head less bearing.
        angles = [case.face.angle for case in cases]
        self.angles = sorted({min(angles), max(angles)}, reverse=True)
        self._nails: dict[tuple[float, float], tuple[float, float]] = {}

    def nail(self, bar: float, hole: float) -> tuple[float, float]:
        if (bar, hole) not in self._nails:
            self._nails[bar, hole] = nail_cost(bar, hole, self.basis.rates, self.basis.cost)
        return self._nails[bar, hole]

    def demand(self, trial: Trial) -> FacingDemand:
        return FacingDemand(
            angle=self.angles[0],
            height=self.height,
            horizontal_spacing=trial.spacing,
            row_spacing=trial.grid.widest,
            inclination=trial.grid.inclination,
            max_nail_force=trial.force,
            bar_diameter=trial.bar,
            hole_diameter=trial.hole,
            soil=self.soil,
            seepage=self.seepage,
            pattern=self.basis.nails.pattern,
            slip_depth=self.slip_depth,
        )

    def sized(self, kind: FacingKind, demand: FacingDemand, nails: float) -> Quote[FacingOption]:
        """For `nails` heads in all. The cost is infinite if the facing is ruled out."""
        quotes = []
        for angle in self.angles:
            option = size_facing(kind, replace(demand, angle=angle), self.basis.facing)
            if not option.suitable:
                return Quote(option, 0, np.inf)
            per_nail, per_area = facing_cost(option, self.basis.rates, self.basis.cost)
            quotes.append(Quote(option, 0, per_nail * nails + per_area * self.area))
        heaviest = max(quotes, key=lambda quote: quote.cost)
        head = min(quote.facing.head_capacity for quote in quotes)
        return Quote(replace(heaviest.facing, head_capacity=head), head, heaviest.cost)

    def facing(self, trial: Trial) -> Quote[FacingOption] | None:
        demand, nails = self.demand(trial), float(trial.grid.width.sum()) / trial.spacing
        kinds = (kind for kind in self.kinds if (kind == "soft") == trial.soft)
        quotes = (self.sized(kind, demand, nails) for kind in kinds)
        suitable = (quote for quote in quotes if quote.facing.suitable)
        return min(suitable, key=lambda quote: quote.cost, default=None)
