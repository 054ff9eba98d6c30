"""The quick sums that steer a search, against the full slices."""

from dataclasses import replace

import numpy as np
import pytest

from soilnail.model.nail import Nail
from soilnail.model.section import Section, Stratum, Surcharge
from soilnail.model.soil import Soil
from soilnail.stability.search.circular import circle_grid
from soilnail.stability.search.convex_shapes import GENES, ConvexShapes
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.polyline_shapes import admissible
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.methods import SPENCER_OR_NEAREST, Status
from soilnail.stability.solve.pieces import Pieces
from soilnail.stability.solve.shares import share_needed
from soilnail.stability.solve.surfaces import Polylines
from soilnail.stability.verify import critical

GROUND = ((-30, 0), (0, 0), (4, 5), (6, 5), (10, 10), (50, 12))
BARE = Section(GROUND, (Stratum("a"),), {"a": Soil(19, 5, 31, ru=0.1)}, -10, min_depth=0.5)


def nailed(*dips, **changes):
    heads = ((0.8, 1), (2.4, 3), (6.8, 6), (8.4, 8))
    nails = (Nail(at, dips[i % len(dips)], 9, 1.5, 150, 100, 25) for i, at in enumerate(heads))
    return replace(BARE, nails=tuple(nails), **changes)


def over(soil, **changes):
    strata = Stratum("a"), Stratum("b", ((-30, -2), (50, 6)))
    return replace(BARE, strata=strata, soils=BARE.soils | {"b": soil}, **changes)


SECTIONS = {
    "bare": BARE,
    "loaded and shaken": replace(BARE, kh=0.15, surcharges=(Surcharge(11, 18, 40),)),
    "wet": replace(BARE, water_table=((-30, -0.2), (0, -0.2), (12, 7), (50, 8))),
    "layered": over(Soil(21, 12, 24)),
    "on clay that gains strength": over(Soil(18, 15, 0, strength_ratio=0.3)),
    "with no strength": replace(BARE, soils={"a": Soil(19, 0, 0)}),
    "active nails": nailed(15, nail_force="active"),
    "passive nails": nailed(15),
    "steep nails": nailed(10, 35),
}


def reads_as_in_full(trials, slips, method):
    full = trials.outcome(slips, method).solution
    lowest = np.argsort(np.where(full.status == Status.SOLVED, full.fos, np.inf))[:10]
    return trials.fos(slips, method, 24)[lowest] == pytest.approx(full.fos[lowest], rel=0.015)


@pytest.mark.parametrize("name", SECTIONS)
def test_the_lowest_polylines_with_a_root_read_as_they_do_in_full(name):
    trials = Trials(SECTIONS[name])
    reach = SearchLimits(trials.ground, trials.heads)
    lines = ConvexShapes(reach).lines(np.random.default_rng(1).random((GENES, 400)))
    assert reads_as_in_full(trials, lines.take(admissible(reach, lines)), SPENCER_OR_NEAREST)


# On a small circle, what a steep nail gives turns on the angle of the one slice that it crosses.
@pytest.mark.parametrize("name", [name for name in SECTIONS if name != "steep nails"])
def test_the_lowest_circles_read_as_they_do_in_full(name):
    trials = Trials(SECTIONS[name])
    circles = circle_grid(SearchLimits(trials.ground, trials.heads)).circles
    assert reads_as_in_full(trials, circles.take(slice(0, None, 9)), "bishop")


def test_the_weight_over_a_piece_and_its_moment_are_exact():
    # One piece under a 45° face and the level behind it: a triangle with corners at x = 0, 4 and 8.
    ground = Ground(replace(BARE, ground=((-9, 0), (0, 0), (4, 4), (20, 4))))
    plane = Polylines.through(np.array([[0.0, 8]]), np.array([[0.0, 4]]))
    assert Pieces(ground, plane, 0).vertical.ravel() == pytest.approx([19 * 8, 0], abs=1e-9)
    longer = Polylines.through(np.array([[0.0, 14]]), np.array([[0.0, 4]]))
    weight, lean = Pieces(ground, longer, 0).vertical.ravel()
    assert (weight, 7 + lean / weight) == pytest.approx((19 * 20, (0 + 4 + 14) / 3))


@pytest.mark.parametrize("force", ["active", "passive"])
def test_nails_cut_to_the_share_that_a_slip_needs_just_reach_the_target(force):
    trials = Trials(section := nailed(15, nail_force=force))
    slip = Polylines.through(np.array([[0.0, 6, 11, 14]]), np.array([[0, 1.5, 5.5, 10.2]]))
    (share,) = share_needed(Pieces(trials.ground, slip, 0), trials.nails, 1.3)
    cut = (
        replace(n, tensile_capacity=150 * share, head_capacity=100 * share, bond=25 * share)
        for n in section.nails
    )
    weakened = Trials(replace(section, nails=tuple(cut)))
    assert 0.1 < share < 1
    assert weakened.fos(slip, "spencer") == pytest.approx(1.3, rel=0.003)


def test_a_seam_with_no_strength_is_found():
    strata = Stratum("a"), Stratum("b", ((-30, -8), (50, 24))), Stratum("a", ((-30, -11), (50, 21)))
    section = replace(BARE, strata=strata, soils=BARE.soils | {"b": Soil(18, 0, 0)})
    assert critical(section).fos < 0.1


def test_slips_may_all_pass_above_a_clay_that_gains_strength():
    trials = Trials(SECTIONS["on clay that gains strength"])
    slip = Polylines.through(np.array([[6.0, 10, 12]]), np.array([[5, 7, 10.1]]))
    full = trials.fos(slip, SPENCER_OR_NEAREST)
    assert np.isfinite(full).all()
    assert trials.fos(slip, SPENCER_OR_NEAREST, 8) == pytest.approx(full, rel=0.005)
