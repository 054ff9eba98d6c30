"""Carries each borehole across a section: the level from which its depths count, at every x."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from soilnail.corridor.ground.logs import Log
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.arrays import Floats
from soilnail.model.face import face_of
from soilnail.model.section import Section
from soilnail.study.ground import GroundSettings

STEP = 2.0  # m between the points at which strata are interpolated, before thinning
HILLSIDE = 20.0  # m behind the crest over which the gradient of the hillside is measured
ALONG_ROAD = 0.2  # earthworks change faster across a road, so distance along it counts less
CLOSEST = 0.25  # m; keeps the weight of a hole finite
SKIN = 1.0  # m; thinner topsoil or paving at the foot of a slope does not run on under it
ON_SECTION = 10.0  # m aside within which a section must show a hole's log
VERGE = 3.0  # m beside a carriageway within which a hole is in the road
FILL_RUN, LOOSE_FILL_RUN = 4.0, 10.0  # times its thickness that fill may run up or down a slope


@dataclass(frozen=True)
class Carried:
    log: Log
    x: float
    aside: float
    distance: float  # in plan, from the face
    level: float
    datum: Floats
    weight: Floats
    unlogged: float  # height of the slope above the datum, which the hole did not see
    logged: float  # the depth to which its log is relied on
    no_fill: Floats  # how much of its made ground has pinched out
    by_depth: bool

    def level_of(self, depth: float) -> Floats:
        """Of what was logged at this depth. Where its fill is gone, weathering starts higher."""
        rises = self.by_depth or depth <= self.log.made_ground
        return self.datum - np.maximum(depth - self.no_fill * rises, 0)


class Terrace:
    """The shapes that strata may follow in one section, at the points `x`."""

    def __init__(
        self,
        profile: SlopeProfile,
        bare: Section,
        settings: GroundSettings,
        holes_x: Sequence[float] = (),
    ) -> None:
        self.profile, self.settings = profile, settings
        xs, zs = np.transpose(bare.ground)
        face = face_of(bare)
        self.toe, self.crest = bare.face or (face.toe[0], face.crest[0])
        steps = np.arange(np.ceil(xs[0] / STEP) * STEP, xs[-1], STEP)
        holes = np.clip(holes_x, xs[0], xs[-1])
        self.x = np.unique(np.round(np.r_[xs, steps, holes, self.toe, self.crest], 3))
        self.ground = np.interp(self.x, xs, zs)
        self.on_face = (self.x > self.toe - 1e-3) & (self.x < self.crest + 1e-3)
        self.original = self._before_the_cut()
        is_cut = profile.kind == "cut" and "open_ended" not in profile.flags
        steep = is_cut and face.angle > settings.natural_angle
        self.weathered = self.original if steep else self.ground

    def at(self, line: Floats, x: float) -> float:
        return float(np.interp(x, self.x, line))

    def spans(self, x: float) -> bool:
        return bool(self.x[0] <= x <= self.x[-1])

    def passes_through(self, hole: Carried) -> bool:
        return abs(hole.aside) <= ON_SECTION and self.spans(hole.x)

    def carry(self, log: Log, distance: float, x: float, aside: float) -> Carried:
        """`x` and `aside` are where the hole lies along the section, and how far off it."""
        level = self.at(self.ground, x) if log.level is None else log.level
        datum = self._datum(log, x, level)
        unlogged = float((self.ground - datum)[self.on_face].max())
        if unlogged <= max(self.settings.level_tolerance, 0.01):
            unlogged = 0.0
        elif log.rise >= 0:
            log = _without_skin(log)
        # The weight fades to nothing at the reach, so strata do not jump between sections.
        fade = (1 - distance / self.settings.reach) ** 2 + 1e-6
        weight = fade / ((self.x - x) ** 2 + (ALONG_ROAD * aside) ** 2 + CLOSEST**2)
        no_fill = self._pinched_out(log, x, level, np.maximum(datum, self.ground))
        by_depth = self.settings.interpolation == "depth"
        return Carried(
            log, x, aside, distance, level, datum, weight, unlogged, log.depth, no_fill, by_depth
        )

    def _pinched_out(self, log: Log, x: float, level: float, top: Floats) -> Floats:
        """Fill is a wedge on the old ground, not a blanket over the hill. `top` is its surface."""
        thickness, profile = log.made_ground, self.profile
        if not thickness or log.rise:
            return np.zeros_like(top)
        run = thickness * (LOOSE_FILL_RUN if log.loose else FILL_RUN)
        here = self.at(top, x)
        collar = here if self.spans(x) else level
        # Its base goes below the toe only if logged so.
        lowest = min(collar - thickness, max(self.at(top, self.toe), collar - run))
        roads = [self.at(top, (start + end) / 2) for start, end in profile.carriageways]
        if profile.kind == "cut" and x <= self.toe + CLOSEST:
            highest, top = self.at(self.ground, x), self.ground
            lowest = min(lowest, highest - thickness)
        elif log.in_road or any(
            start - VERGE <= x <= end + VERGE for start, end in profile.carriageways
        ):
            highest = here + self.settings.level_tolerance
        else:
            highest = max([collar + run, *(roads if profile.kind == "fill" else ())])
        return np.asarray(
            np.clip(np.maximum(lowest + thickness - top, top - highest), 0, thickness)
        )

    def _datum(self, log: Log, x: float, level: float) -> Floats:
        if self.settings.interpolation == "level":
            return np.full_like(self.ground, level)
        if log.rise > 0:
            return level + self.original - self.at(self.original, x)
        if log.rise < 0:
            return np.minimum(level, self.ground)
        # A hole drilled from the floor or a berm of a cut has lost the top of its profile.
        original = self.at(self.weathered, x)
        lost = np.clip(original - level, 0, original - self.at(self.ground, x))
        return self.weathered - (lost if lost > self.settings.level_tolerance else 0.0)

    def _before_the_cut(self) -> Floats:
        """The hillside behind the crest, continued over the face."""
        top = self.at(self.ground, self.crest)
        end = min(self.crest + HILLSIDE, self.x[-1])
        gradient = (self.at(self.ground, end) - top) / max(end - self.crest, 1.0)
        steepest = np.tan(np.radians(min(self.settings.natural_angle, 60.0)))
        continued = top + np.clip(gradient, 0, steepest) * (self.x - self.crest)
        return np.where(self.x < self.crest, np.maximum(self.ground, continued), self.ground)


def _without_skin(log: Log) -> Log:
    first = sum(base < SKIN for base in log.bases[:-1])
    return replace(log, soils=log.soils[first:], bases=log.bases[first:])
