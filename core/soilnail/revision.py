"""One section of a result, designed again with an override. No file is changed.

It takes the steps of a run, with the same requests. A run keeps that design as it is, since a
changed section shares no layout with its neighbours.
"""

from dataclasses import replace

from soilnail.corridor.adoption import adopted_alone
from soilnail.corridor.options import OPTIONS, Job, chosen_for, options_request
from soilnail.corridor.overriding import moved_face
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import (
    answered,
    appraisal_request,
    basis_of,
    design_request,
    with_override,
    with_works,
)
from soilnail.corridor.tasks import APPRAISAL, DESIGN
from soilnail.corridor.treatment import decided, unless_left_out
from soilnail.execution.codec import encode
from soilnail.execution.scheduling import Answer, Failure, Request, Task
from soilnail.model.errors import InputError, SoilnailError
from soilnail.model.notice import info
from soilnail.remedies.basis import DesignBasis
from soilnail.result.reader import Result
from soilnail.result.schema import SectionRow
from soilnail.study.overrides import Override, overridden_basis

ALONE = info(
    "designed_alone",
    "Designed on its own. A rerun gives it the layout that it shares with its site.",
)


def revise(result: Result, section_id: str, override: Override) -> SectionRecord:
    stored, basis = result.section(section_id), result.run.basis
    overridden_basis(basis, override)
    record = _surveyed_again(result, stored, override) or with_override(stored, override)
    if stored.design and not (stored.stands_alone or record.stands_alone):
        return replace(stored, override=record.override)  # only its note differs
    if record.section is None and override != Override():
        cure = "Give its toe_offset and crest_offset."
        raise InputError(result.path, section_id, "there is no slope here to change", cure)
    for name in override.soils:
        if record.section and name not in record.section.soils:
            cure = f"It has: {', '.join(record.section.soils)}."
            raise InputError("", f"soils.{name}", "is not a soil of this section", cure)
    slope = next(result.slopes(slope_id=record.profile.slope_id), None)
    record = unless_left_out(record, slope)
    record = answered(record, _answer(APPRAISAL, appraisal_request(record, slope, basis), record))
    record = decided([record, *_rest_of_slope(result, record, basis)], slope, basis)[0]
    record = with_works(record, _answer(DESIGN, design_request(record, slope, basis), record))
    job, chosen = Job.alone(record), chosen_for([record], slope, result.run.study)
    if chosen != "nails":
        options = _answer(OPTIONS, options_request(job, chosen, basis), record)
        record = adopted_alone(record, options, chosen) if options else record
    shares = record.status == "designed" and not record.stands_alone
    return replace(record, notices=(*record.notices, ALONE)) if shares else record


def _answer(
    task: Task[Request, Answer], request: Request | None, record: SectionRecord
) -> Answer | None:
    """Through JSON and back, as in a run."""
    answer = None if request is None else task.read(task(encode(request)))
    if isinstance(answer, Failure):
        raise SoilnailError(f"{record.section_id}: {answer.reason}")
    return answer


def _rest_of_slope(
    result: Result, record: SectionRecord, basis: DesignBasis
) -> list[SectionRecord]:
    """Only a trigger makes one section's treatment depend on the others."""
    if not record.profile.slope_id or basis_of(record, basis).design.trigger_fos is None:
        return []
    rows = result.rows(SectionRow, slope_id=record.profile.slope_id)
    return [result.section(row.section_id) for row in rows if row.section_id != record.section_id]


def _surveyed_again(result: Result, stored: SectionRecord, new: Override) -> SectionRecord | None:
    """Only a face outside the stored section needs the study's own files."""
    old = stored.override or Override()
    same_face = (old.toe_offset, old.crest_offset) == (new.toe_offset, new.crest_offset)
    from_terrain = "overridden" in stored.profile.flags
    if same_face or not (from_terrain or (new.moves_face and not moved_face(stored.profile, new))):
        return None
    # The GIS libraries are slow to load.
    from soilnail.corridor.proposed.account import restore_batters
    from soilnail.corridor.sectioning import Corridor

    corridor = Corridor(result.run.study, result.run.study_file)
    restore_batters(corridor, result.run.proposal)
    profile = stored.profile
    if from_terrain:
        fresh = (one for one in corridor.survey.profiles() if one.section_id == stored.section_id)
        profile = next(fresh, profile)
    return corridor.section(profile, new)
