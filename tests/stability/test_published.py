import json

import pytest

from benchmarks.published import problems, solve
from benchmarks.verification import CONFIRMED, MANUAL, MARK, key, table
from soilnail.model.surface import Circle, Polyline
from soilnail.stability.analysis import analyse
from soilnail.survey.section_reader import read_section

PROBLEMS = problems()


@pytest.mark.parametrize("problem", PROBLEMS, ids=key)
def test_published_factor_of_safety(problem):
    fos = solve(problem).fos
    confirmed = json.loads(CONFIRMED.read_text()).get(key(problem))
    if confirmed is None:
        assert fos == pytest.approx(problem.published, rel=problem.tolerance)
        return
    # The manual explains each of these, and another program agrees about our slip.
    assert problem.name in MANUAL.read_text(encoding="utf-8").split(MARK)[0]
    if confirmed["method"] == solve(problem).method:
        assert fos == pytest.approx(confirmed["fos"], rel=0.005)
    else:
        assert fos == pytest.approx(problem.published, rel=0.05)
    given = confirmed["surface"]
    surface = Circle(*given["circle"]) if "circle" in given else Polyline(given["polyline"])
    again = analyse(problem.section, confirmed["method"], surface)
    assert again.fos == pytest.approx(confirmed["fos"], rel=0.002)


def test_the_manual_shows_these_results():
    def rows(text):
        return [line.split(" | ") for line in text.strip().splitlines()[2:]]

    written = rows(MANUAL.read_text(encoding="utf-8").split(MARK)[1])
    fresh = rows(table(PROBLEMS))
    assert [row[:5] for row in written] == [row[:5] for row in fresh]
    for shown, row in zip(written, fresh, strict=True):
        # Where Spencer's roots run out, the end of a descent turns on the machine's rounding.
        within = 0.012 if "noncircular" in row[2] else 0.004
        assert float(shown[5]) == pytest.approx(float(row[5]), abs=within), row


@pytest.mark.parametrize("problem", [p for p in PROBLEMS if isinstance(p.surface, str)], ids=key)
def test_a_searched_surface_gives_the_same_value_when_given(problem):
    found = solve(problem)
    assert analyse(problem.section, found.method, found.surface).fos == pytest.approx(found.fos)


def test_drained_slip_along_the_base_of_loose_fill(cases):
    section = read_section(cases / "loose_fill_we1.json")
    base = Polyline(((0, 30), (4.5, 30), (19.5, 40)))
    assert analyse(section, "morgenstern_price", base).fos == pytest.approx(0.772, rel=0.01)
