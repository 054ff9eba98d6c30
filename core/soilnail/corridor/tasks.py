"""The work that is shared out and cached. A request holds all that its answer depends on."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from soilnail.corridor.ground.flags import ground_flags
from soilnail.corridor.ground.record import GroundFlags, GroundRecord
from soilnail.design.appraisal import Appraisal, Brief, appraised, designed
from soilnail.design.site import along_the_road
from soilnail.execution.scheduling import Task
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.site import held_only, site_of
from soilnail.remedies.works import SectionDesign, SiteDesign, Zone
from soilnail.remedies.zoning import Place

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
    briefs: tuple[Brief, ...]
    places: tuple[Place, ...]
    each_its_own: bool = False  # no layout is shared


@dataclass(frozen=True)
class SiteAnswer:
    parts: tuple[SiteDesign, ...]  # one, unless long parts of it need different facings
    appraisals: tuple[Appraisal, ...]
    flags: tuple[GroundFlags, ...]
    unheld: tuple[tuple[int, SectionDesign], ...] = ()  # by index; they are in no part

    def sections(self) -> Iterator[SectionAnswer]:
        designs = [design for part in self.parts for design in part.sections]
        for index, design in self.unheld:
            designs.insert(index, design)
        return map(SectionAnswer, designs, self.appraisals, self.flags)


def _appraisal(request: AppraisalRequest) -> SectionAnswer:
    design, appraisal = appraised(request.section, request.basis, request.brief)
    return SectionAnswer(design, appraisal, ground_flags(request.ground, design))


def _design(request: DesignRequest) -> SectionAnswer:
    start = request.standing, request.appraisal
    design, appraisal = designed(start, request.basis, request.brief)
    return SectionAnswer(design, appraisal, ground_flags(request.ground, design))


def _site(request: SiteRequest) -> SiteAnswer:
    widths, basis = request.widths, request.bases[0]
    if request.each_its_own:
        site = site_of([[each] for each in request.designs], widths, basis)
        appraisals = list(request.appraisals)
    else:
        starts = list(zip(request.designs, request.appraisals, strict=True))
        asked = request.bases, request.briefs, request.places
        site, appraisals = along_the_road(starts, widths, *asked)
    held, built = held_only(site, widths, basis)
    return SiteAnswer(
        _one_facing_each(built, [widths[index] for index in held], basis) if built else (),
        tuple(appraisals),
        tuple(map(ground_flags, request.grounds, site.sections)),
        tuple(each for each in enumerate(site.sections) if each[0] not in held),
    )


def _one_facing_each(
    site: SiteDesign, every_width: list[float], basis: DesignBasis
) -> tuple[SiteDesign, ...]:
    def kind(zone: Zone) -> str | None:
        facing = site.sections[zone.first].works.facing
        return facing.kind if facing else None

    def widths(zones: list[Zone]) -> list[float]:
        return every_width[zones[0].first : zones[-1].last + 1]

    runs = [list(zones) for _, zones in groupby(site.zones, kind)]
    if len(runs) == 1 or min(sum(widths(zones)) for zones in runs) < SHORTEST_SITE:
        return (site,)
    return tuple(
        site_of(
            [list(site.sections[zone.first : zone.last + 1]) for zone in zones],
            widths(zones),
            basis,
        )
        for zones in runs
    )


APPRAISAL = Task(f"{__name__}:APPRAISAL", _appraisal, AppraisalRequest, SectionAnswer)
DESIGN = Task(f"{__name__}:DESIGN", _design, DesignRequest, SectionAnswer)
SITE = Task(f"{__name__}:SITE", _site, SiteRequest, SiteAnswer)
