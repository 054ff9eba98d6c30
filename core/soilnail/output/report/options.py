"""What the page that compares a site's remedies shows."""

from soilnail.corridor.records import SectionRecord, Site

MOST_DRAWN = 3  # so that the comparison stays on one page


def drawn_options(site: Site) -> list[tuple[str, SectionRecord]]:
    """Its highest section with each of the cheapest options that were not adopted."""
    record = max(site.sections, key=lambda one: one.profile.height or 0.0)
    costs = {one.remedy: one.bill.total for one in site.record.options if one.bill}
    others = sorted(
        (one for one in record.alternatives if one.remedy in costs),
        key=lambda one: costs[one.remedy],
    )
    if not others:
        return []
    return [(site.remedy, record), *((one.remedy, record.with_instead(one)) for one in others)][
        :MOST_DRAWN
    ]
