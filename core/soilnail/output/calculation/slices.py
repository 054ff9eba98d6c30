"""The slices of one slip, with every force on them, so that F can be worked out again by hand."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.section import Section
from soilnail.model.surface import Analysis, Circle
from soilnail.output.calculation.table import Table
from soilnail.output.display import shown
from soilnail.stability.search.trials import Outcome, Trials
from soilnail.stability.solve.methods import SPENCER_OR_NEAREST
from soilnail.stability.solve.rigorous import Equilibrium
from soilnail.stability.solve.simplified import janbu_correction
from soilnail.stability.solve.surfaces import Circles, Polylines, Surfaces

PAST_THE_CRACK = 1e-3  # m; a circle is cut off where it crosses the base of the crack, not before
# Key in JSON: heading, decimals.
COLUMNS = {
    "x": ("x (m)", 3),
    "z": ("z (m)", 3),
    "width": ("b (m)", 3),
    "base_angle": ("α (°)", 2),
    "weight": ("W (kN/m)", 3),
    "pore_pressure": ("u (kPa)", 2),
    "cohesion": ("c (kPa)", 2),
    "friction_angle": ("φ (°)", 2),
    "load_vertical": ("Qv (kN/m)", 3),
    "load_horizontal": ("Qh (kN/m)", 3),
    "load_moment": ("Qm (kNm/m)", 2),
    "nail_vertical": ("Tv (kN/m)", 2),
    "nail_horizontal": ("Th (kN/m)", 2),
    "nail_moment": ("Tm (kNm/m)", 2),
    "normal_force": ("N (kN/m)", 2),
    "shear_force": ("S (kN/m)", 2),
    "thrust": ("E (kN/m)", 2),
}
SYMBOLS = (
    "x, z: the middle of the base. b: width. α: base angle, positive where it rises with x. W: "
    "weight of soil. u: pore pressure. Q: surcharge, ponded and crack water, face pressure and "
    "earthquake. T: nails and sheets. v is downward, h towards −x, and m anticlockwise about the "
    "middle of the base. N, S: total normal and mobilised shear force on the base. E: level force "
    "on the uphill side. Loads that are nil throughout are left out."
)
_THRUST = (
    "A = F cos α + tan φ sin α, B = F sin α − tan φ cos α, l = b / cos α",
    "ΔE = (c l − u l tan φ − H A − V B) / (A + λ B)",
)
_MOMENTS = "Σ [(x − x0) λ ΔE − (z − z0) ΔE + M] = 0"
_EQUATIONS = {
    "ordinary": (
        "N = V cos α − H sin α, S = (c b / cos α + max(N − u b / cos α, 0) tan φ) / F",
        "The moments of V, H, M, N and S about (x0, z0) balance.",
    ),
    "bishop": (
        *_THRUST,
        f"λ = 0, and F is that at which {_MOMENTS}",
        "On a whole arc of radius R this is F = Σ [(c b + (V − u b) tan φ) F / A] / "
        "Σ (V sin α + H cos α − M / R)",
    ),
    "janbu_simplified": (*_THRUST, "λ = 0, and F is that at which Σ ΔE = 0"),
    "janbu_corrected": (*_THRUST, "λ = 0, Σ ΔE = 0, and that F is then multiplied by f0"),
    "spencer": (*_THRUST, f"F and λ are those at which Σ ΔE = 0 and {_MOMENTS}"),
    "morgenstern_price": (
        _THRUST[0],
        "A (H + ΔE) + B (V + ΔX) = c l − u l tan φ, with X = λ f E and f a half sine on the slip",
        "F and λ are those at which Σ ΔE = 0 and Σ [(x − x0) ΔX − (z − z0) ΔE + M] = 0",
    ),
}


@dataclass(frozen=True)
class Crossing:
    """Of one row of nails, or one sheet, with the slip."""

    distance: float | None  # from the head; None if the row does not hold this slip
    slice: int | None  # counted from 1
    pull_out: float | None  # kN, behind the slip
    head_and_front: float | None
    force: float  # kN in one nail: the least of those two and the bar


@dataclass(frozen=True)
class SlicedSlip:
    section: Section
    method: str
    fos: float  # of these slices; NaN if they have no root
    ratio: float  # λ; 0 where the method, or the surface, leaves it open
    pivot: tuple[float, float]
    correction: float  # Janbu's f0, or 1
    slices: tuple[dict[str, Any], ...]
    crossings: tuple[Crossing, ...]

    @property
    def equations(self) -> tuple[str, ...]:
        over = " / F" * (self.section.nail_force == "passive")
        loads = f"V = W + Qv + Tv{over}, H = Qh + Th{over}, M = Qm + Tm{over}"
        x0, z0 = (shown().number(each, "m") for each in self.pivot)
        found = f"(x0, z0) = ({x0:.3f}, {z0:.3f}), λ = {self.ratio:.4f}"
        found += f", f0 = {self.correction:.4f}" * (self.method == "janbu_corrected")
        return loads, *_EQUATIONS[self.method], f"{found}, F = {self.fos:.4f}"

    @property
    def table(self) -> Table:
        keys = [
            key
            for key in COLUMNS
            if not key.startswith(("load_", "nail_", "thrust")) or any(s[key] for s in self.slices)
        ]
        rows = [
            (number, *(each[key] for key in keys)) for number, each in enumerate(self.slices, 1)
        ]
        note = SYMBOLS + " The equations take c and u in ksf." * (shown().units == "us")
        return Table("Slices", [("Slice", 0), *map(COLUMNS.__getitem__, keys)], rows, note)

    def nail_table(self, numbers: tuple[int, ...] = ()) -> Table:
        columns = [("Row", 0), ("Slice", 0), ("Head to slip (m)", 2), ("Tension (kN)", 1)]
        columns += [("Pull-out behind (kN)", 1), ("Head and bond in front (kN)", 1)]
        columns += [("Force (kN)", 1), ("Spacing (m)", 2), ("Force (kN/m)", 2), ("Dip (°)", 1)]
        ties = self.section.ties
        rows = [
            (
                *(number, at.slice, at.distance, tie.tensile_capacity, at.pull_out),
                *(at.head_and_front, at.force, tie.spacing, at.force / tie.spacing),
                tie.inclination,
            )
            for number, tie, at in zip(
                numbers or range(1, len(ties) + 1), ties, self.crossings, strict=False
            )
        ]
        note = (
            "The force is the least of the three design capacities. Tv = force / spacing × sin dip "
            "and Th = − force / spacing × cos dip. A row with no slice does not hold this slip."
        )
        return Table("Nail forces on this slip", columns, rows, note)


def sliced(section: Section, analysis: Analysis) -> SlicedSlip:
    """The slip of an analysis, cut as the analysis cut it."""
    trials, slip, method = Trials(section), _surfaces(section, analysis), analysis.method
    outcome = trials.outcome(slip, SPENCER_OR_NEAREST if method == "spencer" else method)
    slices, fos = outcome.slices, float(outcome.solution.fos[0])
    ratio = float(np.nan_to_num(outcome.solution.ratio[0]))
    correction = float(janbu_correction(slices)[0]) if method == "janbu_corrected" else 1.0
    x, z, width = slices.x[0], slices.z[0], np.diff(slices.edges[0])
    weight = trials.ground.total_stress(x, z) * width
    nails = vars(outcome.support.loads) if outcome.support else {}
    columns = {
        "x": x,
        "z": z,
        "width": width,
        "base_length": slices.length[0],
        "base_angle": np.degrees(np.arcsin(slices.sin[0])),
        "weight": weight,
        "pore_pressure": slices.pore_force[0] / np.maximum(slices.length[0], 1e-300),
        "cohesion": slices.cohesion[0],
        "friction_angle": np.degrees(np.arctan(slices.friction[0])),
        "load_vertical": (slices.vertical[0] - weight).round(6),
        "load_horizontal": slices.horizontal[0],
        "load_moment": slices.moment[0],
        **{f"nail_{way}": nails[way][0] if nails else 0 * x for way in vars(slices.loads)},
        **_base_forces(outcome, method, fos / correction, ratio),
    }
    real = np.flatnonzero(width > 0)
    rows = (
        {key: float(values[at]) + 0.0 for key, values in columns.items()}
        | {"soil": section.strata[slices.stratum[0, at]].soil}
        for at in real
    )
    pivot = float(slices.pivot_x[0]), float(slices.pivot_z[0])
    crossings = _crossings(trials, slip, outcome, real)
    return SlicedSlip(section, method, fos, ratio, pivot, correction, tuple(rows), crossings)


def _surfaces(section: Section, analysis: Analysis) -> Surfaces:
    surface, points = analysis.surface, analysis.points
    if not isinstance(surface, Circle):
        return Polylines.through(*np.transpose(surface.points)[:, None])
    cracked = section.tension_crack is not None and points[-1][0] == points[-2][0]
    end = min(points[-1][0] + PAST_THE_CRACK * cracked, surface.x + surface.radius)
    x, z, radius, first, last = np.c_[[surface.x, surface.z, surface.radius, points[0][0], end]]
    return Circles(x, z, radius, first, last, section.floor)


def _base_forces(outcome: Outcome, method: str, fos: float, ratio: float) -> dict[str, Floats]:
    slices, support = outcome.slices, outcome.support
    vertical, horizontal = slices.vertical, slices.horizontal
    if support:
        share = 1 / fos if support.passive else 1.0
        vertical = vertical + share * support.loads.vertical
        horizontal = horizontal + share * support.loads.horizontal
    thrust = shear = np.zeros_like(vertical)
    if method != "ordinary":
        equations = Equilibrium.of(slices, support, half_sine=method == "morgenstern_price")
        thrust, shear, _ = equations.increments(np.array([fos]), np.array([ratio]))
    normal = (vertical + shear) * slices.cos - (horizontal + thrust) * slices.sin
    if method == "ordinary":
        normal = np.maximum(normal, slices.pore_force)
    mobilised = (slices.intercept + normal * slices.friction) / fos
    return {"normal_force": normal[0], "shear_force": mobilised[0], "thrust": thrust[0].cumsum()}


def _crossings(
    trials: Trials, slip: Surfaces, outcome: Outcome, real: np.ndarray
) -> tuple[Crossing, ...]:
    if not (trials.nails and outcome.support):
        return ()
    found, bond = trials.nails.crossings(slip, outcome.slices), trials.nails.bond
    front = bond.from_head(found.distance[0])
    places = np.searchsorted(real, found.slice[0]) + 1
    columns = found.distance[0], places, bond.whole - front, bond.head + front
    rows = zip(*(each.tolist() for each in (*columns, outcome.support.forces[0])), strict=True)
    return tuple(
        Crossing(*row) if np.isfinite(row[0]) else Crossing(None, None, None, None, 0.0)
        for row in rows
    )
