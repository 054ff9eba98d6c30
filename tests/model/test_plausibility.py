import json
import re

import pytest

from soilnail.model.errors import InputError
from soilnail.model.plausibility import section_doubts
from soilnail.model.section_file import section_from_data
from soilnail.survey.section_reader import read_section

SOIL = {"unit_weight": 19, "cohesion": 7, "friction_angle": 30}
GROUND = [[-20, 100], [0, 100], [20, 110], [50, 110]]
BANK = [[-40, 100], [-30, 100], [0, 106], [10, 106], [13, 100], [40, 100]]
NAIL = {"head": [0, 100], "inclination": 10, "length": 6, "spacing": 1.5, "bond": 9}
NAIL |= {"tensile_capacity": 100, "head_capacity": 60}
SEAM = {"soils": {"A": SOIL, "B": SOIL | {"friction_angle": 12}}}


def data(soil=None, **keys):
    soils = {"A": SOIL | (soil or {})}
    return {"ground": GROUND, "strata": [{"soil": "A"}], "soils": soils, "floor": 90} | keys


def under(top):
    return [{"soil": "A"}, {"soil": "B", "top": [[-20, top], [50, top]]}]


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"water_table": GROUND},
        {"soil": {"cohesion": 250, "friction_angle": 0}},
        {"soil": {"cohesion": 2000, "friction_angle": 55, "rock": True, "skin_friction": 1500}},
        {"soil": {"unit_weight": 10.5, "cohesion": 0, "friction_angle": 8}},
        {"ground": [[-x, z] for x, z in BANK[::-1]]},
        {"ground": BANK, "face": [-30, 0]},
        {"nails": [NAIL | {"bar_diameter": 25, "hole_diameter": 100}]},
        SEAM | {"strata": under(104)},
    ],
)
def test_sound_values_are_not_doubted(keys):
    assert section_doubts(section_from_data(data(**keys))) == ()


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"water_table": [[-20, 112], [50, 112]]}, "12.0 m above the ground"),
        ({"water_table": [[-20, 2], [50, 4]]}, "levels, not depths"),
        ({"water_unit_weight": 1}, "not that of water"),
        ({"soil": {"unit_weight": 95}}, "pcf"),
        ({"soil": {"unit_weight": 0.019}}, "lighter than water"),
        ({"soil": {"friction_angle": 0.49}}, "radians"),
        ({"soil": {"cohesion": 0.007}}, "MPa"),
        ({"soil": {"cohesion": 146}}, "very strong"),
        ({"soil": {"friction_angle": 58}}, "very strong"),
        ({"soil": {"cohesion": 30, "friction_angle": 7}}, "swapped"),
        ({"soil": {"skin_friction": 2500}}, "psf"),
        ({"soil": {"friction_angle": 0, "strength_ratio": 25}}, "percentage"),
        ({"soil": {"loose_fill": {"mobilised_friction_angle": 36}}}, "above the peak"),
        ({"ground": BANK}, "falls 6.0 m at 63°"),
        (SEAM | {"strata": under(3)}, "Stratum 2, 'B', lies nowhere"),
        (SEAM | {"strata": under(120)}, "Stratum 1, 'A', lies nowhere"),
        ({"surcharges": [{"from": 60, "to": 70, "pressure": 10}]}, "beyond the ground line"),
        ({"min_depth": 8}, "passes over most slips"),
        ({"nails": [NAIL | {"tensile_capacity": 100_000}]}, "Give kN"),
    ],
)
def test_a_doubtful_value_is_a_severe_notice(keys, words):
    (notice,) = section_doubts(section_from_data(data(**keys)))
    assert notice.severity == "severe"
    assert words in notice.message


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"soil": {"unit_weight": 1.9}}, "soils.A.unit_weight: looks like a density"),
        ({"soil": {"unit_weight": 1900}}, "soils.A.unit_weight: looks like pcf or kg/m³"),
        ({"ground": [[0, 100], [6000, 10100]]}, "ground: has 10,000 m of height, and the limit"),
        ({"nails": [NAIL] * 501}, "nails: has 501 rows, and the limit is 500"),
        ({"nails": [NAIL | {"length": 6000}]}, "nails[0].length: has 6,000 m"),
        (SEAM | {"strata": under(95) + under(94)[1:] * 99}, "strata: has 101 strata"),
    ],
)
def test_an_impossible_value_is_refused(keys, message):
    with pytest.raises(InputError, match=re.escape(f"cut.json: {message}")):
        section_from_data(data(**keys), "cut.json")


def test_a_number_of_thousands_of_digits_is_refused_by_its_key(tmp_path):
    path = tmp_path / "cut.json"
    path.write_text(json.dumps(data()).replace('"floor": 90', '"floor": -' + "9" * 5000))
    with pytest.raises(InputError, match="floor: input should be a finite number"):
        read_section(path)
