"""What the viewer shows of an edit is what the next run maps and bills."""

import pytest

from soilnail.cli.main import main
from tests.output.test_overrides import CUT, stored

ROW = {"level": 1, "length": 6, "inclination": 15, "spacing": 1}
ROW |= {"bar_diameter": 25, "hole_diameter": 100}
UNSAMPLED = {"risk": {"enabled": False}}


def saved_and_run(project, override):
    changes = project.json_file({"overrides": {CUT: override}})
    assert main(["study", str(project.study), "--update", str(changes)]) == 0
    project.run(UNSAMPLED)
    return stored(project, CUT)


def typed_rows(project, **changes):
    return [row | changes for row in stored(project, CUT)["works"]["rows"]]


def report_of(project):
    path = project.folder / "report.html"
    assert main(["report", str(project.output), "-o", str(path)]) == 0
    return path.read_text(encoding="utf-8")


def nails_of(project, columns):
    return project.query(f"SELECT {columns} FROM nails WHERE section_id = ?", CUT)


def test_a_moved_crest_costs_in_the_run_what_it_did_in_the_viewer(project, revise):
    override = {"crest_offset": stored(project, CUT)["row"]["crest_offset"] + 2}
    shown, run = revise(CUT, override), saved_and_run(project, override)
    assert run["row"]["cost_per_m"] == shown["row"]["cost_per_m"] > 0
    assert (run["works"], run["scene"]) == (shown["works"], shown["scene"])


def test_the_cheapest_remedy_in_the_viewer_is_the_one_that_the_run_adopts(project, revise):
    override = {"soils": {"residual": {"cohesion": 6}}, "design": {"remedy": "cheapest"}}
    neighbour = project.json_file({"overrides": {"1+020-L1": {"nails": {"bars": 32}}}})
    assert main(["study", str(project.study), "--update", str(neighbour)]) == 0
    shown, run = revise(CUT, override), saved_and_run(project, override)
    assert (run["row"]["cost_per_m"], run["scene"]) == (shown["row"]["cost_per_m"], shown["scene"])
    assert stored(project, "1+020-L1")["works"]["bar_diameter"] == 32


def test_redrawn_lines_loads_and_a_crack_reach_the_map(project, revise):
    before = stored(project, CUT)
    outline = before["outline"]
    (toe, low), (crest, high) = outline["toe"], outline["crest"]
    override = {
        "ground": [
            [x, z + 2 * min(max((z - low) / (high - low), 0), 1)] for x, z in outline["ground"]
        ],
        "strata": [outline["strata"][0]],
        "water_table": [[toe, low - 2], [crest, low - 1]],
        "surcharges": [{"from": crest + 1, "to": crest + 5, "pressure": 10}],
        "tension_crack": {"depth": 0.5},
        "nails": {"lengths": [6, 8, 10, 12], "row_spacings": 1.5},
    }
    shown, run = revise(CUT, override), saved_and_run(project, override)
    section = run["record"]["design"]["section"]
    assert section["tension_crack"]["depth"] == 0.5 and section["surcharges"][-1]["pressure"] == 10
    assert run["row"]["height"] == pytest.approx(before["row"]["height"] + 2, abs=0.05)
    assert run["row"]["status"] == "designed" and run["works"] == shown["works"]
    assert run["override"] == shown["override"]
    assert len(nails_of(project, "DISTINCT row")) >= len(shown["works"]["rows"])


def test_typed_rows_are_billed_only_once_they_pass(project):
    short, long = ({"rows": typed_rows(project, length=length)} for length in (1.5, 8.5))
    failing = saved_and_run(project, short)
    assert failing["row"]["status"] == "no_design" and not nails_of(project, "length")
    assert not all(check["passes"] for check in failing["checks"])
    assert f"Given nails at {CUT}: they fail" in report_of(project)
    passing = saved_and_run(project, long)
    assert passing["row"]["status"] == "designed"
    assert nails_of(project, "DISTINCT length") == [(8.5,)]


def test_existing_nails_that_pass_need_no_works(project):
    rows = typed_rows(project, length=8.5, age=10, head_capacity=100)
    row = saved_and_run(project, {"rows": rows})["row"]
    assert (row["status"], row["site_id"]) == ("adequate", None) and row["fos_existing"] >= 1.4
    assert report_of(project).count("<td>Existing</td>") == len(rows)


def test_only_the_new_rows_among_existing_ones_are_set_out(project):
    rows = typed_rows(project, length=8.5)
    rows[0] |= {"age": 10, "head_capacity": 100, "length": 9}
    view = saved_and_run(project, {"rows": rows})
    assert view["row"]["status"] == "designed"
    assert len(nails_of(project, "DISTINCT row")) == len(rows) - 1
    assert nails_of(project, "DISTINCT length") == [(8.5,)]


def test_a_note_alone_changes_no_design(project, revise):
    assert revise(CUT, {"note": "seen"})["works"] == stored(project, CUT)["works"]


@pytest.mark.parametrize(
    ("override", "message"),
    [
        ({"strata": [{"soil": "peat"}]}, "strata[0].soil: no soil is named 'peat'"),
        ({"ground": [[-500, 0], [500, 0]]}, "does not rise"),
        ({"tension_crack": {"depth": 1, "water_depth": 2}}, "must not exceed the depth"),
        ({"rows": [ROW | {"level": -300}]}, "rows[0].level: is -300, and the face runs"),
        ({"rows": [ROW | {"hole_diameter": None}]}, "rows[0]: give bar_diameter and hole"),
    ],
)
def test_a_bad_edit_is_explained(revise, override, message):
    assert message in revise(CUT, override)
