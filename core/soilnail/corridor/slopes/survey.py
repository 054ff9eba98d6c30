"""Opens a road and its terrain, and streams the slopes along it."""

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import replace
from itertools import groupby

import numpy as np
from pyproj import CRS

from soilnail.corridor.proposed.surface import DesignSurface, Proposed
from soilnail.corridor.proposed.widening import Widening
from soilnail.corridor.slopes.bank import Bank, bank_between
from soilnail.corridor.slopes.deciding import Decisions
from soilnail.corridor.slopes.faces import ray_of
from soilnail.corridor.slopes.plan import Plan
from soilnail.corridor.slopes.profile import SIGNS, Side, SlopeProfile
from soilnail.corridor.slopes.profile_records import Recorder
from soilnail.corridor.slopes.register import Register
from soilnail.corridor.slopes.roles import read_ray
from soilnail.corridor.slopes.slope import Slope
from soilnail.corridor.slopes.stations import Station, place_stations, station_at
from soilnail.corridor.slopes.structures import Structures
from soilnail.corridor.slopes.transect import LEVEL_GROUND, MARGIN, Cutter
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe
from soilnail.model.reading import Reading
from soilnail.study.decisions import Decision
from soilnail.study.proposed import ProposedSettings
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.crs import Frame
from soilnail.survey.road_and_terrain import open_road_and_terrain
from soilnail.survey.roads.road import RoadFile
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.contours import ContourFile
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings
from soilnail.survey.terrain.surface import Terrain, TerrainFile


class SlopeSurvey:
    """Terrain is read as it is needed, so keep this in the process that opened it."""

    def __init__(
        self,
        frame: Frame,
        routes: tuple[Route, ...],
        terrain: Terrain,
        road: RoadSettings,
        settings: SlopeSettings,
        decisions: Mapping[str, Decision],
    ) -> None:
        self.frame, self.routes, self.terrain, self.settings = frame, routes, terrain, settings
        self.proposed = terrain if isinstance(terrain, Proposed) else None
        self.existing = self.proposed.existing if self.proposed else terrain
        self.stations = place_stations(routes, frame, road, settings)
        self.notices: tuple[Notice, ...] = terrain.notices
        self.readings: tuple[Reading, ...] = ()
        self.terrain_crs: CRS | None = None  # as it was given
        self.decisions = Decisions(decisions, frame)
        self.register = Register(frame, settings)
        self._routes = {route.name: route for route in routes}
        self._cutter = Cutter(terrain, routes, road.width, settings.max_gap)
        structures = Structures(routes, frame, settings)
        self._plan = Plan(routes, self._cutter, structures, self.decisions, self.register, settings)
        self._only_drawn = road.section_lines_only

    @property
    def station_count(self) -> int:
        return len(self.stations)

    def route(self, name: str) -> Route:
        return self._routes[name]

    def attributes(self, profile: SlopeProfile) -> Mapping[str, object]:
        """The fields of the road feature on which the profile's station lies."""
        return self.route(profile.route).attributes(profile.chainage)

    def profiles(self) -> Iterator[SlopeProfile]:
        """By route and chainage; at each, left then right, and outwards from the road."""
        self.register.clear()
        for route, stations in groupby(self.stations, lambda station: station.route):
            yield from self._plan.profiles(route, list(stations), self._only_drawn)

    def slope(self, slope_id: str) -> Slope:
        """Of any profile that has been streamed."""
        return self.register[slope_id]

    def with_face(
        self, profile: SlopeProfile, toe_offset: float | None, crest_offset: float | None
    ) -> SlopeProfile:
        """The profile with the user's toe and crest. None keeps the one that was found."""
        toe_offset = profile.toe_offset if toe_offset is None else toe_offset
        crest_offset = profile.crest_offset if crest_offset is None else crest_offset
        place = f"overrides.{profile.section_id}"
        if toe_offset is None or crest_offset is None:
            raise InputError(
                "", place, "no slope was found here", "Give both toe_offset and crest_offset."
            )
        station = self._station_of(profile)
        at_zero, at_one = station.placement.project(profile.placement.xy([0, 1]))[0].tolist()
        toe, crest = (
            (offset - at_zero) / (at_one - at_zero) for offset in (toe_offset, crest_offset)
        )
        if (toe_offset + crest_offset) * SIGNS[profile.side] < 0 or max(
            abs(toe), abs(crest)
        ) > 2000:
            cure = "Offsets are in metres from the centreline, and negative on the left."
            raise InputError(
                "", place, f"the toe and the crest are not on the {profile.side} side", cure
            )
        span = self.settings.reach + MARGIN
        transect = self._cutter.cut(
            profile.placement, (min(toe, crest) - span, max(toe, crest) + span), toe
        )
        if transect is None or not transect.line[0, 0] - 1 <= crest <= transect.line[-1, 0] + 1:
            raise InputError(
                "",
                place,
                "the terrain has no data on part of this face",
                "Move the toe or the crest.",
            )
        height = transect.level(crest) - transect.level(toe)
        if height < 0.5 or abs(crest - toe) < 0.05:
            cause = (
                f"the crest is {abs(height):.1f} m {'above' if height >= 0 else 'below'} the toe"
            )
            raise InputError("", place, cause, "Put the crest at least 0.5 m above the toe.")
        bank = Bank(
            toe,
            crest,
            height,
            ("skew", "overridden") if "skew" in profile.flags else ("overridden",),
        )
        changed = Recorder(station, profile.side, profile.stretch).slope(bank, transect)
        changed = replace(changed, section_id=profile.section_id)
        if profile.face:
            return replace(changed, slope_id=profile.slope_id, role=profile.role)
        return self.register.add_lone(changed)

    def profile_at(
        self, route: Route, chainage: float, face: tuple[float, float]
    ) -> SlopeProfile | None:
        """A trial section through a cut, by the offsets of its toe and crest, with any of
        today's roadside face that runs on above it. It is not registered."""
        station, span = station_at(route, chainage), self.settings.reach + MARGIN
        transect = self._cutter.cut(station.placement, (-span, span))
        today = copy(self._cutter)
        today.terrain = self.existing
        if transect is None or (old := today.cut(station.placement, (-span, span))) is None:
            return None
        side: Side = "right" if face[0] > 0 else "left"
        outwards = old if side == "right" else old.mirrored()
        ray = ray_of(outwards, self.settings.reach, self.settings)
        whole = read_ray(ray, self._cutter.half_width, self.settings).roadside.get(1)
        crest = SIGNS[side] * whole.face.far * ray.step if whole else face[1]
        if (bank := bank_between(transect, face[0], max(face[1], crest, key=abs))) is None:
            return None
        return Recorder(station, side, (chainage - 0.5, chainage + 0.5)).slope(bank, transect)

    def _station_of(self, profile: SlopeProfile) -> Station:
        prefix = profile.section_id.rpartition("-")[0]
        route = self._routes.get(profile.route)
        between = [station_at(route, profile.chainage)] if route else []
        for station in (*self.stations, *between):
            if (
                station.chainage == profile.chainage
                and station.section_id("left", 1) == f"{prefix}-L1"
            ):
                return station
        raise InputError(
            "", profile.section_id, "the road has no such station now", "Run the study again."
        )


def open_survey(
    road: RoadSettings,
    terrain: TerrainSettings,
    slopes: SlopeSettings | None = None,
    decisions: Mapping[str, Decision] | None = None,
    proposed: ProposedSettings | None = None,
) -> SlopeSurvey:
    """Raises an InputError for anything wrong with the road or the terrain, before any work."""
    opened = open_road_and_terrain(road, terrain)
    road_file, terrain_file = opened.road_file, opened.terrain_file
    slopes, ground = slopes or SlopeSettings(), opened.terrain
    if proposed and proposed.surface:
        ground = DesignSurface(ground, opened.routes, slopes.reach, opened.frame, proposed, terrain)
    elif proposed and proposed.is_given:
        ground = Widening(ground, opened.routes, road.width, proposed)
    survey = SlopeSurvey(opened.frame, opened.routes, ground, road, slopes, decisions or {})
    survey.terrain_crs, survey.readings = terrain_file.crs, opened.readings
    covered = _first_covered(survey, road_file, terrain_file)
    survey.notices = opened.notices + _coarseness(survey, covered, terrain_file)
    if survey.proposed:
        survey.notices += survey.proposed.notices
        survey.readings += survey.proposed.readings
    return survey


def _first_covered(survey: SlopeSurvey, road: RoadFile, terrain: TerrainFile) -> np.ndarray:
    """A point by the road that has terrain. Usually one of the first few has, so little is read."""
    offsets = [0.0]
    if isinstance(terrain, ContourFile):
        offsets = np.linspace(-LEVEL_GROUND, LEVEL_GROUND, 51).tolist()
    for first in range(0, survey.station_count, 8):
        batch = np.vstack([s.placement.xy(offsets) for s in survey.stations[first : first + 8]])
        known = np.isfinite(survey.terrain.heights(batch))
        if known.any():
            return np.asarray(batch[known][0])
    x, y = road.sample()[0]
    systems = (
        f" in {road.crs.name}; the terrain is in {terrain.crs.name}"
        if road.crs and terrain.crs
        else ""
    )
    where = f"the road starts at {x:.7g}, {y:.7g}{systems}"
    cause = f"does not overlap the terrain in {terrain.file} ({where})"
    cure = (
        "Check that they cover the same ground, and set road.crs or terrain.crs if one is wrong. "
        "Blank cells, and heights outside -500 to 9,000 m, are not terrain."
    )
    raise InputError(road.file, "", cause, cure)


def _coarseness(survey: SlopeSurvey, point: np.ndarray, terrain: TerrainFile) -> tuple[Notice, ...]:
    detail, least = survey.existing.detail(point), survey.settings.min_height
    if not detail.hides(least):
        return ()
    return (
        severe(
            "coarse_terrain",
            "{file}: {detail} are too coarse for slopes of {least:g} m: low slopes will be "
            "missed, and steep ones will read flatter and safer than they are.",
            file=terrain.file.name,
            detail=detail,
            least=least,
        ),
    )
