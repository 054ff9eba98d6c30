import json
import re

import numpy as np
import pytest

from soilnail.cli.main import main
from soilnail.stability.solve.methods import METHODS
from tests.output.deliverables import by_hand

CIRCLE = ("--circle", "2", "22", "23")
POLYLINE = ("--polyline", "-1,0 5,-0.5 14,3 21,10")
NAIL = {"inclination": 15, "length": 16, "spacing": 2, "tensile_capacity": 90, "bond": 8}
PLAIN = {
    "ground": [[-20, 0], [0, 0], [12, 10], [50, 10]],
    "floor": -10,
    "strata": [{"soil": "sand"}, {"soil": "clay", "top": [[-20, 3], [50, 5]]}],
    "soils": {
        "sand": {"unit_weight": 18, "cohesion": 4, "friction_angle": 32},
        "clay": {"unit_weight": 20, "cohesion": 14, "friction_angle": 24},
    },
}
LOADED = PLAIN | {
    "water_table": [[-20, 1], [2, 1], [20, 6], [50, 6]],
    "surcharges": [{"from": 13, "to": 30, "pressure": 15}],
    "kh": 0.08,
    "tension_crack": {"depth": 1.5, "water_depth": 1},
    "nails": [NAIL | {"head": [1.2 * z, z], "head_capacity": 40} for z in (8, 5, 2)],
}
SECTIONS = {
    "plain": PLAIN,
    "active": LOADED | {"nail_force": "active"},
    "passive": LOADED | {"nail_force": "passive"},
}


@pytest.fixture
def analyse(tmp_path, capsys):
    def run(section, *flags):
        (path := tmp_path / "s.json").write_text(json.dumps(section))
        assert main(["analyse", str(path), "--slices", *flags]) == 0, capsys.readouterr().err
        return capsys.readouterr().out

    return run


def printed_table(text):
    headings, *rows = text.split("\nSlices\n")[1].split("\nx, z")[0].splitlines()
    return by_hand.columns_of(re.split(r"\s\s+", headings.strip()), [r.split() for r in rows])


@pytest.mark.parametrize("name", SECTIONS)
def test_bishops_f_follows_from_the_printed_table(analyse, name):
    table = printed_table(analyse(SECTIONS[name], *CIRCLE))
    fos = json.loads(analyse(SECTIONS[name], *CIRCLE, "--json"))["fos"]
    assert by_hand.bishop(table, 22, 23, name == "passive") == pytest.approx(fos, rel=0.001)


@pytest.mark.parametrize("surface", [CIRCLE, POLYLINE])
@pytest.mark.parametrize("name", SECTIONS)
def test_spencers_f_and_lambda_follow_from_the_printed_table(analyse, name, surface):
    flags = *surface, "--method", "spencer"
    table = printed_table(analyse(SECTIONS[name], *flags))
    found = json.loads(analyse(SECTIONS[name], *flags, "--json"))
    fos, ratio = by_hand.spencer(table, name == "passive", (1.3, 0.4))
    assert fos == pytest.approx(found["fos"], rel=0.001)
    assert ratio == pytest.approx(found["lambda"], abs=0.005)


def test_the_weights_are_those_of_the_soil_alone(analyse):
    wedge = PLAIN | {"strata": [{"soil": "sand"}], "surcharges": LOADED["surcharges"]}
    slices = json.loads(analyse(wedge, "--polyline", "0,0 20,10", "--json"))["slices"]
    assert sum(each["weight"] for each in slices) == pytest.approx(18 * 8 * 10 / 2)
    assert sum(each["load_vertical"] for each in slices) == pytest.approx(15 * 7)
    assert sum(each["width"] for each in slices) == pytest.approx(20)
    assert [each["base_angle"] for each in slices] == pytest.approx([26.565] * len(slices), 1e-4)


@pytest.mark.parametrize("method", METHODS)
def test_the_base_forces_hold_the_mass_up_and_the_nails_add_up(analyse, method):
    found = json.loads(analyse(SECTIONS["active"], *CIRCLE, "--method", method, "--json"))
    at = {key: np.array([each[key] for each in found["slices"]]) for key in found["slices"][0]}
    sin, cos = np.sin(np.radians(at["base_angle"])), np.cos(np.radians(at["base_angle"]))
    down = at["weight"] + at["load_vertical"] + at["nail_vertical"]
    up = at["normal_force"] * cos + at["shear_force"] * sin
    assert up.sum() == pytest.approx(down.sum(), rel=0.1 if method == "ordinary" else 1e-3)
    forces = [each["force"] for each in found["crossings"]]
    assert forces == pytest.approx(found["nail_forces"])
    assert -at["nail_horizontal"].sum() == pytest.approx(sum(forces) / 2 * np.cos(np.radians(15)))
    for each in found["crossings"]:
        behind, front = 8 * (16 - each["distance"]), 40 + 8 * each["distance"]
        assert each["force"] == pytest.approx(min(90, behind, front))
