import math
from dataclasses import replace

import pytest

from benchmarks.deform_cases import bearing_capacity
from soilnail.deform.analysis import deform
from soilnail.deform.settings import DeformSettings
from soilnail.model.section import Section, Stratum, TensionCrack
from soilnail.model.soil import Soil
from soilnail.stability.analysis import analyse
from soilnail.survey.section_reader import read_section


def reduced(section, size):
    return deform(section, settings=DeformSettings(element_size=size))


def uniform(ground, soil, **more):
    return Section(ground, (Stratum("soil"),), {"soil": soil}, -4.0, **more)


def test_prandtl():
    load, capacity = bearing_capacity(0.0, size=0.5)
    assert load == pytest.approx(capacity, rel=0.05)


def test_acads_1a_agrees_with_spencer_whatever_the_mesh(cases):
    section = read_section(cases / "stability" / "acads_1a.json")
    coarse, fine = reduced(section, 2.4), reduced(section, 1.2)
    assert coarse.fos == pytest.approx(0.986, rel=0.05)
    assert fine.fos == pytest.approx(coarse.fos, rel=0.03)
    assert fine.scenario == "strength-reduction"
    assert not fine.stable
    assert fine.max_displacement is None


@pytest.mark.parametrize(
    ("name", "size", "published"),
    [("pockoski_duncan_1", 3, 1.30), ("li_lumb_ru", 1.2, 1.334), ("loukidis_dry", 6, 1.0)],
    ids=["water table", "ru", "earthquake"],
)
def test_published_slopes(cases, name, size, published):
    section = read_section(cases / "stability" / f"{name}.json")
    assert reduced(section, size).fos == pytest.approx(published, rel=0.05)


def test_the_amherst_nailed_wall_fails_at_the_published_factor(cases):
    section = read_section(cases / "stability" / "nails_amherst.json")
    passive = reduced(section, 0.8)
    assert passive.fos == pytest.approx(0.887, rel=0.05)
    assert all(0 < nail.mobilised <= nail.capacity / passive.fos for nail in passive.nails)
    assert reduced(replace(section, nail_force="active"), 0.8).fos < passive.fos  # as F < 1


def test_sand_fails_as_an_infinite_slope_unless_min_depth_rules_that_out():
    sand = uniform(((-6, 0), (0, 0), (12, 6), (22, 6)), Soil(20, 0, 35))
    assert reduced(sand, 1.2).fos == pytest.approx(math.tan(math.radians(35)) / 0.5, rel=0.05)
    cover = (Stratum("soil"), Stratum("firm", tuple((x, z - 0.5) for x, z in sand.ground)))
    soils = sand.soils | {"firm": Soil(20, 15, 35)}
    section = replace(sand, strata=cover, soils=soils, min_depth=1.0)
    result = reduced(section, 1.2)
    deep = analyse(replace(section, min_depth=2.0), "spencer").fos
    assert result.fos == pytest.approx(deep, rel=0.05)
    assert "shallower than min_depth" in " ".join(result.warnings)


def test_a_failure_off_the_face_is_reported_and_set_aside():
    ground = ((-6, 0), (0, 0), (8, 4), (30, 4), (33, 9), (42, 9))
    section = uniform(ground, Soil(20, 8, 30), face=(0, 8), tension_crack=TensionCrack(1.0))
    result = reduced(section, 0.8)
    alone = uniform(ground[:4], Soil(20, 8, 30))
    assert result.fos == pytest.approx(analyse(alone, "spencer").fos, rel=0.05)
    assert "off the face" in " ".join(result.warnings)
    assert any("tension crack" in warning for warning in result.warnings)


def test_no_factor_is_invented_beyond_the_range_searched():
    cliff = ((-6, 0), (0, 0), (0.01, 5), (10, 5))
    rock, mud = (reduced(uniform(cliff, Soil(20, c, 0)), 1.4) for c in (5000, 0.5))
    assert (rock.stable, rock.fos) == (True, None)
    assert (mud.stable, mud.fos) == (False, None)


def test_ground_is_not_set_aside_when_the_slip_of_the_face_would_lean_on_it():
    hillside = uniform(((-6, 0), (0, 0), (6, 6), (9, 6), (21, 8.5), (30, 8.5)), Soil(20, 8, 30))
    whole = analyse(hillside, "spencer").fos
    result = reduced(replace(hillside, face=(9, 21)), 0.8)
    assert result.fos == pytest.approx(whole, rel=0.05)
    assert "gives this factor" in " ".join(result.warnings)
