import json
from dataclasses import replace

import pytest
from pytest import approx

from benchmarks import gec7_example as example
from benchmarks.independent import least_fos
from soilnail.cli.main import main
from soilnail.design.new_cut import earthworks
from soilnail.design.section import design_section
from soilnail.model.cut import drawn_down, stage_section
from soilnail.model.errors import InputError
from soilnail.model.lines import levels
from soilnail.model.section_file import section_from_data
from soilnail.remedies.basis import DesignBasis, DesignSettings
from soilnail.remedies.nails.settings import NailSettings
from soilnail.remedies.stages.lifts import stages_of

CUT = {
    "ground": [[-15, 0], [0, 0], [1, 5], [20, 5]],
    "original_ground": [[-15, 0], [-9, 0], [1, 5], [20, 5]],
    "strata": [{"soil": "clay"}],
    "soils": {"clay": {"unit_weight": 19, "cohesion": 7, "friction_angle": 30}},
    "floor": -5,
}


def test_the_command_gives_each_lift_from_the_top_down(tmp_path, capsys):
    (file := tmp_path / "cut.json").write_text(json.dumps(CUT))
    assert main(["design", str(file), "--standard", "gec7", "--json"]) == 0
    design = json.loads(capsys.readouterr().out)
    assert (design["status"], design["fos_target"]) == ("designed", 1.5)
    assert design["excavation"] == approx(9 * 5 / 2)
    assert {"stud_tension", "initial_flexure"} <= {check["id"] for check in design["checks"]}
    stages, rows = design["stages"], design["section"]["nails"]
    assert [len(stage["section"].get("nails", ())) for stage in stages] == list(range(len(rows)))
    assert [stage["level"] for stage in stages] == approx(
        [*(row["head"][1] - 0.5 for row in rows[:-1]), 0]
    )
    assert all(stage["fos"] >= stage["fos_target"] == 1.25 for stage in stages)
    assert section_from_data(stages[0]).ground != section_from_data(design).ground
    assert least_fos(min(stages, key=lambda stage: stage["fos"])["section"]).fos >= 0.99 * 1.25


def test_the_first_lift_of_a_vertical_cut_in_clay_has_taylors_factor():
    clay = replace(example.SAND, cohesion=10, friction_angle=0, unit_weight=20)
    wall = replace(example.wall(), soils={"sand": clay}, min_depth=0.2)
    wall = replace(wall, nails=(wall.nails[0], wall.nails[-1]))
    first = stages_of(wall, DesignBasis(DesignSettings(dig_below_row=1.5 - 3 * example.FT)))[0]
    assert (first.lift, first.rows) == (approx(1.5), 0)
    assert first.fos == approx(3.83 * 10 / (20 * 1.5), rel=0.02)


def test_a_lift_that_cannot_stand_leaves_no_design():
    sand = {"clay": {"unit_weight": 19, "cohesion": 0.5, "friction_angle": 34}}
    level = {"soils": sand, "original_ground": [[-15, 5], [20, 5]]}
    few = NailSettings(inclinations=15, holes=100, row_spacings=2, horizontal_spacings=1, bars=25)
    design = design_section(section_from_data(CUT | level), DesignBasis(nails=few))
    assert design.status == "no_design" and "stage 1" in design.reason


def test_water_in_the_ground_that_is_dug_is_no_pond():
    wet = section_from_data(CUT | {"water_table": [[-15, -1], [-9, -1], [0, 2], [20, 2]]})
    finished = drawn_down(wet)
    assert levels(finished.water_table, [-3, 0.2, 5]).tolist() == approx([0, 1, 2])
    assert levels(stage_section(finished, 3, 0).water_table, -1) == approx(2)


def test_rock_is_measured_apart():
    rock = {"unit_weight": 23, "cohesion": 100, "friction_angle": 40, "rock": True}
    strata = [{"soil": "clay"}, {"soil": "rock", "top": [[-15, 2.5], [20, 2.5]]}]
    section = section_from_data(CUT | {"strata": strata, "soils": CUT["soils"] | {"rock": rock}})
    assert dict(earthworks(section)) == approx({"excavation": 22.5 / 4, "rock_excavation": 16.875})


def test_an_original_ground_on_other_axes_is_refused():
    with pytest.raises(InputError, match=r"original_ground.*does not cover the face"):
        section_from_data(CUT | {"original_ground": [[100, 0], [120, 5]]})
