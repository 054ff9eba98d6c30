"""The work that is shared out and cached. A request holds all that its answer depends on."""

from dataclasses import dataclass
from itertools import groupby

from soilnail.corridor.ground.flags import ground_flags
from soilnail.corridor.ground.record import GroundFlags, GroundRecord
from soilnail.design.section import design_section
from soilnail.design.site import design_site
from soilnail.execution.scheduling import Task
from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.site import site_of
from soilnail.remedies.works import SectionDesign, SiteDesign, Zone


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
    parts: tuple[SiteDesign, ...]  # one, unless no facing serves all the sections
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
    return SiteAnswer(_one_facing_each(site, request), tuple(flags))


def _one_facing_each(site: SiteDesign, request: SiteRequest) -> tuple[SiteDesign, ...]:
    def kind(zone: Zone) -> str | None:
        facing = site.sections[zone.first].works.facing
        return facing.kind if facing else None

    runs = [list(zones) for _, zones in groupby(site.zones, kind)]
    if len(runs) == 1:
        return (site,)
    return tuple(
        site_of(
            [list(site.sections[zone.first : zone.last + 1]) for zone in zones],
            request.widths[zones[0].first : zones[-1].last + 1],
            request.bases[zones[0].first],
        )
        for zones in runs
    )


SECTION = Task(f"{__name__}:SECTION", _section, SectionRequest, SectionAnswer)
SITE = Task(f"{__name__}:SITE", _site, SiteRequest, SiteAnswer)
