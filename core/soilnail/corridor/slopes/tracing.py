"""Joins the faces of successive scan lines into the toe and crest lines of slopes."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from soilnail.corridor.slopes.profile import SIGNS, Side
from soilnail.corridor.slopes.scan import Lines
from soilnail.corridor.slopes.slope import Role
from soilnail.corridor.slopes.strips import STRIP, STRUCTURES, TRACKS, Strips, points_at
from soilnail.corridor.slopes.transect import Span
from soilnail.model.arrays import Floats

WIDEST_GAP = 12.0  # m along the road over which a slope may be low, and still be one slope
SIDESTEP = 2.0  # m that a face may move out for each metre along the road
ROUNDING = 0.5  # m by which an edge is smoothed, at the most
SLIT = 5.0  # m
LONGEST = 2000.0  # m; a longer slope is parted, so that memory stays flat
STRUCTURE_LENGTH = 6.0  # m; a shorter change between wall and slope is roughness


@dataclass(frozen=True, eq=False)
class Trace:
    """A slope as the scan saw it. Lines on which it is low are left out of `strips`."""

    lines: Lines
    side: Side
    track: int
    strips: Strips

    @property
    def way(self) -> int:
        return TRACKS[self.track][1]

    @property
    def structure(self) -> str:
        return STRUCTURES[int(np.bincount(self.strips["structure"]).argmax())]

    @property
    def role(self) -> Role:
        return "structure" if self.structure else TRACKS[self.track][0]

    @property
    def span(self) -> Span:
        first, last = self.strips["chainage"][[0, -1]].tolist()
        return round(first - self.lines.gap / 2, 3), round(last + self.lines.gap / 2, 3)

    @property
    def length(self) -> float:
        return self.span[1] - self.span[0]

    def at(self, name: str, chainage: Any) -> Any:
        return np.interp(chainage, self.strips["chainage"], self.strips[name])

    def offsets(self, chainage: float) -> Span:
        """Near and far. Between two lines that end at different breaks, those of the nearer."""
        strip = self.nearest(chainage)
        between = float(self.at("near", chainage)), float(self.at("far", chainage))
        own = float(strip["near"]), float(strip["far"])
        return own if np.abs(np.subtract(own, between)).max() > self.lines.gap else between

    def nearest(self, chainage: float) -> np.void:
        """Of two as near, the higher."""
        away = np.abs(self.strips["chainage"] - chainage).round(3)
        return self.strips[int(np.argmax(self.strips["height"] * (away == away.min())))]

    @cached_property
    def _frames(self) -> Strips:
        """Every line along it, and its two ends."""
        first, last = self.strips["line"][[0, -1]].tolist()
        frames = np.zeros(last - first + 3, STRIP)
        frames["chainage"] = self.lines.chainages(np.r_[first - 0.5, first : last + 1, last + 0.5])
        frames["origin"] = self.lines.route.xy(frames["chainage"])
        known = self.strips["line"] - first + 1
        frames["outward"][known] = self.strips["outward"]
        for k in np.setdiff1d(np.arange(len(frames)), known).tolist():
            frames["outward"][k] = SIGNS[self.side] * self.lines.route.normal(frames["chainage"][k])
        for name in ("near", "far"):
            offsets = self.at(name, frames["chainage"])
            # Samples are whole steps apart, which would make a staircase of a straight edge.
            smooth = np.convolve(np.pad(offsets, 1, mode="edge"), [0.25, 0.5, 0.25], "valid")
            frames[name] = np.clip(smooth, offsets - ROUNDING, offsets + ROUNDING)
        return frames

    def edge(self, name: str) -> Floats:
        """The near or the far edge on the map, up chainage."""
        return points_at(self._frames, self._frames[name])

    @cached_property
    def shape(self) -> Any:
        ring = shapely.Polygon(np.vstack([self.edge("near"), self.edge("far")[::-1]]))
        shape = ring if ring.is_valid else shapely.make_valid(ring).buffer(0)
        if self.role != "hillside":
            return shape
        # Inside a bend, the lines from its two arms leave a slit where they meet.
        return shape.buffer(SLIT / 2, join_style="mitre").buffer(-SLIT / 2, join_style="mitre")

    def width(self, stretch: Span) -> float:
        """Of the face at half its run, measured along the road: less inside a bend."""
        return float(np.diff(np.interp(stretch, self._frames["chainage"], self._widths))[0])

    @cached_property
    def _widths(self) -> Floats:
        frames = self._frames
        middles, outward = (frames["near"] + frames["far"]) / 2, frames["outward"]
        turns = outward[:-1, 0] * outward[1:, 1] - outward[:-1, 1] * outward[1:, 0]
        steps = np.diff(frames["chainage"])
        widths = steps + SIGNS[self.side] * turns * (middles[:-1] + middles[1:]) / 2
        return np.r_[0, np.cumsum(np.maximum(widths, steps / 10))]


# Given a track's faces and where they would be parted, says where they are to be.
Parting = Callable[[Side, int, Strips, Any], Any]


class Tracer:
    """Takes the blocks of one route in order."""

    def __init__(self, lines: Lines, parting: Parting, patience: float = 0.0) -> None:
        """A slope is held open for `patience` more metres, in case it is to be merged."""
        self._lines, self._parting, self._wait = lines, parting, WIDEST_GAP + patience
        self._open: dict[tuple[Side, int], Strips] = {}
        self._waiting: list[Trace] = []
        self._reached = lines.route.start
        self._decks: dict[Side, Floats] = dict.fromkeys(SIGNS, np.empty(0))

    @property
    def settled(self) -> float:
        """The chainage before which no further slope will start."""
        unfinished = *self._open.values(), *(trace.strips for trace in self._waiting)
        starts = (strips["chainage"][0] for strips in unfinished)
        return float(min([self._reached, *starts]) - self._lines.gap / 2)

    def add(self, block: Strips) -> list[Trace]:
        """The slopes that have ended. A hillside comes after the roadside slopes beside it."""
        self._reached = float(block["chainage"].max())
        is_last = block["line"].max() == self._lines.count - 1
        for tracks, side in zip(block, SIGNS, strict=True):
            decks = tracks[-1]["chainage"][np.isfinite(tracks[-1]["near"])]
            self._decks[side] = np.r_[self._decks[side][self._decks[side] >= self.settled], decks]
        for track in range(len(TRACKS)):
            for tracks, side in zip(block, SIGNS, strict=True):
                new = tracks[track][np.isfinite(tracks[track]["near"])]
                strips = np.concatenate([self._open.pop((side, track), new[:0]), new])
                for part in self._ended(side, track, strips, is_last) if len(strips) else ():
                    self._waiting.append(Trace(self._lines, side, track, part))
        ended = sorted(self._waiting, key=lambda trace: trace.track)
        self._waiting = list(filter(self._waits, ended))
        return [trace for trace in ended if trace not in self._waiting]

    def _waits(self, trace: Trace) -> bool:
        beside = (self._open.get((trace.side, track)) for track in (0, 1))
        return TRACKS[trace.track][0] == "hillside" and any(
            strips is not None and strips["chainage"][0] < trace.span[1] for strips in beside
        )

    def _ended(self, side: Side, track: int, strips: Strips, is_last: bool) -> list[Strips]:
        one, other = strips[:-1], strips[1:]
        along = other["chainage"] - one["chainage"]
        aside = np.maximum(one["near"], other["near"]) - np.minimum(one["far"], other["far"])
        gap = self._lines.gap
        apart = (along - gap > WIDEST_GAP + 1e-6) | (aside > SIDESTEP * np.minimum(along, 2 * gap))
        if TRACKS[track][0] == "structure":
            apart = along > 1.5 * gap
        else:
            apart |= np.diff(np.searchsorted(self._decks[side], strips["chainage"])) > 0
        parts = np.split(strips, np.flatnonzero(self._parting(side, track, strips, apart)) + 1)
        first, last = parts[-1]["chainage"][[0, -1]]
        if not is_last and self._reached - last <= self._wait + gap and last - first < LONGEST:
            self._open[side, track] = parts.pop()
        return [piece for part in parts for piece in self._by_structure(part)]

    def _by_structure(self, strips: Strips) -> list[Strips]:
        """A wall within a slope is a thing of its own."""
        each_way = round(STRUCTURE_LENGTH / self._lines.gap)
        kinds = np.eye(len(STRUCTURES))[np.pad(strips["structure"], each_way, mode="reflect")]
        votes = np.lib.stride_tricks.sliding_window_view(kinds, 2 * each_way + 1, axis=0)
        strips["structure"] = votes.sum(axis=-1).argmax(axis=1)
        return np.split(strips, np.flatnonzero(np.diff(strips["structure"])) + 1)
