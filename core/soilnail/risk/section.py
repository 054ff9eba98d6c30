"""The probability of failure of one section in each scenario, before and after nailing."""

from dataclasses import dataclass, replace

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.model.errors import AnalysisError
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.risk.draws import Draws, draw
from soilnail.risk.pool import Pool
from soilnail.risk.realise import realised
from soilnail.risk.result import Chance, SectionRisk
from soilnail.risk.searches import least_on, searched
from soilnail.risk.settings import Sampling, Scenario
from soilnail.risk.work import work_needed
from soilnail.stability.given_surface import slips_on
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.surfaces import Surfaces

NEARLY_ALL = 0.8
FAR_FROM_FAILURE = 0.15  # of strength to spare: about F = 1.35
NEAREST_FAILURE = 20  # samples, of which the likeliest is searched again
SIZE_SAMPLES = 16


@dataclass(frozen=True)
class State:
    """A slope with or without its works, and what a search found at the given strengths."""

    section: Section
    analysis: Analysis
    used: float = 1.0  # the share of its nails' force that the target needs


def section_risk(
    existing: State, nailed: State | None, target: float, sampling: Sampling, spread: float = 1.0
) -> SectionRisk:
    """Both states meet the same samples, so their difference is not one of luck."""
    draws, remoteness = draw(existing.section, sampling, spread)
    if nailed is None:
        return SectionRisk(spread, Sampled(existing, draws, remoteness, sampling).chances, {})
    # A repair adds a soil of its own.
    after = Sampled(nailed, *draw(nailed.section, sampling, spread), sampling)
    before = Sampled(existing, draws, remoteness, sampling, after.surfaces[:1])
    work = work_needed(before.pool, draws, target, nailed.used)
    return SectionRisk(spread, before.chances, after.chances, work)


class Sampled:
    """Searches the storm, the earthquake and a likely sample at the point of failure."""

    def __init__(
        self,
        state: State,
        draws: Draws,
        remoteness: Floats,
        sampling: Sampling,
        others: list[Surfaces] | None = None,
    ) -> None:
        section, storm = state.section, (sampling.storm_rise, sampling.storm_ru)
        shaken = replace(section, kh=max(section.kh, sampling.kh))
        ground = Ground(section)
        known = slips_on(ground, state.analysis.surface)
        in_earthquake, deep = searched(shaken, known)
        soaked_section = realised(section, Draws.given(section).wetter(*storm))
        if section.ties or ground.tops or ground.water_table is not None or ground.perched:
            in_storm, wet = searched(soaked_section, known)
        else:  # more r_u in one bare soil hardly moves the slip
            in_storm, wet = least_on(soaked_section, [known, *deep]), []
        self.surfaces = [known, *wet, *deep]
        self.surfaces += others or []
        self.pool = Pool(section, self.surfaces)
        if not self.pool.batches:
            raise AnalysisError("none of its slips could be solved for sampling")
        self.spare = self.pool.spare(draws)
        if (likeliest := _likeliest_to_tip(self.spare, remoteness)) is not None:
            moved = searched(realised(section, draws.take(likeliest)), known, bend=True)[1]
            self.pool.add(moved, draws.take(likeliest))
            self.surfaces += moved
            self.spare = self.pool.spare(draws)
        quake, soaked = Pool(shaken, self.surfaces), draws.wetter(*storm)
        # Neither can mend the worst slip, though a method may then fail to solve it.
        in_storm = min(in_storm, state.analysis.fos)
        in_earthquake = min(in_earthquake, quake.least_fos(), state.analysis.fos)
        self.chances: dict[Scenario, Chance] = {
            "design": _chance(state.analysis.fos, self.pool, draws, self.spare),
            "storm": _chance(in_storm, self.pool, soaked, self.pool.spare(soaked)),
            "earthquake": _chance(in_earthquake, quake, draws, quake.spare(draws)),
        }


def _likeliest_to_tip(spare: Floats, remoteness: Floats) -> Ints | None:
    """None where another slip could change little: nearly all fail, or none comes near it."""
    if (spare < 0).mean() > NEARLY_ALL or spare.min() > FAR_FROM_FAILURE:
        return None
    nearest = np.argsort(np.abs(spare), kind="stable")[:NEAREST_FAILURE]
    return nearest[remoteness[nearest].argmin(0, keepdims=True)]


def _chance(fos: float, pool: Pool, draws: Draws, spare: Floats) -> Chance:
    failed = np.flatnonzero(spare < 0)
    sized = failed[:SIZE_SAMPLES] if len(failed) else spare.argmin(0, keepdims=True)
    return Chance(fos, len(failed), len(draws), pool.sliding_area(draws.take(sized)))
