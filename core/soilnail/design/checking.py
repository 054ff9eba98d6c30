"""Checks a section with the nails that it is given, and designs nothing."""

from collections.abc import Sequence
from dataclasses import replace

from soilnail.design.section import as_it_stands
from soilnail.model.face import face_of
from soilnail.model.notice import warning
from soilnail.model.plausibility import section_doubts
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.given.checking import NAME, checked
from soilnail.remedies.given.rows import GivenRow
from soilnail.remedies.nails.finishing import block_checks
from soilnail.remedies.presumptions import soil_presumptions
from soilnail.remedies.works import Works
from soilnail.stability.verify import verify


def check_section(section: Section, rows: Sequence[GivenRow], basis: DesignBasis) -> Works:
    """Feasible if every check passes. Raises AnalysisError if no slip can be solved."""
    doubts = (*section_doubts(section), *soil_presumptions(section, basis.loose_fill))
    standing = replace(as_it_stands(section, basis), geotextiles=section.geotextiles)
    if section.grillage:  # its soils are already those of the state that it is designed for
        standing = replace(standing, soils=section.soils, grillage=section.grillage)
    works = checked(standing, rows, basis) if rows else _without_nails(standing, basis)
    return replace(works, notices=tuple(dict.fromkeys((*doubts, *works.notices))))


def _without_nails(section: Section, basis: DesignBasis) -> Works:
    verdict = verify(section, basis.load_case, basis.code)
    checks = verdict.checks("overall_stability", "Overall stability")
    checks += block_checks(section, face_of(section), basis.code)
    reason = f"without nails, F = {verdict.analysis.fos:.3f} against {basis.design.target_fos:g}"
    notices = warning("no_nails_given", "The section has no nails."), *verdict.analysis.notices
    passes = all(check.passes for check in checks)
    return Works(NAME, section, reason, passes, verdict.analysis, checks, notices=notices)
