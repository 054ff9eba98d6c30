"""What a drawing of a corridor section shows besides the section itself."""

from soilnail.corridor.records import SectionRecord
from soilnail.model.face import face_of, ground_between
from soilnail.model.nail import Line
from soilnail.model.section import Section
from soilnail.model.surface import Analysis


def drawn_section(record: SectionRecord) -> Section | None:
    """The nearest miss of a `no_design` is never drawn: someone might build it."""
    if record.design is None:
        return record.section
    return record.design.section if record.status == "designed" else record.design.original


def slips_of(record: SectionRecord) -> dict[str, Analysis]:
    design = record.design
    if design is None:
        return {}
    built = (
        {"With the works": design.nailed} if design.nailed and record.status == "designed" else {}
    )
    return {"As it stands": design.existing, **built}


def facing_lines(record: SectionRecord) -> tuple[Line, ...]:
    design = record.design
    if design is None or design.facing is None or record.status != "designed":
        return ()
    section = design.section
    covered = tuple(ground_between(section.ground, *span) for span in section.grillage)
    return covered or face_of(section).batters


def drain_lines(record: SectionRecord) -> tuple[Line, ...]:
    return record.design.drains if record.design and record.status == "designed" else ()


def road_lines(record: SectionRecord) -> tuple[Line, ...]:
    ground = record.profile.ground
    spans = ((max(a, ground[0][0]), min(b, ground[-1][0])) for a, b in record.profile.carriageways)
    return tuple(ground_between(ground, start, end) for start, end in spans if start < end)
