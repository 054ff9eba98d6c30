"""What a user put in a result outlives a rerun, a reprice and a mistake."""

import sqlite3
from contextlib import closing

import geopandas
import pyogrio
import pytest
import shapely

from soilnail.cli.main import main
from soilnail.model.errors import InputError


def edit(project, *statements):
    with closing(sqlite3.connect(project.output)) as database, database:
        for name in ("IsEmpty", "MinX", "MaxX", "MinY", "MaxY"):
            database.create_function(f"ST_{name}", 1, lambda _: None)
        for statement in statements:
            database.execute(statement)


def add_field(project, layer):
    """Fills it with each row's chainage."""
    source = "chainage_from" if layer == "sites" else "chainage"
    edit(
        project,
        f'ALTER TABLE {layer} ADD "Seen at" REAL',
        f'UPDATE {layer} SET "Seen at" = {source}',
    )


@pytest.mark.parametrize("command", ["run", "reprice"])
def test_added_fields_and_metadata_are_kept(project, command):
    for layer in ("sites", "sections", "nails"):
        add_field(project, layer)
    mine = geopandas.GeoDataFrame(geometry=[shapely.Point(0, 0)], crs=4326)
    pyogrio.write_dataframe(mine, project.output, "mine", layer_metadata={"SURVEYOR": "team"})
    source = [project.study, "--jobs", "1"] if command == "run" else [project.output]
    for _ in range(2):
        assert not main([command, *map(str, source), "-o", str(project.output)])
    for layer, field in [
        ("sites", "chainage_from"),
        ("sections", "chainage"),
        ("nails", "chainage"),
    ]:
        assert project.query(f'SELECT DISTINCT "Seen at" IS {field} FROM {layer}') == [(1,)]
    assert pyogrio.read_info(project.output, "mine")["layer_metadata"] == {"SURVEYOR": "team"}
    assert project.query("SELECT count(*) FROM gpkg_metadata WHERE metadata LIKE '%team%'") == [
        (1,)
    ]
    assert not list(project.folder.glob("*.bak"))


def test_a_field_follows_its_site_and_one_whose_site_has_gone_is_backed_up(project):
    add_field(project, "sites")
    edit(
        project,
        "UPDATE sites SET site_id = 'S00' || (3 - fid)",
        """INSERT INTO sites (site_id, "Seen at") VALUES ('S009', 5)""",
    )
    summary = project.run()
    assert project.query('SELECT DISTINCT "Seen at" = chainage_from FROM sites') == [(1,)]
    assert "earlier_result_kept" in [notice.code for notice in summary.notices]
    assert (project.folder / "result.gpkg.1.bak").exists()


def test_extract_keeps_a_copy_of_a_designed_result(project, capsys):
    before = project.output.read_bytes()
    for _ in range(2):
        assert not main(["extract", str(project.study), "-o", str(project.output)])
    assert [file.read_bytes() for file in project.folder.glob("*.bak")] == [before]
    assert "kept as result.gpkg.1.bak" in capsys.readouterr().err


def test_a_result_in_an_older_format_is_kept(project):
    edit(project, "UPDATE soilnail SET value = '1' WHERE key = 'format_version'")
    before = project.output.read_bytes()
    assert "older_format_kept" in [notice.code for notice in project.run().notices]
    assert (project.folder / "result.gpkg.1.bak").read_bytes() == before


def test_a_read_only_result_is_not_replaced(project):
    before = project.output.read_bytes()
    project.output.chmod(0o444)
    with pytest.raises(InputError, match="is read-only"):
        project.run()
    assert project.output.read_bytes() == before


def test_an_exclamation_mark_in_the_output(project):
    (folder := project.folder / "Done!").mkdir()
    assert not main(["extract", str(project.study), "-o", str(folder / "final!.gpkg")])
    assert [file.name for file in folder.iterdir()] == ["final!.gpkg"]
    with closing(sqlite3.connect(folder / "final!.gpkg")) as database:
        assert database.execute("SELECT count(*) FROM sections").fetchone()[0] > 0
