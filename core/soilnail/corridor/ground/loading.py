"""Reads the boreholes, soils and geology of a study into a ground model."""

import difflib
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely
from pyproj import CRS

from soilnail.corridor.ground.geology import GeologyMap
from soilnail.corridor.ground.height_datum import on_terrain_datum
from soilnail.corridor.ground.logs import Log, SoilNames, logs_of
from soilnail.corridor.ground.model import GroundModel
from soilnail.corridor.ground.siting import near_road, sited
from soilnail.corridor.ground.stations import by_chainage
from soilnail.corridor.slopes.survey import SlopeSurvey
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.plausibility import soil_doubts
from soilnail.model.reading import Basis
from soilnail.model.section_file import SoilEntry
from soilnail.model.soil import DEFAULT_NAME
from soilnail.study.ground import GroundSettings
from soilnail.survey.boreholes.borehole import Investigation
from soilnail.survey.boreholes.investigation import read_boreholes
from soilnail.survey.boreholes.soils import DEFAULT_SOIL, SoilTable, read_soils
from soilnail.survey.tables.mapping import Mappings

SLOPES_WITHIN = 200.0  # m from the road


def load_ground(
    settings: GroundSettings,
    entries: Mapping[str, SoilEntry],
    survey: SlopeSurvey,
    mappings: Mappings | None = None,
) -> GroundModel:
    """Raises every InputError that the files have. `entries` replace rows of the soils table."""
    table = read_soils(settings.soils, mappings) if settings.soils else SoilTable()
    added = [name for name in entries if not table.find(name)]
    for name, entry in entries.items():
        table.add(name, entry.soil())
    notices = list(table.notices)
    notices += [doubt for each in table.soils.items() for doubt in soil_doubts(*each)]
    has_soils = any(name.casefold() != DEFAULT_NAME for name in table.soils)
    _add_default(table, settings, notices)
    names = SoilNames(table)
    routes = {route.name: route for route in survey.routes}
    lines = [route.line for route in survey.routes]
    logs = []
    if settings.boreholes:
        found = read_boreholes(
            settings.boreholes, settings.depth_unit, settings.code_field, mappings
        )
        logs = _logs(found, settings, survey, names, notices)
    survey.frame.ledger.readings.extend(table.readings)
    geology = None
    if settings.geology:
        corridor = shapely.MultiLineString(lines).simplify(5).buffer(SLOPES_WITHIN)
        geology = GeologyMap(
            settings.geology, settings.geology_field, survey.frame, corridor, names
        )
        if not len(geology):
            notices.append(
                warning(
                    "geology_not_near",
                    "{file}: no polygon with a soil code is near the road.",
                    file=settings.geology,
                )
            )
    if settings.boreholes or settings.geology:
        notices += _without_effect(added, names)
    if has_soils:
        notices += names.report(strict=settings.unknown_soils == "error")
    elif names.unknown:
        notices.append(
            severe(
                "no_soils",
                "No soils were given, so every stratum is the default soil. `soilnail "
                "boreholes --draft-soils` drafts a soils table.",
            )
        )
    return GroundModel(settings, table.soils, logs, routes, geology, notices)


def _without_effect(added: Sequence[str], names: SoilNames) -> list[Notice]:
    """A soil of the study that replaces no row and is logged nowhere is probably misspelt."""
    notices = []
    for name in added:
        if name not in names.used and name.casefold() != DEFAULT_NAME:
            others = sorted({DEFAULT_NAME, *names.used, *names.unknown})
            notices.append(
                severe(
                    "study_soil_not_used",
                    "The study's soil '{soil}' matches no stratum near the road, so has no "
                    "effect. Did you mean '{nearest}'?",
                    soil=name,
                    nearest=difflib.get_close_matches(name, others, n=1, cutoff=0)[0],
                )
            )
    return notices


def _add_default(table: SoilTable, settings: GroundSettings, notices: list[Notice]) -> None:
    """The user's own default, or their only soil where nothing says where each soil lies."""
    own = table.find(DEFAULT_NAME)
    soil = DEFAULT_SOIL if settings.ru is None else replace(DEFAULT_SOIL, ru=settings.ru)
    unplaced = not own and not settings.boreholes and not settings.geology
    if own:
        soil = table.soils.pop(own)
    elif unplaced and len(table.soils) == 1:
        ((name, soil),) = table.soils.items()
        notices.append(
            warning(
                "only_soil_everywhere",
                "With no boreholes, the only soil, '{soil}', is assumed everywhere.",
                soil=name,
            )
        )
    elif unplaced and table.soils:
        notices.append(
            severe(
                "soils_not_placed",
                "The soils are not used, because no borehole or geology layer says where "
                "they lie. A soil named '{default}' would be assumed everywhere.",
                default=DEFAULT_NAME,
            )
        )
    table.set_default(replace(soil, assumed=True))


def _logs(
    found: Investigation,
    settings: GroundSettings,
    survey: SlopeSurvey,
    names: SoilNames,
    notices: list[Notice],
) -> list[Log]:
    notices += found.notices
    usable = [hole for hole in found.holes if hole.usable]
    if not usable:
        first = found.holes[0] if found.holes else None
        lacking = "coordinates" if first and not first.placed else "strata"
        if first and first.placed and first.intervals:
            lacking = "strata under its collar, as it is nearly level"
        cause = "no hole has both coordinates and strata"
        cause += f": {first.id} has no {lacking}" if first else ""
        cure = "Give the collars and the intervals, with the same names for the holes."
        raise InputError(settings.boreholes[0], first.place if first else "", cause, cure)
    near = near_road([route.line for route in survey.routes], settings.reach + SLOPES_WITHIN)
    guesses = [survey.terrain_crs, survey.frame.crs]
    mapped, taken = (
        [hole for hole in usable if not hole.station],
        dict[str, tuple[CRS | None, Basis]](),
    )
    holes, xy = sited(
        mapped, survey.frame, settings.boreholes_crs, guesses, near, notices.append, taken
    )
    stationed, beside = by_chainage(usable, survey.routes, notices.append)
    holes, xy = [*holes, *stationed], np.concatenate([xy, beside])
    for reading in found.readings:
        if reading.file in taken and {"x", "longitude"} & {each.value for each in reading.taken}:
            crs, basis = taken[reading.file]
            reading, shifts = survey.frame.placed(replace(reading, crs_basis=basis), crs)
            notices += shifts
        survey.frame.ledger.readings.append(reading)
    # One at a time, so that only a small window of the terrain is read for each.
    heights = np.array([survey.existing.heights(point[None])[0] for point in xy])
    holes = on_terrain_datum(holes, heights, settings)
    return logs_of(holes, xy, heights, names, settings, notices.append)
