"""The plan and the sections as one DXF drawing, in metres at full size."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from soilnail.corridor.records import SectionRecord
from soilnail.output.contents import Contents
from soilnail.output.dxf.plan import draw_plan
from soilnail.output.dxf.section import SectionDrawing
from soilnail.output.dxf.sheet import Pen, new_drawing
from soilnail.output.wording import SCREENING, STATUSES, place_text, works_name

GAP = 10.0  # m between sections
ROW_WIDTH = 600.0  # m; a longer row of sections is continued below


def write_dxf(contents: Contents, path: Path) -> None:
    """The plan lies at its map coordinates, and the sections in rows to the south of it."""
    drawing = new_drawing()
    pen = Pen(drawing.modelspace())
    west, south, east, north = draw_plan(pen, contents)
    left, top = GAP * (west // GAP), GAP * (south // GAP) - 6 * GAP
    pen.text("PLAN-TEXT", contents.title, (left, top), 6)
    notes = (f"Metres, full size. Plan: {contents.grid}. Sections at true scale.", SCREENING)
    for number, note in enumerate(notes, 1):
        pen.text("PLAN-TEXT", note, (left, top - 6 * number), 2.5)
    top -= 3 * GAP
    for heading, records in _groups(contents):
        pen.text("SECTION-TEXT", heading, (left, top), 2.5)
        top = _draw_rows(pen, records, left, top - GAP / 2) - GAP
    right = max(east, left + ROW_WIDTH)
    pen.space.reset_extents((left, top, 0), (right, north, 0))
    height = 1.2 * max(north - south, (east - west) / 1.5) + 20 * GAP
    drawing.set_modelspace_vport(height, ((west + east) / 2, (south + north) / 2))
    drawing.saveas(path)


def _groups(contents: Contents) -> Iterator[tuple[str, Sequence[SectionRecord]]]:
    for status in ("no_design", "error", "not_analysed"):
        for stretch in contents.stretches(status):
            records = [contents.result.section(row.section_id) for row in stretch.rows]
            yield f"{STATUSES[status]}: {stretch.place}", records
    for row, site in contents.whole_sites():
        place = place_text(row.route, row.chainage_from, row.chainage_to, row.side)
        yield f"Site {row.site_id}: {place}. {works_name(row.remedy, row.facing)}", site.sections


def _draw_rows(pen: Pen, records: Sequence[SectionRecord], left: float, top: float) -> float:
    """Returns the level of the lowest edge."""
    x, bottom = left, top
    for record in records:
        if (section := SectionDrawing.of(record)) is None:
            continue
        if x > left and x + section.width > left + ROW_WIDTH:
            x, top = left, bottom - GAP / 2
        bottom = min(bottom, section.draw(pen, (x, top)))
        x += section.width + GAP
    return bottom
