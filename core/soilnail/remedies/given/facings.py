"""Sizes each kind of facing for given rows, as a design would for its own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soilnail.facing.option import FacingDemand, FacingKind, FacingOption
from soilnail.facing.selection import row_by_row, size_for_all
from soilnail.model.arrays import Floats
from soilnail.model.face import Face, face_of
from soilnail.model.nail import Point
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.given.placing import PlacedRow
from soilnail.remedies.nails.extent import between
from soilnail.remedies.nails.heads import HeadGround, governing, ground_at_heads
from soilnail.stability.solve.ground import Ground

LEAST_SHARE = 0.02  # of the nails' force; a facing that takes less is no facing
HALVINGS = 8
CLOSEST_ROWS = 0.5  # m
USUAL_BAR, USUAL_HOLE = 25.0, 100.0  # mm, for rows that give only their capacities


@dataclass(frozen=True)
class Faced:
    option: FacingOption
    force: float  # the most that a nail may carry under it, kN
    heads: tuple[FacingOption, ...] = ()  # as checked at each row; none if it is ruled out


def nailed_part(section: Section, rows: Sequence[PlacedRow]) -> tuple[Face, float]:
    """The face that the rows cover, and the widest gap between them, measured over its batters.

    An end of the face that is more than a gap from the nearest row is bare.
    """
    face = face_of(section)
    points, along = _unrolled(face)
    at = np.sort([_along(points, along, row.nail.head) for row in rows])
    spacing = max(row.nail.spacing for row in rows)
    gap = max(float(np.diff(at).max()) if len(at) > 1 else min(along[-1], spacing), CLOSEST_ROWS)
    start = at[0] - gap / 2 if at[0] > gap else 0.0
    end = at[-1] + gap / 2 if along[-1] - at[-1] > gap else along[-1]
    if (start, end) == (0.0, along[-1]):
        return face, gap
    low, high = np.interp([start, end], along, points[:, 0]).tolist()
    return between(face, low, high), gap


def _unrolled(face: Face) -> tuple[Floats, Floats]:
    """Close points up the batters, and the distance to each, in which berms count for nothing."""
    pieces = [np.linspace(a, b, 200) for batter in face.batters for a, b in pairwise(batter)]
    steps = [np.r_[0, np.hypot(*np.diff(piece, axis=0).T)] for piece in pieces]
    return np.concatenate(pieces), np.cumsum(np.concatenate(steps))


def _along(points: Floats, along: Floats, head: Point) -> float:
    first, second = np.sort(np.argsort(np.hypot(*(points - head).T))[:2])
    step = points[second] - points[first]
    share = np.clip((head - points[first]) @ step / max(step @ step, 1e-12), 0, 1)
    return round(float(along[first] + share * (along[second] - along[first])), 6)


class GivenFacings:
    def __init__(self, section: Section, rows: Sequence[PlacedRow], basis: DesignBasis) -> None:
        self._section, self._rows, self._basis = section, rows, basis
        self.face, self.row_spacing = nailed_part(section, rows)
        self.spacing = max(row.nail.spacing for row in rows)
        self.full_force = max(*(row.greatest_force for row in rows), 1.0)
        heads = np.array([row.nail.head for row in rows])
        self._grounds = ground_at_heads(Ground(section), self.face, heads)
        self._worst = governing(each for row in self._grounds for each in row)

    def strongest(self, kind: FacingKind) -> Faced:
        """For all that the nails can carry; or else for the most that this kind can take."""
        best = self._sized(kind, self.full_force)
        if best.heads:
            return best
        low, high = LEAST_SHARE * self.full_force, self.full_force
        if not (weakest := self._sized(kind, low)).heads:
            return best
        best = weakest
        for _ in range(HALVINGS):
            trial = self._sized(kind, (low + high) / 2)
            low, high, best = (
                (trial.force, high, trial) if trial.heads else (low, trial.force, best)
            )
        return best

    def _sized(self, kind: FacingKind, force: float) -> Faced:
        settings, rows = self._basis.facing, self._rows
        angles = sorted({row.nail.inclination for row in rows})
        worst = [self._demand(each, angle, force) for angle in angles for each in self._worst]
        option = size_for_all(kind, worst, settings)
        if not option.suitable:
            return Faced(option, force)
        own = (
            [self._demand(each, row.nail.inclination, force) for each in grounds]
            for row, grounds in zip(rows, self._grounds, strict=True)
        )
        heads = tuple(row_by_row(kind, worst, own, settings))
        if failed := [check for head in heads for check in head.checks if not check.passes]:
            reason = f"it fails on {failed[0].name.lower()}"
            return Faced(replace(option, suitable=False, reason=reason, checks=(*failed,)), force)
        return Faced(option, force, heads)

    def _demand(self, ground: HeadGround, inclination: float, force: float) -> FacingDemand:
        nails, basis = [row.nail for row in self._rows], self._basis
        return FacingDemand(
            angle=ground.angle,
            height=self.face.height,
            horizontal_spacing=self.spacing,
            row_spacing=self.row_spacing,
            inclination=inclination,
            max_nail_force=force,
            bar_diameter=min(nail.bar_diameter or USUAL_BAR for nail in nails),
            hole_diameter=max(nail.hole_diameter or USUAL_HOLE for nail in nails),
            soil=ground.soil,
            seepage=ground.seepage,
            pattern=basis.nails.pattern,
            slip_depth=self._section.min_depth,
            code=basis.code,
            kh=basis.load_case.greatest_kh(self._section),
        )
