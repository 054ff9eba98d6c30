"""The terrain as it will be."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from soilnail.corridor.proposed.stations import CloseStations
from soilnail.model.arrays import Floats, Mask
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice
from soilnail.model.reading import Reading
from soilnail.study.proposed import ProposedSettings
from soilnail.survey.crs import Frame
from soilnail.survey.roads.route import Route
from soilnail.survey.terrain.files import find_terrain
from soilnail.survey.terrain.settings import TerrainSettings
from soilnail.survey.terrain.surface import Detail, Terrain

CHANGED = 0.1  # m between the two surfaces, under which the ground is taken to be left alone
NEVER_MEETS = 1.0  # m
FINEST_NEEDED = 1.0  # m; a new face is read as closely as this, whatever the existing cells


class Proposed:
    """A `Terrain`: the existing one, wherever `new_levels` gives none."""

    is_exact = False  # its new levels are arithmetic, with corners that no cell has rounded

    def __init__(self, existing: Terrain, routes: Sequence[Route], reach: float) -> None:
        self.existing, self.stations, self.reach = existing, CloseStations(routes), reach
        self.unit = existing.unit
        self.notices: tuple[Notice, ...] = ()
        self.readings: tuple[Reading, ...] = ()

    def new_levels(self, xy: Floats, existing: Floats) -> Floats:
        raise NotImplementedError

    def both(self, xy: ArrayLike) -> tuple[Floats, Floats]:
        """The existing and the proposed heights."""
        points = np.asarray(xy, float).reshape(-1, 2)
        before = self.existing.heights(points)
        after = self.new_levels(points, before)
        return before, np.where(np.isnan(after), before, after)

    def heights(self, xy: ArrayLike) -> Floats:
        return self.both(xy)[1]

    def is_new(self, xy: ArrayLike) -> Mask:
        before, after = self.both(xy)
        return np.abs(after - before) > CHANGED

    def detail(self, xy: Floats) -> Detail:
        return self.existing.detail(xy)


class DesignSurface(Proposed):
    """From a file, which may cover the whole terrain or only the works."""

    def __init__(
        self,
        existing: Terrain,
        routes: Sequence[Route],
        reach: float,
        frame: Frame,
        settings: ProposedSettings,
        terrain: TerrainSettings,
    ) -> None:
        super().__init__(existing, routes, reach)
        own = TerrainSettings(
            dem=settings.surface,
            layer=settings.layer,
            crs=settings.crs,
            z_unit=settings.z_unit,
            local_unit=terrain.local_unit,
            source_cell=0,
        )
        try:
            file = find_terrain(own)
            if (file.crs is None) != (frame.crs is None):
                cause = "has a CRS, but the road has none" if file.crs else "has no CRS"
                cure = "Name it as proposed.crs." if frame.crs else 'Set proposed.crs = "local".'
                raise InputError(file.file, "", cause, cure)
            self._surface = file.open(frame)
        except InputError as error:
            place, cure = (_own_keys(text) for text in (error.place, error.cure))
            raise InputError(error.file, place, error.cause, cure) from None
        self.notices = self._surface.notices
        self.readings = tuple(
            replace(
                reading,
                role="other",
                taken=tuple(replace(t, setting=_own_keys(t.setting)) for t in reading.taken),
            )
            for reading in self._surface.readings
        )
        self._check_against_the_terrain(file.file)

    def new_levels(self, xy: Floats, existing: Floats) -> Floats:
        return self._surface.heights(xy)

    def detail(self, xy: Floats) -> Detail:
        old = self.existing.detail(xy)
        if np.isnan(self._surface.heights(np.reshape(xy, (1, 2)))[0]):
            return old
        cell = self._surface.detail(xy).cell or FINEST_NEEDED
        return replace(old, cell=min(old.cell, cell))

    def _check_against_the_terrain(self, file: object) -> None:
        offsets, gaps = np.linspace(-self.reach, self.reach, 101)[None], []
        stations = np.arange(0, len(self.stations.xy), 5)
        for some in np.array_split(stations, len(stations) // 40 + 1):
            xy = self.stations.at_offsets(some, offsets).reshape(-1, 2)
            gap = self._surface.heights(xy) - self.existing.heights(xy)
            gaps.append(gap[np.isfinite(gap)])
            if (np.abs(gaps[-1]) < NEVER_MEETS).any():
                return
        if not len(gap := np.concatenate(gaps)):
            cause = f"covers none of the terrain within {self.reach:g} m of the road"
            raise InputError(file, "", cause, "Check where it lies, and set proposed.crs.")
        if (gap > 0).all() or (gap < 0).all():
            way = "above" if gap[0] > 0 else "below"
            cause = f"never meets the terrain: it is at least {np.abs(gap).min():.1f} m {way} it"
            cure = "Put both on one height datum, set proposed.z_unit, and include the batters."
            raise InputError(file, "", cause, cure)


def _own_keys(text: str) -> str:
    return text.replace("terrain.", "proposed.").replace("[terrain]", "[proposed]")
