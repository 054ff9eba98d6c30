import json

import pytest

from soilnail.cli.main import main
from soilnail.model.errors import InputError
from soilnail.model.section_file import section_from_data
from soilnail.result.reader import open_result
from soilnail.revision import revise
from soilnail.stability.verify import critical
from soilnail.study.overrides import Override

SLOPES = "SELECT slope_id, action, reason, rank, fos_existing, site_ids FROM slopes"
FAR_FROM_HOLES = {"ground": {"boreholes": None, "soils": None}, "risk": {"enabled": False}}


def test_every_site_and_analysed_section_belongs_to_one_slope(finished):
    query = "SELECT action, site_ids = site_id, slopes.cost = sites.cost FROM sites "
    assert finished.query(query + "LEFT JOIN slopes USING (slope_id)") == [("works", 1, 1)] * 2
    query = "SELECT DISTINCT slope_id IN (SELECT slope_id FROM slopes) FROM sections "
    assert finished.query(query + "WHERE fos_existing > 0") == [(1,)]
    assert finished.query("SELECT rank FROM slopes WHERE rank ORDER BY 1") == [(1,), (2,)]


def test_repricing_keeps_the_slopes(project):
    before = project.query(SLOPES)
    assert main(["reprice", str(project.output)]) == 0
    assert project.query(SLOPES) == before


def test_slopes_that_reach_the_trigger_are_monitored_ranked_and_still_no_design(project):
    project.run({"design": {"trigger_fos": 1.0}})
    query = "SELECT action, site_ids FROM slopes WHERE rank"
    assert project.query(query) == [("monitor", "")] * 2
    rows = project.query(
        "SELECT section_id, status, untreated FROM sections WHERE fos_existing < 1.4"
    )
    assert {row[1:] for row in rows} == {("no_design", "monitor")}
    with open_result(project.output) as result:
        assert revise(result, rows[0][0], Override()).untreated == "monitor"


def test_a_trigger_above_the_target_is_refused(project):
    with pytest.raises(InputError, match="above target_fos"):
        project.run({"design": {"trigger_fos": 1.5}})


def test_standing_is_evidence_only_on_assumed_ground(project, capsys):
    assert project.query("SELECT max(strength_factor) FROM sections") == [(1,)]
    project.run(FAR_FROM_HOLES)
    name, existing, nailed, factor = project.query(
        "SELECT section_id, fos_existing, fos_nailed, strength_factor FROM sections "
        "WHERE status = 'designed' ORDER BY fos_existing"
    )[0]
    assert existing < 1 and factor * existing == pytest.approx(1, abs=0.01)
    assert main(["section", str(project.output), name]) == 0
    exported = section_from_data(json.loads(capsys.readouterr().out))
    assert exported.limits and critical(exported).fos == pytest.approx(nailed, rel=0.01)
    with open_result(project.output) as result:
        again = revise(result, name, Override())
        off = revise(result, name, Override(design={"back_analysis": "off"}))
    assert again.appraisal.strength_factor == factor
    assert (off.appraisal.strength_factor, off.design.existing.fos) == (1, existing)
