"""Drafts the soils table from the tests found in each stratum, for an engineer to finish."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from statistics import median

import numpy as np

from soilnail.survey.boreholes.borehole import Borehole, Interval, Measure
from soilnail.survey.boreholes.soils import DEFAULT_SOIL, LEAST_UNIT_WEIGHT, MADE_GROUND

ENOUGH_TESTS = 3  # to rely on any c'
MAX_SPT = 50  # the correlation is not used beyond refusal
_SOIL_WORD = r"\b(SAND|GRAVEL|CLAY|SILT|PEAT)\b"
HEADINGS = (
    *("code", "description", "unit_weight", "cohesion", "friction_angle", "ru", "loose_fill"),
    *("erodible", "bouldery", "rock", "skin_friction", "assumed", "source", "holes", "metres"),
    *("tested_cohesion", "tested_friction_angle", "tested_cu", "tested_unit_weight", "spt_n"),
)
_TESTED: tuple[Measure, ...]
_TESTED = ("cohesion", "friction_angle", "undrained_strength", "unit_weight", "spt")


@dataclass
class StratumSummary:
    code: str
    holes: set[str] = field(default_factory=set)
    descriptions: Counter[str] = field(default_factory=Counter)  # in mm logged
    tests: dict[Measure, list[float]] = field(default_factory=lambda: {m: [] for m in _TESTED})

    @property
    def metres(self) -> float:
        return self.descriptions.total() / 1000

    @property
    def description(self) -> str:
        return self.descriptions.most_common(1)[0][0]

    @property
    def is_coarse(self) -> bool:
        """Most of its length is sand or gravel, by the soil that a log writes in capitals."""
        coarse = 0
        for text, length in self.descriptions.items():
            named = re.search(_SOIL_WORD, text)
            named = named or re.search(_SOIL_WORD, f"{self.code} {text}", re.I)
            coarse += length if named and named[1].lower() in ("sand", "gravel") else 0
        return coarse > 0.8 * self.descriptions.total()


def summarise(holes: Sequence[Borehole]) -> list[StratumSummary]:
    """One summary for each code, in the order in which they are met."""
    found: dict[str, StratumSummary] = {}
    for hole in holes:
        for interval in filter(lambda interval: interval.code, hole.intervals):
            summary = found.setdefault(interval.code.casefold(), StratumSummary(interval.code))
            summary.holes.add(hole.id)
            summary.descriptions[interval.description] += round(
                1e3 * (interval.base - interval.top)
            )
        for test in dict.fromkeys(hole.measurements):  # each specimen repeats its test's result
            if holder := _interval_at(hole, test.depth):
                density = test.measure == "unit_weight" and test.value < LEAST_UNIT_WEIGHT
                tests = found[holder.code.casefold()].tests
                tests[test.measure].append(test.value * (9.81 if density else 1))
    return list(found.values())


def draft_rows(holes: Sequence[Borehole]) -> Iterator[list[str]]:
    """Under HEADINGS. A strength that nothing supports is left blank, so a run refuses it."""
    for summary in summarise(holes):
        cohesion, friction, basis, tested = _strength(summary)
        weights = summary.tests["unit_weight"]
        weight = median(weights) if weights else DEFAULT_SOIL.unit_weight
        sources = [basis, "unit weight: " + ("median of tests" if weights else "assumed")]
        if MADE_GROUND.search(f"{summary.code} {summary.description}"):
            sources.append("made ground: say whether it is loose fill")
        yield [
            *(summary.code, summary.description, f"{weight:.1f}", cohesion, friction),
            *[""] * 6,
            "no" if tested and weights else "yes",
            "; ".join(sources),
            *(str(len(summary.holes)), f"{summary.metres:.1f}"),
            *(spread(summary.tests[measure]) for measure in _TESTED),
        ]


def spread(values: Sequence[float]) -> str:
    if not values:
        return ""
    low, middle, high = (f"{round(f(values), 1):g}" for f in (min, median, max))
    return (
        f"{low} (1 test)"
        if len(values) == 1
        else f"{low} to {high}; median {middle} ({len(values)} tests)"
    )


def spt_friction_angle(blows: float) -> float:
    """Peck, Hanson and Thornburn's chart for sands, as fitted by Wolff (1989)."""
    blows = min(blows, MAX_SPT)
    return 27.1 + 0.3 * blows - 0.00054 * blows**2


def _strength(summary: StratumSummary) -> tuple[str, str, str, bool]:
    """c', φ', where they come from, and whether they were tested."""
    cohesions, angles, blows = (summary.tests[m] for m in ("cohesion", "friction_angle", "spt"))
    if angles:
        # Each is taken low by itself, since a test with a high c' tends to have a low φ'.
        enough = len(cohesions) >= ENOUGH_TESTS
        basis = f"strength: lower quartile of tested phi' (n = {len(angles)}), with "
        basis += "the least tested c'" if enough else "c' = 0 for want of more tests"
        return (
            f"{min(cohesions) if enough else 0:g}",
            f"{np.percentile(angles, 25):.1f}",
            basis,
            True,
        )
    if blows and summary.is_coarse:
        low = float(np.percentile(blows, 25))
        basis = f"strength: by correlation with SPT N = {low:.0f}, the lower quartile (Wolff 1989)"
        return "0", f"{spt_friction_angle(low):.1f}", basis, False
    return "", "", "strength: no drained test; fill it in", False


def _interval_at(hole: Borehole, depth: float) -> Interval | None:
    """A test at a boundary goes down into the stratum below it."""
    holders = [each for each in hole.intervals if each.code and each.top <= depth <= each.base]
    return holders[-1] if holders else None
