"""The plan, the elevations, the sections and the details as one DXF drawing."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from soilnail.corridor.records import Site
from soilnail.output.construction import details_of, load_test_plan, schedule_table, zone_section
from soilnail.output.contents import Contents
from soilnail.output.display import shown
from soilnail.output.dxf.painter import SceneDrawing, TableDrawing
from soilnail.output.dxf.plan import draw_plan
from soilnail.output.dxf.section import section_drawing
from soilnail.output.dxf.sheet import Pen, new_drawing
from soilnail.output.scene.elevation import elevations
from soilnail.output.schedule import Zone, zones_of
from soilnail.output.wording import SCREENING, STATUSES, place_text, sentence, works_name
from soilnail.survey.own_grid import OwnGrid

GAP = 10.0  # m between sections
ROW_WIDTH = 600.0  # m; a longer row of sections is continued below
ENLARGED = 10  # details, so that they print at 1:20 beside sections at 1:200
UNITS = {"m": "Metres", "ft": "Feet", "us-ft": "US survey feet"}

Drawn = SceneDrawing | TableDrawing


def write_dxf(contents: Contents, path: Path) -> None:
    """The plan lies at its map coordinates, and the sections in rows to the south of it."""
    grid = contents.run.grid
    drawing = new_drawing(metres=grid.metres)
    west, south, east, north = draw_plan(Pen(drawing.modelspace(), grid=grid), contents)
    if grid.reprojected:
        corners = grid.metres * grid.points([(x, y) for x in (west, east) for y in (south, north)])
        (west, south), (east, north) = corners.min(axis=0), corners.max(axis=0)
    sheet = OwnGrid(metres=grid.metres)
    pen = Pen(drawing.modelspace(), grid=sheet)
    left, top = GAP * (west // GAP), GAP * (south // GAP) - 6 * GAP
    pen.text("PLAN-TEXT", contents.title, (left, top), 6)
    scale = f"{UNITS[grid.unit]}, full size. Plan: {grid.name}. Sections at true scale"
    if (shown().units == "si") != (grid.unit == "m"):
        scale += f", and marked in {_marked_in()}"
    notes = (f"{scale}.", SCREENING)
    for number, note in enumerate(notes, 1):
        pen.text("PLAN-TEXT", note, (left, top - 6 * number), 2.5)
    top -= 3 * GAP
    for heading, rows in _groups(contents):
        pen.text("SECTION-TEXT", heading, (left, top), 2.5)
        for row in rows:
            top = _draw_row(pen, row, left, top - GAP / 2)
        top -= GAP
    right = max(east, left + ROW_WIDTH)
    pen.space.reset_extents(*sheet.points([(left, top, 0), (right, north, 0)]).tolist())
    height = 1.2 * max(north - south, (east - west) / 1.5) + 20 * GAP
    middle = sheet.points(((west + east) / 2, (south + north) / 2)).tolist()
    drawing.set_modelspace_vport(height / grid.metres, middle)
    drawing.saveas(path)


def _marked_in() -> str:
    return "feet" if shown().units == "us" else "metres"


def _groups(contents: Contents) -> Iterator[tuple[str, Sequence[Iterable[Drawn | None]]]]:
    """A heading, and the rows of drawings under it."""
    for status in ("no_design", "error", "not_analysed"):
        for stretch in contents.stretches(status):
            records = [contents.result.section(row.section_id) for row in stretch.rows]
            yield f"{STATUSES[status]}: {stretch.place}", [map(section_drawing, records)]
    for row, site in contents.whole_sites():
        place = place_text(row.route, row.chainage_from, row.chainage_to, row.side)
        zones = list(zones_of(site, contents.run.basis))
        rows = [_face(site, zones), _typical(site, zones), map(section_drawing, site.sections)]
        yield f"Site {row.site_id}: {place}. {works_name(row.remedy, row.facing)}", rows


def _face(site: Site, zones: Sequence[Zone]) -> Iterator[Drawn]:
    for scene in elevations(zones):
        along = f"Along the road, in {_marked_in()}. Each row is numbered where it starts."
        remarks = [("", along)]
        yield SceneDrawing(scene, "ELEVATION", f"{site.record.site_id}: {scene.title}", remarks)
        yield TableDrawing(schedule_table(zones), "SCHEDULE", tuple(load_test_plan(site, zones)))


def _typical(site: Site, zones: Sequence[Zone]) -> Iterator[Drawn]:
    for zone in zones:
        scene, remarks = zone_section(zone), [("", sentence(zone.record.description))]
        remarks += [("WARNINGS", scene.caution), ("", SCREENING)]
        yield SceneDrawing(scene, "TYPICAL", f"Zone {zone.number}: {scene.title}", remarks)
    for scene, note in details_of(site, zones):
        remarks = [("", f"Drawn {ENLARGED} times full size. {note}")]
        yield SceneDrawing(scene, "DETAIL", scene.title, remarks, ENLARGED)


def _draw_row(pen: Pen, drawings: Iterable[Drawn | None], left: float, top: float) -> float:
    """Returns the level of the lowest edge."""
    x, bottom = left, top
    for drawing in filter(None, drawings):
        if x > left and x + drawing.width > left + ROW_WIDTH:
            x, top = left, bottom - GAP / 2
        bottom = min(bottom, drawing.draw(pen, (x, top)))
        x += drawing.width + GAP
    return bottom
