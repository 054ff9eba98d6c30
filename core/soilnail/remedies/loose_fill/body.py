"""Where the loose fill lies, and the panels of face that a grillage must cover."""

import math
from dataclasses import dataclass

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.face import Face, face_of
from soilnail.model.nail import Point
from soilnail.stability.solve.ground import Ground, level

PRESENT = 1e-4  # m of fill that count as some
LEAST_BERM = 1.25  # m; a narrower flat is roughness, which the grillage spans
LEAST_PANEL = 0.5  # m; a lower step is part of its berm


@dataclass(frozen=True)
class Panel:
    """The chord of one batter under the grillage."""

    toe: Point
    crest: Point

    @property
    def height(self) -> float:
        return self.crest[1] - self.toe[1]

    @property
    def length(self) -> float:
        return math.dist(self.toe, self.crest)

    @property
    def angle(self) -> float:
        return math.degrees(math.asin(self.height / self.length))


class FillBody:
    """All the loose fill of a section, column by column."""

    def __init__(self, ground: Ground) -> None:
        self.ground = ground
        lines = [ground.surface, *ground.tops]
        self.x = np.unique(np.concatenate([line[0] for line in lines]))
        tops = np.array([level(line, self.x) for line in lines])
        tops = np.maximum(tops, ground.section.floor)
        bottoms = np.vstack([tops[1:], np.full_like(self.x, ground.section.floor)])
        loose = np.array([[soil.loose_fill is not None] for soil in ground.soils])
        layers = (tops - bottoms) * loose
        self.thickness = layers.sum(axis=0)
        # A column where a layer pinches out still lies on that layer's base.
        present = np.pad(layers > PRESENT, ((0, 0), (1, 1)))
        touched = present[:, :-2] | present[:, 1:-1] | present[:, 2:]
        self.base: Floats = np.array([self.x, np.where(touched, bottoms, tops[0]).min(axis=0)])

    def thickest(self, start: float = -math.inf, end: float = math.inf) -> float:
        """The greatest vertical thickness between two values of x."""
        return float(np.interp(np.clip(self.x, start, end), self.x, self.thickness).max())

    def under_face(self, thin: float) -> tuple[float, float] | None:
        """The range of the face over fill that reaches the thickness `thin`, if there is any."""
        face = face_of(self.ground.section)
        x = np.unique(np.clip(self.x, face.toe[0], face.crest[0]))
        thickness = np.interp(x, self.x, self.thickness)
        thick = np.flatnonzero(thickness >= max(thin - 1e-9, PRESENT))
        if not thick.size:
            return None
        bare = np.flatnonzero(thickness < PRESENT)
        first, last = (
            bare[bare < thick[0]].max(initial=0),
            bare[bare > thick[-1]].min(initial=len(x) - 1),
        )
        return float(x[first]), float(x[last])


def panels_of(ground: Ground, face: Face, span: tuple[float, float]) -> tuple[Panel, ...]:
    """The batters between two values of x, from the toe up, with their roughness merged."""
    ranges: list[list[float]] = []
    for batter in face.batters:
        start, end = max(batter[0][0], span[0]), min(batter[-1][0], span[1])
        if end <= start:
            continue
        if ranges and start - ranges[-1][1] < LEAST_BERM:
            ranges[-1][1] = end
        else:
            ranges.append([start, end])
    ends = [[(x, float(ground.level(np.array(x)))) for x in pair] for pair in ranges]
    return tuple(Panel(toe, crest) for toe, crest in ends if crest[1] - toe[1] >= LEAST_PANEL)
