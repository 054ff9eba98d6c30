"""Turns a section's record into the requests of each stage, and takes the answers back in."""

from collections.abc import Sequence
from dataclasses import replace

from soilnail.corridor.hillside import deeper_slip
from soilnail.corridor.overriding import (
    moved_face,
    on_ground,
    overridden_section,
    spliced,
    with_face_at,
)
from soilnail.corridor.provisos import only_if, provisos_of
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.sites.land import Carriageways
from soilnail.corridor.slopes.slope import Slope
from soilnail.corridor.tasks import AppraisalRequest, DesignRequest, SectionAnswer, SiteRequest
from soilnail.design.appraisal import Brief
from soilnail.design.limits import Roadside
from soilnail.design.site import is_plainly_for_nails
from soilnail.execution.scheduling import Failure
from soilnail.model.notice import info, warning
from soilnail.model.section import Section
from soilnail.model.soil import DEFAULT_NAME
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.zoning import Place
from soilnail.study.overrides import Override, overridden_basis


def with_override(record: SectionRecord, override: Override | None) -> SectionRecord:
    """The record as surveyed, with this override in the place of any that it had."""
    section = record.section
    if section is None or section.face is None:
        return record
    profile = with_face_at(on_ground(record.profile, section.ground), *section.face)
    if override is None or override == Override():
        return SectionRecord(profile, "not_analysed", "", record.ground, section)
    if override.ground:
        profile = on_ground(profile, spliced(section.ground, override.ground))
    if override.moves_face:
        profile = moved_face(profile, override) or profile
    overridden_section(replace(section, face=profile.face), override)  # a fault is raised here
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


def is_asked_for(record: SectionRecord, slope: Slope | None, basis: DesignBasis) -> bool:
    """Whether the user wants works to hold the hillside."""
    chosen = slope is not None and slope.decision == "treat"
    return chosen or basis_of(record, basis).design.hillsides == "treat"


def appraisal_request(
    record: SectionRecord, slope: Slope | None, basis: DesignBasis
) -> AppraisalRequest | None:
    section, ground = section_of(record), record.ground
    if record.status != "not_analysed" or record.untreated or section is None or ground is None:
        return None
    return AppraisalRequest(section, ground, basis_of(record, basis), _brief(record, slope, basis))


def design_request(
    record: SectionRecord, slope: Slope | None, basis: DesignBasis
) -> DesignRequest | None:
    if not record.awaits_works:
        return None
    if not (record.design and record.appraisal and record.ground):
        return None
    asked = basis_of(record, basis), _brief(record, slope, basis)
    return DesignRequest(record.design, record.appraisal, record.ground, *asked)


def is_left_to_its_site(record: SectionRecord, basis: DesignBasis) -> bool:
    """It is designed with the rest of its slope, and never alone."""
    if not record.awaits_works or record.stands_alone or record.design is None:
        return False
    return is_plainly_for_nails(record.design, basis_of(record, basis))


def site_request(
    records: Sequence[SectionRecord], slope: Slope | None, basis: DesignBasis, roads: Carriageways
) -> SiteRequest | None:
    if records[0].status != "designed" and not records[0].awaits_works:
        return None
    return SiteRequest(
        tuple(record.design for record in records if record.design),
        tuple(record.appraisal for record in records if record.appraisal),
        tuple(record.ground for record in records if record.ground),
        tuple(record.profile.width for record in records),
        tuple(basis_of(record, basis) for record in records),
        tuple(_brief(record, slope, basis) for record in records),
        tuple(Place(one.profile.chainage, roads.across(one.profile)) for one in records),
        records[0].stands_alone,
    )


def answered(record: SectionRecord, answer: SectionAnswer | Failure | None) -> SectionRecord:
    if answer is None:
        return record
    if isinstance(answer, Failure):
        return replace(record, status="error", reason=answer.reason)
    design, appraisal = answer.design, answer.appraisal
    record = replace(
        record, status=design.status, design=design, appraisal=appraisal, flags=answer.flags
    )
    reason = design.reason
    if appraisal.strength_factor > 1:
        reason += f", on {appraisal.strength_factor:.2f} times the given strength since it stands"
    if provisos := provisos_of(record):
        reason += f", but {only_if(provisos)}"
    if (deeper := deeper_slip(record)) is not None:
        reason += f"; a deeper slip through the hillside has F = {deeper:.2f}"
    return replace(record, reason=reason)


def with_works(record: SectionRecord, answer: SectionAnswer | Failure | None) -> SectionRecord:
    record = answered(record, answer)
    tried = answer is not None and record.status == "no_design"
    return replace(record, untreated="not_feasible") if tried else record


def _brief(record: SectionRecord, slope: Slope | None, basis: DesignBasis) -> Brief:
    profile = record.profile
    roadside = Roadside("toe" if profile.kind == "cut" else "crest", profile.carriageways)
    return Brief(
        roadside if profile.role == "roadside" else None,
        () if slope and slope.existing_works else _doubted(record, basis),  # they may hold it up
        is_asked_for(record, slope, basis),
    )


def _doubted(record: SectionRecord, basis: DesignBasis) -> tuple[str, ...]:
    """Never a soil whose strength the engineer has set for this very section."""
    if record.section and record.section.original_ground:
        return ()  # it does not stand yet
    extent = basis_of(record, basis).design.back_analysis
    changed = record.override.soils if record.override else {}
    return tuple(
        name
        for name in (record.section.soils if record.section else ())
        if extent == "all" or (extent == "assumed" and name == DEFAULT_NAME)
        if not changed.get(name, {}).keys() & {"cohesion", "friction_angle", "strength_ratio"}
    )
