"""Full-face shotcrete: the thinnest slab that passes, and what it takes to build."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from soilnail.codes import bs8110
from soilnail.codes.fhwa_1998 import CYLINDER_RATIO
from soilnail.facing import shotcrete_slab
from soilnail.facing.bearing import strip_bearing
from soilnail.facing.option import FacingDemand, FacingOption
from soilnail.facing.resistance import Demands, Loading, Panel, Resistance
from soilnail.facing.settings import FacingSettings
from soilnail.facing.shotcrete_slab import NETTING_PITCH, NETTING_WIRE, Slab
from soilnail.facing.steel_plate import extra_plate_mass
from soilnail.facing.two_facings import size_two_facings
from soilnail.model.check import Check

THICKNESSES = (100, 125, 150, 175, 200, 225, 250, 300, 350, 400)  # mm
BANDS = ((2, 10), (2, 12), (2, 16), (3, 16), (4, 16), (4, 20), (6, 20), (8, 25))  # bars, mm
PLATES = (200, 250, 300, 400)  # each a tenth as thick: FHWA asks for no check of 200 × 19 mm
PRICED_THICKNESS, PRICED_BAND, STRIP_WIDTH = 100, (2, 16), 0.15  # what the rates cover


@lru_cache(maxsize=8)
def _stock(materials: bs8110.Materials, cover: float, buried: float) -> list[list[Slab]]:
    """Each slab with each plate in proportion to it, lightest first."""
    stock = []
    for thickness in THICKNESSES:
        # Deeper in a thicker slab, or the lever arm at midspan would never grow.
        behind = max(buried, 5 * round((thickness / 3 - 10) / 5))
        plates = [plate for plate in PLATES if plate <= max(1.7 * thickness, PLATES[0])]
        for bars, bar in BANDS:
            if thickness - behind - 2 * bar >= cover:
                section = (thickness, bars, bar)
                stock.append([Slab(*section, plate, cover, behind, materials) for plate in plates])
    return stock


def _resistances(
    slab: Slab, panel: Panel, demand: FacingDemand, settings: FacingSettings
) -> Iterator[Resistance]:
    for code in settings.codes:
        if code == "bs8110":
            yield from shotcrete_slab.by_bs8110(slab, panel)
        elif code == "ciria":
            yield from shotcrete_slab.by_ciria(slab, panel, settings.temporary)
        else:
            cylinder, hole = CYLINDER_RATIO * slab.materials.fcu, demand.hole_diameter
            yield from shotcrete_slab.by_fhwa(slab, panel, hole, cylinder, settings.temporary)
    yield shotcrete_slab.line_shear(slab)


def _minimum_steel(slab: Slab, panel: Panel) -> Check:
    width = panel.longer * 1e3
    least = bs8110.minimum_steel(width, slab.thickness)
    source = "BS 8110-1, table 3.25"
    return Check(
        "minimum_steel", "Minimum steel", least, slab.steel(width), "mm²", source, detailing=True
    )


def _lightest(panel: Panel, demands: Demands, settings: FacingSettings) -> Slab:
    loading, demand = Loading.heaviest(demands, settings), demands[0]

    def passes(slab: Slab) -> bool:
        return (
            loading.carried_by(_resistances(slab, panel, demand, settings))
            and _minimum_steel(slab, panel).passes
        )

    stock = _stock(settings.materials, settings.cover, settings.buried_cover)
    for plates in stock:
        if passes(plates[-1]):  # a larger plate only helps
            return next(slab for slab in plates if passes(slab))
    return stock[-1][-1]


def size_shotcrete(demands: Demands, rows: Demands, settings: FacingSettings) -> list[FacingOption]:
    if demands[0].code.two_facings:
        return size_two_facings(demands, rows, settings)
    demand, seepage = demands[0], any(each.seepage for each in demands)
    across, down = demand.horizontal_spacing, demand.row_spacing
    # Between staggered rows the bands follow a diagonal.
    panel = Panel(across, math.hypot(down, across / 2) if demand.pattern == "staggered" else down)
    slab = _lightest(panel, demands, settings)
    concrete = tuple(_resistances(slab, panel, demand, settings))
    strips = panel.across + panel.down - STRIP_WIDTH
    heavier = bs8110.bar_mass(slab.bar, slab.bars) - bs8110.bar_mass(*PRICED_BAND[::-1])
    drainage = "weep holes on strip drains" if seepage else "weep holes"
    option = FacingOption(
        "shotcrete",
        True,
        "",
        f"{slab.thickness:g} mm shotcrete with {slab.bars}Y{slab.bar:g} through the nails each "
        f"way, {NETTING_WIRE} mm netting at {NETTING_PITCH} mm, {slab.plate:g} × "
        f"{slab.plate / 10:g} mm plates and {drainage}"
        + ("; a planted mulch mat over it" if settings.vegetation else ""),
        per_nail=(
            ("steel_extra", extra_plate_mass(slab.plate, slab.plate / 10)),
            ("weep_hole", 1.0),
        ),
        per_area=(
            ("shotcrete", 1 - strips * STRIP_WIDTH / demand.area),
            ("shotcrete_beam", strips / demand.area),
            ("shotcrete_extra", (slab.thickness - PRICED_THICKNESS) / 1e3),
            ("steel_extra", max(heavier, 0.0) * (panel.across + panel.down) / demand.area),
            ("strip_drain", 1 / across if seepage else 0.0),
            ("shotcrete_planting", float(settings.vegetation)),
        ),
        dimensions=(("thickness", slab.thickness / 1e3), ("head_width", slab.plate / 1e3)),
    )
    found = []
    for row in rows:
        loading = Loading.square_to_the_face(row, settings)
        resistances = *concrete, strip_bearing(row, max(row.height, down), row.area, 0.0)
        checks = *loading.checks(resistances), _minimum_steel(slab, panel)
        found.append(replace(option, head_capacity=loading.capacity(resistances), checks=checks))
    return found
