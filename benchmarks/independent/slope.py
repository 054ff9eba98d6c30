"""A section file as arrays."""

from typing import Any, NamedTuple

import numpy as np

Array = np.ndarray
FAR = 1e9


class Slope(NamedTuple):
    x: Array  # every line is sampled at these
    ground: Array
    along: Array  # distance along the ground
    tops: Array  # strata × x, as given; the first is the ground
    tables: Array  # strata × x: the higher of the water table and the stratum's own
    water: Array
    soils: Array  # strata × (γ, c, tan φ, r_u, c_u / σ'v)
    loads: Array  # rows of (from, to, vertical, normal at from, normal at to, shear)
    nails: Array  # rows of (x, z, dip, length, spacing, bar, head, distance along the ground)
    bond: Array  # nails × even steps: pull-out resistance from the head
    grillage: Array
    lowest_fill: int
    limits: Array  # distances along the ground: (exit from, to, entry from, to)
    face: Array  # levels of the toe and the crest
    floor: float
    min_depth: float
    water_weight: float
    kh: float
    crack: float
    crack_water: float
    passive: bool


def _line(points: Any) -> tuple[Array, Array]:
    x, z = np.array(points, dtype=float).T
    for index in range(1, len(x)):
        x[index] = max(x[index], x[index - 1] + 1e-4 * (x[index] <= x[index - 1]))
    return x, z


def _pull_out(nail: dict[str, Any]) -> Array:
    steps = np.linspace(0, nail["length"], 801)
    given = np.array(nail["bond"] if np.ndim(nail["bond"]) else [[0, nail["bond"]]], dtype=float)
    bond = np.interp((steps[1:] + steps[:-1]) / 2, *given.T)
    return np.r_[0, np.cumsum(bond) * steps[1]]


def _nearest(x: Array, z: Array, along: Array, point: Array) -> float:
    dx, dz = np.diff(x), np.diff(z)
    share = np.clip(((point[0] - x[:-1]) * dx + (point[1] - z[:-1]) * dz) / (dx**2 + dz**2), 0, 1)
    piece = np.hypot(x[:-1] + share * dx - point[0], z[:-1] + share * dz - point[1]).argmin()
    return float(along[piece] + share[piece] * (along[piece + 1] - along[piece]))


def slope_of(data: dict[str, Any]) -> Slope:
    data = data if "ground" in data else data["section"]
    strata, surface = data["strata"], _line(data["ground"])
    loads = [(s["from"], s["to"], s["pressure"], 0, 0, 0) for s in data.get("surcharges", [])]
    loads += [
        (s["from"], s["to"], 0, s["start_pressure"], s["end_pressure"], s.get("shear", 0))
        for s in data.get("face_pressures", [])
    ]
    lines = [data.get("water_table"), *(s.get(k) for s in strata for k in ("top", "water_table"))]
    bends = [surface[0], *(_line(line)[0] for line in lines if line), *(s[:2] for s in loads)]
    x = np.unique(np.clip(np.concatenate(bends), surface[0][0], surface[0][-1]))

    def sampled(line: Any) -> Array:
        return np.interp(x, *_line(line)) if line else np.full(len(x), -FAR)

    ground, water = sampled(data["ground"]), sampled(data.get("water_table"))
    along = np.r_[0, np.cumsum(np.hypot(np.diff(x), np.diff(ground)))]
    soils = [data["soils"][stratum["soil"]] for stratum in strata]
    limits, face = data.get("limits") or {}, np.array([-FAR, FAR])
    ends = [*(limits.get("exit") or (-FAR, FAR)), *(limits.get("entry") or (-FAR, FAR))]
    if data.get("face") and not limits:
        face = np.interp(data["face"], x, ground)
        ends[2], ends[1] = data["face"]
    nails, crack = data.get("nails", []), data.get("tension_crack") or {}
    keys = "length", "spacing", "tensile_capacity", "head_capacity"
    rows = [
        (
            *nail["head"],
            np.radians(nail["inclination"]),
            *(nail[key] for key in keys),
            _nearest(x, ground, along, nail["head"]),
        )
        for nail in nails
    ]
    properties = [
        (
            *(soil["unit_weight"], soil["cohesion"], np.tan(np.radians(soil["friction_angle"]))),
            *(soil.get("ru", 0), soil.get("strength_ratio", 0)),
        )
        for soil in soils
    ]
    fills = [
        index for index, soil in enumerate(soils) if soil.get("loose_fill") not in (None, False)
    ]
    return Slope(
        *(x, ground, along),
        tops=np.array([ground, *(sampled(stratum["top"]) for stratum in strata[1:])]),
        tables=np.array([np.maximum(water, sampled(each.get("water_table"))) for each in strata]),
        water=water,
        soils=np.array(properties, dtype=float),
        loads=np.array(loads, dtype=float).reshape(-1, 6),
        nails=np.array(rows, dtype=float).reshape(-1, 8),
        bond=np.array([_pull_out(nail) for nail in nails], dtype=float).reshape(-1, 801),
        grillage=np.array(data.get("grillage", []), dtype=float).reshape(-1, 2),
        lowest_fill=max(fills, default=-1),
        limits=np.interp(ends, x, along),
        face=face,
        floor=float(data["floor"]),
        min_depth=float(max(data.get("min_depth", 0), 0.002 * np.ptp(ground))),
        water_weight=float(data.get("water_unit_weight", 9.81)),
        kh=float(data.get("kh", 0)),
        crack=float(crack.get("depth", 0)),
        crack_water=float(crack.get("water_depth", 0)),
        passive=data.get("nail_force", "passive") == "passive",
    )
