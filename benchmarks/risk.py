"""Sampling against a closed form, and its shortcuts against full searches and full designs."""

import sys
import time
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np
from scipy.stats import spearmanr

from benchmarks.risk_cases import closed_form, sampled, standard_error, undrained_slope
from soilnail.corridor.requests import answered, appraisal_request, design_request
from soilnail.corridor.sampling import RISK, RiskRequest, risk_request
from soilnail.corridor.sectioning import Corridor
from soilnail.corridor.tasks import APPRAISAL, DESIGN
from soilnail.design.section import design_section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import SectionDesign
from soilnail.risk.draws import Draws, draw
from soilnail.risk.realise import realised
from soilnail.risk.section import Sampled, State
from soilnail.risk.settings import Sampling
from soilnail.risk.work import STRONG_AND_WEAK, WORK_SAMPLES, costs_with
from soilnail.stability.verify import critical
from soilnail.study.file import load_study, rates_of

SAMPLE = Path(__file__).parent.parent / "sample_data" / "study.toml"
EVERY = 7  # of the sample's slopes
CLOSED_FORMS = ((1.1, 0.2), (1.25, 0.3), (1.5, 0.3), (1.5, 0.5), (2.0, 0.3))


def against_the_closed_form() -> bool:
    # Taylor's number has three digits, and 100,000 samples can tell the fourth.
    scale = critical(undrained_slope(1, 0.2)).fos
    print(f"The search gives {scale:.4f} times Taylor's F.")
    print("F, cov, closed form at each F; 2,000 and 100,000 samples (standard errors off)")
    worst = 0.0
    for fos, cov in CLOSED_FORMS:
        exact, line = closed_form(scale * fos, cov), ""
        for samples in (2000, 100_000):
            found = sampled(undrained_slope(fos, cov), Sampling(samples=samples)).probability
            off = (found - exact) / standard_error(exact, samples)
            line, worst = f"{line}  {found:.4f} ({off:+.1f})", max(worst, abs(off))
        print(f"{fos:5.2f} {cov:4.1f}  {closed_form(fos, cov):.4f} {exact:.4f}{line}", flush=True)
    return worst < 3


def gaps(state: State, request: RiskRequest) -> tuple[list[float], list[float]]:
    """F of a full search on the samples that stand most narrowly; and the scenarios' errors."""
    section, sampling = state.section, request.sampling
    draws, remoteness = draw(section, sampling, request.spread)
    found = Sampled(state, draws, remoteness, sampling)
    narrowest = np.argsort(np.where(found.spare < 0, np.inf, found.spare))[:3]
    tipping = [draws.take(np.array([i])) for i in narrowest if 0 <= found.spare[i] < 0.005]
    storm = Draws.given(section).wetter(sampling.storm_rise, sampling.storm_ru)
    return [critical(realised(section, one)).fos for one in tipping], [
        found.chances["storm"].fos / critical(realised(section, storm)).fos - 1,
        found.chances["earthquake"].fos / critical(replace(section, kh=sampling.kh)).fos - 1,
    ]


def designed_swing(design: SectionDesign, request: RiskRequest, basis: DesignBasis) -> float | None:
    """By full designs of the samples at the two percentiles. None if the weak one has no design."""
    draws, remoteness = draw(design.original, request.sampling, request.spread)
    pool = Sampled(request.existing, draws, remoteness, request.sampling).pool
    order = np.argsort(pool.shortfall(draws.take(slice(WORK_SAMPLES)).divided(design.target)))
    strong, weak = (
        design_section(realised(design.original, draws.take(order[[at]])), basis)
        for at in (share * WORK_SAMPLES // 100 for share in STRONG_AND_WEAK)
    )
    if "no_design" in (strong.status, weak.status):
        return None
    return (weak.cost_per_m or 0.0) - (strong.cost_per_m or 0.0)


def on_the_sample() -> None:
    study = load_study(SAMPLE, [])
    basis = study.basis(rates_of(study))
    slopes = (record for record in Corridor(study).sections() if record.section)
    seconds, tipping, scenarios, swings = [], [], [], []
    for record in islice(slopes, 0, None, EVERY):
        start, asked = time.process_time(), appraisal_request(record, None, basis)
        record = answered(record, asked and APPRAISAL.function(asked))
        works = design_request(record, None, basis)
        record = answered(record, works and DESIGN.function(works))
        middle, request, design = time.process_time(), risk_request(record, study), record.design
        if request is None or design is None:
            continue
        risk = RISK.function(request)
        seconds.append((middle - start, time.process_time() - middle))
        for state in filter(None, (request.existing, request.nailed)):
            near, errors = gaps(state, request)
            tipping, scenarios = tipping + near, scenarios + errors
        if risk.work:
            strong, weak = costs_with(design, risk.work, basis)
            swings.append((weak - strong, designed_swing(design, request, basis)))
    designing, sampling = np.mean(seconds, axis=0)
    print(f"{len(seconds)} slopes: {sampling:.2f} s of CPU each, against {designing:.2f} to design")
    _spread("Full search of samples that only just stand, F", tipping)
    _spread("Scenario F against a full search, share", scenarios)
    known = np.array([pair for pair in swings if pair[1]])
    _spread(f"Swing, estimated / designed ({len(swings)} tried)", known[:, 0] / known[:, 1])
    print(f"Rank correlation of the swings: {spearmanr(known).statistic:.2f}")


def _spread(name: str, values: object) -> None:
    array = np.asarray(values)
    least, median, most = np.percentile(array, (0, 50, 100))
    print(f"{name}: {array.size} values, {least:.3f} to {most:.3f}, median {median:.3f}")


if __name__ == "__main__":
    within_error = against_the_closed_form()
    on_the_sample()
    sys.exit(not within_error)
