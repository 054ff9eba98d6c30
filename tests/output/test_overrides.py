import json

import pytest

from soilnail.cli.main import main
from soilnail.output.viewer import viewer_json
from soilnail.result.reader import open_result
from tests.wording import said

CUT, FILL, FLAT = "1+000-L1", "1+100-R1", "1+100-L1"


def stored(project, section_id):
    with open_result(project.output) as result:
        return json.loads(viewer_json(result.section(section_id)))


def test_a_saved_override_survives_a_rerun_and_gives_what_revise_showed(project, revise, capsys):
    unsampled = {"risk": {"enabled": False}}  # as revise is
    project.run(unsampled)
    before = stored(project, FILL)["row"]
    override = {"soils": {"residual": {"cohesion": 9}}, "ru": 0.2, "toe_offset": 14}
    shown = revise(FILL, override)
    assert shown["row"]["toe_offset"] == pytest.approx(14)
    assert shown["record"]["design"]["section"]["soils"]["residual"]["cohesion"] == 9
    assert shown["row"]["fos_existing"] != before["fos_existing"]
    changes = project.json_file({"overrides": {FILL: override}})
    assert main(["study", str(project.study), "--update", str(changes)]) == 0
    assert json.loads(capsys.readouterr().out)["written"]["overrides"] == {FILL: override}
    assert project.run(unsampled).computed == 1
    assert stored(project, FILL) == shown
    assert revise(FILL, {})["row"] == pytest.approx(before)


def test_a_layout_and_a_facing_can_be_fixed(revise):
    override = {"nails": {"lengths": 7, "bars": 32}, "facing": {"force": "shotcrete"}}
    view = revise(CUT, override)
    nails = view["record"]["design"]["section"]["nails"]
    assert {(nail["length"], nail["bar_diameter"]) for nail in nails} == {(7, 32)}
    assert view["row"]["facing"] == "shotcrete"
    assert all(check["passes"] for check in view["checks"])


def test_water_at_the_surface_lowers_the_factor_of_safety(project, revise):
    dry = stored(project, FILL)["row"]["fos_existing"]
    wet = revise(FILL, {"water_depth": 0.5, "design": {"target_fos": 1}})["row"]
    assert wet["fos_existing"] < 0.85 * dry


def test_a_face_that_was_missed_can_be_named(project, revise):
    project.run({"slopes": {"min_height": 4.5}})
    assert stored(project, FILL)["row"]["status"] == "no_slope"
    row = revise(FILL, {"toe_offset": 16.5, "crest_offset": 5.5})["row"]
    assert (row["kind"], row["height"]) == ("fill", pytest.approx(4, abs=0.3))


@pytest.mark.parametrize(
    ("section_id", "override", "message"),
    [
        (CUT, {"soils": {"clay": {"ru": 0.1}}}, "is not a soil of this section"),
        (CUT, {"soils": {"residual": {"cohesion": -1}}}, "soils.residual.cohesion"),
        (CUT, {"toe_offset": -12, "crest_offset": -6}, "does not rise"),
        (CUT, {"water": 1}, "unknown key"),
        (FLAT, {"dry": True}, "no slope"),
        ("1+000-L", {}, f"Did you mean '{CUT}'"),
    ],
)
def test_a_bad_override_is_explained(revise, section_id, override, message):
    assert message in revise(section_id, override)


def test_an_override_without_its_section_is_reported(project):
    summary = project.run({"overrides": {"9+999-L1": {"dry": True}}})
    assert any("9+999-L1 was not applied" in warning for warning in said(summary.notices))
