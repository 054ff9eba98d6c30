"""Nails and a grillage on one grid, sized for liquefaction and then for the drained check."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from soilnail.cost.estimate import cost_per_metre, nail_cost
from soilnail.model.check import Check
from soilnail.model.errors import AnalysisError, SoilnailError
from soilnail.model.nail import Layout
from soilnail.model.soil import Soil
from soilnail.model.surface import Analysis
from soilnail.remedies.loose_fill.body import panels_of
from soilnail.remedies.loose_fill.drained import Drained, DrainedCheck
from soilnail.remedies.loose_fill.grillage.actions import (
    BeamActions,
    GrillageActions,
    liquefied_actions,
    simply_supported,
    uniform_actions,
    widest_span,
)
from soilnail.remedies.loose_fill.grillage.footing import Footing, passive_resistance, size_footing
from soilnail.remedies.loose_fill.grillage.sizing import Grillage, Items, size_grillage
from soilnail.remedies.loose_fill.rows import Row, Triangle, place_rows
from soilnail.remedies.loose_fill.sizing import Drillhole, Size
from soilnail.remedies.loose_fill.slope import FillSlope

LEAST_HEAD_FORCE = 50.0  # kN
DEEPEST_FOOTING = 3.0  # m

RowKey = tuple[bool, int]  # whether it is sub-horizontal, and its place from the top


class DoesNotFit(SoilnailError):
    """Why a grid gives no design."""


@dataclass(frozen=True)
class Grid:
    horizontal_spacing: float
    vertical_spacing: float
    hole: float
    sub_horizontal: float | None  # the inclination of the upper rows; None when all are steep
    whole_face: bool = False  # natural ground in the face is nailed too
    steep: tuple[float, ...] = ()  # inclinations that the sections of a site share


@dataclass(frozen=True)
class Schedule:
    """The least sizes that a scheme must have. Sections that share one are built alike."""

    sizes: Mapping[RowKey, Size] = field(default_factory=dict)
    actions: GrillageActions | None = None

    def covering(self, other: "Schedule") -> "Schedule":
        sizes = {key: size.covering(other.sizes.get(key, size)) for key, size in self.sizes.items()}
        actions = self.actions.covering(other.actions or self.actions) if self.actions else None
        return Schedule({**other.sizes, **sizes}, actions or other.actions)

    def is_met_exactly_by(self, other: "Schedule") -> bool:
        return self.actions == other.actions and other.sizes.items() <= self.sizes.items()


class FillNails:
    """The rows of one grid on one slope."""

    def __init__(self, slope: FillSlope, grid: Grid) -> None:
        self.slope, self.grid = slope, grid
        self.rows = self._rows()
        self.keys = [(row.sub_horizontal, index) for index, row in enumerate(self.rows)]
        self.holes = [
            Drillhole(slope.ground, row, grid.hole, slope.code, slope.settings) for row in self.rows
        ]
        self._sizes: dict[float, list[Size]] = {}

    def _rows(self) -> tuple[Row, ...]:
        slope, grid, ground = self.slope, self.grid, self.slope.ground
        line, pitch, span = ground.section.ground, grid.vertical_spacing, slope.settings.max_span
        rows = place_rows(line, slope.panels, pitch, grid.sub_horizontal, grid.steep, span)
        if grid.whole_face:
            outside = (-math.inf, slope.panels[0].toe[0]), (slope.panels[-1].crest[0], math.inf)
            panels = [panel for part in outside for panel in panels_of(ground, slope.face, part)]
            flat = slope.settings.sub_horizontal_inclination
            rows += tuple(
                replace(row, inclination=min(flat, row.inclination), sub_horizontal=True)
                for row in place_rows(line, panels, pitch, None, max_span=span)
            )
        return tuple(sorted(rows, key=lambda row: -row.head[0]))

    @cached_property
    def drained(self) -> DrainedCheck:
        basis = self.slope.basis
        costs = {
            bar: nail_cost(bar, self.grid.hole, basis.rates, basis.cost, basis.code).per_metre
            for bar in self.slope.settings.bar_diameters
        }
        return DrainedCheck(self.holes, self.grid.horizontal_spacing, basis.load_case, costs)

    def scheme(self, least: Schedule) -> "Scheme":
        """Sized for liquefaction, with no search. Raises DoesNotFit."""
        pressure = self.slope.pressure
        for _ in range(8):
            grillage = self._grillage(pressure, least.actions)
            sliding, footing = self._sliding(grillage, pressure)
            if sliding.passes:
                sizes = self._fitted(pressure, least.sizes)
                return Scheme(self, pressure, sizes, grillage, sliding, footing)
            # The grillage must hang from its nails, however little the fill pushes on it.
            pull = sum(row.upslope_force(replace(pressure, peak=1.0)) for row in self.rows)
            if self.grid.sub_horizontal is None or pull <= 0:
                break
            more = (sliding.demand - sliding.capacity) / pull
            pressure = replace(pressure, peak=math.ceil(pressure.peak + more))
        raise DoesNotFit("the grillage would slide down the face under its own weight")

    def _grillage(self, pressure: Triangle, least: GrillageActions | None) -> Grillage:
        spacing, slope = self.grid.horizontal_spacing, self.slope
        actions = liquefied_actions(self.rows, pressure, spacing)
        head = max(10 * math.ceil(actions.nail_force / 10), LEAST_HEAD_FORCE)
        actions = self.actions_for(head).covering(actions)
        actions = least.covering(actions) if least else actions
        materials = slope.basis.facing.materials
        if grillage := size_grillage(actions, self.grid.hole, slope.settings, materials):
            return grillage
        raise DoesNotFit(f"no grillage carries nails of {actions.nail_force:.0f} kN")

    def actions_for(self, head_force: float) -> GrillageActions:
        return uniform_actions(head_force, self.grid.horizontal_spacing, widest_span(self.rows))

    @cached_property
    def toe_soil(self) -> Soil:
        """In which a footing would stand."""
        ground, (x, z) = self.slope.ground, self.slope.panels[0].toe
        depth = self.slope.settings.footing_depth / 2
        return ground.soils[int(ground.stratum(np.array(x), np.array(z - depth)))]

    def _sliding(self, grillage: Grillage, pressure: Triangle) -> tuple[Check, Footing | None]:
        """Equilibrium along the face, with any footing. That is sized from simple statics."""
        slope, depth = self.slope, self.slope.cut_off
        loads = self.rows, pressure, slope.settings.basal_shear, slope.fill.unit_weight
        check = grillage.sliding_check(*loads)
        # A cut-off spans from the grillage to its key, under the pressure at the toe.
        actions = simply_supported(pressure.peak, depth)
        if self.grid.sub_horizontal is None:
            water, sunk = slope.ground.section.water_unit_weight, slope.settings.footing_depth
            while True:
                passive = passive_resistance(self.toe_soil, max(depth, sunk), water)
                check = grillage.sliding_check(*loads, passive)
                if check.passes or sunk >= DEEPEST_FOOTING:
                    break
                sunk += 0.25
            depth = max(depth, sunk)
            actions = actions.covering(BeamActions(check.demand * sunk * 2 / 3, check.demand))
        if not depth:
            return check, None
        try:
            materials = slope.basis.facing.materials
            return check, size_footing(actions.shear, actions.moment, depth, materials)
        except AnalysisError as fault:
            raise DoesNotFit("no toe footing is strong enough") from fault

    def _fitted(self, pressure: Triangle, least: Mapping[RowKey, Size]) -> tuple[Size, ...]:
        if pressure.peak not in self._sizes:
            self._sizes[pressure.peak] = [
                self._size(number, pressure) for number in range(1, len(self.rows) + 1)
            ]
        needed = zip(self.keys, self._sizes[pressure.peak], strict=True)
        sizes = tuple(size.covering(least.get(key, size)) for key, size in needed)
        for number, (hole, size) in enumerate(zip(self.holes, sizes, strict=True), 1):
            if not hole.admits(size.length):
                raise DoesNotFit(f"row {number} has no room for nails of {size.length:g} m")
        return sizes

    def _size(self, number: int, pressure: Triangle) -> Size:
        hole = self.holes[number - 1]
        force = hole.row.force(pressure) * self.grid.horizontal_spacing
        if size := hole.size_for(force):
            return size
        if hole.bar_for(force) is None:
            raise DoesNotFit(f"no stock bar carries the {force:.0f} kN of row {number}")
        raise DoesNotFit(
            f"row {number} cannot bond {force:.0f} kN in the ground under the fill with nails "
            f"of up to {self.slope.settings.max_length:g} m"
        )

    def verified(self, least: Schedule) -> "Scheme | None":
        """Also at the drained target under a full search; None if these rows cannot reach it."""
        scheme = self.scheme(least)
        for _ in range(3):
            found = self.drained.reach_target(scheme.state)
            if found is None:
                return None
            sizes = dict(zip(self.keys, found.sizes, strict=True))
            needs = Schedule(sizes, self.actions_for(found.head_force))
            scheme = self.scheme(scheme.schedule.covering(needs))
            if scheme.state == replace(found, analysis=None):
                return replace(scheme, analysis=found.analysis)
        return None


@dataclass(frozen=True)
class Scheme:
    works: FillNails
    pressure: Triangle  # for which the nails are sized
    sizes: tuple[Size, ...]
    grillage: Grillage
    sliding: Check
    footing: Footing | None
    analysis: Analysis | None = None

    @property
    def schedule(self) -> Schedule:
        return Schedule(dict(zip(self.works.keys, self.sizes, strict=True)), self.grillage.actions)

    @property
    def state(self) -> Drained:
        return Drained(self.sizes, self.grillage.actions.nail_force)

    def under(self, schedule: Schedule) -> "Scheme":
        """Enlarged to a schedule. The analysis is kept only if the nails stay the same."""
        scheme = self.works.scheme(schedule)
        return replace(scheme, analysis=self.analysis) if scheme.state == self.state else scheme

    @cached_property
    def layout(self) -> Layout:
        actions, nails = self.grillage.actions, self.works.drained.nailed(self.state).nails
        return Layout(nails, actions.spacing, widest_span(self.works.rows), actions.nail_force)

    @property
    def other_works(self) -> Items:
        """The beams that tie the panels together across berms, and any footing."""
        panels = sorted({row.panel for row in self.works.rows}, key=lambda panel: panel.toe)
        berms = sum(math.dist(a.crest, b.toe) for a, b in pairwise(panels))
        ties = self.grillage.beam_items(berms / self.works.grid.horizontal_spacing, 0)
        footing = self.footing.width * self.footing.depth if self.footing else 0.0
        return tuple(item for item in (*ties, ("toe_footing", footing)) if item[1])

    @property
    def cost(self) -> float:
        """For each metre of road."""
        basis, length = self.works.slope.basis, self.works.slope.face.slope_length
        facing = self.grillage.option(self.works.rows, length, (), "")
        return cost_per_metre(
            self.layout, facing, length, self.other_works, basis.rates, basis.cost, basis.code
        )
