"""From the designs of an unbroken face to the nails that can really be drilled there."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from soilnail.corridor.records import SectionRecord
from soilnail.corridor.sectioning import Corridor
from soilnail.corridor.sites.as_set_out import as_set_out
from soilnail.corridor.sites.claims import Claims, Share
from soilnail.corridor.sites.clearance import holes_of, in_place_of_the_lost, kept_apart
from soilnail.corridor.sites.real_face import Band, Heights
from soilnail.corridor.sites.ribbon import Ribbon
from soilnail.corridor.sites.rows import Nailed, rows_of
from soilnail.corridor.sites.setting_out import PlacedNail, set_out
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.notice import Notice, info, severe
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import SiteDesign
from soilnail.stability.verify import Verdict


@dataclass(frozen=True)
class Placed:
    share: Share  # with the nails that are to be drilled
    verdicts: dict[str, Verdict]  # of the sections that had to be verified again


def placed(
    ribbon: Ribbon,
    profiles: Sequence[SlopeProfile],
    design: SiteDesign,
    bases: Sequence[DesignBasis],
    bands: Sequence[Band],
    heights: Heights,
    corridor: Corridor,
    claims: Claims,
    whole_site: Sequence[Nailed],
) -> Placed:
    layouts = [section.works.layout for section in design.sections]
    nails = set_out(ribbon, profiles, layouts, design.zones, heights, bands, whole_site)
    share, roads = claims.share(ribbon, profiles, nails), corridor.carriageways
    clear = roads.keep_off(share.nails)
    apart = kept_apart(clear.nails, claims.holes_near(clear.nails), heights, roads.under)
    inside = corridor.land.keep_inside(apart)
    nails, verdicts = inside.nails, {}
    for rows in rows_of(profiles, layouts, design.zones):
        for index, designed in enumerate(rows.nails, rows.first):
            name = profiles[index].section_id
            check = partial(as_set_out, design.sections[index], designed, _of(name, share.nails))
            verdict = check(_of(name, nails), bases[index])
            if verdict and not verdict.passes:
                more = in_place_of_the_lost(_of(name, share.nails), _of(name, nails), heights)
                others = np.vstack([holes_of(nails), claims.holes_near(nails)])
                more = kept_apart(roads.keep_off(more).nails, others, heights, roads.under)
                nails = [*nails, *corridor.land.keep_inside(more).nails]
                verdict = check(_of(name, nails), bases[index])
            if verdict:
                verdicts[name] = verdict
    notices = *share.notices, *clear.notices, *_adjusted(clear.nails, apart), *inside.notices
    return Placed(replace(share, nails=nails, notices=notices), verdicts)


def _of(section_id: str, nails: Sequence[PlacedNail]) -> list[PlacedNail]:
    return [nail for nail in nails if nail.section_id == section_id]


def _adjusted(before: Sequence[PlacedNail], after: Sequence[PlacedNail]) -> list[Notice]:
    moved, lost = len(set(after) - set(before)), len(before) - len(after)
    wording = (
        "So that no holes meet and no heads crowd, nails were tilted by up to 3° or moved by up "
        "to 0.6 m along their row ({moved}), or left out ({lost})."
    )
    return [info("nails_kept_apart", wording, moved=moved, lost=lost)] if moved or lost else []


def with_verdict(record: SectionRecord, verdict: Verdict | None) -> SectionRecord:
    """A section that misses its target as it is set out has no design."""
    if verdict is None or record.design is None:
        return record
    fos = verdict.analysis.fos
    if verdict.passes:
        wording = "Some of its nails are not set out as designed. Verified so, F is {fos:.2f}."
        notice = info("verified_as_set_out", wording, fos=fos)
        return replace(record, notices=(*record.notices, notice))
    reason = f"its nails cannot all be set out, and those that can give F = {fos:.2f}"
    wording = (
        "Its nails cannot all be set out, and it misses its target with the rest, at "
        "F = {fos:.2f}. They are priced, but need redesign: draw a section there."
    )
    checks = verdict.checks("overall_stability_as_set_out", "Overall stability as set out")
    works = record.design.works
    works = replace(works, feasible=False, reason=reason, checks=(*checks, *works.checks))
    return replace(
        record,
        status="no_design",
        untreated="not_feasible",
        reason=reason,
        design=replace(record.design, works=works),
        notices=(*record.notices, severe("short_as_set_out", wording, fos=fos)),
    )


def short_as_set_out(sections: Sequence[SectionRecord]) -> list[Notice]:
    names = ", ".join(one.section_id for one in sections if one.status != "designed")
    wording = "At {sections} the nails cannot all be set out, and the rest miss the target."
    return [severe("site_short_as_set_out", wording, sections=names)] if names else []
