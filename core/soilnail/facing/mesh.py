"""The mesh between nail heads: the force on it, and the lightest product that holds."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from soilnail.codes.bs8110 import bar_area
from soilnail.facing import ruegger
from soilnail.facing.bearing import open_cohesion
from soilnail.facing.mesh_wedges import one_wedge, two_wedges
from soilnail.facing.option import FacingDemand
from soilnail.facing.settings import FacingSettings, MeshProduct
from soilnail.facing.steel_plate import extra_plate_mass, plate_bending, plate_thickness
from soilnail.model.check import Check

CLAMP_PLATES = (200, 250, 300)  # mm
TESTED_FACTOR = 1.5
WIRE_FACTOR = 1.15


class MeshLoad(NamedTuple):
    """In kN on one head, along the nail."""

    wedges: float
    bodies: float
    height: float  # of the soil that can slip, m
    critical_height: float  # up to which it stands with no mesh

    @property
    def force(self) -> float:
        return max(self.wedges, self.bodies)


class Mesh(NamedTuple):
    """The mesh chosen, with the plate that clamps it."""

    description: str
    checks: tuple[Check, ...]
    per_area: tuple[tuple[str, float], ...] = ()
    plate_steel: float = 0.0  # kg for each nail, beyond what the rate includes


def wires_held(product: MeshProduct, plate: float) -> int:
    """Wires cross opposite edges in pairs."""
    return 2 * math.floor(product.wires * plate / 400)


def punching_resistance(product: MeshProduct, plate: float) -> float:
    """Design value in kN: from the certified test if there is one, else by shearing the wires."""
    wires = wires_held(product, plate)
    if product.tested_punching is not None:
        return product.tested_punching * min(wires / product.tested_wires, 1.0) / TESTED_FACTOR
    shear_strength = product.wire_strength / WIRE_FACTOR / math.sqrt(3)
    return shear_strength * bar_area(product.wire_diameter, wires) / 1e3


def surface_layer(demand: FacingDemand, settings: FacingSettings) -> ruegger.Layer:
    """For Ruegger's method, whose own factor on strength gives way to a code's greater one."""
    soil, code, own = demand.design_soil, demand.code, ruegger.STRENGTH_FACTOR
    cohesion = open_cohesion(demand, settings)
    cohesion *= min(code.undrained if soil.undrained else code.cohesion, own)
    friction = math.tan(math.radians(soil.friction_angle)) * min(code.friction, own)
    return ruegger.Layer(
        demand.angle, soil.unit_weight, cohesion, math.degrees(math.atan(friction))
    )


def mesh_load(
    demand: FacingDemand, head: float, settings: FacingSettings, beams: bool = False
) -> MeshLoad:
    """Between heads or beams `head` mm wide.

    With no beam along each row, soil can slip past a row of heads, so the wedge is two rows high.
    It falls on one head if the nails are staggered, and on two if they are in columns.
    """
    loads = [_static_load(each, head, settings, beams) for each in demand.load_cases]
    return max(loads, key=lambda load: (load.force, load.height / max(load.critical_height, 1e-9)))


def _static_load(
    demand: FacingDemand, head: float, settings: FacingSettings, beams: bool
) -> MeshLoad:
    rise = math.sin(math.radians(demand.angle))
    gap = demand.row_spacing * (1 if beams else 2) - head / 1e3
    length = max(min(gap, demand.height / rise), 0.01)
    width = max(demand.horizontal_spacing - head / 1e3, 0.0)
    if demand.pattern == "square":
        width /= math.ceil(length / demand.row_spacing)
    soil, cohesion = demand.design_soil, open_cohesion(demand, settings)
    design = ruegger.Layer(demand.angle, soil.unit_weight, cohesion, soil.friction_angle)
    ru = max(settings.surface_ru, soil.ru)
    wedges = bodies = 0.0
    wedge_force, critical = _wedge_force(design, ru, length * rise, demand.inclination)
    if settings.mesh_method != "ruegger":
        wedges = wedge_force * width
    if settings.mesh_method != "ciria":
        layer = surface_layer(demand, settings)
        bodies = max(ruegger.body_forces(layer, length, demand.inclination)) * width
    return MeshLoad(wedges, bodies, length * rise, critical)


@lru_cache(maxsize=1024)
def _wedge_force(
    layer: ruegger.Layer, ru: float, height: float, inclination: float
) -> tuple[float, float]:
    """The worse family's force along the nail in kN/m, and its critical height."""
    families = [family(layer.angle, layer.friction_angle, ru) for family in (one_wedge, two_wedges)]
    soil = (layer.unit_weight, layer.cohesion)
    return (
        max(family.force(height, *soil, inclination).along_nail for family in families),
        min(family.critical_height(*soil) for family in families),
    )


def lightest_mesh(
    force: float, products: Sequence[MeshProduct], plates: Sequence[int]
) -> tuple[MeshProduct, int] | None:
    pairs = ((product, plate) for product in products for plate in plates)
    return next((pair for pair in pairs if punching_resistance(*pair) >= force), None)


def size_mesh(
    demands: Sequence[FacingDemand],
    rows: Sequence[FacingDemand],
    head: float,
    settings: FacingSettings,
    beams: bool = False,
) -> list[Mesh]:
    """One mesh for all the demands, over pillows or grid beams, as checked at each of the rows.

    Where none holds it is the strongest, failing its check.
    """
    loads = [mesh_load(demand, head, settings, beams) for demand in demands]
    at_rows = loads if rows is demands else [mesh_load(row, head, settings, beams) for row in rows]
    force, checked = max(load.force for load in loads), list(zip(rows, at_rows, strict=True))
    # A short-term or a rock strength says nothing of the weathered skin, so those keep a mesh.
    if not force and all(
        not (demand.soil.rock or demand.soil.undrained) and _stands(demand, load, settings).passes
        for demand, load in zip(demands, loads, strict=True)
    ):
        return [
            Mesh(
                "no mesh, as the soil stands between them",
                (_stands(row, load, settings), *nail_checks(row, load, settings)),
            )
            for row, load in checked
        ]
    plates, bar = CLAMP_PLATES, demands[0].bar_diameter
    product, plate = lightest_mesh(force, settings.meshes, plates) or (
        max(settings.meshes, key=lambda each: punching_resistance(each, plates[-1])),
        plates[-1],
    )
    thickness = plate_thickness(force, plate, bar, settings.plate_strength)
    bending = plate_bending(plate, thickness, bar, settings.plate_strength)
    resisted = bending.force, "kN", bending.reference, bending.inputs
    return [
        Mesh(
            f"{mesh_name(product)} under {plate} × {thickness:g} mm plates",
            (
                punching_check(load, product, plate),
                Check("mesh_plate_bending", "Mesh plate bending", load.force, *resisted),
                *nail_checks(row, load, settings),
            ),
            ((product.item, 1.0),),
            extra_plate_mass(plate, thickness),
        )
        for row, load in checked
    ]


def _stands(demand: FacingDemand, load: MeshLoad, settings: FacingSettings) -> Check:
    return Check(
        "unmeshed_height_between_heads",
        "Unmeshed height between heads",
        load.height,
        min(load.critical_height, max(demand.height, load.height)),
        "m",
        "HA 68/94",
        (("cohesion relied on", open_cohesion(demand, settings), "kPa"),),
    )


def mesh_name(product: MeshProduct) -> str:
    return f"mesh of {product.wire_diameter:g} mm, {product.wire_strength:g} N/mm² wire"


def punching_check(load: MeshLoad, product: MeshProduct, plate: float) -> Check:
    inputs = (
        ("force by wedges", load.wedges, "kN"),
        ("force by Ruegger's bodies", load.bodies, "kN"),
        ("height of the slip", load.height, "m"),
        ("height that needs no mesh", min(load.critical_height, load.height), "m"),
        ("wires held", wires_held(product, plate), ""),
    )
    source = "CIRIA C637" if load.wedges >= load.bodies else "Ruegger and Flum 2000"
    resistance = punching_resistance(product, plate)
    return Check("mesh_punching", "Mesh punching", load.force, resistance, "kN", source, inputs)


def nail_checks(
    demand: FacingDemand, load: MeshLoad, settings: FacingSettings
) -> tuple[Check, Check]:
    """The nail pins the layer that is too thin for the stability analysis to see."""
    thickness, code = demand.surface_thickness, demand.code
    shear = max(
        ruegger.surface_sliding(surface_layer(each, settings), thickness, demand.area)
        for each in demand.load_cases
    )
    steel = settings.bar_strength(code.yield_strength)
    net = demand.bar_diameter - 2 * code.sacrificial_thickness
    in_tension, in_shear = ruegger.bar_resistances(net, steel, code.bar)
    combined = math.hypot(load.bodies / in_tension, shear / in_shear)
    source = "Ruegger and Flum 2000"
    inputs = (
        ("layer thickness", thickness, "m"),
        ("yield strength", steel, "MPa"),
        ("sacrificial thickness", code.sacrificial_thickness, "mm"),
    )
    return (
        Check(
            "surface_sliding_shear_in_the_nail",
            "Surface sliding, shear in the nail",
            shear,
            in_shear,
            "kN",
            source,
            inputs,
        ),
        Check(
            "surface_slips_tension_with_shear_in_the_nail",
            "Surface slips, tension with shear in the nail",
            combined,
            1.0,
            "",
            source,
            inputs,
        ),
    )
