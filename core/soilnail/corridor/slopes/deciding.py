"""Finds the slopes that the engineer's decisions are about, by where they were made."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from soilnail.corridor.slopes.profile import SIGNS, Side
from soilnail.corridor.slopes.strips import TRACKS, Strips, face_lines, points_at
from soilnail.corridor.slopes.tracing import Trace
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe
from soilnail.study.changes import key_text
from soilnail.study.decisions import Decision
from soilnail.survey.crs import Frame, parse_crs
from soilnail.survey.terrain.surface import Terrain

NEAR = 5.0  # m by which a point may miss its slope, as when the terrain is surveyed again
Place = tuple[float, float, Side, int, int]  # distance, chainage, side, track, line


class Decisions:
    def __init__(self, decisions: Mapping[str, Decision], frame: Frame) -> None:
        self._decisions = decisions
        self._points = {name: _in_frame(name, one, frame) for name, one in decisions.items()}
        self._used: set[str] = set()
        self._places: dict[tuple[str, int], Place] = {}  # by name and point, on the present route

    @property
    def unused(self) -> list[Notice]:
        """Known once the slopes have been gone through."""
        return [
            severe(
                "decision_not_applied",
                "The decision '{name}' ({verb}) was not applied: {why}.",
                name=name,
                verb=one.do,
                why="its ends are not on slopes of one side, kind and role"
                if one.do == "merge"
                else "no slope lies there now",
            )
            for name, one in self._decisions.items()
            if name not in self._used
        ]

    @property
    def longest_merge(self) -> float:
        lines = (shapely.LineString(self._points[name]) for name in self._named("merge"))
        return 2 * max((line.length for line in lines), default=0.0)

    def start_route(self) -> None:
        self._places.clear()

    def apply(self, block: Strips, terrain: Terrain, half_width: float, reach: float) -> None:
        """Moves the toes and crests of a block, and notes which faces other decisions are on."""
        for tracks in block if self._named("toe", "crest") else ():
            self._redraw(tracks, terrain, half_width, reach)
        found = np.argwhere(np.isfinite(block["near"]))
        names = self._named("split", "merge", "role", "exclude", "accept", "treat", "remedy")
        if not names or not len(found):
            return
        faces = block[tuple(found.T)]
        lines = face_lines(faces)
        for name in names:
            for end in (0, -1):
                distances = shapely.distance(lines, shapely.Point(self._points[name][end]))
                k = int(distances.argmin())
                if distances[k] < self._places.get((name, end), (NEAR,))[0]:
                    side, track = list(SIGNS)[found[k, 0]], int(found[k, 1])
                    where = float(faces["chainage"][k]), side, track, int(faces["line"][k])
                    self._places[name, end] = (float(distances[k]), *where)

    def parting(self, side: Side, track: int, strips: Strips, apart: Any) -> Any:
        lines = strips["line"]
        for name in self._named("merge"):
            ends = [self._places.get((name, end)) for end in (0, -1)]
            on_track = sorted(end[4] for end in ends if end and end[2:4] == (side, track))
            if len(on_track) == 2:
                apart = apart & ~((lines[:-1] >= on_track[0]) & (lines[1:] <= on_track[1]))
                self._used.add(name)
        for name in self._named("split"):
            if (place := self._places.get((name, 0))) and place[2:4] == (side, track):
                for strip in strips[lines == place[4]]:
                    # It is parted on whichever side of that line the point lies.
                    east, north = self._points[name][0] - strip["origin"]
                    ahead = (north * strip["outward"][0] - east * strip["outward"][1]) * SIGNS[side]
                    apart = apart | ((lines[:-1] if ahead > 0 else lines[1:]) == place[4])
                    self._used.add(name)
        return apart

    def about(self, trace: Trace) -> list[Decision]:
        """In the order of the study."""
        names = [
            name
            for name in self._named(
                "role", "exclude", "accept", "treat", "remedy", "split", "merge"
            )
            if (place := self._places.get((name, 0)))
            and place[2:4] == (trace.side, trace.track)
            and place[4] in trace.strips["line"]
        ]
        self._used.update(name for name in names if self._decisions[name].do != "merge")
        return [self._decisions[name] for name in names]

    def _named(self, *verbs: str) -> list[str]:
        return [name for name, one in self._decisions.items() if one.do in verbs]

    def _redraw(self, tracks: Strips, terrain: Terrain, half_width: float, reach: float) -> None:
        lines = tracks[0]
        rays = np.stack([points_at(lines, half_width), points_at(lines, reach)], axis=1)
        drawn: dict[int, dict[str, tuple[float, str]]] = {}
        for name in self._named("toe", "crest"):
            met = shapely.intersection(
                shapely.linestrings(rays), shapely.LineString(self._points[name])
            )
            offsets = shapely.distance(met, shapely.points(lines["origin"]))
            # A line by another stretch of road is that one's, unless a face from here reaches it.
            own = np.fmax(lines["midway"], np.fmax.reduce(tracks["far"][:2]) + NEAR)
            for k in np.flatnonzero((offsets <= own) & np.isnan(tracks[-1]["near"])).tolist():
                drawn.setdefault(k, {})[self._decisions[name].do] = float(offsets[k]), name
        for k, edges in drawn.items():
            if _moved(tracks[:, k], {edge: offset for edge, (offset, _) in edges.items()}, terrain):
                self._used.update(name for _, name in edges.values())


def _moved(faces: Strips, edges: dict[str, float], terrain: Terrain) -> bool:
    """Gives one line's faces the drawn toe or crest. With both, there need have been no face."""
    options = []
    for track, (role, way) in enumerate(TRACKS[:-1]):
        keys = {"toe": "near", "crest": "far"} if way > 0 else {"toe": "far", "crest": "near"}
        face = {key: float(faces[track][key]) for key in ("near", "far")}
        new = face | {keys[edge]: offset for edge, offset in edges.items()}
        if new["near"] < new["far"] and (np.isfinite(face["near"]) or len(edges) == 2):
            move = abs(new["near"] - face["near"]) + abs(new["far"] - face["far"])
            is_new = not (new["near"] < face["far"] and face["near"] < new["far"])
            options.append((is_new, role != "roadside", np.nan_to_num(move), track, new, keys))
    if not options:
        return False
    *_, track, new, keys = min(options, key=lambda option: option[:4])
    face = faces[track]
    levels = terrain.heights(points_at(faces[[track, track]], [new["near"], new["far"]]))
    height = (levels[1] - levels[0]) * TRACKS[track][1]
    if not height > 0:
        return False
    for other in faces[:-1]:  # the rest give way, and the hillside follows the edge that it adjoins
        if other["near"] == face["far"] or new["near"] <= other["near"] < new["far"]:
            other["near"] = new["far"] if new["far"] < other["far"] - 1 else np.nan
        elif other["near"] < new["near"] < other["far"]:
            other["far"] = new["near"]
    face["near"], face["far"], face["height"] = new["near"], new["far"], height
    face["beyond"] = np.fmax(new["far"], face["beyond"] if face["height"] else 0.0)
    for edge in edges:
        face[f"{keys[edge]}_drawn"] = True
    face["open_ended"] &= not face["far_drawn"]
    return True


def _in_frame(name: str, decision: Decision, frame: Frame) -> Any:
    points, place = np.array(decision.at, float), key_text("decisions", name)
    if decision.crs and frame.crs:
        try:
            points = frame.to_working(points, parse_crs(decision.crs, Path()))
        except InputError as error:
            raise InputError("", f"{place}.crs", error.cause, error.cure) from None
    if not np.isfinite(points).all():
        raise InputError("", f"{place}.at", "is not possible in its CRS", "Give x, then y.")
    return points
