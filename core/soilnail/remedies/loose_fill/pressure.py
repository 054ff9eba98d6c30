"""The triangular pressure that holds liquefied fill (GEO-HKIE 2013, 1.2 b, 5.1 and 5.2).

At a given factor of safety, force equilibrium with level interslice forces (Janbu's simplified
method) is linear in the pressure. So each slip gives the pressure that it needs in one step, and
the search looks for the slip that needs most. Spencer's method then checks the worst slips.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import AnalysisError
from soilnail.model.face import ground_between
from soilnail.model.nail import Line
from soilnail.model.section import FacePressure, Limits, Section
from soilnail.model.soil import Soil
from soilnail.remedies.loose_fill.body import PRESENT, Panel
from soilnail.remedies.loose_fill.rows import Triangle
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.stability.search.circular import circle_grid
from soilnail.stability.search.evolution import evolved
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.noncircular import search_polylines
from soilnail.stability.search.trials import FINE_SLICES, Trials
from soilnail.stability.slip_search import USUAL
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.linear import Balance
from soilnail.stability.solve.rigorous import LEAST_M_ALPHA
from soilnail.stability.solve.slices import Loads, Slices, cut
from soilnail.stability.solve.surfaces import Polylines, Surfaces

METHOD = "janbu_simplified"
GREATEST_PRESSURE = 2000.0  # kPa; more than any grillage could give
FIRM = 1e4  # kPa of cohesion that keep a slip out of the ground under the fill


def triangle_on(panels: Sequence[Panel], peak: float) -> Triangle:
    return Triangle(max(p.crest[1] for p in panels), min(p.toe[1] for p in panels), peak)


def pressed(section: Section, panels: Sequence[Panel], peak: float, shear: float) -> Section:
    """The section under the grillage's pressure and basal shear. Berms carry neither."""
    triangle = triangle_on(panels, peak)
    loads = (
        FacePressure(low[0], high[0], _on(triangle, low[1]), _on(triangle, high[1]), shear)
        for panel in panels
        for low, high in pairwise(ground_between(section.ground, panel.toe[0], panel.crest[0]))
    )
    return replace(section, face_pressures=(*section.face_pressures, *loads))


def _on(triangle: Triangle, z: float) -> float:
    return triangle.at(max(z, triangle.bottom))


def on_firm_ground(section: Section) -> Section:
    """The section in which no slip can pass under the loose fill."""
    last = max(i for i, each in enumerate(section.strata) if section.soils[each.soil].loose_fill)
    firm = {
        f"{each.soil} (firm)": Soil(section.soils[each.soil].unit_weight, FIRM, 45.0)
        for each in section.strata[last + 1 :]
    }
    under = (replace(each, soil=f"{each.soil} (firm)") for each in section.strata[last + 1 :])
    return replace(
        section, soils=section.soils | firm, strata=(*section.strata[: last + 1], *under)
    )


class _Needs(Trials):
    """Ranks slips for the search: the more pressure one needs, the lower its score."""

    def __init__(
        self, section: Section, panels: Sequence[Panel], settings: LooseFillSettings
    ) -> None:
        super().__init__(pressed(section, panels, 0.0, settings.basal_shear))
        self.panels, self.target = panels, settings.liquefied_fos
        self.ceiling = math.inf  # above it the pressure itself pushes some slip out

    def fos(self, surfaces: Surfaces, method: str, count: int = FINE_SLICES) -> Floats:
        self.tried += len(surfaces)
        if not len(surfaces):
            return np.zeros(0)
        pressure = self.pressures(surfaces, count)
        return np.where(np.isnan(pressure), np.inf, np.pi - 2 * np.arctan(pressure / 100))

    def pressures(self, surfaces: Surfaces, count: int) -> Floats:
        """NaN for a slip that cannot form, or that holds with no help from the pressure."""
        slices = cut(self.ground, surfaces, count)
        influence = Balance.of_forces(slices).influence(slices, self.target)
        spare, gain = (
            influence.surplus(slices).sum(1),
            influence.of(self._unit_pressure(slices)).sum(1),
        )
        m_alpha = slices.cos + slices.sin * slices.friction / self.target
        valid = slices.buried & ~((m_alpha < LEAST_M_ALPHA) & (slices.sin < 0)).any(1)
        pushed = valid & (gain < 0) & (spare > 0)
        self.ceiling = float((-spare[pushed] / gain[pushed]).min(initial=self.ceiling))
        needed = -spare / np.maximum(gain, 1e-6)
        return np.where(valid & ~pushed, needed, np.nan)

    def _unit_pressure(self, slices: Slices) -> Loads:
        triangle = triangle_on(self.panels, 1.0)
        top = self.ground.level(slices.edges)
        middle = (top[:, :-1] + top[:, 1:]) / 2
        normal = np.interp(middle, (triangle.bottom, triangle.top), (1.0, 0.0))
        normal *= sum((slices.x > p.toe[0]) & (slices.x < p.crest[0]) for p in self.panels)
        horizontal = -normal * np.diff(top)
        return Loads(normal * np.diff(slices.edges), horizontal, horizontal * (middle - slices.z))


@dataclass(frozen=True)
class Liquefaction:
    """One scenario: the liquefied section, and its slips that embrace the grillage."""

    section: Section
    panels: tuple[Panel, ...]
    basal_shear: float
    slips: tuple[Polylines, ...]
    needed: float  # kPa at the toe; infinite when no pressure is enough
    ceiling: float

    def lowest(self, peak: float, method: str = METHOD) -> tuple[float, Line]:
        """The least factor of safety under a pressure, and its slip. Infinite if none solves."""
        trials = Trials(pressed(on_firm_ground(self.section), self.panels, peak, self.basal_shear))
        found = [
            (float(fos), batch.surface(index).points)
            for batch in self.slips
            for index, fos in enumerate(trials.fos(batch, method))
        ]
        return min(found, default=(math.inf, ()))


def solve_pressure(
    liquefied: Section, panels: Sequence[Panel], settings: LooseFillSettings
) -> Liquefaction:
    """Slips come out at the toe of a batter, and start behind its crest."""
    section = replace(on_firm_ground(liquefied), min_depth=0.0, face=None)
    needs = _Needs(section, panels, settings)
    slips: list[Polylines] = []
    effort, rounds = USUAL
    for panel in panels:
        toe = panel.toe[0]
        limits = Limits((toe - PRESENT, toe), (panel.crest[0], math.inf))
        reach = SearchLimits(Ground(replace(needs.section, limits=limits)))
        circles = circle_grid(reach).circles
        circles = circles.take(np.argsort(needs.fos(circles, METHOD, 8), kind="stable")[:6])
        leaders = evolved(needs, reach, METHOD, effort)
        lines, score = search_polylines(needs, reach, METHOD, circles, [leaders], rounds)
        slips.append(lines.take(np.isfinite(score)))
    slips = [lines for lines in slips if len(lines)]
    if not slips:
        raise AnalysisError("No slip through the liquefied fill embraces the grillage.")
    needed = max(0.0, *(float(np.nanmax(needs.pressures(s, FINE_SLICES))) for s in slips))
    result = Liquefaction(
        liquefied, tuple(panels), settings.basal_shear, tuple(slips), needed, needs.ceiling
    )
    while needed < GREATEST_PRESSURE:
        if result.lowest(needed, "spencer")[0] >= settings.liquefied_fos - 1e-3:
            return replace(result, needed=needed)
        needed += max(0.5, needed / 50)
    return replace(result, needed=math.inf)
