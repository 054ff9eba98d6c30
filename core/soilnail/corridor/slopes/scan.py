"""Reads the terrain on close lines square to the road, a block of them at a time.

The lines are set out from the middle of each route, so neither the stations, the start chainage nor
the direction of the road moves them.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.ndimage import uniform_filter1d

from soilnail.corridor.proposed.surface import Proposed
from soilnail.corridor.slopes.edges import SUPPORT, hillside_edges, roadside_edges
from soilnail.corridor.slopes.faces import Face, Ray, is_high, steep_ways
from soilnail.corridor.slopes.roles import Reading, Roadside, is_sheer, least_of, read_ray
from soilnail.corridor.slopes.strips import (
    STRIP,
    STRUCTURES,
    TRACKS,
    Strips,
    ground_of,
    points_at,
)
from soilnail.corridor.slopes.structures import Structures
from soilnail.corridor.slopes.territory import Territory
from soilnail.corridor.slopes.transect import Cutter, sampling_step
from soilnail.model.arrays import Floats, Ints
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.surface import Detail, Recent

LINE_GAP = (2.0, 5.0)  # m between lines: the terrain's cell or twice its contour interval, in these
BLOCK = 128  # lines
BLOCKS_KEPT = 24


@dataclass(frozen=True, eq=False)
class Lines:
    route: Route
    count: int

    @property
    def gap(self) -> float:
        return self.route.length / self.count

    def chainages(self, lines: Floats | Ints) -> Floats:
        return self.route.start + (lines + 0.5) * self.gap

    def strips(self, first: int, last: int, sign: int) -> Strips:
        """Without faces, from `first` up to `last`."""
        strips = np.zeros(last - first, STRIP)
        strips["line"] = np.arange(first, last)
        strips["chainage"] = self.chainages(strips["line"])
        strips["origin"] = self.route.xy(strips["chainage"])
        strips["outward"] = [sign * self.route.normal(at) for at in strips["chainage"].tolist()]
        strips["near"] = strips["far"] = np.nan
        return strips


class Scan:
    def __init__(
        self,
        routes: Sequence[Route],
        cutter: Cutter,
        structures: Structures,
        settings: SlopeSettings,
    ) -> None:
        self._cutter, self._structures, self._settings = cutter, structures, settings
        self.lines = [Lines(route, self._count(route)) for route in routes]
        self._firsts = np.cumsum([0, *(lines.count for lines in self.lines)])
        centrelines = [one.route.xy(one.chainages(np.arange(one.count))) for one in self.lines]
        self.territory = Territory(centrelines, cutter.half_width, settings.reach)
        self._blocks = Recent(self._read_block, BLOCKS_KEPT)

    def blocks(self, route: int) -> Iterator[Strips]:
        """Each of shape (side, track, line), left first."""
        for number in range(math.ceil(self.lines[route].count / BLOCK)):
            yield self._without_others_ground(self._blocks[route, number].copy())

    def _count(self, route: Route) -> int:
        detail = self._cutter.terrain.detail(route.xy(route.start + route.length / 2))
        gap = float(np.clip(round(max(detail.cell, 2 * detail.interval), 1), *LINE_GAP))
        return max(math.ceil(route.length / gap - 0.01), 2)

    def _read_block(self, key: tuple[int, int]) -> Strips:
        lines, first = self.lines[key[0]], key[1] * BLOCK
        spare = math.ceil(SUPPORT / lines.gap) + 1
        right = lines.strips(max(first - spare, 0), min(first + BLOCK + spare, lines.count), 1)
        left = right.copy()
        left["outward"] *= -1
        details = [self._cutter.terrain.detail(origin) for origin in right["origin"][::16]]
        detail = min(details, key=lambda one: (one.cell, one.interval))
        step = sampling_step(detail) * (2 if detail.interval else 1)
        count = math.ceil(self._settings.reach / step)
        offsets = np.arange(-count, count + 1) * step
        levels = self._levels(points_at(right[:, None], offsets[None]), detail)
        decks = self._structures.under_road(lines.route, right["chainage"])
        block = np.stack(
            [
                self._read_side(
                    side, self._rays(side, levels[:, ::way], step, detail), step, lines.gap
                )
                for side, way in ((left, -1), (right, 1))
            ]
        )
        self._structures.mark(block)
        self._without_proposed_walls(block)
        block["near"][:, :, decks > 0] = np.nan
        deck = block[:, -1]
        deck["near"][:, decks > 0], deck["far"], deck["structure"] = (
            0,
            self._cutter.half_width,
            decks,
        )
        return block[:, :, (right["line"] >= first) & (right["line"] < first + BLOCK)]

    def _levels(self, points: Floats, detail: Detail) -> Floats:
        # Contours are searched in the box round all the points that are asked for.
        parts = np.array_split(points, len(points) // 4 + 1 if detail.interval else 1)
        levels = [self._cutter.terrain.heights(part.reshape(-1, 2)) for part in parts]
        return np.concatenate(levels).reshape(points.shape[:2]).round(3)

    def _rays(self, side: Strips, levels: Floats, step: float, detail: Detail) -> list[Ray | None]:
        """None where there is no ground, or nothing steep. Fills in the bounds."""
        centre = levels.shape[1] // 2
        offsets, ends = (np.arange(levels.shape[1]) - centre) * step, {}
        levels = levels.copy()
        for k in np.flatnonzero(np.isnan(levels).any(axis=1)).tolist():
            known = self._cutter.unbroken(offsets, levels[k].copy(), 0.0, detail)
            levels[k] = np.nan
            if known:
                levels[k], ends[k] = np.interp(offsets, known.xs, known.zs), known.ends[1]
        if detail.rounding:  # whole metres make a staircase
            levels = uniform_filter1d(levels, 2 * round(3 * detail.rounding / step) + 1, axis=1)
        levels, offsets = levels[:, centre:], offsets[centre:]
        points = points_at(side[:, None], offsets[None])
        apart = np.linalg.norm(np.gradient(points, axis=0), axis=-1)
        along = np.nan_to_num(np.gradient(levels, axis=0) / np.maximum(apart, 1.0))[:, 1:]
        across = np.nan_to_num(np.diff(levels, axis=1)) / step
        steep = steep_ways(across, 0.0 if detail.rounding else along, self._settings)
        bounds = self.territory.bounds(side["origin"], side["outward"])
        side["midway"] = bounds.midway
        side["rival_level"] = self._cutter.terrain.heights(bounds.rivals)
        rays: list[Ray | None] = [None] * len(side)
        for k in np.flatnonzero(steep.any(axis=1)).tolist():
            end = ends.get(k)
            end = end if end and end.x < bounds.blocked[k] else None
            last = int(min(end.x if end else bounds.blocked[k], offsets[-1]) / step + 1e-6)
            rays[k] = Ray(step, levels[k, : last + 1], steep[k, :last], detail.cell or step, end)
        return rays

    def _read_side(self, side: Strips, rays: list[Ray | None], step: float, gap: float) -> Strips:
        readings = [
            read_ray(ray, self._cutter.half_width, self._settings) if ray else Reading()
            for ray in rays
        ]
        tracks = np.stack([side] * len(TRACKS))
        for way in (1, -1):
            roadside, hillside = (tracks[TRACKS.index((r, way))] for r in ("roadside", "hillside"))
            owns = [reading.roadside.get(way) for reading in readings]
            rests = [reading.hillside.get(way) for reading in readings]
            for k, far in enumerate(roadside_edges(owns, step, gap).tolist()):
                if (own := owns[k]) and (ray := rays[k]):
                    rests[k] = self._put_roadside(roadside[k], ray, own, int(far), rests[k])
            for k, far in enumerate(hillside_edges(rests, step, gap).tolist()):
                if (rest := rests[k]) and (ray := rays[k]):
                    for end in (int(far), rest.far):  # its own, if the other leaves no face
                        face = rest._replace(far=min(end, _midway(side[k], ray)))
                        if self._put(hillside[k], ray, face):
                            break
        return tracks

    def _put_roadside(
        self, strip: np.void, ray: Ray, own: Roadside, far: int, hillside: Face | None
    ) -> Face | None:
        """Gives the hillside, with any of the face that is left to it."""
        midway, runs_on = _midway(strip, ray), own.whole
        if own.face.near < far < own.face.far:
            far = max(far, least_of(ray, own.face, self._settings).far)
        # A face between two legs of a hairpin is kept whole, for now by both.
        is_whole = (strip["rival_level"] - ray.levels[midway]) * own.face.way > 0
        face = own.face._replace(far=far if is_whole else min(far, midway))
        if face.near < midway and self._put(strip, ray, face):
            strip["beyond"] = (hillside or own.whole).far * ray.step
            strip["unbroken"] = own.unbroken and face.far < own.whole.far
            strip["road_on_face"] = own.road_on_face
            runs_on = own.whole._replace(near=face.far)
        if is_high(ray.height(runs_on), self._settings):
            return runs_on._replace(far=(hillside or runs_on).far)
        return hillside

    def _put(self, strip: np.void, ray: Ray, face: Face) -> bool:
        if face.far <= face.near or not is_high(ray.full_height(face), self._settings):
            return False
        strip["near"], strip["height"] = face.near * ray.step, ray.height(face)
        strip["far"] = strip["beyond"] = face.far * ray.step
        strip["open_ended"] = face.far * ray.step >= self._settings.reach
        strip["structure"] = STRUCTURES.index("wall") * is_sheer(ray, face)
        return True

    def _without_proposed_walls(self, block: Strips) -> None:
        """A face that is yet to be cut is a slope, however steep and whatever stood there."""
        terrain, chosen = self._cutter.terrain, block["structure"] == STRUCTURES.index("wall")
        if isinstance(terrain, Proposed) and chosen.any():
            walls = block[chosen]
            points = points_at(walls[:, None], np.linspace(walls["near"], walls["far"], 5).T)
            walls["structure"] *= terrain.is_new(points).reshape(-1, 5).mean(1) < 0.3
            block[chosen] = walls

    def _without_others_ground(self, block: Strips) -> Strips:
        """A face that two roads share goes to the one at its toe."""
        if not (block["midway"] < self._settings.reach).any():
            return block
        near = self.territory.around(block["origin"][0, 0])
        routes = np.searchsorted(self._firsts, near, side="right") - 1
        keys = set(
            zip(routes.tolist(), ((near - self._firsts[routes]) // BLOCK).tolist(), strict=True)
        )
        others = np.concatenate([self._blocks[key][:, :2] for key in sorted(keys)], axis=2)
        others = others.transpose(1, 0, 2).reshape(2, -1)  # cuts, then fills
        crossing = np.isfinite(others["near"]) & (others["far"] > others["midway"])
        if not crossing.any():
            return block
        gap = max(self.lines[route].gap for route, _ in keys)
        trespass = others[crossing]
        trespass["near"] = trespass["midway"]
        cuts = others[0][
            np.isfinite(others[0]["near"]) & (others[0]["midway"] < self._settings.reach)
        ]
        for tracks, taken in ((block[:, 1], cuts), (block[:, 2:4], trespass)):
            self._yield_to(tracks, ground_of(taken, gap))
        return block

    def _yield_to(self, strips: Strips, taken: object) -> None:
        """Ends each face where it first meets ground that is taken."""
        chosen = np.isfinite(strips["near"]) & (strips["midway"] < self._settings.reach)
        faces, shares = strips[chosen], np.linspace(0, 1, 21)
        runs = faces["far"] - faces["near"]
        points = points_at(faces[:, None], faces["near"][:, None] + runs[:, None] * shares[1:])
        shapely.prepare(taken)
        lost = shapely.contains_xy(taken, points[..., 0], points[..., 1])
        kept = np.where(lost.any(axis=1), shares[lost.argmax(axis=1)], 1.0)
        faces["far"], faces["height"] = faces["near"] + kept * runs, kept * faces["height"]
        faces["open_ended"] &= kept == 1
        faces["near"][(kept < 1) & (faces["height"] < self._settings.min_height)] = np.nan
        strips[chosen] = faces


def _midway(strip: np.void, ray: Ray) -> int:
    return int(min(strip["midway"] / ray.step + 1e-6, len(ray.steep)))
