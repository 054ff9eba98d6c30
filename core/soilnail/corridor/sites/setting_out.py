"""Sets the nails of a site out on the real face, in three dimensions.

Rows run through the levels at which they were verified. Columns are spaced on whichever of the toe
and the crest is longer, so no gap on a bend exceeds the design.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from soilnail.corridor.sites.real_face import WHOLE, Band, Heights, on_terrain
from soilnail.corridor.sites.ribbon import STEPS, Ribbon, unit
from soilnail.corridor.sites.rows import Nailed, Rows, rows_of
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.arrays import Floats
from soilnail.model.face import ground_between
from soilnail.model.nail import Layout
from soilnail.remedies.works import Zone

Point3 = tuple[float, float, float]

CLOSEST = 0.8  # m between the heads of a row
CLOSED_UP = 0.6  # of the spacing; where the columns are closer, a row is spaced by itself
EDGE = 0.2  # m in level that a row keeps inside the face, where it was not designed nearer


@dataclass(frozen=True)
class PlacedNail:
    section_id: str
    row: int  # from the top of its site
    chainage: float
    head: Point3
    azimuth: float  # degrees clockwise from grid north
    inclination: float
    length: float
    bar_diameter: float
    hole_diameter: float
    zone: int = 0  # of its site, from 1; 0 in results that did not record it
    pitch: float = 0.0  # m of its row that it stands for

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


def set_out(
    ribbon: Ribbon,
    profiles: Sequence[SlopeProfile],
    layouts: Sequence[Layout | None],
    zones: Sequence[Zone],
    heights: Heights,
    bands: Sequence[Band] = (),
    whole_site: Sequence[Nailed] = (),
) -> list[PlacedNail]:
    """Zones are numbered from 1. `bands` are the parts of the sections' faces that are nailed."""
    bands = bands or [WHOLE] * len(profiles)
    nails: list[PlacedNail] = []
    for rows in rows_of(profiles, layouts, zones, whole_site):
        for number, zone in enumerate(zones, 1):
            first, last = (
                max(zone.first, rows.first),
                min(zone.last, rows.first + len(rows.nails) - 1),
            )
            if first <= last and (layout := layouts[first]):
                within = slice(first, last + 1)
                face = _ZoneFace(ribbon.part(first, last), profiles[within], bands[within])
                nails += face.nails(rows, first, layout.pattern == "staggered", number)
    order = {profile.section_id: index for index, profile in enumerate(profiles)}
    nails.sort(key=lambda nail: (order[nail.section_id], nail.row))
    return list(_on_the_face(nails, heights))


class _ZoneFace:
    """Places along it are fractional indices of the ribbon's lines."""

    def __init__(
        self, ribbon: Ribbon, profiles: Sequence[SlopeProfile], bands: Sequence[Band]
    ) -> None:
        self._ribbon, self._profiles, self._bands = ribbon, profiles, bands
        self._shapes = [_face_shape(profile) for profile in profiles]
        self._rises = ribbon.crests[:, 2] - ribbon.toes[:, 2]
        self._along = _distances(np.maximum(*map(ribbon.widths, (ribbon.toes, ribbon.crests))))

    def nails(self, rows: Rows, first: int, staggered: bool, zone: int) -> Iterator[PlacedNail]:
        ribbon = self._ribbon
        road = (ribbon.crests if self._profiles[0].kind == "fill" else ribbon.toes)[:, 2]
        grade = float(road[-1] - road[0]) / max(float(np.ptp(ribbon.chainages)), 1e-6)
        designs = rows.nails[first - rows.first :][: len(self._profiles)]
        # The schedule of the zone: a row that some of its sections lack is as the others have it.
        schedule = {number: nail for design in designs for number, nail in design.items()}
        for index, levels in enumerate(rows.levels_at(ribbon.chainages, grade).T):
            number = rows.numbers[index]
            usual = schedule[min(schedule, key=lambda other: abs(other - number))]
            phase = 0.25 + (len(rows.numbers) - 1 - index) % 2 / 2 if staggered else 0.5
            lines, pitches = self._places(levels, usual.spacing, phase)
            for strip, (profile, design) in enumerate(zip(self._profiles, designs, strict=True)):
                own, nail = lines // STEPS == strip, design.get(number, usual)
                chainages = _at(ribbon.chainages, lines[own])
                z = rows.levels_at(chainages, grade)[:, index]
                heads = self._heads(strip, lines[own], z, 0.0 if number in design else EDGE)
                bearings = np.degrees(np.arctan2(*unit(_at(ribbon.directions, lines[own])).T)) % 360
                sizes = nail.length, nail.bar_diameter or 0.0, nail.hole_diameter or 0.0
                table = np.c_[chainages, heads, bearings, pitches[own]]
                for chainage, x, y, level, azimuth, pitch in table[~np.isnan(heads[:, 0])].tolist():
                    place = profile.section_id, number, chainage, (x, y, level), azimuth
                    yield PlacedNail(*place, nail.inclination, *sizes, zone, round(pitch, 4))

    def _places(self, levels: Floats, spacing: float, phase: float) -> tuple[Floats, Floats]:
        """Of a row's heads, and the length of the row that each stands for."""
        ribbon, lines = self._ribbon, np.arange(len(self._along))
        share = np.clip((levels - ribbon.toes[:, 2]) / self._rises, 0, 1)[:, None]
        own = _distances(ribbon.widths(ribbon.toes + share * (ribbon.crests - ribbon.toes)))
        count = max(1, math.ceil(self._along[-1] / spacing - 1e-3))
        columns = np.linspace(0, self._along[-1], count + 1)
        edges = _opened_out(np.interp(columns, self._along, own), spacing)
        places = np.interp(edges[:-1] + phase * np.diff(edges), own, lines)
        return np.minimum(places, lines[-1] - 1e-9), np.diff(edges)

    def _heads(self, strip: int, lines: Floats, levels: Floats, edge: float) -> Floats:
        """NaN where the row has left the part of the face that is nailed."""
        toes, crests = _at(self._ribbon.toes, lines), _at(self._ribbon.crests, lines)
        rises, (bottom, top) = _at(self._rises, lines), self._bands[strip]
        up = levels - toes[:, 2]
        heads = toes + np.interp(up / rises, *self._shapes[strip])[:, None] * (crests - toes)
        heads[:, 2] = levels
        heads[(up < bottom * rises + edge - 1e-6) | (up > top * rises - edge + 1e-6)] = np.nan
        return heads


def _distances(widths: Floats) -> Floats:
    return np.r_[0.0, np.cumsum(widths)]


def _opened_out(edges: Floats, spacing: float) -> Floats:
    """The edges of a row's bays, with each run that a bend has closed up divided afresh."""
    least = min(max(CLOSEST, CLOSED_UP * spacing), spacing)
    while (tight := np.flatnonzero(np.diff(edges) < least - 1e-9)).size:
        start, stop = int(tight[0]), int(tight[0]) + 1
        while True:
            length = edges[stop] - edges[start]
            count = max(1, math.ceil(length / spacing - 1e-3))
            whole = (start, stop) == (0, len(edges) - 1)
            if whole or (length / count >= least - 1e-9 and stop not in tight):
                break
            start, stop = (start, stop + 1) if stop < len(edges) - 1 else (start - 1, stop)
        even = np.linspace(edges[start], edges[stop], count + 1)
        edges = np.r_[edges[:start], even, edges[stop + 1 :]]
        if whole:
            break
    return edges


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


def _on_the_face(nails: list[PlacedNail], heights: Heights) -> Iterator[PlacedNail]:
    """Where the terrain has no face at a head's level, there is no nail."""
    heads = np.array([nail.head for nail in nails]).reshape(-1, 3)
    bearings = np.radians([nail.azimuth for nail in nails])
    heads = on_terrain(heads, np.column_stack([np.sin(bearings), np.cos(bearings)]), heights)
    for nail, (x, y, z) in zip(nails, heads.tolist(), strict=True):
        if not math.isnan(x):
            yield replace(nail, head=(x, y, z))
