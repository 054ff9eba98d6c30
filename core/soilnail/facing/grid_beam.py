"""Grid beams with a mesh in the cells: the lightest beam that passes, and what it takes."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from soilnail.codes import bs8110
from soilnail.codes.fhwa_1998 import CYLINDER_RATIO
from soilnail.facing import grid_beam_section
from soilnail.facing.bearing import strip_bearing
from soilnail.facing.grid_beam_section import Beam, contact_area
from soilnail.facing.head_load import head_load
from soilnail.facing.mesh import size_mesh
from soilnail.facing.option import FacingDemand, FacingOption
from soilnail.facing.resistance import Demands, Loading, Panel, Resistance
from soilnail.facing.settings import FacingSettings

# Width and depth in mm, by area. The wide ones are for weak ground.
SIZES = (
    (200, 200),
    (250, 250),
    (300, 250),
    (350, 250),
    (300, 300),
    (400, 250),
    (400, 300),
    (500, 250),
    (500, 300),
    (400, 400),
    (600, 300),
    (500, 400),
    (600, 400),
)
BARS = (10, 12, 16, 20, 25)
LINK, CLOSEST_LINKS, PLATE = 10, 100, 200  # mm
MOST_STEEL = 0.0085  # of the section, on each face; beyond it a larger beam is the lighter job
PRICED_AREA, PRICED_STEEL = 0.0625, 4.7  # m² and kg/m: what the rate covers


@lru_cache(maxsize=8)
def _stock(materials: bs8110.Materials, cover: float, buried: float) -> list[list[Beam]]:
    """By size, then by bar; only those that meet the rules of detailing."""
    stock = []
    for width, thickness in SIZES:
        beams = []
        for bar in BARS:
            legs, bars = (2 if width <= 400 else 4), max(2, math.ceil(width / 150))
            depth = thickness - buried - LINK - 1.5 * bar
            at_one_mm = bs8110.required_links(0, 0, width, 1, materials)
            widest = min(bs8110.max_link_spacing(depth), bs8110.bar_area(LINK, legs) / at_one_mm)
            spacing = 25 * math.floor(widest / 25)
            fits = thickness - cover - buried >= 2 * (LINK + 2 * bar)
            lean = bs8110.bar_area(bar, bars) <= MOST_STEEL * width * thickness
            if fits and lean and spacing >= CLOSEST_LINKS:
                links = (LINK, legs, spacing)
                beams.append(
                    Beam(width, thickness, bars, bar, *links, PLATE, cover, buried, materials)
                )
        stock.append([beam for beam in beams if all(check.passes for check in beam.detailing)])
    return [beams for beams in stock if beams]


def _resistances(
    beam: Beam, panel: Panel, demand: FacingDemand, settings: FacingSettings
) -> Iterator[Resistance]:
    for code in settings.codes:
        if code == "bs8110":
            yield from grid_beam_section.by_bs8110(beam, panel)
        elif code == "ciria":
            yield from grid_beam_section.by_ciria(beam, panel)
        else:
            cylinder = CYLINDER_RATIO * beam.materials.fcu
            yield from grid_beam_section.by_fhwa(beam, panel, demand.hole_diameter, cylinder)
    yield from grid_beam_section.by_every_code(beam, panel)


def _ground(beam: Beam, panel: Panel, demand: FacingDemand) -> Resistance:
    """The beams are cast in trenches, flush with the face."""
    area = contact_area(beam.width, panel)
    return strip_bearing(demand, beam.width / 1e3, area, beam.thickness / 1e3)


def size_grid(demands: Demands, rows: Demands, settings: FacingSettings) -> list[FacingOption]:
    demand, loading = demands[0], Loading.heaviest(demands, settings)
    # With each angle's own share, the ground could do worst between two of the demands.
    bearing = [(Loading(head_load(each, settings), loading.share), each) for each in demands]
    panel = Panel(demand.horizontal_spacing, demand.row_spacing)
    stock = _stock(settings.materials, settings.cover, settings.buried_cover)
    stock = [beams for beams in stock if beams[0].width <= 500 * min(panel)]
    if not stock:
        return [FacingOption("grid_beam", False, "the nails are too close to leave cells")]
    passing = (
        beam
        for beams in stock
        if all(load.carried_by([_ground(beams[0], panel, each)]) for load, each in bearing)
        for beam in beams
        if loading.carried_by(_resistances(beam, panel, demand, settings))
    )
    beam = next(passing, stock[-1][-1])
    concrete = tuple(_resistances(beam, panel, demand, settings))
    meshes = size_mesh(demands, rows, beam.width, settings, beams=True)
    mesh = meshes[0]
    width, thickness = beam.width / 1e3, beam.thickness / 1e3
    length = (sum(panel) - width) / demand.area
    option = FacingOption(
        "grid_beam",
        True,
        "",
        f"{beam.width:g} × {beam.thickness:g} mm grid beams with {2 * beam.bars}Y{beam.bar:g} and "
        f"{beam.legs}-leg R{beam.link:g} links at {beam.link_spacing:g} mm; {mesh.description}; "
        "coir and planting",
        per_nail=(("steel_extra", mesh.plate_steel),),
        per_area=(
            ("grid_beam", length),
            ("concrete_extra", max(width * thickness - PRICED_AREA, 0.0) * length),
            ("steel_extra", max(beam.mass - PRICED_STEEL, 0.0) * length),
            *mesh.per_area,
            ("grid_coir", 1.0),
            ("grid_planting", 1 - width * length),
        ),
        dimensions=(("beam_width", width), ("beam_depth", thickness)),
    )
    found = []
    for row, mesh in zip(rows, meshes, strict=True):
        loading = Loading.square_to_the_face(row, settings)
        resistances = *concrete, _ground(beam, panel, row)
        checks = loading.checks(resistances) + beam.detailing + mesh.checks
        found.append(replace(option, head_capacity=loading.capacity(resistances), checks=checks))
    return found
