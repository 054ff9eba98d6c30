"""Finds the faces on a line out from the road: steep stretches, joined across their benches."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from soilnail.corridor.slopes.transect import End, Transect
from soilnail.model.arrays import Floats, Ints
from soilnail.study.slopes import SlopeSettings

BERM_WIDTH = 4.0  # m; a bench up to this joins faces that are at least half as high
BERM_DIP = 1.0  # m that the ground may fall on a bench, as into a drain
LEDGE = 1.0  # m; a narrower gap in a face is roughness
RIPPLE = 0.3  # m; so is a lower rise
HIDDEN_STEP = 1.5  # m; a hole across which the level changes more hides part of the face
Run = tuple[int, int]  # first and last sample


class Face(NamedTuple):
    """Of any height, by samples on its ray."""

    near: int
    far: int
    way: int  # 1 if it rises away from the road, -1 if it falls


@dataclass(frozen=True, eq=False)
class Ray:
    """Evenly spaced levels, from the centreline out to the reach, another road or a hole."""

    step: float
    levels: Floats
    steep: Ints  # of each step: the way it goes if it is steep, or 0
    cell: float
    end: End | None = None  # where the terrain stops short

    def height(self, face: Face) -> float:
        return float(self.levels[face.far] - self.levels[face.near]) * face.way

    def run(self, face: Face) -> float:
        return (face.far - face.near) * self.step

    def angle(self, face: Face) -> float:
        return math.degrees(math.atan2(self.height(face), self.run(face)))

    def rises(self, face: Face) -> Floats:
        return (
            self.levels[face.near + 1 : face.far + 1] - self.levels[face.near : face.far]
        ) * face.way

    def batter_angle(self, face: Face) -> float:
        """Weighted by height, so that benches count for nothing."""
        rises = np.maximum(self.rises(face), 1e-9)
        return math.degrees(np.arctan(rises / self.step) @ rises / rises.sum())

    def highest_batter(self, face: Face) -> float:
        """Between benches."""
        steep = self.steep[face.near : face.far] == face.way
        return float(np.bincount(np.cumsum(~steep), self.rises(face) * steep).max())

    def crookedness(self, face: Face) -> float:
        """How far its batters, set end to end, stand off one straight line."""
        rises = self.rises(face)[self.steep[face.near : face.far] == face.way]
        if not len(rises):
            return 0.0
        gradient = rises.mean() / self.step
        return float(np.abs(np.cumsum(rises - rises.mean())).max()) / math.hypot(1, gradient)

    def full_height(self, face: Face) -> float:
        """With the corners, which the cells have rounded."""
        corner = math.ceil(self.cell / self.step)
        near, far = max(face.near - corner, 0), min(face.far + corner, len(self.levels) - 1)
        height = self.height(face)
        return min(max(height, self.height(Face(near, far, face.way))), 1.15 * height)

    def is_last(self, face: Face) -> bool:
        return (len(self.steep) - face.far) * self.step <= max(1.5, 1.5 * self.cell)

    def hides(self, face: Face, settings: SlopeSettings) -> bool:
        """Whether the terrain stops on this face with too little of it seen to analyse."""
        if self.end is None or not self.is_last(face):
            return False
        return not is_high(self.height(face), settings) or self.end.step > HIDDEN_STEP


def is_high(height: float, settings: SlopeSettings) -> bool:
    """With an allowance, so that a face built to the threshold is not lost to rounding."""
    return height >= 0.99 * settings.min_height


def steep_ways(across: Floats, along: Floats | float, settings: SlopeSettings) -> Ints:
    """From gradients. Seen from 60° off its steepest line, a slope has half its gradient."""
    least = _least_gradient(settings)
    steep = np.abs(across) >= least
    if settings.max_skew < 90:
        steep |= (np.abs(across) >= least / 2) & (np.hypot(across, along) >= least)
    return np.where(steep, np.sign(across), 0).astype(int)


def ray_of(transect: Transect, reach: float, settings: SlopeSettings) -> Ray:
    """The part with positive x, up to the next road."""
    step, end = 0.25, transect.ends[1]
    length = min([reach, transect.line[-1, 0], *(a for a, _ in transect.roads if a > 0)])
    levels = np.interp(np.arange(int(max(length, 0) / step) + 1) * step, *transect.line.T)
    steep = steep_ways(np.diff(levels) / step, 0.0, settings)
    return Ray(step, levels, steep, transect.detail.cell, end if end and end.x <= length else None)


def find_faces(ray: Ray, settings: SlopeSettings) -> list[Face]:
    """Outwards from the road."""
    edges = [0, *(np.flatnonzero(ray.steep[1:] != ray.steep[:-1]) + 1).tolist(), len(ray.steep)]
    runs: dict[int, list[Run]] = {1: [], -1: []}
    for near, far in pairwise(edges):
        if far > near and (way := int(ray.steep[near])):
            joins = runs[way] and (near - runs[way][-1][1]) * ray.step < LEDGE
            runs[way].append((runs[way].pop()[0] if joins else near, far))
    return sorted(
        Face(near, far, way)
        for way in runs
        if runs[way]
        for near, far in _Benches(ray, way, settings).faces(runs[way])
    )


def trimmed(ray: Ray, face: Face, settings: SlopeSettings) -> Face:
    """Without a low apron or a rounded crest, which would flatten the angle."""
    rises, height = ray.rises(face), ray.height(face)
    gentle = rises < ray.step * math.tan(math.radians(ray.batter_angle(face) / 2))
    spare = min(1.0, height / 10, (height - settings.min_height) / 2)
    first, last = (
        int(np.argmin(gentle[::way] & (np.cumsum(rises[::way]) <= spare))) for way in (1, -1)
    )
    return Face(face.near + first, face.far - last, face.way)


def _least_gradient(settings: SlopeSettings) -> float:
    return math.tan(math.radians(settings.min_angle - 0.2))


class _Benches:
    """Joins the steep runs that go one way."""

    def __init__(self, ray: Ray, way: int, settings: SlopeSettings) -> None:
        self._zs: list[float] = (ray.levels * way).tolist()
        self._blur = min(0.75 * ray.cell, 1.5)  # by which the cells have narrowed a bench
        self._step, self._settings, self._least = ray.step, settings, _least_gradient(settings)

    def faces(self, runs: list[Run]) -> Iterator[Run]:
        return self._grouped([run for run in runs if self._height(*run) >= RIPPLE])

    def _height(self, first: int, last: int) -> float:
        return self._zs[last] - self._zs[first]

    def _gradient(self, first: int, last: int) -> float:
        return self._height(first, last) / ((last - first) * self._step)

    def _grouped(self, runs: list[Run]) -> Iterator[Run]:
        """Part the steep runs at the least bench-like gap, until what is left holds together."""
        if len(runs) < 2:
            yield from runs
            return
        heights = [self._height(*run) for run in runs]
        *befores, total = accumulate(heights)
        strains = [
            self._strain(one[1], other[0], min(before, total - before))
            for before, (one, other) in zip(befores, pairwise(runs), strict=True)
        ]
        face = runs[0][0], runs[-1][1]
        steep = (
            self._gradient(*face) >= self._least or min(heights) >= self._settings.min_height / 2
        )
        if max(strains) <= 1 and steep:
            yield face
            return
        k = strains.index(max(strains)) + 1
        yield from self._grouped(runs[:k])
        yield from self._grouped(runs[k:])

    def _strain(self, first: int, last: int, height: float) -> float:
        """The gap's width over the widest bench between faces whose lesser has this height."""
        if self._zs[first] - min(self._zs[first : last + 1]) > BERM_DIP:
            return math.inf
        widest = max(height, min(BERM_WIDTH, 2 * height))
        if self._gradient(first, last) >= 0.7 * self._least:  # an easing of the slope, not a bench
            widest *= 2
        width = (last - first) * self._step + self._blur
        return width / max(min(widest, self._settings.max_bench_width), 1e-6)
