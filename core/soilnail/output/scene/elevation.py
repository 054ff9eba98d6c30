"""The face of a site in elevation, with the head of every nail."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from soilnail.corridor.sites.ribbon import face_levels
from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.model.arrays import Floats
from soilnail.output.scene.shapes import Note, Scene, Shape, shape
from soilnail.output.schedule import Zone

COLOURS = ("#0072b2", "#d55e00", "#007a59", "#aa3377", "#222222", "#e69f00", "#56b4e9", "#888888")
FACE, DOT = "#f5f1e6", 3.0  # a colour; points


def elevations(zones: Sequence[Zone], longest: float = math.inf) -> Iterator[Scene]:
    """Along the chainage, in equal parts no longer than `longest` m. None if it has no nails."""
    nails = [nail for zone in zones for nail in zone.nails]
    if not nails:
        return
    outline = _outline(zones)
    start, end = outline[0, 0], outline[0, -1]
    count = max(math.ceil((end - start) / longest), 1)
    ends = np.linspace(start, end, count + 1).tolist()
    parts = np.searchsorted(ends[1:-1], [nail.chainage for nail in nails])
    lengths = sorted({nail.length for nail in nails}, reverse=True)
    colours = {length: COLOURS[index % len(COLOURS)] for index, length in enumerate(lengths)}
    for part in range(count):
        own = [nail for nail, at in zip(nails, parts, strict=True) if at == part]
        title = "Face elevation" + f", part {part + 1} of {count}" * (count > 1)
        yield _part(zones, outline, own, ends[part], ends[part + 1], colours, title)


def _outline(zones: Sequence[Zone]) -> Floats:
    """Rows of chainage, toe level and crest level. The ends keep to the grade of the road."""
    profiles = [record.profile for zone in zones for record, _ in zone.designs]
    points = np.array([(each.chainage, *face_levels(each)) for each in profiles]).T
    points = points[:, points[0].argsort()]
    road = points[2 if profiles[0].kind == "fill" else 1]
    heads = [nail.chainage for zone in zones for nail in zone.nails]
    reach = [*heads, *(at for each in profiles for at in each.stretch)]
    ends = []
    for at, near, far in ((min(reach), 0, 1), (max(reach), -1, -2)):
        run = points[0, near] - points[0, far] if profiles[1:] else 0.0
        rise = (road[near] - road[far]) / run * (at - points[0, near]) if run else 0.0
        ends.append([at, *(points[1:, near] + rise)])
    return np.column_stack([ends[0], points, ends[1]])


def _part(
    zones: Sequence[Zone],
    outline: Floats,
    nails: Sequence[PlacedNail],
    start: float,
    end: float,
    colours: dict[float, str],
    title: str,
) -> Scene:
    x = np.r_[start, outline[0, (outline[0] > start) & (outline[0] < end)], end]
    toe, crest = (np.c_[x, np.interp(x, outline[0], levels)] for levels in outline[1:])
    levels = [*toe[:, 1], *crest[:, 1], *(nail.head[2] for nail in nails)]
    margin = max(0.03 * (end - start), 0.08 * (max(levels) - min(levels)), 1.0)
    bottom, top = min(levels) - margin, max(levels) + 1.5 * margin
    shapes = [shape("stratum", np.r_[toe, crest[::-1]], fill=FACE)]
    shapes += (shape("ground", line, legend="Toe and crest") for line in (toe, crest))
    notes = []
    for zone in zones:
        first, last = zone.stretch
        if first < end and last > start:
            notes.append(Note(f"Zone {zone.number}", (max(first, start), top - margin / 2)))
        if start < first < end and zone is not zones[0]:
            shapes.append(shape("joint", ((first, bottom), (first, top)), legend="Zones meet"))
    shapes += _heads(nails, colours)
    window = start - margin, end + margin, bottom, top
    return Scene(tuple(shapes), window, "Chainage (m)", notes=tuple(notes), title=title)


def _heads(nails: Sequence[PlacedNail], colours: dict[float, str]) -> Iterator[Shape]:
    by_length, firsts = defaultdict(list), {}
    for nail in sorted(nails, key=lambda nail: -nail.chainage):
        firsts[nail.row] = at = nail.chainage, nail.head[2]
        by_length[nail.length].append(at)
    for length, colour in colours.items():
        if heads := tuple(by_length[length]):
            legend = f"{length:g} m nails"
            yield shape("nail", heads, colour=colour, width=DOT, dots=True, legend=legend)
    for row, at in firsts.items():
        yield shape("nail", (at,), label=str(row), beside=True)
