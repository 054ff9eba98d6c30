import math
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.deform_cases import worked_example_2
from soilnail.deform.bars import Reserve, ties
from soilnail.deform.domain import domain_of
from soilnail.deform.model import BONDED, TIES, Condition, Model
from soilnail.deform.placing import facing_for
from soilnail.deform.settings import DeformSettings
from soilnail.deform.solver import State, factorise
from soilnail.deform.triangulation import Refinement, points_along
from soilnail.model.errors import InputError


def model_of(section, **settings):
    domain = domain_of(section, 1.0)
    mesh = domain.mesh([Refinement(points_along(domain.face, 1), 1)])
    facing = facing_for(section, domain, DeformSettings(**settings), None)
    return Model(domain, mesh, facing, np.array([True, False]))


@pytest.fixture(scope="module")
def model():
    return model_of(worked_example_2())


def test_the_grillage_bends_as_a_cantilever_with_the_printed_stiffness(model):
    frame, length = model.frame, math.hypot(15, 10)
    beams, across = frame.beams(model.size), np.array([-10, 15]) / length
    rest = State(np.zeros(model.size), (beams.unstressed(),))
    forces, tip = np.zeros(model.size), frame.dofs[-1] + np.arange(2)
    forces[tip] = 3 * across
    moved = factorise([beams], rest, frame.dofs[0] + np.arange(3))(forces)
    assert moved[tip] @ across == pytest.approx(3 * length**3 / (3 * 19_980), rel=1e-4)
    _, shear, moment = frame.beam_forces(beams.respond(beams.unstressed(), moved)[0])
    assert shear == pytest.approx(3, rel=1e-3)
    assert moment[0] == pytest.approx(3 * length, rel=1e-4)


def test_nails_are_free_in_the_fill_even_if_the_file_gives_them_bond():
    section = worked_example_2()
    nails = tuple(replace(nail, bond=20.0) for nail in section.nails)
    bars = model_of(replace(section, nails=nails)).bars
    to_level_30 = [height / math.sin(math.radians(56)) for height in (2.0, 0.5)]
    assert [bar.free_length for bar in bars] == pytest.approx([2.5] * 5 + to_level_30, abs=0.02)
    assert bars[0].pull_out == pytest.approx(20 * 2.0, rel=0.01)


def test_a_nail_slides_at_its_bond_and_yields_at_its_bar(model):
    material = model.material(model.domain.ground.soils)
    parts = model.parts(Condition(material, reserve=Reserve(bar=1.15, bond=1.5)))
    bar, pulled = model.bars[0], np.zeros(model.size)
    pulled[bar.dofs] = 1.0
    resisted = parts[BONDED].respond(parts[BONDED].unstressed(), pulled)[1]
    assert 1.5 * resisted[bar.dofs].sum() == pytest.approx(1.5 * 20.49, rel=0.05)  # A.2.2
    tension = parts[TIES].respond(parts[TIES].unstressed(), pulled)[0][0, 0]
    assert 1.5 * tension == pytest.approx(1.15 * 45.24)


def test_a_free_length_that_swings_is_stretched_by_pythagoras(model):
    free = ties(model.bars, model.frame, model.size, Reserve(), swing=True)
    slid, dip = np.zeros(model.size), math.radians(56)
    slid[model.frame.dofs], slid[model.frame.dofs + 1] = 0.05 * math.sin(dip), 0.05 * math.cos(dip)
    length = model.bars[2].distances[0]
    tension = free.respond(free.unstressed(), slid)[0][0, 2]
    assert tension == pytest.approx(65_467 * (math.hypot(length, 0.05) / length - 1), rel=1e-3)


def test_the_facing_covers_only_the_batters_that_have_nails():
    section = worked_example_2()
    ground = ((-15, 30), (0, 30), (6, 34), (9, 34), (18, 40), (40, 40))
    section = replace(section, ground=ground, nails=section.nails[4:], grillage=())
    facing = model_of(section).frame.facing
    assert (*facing.start, *facing.end) == pytest.approx((0, 30, 6, 34))


@pytest.mark.parametrize(
    ("change", "cause"), [({"nails": ()}, "no nails"), ({"floor": 29.5}, "below the floor")]
)
def test_an_impossible_footing_is_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        model_of(replace(worked_example_2(), **change), toe_footing=1)
