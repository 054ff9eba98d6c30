"""Streams the sections of a route: those of each slope, among the other rows of the stations."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from soilnail.corridor.slopes.blanks import StationSide
from soilnail.corridor.slopes.deciding import Decisions
from soilnail.corridor.slopes.profile import SIGNS, Side, SlopeProfile
from soilnail.corridor.slopes.profile_records import Recorder
from soilnail.corridor.slopes.register import Register
from soilnail.corridor.slopes.roles import LEVEL_VERGE
from soilnail.corridor.slopes.samples import Sampler
from soilnail.corridor.slopes.scan import Scan
from soilnail.corridor.slopes.stations import Station, station_at
from soilnail.corridor.slopes.structures import Structures
from soilnail.corridor.slopes.tracing import Trace, Tracer
from soilnail.corridor.slopes.transect import MARGIN, Cutter, Transect
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.surface import Recent

TRANSECTS_KEPT = 400
# Under this many metres along the road, and this many times the least height, it is only a knoll.
NEAR_SCRAP, FAR_SCRAP = (8.0, 1.3), (16.0, 4.0)


class Plan:
    def __init__(
        self,
        routes: Sequence[Route],
        cutter: Cutter,
        structures: Structures,
        decisions: Decisions,
        register: Register,
        settings: SlopeSettings,
    ) -> None:
        self._routes, self._cutter, self._settings = list(routes), cutter, settings
        self._decisions, self._register = decisions, register
        self._scan = Scan(routes, cutter, structures, settings)
        self._transects = Recent(self._cut, TRANSECTS_KEPT)

    def profiles(
        self, route: Route, stations: list[Station], only_drawn: bool
    ) -> Iterator[SlopeProfile]:
        chainages = [station.chainage for station in stations]
        waiting: list[SlopeProfile] = []
        done = 0
        for traces, settled in [([], math.inf)] if only_drawn else self._traces(route):
            for trace in (part for whole in traces for part in self._register.parted(whole)):
                start, end = trace.span  # a station between two slopes goes to the second
                first = bisect_left(chainages, start)
                last = bisect_left(chainages, end if end < route.end - 0.01 else math.inf)
                waiting += self._sections(
                    trace, [s for s in stations[first:last] if s.stretch(trace.side)]
                )
            ready = [profile for profile in waiting if profile.chainage < settled]
            waiting = [profile for profile in waiting if profile.chainage >= settled]
            upto = max(bisect_left(chainages, settled), done)
            yield from self._in_order(ready, stations[done:upto])
            done = upto

    def _traces(self, route: Route) -> Iterator[tuple[list[Trace], float]]:
        """The slopes that end in each block, and the chainage up to which all are then known."""
        number, decisions = self._routes.index(route), self._decisions
        tracer = Tracer(self._scan.lines[number], decisions.parting, decisions.longest_merge)
        decisions.start_route()
        for block in self._scan.blocks(number):
            cutter = self._cutter
            decisions.apply(block, cutter.terrain, cutter.half_width, self._settings.reach)
            yield tracer.add(block), tracer.settled - 1
        yield [], math.inf

    def _cut(self, station: Station) -> Transect | None:
        low, high = station.drawn or (0.0, 0.0)
        extent = max(self._settings.reach, -low, high) + MARGIN
        return self._cutter.cut(station.placement, (-extent, extent), min(max(0.0, low), high))

    def _sections(self, trace: Trace, stations: list[Station]) -> list[SlopeProfile]:
        decisions = self._decisions.about(trace)
        if not trace.way:
            slope = self._register.add(trace, 0.0, 0.0, decisions)
            profiles = self._on_deck(trace, stations, slope.role_reason if slope else "")
        else:
            asked = decisions or (trace.strips["near_drawn"] | trace.strips["far_drawn"]).any()
            if not asked and self._is_scrap(trace):
                return []
            sampler = Sampler(trace, self._transects.__getitem__, self._cutter, self._settings)
            if not sampler.height or not (asked or sampler.is_slope):
                return []
            slope = self._register.add(trace, sampler.height, sampler.angle, decisions)
            closely = slope is not None and (slope.role == "roadside" or slope.decision == "treat")
            profiles = sampler.profiles(stations, closely)
        if slope is None:
            return []
        return [replace(one, slope_id=slope.slope_id, role=slope.role) for one in profiles]

    def _is_scrap(self, trace: Trace) -> bool:
        length = min(len(trace.strips) * trace.lines.gap, trace.length)
        is_near = trace.strips["near"].min() <= self._cutter.half_width + LEVEL_VERGE
        shortest, high = NEAR_SCRAP if is_near else FAR_SCRAP
        is_high = trace.strips["height"].max() >= high * self._settings.min_height
        return length < min(shortest, trace.lines.route.length / 2) and not is_high

    def _on_deck(self, trace: Trace, stations: list[Station], why: str) -> list[SlopeProfile]:
        stations = stations or [station_at(trace.lines.route, round(sum(trace.span) / 2, 1))]
        middles = np.convolve([station.chainage for station in stations], [0.5, 0.5])[1:-1].tolist()
        bounds = [trace.span[0], *middles, trace.span[1]]
        return [
            Recorder(station, trace.side, (bounds[k], bounds[k + 1])).blank(
                "no_slope", why, self._transects[station], self._settings.reach
            )
            for k, station in enumerate(stations)
        ]

    def _in_order(
        self, traced: list[SlopeProfile], stations: list[Station]
    ) -> Iterator[SlopeProfile]:
        rows: dict[str, list[SlopeProfile]] = {}
        for profile in traced:
            rows.setdefault(profile.section_id, []).append(profile)  # as yet, each is numbered 1
        for station in stations:
            for side in SIGNS:
                if station.stretch(side):
                    here = rows.setdefault(station.section_id(side, 1), [])
                    here += self._others(station, side, here)
        ordered = sorted((profile for row in rows.values() for profile in row), key=_order)
        for first_id, row in groupby(ordered, lambda profile: profile.section_id):
            for number, profile in enumerate(row, 1):
                yield replace(profile, section_id=f"{first_id[:-1]}{number}")

    def _others(
        self, station: Station, side: Side, traced: list[SlopeProfile]
    ) -> list[SlopeProfile]:
        if any(not profile.face for profile in traced):  # a tunnel or a bridge
            return []
        recorder = Recorder(station, side, station.stretch(side) or (0.0, 0.0))
        transect = self._transects[station]
        if transect is None:
            why = "The terrain has no data at the road here."
            return [recorder.blank("no_data", why, None, self._settings.reach)]
        shown = StationSide(recorder, transect, self._cutter.half_width, self._settings)
        drawn = [self._register.add_lone(profile) for profile in shown.drawn_faces(traced)]
        return drawn + shown.blank(bool(traced or drawn), self._scan.territory)


def _order(profile: SlopeProfile) -> tuple[float, str, str, float]:
    offsets = (profile.toe_offset or 0.0) + (profile.crest_offset or 0.0)
    return profile.chainage, profile.side, profile.section_id, abs(offsets) or math.inf
