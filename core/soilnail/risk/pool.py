"""A pool of slips from real searches, in which each sample finds its own worst."""

from dataclasses import replace

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.model.section import Section
from soilnail.risk.draws import Draws
from soilnail.risk.slips import Slips
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.surfaces import Circles, Surfaces, gathered

PROBES = 12  # samples that choose the slips for a shortfall
ROUNDS = 4
MOST_EASING = 0.03
SAFE_FROM_OTHERS = 0.45  # share of strength to spare, beyond which a sample tries no further slip


class Pool:
    def __init__(self, section: Section, surfaces: list[Surfaces]) -> None:
        self.section, self._trials = section, Trials(section)
        self._untrimmed: list[Slips] = []
        self.add(surfaces)

    def add(self, surfaces: list[Surfaces], found_at: Draws | None = None) -> None:
        """`found_at` is the sample near failure in which these were the worst."""
        batches = (Slips.of(self._trials, batch) for batch, _ in gathered(surfaces))
        self._untrimmed += [batch for batch in batches if len(batch)]
        least = [np.array([batch.fos.min() for batch in self._untrimmed])]
        if found_at is not None:
            shares = np.array([_shares(batch, found_at).min() for batch in self._untrimmed])
            least.append((1 + shares) / (1 - shares))
        self.batches = _with_circles_eased(self._untrimmed, least)

    def least_fos(self) -> float:
        return min((float(batch.fos.min()) for batch in self.batches), default=np.inf)

    def spare(self, draws: Draws) -> Floats:
        """Each sample's strength to spare on its worst slip; negative if it fails.

        A few samples try every slip, and the slips that they choose are then tried by the rest.
        """
        spare = np.full(len(draws), np.inf)
        used = [np.zeros(len(batch), dtype=bool) for batch in self.batches]
        probed = np.zeros(len(draws), dtype=bool)
        for _ in range(ROUNDS):
            probes = _probes(draws, np.where(probed | (spare < 0), np.nan, spare))
            probed[probes] = True
            if not (chosen := self._chosen_by(draws.take(probes), spare[probes], used)):
                break
            for slips in chosen:
                rows = np.flatnonzero(np.isinf(spare) | ((spare >= 0) & (spare < SAFE_FROM_OTHERS)))
                spare[rows] = np.minimum(spare[rows], _shares(slips, draws.take(rows)).min(1))
        return spare

    def sliding_area(self, draws: Draws) -> float:
        """The mean of the largest slip that fails in each sample; of its worst, if none does."""
        shares = np.hstack([_shares(batch, draws) for batch in self.batches])
        areas = np.concatenate([batch.slices.area for batch in self.batches])
        slides = shares <= np.maximum(shares.min(1, keepdims=True), 0)
        return float((areas * slides).max(1).mean())

    def _chosen_by(self, probes: Draws, so_far: Floats, used: list[Mask]) -> list[Slips]:
        shares = [_shares(batch, probes) for batch in self.batches]
        least = np.min([share.min(1) for share in shares], axis=0)
        gains = least < so_far - 1e-3
        chosen = []
        for batch, share, taken in zip(self.batches, shares, used, strict=True):
            best = np.unique(share.argmin(1)[gains & (share.min(1) == least)])
            if len(best := best[~taken[best]]):
                taken[best] = True
                chosen.append(batch.take(best))
        return chosen

    def shortfall(self, draws: Draws) -> Floats:
        """For each sample, the most that any slip lacks at F = 1, in kN/m."""
        lacks = []
        for batch in self.batches:
            governing = np.unique(batch.margins(draws.take(slice(PROBES)))[0].argmin(1))
            lacks.append(-batch.take(governing).margins(draws)[0].min(1))
        return np.asarray(np.maximum(np.max(lacks, axis=0), 0))


def _with_circles_eased(batches: list[Slips], least: list[Floats]) -> list[Slips]:
    """The pool has few polylines. Where they beat circles, every circle has such a neighbour.

    `least` has each batch's least F at each set of strengths that was searched.
    """
    circles = [isinstance(batch.surfaces, Circles) for batch in batches]
    if not any(circles):
        return batches
    share = np.mean([max(each.min() / each[circles].min(), 1 - MOST_EASING) for each in least])
    return [
        replace(batch, trim=share * batch.trim) if circular else batch
        for batch, circular in zip(batches, circles, strict=True)
    ]


def _probes(draws: Draws, spare: Floats) -> Ints:
    """The narrowest to stand; and of the narrow, those at either extreme of each variable."""
    order = np.argsort(spare, kind="stable")
    if not np.isfinite(spare).any():
        return order[:3]
    narrow = order[: min(len(order) // 10, np.isfinite(spare).sum())]
    values = np.c_[draws.cohesion, draws.friction, draws.rise][narrow]
    return np.unique(np.r_[order[:4], narrow[values.argmin(0)], narrow[values.argmax(0)]])


def _shares(slips: Slips, draws: Draws) -> Floats:
    """About (F - 1) / (F + 1), so that slips of any size compare."""
    spare, strength = slips.margins(draws)
    return spare / (np.abs(strength) + np.abs(strength - spare) + 1e-9)
