"""The rows that each section and each site adds to the layers."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import shapely

from soilnail.corridor.hillside import deeper_slip
from soilnail.corridor.notices import notices_of
from soilnail.corridor.proposed.records import Earthwork, Proposal
from soilnail.corridor.provisos import only_if, provisos_of
from soilnail.corridor.records import SectionRecord, Site, SiteRecord, ZoneRecord
from soilnail.cost.bill import Bill
from soilnail.execution.codec import encode
from soilnail.model.check import renumbered
from soilnail.model.face import face_of
from soilnail.model.notice import Notice, severe_first, worded
from soilnail.remedies.works import SectionDesign
from soilnail.result.option_rows import cheapest_and_saving, option_rows
from soilnail.result.schema import (
    CheckRow,
    EarthworkRow,
    FacingOptionRow,
    FacingRow,
    NailRow,
    NoticeRow,
    QuantityRow,
    Row,
    SectionRow,
    SiteRow,
)
from soilnail.risk.result import SectionRisk

MARGIN = 0.5  # m of working room round a site's face
_LEAST_KNOWN_FIRST = ("assumed", "geology", "boreholes")


def section_row(record: SectionRecord) -> SectionRow:
    profile, ground = record.profile, record.ground
    row = SectionRow(
        geometry=shapely.LineString(profile.trace),
        section_id=profile.section_id,
        route=profile.route,
        chainage=profile.chainage,
        side=profile.side,
        kind=profile.kind,
        toe_offset=profile.toe_offset,
        crest_offset=profile.crest_offset,
        height=profile.square_height,
        angle=profile.square_angle,
        benches=profile.benches,
        skew=profile.skew,
        analysed_height=profile.height,
        analysed_angle=profile.angle,
        flags=", ".join(profile.flags),
        status=record.status,
        reason=record.reason,
        overridden=record.override is not None,
        warnings="\n".join(worded(notices_of(record))),
        site_id=record.site_id,
        consequence=record.consequence,
        slope_id=profile.slope_id or None,
        untreated=record.untreated,
    )
    if record.risk:
        row = _with_risk(row, record.risk, profile.width)
    if appraisal := record.appraisal:
        row = replace(
            row,
            strength_factor=appraisal.strength_factor,
            fos_overall=appraisal.fos_overall,
            fos_overall_nailed=appraisal.fos_overall_nailed,
            deeper_slip=deeper_slip(record) is not None,
        )
    if ground:
        row = replace(
            row,
            ground_source=ground.source,
            boreholes=ground.hole_names,
            borehole_distance=ground.distance,
        )
    return _with_design(row, record, record.design) if record.design else row


def _with_design(row: SectionRow, record: SectionRecord, design: SectionDesign) -> SectionRow:
    """The nearest miss of a `no_design` shows its factor of safety, but no facing and no cost."""
    built = design.status == "designed"
    stages = design.works.stages if built else ()
    return replace(
        row,
        fos_existing=design.existing.fos,
        fos_nailed=design.nailed.fos if design.nailed else None,
        fos_target=design.target,
        standard=design.standard,
        governing_case=design.governing_case,
        proposed=design.original.original_ground is not None,
        stage_count=len(stages) or None,
        lift_height=max((stage.lift for stage in stages), default=None),
        fos_stages=min((stage.fos for stage in stages), default=None),
        facing=design.works.facing.kind if built and design.works.facing else None,
        cost_per_m=design.cost_per_m if built else None,
        currency=design.currency if built else None,
        boundary_overrun=design.works.boundary_overrun,
        slip_below_logs=record.flags.slip_below_logs,
        nails_below_logs=record.flags.nails_below_logs,
        stands_below_one=record.flags.stands_below_one,
    )


def _with_risk(row: SectionRow, risk: SectionRisk, width: float) -> SectionRow:
    before, after = risk.existing, risk.nailed
    row = replace(
        row,
        pf_existing=before["design"].probability,
        pf_resolution=risk.resolution,
        fos_storm=before["storm"].fos,
        pf_storm=before["storm"].probability,
        fos_earthquake=before["earthquake"].fos,
        pf_earthquake=before["earthquake"].probability,
        slip_volume=before["design"].area * width,
        spread=risk.spread,
    )
    if not after:
        return row
    return replace(
        row,
        pf_nailed=after["design"].probability,
        fos_storm_nailed=after["storm"].fos,
        pf_storm_nailed=after["storm"].probability,
        fos_earthquake_nailed=after["earthquake"].fos,
        pf_earthquake_nailed=after["earthquake"].probability,
    )


def check_rows(record: SectionRecord) -> list[CheckRow]:
    design = record.design
    numbers = design.works.layout.numbers if design and design.works.layout else ()
    return [
        CheckRow(
            record.site_id,
            record.section_id,
            renumbered(check, numbers).name,
            check.demand,
            check.capacity,
            check.unit,
            check.utilisation,
            check.passes,
            check.reference,
            "; ".join(f"{name} = {value:.4g} {unit}".strip() for name, value, unit in check.inputs),
            check.id,
            check.row,
        )
        for check in (record.design.checks if record.design else ())
    ]


def site_rows(site: Site) -> Iterator[Row]:
    record = site.record
    cheapest, saving = cheapest_and_saving(record.options)
    row = _site_row(record, site.sections)
    yield replace(row, remedy=site.remedy, cheapest_remedy=cheapest, saving=saving)
    yield from option_rows(record.options, site.sections[0])
    yield from _nail_rows(record)
    for number, zone in enumerate(record.zones, 1):
        if facing := zone.facing:
            labels = record.site_id, number, facing.kind, facing.description
            yield FacingRow(_outline(zone), *labels, zone.angle, zone.area, record.facing_reason)
    yield from _quantity_rows(record.site_id, record.bill)
    yield from _facing_rows(record)
    yield from notice_rows(record.site_id, record.notices)


def earthwork_rows(work: Earthwork, proposal: Proposal, bill: Bill) -> Iterator[Row]:
    batters = (
        f"Chainage {each.chainage_from:.0f} to {each.chainage_to:.0f} m at {each.angle:.0f}°. "
        + each.reason
        for each in proposal.batters_of(work)
    )
    place = work.earthwork_id, work.route, work.side, work.chainage_from, work.chainage_to
    sizes = work.cut, work.fill, work.deepest
    yield EarthworkRow(*place, *sizes, "\n".join(batters), bill.total, bill.currency)
    yield from _quantity_rows(work.earthwork_id, bill)


def _quantity_rows(owner: str, bill: Bill) -> Iterator[QuantityRow]:
    for line in bill.lines:
        yield QuantityRow(
            *(owner, line.item, line.description, line.unit),
            *(line.quantity, line.rate, line.amount),
            *(line.quantity * line.rate_low, line.quantity * line.rate_high),
            bill.currency,
        )


def _site_row(site: SiteRecord, sections: tuple[SectionRecord, ...]) -> SiteRow:
    designs = [section.design for section in sections if section.design]
    sources = [section.ground.source for section in sections if section.ground]
    faces = [shapely.Polygon(ring) for zone in site.zones for ring in zone.outline]
    outline = shapely.union_all(shapely.buffer(faces, MARGIN, quad_segs=2)).simplify(MARGIN / 5)
    length = site.chainage_to - site.chainage_from
    # Sections may differ in target, so the pair shown is that of the one with least to spare.
    nailed = [(d.nailed.fos / d.target, d.nailed.fos, d.target) for d in designs if d.nailed]
    _, fos_nailed, target = min(nailed) if nailed else (0, None, designs[0].target)
    appraisals = [section.appraisal for section in sections if section.appraisal]
    after = (each.fos_overall_nailed for each in appraisals if each.fos_overall_nailed is not None)
    return SiteRow(
        geometry=shapely.MultiPolygon(list(shapely.get_parts(outline))),
        site_id=site.site_id,
        route=site.route,
        side=site.side,
        kind=site.kind,
        chainage_from=site.chainage_from,
        chainage_to=site.chainage_to,
        length=length,
        height=max(section.profile.height or 0.0 for section in sections),
        angle=max(face_of(design.original).angle for design in designs),
        section_count=len(sections),
        ground_source=min(sources, key=_LEAST_KNOWN_FIRST.index),
        fos_existing=min(design.existing.fos for design in designs),
        fos_nailed=fos_nailed,
        fos_target=target,
        nail_count=len(site.nails),
        nail_length=site.nail_length,
        face_area=site.area,
        facing=site.facing,
        facing_reason=site.facing_reason,
        layout="\n".join(_zone_in_words(zone) for zone in site.zones),
        cost=site.bill.total,
        cost_low=site.bill.low,
        cost_high=site.bill.high,
        cost_per_m=site.bill.total / (length or site.width or 1.0),
        currency=site.bill.currency,
        rate_book=site.bill.label,
        warnings="\n".join(_site_warnings(site, sections)),
        slope_id=site.slope_id or None,
        land_area=site.land_area,
        fos_overall=min((each.fos_overall for each in appraisals), default=None),
        fos_overall_nailed=min(after, default=None),
        deeper_slip=any(deeper_slip(section) is not None for section in sections),
    )


def _site_warnings(site: SiteRecord, sections: tuple[SectionRecord, ...]) -> Iterator[str]:
    if provisos := [proviso for section in sections for proviso in provisos_of(section)]:
        yield f"The design meets its target {only_if(provisos)}."
    yield from worded(site.notices)
    if warned := [section.section_id for section in sections if notices_of(section)]:
        yield f"See the warnings of {', '.join(warned)}."


def notice_rows(subject: str, notices: Iterable[Notice]) -> list[NoticeRow]:
    return [
        NoticeRow(each.code, each.severity, subject, each.message, encode(dict(each.values)))
        for each in severe_first(notices)
    ]


def _zone_in_words(zone: ZoneRecord) -> str:
    ends = dict.fromkeys((zone.section_ids[0], zone.section_ids[-1]))
    return f"{' to '.join(ends)}: {zone.description}"


def _outline(zone: ZoneRecord) -> shapely.MultiPolygon:
    return shapely.MultiPolygon([shapely.Polygon(ring) for ring in zone.outline])


def _nail_rows(site: SiteRecord) -> Iterator[NailRow]:
    lines = (
        shapely.linestrings([(nail.head, nail.tip) for nail in site.nails]) if site.nails else []
    )
    for number, (nail, line) in enumerate(zip(site.nails, lines, strict=True), 1):
        yield NailRow(
            *(line, f"{site.site_id}-{number:04d}", site.site_id, nail.section_id, nail.row),
            *(nail.chainage, nail.length, nail.inclination, nail.azimuth),
            *(nail.bar_diameter, nail.hole_diameter, nail.head[2], nail.zone or None),
        )


def _facing_rows(site: SiteRecord) -> Iterator[FacingOptionRow]:
    """The others cost the site's bill, in the ratio of their cost per metre to the chosen one's."""
    own = next((one.cost_per_m for one in site.facings if one.option.kind == site.facing), None)
    scale = site.bill.total / own if own else site.width
    for compared in site.facings:
        option, governing = compared.option, compared.option.governing
        yield FacingOptionRow(
            site_id=site.site_id,
            facing=option.kind,
            chosen=option.kind == site.facing,
            suitable=option.suitable,
            cost=None if compared.cost_per_m is None else compared.cost_per_m * scale,
            cost_per_m=compared.cost_per_m,
            currency=site.bill.currency,
            governing_check=governing.name if governing else None,
            utilisation=governing.utilisation if governing else None,
            description=option.description,
            reason=option.reason,
        )
