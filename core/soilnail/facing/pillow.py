"""Concrete pillows, with a mesh between them."""

import math

from soilnail.codes import bs8110
from soilnail.facing.bearing import head_bearing
from soilnail.facing.head_load import HeadLoad
from soilnail.facing.mesh import CLAMP_PLATES, lightest_mesh, mesh_load, size_mesh
from soilnail.facing.option import FacingDemand, FacingOption
from soilnail.facing.resistance import Loading, Resistance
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


def size_pillows(demand: FacingDemand, load: HeadLoad, settings: FacingSettings) -> FacingOption:
    loading = Loading(load)
    size = _size(demand, loading, settings)
    resistances = (head_bearing(demand, size, settings), *pillow_resistances(size, settings))
    mesh = size_mesh(demand, mesh_load(demand, size, settings), settings)
    side, extra_area = size / 1e3, max(size**2 - PRICED_SIZE**2, 0) / 1e6
    steel = extra_area * bs8110.bar_mass(BAR, 2e3 / BAR_SPACING) + mesh.plate_steel
    # One along the top of the mesh and one along its foot.
    edges = 2 * math.sin(math.radians(demand.angle)) / demand.height if mesh.per_area else 0.0
    return FacingOption(
        "pillow_mesh",
        True,
        "",
        f"{size} × {size} × {THICKNESS} mm concrete pillows with Y{BAR} at {BAR_SPACING} mm "
        f"each way; {mesh.description}; coir and planting",
        loading.capacity(resistances),
        loading.checks(resistances) + mesh.checks,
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


def _size(demand: FacingDemand, loading: Loading, settings: FacingSettings) -> int:
    """The smallest that the ground bears and that leaves a gap which some mesh can hold."""
    room = 750 * min(demand.horizontal_spacing, demand.row_spacing)  # beyond it they are a slab
    sizes = range(SMALLEST, max(int(min(settings.max_pillow, room)), SMALLEST) + 1, STEP)

    def borne(size: int) -> bool:
        return loading.carried_by([head_bearing(demand, size, settings)])

    def meshed(size: int) -> bool:
        force = mesh_load(demand, size, settings).force
        return lightest_mesh(force, settings.meshes, CLAMP_PLATES[-1:]) is not None

    if not (borne(sizes[-1]) and meshed(sizes[-1])):
        return sizes[-1]
    return next(size for size in sizes if borne(size) and meshed(size))
