"""What the loose-fill design method says of a section: what liquefies, and what the nails owe."""

from dataclasses import dataclass, replace

from soilnail.model.nail import Line
from soilnail.model.section import Section
from soilnail.nails.loose_fill.body import FillBody
from soilnail.nails.loose_fill.settings import LooseFillSettings
from soilnail.nails.loose_fill.zones import fully_liquefied, interface_liquefied
from soilnail.stability.ground import Ground


@dataclass(frozen=True)
class Liquefiable:
    section: Section  # after liquefaction, with its nails
    design_forces: tuple[float, ...] = ()
    design_pressure: Line = ()
    notes: tuple[str, ...] = ()


def all_the_fill(section: Section, whole: bool, fill: LooseFillSettings) -> Liquefiable:
    """With no deep zone left out: the whole of the fill liquefies, or a layer at its base."""
    body = FillBody(Ground(section))
    floor = tuple((x, section.floor - 1) for x in (body.ground.start, body.ground.end))
    if whole:
        after = fully_liquefied(body, floor)
    else:
        after = interface_liquefied(body, floor, fill.interface_thickness)
    return Liquefiable(replace(after, nails=section.nails))
