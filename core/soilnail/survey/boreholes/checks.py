"""Faults in borehole logs that the user should know of, each by name and row."""

from collections.abc import Iterator, Sequence

import numpy as np

from soilnail.model.notice import Notice, info, warning
from soilnail.survey.boreholes.borehole import FLATTEST, Borehole

JOINT = 0.011  # m; a smaller gap or overlap is rounding
STRAY_DISTANCE = 50_000.0  # from the middle of the others, in the units of a map grid


def faults_in(holes: Sequence[Borehole]) -> Iterator[Notice]:
    for hole in holes:
        if not hole.placed:
            yield hole.remark(warning("hole_not_located", "has no coordinates, so it is not used."))
        if not hole.intervals:
            yield hole.remark(warning("hole_not_logged", "has no strata, so it is not used."))
        if abs(hole.inclination - 90) > 10:
            use = "taken as vertical" if hole.steepness == 1 else "placed under its collar"
            use = "too flat to be used" if hole.inclination < FLATTEST else use
            yield hole.remark(
                warning(
                    "hole_inclined",
                    "has an inclination of {inclination:g}°. It is {use}.",
                    inclination=hole.inclination,
                    use=use,
                )
            )
        yield from _faults_in_log(hole)
    if unlevelled := [hole.id for hole in holes if hole.level is None and hole.placed]:
        yield info(
            "holes_not_levelled",
            "No ground level for {holes}: the terrain's is used.",
            holes=some_of(unlevelled),
        )
    yield from _strays([hole for hole in holes if hole.x is not None])


def some_of(names: Sequence[str], limit: int = 8) -> str:
    more = f" and {len(names) - limit} more" if len(names) > limit else ""
    return ", ".join(names[:limit]) + more


def _faults_in_log(hole: Borehole) -> Iterator[Notice]:
    reached, deepest = 0.0, ""
    for interval in hole.intervals:
        if interval.top < reached - JOINT:
            yield hole.remark(
                warning(
                    "log_overlap",
                    "has overlapping intervals: {top:g} to {base:g} m starts above the "
                    "{reached:g} m of {deepest}. The weaker soil is used where they overlap.",
                    top=interval.top,
                    base=interval.base,
                    reached=reached,
                    deepest=deepest,
                ),
                interval,
            )
        elif interval.top > reached + JOINT:
            yield hole.remark(
                warning(
                    "log_gap",
                    "has a gap from {reached:g} to {top:g} m. The weaker soil beside it is used.",
                    reached=reached,
                    top=interval.top,
                ),
                interval,
            )
        if not interval.code:
            yield hole.remark(
                warning(
                    "log_without_code",
                    "has no soil code from {top:g} to {base:g} m. The weaker soil beside it is "
                    "used.",
                    top=interval.top,
                    base=interval.base,
                ),
                interval,
            )
        if interval.base > reached:
            reached, deepest = interval.base, interval.place


def _strays(holes: Sequence[Borehole]) -> Iterator[Notice]:
    """A dropped digit puts one hole far from all the rest."""
    if len(holes) < 5:
        return
    xy = np.array([(hole.x, hole.y) for hole in holes], dtype=float)
    distances = np.hypot(*(xy - np.median(xy, axis=0)).T)
    limit = max(STRAY_DISTANCE, 10 * float(np.percentile(distances, 75)))
    for index in np.flatnonzero(distances > limit).tolist():
        hole = holes[index]
        yield hole.remark(
            warning(
                "hole_stray",
                "at {x}, {y} lies far from the others. Check its coordinates.",
                x=hole.x,
                y=hole.y,
            )
        )
