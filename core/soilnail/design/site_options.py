"""The remedies of a site side by side. Each must hold on every one of its sections.

The hardest section is tried first, so a remedy that cannot work, or is plainly dearer than nails,
costs one section's search.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from soilnail.design.appraisal import Appraisal, with_deeper_slip
from soilnail.design.choice import MAY_LIQUEFY, alternative
from soilnail.design.site import design_site
from soilnail.model.errors import SoilnailError
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.combined import PREPARATIONS, estimated_cost
from soilnail.remedies.loose_fill.strength import can_liquefy
from soilnail.remedies.room import RuledOut
from soilnail.remedies.works import Assessment, SectionDesign, SiteDesign, Works

PLAINLY_DEARER = 1.25  # times the cost of nails, on the hardest section
WORTH_DESIGNING = 0.9  # of the cheapest so far: the estimate under which nails are designed again


@dataclass(frozen=True)
class Member:
    """A section with its nails, which may have missed the target."""

    design: SectionDesign
    appraisal: Appraisal
    width: float
    basis: DesignBasis

    @property
    def start(self) -> Assessment:
        """On the strengths that its nails were designed for."""
        standing, evidence = self.design.assessment, self.appraisal.evidence
        soils = standing.original.soils | (evidence.soils if evidence else {})
        return replace(standing, original=replace(standing.original, soils=soils))

    @property
    def nails_cost(self) -> float | None:
        return self.design.cost_per_m if self.design.status == "designed" else None

    @property
    def hardness(self) -> float:
        """In proportion to the force that its critical slip lacks."""
        existing = self.design.existing
        return (self.design.target - existing.fos) * existing.area


@dataclass(frozen=True)
class SiteOption:
    remedy: str
    reason: str = ""  # why it is ruled out
    design: SiteDesign | None = None
    appraisals: tuple[Appraisal, ...] = ()


def site_options(
    members: Sequence[Member], names: Sequence[str], wanted: str = ""
) -> Iterator[SiteOption]:
    """The `wanted` remedy is designed whatever it costs."""
    cheapest = _total([member.nails_cost for member in members], members)
    for name in sorted(names, key=lambda name: name in PREPARATIONS):
        try:
            if any(can_liquefy(one.design.original, one.basis.loose_fill) for one in members):
                raise RuledOut(MAY_LIQUEFY)
            if name in PREPARATIONS and name != wanted:
                _require_a_saving(name, members, cheapest)
            option = _on_every_section(name, members, name == wanted)
        except (RuledOut, SoilnailError) as why:
            yield SiteOption(name, str(why))
            continue
        sections = option.design.sections if option.design else ()
        cheapest = min(cheapest, _total([one.cost_per_m for one in sections], members))
        yield option


def _total(costs: Sequence[float | None], members: Sequence[Member]) -> float:
    pairs = zip(costs, members, strict=True)
    return sum(float("inf") if cost is None else cost * one.width for cost, one in pairs)


def _require_a_saving(name: str, members: Sequence[Member], cheapest: float) -> None:
    """A second design of nails takes as long as the first, so it is estimated beforehand."""
    hardest = max(members, key=lambda one: one.hardness)
    prepared = PREPARATIONS[name](hardest.start, hardest.basis)
    nails = _total([one.nails_cost for one in members], members)
    if hardest.nails_cost is None:
        if cheapest < float("inf"):
            raise RuledOut("not designed, since a remedy without nails holds this slope")
        return
    share = estimated_cost(prepared, hardest.design, hardest.basis) / hardest.nails_cost
    if share * nails > WORTH_DESIGNING * cheapest:
        raise RuledOut(
            f"not designed: after {prepared.description}, nails are estimated at {share:.0%} of "
            "their cost alone, which would not clearly be the cheapest"
        )


def _on_every_section(name: str, members: Sequence[Member], wanted: bool) -> SiteOption:
    found: dict[int, Works] = {}
    for index in sorted(range(len(members)), key=lambda index: -members[index].hardness):
        member = members[index]
        works = _works(name, member, is_first=not found)
        if not works.feasible:
            raise RuledOut(f"at {member.design.original.name}, {works.reason}")
        cost, nails = works.cost_per_m or 0.0, member.nails_cost
        if not (found or wanted) and nails and cost > PLAINLY_DEARER * nails and members[1:]:
            raise RuledOut(
                f"too dear to design further: at {member.design.original.name}, "
                f"{works.description} costs {cost / nails:.1f} times as much as nails"
            )
        found[index] = works
    designs = [SectionDesign(one.design.assessment, found[i]) for i, one in enumerate(members)]
    site = design_site(designs, [one.width for one in members], [one.basis for one in members])
    appraisals = []
    for design, member in zip(site.sections, members, strict=True):
        checked, after = with_deeper_slip(design, member.appraisal)
        if checked.status != "designed":
            raise RuledOut(f"at {design.original.name}, {checked.reason}")
        appraisals.append(replace(member.appraisal, fos_overall_nailed=after.fos_overall_nailed))
    return SiteOption(name, design=site, appraisals=tuple(appraisals))


def _works(name: str, member: Member, is_first: bool) -> Works:
    """A lesser section that cannot be trimmed or drained keeps the nails that it has."""
    if name in PREPARATIONS and not is_first and member.nails_cost is not None:
        try:
            PREPARATIONS[name](member.start, member.basis)
        except RuledOut:
            return replace(member.design.works, remedy=name)
    return alternative(name, member.start, member.basis)
