"""Moments and shears in a grillage under the pressure of liquefied fill (GEO-HKIE 2013, A.1.4)."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace
from itertools import groupby, pairwise

import numpy as np

from soilnail.remedies.loose_fill.rows import Row, Triangle


@dataclass(frozen=True)
class BeamActions:
    moment: float = 0.0  # kNm
    shear: float = 0.0  # kN

    def covering(self, other: "BeamActions") -> "BeamActions":
        return BeamActions(*map(max, astuple(self), astuple(other)))


@dataclass(frozen=True)
class GrillageActions:
    """For one beam, at the ultimate limit state."""

    spacing: float  # of the beams that run down the slope
    span: float  # the widest gap between cross beams, on the face
    down_slope: BeamActions  # each span simply supported
    continuous: BeamActions  # the same beam, continuous over its nails
    across: BeamActions
    tension: float  # kN, down the slope
    nail_force: float  # kN
    head_pressure: float  # kPa under the head that carries it

    def covering(self, other: "GrillageActions") -> "GrillageActions":
        """The envelope of two cases on one grid."""
        heavier = max(self, other, key=lambda each: (each.nail_force, -each.head_pressure))
        return replace(
            heavier,
            span=max(self.span, other.span),
            down_slope=self.down_slope.covering(other.down_slope),
            continuous=self.continuous.covering(other.continuous),
            across=self.across.covering(other.across),
            tension=max(self.tension, other.tension),
        )


def simply_supported(load: float, span: float) -> BeamActions:
    """Under a uniform load in kN/m."""
    return BeamActions(load * span**2 / 8, load * span / 2)


def continuous_beam(
    length: float, supports: Sequence[float], start_load: float, end_load: float
) -> BeamActions:
    """A uniform beam with free ends on rigid supports, under a load that varies linearly."""
    at, gradient = np.asarray(supports, dtype=float), (end_load - start_load) / length
    if len(at) == 1:
        arm, load = max(supports[0], length - supports[0]), max(start_load, end_load)
        return BeamActions(load * arm**2 / 2, load * arm)
    shear = np.polynomial.Polynomial([0, start_load, gradient / 2])  # of the load alone
    moment, sag = shear.integ(), shear.integ(3)
    # Macaulay's method: no deflection at a support, and no shear or moment at the far end.
    matrix = np.vstack(
        [
            np.c_[np.maximum(at[:, None] - at, 0) ** 3 / 6, at, np.ones_like(at)],
            np.r_[np.ones_like(at), 0, 0],
            np.r_[length - at, 0, 0],
        ]
    )
    reactions = np.linalg.solve(matrix, np.r_[sag(at), shear(length), moment(length)])[:-2]
    x = np.union1d(np.linspace(0, length, 40 * len(at)), at)
    moments = np.maximum(x[:, None] - at, 0) @ reactions - moment(x)
    after = np.cumsum(reactions) - shear(at)
    return BeamActions(float(abs(moments).max()), float(abs(np.r_[after, after - reactions]).max()))


def widest_span(rows: Sequence[Row]) -> float:
    """Of the strips that the rows hold, and of the gaps between them, on the face."""
    return max([row.width for row in rows] + [_gap(a, b) for a, b in _neighbours(rows)])


def liquefied_actions(rows: Sequence[Row], pressure: Triangle, spacing: float) -> GrillageActions:
    down_slope = continuous = across = BeamActions()
    for upper, lower in _neighbours(rows):
        load = pressure.at((upper.head[1] + lower.head[1]) / 2) * spacing
        down_slope = down_slope.covering(simply_supported(load, _gap(upper, lower)))
    for panel, group in groupby(rows, key=lambda row: row.panel):
        stretch = panel.length / panel.height
        supports = [(panel.crest[1] - row.head[1]) * stretch for row in group]
        if panel.crest[1] > pressure.bottom:
            loads = (pressure.at(z) * spacing for z in (panel.crest[1], panel.toe[1]))
            continuous = continuous.covering(continuous_beam(panel.length, supports, *loads))
    for row in rows:
        across = across.covering(simply_supported(row.normal_force(pressure), spacing))
    heaviest = max(rows, key=lambda row: row.force(pressure))
    return GrillageActions(
        spacing,
        widest_span(rows),
        down_slope,
        continuous,
        across,
        # One beam gathers the pull of a strip as wide as the spacing; A.1.4 omits that factor.
        tension=sum(max(row.upslope_force(pressure), 0) for row in rows) * spacing,
        nail_force=heaviest.force(pressure) * spacing,
        head_pressure=pressure.at(heaviest.head[1]),
    )


def uniform_actions(nail_force: float, spacing: float, span: float) -> GrillageActions:
    """Every nail pulls with the same force against the ground, as the drained check may ask."""
    down_slope = simply_supported(nail_force / span, span)
    across = simply_supported(nail_force / spacing, spacing)
    pressure = nail_force / span / spacing
    return GrillageActions(
        spacing, span, down_slope, BeamActions(), across, 0, nail_force, pressure
    )


def _neighbours(rows: Sequence[Row]) -> list[tuple[Row, Row]]:
    return [(upper, lower) for upper, lower in pairwise(rows) if upper.panel == lower.panel]


def _gap(upper: Row, lower: Row) -> float:
    return (upper.head[1] - lower.head[1]) * upper.panel.length / upper.panel.height
