import json
import math
from pathlib import Path

import pytest

from soilnail.cli.main import main

WET_CUT = Path(__file__).parents[1] / "design" / "faults" / "wet_cut.json"
LOOSE_FILL = Path(__file__).parents[2] / "benchmarks" / "cases" / "loose_fill_we1.json"
CUT = {
    "ground": [[-15, 0], [0, 0], [5, 6], [30, 6]],
    "strata": [{"soil": "silt"}],
    "soils": {
        "silt": {"unit_weight": 19, "cohesion": 4, "friction_angle": 30, "skin_friction": 80}
    },
    "floor": -6,
}


def rows(**changes):
    row = {"length": 7, "inclination": 15, "spacing": 1.5, "bar_diameter": 25, "hole_diameter": 100}
    return [row | {"level": level} | changes for level in (5.3, 3.8, 2.3, 0.8)]


@pytest.fixture
def check(tmp_path, capsys):
    def run(section, *flags, exit_code=0):
        (file := tmp_path / "section.json").write_text(json.dumps(section))
        assert main(["check", str(file), "--json", *flags]) == exit_code
        printed = capsys.readouterr()
        return printed.err if exit_code else json.loads(printed.out)

    return run


def failed(answer):
    return {check["id"] for check in answer["checks"] if not check["passes"]}


def codes(answer):
    return {notice["code"] for notice in answer["notices"]}


def test_capacities_come_from_the_bar_and_the_hole(check):
    answer = check(CUT | {"nails": rows()})
    assert answer["passes"] and answer["fos_nailed"] >= 1.4 and answer["cost_per_m"] > 0
    nail = answer["section"]["nails"][0]
    assert nail["head"] == pytest.approx([5.3 * 5 / 6, 5.3])
    assert nail["bond"][0][1] == pytest.approx(math.pi * 0.1 * 80 / 2)
    (bar,) = (c for c in answer["checks"] if (c["id"], c["row"]) == ("bar_in_tension", 1))
    assert bar["capacity"] == pytest.approx(460 * math.pi * 21**2 / 4 / 1.5 / 1000)


def test_short_nails_fail_and_the_command_still_succeeds(check):
    answer = check(CUT | {"nails": rows(length=2)}, "--facing", "shotcrete")
    assert not answer["passes"] and answer["fos_nailed"] < 1.4 and answer["cost_per_m"] is None
    assert "overall_stability_with_nails" in failed(answer) and answer["facing"] == "shotcrete"


def test_existing_bars_have_corroded_and_are_not_priced(check):
    answer = check(CUT | {"nails": rows(age=50, corrosivity="aggressive_fill", head_capacity=60)})
    left = 25 - 2 * 50 * 0.057 - 2 * 2
    tension = answer["section"]["nails"][0]["tensile_capacity"]
    assert tension == pytest.approx(460 * math.pi * left**2 / 4 / 1.5 / 1000)
    assert answer["cost_per_m"] is None and "existing_nails" in codes(answer)


def test_a_bar_that_has_rusted_through_holds_nothing(check):
    answer = check(CUT | {"nails": rows(age=200, bar_diameter=12)})
    assert answer["fos_nailed"] == pytest.approx(check(CUT)["fos_nailed"], rel=0.02)
    assert not answer["passes"]
    assert {"corrosivity_presumed", "existing_heads_ignored"} <= codes(answer)


def test_a_stated_capacity_never_exceeds_what_the_bar_and_the_hole_give(check):
    stated = {"tensile_capacity": 900, "head_capacity": 900, "bond": 500}
    answer = check(CUT | {"nails": rows(length=2, **stated)})
    assert not answer["passes"] and "stated_capacity_lowered" in codes(answer)


def test_nails_past_the_boundary_or_that_cross_fail(check):
    nails = rows()
    nails[0]["inclination"] = 45
    answer = check(CUT | {"nails": nails, "no_drill": [[8, 30]]})
    assert {"inside_the_boundary", "holes_apart"} <= failed(answer)


def test_nails_alone_never_pass_in_loose_fill(check):
    fill = {"silt": CUT["soils"]["silt"] | {"loose_fill": True}}
    assert "grillage_on_loose_fill" in failed(check(CUT | {"soils": fill, "nails": rows()}))


def test_a_design_for_loose_fill_passes_until_its_bars_cannot_hold_it_liquefied(check, capsys):
    assert main(["design", str(LOOSE_FILL), "--json"]) == 0
    section = json.loads(capsys.readouterr().out)["section"]
    assert check(section)["passes"]
    section["nails"][-1]["bar_diameter"] = 12
    assert "liquefied_fill_held" in failed(check(section))


def test_a_design_passes_with_its_capacities_and_without(check, capsys):
    assert main(["design", str(WET_CUT), "--json"]) == 0
    design = json.loads(capsys.readouterr().out)
    answer = check(design)
    assert answer["passes"]
    assert answer["fos_nailed"] == pytest.approx(design["fos_nailed"], rel=0.01)
    for nail in design["section"]["nails"]:
        del nail["tensile_capacity"], nail["head_capacity"], nail["bond"]
    answer = check(design["section"], "--facing", design["facing"])
    assert answer["passes"], answer["reason"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"level": 9}, "nails[0].level: is 9, and the face runs from level 0.00 to 6.00"),
        ({"level": 3}, "nails[1]: is a second row"),
        ({"bar_diameter": 0.025}, "nails[0].bar_diameter"),
        ({"bar_diameter": 120}, "wider than its hole"),
        ({"hole_diameter": None}, "give bar_diameter and hole_diameter, or bond"),
        ({"level": None, "head": [20, 0]}, "nails[0].head: is 6.00 m from the ground"),
        ({"angle": 15}, "nails[0].angle"),
    ],
)
def test_a_bad_row_is_named(check, change, words):
    message = check(CUT | {"nails": rows(**change)}, exit_code=2)
    assert words in message and "section.json" in message
