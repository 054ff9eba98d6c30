"""A section of a road: first as it stands, with the hillside round it, and then with works."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf

from soilnail.design.evidence import Evidence, evidence_of, is_surely_explained
from soilnail.design.limits import Roadside, face_limits, leaves_slips_out
from soilnail.design.section import as_it_stands, assessed, works_for
from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.given.remedy import with_existing_rows
from soilnail.remedies.loose_fill.strength import has_loose_fill
from soilnail.remedies.works import SectionDesign, Works
from soilnail.stability.analysis import analyse
from soilnail.stability.verify import critical, critical_overall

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
    doubted: tuple[str, ...] = ()  # soils whose back-analysis waits until a design needs it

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
    overall = _overall(start.original, start.existing).fos
    if is_surely_explained(start.original, start.existing, doubted):
        return SectionDesign.untreated(start), Appraisal(overall, doubted=doubted)
    evidence = evidence_of(start.original, start.existing, doubted)
    return SectionDesign.untreated(start), Appraisal(overall, evidence)


def designed(start: Appraised, basis: DesignBasis, brief: Brief) -> Appraised:
    """Works for the most of the hillside that was asked for and can be held."""
    misses = []
    for attempt, appraisal in to_be_held(start, basis, brief):
        if attempt.status == "adequate":
            return attempt, appraisal
        works = works_for(replace(attempt.assessment, original=attempt.section), basis)
        found = with_deeper_slip(replace(attempt, works=works), appraisal)
        if found[0].status == "designed" or (works.boundary_overrun and attempt.section.limits):
            return found
        misses.append(found)
    return next((each for each in misses if each[0].section.limits), misses[-1])


def to_be_held(start: Appraised, basis: DesignBasis, brief: Brief) -> Iterator[Appraised]:
    """Ever less of the hillside. Each has no works yet, on the strengths that works rest on."""
    section = start[0].original
    limited = leaves_slips_out(section)
    if limited and brief.with_hillside:
        whole = appraised(section, basis, brief, None)
        if whole[0].status != "adequate":
            yield _on_the_evidence(whole)
    yield _on_the_evidence(start)
    if limited:
        nearer = appraised(section, basis, brief, SHORTER_REACH)
        if nearer[0].original.limits != section.limits and nearer[0].status != "adequate":
            yield _on_the_evidence(nearer)


def _on_the_evidence(start: Appraised) -> Appraised:
    standing, appraisal = start[0].assessment, start[1]
    if appraisal.doubted:
        found = evidence_of(standing.original, standing.existing, appraisal.doubted)
        appraisal = replace(appraisal, evidence=found, doubted=())
    if standing.adequate or not (evidence := appraisal.evidence):
        return start[0], appraisal
    ground = replace(standing.original, soils=standing.original.soils | evidence.soils)
    return SectionDesign(standing, Works("", ground)), replace(
        appraisal, strength_factor=evidence.factor
    )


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
    return critical_overall(section, own) if leaves_slips_out(section) else own


def _on_slip(section: Section, slip: Analysis) -> float:
    try:
        return analyse(replace(section, limits=None), slip.method, slip.surface).fos
    except (AnalysisError, InputError):  # as where the works have moved the ground
        return inf
