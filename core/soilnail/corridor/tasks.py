"""The work that is shared out and cached. A request holds all that its answer depends on."""

from dataclasses import dataclass

from soilnail.corridor.ground_flags import ground_flags
from soilnail.corridor.ground_record import GroundFlags, GroundRecord
from soilnail.corridor.scheduling import Task
from soilnail.design.result import SectionDesign, SiteDesign
from soilnail.design.section import design_section
from soilnail.design.settings import DesignBasis
from soilnail.design.site import design_site
from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section


@dataclass(frozen=True)
class SectionRequest:
    section: Section
    ground: GroundRecord
    basis: DesignBasis


@dataclass(frozen=True)
class SectionAnswer:
    design: SectionDesign
    flags: GroundFlags


@dataclass(frozen=True)
class SiteRequest:
    designs: tuple[SectionDesign, ...]
    grounds: tuple[GroundRecord, ...]
    widths: tuple[float, ...]
    bases: tuple[DesignBasis, ...]


@dataclass(frozen=True)
class SiteAnswer:
    design: SiteDesign
    flags: tuple[GroundFlags, ...]


def _section(request: SectionRequest) -> SectionAnswer:
    design = design_section(request.section, request.basis)
    return SectionAnswer(design, ground_flags(request.ground, design))


def _site(request: SiteRequest) -> SiteAnswer:
    site = design_site(request.designs, request.widths, request.bases)
    for design in site.sections:
        if design.status != "designed":
            raise AnalysisError(f"{design.section.name}: {design.reason}")
    flags = map(ground_flags, request.grounds, site.sections)
    return SiteAnswer(site, tuple(flags))


SECTION = Task(f"{__name__}:SECTION", _section, SectionRequest, SectionAnswer)
SITE = Task(f"{__name__}:SITE", _site, SiteRequest, SiteAnswer)
