"""Turns the nails of adjoining sections into a job: one facing, and a few layouts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soilnail.facing.option import FacingKind
from soilnail.facing.selection import recommendation
from soilnail.model.face import face_of
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.finishing import finished_zone
from soilnail.remedies.nails.layout_search import LayoutSearch
from soilnail.remedies.nails.refacing import Solved, solved, with_cheapest_facing
from soilnail.remedies.works import ComparedFacing, SectionDesign, SiteDesign, Zone
from soilnail.remedies.zoning import cheapest_zones

Members = list[tuple[SectionDesign, float]]  # each with the metres of face that it stands for


@dataclass(frozen=True)
class _Part:
    designs: list[SectionDesign]
    basis: DesignBasis
    solved: Solved | None


def suitable_facings(design: SectionDesign) -> set[FacingKind]:
    return {each.option.kind for each in design.works.facings if each.option.suitable}


def nailed_site(
    designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
) -> SiteDesign:
    """Each layout is verified afresh on every section that it covers.

    A section with its own basis, as an override gives it, keeps a zone to itself.
    """
    if len(designs) == 1:
        return site_of([list(designs)], widths, bases[0])
    kind = _common_kinds(designs, widths)[0]
    breaks = [i for i in range(1, len(designs)) if bases[i] != bases[i - 1]]
    parts: list[_Part] = []
    for start, stop in pairwise([0, *breaks, len(designs)]):
        members = list(zip(designs[start:stop], widths[start:stop], strict=True))
        costs = np.array([design.cost_per_m or 0.0 for design, _ in members])
        lengths = np.array([face_of(design.section).slope_length for design, _ in members])
        most = bases[start].nails.layouts_per_site
        for first, last in cheapest_zones(costs, lengths, np.array(widths[start:stop]), most):
            parts += _designed_together(members[first : last + 1], bases[start], kind)
    return site_of(_finished(parts), widths, bases[0])


def site_of(
    zoned: list[list[SectionDesign]], widths: Sequence[float], basis: DesignBasis
) -> SiteDesign:
    sections = [design for zone in zoned for design in zone]
    ends = np.cumsum([0, *map(len, zoned)]).tolist()
    zones = tuple(
        Zone(first, first + len(zone) - 1, describe_layout(zone))
        for first, zone in zip(ends, zoned, strict=False)
    )
    worst = max(sections, key=lambda design: design.cost_per_m or 0.0)
    facings = tuple(_over_the_site(each, sections, widths) for each in worst.works.facings)
    reason = worst.works.facing_reason
    if worst.works.facing:
        compared = ((each.option, each.cost_per_m) for each in facings)
        reason = recommendation(worst.works.facing, compared, basis.rates.label)
    if len({design.works.facing and design.works.facing.kind for design in sections}) > 1:
        reason += " No one facing serves the whole site, so each zone has its own."
    return SiteDesign(tuple(sections), zones, reason, facings)


def _costs_with(kind: FacingKind, designs: Sequence[SectionDesign]) -> list[ComparedFacing]:
    return [each for design in designs for each in design.works.facings if each.option.kind == kind]


def _over_the_site(
    worst: ComparedFacing, designs: Sequence[SectionDesign], widths: Sequence[float]
) -> ComparedFacing:
    everywhere = _costs_with(worst.option.kind, designs)
    costs = [each.cost_per_m for each in everywhere if each.cost_per_m is not None]
    if len(costs) < len(designs):
        return next((each for each in [worst, *everywhere] if each.cost_per_m is None), worst)
    return ComparedFacing(worst.option, float(np.average(costs, weights=widths)))


def _common_kinds(designs: Sequence[SectionDesign], widths: Sequence[float]) -> list[FacingKind]:
    """The facings that suit every section, cheapest first; or else those that suit the most."""

    def rank(kind: FacingKind) -> tuple[int, float, str]:
        costs = [each.cost_per_m for each in _costs_with(kind, designs)]
        priced = [c * width for c, width in zip(costs, widths, strict=False) if c is not None]
        return -len(priced), sum(priced), kind

    return sorted(set().union(*map(suitable_facings, designs)), key=rank)


def _designed_together(members: Members, basis: DesignBasis, kind: FacingKind) -> list[_Part]:
    """One zone if any layout holds all the members; else its two halves, and so on."""
    designs, widths = [design for design, _ in members], [width for _, width in members]
    bare = [replace(design.section, nails=()) for design in designs]
    found = solved(LayoutSearch(bare, _near_their_own(designs, basis), widths, (kind,)))
    if found or len(members) == 1:
        return [_Part(designs, basis, found)]
    halves = members[: len(members) // 2], members[len(members) // 2 :]
    return [part for half in halves for part in _designed_together(half, basis, kind)]


def _finished(parts: list[_Part]) -> list[list[SectionDesign]]:
    """A section that the site's facing does not suit keeps its own design."""
    zones = iter(with_cheapest_facing([part.solved for part in parts if part.solved]))
    return [
        finished_zone(part.designs, next(zones), part.basis) if part.solved else part.designs
        for part in parts
    ]


def _near_their_own(designs: Sequence[SectionDesign], basis: DesignBasis) -> DesignBasis:
    """Only inclinations that some member chose for itself are worth trying for them all."""
    chosen = {nail.inclination for d in designs for nail in d.section.nails}
    allowed = tuple(sorted(chosen & set(basis.nails.inclinations))) or basis.nails.inclinations
    return replace(basis, nails=basis.nails.model_copy(update={"inclinations": allowed}))


def describe_layout(zone: Sequence[SectionDesign]) -> str:
    layouts = [design.works.layout for design in zone if design.works.layout]
    if not layouts:
        return zone[0].reason
    tallest = max(layouts, key=lambda layout: len(layout.nails))

    def span(values: Sequence[float | None]) -> str:
        known = [value for value in values if value is not None]
        return " to ".join(f"{value:g}" for value in sorted({min(known), max(known)}))

    nails = tallest.nails
    return (
        f"{span([len(layout.nails) for layout in layouts])} rows, {tallest.pattern}, at "
        f"{tallest.horizontal_spacing:g} m along and up to {tallest.row_spacing:.1f} m up the "
        f"face; {span([nail.bar_diameter for nail in nails])} mm bars in "
        f"{span([nail.hole_diameter for nail in nails])} mm holes, "
        f"{span([nail.length for nail in nails])} m long at "
        f"{span([round(nail.inclination) for nail in nails])}°"
    )
