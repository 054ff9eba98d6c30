"""Turns a section's record into the request for its design, and takes the answer back in."""

from dataclasses import replace

from soilnail.corridor.overriding import moved_face, overridden_section, with_face_at
from soilnail.corridor.provisos import only_if, provisos_of
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.tasks import SectionAnswer, SectionRequest
from soilnail.execution.scheduling import Failure
from soilnail.model.notice import info, warning
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.study.overrides import Override, overridden_basis


def with_override(record: SectionRecord, override: Override | None) -> SectionRecord:
    """The record as surveyed, with this override in the place of any that it had."""
    section = record.section
    if section is None or section.face is None:
        return record
    profile = with_face_at(record.profile, *section.face)
    if override is None or override == Override():
        return SectionRecord(profile, "not_analysed", "", record.ground, section)
    if override.moves_face:
        profile = moved_face(profile, override) or profile
    notices = [info("overridden", "Overridden: {summary}.", summary=override.summary)]
    notices += [
        warning(
            "override_without_effect",
            "The override of '{soil}' has no effect: that soil is not in this section.",
            soil=name,
        )
        for name in override.soils
        if name not in section.soils
    ]
    return SectionRecord(
        profile, "not_analysed", "", record.ground, section, override, notices=tuple(notices)
    )


def basis_of(record: SectionRecord, basis: DesignBasis) -> DesignBasis:
    return overridden_basis(basis, record.override) if record.override else basis


def section_of(record: SectionRecord) -> Section | None:
    """As designed if it was, else as surveyed with its override."""
    if record.design:
        return record.design.section
    if record.section is None or record.override is None:
        return record.section
    depth = record.override.design.get("min_depth", record.section.min_depth)
    section = replace(record.section, face=record.profile.face, min_depth=depth)
    return overridden_section(section, record.override)


def section_request(record: SectionRecord, basis: DesignBasis) -> SectionRequest | None:
    section = section_of(record)
    if record.status != "not_analysed" or section is None or record.ground is None:
        return None
    return SectionRequest(section, record.ground, basis_of(record, basis))


def answered(record: SectionRecord, answer: SectionAnswer | Failure | None) -> SectionRecord:
    if answer is None:
        return record
    if isinstance(answer, Failure):
        return replace(record, status="error", reason=answer.reason)
    design = answer.design
    record = replace(record, status=design.status, design=design, flags=answer.flags)
    provisos = provisos_of(record)
    reason = f"{design.reason}, but {only_if(provisos)}" if provisos else design.reason
    return replace(record, reason=reason)
