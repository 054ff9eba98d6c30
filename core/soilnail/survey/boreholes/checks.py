"""Faults in borehole logs that the user should know of, each by name and row."""

from collections.abc import Iterator, Sequence

import numpy as np

from soilnail.survey.boreholes.borehole import Borehole

JOINT = 0.011  # m; a smaller gap or overlap is rounding
STRAY_DISTANCE = 50_000.0  # from the middle of the others, in the units of a map grid


def faults_in(holes: Sequence[Borehole]) -> Iterator[str]:
    for hole in holes:
        if hole.x is None:
            yield hole.remark("has no coordinates, so it is not used.")
        if not hole.intervals:
            yield hole.remark("has no strata, so it is not used.")
        if abs(hole.inclination - 90) > 10:
            use = "taken as vertical" if hole.steepness == 1 else "placed under its collar"
            yield hole.remark(f"has an inclination of {hole.inclination:g}°. It is {use}.")
        yield from _faults_in_log(hole)
    if unlevelled := [hole.id for hole in holes if hole.level is None and hole.x is not None]:
        yield f"No ground level for {some_of(unlevelled)}: the terrain's is used."
    yield from _strays([hole for hole in holes if hole.x is not None])


def some_of(names: Sequence[str], limit: int = 8) -> str:
    more = f" and {len(names) - limit} more" if len(names) > limit else ""
    return ", ".join(names[:limit]) + more


def _faults_in_log(hole: Borehole) -> Iterator[str]:
    reached, deepest = 0.0, ""
    for interval in hole.intervals:
        span = f"{interval.top:g} to {interval.base:g} m"
        if interval.top < reached - JOINT:
            fault = f"has overlapping intervals: {span} starts above the {reached:g} m of {deepest}"
            yield hole.remark(f"{fault}. The weaker soil is used where they overlap.", interval)
        elif interval.top > reached + JOINT:
            fault = f"has a gap from {reached:g} to {interval.top:g} m"
            yield hole.remark(f"{fault}. The weaker soil beside it is used.", interval)
        if not interval.code:
            fault = f"has no soil code from {span}. The weaker soil beside it is used."
            yield hole.remark(fault, interval)
        if interval.base > reached:
            reached, deepest = interval.base, interval.place


def _strays(holes: Sequence[Borehole]) -> Iterator[str]:
    """A dropped digit puts one hole far from all the rest."""
    if len(holes) < 5:
        return
    xy = np.array([(hole.x, hole.y) for hole in holes], dtype=float)
    distances = np.hypot(*(xy - np.median(xy, axis=0)).T)
    limit = max(STRAY_DISTANCE, 10 * float(np.percentile(distances, 75)))
    for index in np.flatnonzero(distances > limit).tolist():
        hole = holes[index]
        yield hole.remark(f"at {hole.x}, {hole.y} lies far from the others. Check its coordinates.")
