"""The slopes found so far: names each, keeps their outlines apart, and marks their history."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np
import shapely

from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.corridor.slopes.slope import Role, Slope
from soilnail.corridor.slopes.strips import face_lines
from soilnail.corridor.slopes.structures import read_shapes
from soilnail.corridor.slopes.tracing import Trace
from soilnail.model.nail import Line
from soilnail.study.decisions import Decision
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.crs import Frame

TOLERANCE = 0.2  # m to which lines are simplified
NEAR = 5.0  # m from a slope within which a failure or a wall is on it
LEAST_SHARE = 0.3  # of its ground that must be its own
LEAST_AREA = 50.0  # m²; a smaller part that is cut off from a hillside is a sliver
TILE = 500.0  # m; outlines are looked up by the squares that they touch
WORK_FIELDS = ("type", "kind", "works", "name")
VERDICTS: dict[str, Literal["excluded", "accepted", "treat"]] = {
    "exclude": "excluded",
    "accept": "accepted",
    "treat": "treat",
}
REASONS = {
    "tunnel": "The road is in a tunnel.",
    "bridge": "The road is on a bridge.",
    "wall": "A face this sheer is a wall, a building or rock.",
}


class Register:
    def __init__(self, frame: Frame, settings: SlopeSettings) -> None:
        failures = read_shapes(settings.past_failures, settings.past_failures_layer, frame)
        works = read_shapes(settings.existing_works, settings.existing_works_layer, frame)
        self._failures = shapely.STRtree([feature.geometry for feature in failures])
        self._works = shapely.STRtree([feature.geometry for feature in works])
        self._work_names = [_work_name(feature.attributes) for feature in works]
        self._slopes: dict[str, Slope] = {}
        self._tiles: dict[tuple[int, int], list[str]] = {}

    def __getitem__(self, slope_id: str) -> Slope:
        return self._slopes[slope_id]

    def clear(self) -> None:
        self._slopes.clear()
        self._tiles.clear()

    def parted(self, trace: Trace) -> list[Trace]:
        """A hillside that other slopes cut in two is two slopes, so that each is one polygon."""
        parts = self._unclaimed_parts(trace.shape) if trace.role == "hillside" else []
        parts = [part for part in parts if part.area >= LEAST_AREA]
        if len(parts) < 2:
            return [trace]
        lines = face_lines(trace.strips)[:, None]
        lengths = shapely.length(shapely.intersection(lines, parts))
        strips, owners = trace.strips[lengths.any(axis=1)], lengths[lengths.any(axis=1)].argmax(1)
        pieces = np.split(strips, np.flatnonzero(np.diff(owners)) + 1)
        return [replace(trace, strips=piece) for piece in pieces if len(piece)]

    def add(
        self, trace: Trace, height: float, angle: float, decisions: Sequence[Decision]
    ) -> Slope | None:
        """None if other slopes already have its ground."""
        own = self._unclaimed(trace.shape)
        if own.area < LEAST_SHARE * trace.shape.area or own.is_empty:
            if trace.role == "hillside" and not decisions:
                return None
            own = max(shapely.get_parts(trace.shape), key=lambda part: part.area)
        near, far = (_line(shapely.LineString(trace.edge(name))) for name in ("near", "far"))
        role, reason = trace.role, REASONS.get(trace.structure, "")
        if trace.structure and trace.strips["mapped"].any():
            reason = f"The layer of structures shows a {trace.structure} here."
        slope = Slope(
            self._name(role, trace.way, trace.shape),
            trace.lines.route.name,
            trace.side,
            *trace.span,
            role,
            trace.structure or ("cut" if trace.way > 0 else "fill"),
            height,
            angle,
            *((far, near) if trace.way < 0 else (near, far)),
            _ring(own),
            reason,
        )
        for decision in decisions:
            slope = _decided(slope, decision, trace.way)
        return self._keep(slope, own)

    def add_lone(self, profile: SlopeProfile) -> SlopeProfile:
        """For a face that the user has pointed out, where no slope was traced."""
        half = max(profile.width, 0.1) / 2
        toe, crest = (profile.placement.xy(x, [-half, half]) for x in profile.face or ())
        shape = shapely.Polygon([*toe, *crest[::-1]])
        own = self._unclaimed(shape)
        own = shape if own.is_empty else own
        slope = Slope(
            self._name("roadside", 1 if profile.kind == "cut" else -1, shape),
            profile.route,
            profile.side,
            *profile.stretch,
            "roadside",
            profile.kind,
            profile.height or 0.0,
            profile.angle or 0.0,
            _line(shapely.LineString(toe)),
            _line(shapely.LineString(crest)),
            _ring(own),
        )
        return replace(profile, slope_id=self._keep(slope, own).slope_id, role="roadside")

    def _unclaimed(self, shape: Any) -> Any:
        """The largest part of it that no earlier slope has."""
        parts = self._unclaimed_parts(shape)
        return _opened(max(parts, key=lambda part: part.area, default=shapely.Polygon()))

    def _unclaimed_parts(self, shape: Any) -> list[Any]:
        shape = shape.simplify(TOLERANCE)
        for name in sorted({n for tile in _tiles(shape) for n in self._tiles.get(tile, ())}):
            other = shapely.Polygon(self._slopes[name].outline)
            if shapely.intersects(shapely.envelope(other), shape):
                shape = shape.difference(other if other.is_valid else other.buffer(0))
        return [part for part in shapely.get_parts(shape) if part.geom_type == "Polygon"]

    def _name(self, role: Role, way: int, shape: Any) -> str:
        """A letter, and the grid reference of its middle in tens of metres."""
        letter = {"hillside": "H", "structure": "S"}.get(role, "C" if way > 0 else "F")
        # The odd shift keeps round coordinates off the edge of a square.
        east, north = (int((value + 0.0137) // 10 % 10_000) for value in shape.centroid.coords[0])
        name = first = f"{letter}{east:04d}-{north:04d}"
        twins = 1
        while name in self._slopes:
            twins += 1
            name = f"{first}.{twins}"
        return name

    def _keep(self, slope: Slope, shape: Any) -> Slope:
        failures, works = (
            tree.query(shape, predicate="dwithin", distance=NEAR)
            for tree in (self._failures, self._works)
        )
        names = ", ".join(sorted({self._work_names[k] for k in works}))
        slope = replace(slope, past_failures=len(failures), existing_works=names)
        self._slopes[slope.slope_id] = slope
        for tile in _tiles(shape):
            self._tiles.setdefault(tile, []).append(slope.slope_id)
        return slope


def _decided(slope: Slope, decision: Decision, way: int) -> Slope:
    slope = replace(slope, note=" ".join(filter(None, (slope.note, decision.note))))
    if decision.remedy:
        return replace(slope, remedy=decision.remedy)
    if decision.role and way:  # a tunnel or a bridge has no face to analyse
        earthwork = "cut" if way > 0 else "fill"
        kind = earthwork if decision.role != "structure" else slope.kind.replace(earthwork, "wall")
        reason = f"The engineer has given it the role of {decision.role}."
        return replace(slope, role=decision.role, kind=kind, role_reason=reason)
    return replace(slope, decision=VERDICTS.get(decision.do, slope.decision))


def _opened(shape: Any) -> Any:
    """An outline is one ring, so a slope that lies within it is reached by a slit."""
    while not shape.is_empty and shape.interiors:
        slit = shapely.shortest_line(shape.exterior, shape.interiors[0]).buffer(0.01)
        shape = max(shapely.get_parts(shape.difference(slit)), key=lambda part: part.area)
    return shape


def _work_name(attributes: Any) -> str:
    fields = {name.casefold(): value for name, value in attributes.items()}
    return next((str(fields[name]) for name in WORK_FIELDS if fields.get(name)), "existing works")


def _tiles(shape: Any) -> list[tuple[int, int]]:
    if shape.is_empty:
        return []
    west, south, east, north = (int(value // TILE) for value in shape.bounds)
    return [(i, j) for i in range(west, east + 1) for j in range(south, north + 1)]


def _line(shape: Any) -> Line:
    points = np.round(shapely.get_coordinates(shape.simplify(TOLERANCE)), 3)
    return tuple((x, y) for x, y in points.tolist())


def _ring(shape: Any) -> Line:
    return tuple((x, y) for x, y in shapely.get_coordinates(shape.exterior).tolist())
