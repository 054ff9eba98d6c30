import numpy as np
import pytest

from soilnail.deform.domain import domain_of
from soilnail.deform.triangulation import Refinement, points_along
from soilnail.model.errors import AnalysisError
from soilnail.model.section_file import section_from_data

SOIL = {"unit_weight": 20, "cohesion": 10, "friction_angle": 30}
SLOPE = [[-20, 0], [0, 0], [10, 10], [40, 10]]


def section(ground=SLOPE, tops=(), floor=-10, face=None):
    strata = [{"soil": "a"}, *({"soil": "a", "top": top} for top in tops)]
    data = {"ground": ground, "strata": strata, "soils": {"a": SOIL}, "floor": floor}
    return section_from_data(data | {"face": face})


def meshed(section, size=1.0):
    domain = domain_of(section, size)
    return domain, domain.mesh([Refinement(points_along(domain.face, size), size)])


@pytest.mark.parametrize(
    ("shape", "areas"),
    [
        (section(), [950]),
        (section([[-20, 0], [0, 0], [0, 10], [40, 10]], [[[-20, 4], [40, 4]]]), [240, 760]),
        (section(tops=[[[-20, -1], [40, -1]], [[-20, -1.05], [40, -1.05]]]), [410, 3, 537]),
        (section(tops=[[[-20, 0], [0, 0], [10, 10], [40, 9.7]]]), [4.5, 945.5]),
        (section([[0, 0], [10, 10], [40, 10]], floor=0), [350]),
        (section([[x + 500_000, z] for x, z in SLOPE], floor=-1000), [60_350]),
    ],
    ids=["plain", "vertical face", "thin seam", "pinching", "toe on the floor", "far and deep"],
)
def test_each_stratum_is_filled_exactly(shape, areas):
    domain, mesh = meshed(shape)
    assert mesh.areas.min() > 0
    found = np.bincount(domain.ground.stratum(*mesh.centres.T), mesh.areas)
    assert found == pytest.approx(areas, rel=0.01)
    assert (mesh.surface[1:, 0] == mesh.surface[:-1, 2]).all()


@pytest.mark.parametrize("seed", range(8))
def test_noisy_ground_with_crossing_strata_is_meshed_whole(seed):
    random = np.random.default_rng(seed)
    x = np.arange(-20, 40, 0.2)
    ground = np.c_[x, np.interp(x, *np.transpose(SLOPE)) + random.normal(0, 0.1, len(x))]
    ground[1, 1], ground[-2, 1] = ground[0, 1], ground[-1, 1]  # level ends are not lengthened
    crossing = np.c_[np.sort(random.uniform(-20, 40, 5)), random.uniform(-5, 10, 5)]
    tops = [(ground - (0, 0.3)).tolist(), crossing.tolist()]
    domain, mesh = meshed(section(ground.tolist(), tops, face=(0, 10)))
    assert mesh.areas.min() > 0
    assert mesh.areas.sum() == pytest.approx(0.2 * (ground[:, 1] + 10).sum(), rel=0.02)
    assert (mesh.surface[1:, 0] == mesh.surface[:-1, 2]).all()
    assert len(mesh.elements) < 3000
    assert 0 < domain.smoothing < 0.6


def test_a_section_that_stops_at_the_slope_is_continued_level():
    domain, _ = meshed(section([[0, 0], [10, 10]]))
    assert domain.section.ground == ((-10, 0), (0, 0), (10, 10), (25, 10))


def test_a_hopeless_element_size_is_refused():
    with pytest.raises(AnalysisError, match="larger element size"):
        meshed(section(), 0.003)
