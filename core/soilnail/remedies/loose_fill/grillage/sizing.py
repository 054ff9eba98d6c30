"""The concrete grillage that holds loose fill: its size, checks and quantities."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from soilnail.codes.bs8110 import Materials
from soilnail.facing.option import FacingOption
from soilnail.model.check import Check
from soilnail.remedies.loose_fill.grillage.actions import GrillageActions
from soilnail.remedies.loose_fill.grillage.members import Beam, Head, size_beam, size_head
from soilnail.remedies.loose_fill.rows import Row, Triangle
from soilnail.remedies.loose_fill.settings import LooseFillSettings

CONCRETE_WEIGHT = 24.0  # kN/m³
DEPTHS = range(300, 1001, 50)  # mm
LEAST_WIDTH = 400  # mm
INFLUENCE_DEPTH = 1.0  # m of fill under an opening that shear as it is squeezed out
PROVEN_HEIGHT = 25.0  # m; the rule of 50 % coverage rests on slopes no higher

Items = tuple[tuple[str, float], ...]


def coverage(width: float, spacing: float, span: float) -> float:
    """The share of the face under beams `width` m wide."""
    return 1 - max(1 - width / spacing, 0) * max(1 - width / span, 0)


def limiting_pressure(
    strength: float, opening: tuple[float, float], unit_weight: float, angle: float, cover: float
) -> float:
    """kPa at which fill with c_u = `strength` lifts the `cover` m of soil in an opening.

    GEO-HKIE (2011), equation 4.1.
    """
    if min(opening) <= 0:
        return math.inf
    shear = 2 * strength * sum(opening) * INFLUENCE_DEPTH / math.prod(opening)
    return shear + unit_weight * math.cos(math.radians(angle)) * cover


@dataclass(frozen=True)
class Grillage:
    """Its beams are sunk into the face for their whole depth."""

    actions: GrillageActions
    down_slope: Beam
    across: Beam
    head: Head

    @property
    def width(self) -> float:
        return self.down_slope.width / 1000

    @property
    def depth(self) -> float:
        return self.down_slope.depth / 1000

    @property
    def coverage(self) -> float:
        return coverage(self.width, self.actions.spacing, self.actions.span)

    @property
    def opening(self) -> tuple[float, float]:
        return self.actions.span - self.width, self.actions.spacing - self.width

    def __str__(self) -> str:
        return (
            f"Grillage of {self.down_slope.width:g} × {self.down_slope.depth:g} mm beams; "
            f"down the slope {self.down_slope}; across it {self.across}; "
            f"{self.head.plate:g} mm plates on 3T{self.head.bar:g} each way"
        )

    def weight(self, length: float, backfill: float) -> tuple[float, float]:
        """kN/m of concrete, and of soil in the openings, on `length` m of face (A.1.6)."""
        volume = self.depth * length
        return CONCRETE_WEIGHT * volume * self.coverage, backfill * volume * (1 - self.coverage)

    def checks(self, settings: LooseFillSettings, materials: Materials) -> tuple[Check, ...]:
        actions, beam = self.actions, self.down_slope
        source = "GEO-HKIE (2011), 5.6"
        return (
            Check(
                "grillage_coverage",
                "Grillage coverage",
                100 * settings.coverage,
                100 * self.coverage,
                "%",
                source,
                (("beam width", self.width, "m"), ("span", actions.span, "m")),
                detailing=True,
            ),
            Check(
                "grillage_embedment",
                "Grillage embedment",
                settings.embedment,
                self.depth,
                "m",
                source,
                detailing=True,
            ),
            *beam.checks(
                "grillage_down_the_slope",
                "Grillage down the slope",
                actions.down_slope,
                actions.tension,
                materials,
            ),
            *beam.checks(
                "grillage_as_a_continuous_beam",
                "Grillage as a continuous beam",
                actions.continuous,
                actions.tension,
                materials,
            ),
            *self.across.checks(
                "grillage_across_the_slope",
                "Grillage across the slope",
                actions.across,
                0,
                materials,
            ),
            *self.head.checks(actions.nail_force, actions.head_pressure, materials),
        )

    def sliding_check(
        self,
        rows: Sequence[Row],
        pressure: Triangle,
        basal_shear: float,
        backfill: float,
        footing: float = 0.0,
    ) -> Check:
        """Its own weight down the face, against the nails, basal shear and any footing (A.1.6)."""
        panels = {row.panel for row in rows if row.head[1] > pressure.bottom}
        panels = {panel for panel in panels if panel.toe[1] < pressure.top}
        driving = sum(self.weight(math.fsum(panel.height for panel in panels), backfill))
        nails = sum(row.upslope_force(pressure) for row in rows)
        shear = basal_shear * math.fsum(panel.length for panel in panels)
        inputs = [("pull of the nails", nails, "kN/m"), ("basal shear", shear, "kN/m")]
        return Check(
            "grillage_equilibrium_along_the_face",
            "Grillage equilibrium along the face",
            driving,
            nails + shear + footing,
            "kN/m",
            "GEO-HKIE (2011), 5.4; (2013), A.1.6",
            (*inputs, *([("toe footing", footing, "kN/m")] if footing else [])),
        )

    def beam_items(self, down_slope: float, across: float) -> Items:
        """For these lengths of each beam, in m. The crossings are measured once."""
        clear = across * max(1 - self.width / self.actions.spacing, 0)
        volume = (down_slope + clear) * self.width * self.depth
        steel = down_slope * self.down_slope.mass + across * self.across.mass
        return ("grillage_concrete", volume), ("excavation", volume), ("grillage_steel", steel)

    def option(
        self, rows: Sequence[Row], slope_length: float, checks: tuple[Check, ...], reason: str
    ) -> FacingOption:
        """Quantities are spread over the whole face, of which the rows may hold only part."""
        covered = sum(row.width for row in rows)
        bare = covered * (1 - self.coverage)
        beams = self.beam_items(covered / self.actions.spacing, len(rows))
        items = (*beams, ("coir", bare), ("planting", bare))
        return FacingOption(
            "grillage",
            all(check.passes for check in checks),
            reason,
            str(self),
            self.actions.nail_force,
            checks,
            per_nail=(("grillage_head", 1.0), ("grillage_steel", self.head.mass)),
            per_area=tuple((item, quantity / slope_length) for item, quantity in items),
            dimensions=(
                ("beam_width", self.width),
                ("beam_depth", self.depth),
                ("plate", self.head.plate / 1000),
                ("bottom_level", min(row.strip[0] for row in rows)),
                ("top_level", max(row.strip[1] for row in rows)),
            ),
        )


@lru_cache(maxsize=256)  # the sections of a site ask for the same one
def size_grillage(
    actions: GrillageActions, hole: float, settings: LooseFillSettings, materials: Materials
) -> Grillage | None:
    """The narrowest beams that give the coverage, and the shallowest that are strong enough."""
    width = LEAST_WIDTH
    while coverage(width / 1000, actions.spacing, actions.span) < settings.coverage:
        width += 50
    envelope = actions.down_slope.covering(actions.continuous)
    for depth in DEPTHS:
        if depth < 1000 * settings.embedment:
            continue
        down_slope = size_beam(width, depth, envelope, actions.tension, materials)
        across = size_beam(width, depth, actions.across, 0, materials)
        if not (down_slope and across):
            continue
        head = size_head(width, depth, hole, actions.nail_force, actions.head_pressure, materials)
        if head:
            return Grillage(actions, down_slope, across, head)
    return None
