"""A section of a road: first as it stands, with the hillside round it, and then with works."""

from dataclasses import dataclass, replace

from soilnail.design.evidence import Evidence, evidence_of
from soilnail.design.limits import Roadside, face_limits, leaves_slips_out
from soilnail.design.section import as_it_stands, assessed, works_for
from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.given.remedy import with_existing_rows
from soilnail.remedies.loose_fill.strength import has_loose_fill
from soilnail.remedies.works import SectionDesign
from soilnail.stability.analysis import analyse
from soilnail.stability.verify import critical

SHORTER_REACH = 0.4  # of the usual reach into a hillside, where no works hold that much
SAME = 0.99  # two searches of one slip agree this well


@dataclass(frozen=True)
class Brief:
    """What the road and the engineer ask of a section."""

    roadside: Roadside | None = None  # None: it answers for every slip that takes its face
    doubted: tuple[str, ...] = ()  # soils whose strengths its standing may correct
    with_hillside: bool = False  # hold the deeper slip too, if works can


@dataclass(frozen=True)
class Appraisal:
    """What is known of a section besides its own design."""

    fos_overall: float  # without its limits, on the given strengths
    evidence: Evidence | None = None
    strength_factor: float = 1.0  # that the design rests on
    fos_overall_nailed: float | None = None  # on the strengths of the design

    @property
    def unexplained(self) -> bool:
        return self.evidence is not None and not self.evidence.soils


Appraised = tuple[SectionDesign, Appraisal]


def appraised(
    section: Section, basis: DesignBasis, brief: Brief, reach: float | None = 1.0
) -> Appraised:
    """With no `reach` it has no limits; nor has loose fill, which may flow as one body."""
    limits = None
    if brief.roadside and reach and not has_loose_fill(section):
        bare = as_it_stands(section, basis)
        limits = face_limits(bare, brief.roadside, basis.design.target_fos, reach)
    start = assessed(replace(section, nails=(), limits=limits), basis)
    if basis.given:
        start = with_existing_rows(start, basis)
    doubted = () if has_loose_fill(section) else brief.doubted
    evidence = evidence_of(start.original, start.existing, doubted)
    overall = _overall(start.original, start.existing).fos
    return SectionDesign.untreated(start), Appraisal(overall, evidence)


def designed(start: Appraised, basis: DesignBasis, brief: Brief) -> Appraised:
    """Works for the most of the hillside that was asked for and can be held."""
    section = start[0].original
    if not leaves_slips_out(section):
        return _with_works(start, basis)
    if brief.with_hillside:
        whole = _with_works(appraised(section, basis, brief, None), basis)
        if whole[0].status == "designed":
            return whole
    usual = _with_works(start, basis)
    if usual[0].status != "no_design" or usual[0].works.boundary_overrun:
        return usual
    nearer = appraised(section, basis, brief, SHORTER_REACH)
    if nearer[0].original.limits == section.limits or nearer[0].status == "adequate":
        return usual
    nearer = _with_works(nearer, basis)
    return nearer if nearer[0].status == "designed" else usual


def _with_works(start: Appraised, basis: DesignBasis) -> Appraised:
    standing, appraisal = start[0].assessment, start[1]
    if standing.adequate:
        return start
    ground = standing.original
    if evidence := appraisal.evidence:
        ground = replace(ground, soils=ground.soils | evidence.soils)
        appraisal = replace(appraisal, strength_factor=evidence.factor)
    works = works_for(replace(standing, original=ground), basis)
    return with_deeper_slip(SectionDesign(standing, works), appraisal)


def with_deeper_slip(design: SectionDesign, appraisal: Appraisal) -> Appraised:
    """Searches past the limits again. Works that make the deeper slip worse are no design."""
    if design.status != "designed" or design.nailed is None:
        return design, appraisal
    after = _overall(design.section, design.nailed)
    before = appraisal.fos_overall
    if after is not design.nailed:
        # The search with nails tries more shapes, so it may find a slip that was always there.
        before = min(before, _on_slip(design.original, after))
        bare = replace(design.original, soils=design.original.soils | design.section.soils)
        if after.fos < SAME * min(design.target, _on_slip(bare, after)) and after.fos < SAME * (
            critical(replace(bare, limits=None)).fos
        ):
            reason = f"the works would lower the deeper slip to F = {after.fos:.2f}"
            works = replace(design.works, feasible=False, reason=reason)
            return replace(design, works=works), appraisal
    before = min(before, after.fos)
    return design, replace(appraisal, fos_overall=before, fos_overall_nailed=after.fos)


def _overall(section: Section, own: Analysis) -> Analysis:
    if not leaves_slips_out(section):
        return own
    return min(own, critical(replace(section, limits=None)), key=lambda slip: slip.fos)


def _on_slip(section: Section, slip: Analysis) -> float:
    try:
        return analyse(replace(section, limits=None), slip.method, slip.surface).fos
    except AnalysisError:
        return slip.fos
