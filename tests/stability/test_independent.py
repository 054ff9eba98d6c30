"""The benchmarks' second program, against published values."""

import subprocess
import sys

import numpy as np
import pytest

from benchmarks.independent import fos_on, least_fos
from benchmarks.published import CASES, problems
from benchmarks.verification import key
from soilnail.model.section_file import section_to_data
from soilnail.model.surface import Circle, Polyline
from soilnail.stability.given_surface import slips_on
from soilnail.stability.solve.ground import Ground

# Between them: strata, seams, r_u, water tables, ponds, cracks, earthquakes, nails and sheets.
GIVEN = (
    *("acads_1c", "acads_3", "anchors_pockoski_duncan_4", "fredlund_krahn_ru", "nails_gec7"),
    *("pockoski_duncan_1", "pockoski_duncan_2_crack", "priest_block", "seismic_wedge"),
    "tiered_wall_base",
)
SEARCHED = (
    *("acads_1a", "acads_3", "guo_griffiths_14", "loukidis_dry", "morgenstern_drawdown_full"),
    *("tiered_wall_base", "yamagami_ueta"),
)
KINDS = ("bishop", "circular"), ("spencer", "noncircular")


@pytest.mark.parametrize(
    "problem",
    [
        each
        for each in problems()
        if each.name in GIVEN and each.method in ("bishop", "spencer")
        if isinstance(each.surface, Circle | Polyline)
    ],
    ids=key,
)
def test_a_published_slip(problem):
    given, centre = problem.surface, None
    if isinstance(given, Circle):
        arcs = slips_on(Ground(problem.section), given)
        arc = arcs.take(np.argmax(arcs.end - arcs.start, keepdims=True))
        x = np.linspace(arc.start, arc.end, 300, axis=1)
        points = np.c_[x[0], arc.level(x)[0]]
        centre = (given.x, given.z) if problem.method == "bishop" else None
    else:
        points = given.points
    fos = fos_on(section_to_data(problem.section), points, centre)
    assert fos == pytest.approx(problem.published, rel=problem.tolerance)


@pytest.mark.parametrize(
    "problem",
    [p for p in problems() if p.name in SEARCHED and (p.method, p.surface) in KINDS],
    ids=key,
)
def test_a_published_search(problem):
    found = least_fos(section_to_data(problem.section), (problem.method,))
    assert found.fos == pytest.approx(problem.published, rel=problem.tolerance)


def test_it_loads_nothing_of_the_engine():
    program = "import sys, benchmarks.independent; sys.exit('soilnail' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], cwd=CASES.parents[2]).returncode == 0
