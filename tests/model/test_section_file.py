import json
import re

import pytest

from soilnail.model.errors import InputError
from soilnail.model.face import face_of
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.survey.section_reader import read_section
from tests.stability.slopes import slope, slope_data

NAIL = {
    "head": [0, 0],
    "inclination": 10,
    "length": 6,
    "spacing": 1.5,
    "tensile_capacity": 100,
    "head_capacity": 60,
    "bond": [[0, 2], [6, 9]],
}


def test_every_key_survives_a_round_trip():
    section = slope(
        soil={"ru": 0.1, "loose_fill": {}, "erodible": True, "source": "=1+1"},
        water_table=[[0, 0], [20, 5]],
        surcharges=[{"from": 18, "to": 25, "pressure": 10}],
        tension_crack={"depth": 1, "water_depth": 0.5},
        nails=[NAIL, NAIL | {"bond": 8, "bar_diameter": 25}],
        face=[0, 17],
        no_drill=[[30, 40]],
        kh=0.1,
        nail_force="active",
    )
    assert section_from_data(json.loads(json.dumps(section_to_data(section)))) == section
    assert section.soils["soil"].loose_fill is not None


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"flor": 0}, "flor: unknown key. Did you mean 'floor'?"),
        ({"floor": 3}, "floor: is 3"),
        ({"floor": "low"}, "floor: input should be a valid number"),
        ({"kh": float("nan")}, "kh:"),
        ({"ground": [[0, 0], [5, 5], [4, 6]]}, "ground: x must not decrease"),
        ({"ground": [[0, 9], [9, 0]]}, "ground: its greatest slope falls with x"),
        ({"strata": [{"soil": "clay"}]}, "strata[0].soil: no soil is named 'clay'"),
        ({"strata": [{"soil": "soil"}] * 2}, "strata[1].top: is missing"),
        ({"cohesion": -1}, "soils.soil.cohesion:"),
        ({"cohesion": 0, "friction_angle": 0}, "soils.soil: the soil has no strength"),
        ({"surcharges": [{"from": 5, "to": 1, "pressure": 1}]}, "surcharges[0]: 'to' must be"),
        ({"nails": [NAIL | {"spacing": 0}]}, "nails[0].spacing:"),
        ({"nails": [NAIL | {"head": [0, 5]}]}, "nails[0].head: is 4.33 m from the ground"),
        ({"format_version": 2}, "format_version: is 2"),
    ],
)
def test_an_error_names_the_file_and_the_key(keys, message):
    with pytest.raises(InputError, match=re.escape(f"cut.json: {message}")):
        section_from_data(slope_data(**keys), "cut.json")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    path = tmp_path / "cut.json"
    path.write_text(json.dumps(slope_data(name="Côte"), ensure_ascii=False), encoding=encoding)
    assert read_section(path) == slope(name="Côte")


@pytest.mark.parametrize(
    ("text", "message"),
    [('{"floor": 1,\n}', "line"), ('{"kh": 0, "kh": 1}', "kh: is given twice"), ("[]", "keys")],
)
def test_broken_json(tmp_path, text, message):
    (tmp_path / "cut.json").write_text(text)
    with pytest.raises(InputError, match=message):
        read_section(tmp_path / "cut.json")


def test_a_benched_face():
    face = face_of(slope(ground=[[-9, 0], [0, 0], [3, 4], [6, 4], [10, 7], [30, 7.5]]))
    assert (face.toe, face.crest, face.slope_length) == ((0, 0), (10, 7), 10)
    assert face.angle == pytest.approx(53.13, abs=0.01)
