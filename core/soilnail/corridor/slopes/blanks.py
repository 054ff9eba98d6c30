"""What one side of a station shows apart from the slopes that were traced through it."""

import math
from collections.abc import Sequence

import numpy as np

from soilnail.corridor.slopes.bank import bank_between
from soilnail.corridor.slopes.faces import Face, is_high, ray_of
from soilnail.corridor.slopes.profile import SIGNS, Flag, SlopeProfile
from soilnail.corridor.slopes.profile_records import Recorder
from soilnail.corridor.slopes.roles import read_ray
from soilnail.corridor.slopes.territory import Territory
from soilnail.corridor.slopes.transect import Transect
from soilnail.study.slopes import SlopeSettings


class StationSide:
    def __init__(
        self, recorder: Recorder, transect: Transect, half_width: float, settings: SlopeSettings
    ) -> None:
        self._recorder, self._transect, self._sign = recorder, transect, SIGNS[recorder.side]
        self._outwards = transect if self._sign > 0 else transect.mirrored()
        if drawn := recorder.station.drawn:  # the user has said how far to look
            extent = max(x * self._sign for x in drawn)
            reach = max(settings.reach, extent)
            settings = settings.model_copy(update={"search_distance": extent, "reach": reach})
        self._settings, self._ray = settings, ray_of(self._outwards, settings.reach, settings)
        self._reading = read_ray(self._ray, half_width, settings)
        self._faces = [own.face for own in self._reading.roadside.values()]
        self._faces += self._reading.hillside.values()

    def drawn_faces(self, traced: Sequence[SlopeProfile]) -> list[SlopeProfile]:
        """Every face that a drawn line touches counts, even if no slope was traced there."""
        if not self._recorder.station.drawn:
            return []
        low, high = sorted(x * self._sign for x in self._recorder.station.drawn)
        taken = [sorted(abs(x or 0.0) for x in (p.toe_offset, p.crest_offset)) for p in traced]
        profiles = []
        for face in self._faces + [face for face, _ in self._reading.left_out]:
            near, far = face.near * self._ray.step, face.far * self._ray.step
            middle = (near + far) / 2
            if far > low and near < high and not any(a < middle < b for a, b in taken):
                toe, crest = (self._sign * near, self._sign * far)[:: face.way]
                bank = bank_between(self._transect, toe, crest)
                profiles += [self._recorder.slope(bank, self._transect)] if bank else []
        return profiles

    def blank(self, has_slope: bool, territory: Territory) -> list[SlopeProfile]:
        """A row for terrain that is missing, or else for a side that has no slope."""
        transect, reach = self._transect, self._settings.reach
        if why := self._why_no_data(has_slope):
            return [self._recorder.blank("no_data", why, transect, reach)]
        if has_slope:
            return []
        why, flags = self._why_not_traced(territory) or self._why_no_slope()
        return [self._recorder.blank("no_slope", why, transect, reach, flags)]

    def _start(self, face: Face) -> float:
        return face.near * self._ray.step

    def _why_no_data(self, has_slope: bool) -> str:
        if hidden := self._reading.hidden:
            return (
                f"The terrain stops on a face that starts {self._start(hidden):.0f} m from "
                f"the centreline; only {self._ray.height(hidden):.1f} m of its height is seen."
            )
        end = self._outwards.ends[1]
        distance = abs(end.x) if end else math.inf
        if end and end.hole and distance < self._settings.search_distance:
            hole = f"A hole in the terrain, {end.hole:.0f} m across,"
            return f"{hole} starts {distance:.0f} m from the centreline."
        if distance < self._settings.search_distance / 2 and not has_slope:
            return f"The terrain ends {distance:.0f} m from the centreline."
        return ""

    def _why_not_traced(self, territory: Territory) -> tuple[str, tuple[Flag, ...]] | None:
        face = min(self._faces, default=None)
        if face is None or not is_high(height := self._ray.height(face), self._settings):
            return None
        far = face.far * self._ray.step
        if territory.distance(np.array(self._outwards.placement.xy(far))) < far - 2:
            return f"A face of {height:.1f} m here belongs to another stretch of road.", (
                "duplicate",
            )
        where = f"A bank of {height:.1f} m, {self._start(face):.0f} m from the centreline,"
        return f"{where} is too short along the road, or too slight, to be a slope.", ()

    def _why_no_slope(self) -> tuple[str, tuple[Flag, ...]]:
        settings, outwards = self._settings, self._outwards
        searched = min(settings.search_distance, settings.reach)
        threshold = f"{settings.min_height:g} m at {settings.min_angle:g}°"
        words = [f"No face of {threshold} or more bears on the road within {searched:.0f} m."]
        flags: list[Flag] = []
        if (highest := max(map(self._ray.height, self._reading.low), default=0.0)) >= 1:
            words.append(f"The highest bank is {highest:.1f} m.")
        for face, where in self._reading.left_out[:1]:
            words.append(
                f"One of {self._ray.height(face):.1f} m {where} {self._start(face):.0f} m."
            )
        if (end := outwards.ends[1]) and abs(end.x) < searched:
            flags.append("short")
            words.append(f"The terrain ends at {abs(end.x):.0f} m.")
        if any(0 < far < searched for _, far in outwards.bridged):
            flags.append("bridged")
        if outwards.detail.hides(settings.min_height):
            flags.append("coarse")
            words.append("The terrain is too coarse to show a low slope.")
        return " ".join(words), tuple(flags)
