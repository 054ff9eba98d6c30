"""The surface that a template makes: a level formation, and batters out to the existing ground."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from soilnail.corridor.proposed.surface import FINEST_NEEDED, Proposed
from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.model.errors import InputError
from soilnail.study.proposed import ProposedSettings, Range, Template
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.surface import Detail, Recent, Terrain

SIGNS = (-1, 1)  # of the left side and the right
LONGEST_BATTER = 50.0  # m in plan
ALONG_A_BATTER = np.arange(0, LONGEST_BATTER + 0.1, 0.25)
STEEPEST = 76.0  # degrees, 4 in 1; it stands in for a batter that would never meet the ground
UNCHOSEN = 63.4  # degrees, 2 in 1; until `batters` has chosen
CROSSFALL, ROUGHNESS = 0.08, 0.05  # ground further off the centreline's level is no carriageway
BLOCK = 128  # stations
_KEYS = ("ditch_width", "ditch_depth", "fill_angle", "bench_height", "bench_width")


class Batters(NamedTuple):
    """Of some stations on one side."""

    centre: Floats  # the level of the centreline
    level: Floats  # and of the new formation
    in_cut: Mask
    angle: Floats
    run: Floats  # m in plan, from its foot to where it meets the ground
    height: Floats
    area: Floats  # m² of cut, from the carriageway's edge
    meets: Mask  # at the angle asked for


class Widening(Proposed):
    is_exact = True

    def __init__(
        self,
        existing: Terrain,
        routes: Sequence[Route],
        road_width: float,
        settings: ProposedSettings,
    ) -> None:
        super().__init__(existing, routes, 0.0)
        count, self.half_width = len(self.stations.xy), road_width / 2
        self.widening, self.cut_angle = np.zeros((2, count)), np.full((2, count), UNCHOSEN)
        self.to_choose, self.on_structures = np.zeros((2, 2, count), bool)
        self._template = np.ones((2, count), [(key, float) for key in _KEYS])
        for number, stretch in enumerate(settings.stretches):
            self._lay(stretch, self._stations_in(stretch, number))
        if not settings.ranges:
            self._lay(settings, np.ones(count, bool))
        self._taper(settings.taper)
        widest = self.widening.max() + self._template["ditch_width"].max()
        self.reach = self.half_width + float(widest) + LONGEST_BATTER + 1
        self._forget()

    def _stations_in(self, stretch: Range, number: int) -> Mask:
        stations, place = self.stations, f"proposed.ranges[{number}]"
        names = [route.name for route in stations.routes]
        if stretch.route is not None and stretch.route not in names:
            cure = f"Use one of: {', '.join(names)}." if any(names) else "Leave it out."
            raise InputError("", f"{place}.route", f"no route is named '{stretch.route}'", cure)
        on_route = np.array([stretch.route in (None, name) for name in names])[stations.route]
        inside = on_route & (stations.chainage >= stretch.chainage_from)
        inside &= stations.chainage <= stretch.chainage_to
        if not inside.any():
            at = stations.chainage[on_route]
            cure = f"The road runs from {at.min():.0f} to {at.max():.0f} m."
            raise InputError("", place, "holds none of the road", cure)
        return inside

    def _lay(self, template: Template, stations: Mask) -> None:
        """Where ranges overlap, the later one holds."""
        for side, width in enumerate((template.widen_left, template.widen_right)):
            if width:
                self.widening[side, stations] = width
                self.cut_angle[side, stations] = template.cut_angle or UNCHOSEN
                self.to_choose[side, stations] = template.cut_angle is None
                self._template[side, stations] = tuple(getattr(template, key) for key in _KEYS)

    def _taper(self, length: float) -> None:
        chainage, firsts = self.stations.chainage, self.stations.firsts
        for widths in self.widening if length else ():
            for run in self.stations.runs(widths > 0):
                from_start = np.inf if run[0] in firsts else chainage[run] - chainage[run[0]]
                to_end = np.inf if run[-1] + 1 in firsts else chainage[run[-1]] - chainage[run]
                widths[run] *= np.clip(np.minimum(from_start, to_end) / length, 1e-6, 1)

    def stop_at_structures(self, under_road: Callable[[Route, Floats], Ints]) -> None:
        """The terrain at a bridge or a tunnel is not the road, so nothing is dug or filled."""
        stations = self.stations
        chainages = np.split(stations.chainage, stations.firsts[1:-1])
        carried = np.concatenate(list(map(under_road, stations.routes, chainages))) > 0
        self.on_structures = carried & (self.widening > 0)
        self.widening[:, carried], self.to_choose[:, carried] = 0.0, False
        self._forget()

    def set_angle(self, side: int, stations: Ints, angle: float) -> None:
        self.cut_angle[side, stations] = angle
        self._forget()

    def _forget(self) -> None:
        self._blocks = Recent(self._block, 64)

    def _block(self, key: tuple[int, int]) -> Batters:
        side, first = key[0], key[1] * BLOCK
        return self.batters(side, np.arange(first, min(first + BLOCK + 1, len(self.stations.xy))))

    def foot(self, side: int, stations: Ints, in_cut: Mask | bool = True) -> Floats:
        """How far from the centreline each batter starts."""
        ditch = self._template["ditch_width"][side, stations] * in_cut
        return np.asarray(self.half_width + self.widening[side, stations] + ditch)

    def batters(self, side: int, stations: Ints, cut_angle: float | None = None) -> Batters:
        def existing(offsets: Floats) -> Floats:
            xy = self.stations.at_offsets(stations, SIGNS[side] * offsets)
            return self.existing.heights(xy.reshape(-1, 2)).reshape(xy.shape[:2])

        half, template = self.half_width, self._template[side, stations]
        centre, edge = existing(np.array([[0.0, half]])).T
        level = _on_the_road(np.where(np.isnan(edge), centre, edge), centre, half)
        in_cut = existing(self.foot(side, stations)[:, None])[:, 0] >= level
        foot = self.foot(side, stations, in_cut)
        beyond = (existing(foot[:, None] + ALONG_A_BATTER) - level[:, None]) * (
            np.where(in_cut, 1, -1)[:, None]
        )
        asked = self.cut_angle[side, stations] if cut_angle is None else cut_angle
        angle = np.where(in_cut, asked, template["fill_angle"])

        def depths() -> Floats:
            shape = template[:, None], angle[:, None], in_cut[:, None]
            return beyond - _rise(ALONG_A_BATTER, *shape)

        meets = np.asarray(~(depths() > 0).all(1))
        angle = np.where(meets, angle, np.maximum(angle, STEEPEST))
        depth = np.where(np.logical_and.accumulate(depths() > 0, axis=1), depths(), 0)
        count = (depth > 0).sum(1)
        last = np.minimum(count, len(ALONG_A_BATTER) - 1)
        height = np.nan_to_num(beyond[np.arange(len(stations)), last]) * (count > 0)
        across = half + (foot - half)[:, None] * (np.arange(8) + 0.5) / 8
        over = np.nan_to_num(np.maximum(existing(across) - level[:, None], 0)).mean(1)
        area = over * (foot - half) + ALONG_A_BATTER[1] * (depth.sum(1) - depth[:, 0] / 2) * in_cut
        return Batters(centre, level, in_cut, angle, ALONG_A_BATTER[last], height, area, meets)

    def new_levels(self, xy: Floats, existing: Floats) -> Floats:
        found, near = np.full(len(xy), np.nan), self.stations.beside(xy, self.reach)
        side = (near.offset > 0).astype(int)
        # Levels run straight from the station before a point to the one after.
        first = np.maximum(near.station - (near.along < 0), 0)
        keys = np.where(self.widening[side, near.station] > 0, 2 * (first // BLOCK) + side, -1)
        for key in np.unique(keys[keys >= 0]).tolist():
            own = keys == key
            place = (near.station + near.along)[own], np.abs(near.offset[own])
            points = near.points[own]
            found[points] = self._levels(key % 2, key // 2, *place, existing[points])
        return found

    def _levels(self, side: int, block: int, at: Floats, offset: Floats, old: Floats) -> Floats:
        batters = self._blocks[side, block]
        numbers = block * BLOCK + np.arange(len(batters.level))
        nearest = np.clip(np.rint(at).astype(int) - numbers[0], 0, len(numbers) - 1)
        centre, level, edge = (
            np.interp(at, numbers, values)
            for values in (*batters[:2], self.foot(side, numbers, False))
        )
        # A run between those of the two stations could end deep in the ground, at a cliff.
        run = np.maximum(*(np.interp(way(at), numbers, batters.run) for way in (np.floor, np.ceil)))
        template, in_cut = self._template[side, numbers[nearest]], batters.in_cut[nearest]
        ditch = template["ditch_width"] * in_cut
        in_ditch = 1 - np.abs(2 * (offset - edge) / np.maximum(ditch, 1e-9) - 1)
        past = offset - edge - ditch
        rise = _rise(np.maximum(past, 0), template, batters.angle[nearest], in_cut)
        batter = np.where(in_cut, np.minimum(old, level + rise), np.maximum(old, level - rise))
        return np.select(
            [offset <= self.half_width, offset <= edge, past < 0, past <= run + 1],
            [
                _on_the_road(old, centre, offset),
                level,
                level - template["ditch_depth"] * in_ditch,
                batter,
            ],
            np.nan,
        )

    def detail(self, xy: Floats) -> Detail:
        old, near = self.existing.detail(xy), self.stations.beside(np.reshape(xy, (1, 2)), 10.0)
        widened = self.widening[:, near.station].any()
        return replace(old, cell=min(old.cell, 2 * FINEST_NEEDED)) if widened else old


def _on_the_road(level: Floats, centre: Floats, offset: Floats | float) -> Floats:
    slack = ROUGHNESS + CROSSFALL * offset
    return np.asarray(np.clip(level, centre - slack, centre + slack))


def _rise(run: Floats, template: np.ndarray, angle: Floats, benched: Mask) -> Floats:
    """Of a batter over a run in plan."""
    gradient, lift = np.tan(np.radians(angle)), template["bench_height"]
    whole, part = np.divmod(run, lift / gradient + template["bench_width"] * benched)
    return np.asarray(whole * lift + np.minimum(part * gradient, lift))
