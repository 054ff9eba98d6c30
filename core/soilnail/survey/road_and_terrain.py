"""Opens a road and its terrain together, on one working grid, and checks one against the other."""

from dataclasses import dataclass, replace

import numpy as np
from pyproj import CRS

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice
from soilnail.model.reading import Reading
from soilnail.survey.crs import METRES, Frame, choose_frame
from soilnail.survey.roads.road import RoadFile, read_road
from soilnail.survey.roads.route import Route
from soilnail.survey.roads.routes import routes_of
from soilnail.survey.terrain.files import find_terrain
from soilnail.survey.terrain.plausibility import check_terrain
from soilnail.survey.terrain.roadside import Roadside
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings
from soilnail.survey.terrain.surface import Terrain, TerrainFile


@dataclass(frozen=True)
class RoadAndTerrain:
    frame: Frame
    routes: tuple[Route, ...]
    terrain: Terrain
    road_file: RoadFile
    terrain_file: TerrainFile
    notices: tuple[Notice, ...]
    readings: tuple[Reading, ...]


def open_road_and_terrain(road: RoadSettings, settings: TerrainSettings) -> RoadAndTerrain:
    road_file, terrain_file = read_road(road, METRES[settings.local_unit]), find_terrain(settings)
    frame = _frame(road_file, terrain_file, settings)
    placed, shift_notices = frame.placed(road_file.reading, road_file.crs)
    routes, route_notices = routes_of(road_file, frame, road)
    roadside = Roadside.of(routes)
    terrain = terrain_file.open(frame, roadside)
    notices = (
        *terrain.notices,
        *check_terrain(terrain, terrain_file.file, roadside),
        *road_file.notices,
        *shift_notices,
        *route_notices,
    )
    readings = (placed, *terrain.readings)
    return RoadAndTerrain(frame, routes, terrain, road_file, terrain_file, notices, readings)


def _frame(road: RoadFile, terrain: TerrainFile, settings: TerrainSettings) -> Frame:
    road_crs, terrain_crs = road.crs, terrain.crs
    if road_crs and terrain_crs:
        sample = road.sample()
        frame = choose_frame(road_crs, terrain_crs, sample, road.file)
        x, y = np.asarray(frame.to_working(sample[len(sample) // 2], road_crs)).tolist()
        return replace(frame, terrain=terrain_crs, centre=(x, y), chosen=settings.transformations)
    known = road_crs or terrain_crs
    if known is None:
        return Frame(local_unit=METRES[settings.local_unit])
    lacking, other = ("terrain", "road") if road_crs else ("road", "terrain")
    cure = (
        f'Name it in the study, as crs = "{_code(known)}" under [{lacking}] if they share it, or '
        f'assign it to the file. For a local grid, put crs = "local" under [{other}].'
    )
    cause = f"has no CRS, but the {other} is in {known.name}"
    raise InputError(terrain.file if road_crs else road.file, "", cause, cure)


def _code(crs: CRS) -> str:
    return f"EPSG:{crs.to_epsg() or '…'}"
