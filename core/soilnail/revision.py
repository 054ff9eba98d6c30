"""One section of a result, designed again with an override. No file is changed."""

from dataclasses import replace

from soilnail.corridor.overriding import moved_face
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import answered, section_request, with_override
from soilnail.corridor.tasks import SECTION
from soilnail.execution.codec import encode
from soilnail.execution.scheduling import Failure
from soilnail.model.errors import InputError, SoilnailError
from soilnail.model.notice import info
from soilnail.result.reader import Result
from soilnail.study.overrides import Override, overridden_basis

ALONE = info(
    "designed_alone",
    "Designed on its own. A rerun gives it the layout that it shares with its site.",
)


def revise(result: Result, section_id: str, override: Override) -> SectionRecord:
    stored, basis = result.section(section_id), result.run.basis
    overridden_basis(basis, override)
    record = _surveyed_again(result, stored, override) or with_override(stored, override)
    if record.section is None and override != Override():
        cure = "Give its toe_offset and crest_offset."
        raise InputError(result.path, section_id, "there is no slope here to change", cure)
    for name in override.soils:
        if record.section and name not in record.section.soils:
            cure = f"It has: {', '.join(record.section.soils)}."
            raise InputError("", f"soils.{name}", "is not a soil of this section", cure)
    request = section_request(record, basis)
    if request is None:
        return record
    answer = SECTION.read(SECTION(encode(request)))
    if isinstance(answer, Failure):
        raise SoilnailError(f"{section_id}: {answer.reason}")
    record = answered(record, answer)
    return (
        replace(record, notices=(*record.notices, ALONE)) if record.status == "designed" else record
    )


def _surveyed_again(result: Result, stored: SectionRecord, new: Override) -> SectionRecord | None:
    """Only a face outside the stored section needs the study's own files."""
    old = stored.override or Override()
    same_face = (old.toe_offset, old.crest_offset) == (new.toe_offset, new.crest_offset)
    from_terrain = "overridden" in stored.profile.flags
    if same_face or not (from_terrain or (new.moves_face and not moved_face(stored.profile, new))):
        return None
    from soilnail.corridor.sectioning import Corridor  # the GIS libraries are slow to load

    corridor = Corridor(result.run.study, result.run.study_file)
    profile = stored.profile
    if from_terrain:
        fresh = (one for one in corridor.survey.profiles() if one.section_id == stored.section_id)
        profile = next(fresh, profile)
    return corridor.section(profile, new)
