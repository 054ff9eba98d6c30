"""Measures the proposed road of a corridor, and says what should be known of it."""

from collections.abc import Iterator

import numpy as np

from soilnail.corridor.proposed.records import Batter, Proposal
from soilnail.corridor.proposed.volumes import earthworks_of
from soilnail.corridor.proposed.widening import LONGEST_BATTER, STEEPEST, UNCHOSEN, Widening
from soilnail.corridor.sectioning import Corridor
from soilnail.model.notice import Notice, info, severe, warning

SIDES = ("left", "right")
LEAST_STEP = 2.0  # m in plan, between the crests of two stations


def proposal_of(corridor: Corridor, batters: tuple[Batter, ...]) -> Proposal:
    surface = corridor.survey.proposed
    return Proposal(batters, earthworks_of(surface, corridor.land.barred) if surface else ())


def restore_batters(corridor: Corridor, proposal: Proposal) -> None:
    """So that a section cut later lies on the surface that the run had."""
    surface = corridor.survey.proposed
    if not isinstance(surface, Widening):
        return
    stations = surface.stations
    names = np.array([route.name for route in stations.routes])[stations.route]
    for batter in proposal.batters:
        side = SIDES.index(batter.side)
        own = (names == batter.route) & (stations.chainage >= batter.chainage_from)
        own &= (stations.chainage <= batter.chainage_to) & surface.to_choose[side]
        surface.set_angle(side, np.flatnonzero(own), batter.angle)


def proposal_notices(corridor: Corridor, proposal: Proposal, designed: bool) -> Iterator[Notice]:
    surface, works = corridor.survey.proposed, proposal.earthworks
    if surface is None:
        return
    if not works:
        yield severe("nothing_proposed", "The proposed road differs nowhere from the terrain.")
        return
    yield info(
        "earthworks",
        "The proposed road takes {cut:,.0f} m³ of cut and {fill:,.0f} m³ of fill. All the cut is "
        "priced as soil and all the fill as imported; pavement, drains and land are not priced.",
        cut=sum(each.cut for each in works),
        fill=sum(each.fill for each in works),
    )
    yield warning(
        "low_earthworks_not_analysed",
        "New cuts and fills under {height:g} m high are measured, but are not analysed or nailed. "
        "Lower slopes.min_height to include them.",
        height=corridor.study.slopes.min_height,
    )
    if outside := [each for each in works if each.outside_land]:
        yield severe(
            "earthworks_leave_the_land",
            "{area:,.0f} m² of the earthworks lie outside the land or over a no-drill area: {ids}.",
            area=sum(each.outside_land for each in outside),
            ids=", ".join(each.earthwork_id for each in outside),
        )
    if isinstance(surface, Widening):
        yield from _of_a_template(surface, designed)


def _of_a_template(surface: Widening, designed: bool) -> Iterator[Notice]:
    if not designed and surface.to_choose.any():
        wording = "Cuts are drawn at {angle:.0f}°. A full run chooses the angle of each."
        yield info("batters_not_chosen", wording, angle=UNCHOSEN)
    short, blank = np.zeros((2, *surface.widening.shape), bool)
    for side, widths in enumerate(surface.widening):
        widened = np.flatnonzero(widths)
        for some in filter(len, np.array_split(widened, len(widened) // 200 + 1)):
            batters = surface.batters(side, some)
            short[side, some], blank[side, some] = ~batters.meets, np.isnan(batters.level)

    def places(chosen: np.ndarray) -> str:
        runs = ((SIDES[k], run) for k in (0, 1) for run in surface.stations.runs(chosen[k], 20))
        return "; ".join(f"{surface.stations.place(run)}, {side}" for side, run in runs)

    if short.any():
        yield severe(
            "batter_never_meets",
            "The batter does not meet the ground within {reach:g} m at {places}. It is drawn at "
            "{angle:g}° there. A fill so steep needs a wall.",
            reach=LONGEST_BATTER,
            places=places(short),
            angle=STEEPEST,
        )
    if surface.on_structures.any():
        wording = "The bridge or tunnel at {places} is neither widened nor priced."
        yield warning("structure_not_widened", wording, places=places(surface.on_structures))
    if (steps := _steps(surface)).any():
        yield warning(
            "batter_changes",
            "The batter changes its angle at {places}. That leaves a step across the cut, which "
            "is not analysed: design a transition.",
            places=places(steps),
        )
    if blank.any():
        wording = "The terrain has no level on the centreline at {places}, so nothing is widened."
        yield severe("not_widened", wording, places=places(blank))


def _steps(surface: Widening) -> np.ndarray:
    """The stations either side of each place where a change of angle moves the crest."""
    steps = np.zeros(surface.widening.shape, bool)
    for side, (widths, angles) in enumerate(zip(surface.widening, surface.cut_angle, strict=True)):
        changes = (np.diff(angles) != 0) & (np.diff(surface.stations.route) == 0)
        for at in np.flatnonzero(changes & (widths[1:] > 0) & (widths[:-1] > 0)):
            pair = surface.batters(side, np.array([at, at + 1]))
            steps[side, at : at + 2] |= pair.in_cut.all() and np.ptp(pair.run) > LEAST_STEP
    return steps
