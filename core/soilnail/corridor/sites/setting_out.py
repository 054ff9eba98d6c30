"""Sets the nails of a site out on the real face, in three dimensions.

Each section's rows run along the strip that it stands for, parallel in level to the road. Columns
are spaced on whichever of the toe and the crest is longer, so no gap on a bend exceeds the design.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from soilnail.corridor.sites.real_face import Heights, on_terrain
from soilnail.corridor.sites.ribbon import STEPS, Ribbon, face_levels, unit
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.arrays import Floats
from soilnail.model.face import ground_between
from soilnail.model.nail import Layout, Nail
from soilnail.remedies.works import Zone

Point3 = tuple[float, float, float]

LEAST_PITCH = 0.25  # m in level between added rows
CROWDED = 0.49  # of the spacing; leaving such a nail out opens no gap wider than the spacing


@dataclass(frozen=True)
class PlacedNail:
    section_id: str
    row: int  # of that section's design, from the top
    chainage: float
    head: Point3
    azimuth: float  # degrees clockwise from grid north
    inclination: float
    length: float
    bar_diameter: float
    hole_diameter: float

    @property
    def tip(self) -> Point3:
        dip, bearing = math.radians(self.inclination), math.radians(self.azimuth)
        x, y, z = self.head
        run = self.length * math.cos(dip)
        return (
            x + run * math.sin(bearing),
            y + run * math.cos(bearing),
            z - self.length * math.sin(dip),
        )


@dataclass(frozen=True)
class _Row:
    number: int
    nail: Nail
    distance: float  # in level from the road's edge of the face: a cut's toe, or a fill's crest
    cover: float = 0.0  # the least that must be left between it and the other edge


@dataclass(frozen=True)
class _Planned:
    nail: PlacedNail
    course: int  # its row, counted from the road
    spacing: float


def set_out(
    ribbon: Ribbon,
    profiles: Sequence[SlopeProfile],
    layouts: Sequence[Layout | None],
    zones: Sequence[Zone],
    heights: Heights,
) -> list[PlacedNail]:
    planned: list[_Planned] = []
    for zone in zones:
        part = ribbon.part(zone.first, zone.last)
        widths = np.maximum(part.widths(part.toes), part.widths(part.crests))
        along = np.concatenate([[0.0], np.cumsum(widths)])
        for strip, index in enumerate(range(zone.first, zone.last + 1)):
            if (layout := layouts[index]) and layout.nails:
                planned += _in_strip(part, along, strip, profiles[index], layout)
    return list(_thinned(_on_the_face(planned, heights)))


def _in_strip(
    zone: Ribbon, along: Floats, strip: int, profile: SlopeProfile, layout: Layout
) -> Iterator[_Planned]:
    rises = zone.crests[:, 2] - zone.toes[:, 2]
    tallest = rises[STEPS * strip : STEPS * (strip + 1) + 1].max()
    shape = _face_shape(profile)
    for course, row in enumerate(_rows(profile, layout, tallest)):
        phase = 0.25 + course % 2 / 2 if layout.pattern == "staggered" else 0.5
        count = max(1, math.ceil(along[-1] / row.nail.spacing - 1e-3))
        lines = np.interp((np.arange(count) + phase) * along[-1] / count, along, range(len(along)))
        lines = lines[(lines // STEPS == strip) & (_at(rises, lines) >= row.distance + row.cover)]
        toes, crests = _at(zone.toes, lines), _at(zone.crests, lines)
        heights = _at(rises, lines)
        rise = heights - row.distance if profile.kind == "fill" else row.distance
        fractions = np.interp(rise / heights, *shape)
        heads = toes + fractions[:, None] * (crests - toes)
        heads[:, 2] = toes[:, 2] + rise
        azimuths = np.degrees(np.arctan2(*unit(_at(zone.directions, lines)).T)) % 360
        design = row.nail
        sizes = design.bar_diameter or 0.0, design.hole_diameter or 0.0
        for chainage, (x, y, z), azimuth in zip(
            _at(zone.chainages, lines).tolist(), heads.tolist(), azimuths.tolist(), strict=True
        ):
            place = profile.section_id, row.number, chainage, (x, y, z), azimuth
            nail = PlacedNail(*place, design.inclination, design.length, *sizes)
            yield _Planned(nail, course, design.spacing)


def _at(values: Floats, lines: Floats) -> Floats:
    """Between the ribbon's lines, by their fractional index."""
    index = np.minimum(lines.astype(int), len(values) - 2)
    weight = (lines - index).reshape(-1, *[1] * (values.ndim - 1))
    return values[index] + weight * (values[index + 1] - values[index])


def _face_shape(profile: SlopeProfile) -> tuple[Floats, Floats]:
    """Height against distance from the toe, both as fractions of the whole."""
    points = np.array(ground_between(profile.ground, *(profile.face or (0.0, 0.0))))
    xs, zs = ((points - points[0]) / (points[-1] - points[0])).T
    return np.maximum.accumulate(zs), xs


def _rows(profile: SlopeProfile, layout: Layout, tallest: float) -> list[_Row]:
    """From the road outwards. Where the face grows between sections, the last row is repeated."""
    toe, crest = face_levels(profile).tolist()
    road = crest if profile.kind == "fill" else toe
    rows = [_Row(n, nail, abs(nail.head[1] - road)) for n, nail in enumerate(layout.nails, 1)]
    rows.sort(key=lambda row: row.distance)
    pitch = layout.row_spacing * math.sin(math.radians(profile.angle or 90))
    if rows[1:]:
        pitch = float(np.median(np.diff([row.distance for row in rows])))
    pitch = max(pitch, LEAST_PITCH)
    bare = crest - toe - rows[-1].distance
    cover = min(bare, pitch) / 2
    tallest -= max(bare - pitch, 0)  # a face that is nailed only in part keeps its bare part
    rows = [replace(row, cover=cover) for row in rows]
    while rows[-1].distance + pitch + cover <= tallest:
        rows.append(replace(rows[-1], distance=rows[-1].distance + pitch))
    return rows


def _on_the_face(planned: list[_Planned], heights: Heights) -> Iterator[_Planned]:
    """Where the terrain has no face at a head's level, there is no nail."""
    heads = np.array([one.nail.head for one in planned]).reshape(-1, 3)
    bearings = np.radians([one.nail.azimuth for one in planned])
    heads = on_terrain(heads, np.column_stack([np.sin(bearings), np.cos(bearings)]), heights)
    for one, (x, y, z) in zip(planned, heads.tolist(), strict=True):
        if not math.isnan(x):
            yield _Planned(replace(one.nail, head=(x, y, z)), one.course, one.spacing)


def _thinned(planned: Iterator[_Planned]) -> Iterator[PlacedNail]:
    """On the inside of a tight bend the columns close up, and every other nail is left out."""
    courses: dict[int, list[Point3]] = defaultdict(list)
    for one in planned:
        heads = courses[one.course]
        if all(math.dist(one.nail.head, head) >= CROWDED * one.spacing for head in heads[-8:]):
            heads.append(one.nail.head)
            yield one.nail
