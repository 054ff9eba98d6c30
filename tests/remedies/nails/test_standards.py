"""The five methods against Yeo and Leung's table 1, closed forms and the method of slices."""

import math
from dataclasses import replace

import numpy as np
import pytest

from benchmarks import yeo_leung as paper
from soilnail.codes import code_for, factored
from soilnail.model.face import face_of
from soilnail.model.surface import Circle
from soilnail.remedies.nails.classical.layers import layer_shares, layered_heads
from soilnail.remedies.nails.classical.length_rules import full_upper_half
from soilnail.remedies.nails.classical.methods import Requirement
from soilnail.remedies.nails.classical.multicriteria import NailDomain, nail_domain
from soilnail.remedies.nails.classical.resistance import Resistance
from soilnail.stability.analysis import analyse
from soilnail.stability.solve.ground import Ground


@pytest.mark.parametrize("factored_set", [True, False])
@pytest.mark.parametrize("standard", ["german", "davis"])
def test_force_within_a_tenth_of_table_1(standard, factored_set):
    printed = paper.PRINTED[standard][not factored_set][0]
    assert paper.column(standard, factored_set).force == pytest.approx(printed, rel=0.1)


@pytest.mark.parametrize(("factored_set", "printed"), [(True, 201), (False, 150)])
def test_hong_kong_force_within_a_tenth_of_table_1(factored_set, printed):
    code = paper.papers_factors("hong_kong", factored_set)
    assert paper.force_on_circles(code, paper.TRIANGULAR, 0) == pytest.approx(printed, rel=0.1)


def test_fhwa_force_lies_between_one_plane_and_the_smooth_wedge():
    """The printed 215 kN/m is above both, so it cannot be the net force on these surfaces."""
    angle = np.radians(np.linspace(36, 69, 200))
    weight, phi = 1000 * (1 / np.tan(angle) - paper.RUN / 10), math.radians(35)
    plane = (weight * np.sin(angle - phi) / np.cos(angle - phi + math.radians(10))).max()
    assert plane < paper.column("fhwa", False).force < paper.column("uk", False).force < 215


def margins(code, length=7.0):
    """Supply / demand on every circle of the French method."""
    section = paper.cut_slope("french")
    need = Requirement(Ground(section), face_of(section), code)
    nails = paper.nails_of(need.ground, paper.LEVELS, length, code)
    rows = need.rows(nails)
    (hold,) = need.holds(rows.heads, paper.INCLINATION)
    loads = np.full((1, 6), length), nails[0].tensile_capacity, paper.RIGID_HEAD
    return need, nails, Resistance.of(rows, hold, code).margin(*loads)[0]


def test_french_method_without_stiffness_is_bishop_with_tension_only():
    code = paper.papers_factors("french", True, bending_stiffness=0)
    need, nails, widest = margins(code)
    circles = need.mechanisms[0].surfaces
    for index in np.argsort(widest)[[0, 20, 100]]:
        spaced = tuple(replace(nail, spacing=widest[index]) for nail in nails)
        section = replace(factored(need.ground.section, code), nails=spaced)
        circle = Circle(circles.x[index], circles.z[index], circles.radius[index])
        assert analyse(section, "bishop", circle).fos == pytest.approx(1, abs=0.003)


def test_bending_stiffness_helps_by_a_few_per_cent():
    slack, stiff = (
        margins(paper.papers_factors("french", True, bending_stiffness=share))[2]
        for share in (0, 1)
    )
    assert (stiff >= slack).all()
    assert 1.001 < stiff.min() / slack.min() < 1.15


def test_in_rigid_ground_the_bar_yields_on_its_ellipse():
    one = np.ones((1, 1))
    domain = NailDomain(200.0, one, 1e9 * one, 1e9 * one, one)
    for angle in np.radians([0, 30, 60, 90]):
        found = domain.most_help(200 * one, np.cos(angle) * one, np.sin(angle) * one)
        assert found == pytest.approx(
            math.hypot(200 * np.cos(angle), 100 * np.sin(angle)), rel=0.03
        )


def test_transfer_length_and_soil_limit_by_hand():
    section = paper.cut_slope("french")
    soils = {"colluvium": replace(section.soils["colluvium"], youngs_modulus=20000)}
    code = code_for("french", {"limit_pressure": 800, "lateral_pressure": 2})
    at = np.array([10.0]), np.array([5.0])
    domain = nail_domain(Ground(replace(section, soils=soils)), *at, 32, 100, code)
    transfer = (4 * 2e8 * math.pi * 0.028**4 / 64 / 20000) ** 0.25
    assert domain.transfer_length == pytest.approx(transfer)
    assert domain.soil_shear == pytest.approx(400 * 0.1 * transfer / 2)


def test_fhwa_circles_feel_a_weak_facing():
    code, section = paper.papers_factors("fhwa", True), paper.cut_slope("fhwa")
    need = Requirement(Ground(section), face_of(section), code)
    strong = paper.nails_of(need.ground, paper.LEVELS, 9.0, code)
    weak = tuple(replace(nail, head_capacity=5) for nail in strong)
    assert [check.passes for check in need.checks(strong)] == [True, True]
    assert [check.passes for check in need.checks(weak)] == [False, False]


def test_fhwa_nails_are_full_length_in_the_upper_half():
    lengths = full_upper_half(np.arange(2.0, 13), np.linspace(0, 1, 7))
    assert (lengths[:, 3:] == lengths[:, -1:]).all() and (np.diff(lengths) >= 0).all()
    assert (lengths[:, 0] / lengths[:, -1]).min() == pytest.approx(0.3)


def test_uk_rows_keep_the_pattern_and_share_the_force_equally():
    face = face_of(paper.cut_slope("uk"))
    pattern = 10 - 10 * np.sqrt([0.05, 0.2, 0.4, 0.6, 0.8, 1])
    heads, _ = layered_heads(face, 2.5)
    assert np.abs(heads[:, 1] - pattern[:-1, None]).min(1) == pytest.approx(0, abs=1e-9)
    assert layer_shares(face, pattern) == pytest.approx(1 / 5)


@pytest.mark.parametrize("spacing", [0.5, 1.0, 1.7, 2.5])
def test_uk_rows_are_buildable_on_a_benched_face(spacing):
    ground = ((-5, 0), (0, 0), (4, 7), (6, 7), (15, 12), (17, 12), (17.5, 13), (30, 13))
    face = face_of(replace(paper.cut_slope("uk"), ground=ground))
    heads, widest = layered_heads(face, spacing)
    assert widest <= spacing
    for low, high in face.batters:
        on = heads[(heads[:, 0] > low[0]) & (heads[:, 0] < high[0])]
        gaps = np.hypot(*np.diff([low, *on, high], axis=0).T)
        assert (gaps[1:-1] <= widest + 1e-9).all() and (gaps >= min(spacing / 3, 0.25) - 1e-9).all()
        assert (gaps[[0, -1]] <= widest / 2 + 1e-9).all()
    assert not np.isin(heads[:, 1], (0, 7, 12, 13)).any()
