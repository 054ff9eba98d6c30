"""Expected values are those printed in FHWA GEC 7, appendix C."""

import pytest
from pytest import approx

from benchmarks import gec7_example as example
from benchmarks.gec7_example import FT, INCH, KIP
from soilnail.codes import CODES, code_for, gec7_2015
from soilnail.cost.quantities import NailGroup, measure
from soilnail.design.section import assessed
from soilnail.model.errors import InputError
from soilnail.model.settings import validated
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.nails.capacity import bar_capacity
from soilnail.study.overrides import Override, overridden_basis
from tests.stability.slopes import slope


def test_forces_and_facings_of_the_worked_example():
    assert example.ours() == approx(example.PRINTED, rel=0.03)


def test_its_capacity_to_demand_ratios_by_lrfd():
    ratios = {k: v / (1.35 * 17.3 * KIP) for k, v in example.facings("gec7_lrfd").items()}
    printed = (1.39, 1.60, 2.34, 1.42, 1.41)
    assert tuple(ratios.values()) == approx(printed, rel=0.02)
    assert bar_capacity(example.BAR, CODES["gec7_lrfd"]) / KIP / 24.7 == approx(1.01, abs=0.01)


def test_its_steel_ratios_and_movement():
    assert gec7_2015.steel_ratio_limits(example.CONCRETE, example.STEEL) == approx(
        (0.25, 2.0), abs=0.005
    )
    steel = example.FINAL.steel
    assert gec7_2015.steel_ratio(steel, steel, 8 * INCH) == approx(0.83, abs=0.02)
    moved = gec7_2015.movement(25 * FT, 90, example.SAND)
    assert moved.at_top * 1000 / INCH == approx(0.6)
    assert moved.reach / FT == approx(1.25 * 25)


@pytest.mark.parametrize(
    "keys, target",
    [
        ({}, 1.4),
        ({"standard": "gec7"}, 1.5),
        ({"standard": "gec7_lrfd"}, 1 / 0.65),
        ({"standard": "gec7", "target_fos": 1.4}, 1.4),
        ({"life_category": 2}, 1.2),
        ({"life_category": 3, "economic_category": "A"}, 1.4),
        ({"life_category": 3, "economic_category": "C"}, 1.01),
    ],
)
def test_the_target_follows_the_standard_or_the_consequence(keys, target):
    assert DesignSettings(**keys).target_fos == approx(target, abs=0.001)


def test_an_override_of_the_standard_brings_its_target_unless_the_study_has_its_own():
    override = Override(design={"standard": "gec7"})
    assert overridden_basis(DesignBasis(), override).design.target_fos == 1.5
    own = DesignBasis(DesignSettings(target_fos=1.3))
    assert overridden_basis(own, override).design.target_fos == 1.3


@pytest.mark.parametrize("standard", ["hong_kong", "gec7"])
def test_the_corrosion_class_sets_the_steel_and_the_bill(standard):
    def billed(name):
        return dict(
            measure([NailGroup(20, 100, 25, 100)], None, 0, code=code_for(standard, {}, name))
        )

    whole, reduced = (bar_capacity(25, code_for(standard, {}, name)) for name in "12")
    assert reduced / whole == approx((21 / 25) ** 2)
    assert billed("1")["nail_sheath"] == 100 and "nail_sheath" not in billed("B")
    assert "nail_bar" not in billed("C") and billed("C")["bare_nail_bar"] == billed("2")["nail_bar"]
    assert billed("2").get("proof_test", 0) == approx(1 if standard == "gec7" else 0)


def test_a_soil_takes_the_low_end_of_its_row_of_the_bond_table():
    section = slope(5, 30, 20, 35)
    (name,) = section.soils
    start = assessed(section, DesignBasis(DesignSettings(bond={name: "rotary_silt"})))
    assert start.original.soils[name].skin_friction == 62
    assert "bond_from_table" in {notice.code for notice in start.notices}
    with pytest.raises(InputError, match="no 'silt'"):
        validated(DesignSettings, {"bond": {name: "silt"}}, "")
