"""Steel plates on a high-tensile mesh, which shares the head load with the ground under them."""

from dataclasses import replace

from soilnail.facing.bearing import head_bearing
from soilnail.facing.mesh import (
    mesh_load,
    mesh_name,
    nail_checks,
    punching_check,
    punching_resistance,
)
from soilnail.facing.option import FacingDemand, FacingOption
from soilnail.facing.resistance import Demands, Loading, Resistance
from soilnail.facing.settings import FacingSettings, MeshProduct
from soilnail.facing.steel_plate import plate_bending, plate_mass, plate_thickness

WIDTHS = (250, 300, 400)  # mm
PRICED_PLATE = (250, 20)  # what the rate for the mesh includes


def size_plates(demands: Demands, rows: Demands, settings: FacingSettings) -> list[FacingOption]:
    loadings = [Loading.along_the_nail(demand, settings) for demand in demands]
    stock = [(mesh, width) for mesh in settings.meshes if mesh.with_plates for width in WIDTHS]
    if not stock:
        return [FacingOption("plate_mesh", False, "no mesh in the catalogue is made for plates")]

    def holds(mesh: MeshProduct, width: int) -> bool:
        return all(
            loading.carried_by([_support(demand, mesh, width, settings)])
            and mesh_load(demand, width, settings).force <= punching_resistance(mesh, width)
            for loading, demand in zip(loadings, demands, strict=True)
        )

    mesh, width = next((pair for pair in stock if holds(*pair)), stock[-1])
    force = max(
        *(each.load.working * each.load.factor for each in loadings),
        *(mesh_load(demand, width, settings).force for demand in demands),
    )
    bar = demands[0].bar_diameter
    thickness = plate_thickness(force, width, bar, settings.plate_strength)
    bending = plate_bending(width, thickness, bar, settings.plate_strength)
    option = FacingOption(
        "plate_mesh",
        True,
        "",
        f"{width} × {width} × {thickness:g} mm steel plates on {mesh_name(mesh)}; "
        "coir and planting",
        per_nail=(
            ("steel_extra", max(plate_mass(width, thickness) - plate_mass(*PRICED_PLATE), 0.0)),
        ),
        per_area=((mesh.item, 1.0), ("coir", 1.0), ("planting", 1.0)),
        dimensions=(("head_width", width / 1e3), ("thickness", thickness / 1e3)),
    )
    found = []
    for row in rows:
        loading, local = Loading.along_the_nail(row, settings), mesh_load(row, width, settings)
        resistances = _support(row, mesh, width, settings), bending
        checks = (
            *loading.checks(resistances),
            punching_check(local, mesh, width),
            *nail_checks(row, local, settings),
        )
        found.append(replace(option, head_capacity=loading.capacity(resistances), checks=checks))
    return found


def _support(
    demand: FacingDemand, mesh: MeshProduct, width: float, settings: FacingSettings
) -> Resistance:
    ground, held = head_bearing(demand, width, settings), punching_resistance(mesh, width)
    return Resistance(
        "head_load_on_the_mesh_and_the_ground",
        "Head load on the mesh and the ground",
        ground.force + held,
        f"Kumarage 2021, section 7.2; {ground.reference}",
        (("by the mesh", held, "kN"), ("by the ground", ground.force, "kN"), *ground.inputs),
        punching=True,
    )
