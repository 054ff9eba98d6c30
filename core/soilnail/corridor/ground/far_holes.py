"""What a far borehole may not do: strengthen a section with a stratum that nearer holes lack."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import replace

from soilnail.corridor.ground.datum import Carried, Terrace
from soilnail.model.notice import Notice, warning
from soilnail.model.soil import Soil

FURTHER = 1.5  # times as far off as the nearest hole
DEEP_ENOUGH = 5.0  # m, or half the slope's height; a shallower pit cannot speak against a hole
STRESSES = (20.0, 200.0)  # kPa, on a shallow slip and on a deep one


def without_far_strength(
    holes: Sequence[Carried], terrace: Terrace, soils: Mapping[str, Soil], notices: list[Notice]
) -> list[Carried]:
    """`holes` come nearest first. Such a stratum becomes what a near hole has at its depth."""
    limit = max(terrace.settings.trusted_reach, FURTHER * holes[0].distance)
    far = [hole.distance > limit and not terrace.passes_through(hole) for hole in holes]
    near = [hole.log for hole, is_far in zip(holes, far, strict=True) if not is_far]
    least = min(DEEP_ENOUGH, (terrace.profile.height or 0.0) / 2)
    deep = [log for log in near if log.depth >= least and log.depth > log.made_ground]
    if not deep:
        return list(holes)
    guide = max(deep, key=lambda log: log.depth)
    shown = {soil for log in near for soil in log.soils}

    def tempered(hole: Carried) -> Carried:
        layers: list[tuple[str, float]] = []
        logged = 0.0
        for soil, top, base in zip(hole.log.soils, hole.log.tops, hole.log.bases, strict=True):
            depth = max((top + base) / 2, guide.made_ground + 1e-3)
            instead = guide.soils[bisect_left(guide.bases[:-1], depth)]
            if soil not in shown and _stronger(soils[soil], soils[instead]):
                notices.append(_left_out(hole, soil, instead))
                soil = instead
            else:
                logged = base
            if layers and layers[-1][0] == soil:
                layers.pop()
            layers.append((soil, base))
        names, bases = zip(*layers, strict=True)
        return replace(hole, log=replace(hole.log, soils=names, bases=bases), logged=logged)

    return [tempered(hole) if is_far else hole for hole, is_far in zip(holes, far, strict=True)]


def _stronger(soil: Soil, other: Soil) -> bool:
    if soil.loose_fill or other.loose_fill:
        return False
    return all(soil.strength_under(at) > other.strength_under(at) for at in STRESSES)


def _left_out(hole: Carried, soil: str, instead: str) -> Notice:
    return warning(
        "far_stratum_left_out",
        "Only {hole}, {distance:.0f} m away, shows '{soil}'. Nearer holes do not, so the weaker "
        "'{instead}' is used in its place. A nearer hole that finds it may save works.",
        hole=hole.log.id,
        distance=hole.distance,
        soil=soil,
        instead=instead,
    )
