"""Loose fill: the worked examples from geometry alone, and designs under slower searches."""

import math
import time
from dataclasses import replace

import numpy as np

from benchmarks.loose_fill_examples import EXAMPLES, SPACING
from benchmarks.loose_fill_slopes import random_slope
from benchmarks.runs import verdict
from benchmarks.steep_designs import least_fos
from soilnail.design.section import design_section
from soilnail.model.section import Limits
from soilnail.model.surface import Polyline
from soilnail.remedies.loose_fill.assessment import Assessment, assess
from soilnail.remedies.loose_fill.grillage.actions import liquefied_actions
from soilnail.remedies.loose_fill.pressure import on_firm_ground, pressed
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.stability.analysis import analyse

SLOPES = 16
SETTINGS = LooseFillSettings()


def worked_examples() -> None:
    base = Polyline(((0, 30), (4.5, 30), (19.5, 40)))
    fos = analyse(EXAMPLES[0].section, "morgenstern_price", base).fos
    print(f"Drained F along the base of the fill: {fos:.3f} (printed 0.772)")
    beam = liquefied_actions(EXAMPLES[1].rows, EXAMPLES[1].triangle, SPACING).continuous
    print(f"Continuous beam: {beam.moment:.1f} kNm, {beam.shear:.1f} kN (printed 69.7, 156.0)")
    for example in EXAMPLES:
        found = assess(example.section, 1.4, SETTINGS)
        lengths = np.array([size.length if size else np.nan for size in example.shortest_nails()])
        print(
            f"Example {example.number}: {found.pressure.peak:g} kPa (printed {example.pressure}); "
            f"dividing angle {found.division.angle}; nails for the printed forces "
            f"{lengths.sum():.1f} m (printed {sum(example.lengths):.1f}), "
            f"each within {np.abs(lengths - example.lengths).max():.1f} m"
        )


def liquefied_by_spencer(found: Assessment) -> float:
    """The least F that a fresh search finds under the design pressure."""
    bare = replace(on_firm_ground(found.full.section), face=None, min_depth=0.0)
    loaded = pressed(bare, found.panels, found.pressure.peak, SETTINGS.basal_shear)
    limits = (Limits((p.toe[0] - 1e-3, p.toe[0]), (p.crest[0], math.inf)) for p in found.panels)
    return min(
        analyse(replace(loaded, limits=each), "spencer", None, "noncircular").fos for each in limits
    )


def synthetic_slopes() -> None:
    results = []
    for seed in range(SLOPES):
        start = time.process_time()
        design = design_section(random_slope(seed))
        seconds = time.process_time() - start
        if design.works.stabilising_pressure is None or design.status != "designed":
            print(f"Slope {seed}: {design.status}: {design.reason}")
            continue
        drained = least_fos(design.section)
        liquefied = liquefied_by_spencer(assess(design.original, design.target, SETTINGS))
        results.append((seconds, drained, liquefied))
    seconds_each, drained_each, liquefied_each = np.transpose(results)
    print(f"{len(results)} of {SLOPES} synthetic slopes designed with a grillage")
    print(f"Least drained F, independent search: {drained_each.min():.3f} (target 1.4)")
    print(f"Liquefied F by Spencer: {liquefied_each.min():.3f} to {liquefied_each.max():.3f} (1.1)")
    print(f"CPU for one section: mean {seconds_each.mean():.2f} s, most {seconds_each.max():.2f} s")
    verdict(
        {
            "no drained F is over 1 % under 1.4": drained_each.min() >= 0.99 * 1.4,
            "no liquefied F is over 1 % under 1.1": liquefied_each.min() >= 0.99 * 1.1,
        }
    )


if __name__ == "__main__":
    worked_examples()
    synthetic_slopes()
