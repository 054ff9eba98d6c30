"""Synthetic slopes of loose fill, for tests and benchmarks."""

import math
from dataclasses import replace

import numpy as np

from soilnail.model.nail import Line
from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import LooseFill, Soil

FILL = Soil(17.7, 0, 28, loose_fill=LooseFill(0.267, 28))
GRANITE = Soil(17.7, 5, 35)


def slope(face: Line, base: Line, fill: Soil = FILL, natural: Soil = GRANITE) -> Section:
    """A face from (0, 0), with level ground at both ends, and fill down to the line `base`."""
    run, height = face[-1]
    ground = ((-3 * height - 5, 0.0), *face, (run + 4 * height + 10, height))
    strata = (Stratum("fill"), Stratum("natural", base))
    return Section(ground, strata, {"fill": fill, "natural": natural}, -1.5 * height - 5)


def veneer(height: float = 10, angle: float = 33.7, thickness: float = 3) -> Section:
    """Fill of one thickness that runs out at the toe, as in the first worked example."""
    run = 1 / math.tan(math.radians(angle))
    base = ((0, 0), (thickness * run, 0), ((height + thickness) * run, height))
    return slope(((0, 0), (height * run, height)), base)


def benched() -> Section:
    return slope(((0, 0), (10.5, 7), (13, 7), (22, 13)), ((0, 0), (4.5, 0), (27, 13)))


def upper_part(natural: Soil = GRANITE) -> Section:
    """Fill over the top 6 m of a face 12 m high."""
    base = ((0, 0), (10, 6), (14, 6.3), (24, 12))
    return slope(((0, 0), (10, 6), (19, 12)), base, natural=natural)


def roughened(section: Section, size: float, seed: int) -> Section:
    """With a point every metre on the face, each moved up or down as a survey would."""
    xs, zs = np.transpose(section.ground)
    x = np.union1d(xs, np.arange(xs[1] + 0.63, xs[-2] - 0.3))
    noise = np.random.default_rng(seed).uniform(-size, size, len(x)) * ~np.isin(x, xs)
    ground = zip(x.tolist(), (np.interp(x, xs, zs) + noise).tolist(), strict=True)
    return replace(section, ground=tuple(ground), face=(float(xs[1]), float(xs[-2])))


def random_slope(seed: int) -> Section:
    """Plain or benched, smooth or rough, wet or dry, with fill of any of four shapes."""
    draw = np.random.default_rng(seed).uniform
    height, run = draw(3, 18), 1 / math.tan(math.radians(draw(24, 40)))
    berm = draw(1.5, 4) if height > 8 and draw() < 0.4 else 0.0
    step = (((height * run / 2, height / 2), (height * run / 2 + berm, height / 2))) if berm else ()
    face, crest = ((0.0, 0.0), *step, (height * run + berm, height)), height * run + berm
    thick = draw(1.2, min(5, height / 1.5))
    bases = (
        ((0, 0), (thick * run, 0), (crest + thick * run, height)),
        ((0, 0), (crest + 3 * thick * run, height)),
        (
            (0, 0),
            (crest / 3, height / 3 * crest / (crest - berm)),
            (crest + 2 * thick * run, height),
        ),
        ((-4, 0), (0, -thick / 3), (thick * run, 0), (crest + thick, height)),
    )
    tested = LooseFill(draw(0.2, 0.35), draw(26, 32))
    fill = Soil(
        18, 2, 33, ru=max(draw(-0.2, 0.2), 0), loose_fill=tested if draw() < 0.7 else LooseFill()
    )
    natural = Soil(19, draw(3, 12), draw(28, 38), ru=max(draw(-0.3, 0.2), 0))
    section = slope(face, bases[seed % 4], fill, natural)
    if draw() < 0.5:
        section = replace(section, surcharges=(Surcharge(crest + 1, crest + 9, 12),))
    return roughened(section, draw(0.05, 0.25), seed) if draw() < 0.5 else section
