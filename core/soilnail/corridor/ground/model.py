"""Turns the profile of a slope into a Section, with a record of how its ground is known."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import inf

import numpy as np
import shapely

from soilnail.corridor.ground.datum import Carried, Terrace
from soilnail.corridor.ground.far_holes import without_far_strength
from soilnail.corridor.ground.geology import GeologyMap
from soilnail.corridor.ground.logs import Log, strength
from soilnail.corridor.ground.readings import ROUGHLY, share_of_strength
from soilnail.corridor.ground.record import (
    TAKEN_AS_DRY,
    GroundRecord,
    GroundSource,
    ProjectedHole,
    Reading,
)
from soilnail.corridor.ground.siting import projection
from soilnail.corridor.ground.strata import MAX_STRATA, interpolated, thinned
from soilnail.corridor.ground.water import NO_WATER, dry_base, with_water
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import DEFAULT_NAME, Soil
from soilnail.stability.search.noncircular import STRENGTH_CONTRAST
from soilnail.study.ground import GroundSettings
from soilnail.survey.roads.route import Route

IN_ROAD = 6.5  # m from a centreline
LEAST_FLOOR_DEPTH = 5.0  # m below the toe; otherwise as deep as the slope is high


Nearby = list[tuple[float, Log]]  # with the distance to each, nearest first


@dataclass
class GroundModel:
    settings: GroundSettings
    soils: dict[str, Soil]  # with the default
    logs: Sequence[Log] = ()
    routes: Mapping[str, Route] = field(default_factory=dict)
    geology: GeologyMap | None = None
    notices: list[Notice] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._tree = shapely.STRtree([shapely.Point(log.xy) for log in self.logs])
        in_road = {
            index
            for route in self.routes.values()
            for index in self._tree.query(route.line, "dwithin", IN_ROAD).tolist()
        }
        loose = {name for name, soil in self.soils.items() if soil.loose_fill}
        self.logs = [
            replace(log, loose=not loose.isdisjoint(log.soils), in_road=index in in_road)
            for index, log in enumerate(self.logs)
        ]

    def section(self, profile: SlopeProfile, floor: float = inf) -> tuple[Section, GroundRecord]:
        """It depends on no hole beyond the reach, and not on the order of the holes."""
        within = self._within_reach(profile)
        section, record = self._built(profile, within, self.settings, floor)
        return section, replace(
            record,
            level_strata=self._level_strata(profile, within, section),
            without_far_holes=self._without_far_holes(profile, within, section),
        )

    def _built(
        self, profile: SlopeProfile, within: Nearby, settings: GroundSettings, floor: float
    ) -> tuple[Section, GroundRecord]:
        bare, route = self.bare(profile, floor), self.routes.get(profile.route)
        nearest = self._nearest(profile, within)
        places = [projection(log.xy, profile, route) for _, log in nearest]
        terrace = Terrace(profile, bare, settings, [x for x, _ in places])
        holes = [
            terrace.carry(log, distance, *place)
            for (distance, log), place in zip(nearest, places, strict=True)
        ]
        notices: list[Notice] = []
        logged_base = None
        if holes:
            trusted = without_far_strength(holes, terrace, self.soils, notices)
            strata = interpolated(terrace, self._capped(trusted, terrace, notices), bare.floor)
            deepest = np.min([hole.level_of(hole.logged) for hole in trusted], axis=0)
            (logged_base,) = thinned(terrace, deepest[None])
        else:
            mapped = self.geology.soil_at(profile) if self.geology else None
            strata = (Stratum(mapped or DEFAULT_NAME),)
        soils = {stratum.soil: self.soils[stratum.soil] for stratum in strata}
        dry = replace(bare, strata=strata, soils=soils)
        section, water = with_water(dry, terrace, holes, settings)
        source: GroundSource = "boreholes" if holes else "geology"
        return section, GroundRecord(
            "assumed" if DEFAULT_NAME in soils else source,
            tuple(map(_projected, holes)),
            logged_base,
            water,
            (*_assumptions(section, bool(holes), water), *notices),
            water_table=section.water_table,
            dry_base=None if section.water_table else dry_base(terrace, holes),
        )

    def _level_strata(
        self, profile: SlopeProfile, within: Nearby, section: Section
    ) -> tuple[Stratum, ...]:
        """Weathered ground grows stronger with depth, so a buried weak stratum may be bedded."""
        soils = [self.soils[stratum.soil] for stratum in section.strata]
        buried = any(strength(a) > STRENGTH_CONTRAST * strength(b) for a, b in pairwise(soils))
        loose = any(soil.loose_fill for soil in soils)
        if not buried or loose or self.settings.interpolation == "level":
            return ()
        settings = self.settings.model_copy(update={"interpolation": "level"})
        strata = self._built(profile, within, settings, section.floor)[0].strata
        known = all(stratum.soil in section.soils for stratum in strata)
        return strata if known and strata != section.strata else ()

    def _without_far_holes(
        self, profile: SlopeProfile, within: Nearby, section: Section
    ) -> tuple[Reading, ...]:
        readings = []
        for distance, log in self._nearest(profile, within):
            if distance > self.settings.trusted_reach:
                others = [pair for pair in within if pair[1] is not log]
                other, _ = self._built(profile, others, self.settings, section.floor)
                share = round(share_of_strength(section, other), 3)
                if share < ROUGHLY:
                    ground = other.strata, other.soils, other.water_table
                    readings.append(Reading(log.id, distance, share, *ground))
        return tuple(sorted(readings, key=lambda reading: reading.share_of_strength))

    def bare(self, profile: SlopeProfile, floor: float = inf) -> Section:
        xs, zs = np.transpose(profile.ground)
        toe, crest = np.interp(profile.face or xs[[0, -1]], xs, zs)
        floor = np.floor(min(floor, zs.min(), toe - max(crest - toe, LEAST_FLOOR_DEPTH)))
        loads = _traffic(profile, self.settings.traffic_surcharge)
        return Section(profile.ground, (), {}, float(floor), surcharges=loads, face=profile.face)

    def _within_reach(self, profile: SlopeProfile) -> Nearby:
        face = shapely.LineString(profile.trace)
        indices = self._tree.query(face.envelope.buffer(self.settings.reach))
        distances = shapely.distance(self._tree.geometries[indices], face).tolist()
        return sorted(
            (
                (round(distance, 2), self.logs[index])
                for distance, index in zip(distances, indices, strict=True)
                if distance < self.settings.reach
            ),
            key=lambda pair: (pair[0], pair[1].id),
        )

    def _nearest(self, profile: SlopeProfile, within: Nearby) -> Nearby:
        """Shallow pits do not crowd out the nearest hole that is as deep as the slope is high."""
        nearest = within[: self.settings.max_holes]
        deep = [pair for pair in within if pair[1].depth >= (profile.height or 0)][:1]
        if deep and deep[0] not in nearest and len(nearest) > 1:
            nearest[-1] = deep[0]
        return nearest

    def _capped(
        self, holes: list[Carried], terrace: Terrace, notices: list[Notice]
    ) -> list[Carried]:
        """When every log starts below the crest, the highest is continued upwards."""
        if not all(hole.unlogged for hole in holes):
            toe, crest = (terrace.at(terrace.ground, x) for x in (terrace.toe, terrace.crest))
            highest = max(terrace.at(terrace.ground, hole.x) + hole.log.rise for hole in holes)
            if highest < toe + (crest - toe) / 3:
                notices.append(
                    warning(
                        "holes_at_foot",
                        "The boreholes are all at the foot of the slope; their strata were "
                        "carried up it by depth.",
                    )
                )
            return holes
        top = min(holes, key=lambda hole: hole.unlogged)
        log = top.log
        unknown_fill = log.rise < 0 and terrace.profile.kind == "fill" and not log.made_ground
        soil = log.soils[0]
        if log.made_ground and terrace.at(top.no_fill, terrace.crest) >= log.made_ground:
            layers = zip(log.soils, log.bases, strict=True)
            soil = next((name for name, base in layers if base > log.made_ground), DEFAULT_NAME)
        if unknown_fill or self.soils[soil].rock:
            soil = DEFAULT_NAME
        if soil != log.soils[0]:
            log = replace(log, soils=(soil, *log.soils), bases=(0.0, *log.bases))
        notices.append(
            warning(
                "top_not_logged",
                "The top {height:.1f} m of the slope is above every borehole log, and is "
                "taken to be soil '{soil}'.",
                height=top.unlogged,
                soil=log.soils[0],
            )
        )
        return [replace(top, log=log, unlogged=0.0) if hole is top else hole for hole in holes]


def _traffic(profile: SlopeProfile, pressure: float) -> tuple[Surcharge, ...]:
    """None on a road at the foot of the slope, where it would help."""
    toe, crest = profile.face or (0.0, 0.0)
    loads = []
    for start, end in profile.carriageways if pressure else ():
        middle = (start + end) / 2
        start, end = max(start, crest if middle >= crest else toe), min(end, profile.ground[-1][0])
        if middle > toe and end > start:
            loads.append(Surcharge(start, end, pressure))
    return tuple(loads)


def _projected(hole: Carried) -> ProjectedHole:
    log, level = hole.log, round(hole.level, 3)
    intervals = tuple(
        (round(level - top, 3), round(level - base, 3), soil)
        for top, base, soil in zip(log.tops, log.bases, log.soils, strict=True)
    )
    water = None if log.water_depth is None else round(level - log.water_depth, 3)
    return ProjectedHole(log.id, round(hole.x, 2), hole.distance, level, intervals, water)


def _assumptions(section: Section, has_holes: bool, water: str) -> list[Notice]:
    notices = []
    if soil := section.soils.get(DEFAULT_NAME):
        extent = "Part of the ground is" if len(section.soils) > 1 else "The ground is"
        why = "" if has_holes else ", as no borehole is within reach"
        notices.append(
            severe(
                "ground_assumed",
                "{extent} assumed{why}: the default soil has γ = {unit_weight:g} kN/m³, c' = "
                "{cohesion:g} kPa, φ' = {friction_angle:g}° and r_u = {ru:g}.",
                extent=extent,
                why=why,
                unit_weight=soil.unit_weight,
                cohesion=soil.cohesion,
                friction_angle=soil.friction_angle,
                ru=soil.ru,
            )
        )
    if untested := [n for n, soil in section.soils.items() if soil.assumed and n != DEFAULT_NAME]:
        notices.append(
            warning(
                "strengths_assumed",
                "Assumed or correlated values are used for {soils}.",
                soils=", ".join(untested),
            )
        )
    if len(section.strata) == MAX_STRATA:
        notices.append(
            warning(
                "strata_cut_off",
                "Only the top {most} strata are modelled; the last continues down.",
                most=MAX_STRATA,
            )
        )
    if water == NO_WATER:
        notices.append(
            warning(
                TAKEN_AS_DRY, "The ground is taken as dry: no water reading, rule or r_u was given."
            )
        )
    return notices
