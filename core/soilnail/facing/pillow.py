"""Concrete pillows, with a mesh between them."""

import math
from dataclasses import replace

from soilnail.codes import bs8110
from soilnail.facing.bearing import head_bearing
from soilnail.facing.mesh import CLAMP_PLATES, lightest_mesh, mesh_load, size_mesh
from soilnail.facing.option import FacingOption
from soilnail.facing.resistance import Demands, Loading, Resistance
from soilnail.facing.settings import FacingSettings

SMALLEST, STEP = 400, 50  # mm
THICKNESS = 250  # GEO Report 175
BAR, BAR_SPACING, PLATE = 16, 150, 200
PRICED_SIZE = 600  # what the rate for a pillow covers


def pillow_resistances(size: float, settings: FacingSettings) -> tuple[Resistance, Resistance]:
    """As a pad footing, with the plate under the front cover and the bars at the back."""
    materials = settings.materials
    depth = THICKNESS - settings.cover - settings.buried_cover - BAR
    steel = bs8110.bar_area(BAR, size / BAR_SPACING)
    moment = bs8110.moment_resistance(steel, size, depth, materials)
    # The share of the ground's push that lies outside a perimeter is what shears it.
    side = min(PLATE + 3 * depth, (size + PLATE) / 2)
    strength = bs8110.shear_strength(steel, size, depth, materials)
    punching = min(
        bs8110.punching_resistance(strength, 4 * side, depth, (side - PLATE) / 2, materials)
        / (1 - (side / size) ** 2),
        bs8110.bearing_resistance(PLATE, depth, materials),
    )
    inputs = (("d", depth, "mm"), ("As", steel, "mm²"))
    return (
        Resistance(
            "pillow_bending",
            "Pillow bending",
            8e3 * moment / size,
            "BS 8110-1, cl. 3.4.4.4",
            inputs,
        ),
        Resistance(
            "pillow_punching",
            "Pillow punching",
            punching,
            "BS 8110-1, cl. 3.7.7",
            inputs,
            punching=True,
        ),
    )


def size_pillows(demands: Demands, rows: Demands, settings: FacingSettings) -> list[FacingOption]:
    demand, size = demands[0], _size(demands, settings)
    concrete, meshes = pillow_resistances(size, settings), size_mesh(demands, rows, size, settings)
    mesh = meshes[0]
    side, extra_area = size / 1e3, max(size**2 - PRICED_SIZE**2, 0) / 1e6
    steel = extra_area * bs8110.bar_mass(BAR, 2e3 / BAR_SPACING) + mesh.plate_steel
    # One along the top of the mesh and one along its foot.
    edges = 2 * math.sin(math.radians(demand.angle)) / demand.height if mesh.per_area else 0.0
    option = FacingOption(
        "pillow_mesh",
        True,
        "",
        f"{size} × {size} × {THICKNESS} mm concrete pillows with Y{BAR} at {BAR_SPACING} mm "
        f"each way; {mesh.description}; coir and planting",
        per_nail=(
            ("pillow", 1.0),
            ("concrete_extra", extra_area * THICKNESS / 1e3),
            ("steel_extra", steel),
        ),
        per_area=(
            *mesh.per_area,
            ("boundary_beam", edges),
            ("coir", 1.0),
            ("planting", 1 - side**2 / demand.area),
        ),
        dimensions=(("head_width", side), ("thickness", THICKNESS / 1e3)),
    )
    found = []
    for row, mesh in zip(rows, meshes, strict=True):
        loading = Loading.along_the_nail(row, settings)
        resistances = (head_bearing(row, size, settings), *concrete)
        checks = loading.checks(resistances) + mesh.checks
        found.append(replace(option, head_capacity=loading.capacity(resistances), checks=checks))
    return found


def _size(demands: Demands, settings: FacingSettings) -> int:
    """The smallest that the ground bears and that leaves a gap which some mesh can hold."""
    demand, loadings = demands[0], [Loading.along_the_nail(each, settings) for each in demands]
    room = 750 * min(demand.horizontal_spacing, demand.row_spacing)  # beyond it they are a slab
    sizes = range(SMALLEST, max(int(min(settings.max_pillow, room)), SMALLEST) + 1, STEP)

    def borne(size: int) -> bool:
        pairs = zip(loadings, demands, strict=True)
        return all(load.carried_by([head_bearing(each, size, settings)]) for load, each in pairs)

    def meshed(size: int) -> bool:
        force = max(mesh_load(each, size, settings).force for each in demands)
        return lightest_mesh(force, settings.meshes, CLAMP_PLATES[-1:]) is not None

    if not (borne(sizes[-1]) and meshed(sizes[-1])):
        return sizes[-1]
    return next(size for size in sizes if borne(size) and meshed(size))
