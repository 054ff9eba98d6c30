"""The finite element checks that a report may add for named sections."""

import base64
import io
from collections.abc import Sequence
from dataclasses import dataclass

from matplotlib.figure import Figure

from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import basis_of
from soilnail.deform.analysis import deform
from soilnail.deform.result import Deformation
from soilnail.deform.settings import DeformSettings, Scenario
from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.section import Section
from soilnail.output.deform.plot import draw_deformation
from soilnail.output.report.svg import report_style
from soilnail.output.scene.corridor import drawn_section
from soilnail.output.wording import fos_text
from soilnail.result.reader import Result


@dataclass(frozen=True)
class FiniteElementCheck:
    record: SectionRecord
    outcome: Deformation | None = None
    picture: str = ""  # PNG, in base 64
    failure: str = ""  # why there is no outcome

    @property
    def concern(self) -> str:
        """Why an engineer should look at it; empty if it bears the design out."""
        outcome, design = self.outcome, self.record.design
        if outcome is None:
            return f"The analysis failed: {self.failure}"
        if not outcome.stable:
            return outcome.summary
        if failed := [check.name for check in outcome.checks if not check.passes]:
            return f"These checks fail: {'; '.join(failed)}."
        if design and outcome.fos is not None and outcome.fos < design.target:
            found = fos_text(outcome.fos, design.target)
            return f"It gives F = {found}, below the target of {design.target:g}."
        return ""


def finite_element_checks(
    result: Result, section_ids: Sequence[str], scenario: Scenario | None
) -> list[FiniteElementCheck]:
    """Every name is checked before the first analysis starts."""
    records = [result.section(name) for name in dict.fromkeys(section_ids)]
    sections = [_section_of(result, record) for record in records]
    return [_checked(result, *pair, scenario) for pair in zip(records, sections, strict=True)]


def _section_of(result: Result, record: SectionRecord) -> Section:
    section = drawn_section(record)
    if section is None:
        cause, cure = f"has no slope to analyse ({record.status})", "Name a section with a slope."
        raise InputError(result.path, f"section '{record.section_id}'", cause, cure)
    return section


def _checked(
    result: Result, record: SectionRecord, section: Section, scenario: Scenario | None
) -> FiniteElementCheck:
    facing = record.design.works.facing if record.design and record.status == "designed" else None
    basis = basis_of(record, result.run.basis)
    try:
        outcome = deform(section, scenario, DeformSettings(design=False), basis, facing)
    except InputError as error:
        place = f"section '{record.section_id}'"
        raise InputError(result.path, place, error.cause, error.cure) from None
    except AnalysisError as error:
        return FiniteElementCheck(record, failure=str(error))
    with report_style():
        figure, picture = Figure(figsize=(9.5, 6.5)), io.BytesIO()
        draw_deformation(figure, outcome)
        figure.suptitle("")  # the page gives the summary as text
        figure.savefig(
            picture, format="png", dpi=130, bbox_inches="tight", metadata={"Software": None}
        )
    return FiniteElementCheck(record, outcome, base64.b64encode(picture.getvalue()).decode())
