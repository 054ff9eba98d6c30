"""The rows of a site as lines along it, each with one number from end to end."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np
from scipy.interpolate import PchipInterpolator

from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.arrays import Floats
from soilnail.model.nail import Layout, Nail
from soilnail.remedies.works import Zone

LEAST_PITCH = 0.25  # m in level between rows that run on beyond a face
RUN_OUT = 100.0  # m of chainage for which rows keep their gradient past the last section

Nailed = tuple[SlopeProfile, Layout | None]


@dataclass(frozen=True)
class Rows:
    """Those that run through some adjoining sections, from the top."""

    first: int  # index of the first of the sections
    chainages: Floats
    levels: Floats  # sections × rows
    numbers: list[int]
    nails: list[dict[int, Nail]]  # of each section, by the number of their row

    def levels_at(self, chainages: Floats, grade: float) -> Floats:
        """Chainages × rows, on smooth curves. Through a single section they run at `grade`."""
        at, levels = self.chainages, self.levels
        if len(at) == 1:
            return levels + grade * (chainages - at)[:, None]
        before, after = (
            levels[end] + step * (levels[end] - levels[near]) / (at[end] - at[near])
            for end, near, step in ((0, 1, -RUN_OUT), (-1, -2, RUN_OUT))
        )
        at = np.r_[at[0] - RUN_OUT, at, at[-1] + RUN_OUT]
        return np.asarray(PchipInterpolator(at, np.vstack([before, levels, after]))(chainages))


def rows_of(
    profiles: Sequence[SlopeProfile],
    layouts: Sequence[Layout | None],
    zones: Sequence[Zone],
    whole_site: Sequence[Nailed] = (),
) -> list[Rows]:
    """A zone that was not designed on the site's rows has its own, numbered on from those.

    The site's rows run on to meet any section of `whole_site` that adjoins, as round a corner.
    """
    taken = max((len(layout.row_levels) for layout in layouts if layout), default=0)
    nailed = [
        (index, layout, None if layout.row_levels else zone.first)
        for zone in zones
        for index in range(zone.first, zone.last + 1)
        if (layout := layouts[index]) and layout.nails
    ]
    found = []
    for _, group in groupby(enumerate(nailed), lambda each: (each[1][0] - each[0], each[1][2])):
        indices, own, _ = zip(*(section for _, section in group), strict=True)
        chainages = np.array([profiles[index].chainage for index in indices])
        if own[0].row_levels:
            through = {at: each.row_levels for at, each in zip(chainages, own, strict=True)}
            through |= _adjoining(whole_site, [profiles[k] for k in indices], own[0])
            chainages, start = np.array(sorted(through)), 1
            levels = np.array([through[at] for at in chainages])
            nails = [dict(zip(each.numbers, each.nails, strict=True)) for each in own]
        else:
            start = taken + 1
            levels, nails = _counted_from_the_road(own, profiles[0].kind == "fill", start)
        numbers = list(range(start, start + levels.shape[1]))
        found.append(Rows(indices[0], chainages, levels, numbers, nails))
    return found


def _adjoining(
    site: Sequence[Nailed], profiles: Sequence[SlopeProfile], like: Layout
) -> dict[float, tuple[float, ...]]:
    start, end = profiles[0].stretch[0], profiles[-1].stretch[1]
    return {
        profile.chainage: layout.row_levels
        for profile, layout in site
        if layout and len(layout.row_levels) == len(like.row_levels)
        if profile.stretch[1] == start or profile.stretch[0] == end
    }


def _counted_from_the_road(
    layouts: Sequence[Layout], downwards: bool, start: int
) -> tuple[Floats, list[dict[int, Nail]]]:
    """Where a section has fewer rows than its neighbours, the others run on past its face."""
    most, levels, nails = max(len(layout.nails) for layout in layouts), [], []
    for layout in layouts:
        own = sorted(layout.nails, key=lambda nail: -nail.head[1])
        z, missing = np.array([nail.head[1] for nail in own]), most - len(own)
        pitch = float(np.median(-np.diff(z))) if own[1:] else layout.row_spacing
        beyond = max(pitch, LEAST_PITCH) * np.arange(1, missing + 1)
        levels.append(np.r_[z, z[-1] - beyond] if downwards else np.r_[z[0] + beyond[::-1], z])
        nails.append(dict(enumerate(own, start if downwards else start + missing)))
    return np.array(levels), nails
