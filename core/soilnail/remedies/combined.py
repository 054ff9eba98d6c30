"""Nails after trimming or draining. The ground is prepared first, and then nailed as any other."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from soilnail.cost.estimate import cost_of
from soilnail.cost.quantities import combined
from soilnail.model.face import face_of
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.drains.design import DRY, drainage
from soilnail.remedies.drains.water import if_they_block
from soilnail.remedies.nails.design import NAILS
from soilnail.remedies.regrade.cut import cut_back, with_what_it_exposes
from soilnail.remedies.remedy import Remedy
from soilnail.remedies.room import Room, RuledOut
from soilnail.remedies.sizing import rough_margin
from soilnail.remedies.works import Assessment, SectionDesign, SiteDesign, Works

TRIMS = (20.0, 15.0, 10.0, 5.0)  # degrees off the face; the first that fits is taken
FLATTEST_TRIM = 30.0  # degrees; a flatter face is a matter for regrading
DRAIN_SIZE = 5  # in either family: trenches 3 m deep, or pipes, at 5 m
LEAST_GAIN = 1.02  # on F, for drains to be worth a design of nails
HEADS_AND_FACING = 0.5  # of the cost of nails: the share that goes with area, and not with force

Preparation = Callable[[Assessment, DesignBasis], Works]


def trimmed(start: Assessment, basis: DesignBasis) -> Works:
    room = Room.of(start.original, basis.remedies.verge)
    why = RuledOut(f"is too flat to trim, at {room.face.angle:.0f}°")
    for trim in TRIMS:
        if (angle := room.face.angle - trim) >= FLATTEST_TRIM:
            gradient = math.ceil(20 / math.tan(math.radians(angle))) / 20
            try:
                works = cut_back(room, room.off_the_road[0], gradient, basis.remedies)
            except RuledOut as obstacle:
                why = RuledOut(f"cannot be trimmed by even {trim:g}°, which {obstacle}")
                continue
            unplanted = (each for each in works.other_works if each[0] not in ("coir", "planting"))
            works = replace(works, remedy="trimmed_nails", other_works=tuple(unplanted))
            return with_what_it_exposes(works, start.original)
    raise RuledOut(f"the face {why}")


def with_drainage(start: Assessment, basis: DesignBasis) -> Works:
    found: list[tuple[float, Works]] = []
    why = DRY
    for family in drainage(Room.of(start.original, basis.remedies.verge)):
        try:
            works = family.build(DRAIN_SIZE)
        except RuledOut as obstacle:
            why = why if why != DRY else f"a drain {obstacle}"
            continue
        found.append((rough_margin(works.section, basis), works))
    if not found:
        raise RuledOut(why)
    margin, works = max(found, key=lambda each: each[0])
    if margin < LEAST_GAIN * rough_margin(start.original, basis):
        raise RuledOut(f"{works.description} hardly changes F")
    return replace(works, remedy="drained_nails")


def estimated_cost(prepared: Works, alone: SectionDesign, basis: DesignBasis) -> float:
    """For a metre of road, from the cost of nails alone: by area of face, and by lack of F."""
    sections = alone.section, prepared.section
    before, after = (max(1 - rough_margin(replace(s, nails=()), basis), 0) for s in sections)
    area = face_of(sections[1]).slope_length / face_of(sections[0]).slope_length
    share = HEADS_AND_FACING * area + (1 - HEADS_AND_FACING) * after / max(before, 0.01)
    return share * (alone.cost_per_m or 0.0) + cost_of(
        prepared.other_works, basis.rates, basis.cost
    )


def _nails_alone(basis: DesignBasis) -> DesignBasis:
    return replace(basis, design=basis.design.model_copy(update={"drains": "never"}))


def _after(name: str, prepare: Preparation) -> Remedy:
    def propose(start: Assessment, basis: DesignBasis) -> Works:
        try:
            first = prepare(start, basis)
        except RuledOut as why:
            return Works(name, start.original, str(why))
        nails = NAILS.propose(replace(start, original=first.section), _nails_alone(basis))
        if nails is None or not nails.feasible:
            reason = f"after {first.description}, {nails.reason if nails else 'no nails suit'}"
            return Works(name, start.original, reason)
        return _finished(_joined(first, nails, basis), start)

    def along_a_site(
        designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
    ) -> SiteDesign:
        site = NAILS.along_a_site(designs, widths, list(map(_nails_alone, bases)))
        pairs = zip(designs, site.sections, strict=True)
        sections = tuple(
            own
            if new.section == own.section
            else replace(new, works=_finished(new.works, own.assessment))
            for own, new in pairs
        )
        return replace(site, sections=sections)

    return Remedy(name, propose, along_a_site)


def _joined(first: Works, nails: Works, basis: DesignBasis) -> Works:
    extra = cost_of(first.other_works, basis.rates, basis.cost)
    own = ("remedy", "description", "footprint", "centroid", "land", "drawdown")
    return replace(
        nails,
        **{name: getattr(first, name) for name in own},
        other_works=combined(first.other_works, nails.other_works),
        parts=(*first.parts, *nails.parts),
        notices=(*first.notices, *nails.notices),
        cost_per_m=(nails.cost_per_m or 0.0) + extra,
        facings=tuple(
            replace(each, cost_per_m=each.cost_per_m and each.cost_per_m + extra)
            for each in nails.facings
        ),
    )


def _finished(works: Works, start: Assessment) -> Works:
    if not works.description:
        return works
    notices = tuple(notice for notice in works.notices if notice.code != "relies_on_drains")
    works = replace(works, reason=f"after {works.description}, {works.reason}", notices=notices)
    return if_they_block(works, start.original) if works.drawdown else works


PREPARATIONS: dict[str, Preparation] = {"trimmed_nails": trimmed, "drained_nails": with_drainage}
TRIMMED_NAILS, DRAINED_NAILS = (_after(*each) for each in PREPARATIONS.items())
