"""What a user put in a result outlives a rerun, a reprice and a mistake."""

import sqlite3
from contextlib import closing

import geopandas
import pyogrio
import pytest
import shapely

from soilnail.cli.main import main
from soilnail.model.errors import InputError


def add_field(project, layer, where="1"):
    """Fills it with each row's chainage."""
    source = "chainage_from" if layer == "sites" else "chainage"
    with closing(sqlite3.connect(project.output)) as database, database:
        for name in ("IsEmpty", "MinX", "MaxX", "MinY", "MaxY"):
            database.create_function(f"ST_{name}", 1, lambda _: None)
        database.execute(f'ALTER TABLE {layer} ADD COLUMN "Seen at" REAL')
        database.execute(f'UPDATE {layer} SET "Seen at" = {source} WHERE {where}')


@pytest.mark.parametrize("command", ["run", "reprice"])
def test_added_fields_and_metadata_are_kept(project, command):
    for layer in ("sites", "sections", "nails"):
        add_field(project, layer)
    mine = geopandas.GeoDataFrame(geometry=[shapely.Point(0, 0)], crs=4326)
    pyogrio.write_dataframe(mine, project.output, "mine", layer_metadata={"SURVEYOR": "team"})
    source = [project.study, "--jobs", "1"] if command == "run" else [project.output]
    for _ in range(2):
        assert not main([command, *map(str, source), "-o", str(project.output)])
    for layer, field in [("sites", "chainage_from"), ("sections", "chainage"), ("nails", "chainage")]:
        assert project.query(f'SELECT DISTINCT "Seen at" IS {field} FROM {layer}') == [(1,)]
    assert pyogrio.read_info(project.output, "mine")["layer_metadata"] == {"SURVEYOR": "team"}
    assert project.query("SELECT count(*) FROM gpkg_metadata WHERE metadata LIKE '%team%'") == [(1,)]
    assert not list(project.folder.glob("*.bak"))


def test_a_field_follows_its_site_and_one_whose_site_has_gone_is_backed_up(project):
    add_field(project, "sites")
    (first, _), (_, second) = project.query("SELECT site_id, chainage_from FROM sites")[:2]
    gone = project.query("SELECT section_id FROM sections WHERE site_id = ?", first)
    summary = project.run({"overrides": {name: {"exclude": True} for (name,) in gone}})
    assert project.query('SELECT site_id, "Seen at" FROM sites')[0] == (first, second)
    assert "earlier_result_kept" in [notice.code for notice in summary.notices]
    assert (project.folder / "result.gpkg.1.bak").exists()


def test_extract_keeps_a_copy_of_a_designed_result(project, capsys):
    before = project.output.read_bytes()
    for _ in range(2):
        assert not main(["extract", str(project.study), "-o", str(project.output)])
    assert [file.read_bytes() for file in project.folder.glob("*.bak")] == [before]
    assert "kept as result.gpkg.1.bak" in capsys.readouterr().err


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
