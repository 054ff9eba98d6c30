"""One section in a DXF drawing: a metre of ground is one unit, across and up."""

from collections.abc import Iterator

from soilnail.corridor.records import SectionRecord
from soilnail.model.nail import Nail
from soilnail.model.section import Section
from soilnail.output.display import shown
from soilnail.output.dxf.painter import SceneDrawing
from soilnail.output.scene import of_record
from soilnail.output.scene.corridor import drawn_section, slips_of
from soilnail.output.schedule import row_numbers
from soilnail.output.wording import STATUSES, fos_text, sentence, soil_text

TEXT = "SECTION-TEXT"


def section_drawing(record: SectionRecord) -> SceneDrawing | None:
    if (section := drawn_section(record)) is None:
        return None
    title = f"Section {record.section_id}"
    if shown().units == "us":  # its id is from its chainage in metres
        title += f", station {shown().station(record.profile.chainage)}"
    title += f", site {record.site_id}" * bool(record.site_id)
    return SceneDrawing(of_record(record), "SECTION", title, tuple(_remarks(record, section)))


def _sizes(nail: Nail) -> str:
    bar, hole = nail.bar_diameter, nail.hole_diameter
    return f", {bar:g} mm bar in {hole:g} mm hole" if bar and hole else ""


def _remarks(record: SectionRecord, section: Section) -> Iterator[tuple[str, str]]:
    design = record.design
    if record.status != "designed":
        reason = sentence(record.reason)
        yield "WARNINGS", f"{STATUSES[record.status].upper()}. {reason}"
    if record.ground and record.ground.source == "assumed":
        yield "WARNINGS", "ASSUMED GROUND: the default soil is used."
    if design:
        slips = slips_of(record).items()
        found = (f"{name}: F = {fos_text(slip.fos, design.target)}." for name, slip in slips)
        yield TEXT, f"{' '.join(found)} Target {design.target:g}."
    if design and record.status == "designed":
        for row, nail in zip(row_numbers(design), section.nails, strict=False):
            yield (
                TEXT,
                f"Row {row}: {nail.length:g} m at {nail.inclination:g}°{_sizes(nail)}, "
                f"every {nail.spacing:g} m, head at {shown().number(nail.head[1], 'm'):.2f}",
            )
        if design.section.grillage:
            yield TEXT, f"{sentence(design.reason)} F is for drained fill."
        yield (
            TEXT,
            f"Facing: {design.works.facing.description}" if design.works.facing else design.reason,
        )
    for name in dict.fromkeys(stratum.soil for stratum in section.strata):
        yield TEXT, f"{name}: {soil_text(section.soils[name])}"
    if record.ground and record.ground.holes:
        yield TEXT, f"Boreholes, with their distances from the face: {record.ground.hole_names}"
