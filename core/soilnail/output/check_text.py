"""The check of given nails, as JSON data and as text for a terminal."""

from typing import Any

from soilnail.model.notice import worded
from soilnail.model.section_file import section_to_data
from soilnail.output.analysis_text import (
    analysis_to_data,
    check_to_data,
    checks_table,
    nails_table,
    notices_to_data,
)
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import Works


def check_result_data(works: Works, basis: DesignBasis) -> dict[str, Any]:
    """Its section has the capacities that were worked out, ready for `analyse`."""
    return {
        "passes": works.feasible,
        "reason": works.reason,
        "standard": basis.code.name,
        "fos_target": basis.design.target_fos,
        "fos_nailed": works.nailed and works.nailed.fos,
        "checks": [check_to_data(check) for check in works.checks],
        "stages": [{"level": s.level, "fos": s.fos, "fos_target": s.target} for s in works.stages],
        "section": section_to_data(works.section),
        "facing": works.facing and works.facing.kind,
        "facing_description": works.facing and works.facing.description,
        "cost_per_m": works.cost_per_m,
        "currency": basis.rates.currency,
        "nailed": works.nailed and analysis_to_data(works.nailed),
        "warnings": worded(works.notices),
        "notices": notices_to_data(works.notices),
    }


def check_result_text(works: Works, basis: DesignBasis) -> str:
    lines = [f"{'passes' if works.feasible else 'FAILS'} ({basis.code.name}): {works.reason}."]
    if works.section.nails:
        lines += ["", *nails_table(works.section.nails)]
    if works.facing:
        lines += ["", f"Facing, as sized for them: {works.facing.description}."]
    lines += ["", *checks_table(works.checks)]
    return "\n".join([*lines, *(f"Warning: {text}" for text in worded(works.notices))])
