"""Running again onto an earlier result: what is redone, what is kept, and what can go wrong."""

import json
import shutil
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import ExitStack, closing
from pathlib import Path

import geopandas
import pandas
import psutil
import pyogrio
import pytest
import shapely

from benchmarks.kills import is_running
from benchmarks.runs import command, digest
from soilnail.cli.main import main
from soilnail.corridor import tasks
from soilnail.model.errors import AnalysisError, InputError, SoilnailError
from soilnail.result import inspections, publish
from tests.wording import said

RENAMED = {"name": "second"}
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")


def is_second(database):
    (run,) = database.execute("SELECT value FROM soilnail WHERE key = 'run'").fetchall()[0]
    return json.loads(run)["study"]["name"] == "second"


def holds_second(project):
    with closing(sqlite3.connect(project.output)) as database:
        return is_second(database)


def fail_in(monkeypatch, function, name):
    real = getattr(tasks, function)

    def failing(subject, *rest):
        section = subject[0][0].section if function == "along_the_road" else subject
        if section.name == name:
            raise AnalysisError("nothing solved")
        return real(subject, *rest)

    monkeypatch.setattr(tasks, function, failing)


def test_an_unchanged_study_is_all_cached(project):
    before = digest(project.output)
    assert project.run().computed == 0
    assert digest(project.output) == before
    assert not list(project.folder.glob(".*"))


def test_a_changed_borehole_redoes_only_the_sections_that_use_it(project):
    logs = project.folder / "boreholes.csv"
    lines = logs.read_text().splitlines()
    changed = [line.replace("residual", "weathered") if "BH2" in line else line for line in lines]
    logs.write_text("\n".join(changed))
    ((touched,),) = project.query("SELECT count(*) FROM sections WHERE boreholes LIKE '%BH2%'")
    assert project.run().computed == 2 * touched > 0  # each is analysed, then sampled


def test_a_section_that_fails_is_recorded_and_the_rest_go_on(project, monkeypatch):
    fail_in(monkeypatch, "appraised", "1+100-R1")
    summary = project.run({"overrides": {"1+100-R1": {"ru": 0.05}}})
    failed = project.query("SELECT section_id, reason FROM sections WHERE status = 'error'")
    assert (failed, summary.sites) == ([("1+100-R1", "nothing solved")], 2)


def test_without_a_common_layout_each_section_is_its_own_zone(project, monkeypatch):
    fail_in(monkeypatch, "along_the_road", "1+000-L1")
    summary = project.run({"nails": {"layouts_per_site": 2}})
    assert (summary.sites, "error" in summary.statuses) == (2, False)
    zones = project.query("SELECT count(*) FROM facings WHERE site_id = 'S001'")
    assert zones == project.query("SELECT section_count FROM sites WHERE site_id = 'S001'")


@posix_only
@pytest.mark.parametrize("how", [signal.SIGTERM, getattr(signal, "SIGKILL", None)])
def test_a_stopped_run_leaves_the_result_whole_and_no_workers(project, how):
    before = project.output.read_bytes()
    words = command(project.study, project.output, "--jobs", 2, "--target-fos", 1.5)
    with psutil.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        while not (workers := run.children()):
            assert run.poll() is None
            time.sleep(0.02)
        run.send_signal(how)
        assert b"Traceback" not in run.communicate(timeout=60)[1]
    assert not any(map(is_running, psutil.wait_procs(workers, timeout=1)[1]))
    assert project.output.read_bytes() == before
    assert how != signal.SIGTERM or (run.returncode, list(project.folder.glob(".*"))) == (130, [])
    assert project.run().computed == 0
    assert not list(project.folder.glob(".*"))


def test_two_workers_give_the_same_result(project):
    before = digest(project.output)
    assert project.run(jobs=2, cache=False).cached == 0
    assert digest(project.output) == before


@posix_only
def test_a_cluster_gives_the_same_result_though_a_worker_is_killed(project):
    distributed = pytest.importorskip("distributed")
    before = digest(project.output)
    quiet = {"dashboard_address": None, "host": "127.0.0.1", "silence_logs": 60}
    with distributed.LocalCluster(0, processes=True, **quiet) as cluster, ExitStack() as started:

        def start(*words):
            process = started.enter_context(subprocess.Popen(words, stdout=subprocess.PIPE))
            started.callback(process.kill)
            return process

        address = cluster.scheduler_address
        worker = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--no-nanny"]
        worker += ["--nthreads", "1", "--host", "127.0.0.1", "--no-dashboard"]
        # The doomed worker is alone, so it is sure to get a second task.
        doomed = start(*worker, "--preload", str(Path(__file__).with_name("doomed_worker.py")))
        run = start(*command(project.study, project.output, "--no-cache"), "--scheduler", address)
        assert doomed.wait(timeout=300) == -signal.SIGKILL
        start(*worker)
        done = json.loads(run.communicate(timeout=300)[0].splitlines()[-1])
    assert done["cached"] == 0 < done["computed"]
    assert digest(project.output) == before


@posix_only
def test_a_full_disk_is_one_clear_error(project):
    import resource

    before = project.output.read_bytes()
    soft, hard = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (len(before) // 2, hard))
    try:
        with pytest.raises(SoilnailError, match=r"cannot be written.*disk.*full"):
            project.run()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, (soft, hard))
    assert project.output.read_bytes() == before
    assert not list(project.folder.glob(".*"))


def test_a_program_that_holds_the_result_open_sees_the_new_one(project):
    with closing(sqlite3.connect(project.output)) as qgis:
        qgis.execute("PRAGMA journal_mode = WAL")
        with qgis:
            qgis.execute("CREATE TABLE notes AS SELECT 'only in the log' AS note")
        project.run(RENAMED)
        assert is_second(qgis)
    assert project.query("SELECT * FROM notes") == [("only in the log",)]
    assert project.query("PRAGMA integrity_check") == [("ok",)]


@pytest.mark.parametrize("deleted", [False, True])
def test_a_log_left_by_a_crash_is_not_played_into_the_new_result(project, deleted):
    before, log = digest(project.output), Path(f"{project.output}-wal")
    with closing(sqlite3.connect(project.output)) as qgis:
        qgis.executescript("PRAGMA journal_mode = WAL; DELETE FROM quantities")
        crashed = project.output.read_bytes(), log.read_bytes()
    project.output.write_bytes(crashed[0])
    log.write_bytes(crashed[1])
    if deleted:
        project.output.unlink()
    project.run()
    assert not log.exists()
    assert digest(project.output) == before


def test_a_file_that_windows_will_not_replace_is_written_in_place(project, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", refuse)
    project.run(RENAMED)
    assert holds_second(project)


def test_a_locked_result_is_left_whole_and_the_error_says_why(project, monkeypatch):
    monkeypatch.setattr(publish, "LOCK_SECONDS", 0)
    with closing(sqlite3.connect(project.output)) as qgis:
        qgis.executescript("PRAGMA journal_mode = WAL; BEGIN IMMEDIATE")
        with pytest.raises(SoilnailError, match="another program has locked it"):
            project.run(RENAMED)
    assert not holds_second(project)


def test_two_runs_cannot_share_an_output(project):
    with publish.sole_writer(project.output), pytest.raises(InputError, match="another run"):
        project.run()


def test_inspections_follow_their_sites_when_the_ids_change(project):
    sites = pyogrio.read_dataframe(project.output, layer="sites")
    first, second = sites.representative_point()
    written = geopandas.GeoDataFrame(
        {
            **dict.fromkeys(inspections.FIELDS),  # pyogrio 0.8 appends by position
            "site_id": ["S001", "S002", "S002", None],
            "remarks": ["=1+1", "cracked", "no position", "not linked"],
            "inspected_on": pandas.to_datetime(["2024-03-05"] * 4),
        },
        geometry=[first, second, None, second],
        crs=sites.crs,
    )
    pyogrio.write_dataframe(written, project.output, layer="inspections", append=True)
    project.query("ALTER TABLE inspections ADD COLUMN weather TEXT DEFAULT 'wet'")
    safe = {"soils": {"residual": {"cohesion": 60}, "weathered": {"cohesion": 60}}}
    names = project.query("SELECT section_id FROM sections WHERE site_id = 'S001'")
    project.run({"overrides": {name: safe for (name,) in names}})
    kept = pyogrio.read_dataframe(project.output, layer="inspections")
    assert list(kept.site_id.fillna("")) == ["", "S001", "S001", "S001"]
    assert kept.link_note[0] == "Was S001 (left, 986 to 1036). No site is here now."
    assert list(kept.remarks) == list(written.remarks)
    assert (set(kept.weather), str(kept.inspected_on[0])[:10]) == ({"wet"}, "2024-03-05")
    assert (
        len(pyogrio.read_dataframe(project.output, "inspections", bbox=first.buffer(1).bounds)) == 1
    )
    project.run()
    assert project.query("SELECT site_id FROM inspections") == [("S001",), *[("S002",)] * 3]


def test_the_users_own_layers_and_styles_are_kept(project):
    wells = geopandas.GeoDataFrame({"name": ["W1"]}, geometry=[shapely.Point(15, 45)], crs=4326)
    wells.to_file(project.output, layer='my "wells"')
    project.query(
        "INSERT INTO layer_styles (f_table_name, styleName, useAsDefault) "
        "VALUES ('sites', 'mine', 1)"
    )
    project.run()
    assert geopandas.read_file(project.output, layer='my "wells"').equals(wells)
    defaults = "SELECT styleName FROM layer_styles WHERE f_table_name = 'sites' AND useAsDefault"
    assert project.query(defaults) == [("mine",)]


def test_a_file_that_is_not_a_geopackage_is_set_aside(project):
    project.output.write_text("my notes")
    assert "result.gpkg.1.bak" in said(project.run().notices)[-1]
    assert (project.folder / "result.gpkg.1.bak").read_text() == "my notes"


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--dem", "missing.tif"], "missing.tif"),
        (["--spacing", "0"], "--spacing: slopes.spacing"),
        (["--jobs", "0"], "--jobs"),
        (["-o", "dem.tif"], "is one of the inputs"),
        (["-o", "result.shp"], ".gpkg"),
        (["-o", "nowhere/result.gpkg"], "cannot be written"),
        (["-o", "theirs.gpkg"], "would be overwritten"),
    ],
)
def test_bad_input_is_one_message_and_touches_nothing(project, capsys, monkeypatch, flags, message):
    monkeypatch.chdir(project.folder)
    with closing(sqlite3.connect(shutil.copy(project.output, "theirs.gpkg"))) as theirs:
        theirs.execute("DROP TABLE soilnail")
    before = {path: path.read_bytes() for path in project.folder.iterdir()}
    assert main(["run", "study.toml", "-o", "result.gpkg", *flags]) == 2
    (said,) = capsys.readouterr().err.splitlines()
    assert message in said
    assert {path: path.read_bytes() for path in project.folder.iterdir()} == before


def test_no_command_writes_over_an_input_of_the_study(project, capsys, monkeypatch):
    monkeypatch.chdir(project.folder)
    geopandas.read_file("road.geojson").to_file("road.gpkg")
    assert main(["rates", "-o", "rates.xlsx"]) == 0
    flags = ["--road", "road.gpkg", "--rates", "rates.xlsx", "-o", "slopes.gpkg"]
    assert main(["extract", "study.toml", *flags]) == 0
    for verb, name in (("report", "rates.xlsx"), ("reprice", "road.gpkg")):
        before = Path(name).read_bytes()
        assert main([verb, "slopes.gpkg", "-o", name]) == 2
        assert f"{name}: is one of the inputs" in capsys.readouterr().err
        assert Path(name).read_bytes() == before
