"""The work that is shared out and cached. A request holds all that its answer depends on."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from soilnail.corridor.ground.flags import ground_flags
from soilnail.corridor.ground.record import GroundFlags, GroundRecord
from soilnail.design.appraisal import Appraisal, Brief, appraised, designed, with_deeper_slip
from soilnail.design.site import design_site
from soilnail.execution.scheduling import Task
from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.site import site_of
from soilnail.remedies.works import SectionDesign, SiteDesign, Zone

SHORTEST_SITE = 40.0  # m; less face than this with a facing of its own stays a zone of its site


@dataclass(frozen=True)
class AppraisalRequest:
    section: Section
    ground: GroundRecord
    basis: DesignBasis
    brief: Brief


@dataclass(frozen=True)
class DesignRequest:
    standing: SectionDesign
    appraisal: Appraisal
    ground: GroundRecord
    basis: DesignBasis
    brief: Brief


@dataclass(frozen=True)
class SectionAnswer:
    design: SectionDesign
    appraisal: Appraisal
    flags: GroundFlags


@dataclass(frozen=True)
class SiteRequest:
    designs: tuple[SectionDesign, ...]
    appraisals: tuple[Appraisal, ...]
    grounds: tuple[GroundRecord, ...]
    widths: tuple[float, ...]
    bases: tuple[DesignBasis, ...]
    each_its_own: bool = False  # no layout is shared


@dataclass(frozen=True)
class SiteAnswer:
    parts: tuple[SiteDesign, ...]  # one, unless long parts of it need different facings
    appraisals: tuple[Appraisal, ...]
    flags: tuple[GroundFlags, ...]

    def sections(self) -> Iterator[SectionAnswer]:
        designs = (design for part in self.parts for design in part.sections)
        return map(SectionAnswer, designs, self.appraisals, self.flags)


def _appraisal(request: AppraisalRequest) -> SectionAnswer:
    design, appraisal = appraised(request.section, request.basis, request.brief)
    return SectionAnswer(design, appraisal, ground_flags(request.ground, design))


def _design(request: DesignRequest) -> SectionAnswer:
    start = request.standing, request.appraisal
    design, appraisal = designed(start, request.basis, request.brief)
    return SectionAnswer(design, appraisal, ground_flags(request.ground, design))


def _site(request: SiteRequest) -> SiteAnswer:
    if request.each_its_own:
        site = site_of([[each] for each in request.designs], request.widths, request.bases[0])
    else:
        site = design_site(request.designs, request.widths, request.bases)
    appraisals = []
    for own, shared, before in zip(request.designs, site.sections, request.appraisals, strict=True):
        same = shared.section == own.section
        design, appraisal = (shared, before) if same else with_deeper_slip(shared, before)
        if design.status != "designed":
            raise AnalysisError(f"{design.section.name}: {design.reason}")
        appraisals.append(appraisal)
    flags = map(ground_flags, request.grounds, site.sections)
    return SiteAnswer(_one_facing_each(site, request), tuple(appraisals), tuple(flags))


def _one_facing_each(site: SiteDesign, request: SiteRequest) -> tuple[SiteDesign, ...]:
    def kind(zone: Zone) -> str | None:
        facing = site.sections[zone.first].works.facing
        return facing.kind if facing else None

    def widths(zones: list[Zone]) -> tuple[float, ...]:
        return request.widths[zones[0].first : zones[-1].last + 1]

    runs = [list(zones) for _, zones in groupby(site.zones, kind)]
    if len(runs) == 1 or min(sum(widths(zones)) for zones in runs) < SHORTEST_SITE:
        return (site,)
    return tuple(
        site_of(
            [list(site.sections[zone.first : zone.last + 1]) for zone in zones],
            widths(zones),
            request.bases[zones[0].first],
        )
        for zones in runs
    )


APPRAISAL = Task(f"{__name__}:APPRAISAL", _appraisal, AppraisalRequest, SectionAnswer)
DESIGN = Task(f"{__name__}:DESIGN", _design, DesignRequest, SectionAnswer)
SITE = Task(f"{__name__}:SITE", _site, SiteRequest, SiteAnswer)
