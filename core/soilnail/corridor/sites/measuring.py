"""A designed site on the ground: its nails set out, its face measured and its bill priced."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from soilnail.codes import Code
from soilnail.corridor.hillside import site_notices
from soilnail.corridor.overriding import redrawn_terrain
from soilnail.corridor.records import SectionRecord, Site, SiteRecord, ZoneRecord
from soilnail.corridor.requests import basis_of
from soilnail.corridor.sectioning import Corridor
from soilnail.corridor.sites.claims import Claims, Share
from soilnail.corridor.sites.earthworks import (
    as_trimmed,
    is_trimmed,
    land_area,
    no_terrain,
    over_the_footprint,
    width_at,
)
from soilnail.corridor.sites.joining import Group, Panel
from soilnail.corridor.sites.placing import placed, short_as_set_out, with_verdict
from soilnail.corridor.sites.real_face import (
    WHOLE,
    Band,
    Heights,
    fitted,
    off_the_road,
    unseen_height,
)
from soilnail.corridor.sites.ribbon import Ribbon, ribbon_through
from soilnail.corridor.sites.rows import Nailed
from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.corridor.sites.traced_edge import to_the_traced_edges
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.cost.bill import Bill, price
from soilnail.cost.overheads import access, overheads
from soilnail.cost.quantities import NailGroup, Quantities, combined, measure, scaled, site_items
from soilnail.model.face import face_of
from soilnail.model.notice import Notice, info
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import SectionDesign, SiteDesign, Zone


@dataclass(frozen=True)
class _Measured:
    """One panel of a site."""

    sections: list[SectionRecord]
    zones: tuple[ZoneRecord, ...]
    nails: list[PlacedNail]
    quantities: Quantities
    notices: tuple[Notice, ...]
    land_area: float


def measured_site(
    site_id: str,
    group: Group,
    design: SiteDesign,
    corridor: Corridor,
    claims: Claims,
    basis: DesignBasis,
) -> Site:
    panels = group.panels()
    ends = pairwise(accumulate((len(panel.records) for panel in panels), initial=0))
    whole_site = [
        (record.profile, section.works.layout)
        for record, section in zip(group.records, design.sections, strict=True)
    ]
    parts = [
        _measured(site_id, panel, _part_of(design, *span), whole_site, corridor, claims, basis)
        for panel, span in zip(panels, ends, strict=True)
    ]
    zones = tuple(zone for part in parts for zone in part.zones)
    before = accumulate((len(part.zones) for part in parts), initial=0)
    nails = tuple(
        replace(nail, zone=nail.zone + count) if count else nail
        for part, count in zip(parts, before, strict=False)
        for nail in part.nails
    )
    sections = [replace(one, site_id=site_id) for part in parts for one in part.sections]
    measured = combined(*(part.quantities for part in parts))
    first, last = group.records[0].profile, group.records[-1].profile
    record = SiteRecord(
        site_id,
        first.route,
        first.side,
        first.kind,
        first.stretch[0],
        last.stretch[1],
        zones,
        nails,
        design.facing_reason,
        design.facings,
        measured,
        bill_of(measured, len(nails), sum(zone.width for zone in zones), basis),
        (
            *site_notices(group.records),
            *_gaps(panels),
            *(notice for part in parts for notice in part.notices),
            *short_as_set_out(sections),
        ),
        first.slope_id,
        sum(part.land_area for part in parts),
    )
    return Site(record, tuple(sections))


def _measured(
    site_id: str,
    panel: Panel,
    design: SiteDesign,
    whole_site: Sequence[Nailed],
    corridor: Corridor,
    claims: Claims,
    basis: DesignBasis,
) -> _Measured:
    surveyed = [(record.profile, record.section) for record in panel.records]
    heights: Heights = redrawn_terrain(corridor.survey.terrain.heights, surveyed)
    profiles = [record.profile for record in panel.records]
    if is_trimmed(design.sections):
        heights, profiles = no_terrain, list(map(as_trimmed, profiles, design.sections))
    lengths = [face_of(section.section).slope_length for section in design.sections]
    bands = list(map(_band, design.sections))
    ribbon = ribbon_through(profiles, lengths, panel.before, panel.after)
    if _is_as_traced(panel, design):
        ribbon = to_the_traced_edges(ribbon, corridor.slope(profiles[0].slope_id), heights)
    ribbon = off_the_road(fitted(ribbon, heights, bands), corridor.carriageways.under)
    ribbon = over_the_footprint(ribbon, profiles, design.sections)
    bases = [basis_of(record, basis) for record in panel.records]
    found = placed(ribbon, profiles, design, bases, bands, heights, corridor, claims, whole_site)
    claims.add(site_id, share := found.share)
    return _Measured(
        [with_verdict(one, found.verdicts.get(one.section_id)) for one in panel.records],
        tuple(_zone(zone, panel.records, design, share) for zone in design.zones),
        share.nails,
        _quantities(profiles, design, share.ribbon, share.nails, [each.code for each in bases]),
        (*unseen_height(share.ribbon, heights), *share.notices),
        sum(
            land_area(share.ribbon.part(at, at), profile, design.sections[at].works)
            for at, profile in enumerate(profiles)
        ),
    )


def _is_as_traced(panel: Panel, design: SiteDesign) -> bool:
    """Whether the works lie on the face as it was found."""
    is_changed = any(record.override or not record.profile.slope_id for record in panel.records)
    return not is_changed and not any(section.works.footprint for section in design.sections)


def _part_of(design: SiteDesign, start: int, end: int) -> SiteDesign:
    zones = tuple(
        replace(zone, first=max(zone.first, start) - start, last=min(zone.last, end - 1) - start)
        for zone in design.zones
        if zone.first < end and zone.last >= start
    )
    return replace(design, sections=design.sections[start:end], zones=zones)


def _gaps(panels: Sequence[Panel]) -> list[Notice]:
    spans = (
        (a.records[-1].profile.stretch[1], b.records[0].profile.stretch[0])
        for a, b in pairwise(panels)
    )
    if not (gaps := [f"{start:.0f} to {end:.0f} m" for start, end in spans if end > start + 0.5]):
        return []
    wording = "The site leaves out chainage {gaps}: see the sections there."
    return [info("site_has_gaps", wording, gaps=", ".join(gaps))]


def bill_of(measured: Quantities, nail_count: int, width: float, basis: DesignBasis) -> Bill:
    quantities = combined(measured, site_items(nail_count, width, basis.cost), overheads(measured))
    return price(quantities, basis.rates, basis.cost)


def _band(design: SectionDesign) -> Band:
    """A grillage covers only the loose fill, and any facing only the part that needs nails."""
    sizes = dict(design.works.facing.dimensions) if design.works.facing else {}
    if "bottom_level" not in sizes:
        return WHOLE
    face, heads = face_of(design.section), [nail.head[1] for nail in design.section.nails]
    low, high = min(sizes["bottom_level"], *heads), max(sizes["top_level"], *heads)
    return max((low - face.toe[1]) / face.height, 0.0), min((high - face.toe[1]) / face.height, 1.0)


def _quantities(
    profiles: Sequence[SlopeProfile],
    design: SiteDesign,
    ribbon: Ribbon,
    nails: list[PlacedNail],
    codes: Sequence[Code],
) -> Quantities:
    """From the nails as set out, so the bill and the map cannot disagree."""
    parts = []
    for index, (profile, section) in enumerate(zip(profiles, design.sections, strict=True)):
        strip = ribbon.part(index, index)
        alike = Counter(
            (nail.length, nail.bar_diameter, nail.hole_diameter)
            for nail in nails
            if nail.section_id == profile.section_id
        )
        groups = [NailGroup(n, n * length, bar, hole) for (length, bar, hole), n in alike.items()]
        other = scaled(section.works.other_works, width_at(strip, profile, section.works.centroid))
        if groups:
            other += access(strip.area, face_of(section.section).height)
        parts.append(measure(groups, section.works.facing, strip.area, other, codes[index]))
    return combined(*parts)


def _zone(
    zone: Zone, records: Sequence[SectionRecord], design: SiteDesign, share: Share
) -> ZoneRecord:
    within = slice(zone.first, zone.last + 1)
    part = share.ribbon.part(zone.first, zone.last)
    bands = enumerate(map(_band, design.sections[within]), zone.first)
    return ZoneRecord(
        tuple(record.section_id for record in records[within]),
        zone.description,
        design.sections[zone.first].works.facing,
        max(face_of(section.section).angle for section in design.sections[within]),
        part.width,
        sum(share.ribbon.part(at, at).area * (top - bottom) for at, (bottom, top) in bands),
        tuple(tuple(polygon.exterior.coords) for polygon in part.outline(share.ceded).geoms),
    )
