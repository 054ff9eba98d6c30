import sqlite3
from contextlib import closing

import pytest

from benchmarks.runs import digest
from soilnail import pipeline
from soilnail.cli.main import main
from soilnail.execution.progress import Progress
from soilnail.result.partial import partial_path
from soilnail.study.file import load_study

SLOPES = "SELECT slope_id, action, fos_existing FROM slopes"
DESIGNED = "SELECT slope_id FROM sites"


def run(project, *flags):
    return main(["run", str(project.study), "-o", str(project.output), "--jobs", "1", *flags])


def in_partial(project, sql):
    with closing(sqlite3.connect(partial_path(project.output))) as database:
        return database.execute(sql).fetchall()


def test_a_screening_has_the_actions_of_a_full_run_and_keeps_its_designs_aside(project, capsys):
    full, before = project.query(SLOPES), digest(project.output)
    assert run(project, "--screen") == 0
    assert project.query(SLOPES) == full and not project.query(DESIGNED)
    unsafe = "SELECT DISTINCT status, untreated FROM sections WHERE fos_existing < fos_target"
    assert project.query(unsafe) == [("no_design", "pending")]
    assert "not designed yet" in capsys.readouterr().err
    assert digest(project.folder / "result.gpkg.1.bak") == before
    assert main(["report", str(project.output), "-o", str(project.folder / "r.html")]) == 0
    assert "not designed yet" in (project.folder / "r.html").read_text(encoding="utf-8")


def test_slopes_designed_on_request_add_up_to_the_full_design(project, capsys):
    query = "SELECT site_id, slope_id, cost FROM sites"
    full = project.query(query)
    run(project, "--screen")
    assert run(project, "--slope", full[1][1]) == 0
    assert project.query(DESIGNED) == [(full[1][1],)]
    assert run(project, "--slope", full[0][1]) == 0
    assert project.query(query) == full
    assert run(project, "--slope", full[0][1] + "x") == 2
    assert f"Did you mean '{full[0][1]}'" in capsys.readouterr().err


def test_a_cancel_keeps_the_worst_slope_beside_the_earlier_result(project):
    weaker = {"overrides": {}, "risk": {"enabled": False}}
    last = "SELECT slope_id, section_id FROM sections WHERE site_id != '' ORDER BY chainage DESC"
    slope_id, section_id = project.query(last)[0]
    weaker["overrides"][section_id] = {"ru": 0.2}
    before = digest(project.output)

    class Cancelling(Progress):
        def advance(self, fraction, message):
            if message.startswith("Slopes designed"):
                raise KeyboardInterrupt

    study, resources = load_study(project.study, [("test", weaker)]), pipeline.Resources(jobs=1)
    with pytest.raises(KeyboardInterrupt):
        pipeline.assess(study, project.study, project.output, resources, Cancelling())
    assert digest(project.output) == before
    assert in_partial(project, DESIGNED) == [(slope_id,)]
    project.run(weaker)
    assert len(project.query(DESIGNED)) == 2 and not partial_path(project.output).exists()


def test_a_full_run_shows_its_screening_before_any_design(project):
    class Watching(Progress):
        def partial(self, file, waiting):
            assert waiting == 2 and not in_partial(project, DESIGNED)
            assert in_partial(project, SLOPES) == project.query(SLOPES)
            raise KeyboardInterrupt

    resources = pipeline.Resources(jobs=1, cache=False)
    with pytest.raises(KeyboardInterrupt):
        pipeline.assess(load_study(project.study), None, project.output, resources, Watching())
