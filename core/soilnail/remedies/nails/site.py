"""Makes one job of the nails of adjoining sections: one facing, one set of rows, a few layouts."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from soilnail.facing.option import FacingKind
from soilnail.facing.selection import recommendation
from soilnail.model.nail import Layout
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.alone import nailed_alone
from soilnail.remedies.nails.elevation import Elevation
from soilnail.remedies.nails.members import Member, Retry
from soilnail.remedies.works import ComparedFacing, SectionDesign, SiteDesign, Zone
from soilnail.remedies.zoning import Place


def nailed_site(
    designs: Sequence[SectionDesign],
    widths: Sequence[float],
    bases: Sequence[DesignBasis],
    places: Sequence[Place] = (),
    retry: Retry | None = None,
) -> SiteDesign:
    """The sections need no design of their own: `works.section` is the ground to be nailed.

    One that nails cannot hold comes back infeasible, as a zone by itself. One with a basis of its
    own has the design that it would have alone.
    """
    middles = (np.cumsum(widths) - np.divide(widths, 2)).tolist()
    places = places or [Place(chainage) for chainage in middles]
    usual = max(bases, key=list(bases).count)
    members = [
        Member(index, designs[index], widths[index], bases[index], places[index], retry)
        for index in range(len(designs))
        if bases[index] == usual
    ]
    zoned = {zone[0][0]: zone for zone in Elevation(members).zones()}
    for index in set(range(len(designs))) - {member.index for member in members}:
        design = designs[index]
        if design.status != "designed" or design.works.layout is None:
            design = replace(design, works=nailed_alone(design, bases[index]))
        zoned[index] = [(index, design)]
    zones = [[design for _, design in zoned[first]] for first in sorted(zoned)]
    return site_of(zones, widths, usual)


def held_only(
    site: SiteDesign, widths: Sequence[float], basis: DesignBasis
) -> tuple[list[int], SiteDesign | None]:
    """The indices of the sections that are designed, and the site without the others."""
    held = [index for index, design in enumerate(site.sections) if design.status == "designed"]
    if len(held) in (0, len(site.sections)):
        return held, site if held else None
    by_zone = groupby(held, lambda index: sum(zone.last < index for zone in site.zones))
    zones = [[site.sections[index] for index in zone] for _, zone in by_zone]
    return held, site_of(zones, [widths[index] for index in held], basis)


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
        reason = recommendation(worst.works.facing, compared)
    if len({design.works.facing.kind for design in sections if design.works.facing}) > 1:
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
        f"{_lengths(layouts)} m long at "
        f"{span([round(nail.inclination) for nail in nails])}°"
    )


def _lengths(layouts: Sequence[Layout]) -> str:
    """Of each block of rows, from the top."""
    tallest = max(layouts, key=lambda layout: len(layout.nails))
    alike = layouts if tallest.row_numbers else [tallest]
    rows = {
        n: nail.length for each in alike for n, nail in zip(each.numbers, each.nails, strict=True)
    }
    *upper, lowest = (f"{length:g}" for length, _ in groupby(rows[n] for n in sorted(rows)))
    return f"from the top {', '.join(upper)} and {lowest}" if upper else lowest
