import json

import pytest

from soilnail.cli.main import main
from soilnail.corridor import sampling
from soilnail.corridor.ground.record import GroundRecord, ProjectedHole
from soilnail.model.errors import AnalysisError, InputError
from soilnail.result.reader import open_result
from soilnail.result.schema import SlopeRow
from soilnail.stability.search.trials import Trials
from soilnail.study.settings import Study
from tests.wording import said


def set_road_field(project, value):
    path = project.folder / "road.geojson"
    road = json.loads(path.read_text())
    road["features"][0]["properties"] = {"Class": value}
    path.write_text(json.dumps(road))


def test_a_priority_is_probability_by_volume_by_consequence(finished):
    query = "SELECT site_id, 3 * sum(pf_existing * slip_volume) AS risk FROM sections "
    expected = finished.query(query + "WHERE site_id IS NOT NULL GROUP BY 1 ORDER BY risk DESC")
    found = finished.query("SELECT site_id, risk FROM priorities ORDER BY rank")
    assert found == [(name, pytest.approx(risk)) for name, risk in expected]
    assert finished.query("SELECT DISTINCT funded FROM priorities") == [(None,)]


def test_every_analysed_section_has_a_probability_above_zero(finished):
    query = "SELECT min(coalesce(pf_existing, 0)) FROM sections WHERE fos_existing IS NOT NULL"
    assert finished.query(query)[0][0] > 0


def test_sites_are_ranked_for_drilling_by_their_swing(finished):
    rows = finished.query("SELECT cost_strong, cost, cost_weak FROM drill_next ORDER BY rank")
    assert len(rows) == 2
    assert all(strong < cost < weak for strong, cost, weak in rows)
    assert rows[0][2] - rows[0][0] >= rows[1][2] - rows[1][0]


def test_a_budget_repeats_no_search(project, monkeypatch, capsys):
    monkeypatch.setattr(Trials, "__init__", None)
    ((cheaper, cost),) = project.query("SELECT site_id, min(cost) FROM sites")
    assert main(["reprice", str(project.output), "--budget", str(cost)]) == 0
    assert "funds 1 of them" in capsys.readouterr().out
    assert project.query("SELECT site_id FROM priorities WHERE funded") == [(cheaper,)]
    curve = project.query("SELECT * FROM budget_curve")
    assert project.query("SELECT site_ids FROM budget_curve WHERE chosen") == [(cheaper,)]
    assert project.run({"risk": {"budget": cost}}).computed == 0
    assert project.query("SELECT * FROM budget_curve") == curve


def test_repricing_can_rank_by_another_scenario_but_cannot_sample(project, capsys):
    def reprice(**risk):
        return main(
            ["reprice", str(project.output), "--with", str(project.json_file({"risk": risk}))]
        )

    assert reprice(scenario="storm") == 0
    highest = project.query("SELECT max(pf_storm) FROM sections")
    assert project.query("SELECT max(pf_existing) FROM priorities") == highest
    assert reprice(kh=0.3) == 2
    assert "risk.kh" in capsys.readouterr().err


def test_a_field_gives_the_consequence_class(project):
    ((before,),) = project.query("SELECT sum(risk) FROM priorities")
    set_road_field(project, "HIGH")
    assert project.run({"risk": {"consequence_field": "class"}}).computed == 0
    assert project.query("SELECT sum(risk) FROM priorities")[0][0] == pytest.approx(before * 10 / 3)


@pytest.mark.parametrize(
    ("risk", "message"),
    [
        ({"consequence_field": "class"}, "'dire' is not a consequence class"),
        ({"consequence_field": "clas"}, "Did you mean 'Class'"),
        ({"consequence_by_route": {"A9": "high"}}, "no route named 'A9'"),
        ({"consequence": "dire"}, "not in weights"),
        ({"budget": -1}, "risk.budget"),
    ],
)
def test_bad_settings_are_refused_before_any_work(project, risk, message):
    set_road_field(project, "dire")
    with pytest.raises(InputError, match=message):
        project.run({"risk": risk})


def test_an_unsafe_stretch_with_no_design_is_ranked_but_never_funded(project):
    short = {"nails": {"lengths": [2]}, "design": {"target_fos": 2.5}}
    project.run({"overrides": {"1+000-L1": short, "1+020-L1": short}, "risk": {"budget": 1e12}})
    query = "SELECT site_id, untreated, cost, funded, risk > 0 FROM priorities"
    assert project.query(query + " WHERE status = 'no_design'") == [
        ("U001", "not_feasible", None, 0, 1)
    ]
    assert project.query("SELECT max(share_removed) FROM budget_curve")[0][0] < 0.7


@pytest.mark.parametrize("count", [None, 1], ids=["all", "one"])
def test_what_cannot_be_sampled_says_so_and_wins_no_budget(project, monkeypatch, count):
    names = project.query("SELECT section_id FROM sections WHERE site_id = 'S001'")
    failing = [name for (name,) in names[:count]]

    def section_risk(**request):
        if request["existing"].section.name in failing:
            raise AnalysisError("nothing solved")
        return real(**request)

    real = sampling.section_risk
    monkeypatch.setattr(sampling, "section_risk", section_risk)
    summary = project.run({"risk": {"seed": 2, "samples": 200, "budget": 1e12}})
    assert f"No probability of failure: {len(failing)} section" in " ".join(said(summary.notices))
    warned = project.query("SELECT section_id FROM sections WHERE warnings LIKE '%nothing solved%'")
    assert warned == [(name,) for name in failing]
    ((known,),) = project.query(
        "SELECT 3 * sum(pf_existing * slip_volume) FROM sections WHERE site_id = 'S001'"
    )
    ((risk, funded, note),) = project.query(
        "SELECT risk, funded, note FROM priorities WHERE site_id = 'S001'"
    )
    assert (risk, funded) == (known and pytest.approx(known), count == 1)
    assert "sampled" in note
    for name in ("report.html", "bill.xlsx"):
        assert main(["report", str(project.output), "-o", str(project.folder / name)]) == 0


def test_a_geotextile_repair_is_sampled_before_and_after(project):
    project.run({"overrides": {"1+000-L1": {"design": {"repair": "always"}}}})
    ((reason, before, after),) = project.query(
        "SELECT reason, pf_existing, pf_nailed FROM sections WHERE section_id = '1+000-L1'"
    )
    assert "geotextile" in reason
    assert after < before


def test_the_spread_grows_with_ignorance():
    def logged(distance):
        return GroundRecord("boreholes", (ProjectedHole("BH1", 0, distance, 0, ()),))

    grounds = logged(0), logged(50), GroundRecord("geology"), GroundRecord("assumed")
    assert [sampling.spread_of(ground, Study()) for ground in grounds] == [1, 1.25, 1.5, 2]


def test_a_hillside_ranks_by_the_share_of_its_slips_that_take_the_road(project):
    query = "SELECT slope_id, risk FROM priorities ORDER BY rank"
    (first, risk), (second, _) = project.query(query)
    with open_result(project.output) as result:
        slope = next(row for row in result.rows(SlopeRow) if row.slope_id == first)
    at = [list(slope.geometry.representative_point().coords[0])]
    project.run({"decisions": {"open": {"do": "role", "at": at, "role": "hillside"}}})
    after = project.query(query)
    assert [name for name, _ in after] == [second, first]
    assert after[1][1] == pytest.approx(0.1 * risk, rel=0.2)
