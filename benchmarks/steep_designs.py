"""Designs on the hardest sections, under every standard in turn, against the independent search.

python -m benchmarks.steep_designs [COUNT [FIRST SEED]]
"""

import sys
from dataclasses import dataclass

from benchmarks import independent
from benchmarks.hard_sections import hard_section
from benchmarks.runs import verdict
from soilnail.codes import CODES
from soilnail.design.section import design_section
from soilnail.model.section import Section
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.stability.analysis import analyse
from soilnail.stability.conditions import conditions

OWN_SEARCHES = ("bishop", "circular"), ("spencer", "circular"), ("spencer", "noncircular")


def least_fos(section: Section) -> float:
    return independent.least_fos(section_to_data(section)).fos


@dataclass(frozen=True)
class Gaps:
    """Shares; each is positive on the unsafe side."""

    status: str
    below_target: float  # by the independent search, under the worst condition
    too_high: float  # the reported F, existing or nailed, over the independent search's
    undercut: float  # the reported F over the least that `analyse` finds


def gaps(seed: int) -> Gaps:
    standard = list(CODES)[seed % len(CODES)]
    basis = DesignBasis(design=DesignSettings(standard=standard))
    design = design_section(section_from_data(hard_section(seed)), basis)
    reported = [(design.original, design.existing.fos)]
    if design.nailed:
        reported.append((design.section, design.nailed.fos))
    too_high, undercut, below, words = [], [], [-1.0], []
    for section, fos in reported:
        least = least_fos(section)
        own = min(analyse(section, method, search=search).fos for method, search in OWN_SEARCHES)
        too_high.append(fos / least - 1)
        undercut.append(fos / own - 1)
        words.append(f"F {fos:.3f}, independent {least:.3f}, analyse {own:.3f}")
    if design.status in ("designed", "adequate"):
        given, *others = conditions(design.section, basis.load_case, basis.code)
        below = [1 - least / given.target]
        below += [1 - least_fos(each.section) / each.target for each in others]
    found = "; nailed ".join(words) + f"; {max(below):+.1%} below its target" * (max(below) > 0)
    print(f"{seed} {standard}, {design.status}: {found}", flush=True)
    return Gaps(design.status, max(below), max(too_high), max(undercut))


def main(count: int = 200, first: int = 0) -> None:
    every = {seed: gaps(seed) for seed in range(first, first + count)}
    print(f"{sum(each.status == 'designed' for each in every.values())} of {count} were designed")
    claims = {}
    for name, most, claim in (
        ("below_target", 0.01, "no design is more than 1 % below its target"),
        ("too_high", 0.02, "no reported F is more than 2 % too high"),
        ("undercut", 0.01, "`analyse` undercuts no reported F by more than 1 %"),
    ):
        values = {seed: getattr(each, name) for seed, each in every.items()}
        over = [seed for seed, value in values.items() if value > most]
        claims[f"{claim}: worst {max(values.values()):+.2%} {over or ''}"] = not over
    verdict(claims)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
