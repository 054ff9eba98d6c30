"""The rows of the remedies that were compared, and what a site's own row says of them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from soilnail.corridor.records import OptionRecord, SectionRecord
from soilnail.remedies.works import dug
from soilnail.result.schema import OptionRow


def option_rows(options: Sequence[OptionRecord], first: SectionRecord) -> Iterator[OptionRow]:
    place = first.profile.slope_id or None, first.section_id
    for one in options:
        row = OptionRow(first.site_id, one.remedy, one.feasible, one.adopted, one.reason, *place)
        if one.bill:
            row = replace(
                row,
                fos=one.fos,
                cost=one.bill.total,
                cost_low=one.bill.low,
                cost_high=one.bill.high,
                currency=one.bill.currency,
                land_area=one.land_area,
                excavation=dug(one.measured),
                drawdown=one.drawdown,
                fos_blocked=one.fos_blocked,
            )
        yield row


def cheapest_and_saving(options: Sequence[OptionRecord]) -> tuple[str | None, float | None]:
    """The saving is against nails alone, so there is none to state where those fail."""
    costs = {option.remedy: option.bill.total for option in options if option.bill}
    if not costs:
        return None, None
    cheapest = min(costs, key=costs.__getitem__)
    return cheapest, costs["nails"] - costs[cheapest] if "nails" in costs else None
