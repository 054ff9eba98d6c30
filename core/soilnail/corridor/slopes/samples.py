"""Cuts the sections of one slope: at the stations, and where it is highest and steepest."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soilnail.corridor.slopes.bank import Bank, bank_between
from soilnail.corridor.slopes.faces import is_high
from soilnail.corridor.slopes.profile import SIGNS, Flag, SlopeProfile
from soilnail.corridor.slopes.profile_records import Recorder
from soilnail.corridor.slopes.skew import crossing, recut
from soilnail.corridor.slopes.stations import Station, station_at
from soilnail.corridor.slopes.strips import running_median
from soilnail.corridor.slopes.tracing import Trace
from soilnail.corridor.slopes.transect import Cutter, Transect
from soilnail.model.arrays import Floats
from soilnail.study.slopes import SlopeSettings

CLOSEST = 3.0  # m between two sections of a slope
ALIKE = 0.05  # share of the height, or of the gradient, within which a section will do for another
STEEPEST_OF = 0.5  # share of its greatest height that a slope has where it counts as steepest
HIGHER, HIGHER_SHARE, STEEPER = 1.5, 0.15, 10.0  # m, share and degrees that no section may miss
MISFIT = 0.2  # share of a stretch's face by which it may differ from its section's height...
LEAST_MISFIT = 30.0  # ...or this many m², before it gets a further section


@dataclass(frozen=True, eq=False)
class Sample:
    station: Station
    bank: Bank
    transect: Transect


class Sampler:
    def __init__(
        self,
        trace: Trace,
        transect_at: Callable[[Station], Transect | None],
        cutter: Cutter,
        settings: SlopeSettings,
    ) -> None:
        self._trace, self._transect_at = trace, transect_at
        self._cutter, self._settings = cutter, settings
        strips = trace.strips
        self._chainages, self._heights = strips["chainage"], strips["height"]
        self._gradients = self._heights / (strips["far"] - strips["near"])
        tall = self._heights >= STEEPEST_OF * self._heights.max()
        self._keys = [self._peak(self._heights), self._peak(self._gradients * tall)]
        # Cut exactly on the scan lines, so that no station or chainage has a say in what is found.
        cuts = [self._cut(self._station(self._chainages[k])) for k in dict.fromkeys(self._keys)]
        self._extremes = [sample for sample in cuts if sample]

    @property
    def height(self) -> float:
        banks = (sample.bank.square or sample.bank for sample in self._extremes)
        return round(max((bank.height for bank in banks), default=0.0), 2)

    @property
    def angle(self) -> float:
        return round(max((sample.bank.angle for sample in self._extremes), default=0.0), 1)

    @property
    def is_slope(self) -> bool:
        """The scan is generous, so that the fitted ground has the last word on the thresholds."""
        benched = self.height >= 2 * self._settings.min_height and self.angle >= 0.8 * self._least
        return is_high(self.height, self._settings) and (self.angle >= self._least or benched)

    @property
    def _least(self) -> float:
        return self._settings.min_angle - 0.2

    def profiles(self, stations: Sequence[Station], closely: bool) -> list[SlopeProfile]:
        """Their stretches tile the slope. `closely` also follows its changes of height."""
        cuts = (self._cut(station) for station in stations)
        samples = [sample for sample in cuts if sample]
        for key in self._keys:
            if not any(self._stands_for(sample, key) for sample in samples):
                self._add(samples, key, 1.0)
        samples = samples or self._extremes[:1]
        tried: set[int] = set()
        for worst_of in (self._most_unseen, self._worst_served) if closely and samples else ():
            while (worst := worst_of(samples, tried)) is not None:
                tried.add(worst)
                self._add(samples, worst, CLOSEST)
        samples.sort(key=lambda sample: sample.station.chainage)
        middles = [(a.station.chainage + b.station.chainage) / 2 for a, b in pairwise(samples)]
        stretches = pairwise([self._trace.span[0], *middles, self._trace.span[1]])
        return [self._profile(*pair) for pair in zip(samples, stretches, strict=False)]

    def _peak(self, values: Floats) -> int:
        """Of several alike, the one nearest the middle, whichever way the road runs."""
        best = np.flatnonzero(values >= values.max() * (1 - 1e-3))
        off_centre = np.abs(self._chainages[best] - sum(self._trace.span) / 2).round(2)
        east, north = self._trace.strips["origin"][best].round(2).T
        return int(best[np.lexsort((north, east, off_centre))[0]])

    def _station(self, chainage: float) -> Station:
        return station_at(self._trace.lines.route, float(chainage))

    def _stands_for(self, sample: Sample, line: int) -> bool:
        return all(
            np.interp(sample.station.chainage, self._chainages, values)
            >= (1 - slack) * values[line]
            for values, slack in ((self._heights, ALIKE), (self._gradients, 2 * ALIKE))
        )

    def _add(self, samples: list[Sample], line: int, closest: float) -> None:
        chainage = float(round(self._chainages[line]))
        if all(abs(sample.station.chainage - chainage) >= closest for sample in samples):
            samples += filter(None, [self._cut(self._station(chainage))])

    def _most_unseen(self, samples: list[Sample], tried: set[int]) -> int | None:
        """A line that is clearly higher, or steeper, than the sections on both sides of it."""
        places = np.sort([sample.station.chainage for sample in samples])
        after = np.searchsorted(places, self._chainages)
        sides = places[np.clip([after - 1, after], 0, len(places) - 1)]
        heights, angles = (
            running_median(values, 1)  # one line alone may be a boulder or a tree
            for values in (self._heights, np.degrees(np.arctan(self._gradients)))
        )
        seen, seen_angle = (np.interp(sides, self._chainages, one) for one in (heights, angles))
        higher = (heights - seen.max(0)) / np.maximum(HIGHER, HIGHER_SHARE * seen.max(0))
        steeper = (angles - seen_angle.max(0)) / STEEPER * (heights >= STEEPEST_OF * seen.max(0))
        excess = np.maximum(higher, steeper).round(3)
        excess[list(tried)] = 0
        return self._peak(excess) if excess.max() > 1 else None

    def _worst_served(self, samples: list[Sample], tried: set[int]) -> int | None:
        """The middle of the half stretch that is least like its section, if any is too unlike."""
        places = np.array([sample.station.chainage for sample in samples])
        owners = np.abs(self._chainages[:, None] - places).argmin(axis=1)
        halves = 2 * owners + (self._chainages > places[owners])
        taken = np.interp(places, self._chainages, self._heights)[owners]
        misfit, area = (
            np.bincount(halves, values) * self._trace.lines.gap
            for values in (np.abs(self._heights - taken), self._heights)
        )
        excess = misfit - np.maximum(MISFIT * area, LEAST_MISFIT)
        for half in np.argsort(-excess)[: int((excess > 0).sum())]:
            lines = np.flatnonzero(halves == half)
            weights = np.abs(self._heights - taken)[lines]
            line = int(lines[np.abs(lines - np.average(lines, weights=weights)).argmin()])
            if line not in tried:
                return line
        return None

    def _cut(self, station: Station) -> Sample | None:
        trace, transect = self._trace, self._transect_at(station)
        sign, strip = SIGNS[trace.side], trace.nearest(station.chainage)
        near, far = (sign * offset for offset in trace.offsets(station.chainage))
        if station.drawn:
            inside = crossing(
                station.placement, (0, sign * 2 * self._settings.reach), trace.shape, near
            )
            if not inside or inside[0] >= station.drawn[1] or inside[1] <= station.drawn[0]:
                return None
            near, far = inside[::sign]
        if transect is None:
            return None
        drawn = bool(strip["near_drawn"]), bool(strip["far_drawn"])
        fixed = drawn[0], bool(drawn[1] or strip["unbroken"] or strip["open_ended"])
        ends = (near, far)[:: trace.way]
        bank = bank_between(transect, ends[0], ends[1], fixed if trace.way > 0 else fixed[::-1])
        if bank is None or bank.height < (0.5 if any(drawn) else self._settings.min_height / 2):
            return None
        flags: dict[Flag, bool] = {
            "road_on_face": strip["road_on_face"],
            "open_ended": strip["open_ended"],
            "hillside": trace.role == "hillside",
        }
        bank = replace(bank, flags=tuple(flag for flag, applies in flags.items() if applies))
        if station.drawn or any(drawn):
            return Sample(station, bank, transect)
        skew = recut(bank, transect, trace.shape, self._cutter, self._settings)
        return Sample(station, *(skew or (bank, transect)))

    def _profile(self, sample: Sample, stretch: tuple[float, float]) -> SlopeProfile:
        trace, strip = self._trace, self._trace.nearest(sample.station.chainage)
        profile = Recorder(sample.station, trace.side, stretch).slope(
            sample.bank,
            sample.transect,
            trace.width(stretch),
            float(strip["beyond"] - strip["far"]),
        )
        return replace(profile, unbroken=bool(strip["unbroken"]))
