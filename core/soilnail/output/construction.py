"""What a contractor is given for a site: its schedule, test plan, details and set-out points."""

import math
from collections.abc import Iterator, Sequence

from soilnail.codes import gec7_2015
from soilnail.corridor.records import Site
from soilnail.output.calculation.table import Cell, Table
from soilnail.output.contents import Contents
from soilnail.output.display import shown
from soilnail.output.scene.corridor import typical_section
from soilnail.output.scene.details import drainage_details, head_detail
from soilnail.output.scene.shapes import Scene
from soilnail.output.schedule import ScheduleLine, Zone
from soilnail.result.schema import NailRow
from soilnail.survey.own_grid import OwnGrid

SCHEDULE_NOTE = (
    "Rows count from the top, dip is below horizontal, and spacing is along the road. The working "
    "load is the most that any slip needs of one nail. The test load proves the row's ultimate "
    "bond over the test length, at the far end of the hole."
)
SETTING_OUT = (
    *("nail_id", "site_id", "zone", "row", "chainage", "head_x", "head_y", "head_level"),
    *("azimuth", "dip", "length", "bar_diameter", "hole_diameter", "tip_x", "tip_y", "tip_level"),
)


def schedule_table(zones: Sequence[Zone]) -> Table:
    columns = [("Zone", 0), ("Row", 0), ("Chainage", None), ("Length (m)", 1), ("Dip (°)", 0)]
    columns += [("Bar (mm)", 0), ("Hole (mm)", 0), ("Spacing (m)", 2), ("Number", 0)]
    columns += [("Total (m)", 1), ("Working load (kN)", 0), ("Test length (m)", 1)]
    rows: list[Sequence[Cell]] = [
        (
            *(zone.number, line.row, line.where, line.length, line.inclination),
            *(line.bar_diameter, line.hole_diameter, line.spacing, line.count, line.total_length),
            *loads_of(line),
        )
        for zone in zones
        for line in zone.schedule
    ]
    nails = [nail for zone in zones for nail in zone.nails]
    rows.append(("All", *[None] * 7, len(nails), sum(n.length for n in nails), None, None, None))
    return Table("Nail schedule", [*columns, ("Test load (kN)", 0)], rows, SCHEDULE_NOTE)


def loads_of(line: ScheduleLine) -> tuple[float | None, float | None, float | None]:
    """The working load, and the length and load of a test."""
    bonded, load = line.test or (None, None)
    return line.working_load, bonded, load


def load_test_plan(site: Site, zones: Sequence[Zone]) -> Iterator[str]:
    """The numbers of tests are those in the bill."""
    billed = {line.item: math.ceil(line.quantity - 1e-9) for line in site.record.bill.lines}
    tested = [(line.test, zone.number, line.row) for zone in zones for line in zone.schedule]
    bonds = [(test.load / test.bonded, zone, row) for test, zone, row in tested if test]
    if not bonds:
        return
    if count := billed.get("test_nail"):
        where = dict.fromkeys(f"zone {z} row {r}" for _, z, r in (max(bonds), min(bonds)))
        yield (
            f"Verification tests: {count}, on sacrificial nails, before any working nail. The "
            "number is the study's, not a code's. Spread them over the zones and soils, and begin "
            f"with the highest and lowest bond relied on: {' and '.join(where)}. Load in steps of "
            f"{_steps(gec7_2015.VERIFICATION_STEPS)} of the test load, and hold 60 min at 0.75."
        )
    else:
        yield "No verification test is priced, so nothing proves the bond that is relied on."
    if count := billed.get("proof_test"):
        yield (
            f"Proof tests: {count}, on working nails in every row, to 0.75 of the test load. Load "
            f"in steps of {_steps(gec7_2015.PROOF_STEPS)} of that, and hold the last for 10 min."
        )
    yield (
        "A nail passes if it does not pull out, and creeps under 1 mm from 1 to 10 min, or under "
        "2 mm from 6 to 60 min. Leave at least 0.9 m of it unbonded."
    )
    own = zones[0].basis.code.name in (gec7_2015.CODE.name, gec7_2015.LRFD.name)
    yield (
        "UNCONFIRMED: this procedure is from a summary of FHWA GEC 7."
        + " It stands in for the design code's own, which was not read." * (not own)
    )


def _steps(shares: Sequence[float]) -> str:
    return ", ".join(f"{share:.2f}" for share in shares)


def zone_section(zone: Zone) -> Scene:
    """Its highest section, which has the most rows."""
    return typical_section(*max(zone.designs, key=lambda pair: pair[0].profile.height or 0.0))


def details_of(site: Site, zones: Sequence[Zone]) -> Iterator[tuple[Scene, str]]:
    """Each with its note: a head for each size of facing and nail, then the drains."""
    heads: dict[tuple[str, float, float, float], list[Zone]] = {}
    for zone in zones:
        if zone.record.facing and zone.schedule:
            line = max(zone.schedule, key=lambda line: line.count)
            sizes = line.inclination, line.bar_diameter, line.hole_diameter
            heads.setdefault((zone.record.facing.description, *sizes), []).append(zone)
    for (words, dip, bar, hole), own in heads.items():
        if facing := own[0].record.facing:
            numbers = ", ".join(str(zone.number) for zone in own)
            note = f"Zone{'s' * bool(own[1:])} {numbers}: {words}. Reinforcement is not drawn."
            yield head_detail(facing, own[0].record.angle, dip, bar, hole), note
    items = {line.item for line in site.record.bill.lines}
    for scene in drainage_details(items, max(zone.record.angle for zone in zones)):
        yield scene, "Priced, but not sized for any flow."


def azimuth_of(nail: NailRow, grid: OwnGrid) -> float:
    """From the north of that grid."""
    if not grid.reprojected:
        return nail.azimuth
    head, tip = grid.points(nail.geometry.coords)
    return math.degrees(math.atan2(*(tip - head)[:2])) % 360


def setting_out_rows(contents: Contents) -> Iterator[Sequence[object]]:
    """Headings, then every nail, in the survey's own grid and its unit."""
    grid = contents.run.grid
    yield *SETTING_OUT, "unit", "grid", "diameter_unit"
    frame = grid.unit, grid.name, shown().unit("mm")
    zones = {
        name: number
        for site in contents.result.sites()
        for number, zone in enumerate(site.zones, 1)
        for name in zone.section_ids
    }
    for nail in contents.result.rows(NailRow):
        head, tip = grid.points(nail.geometry.coords).round(3).tolist()
        diameters = (shown().number(each, "mm") for each in (nail.bar_diameter, nail.hole_diameter))
        chainage, length = (round(each / grid.metres, 3) for each in (nail.chainage, nail.length))
        yield (
            *(nail.nail_id, nail.site_id, zones[nail.section_id], nail.row),
            *(chainage, *head, round(azimuth_of(nail, grid), 2), round(nail.inclination, 2)),
            *(length, *diameters, *tip, *frame),
        )
