"""One cross-section, from Python."""

from soilnail.design import section as designing
from soilnail.model.errors import AnalysisError as AnalysisError
from soilnail.model.errors import InputError as InputError
from soilnail.model.errors import SoilnailError as SoilnailError
from soilnail.model.section import Section
from soilnail.model.section_file import section_from_data as section_from_data
from soilnail.model.section_file import section_to_data as section_to_data
from soilnail.model.settings import validated
from soilnail.model.surface import Analysis
from soilnail.model.surface import Circle as Circle
from soilnail.model.surface import Polyline as Polyline
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.works import SectionDesign
from soilnail.stability import analysis
from soilnail.survey.section_reader import read_section as read_section


def analyse(
    section: Section,
    method: str = "bishop",
    *,
    surface: Circle | Polyline | None = None,
    search: str = "circular",
) -> Analysis:
    """The factor of safety on `surface`, or on the worst that the search finds."""
    return analysis.analyse(section, method, surface, search)


def design_section(
    section: Section, *, standard: str = "hong_kong", target_fos: float | None = None
) -> SectionDesign:
    """The cheapest nails and facing that reach the target, with the default stock and rates."""
    target = {} if target_fos is None else {"target_fos": target_fos}
    settings = validated(DesignSettings, {"standard": standard, **target}, "")
    return designing.design_section(section, DesignBasis(settings))
