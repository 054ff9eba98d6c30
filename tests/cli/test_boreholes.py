import json
import shutil

from soilnail.cli.main import main
from soilnail.survey.boreholes.soils import read_soils
from tests.wording import said

HOLES = "hole,x,y,level,top,base,soil,description,spt\n=A1,1000,2000,50,0,2,=1+1,Dense SAND,30\n"


def holes_in(capsys, *files):
    capsys.readouterr()
    assert main(["boreholes", *map(str, files), "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    return {key: found[key] for key in ("holes", "warnings")}


def test_the_layer_reads_back_as_the_same_holes(sample_data, tmp_path, capsys):
    source, layer = sample_data / "boreholes.csv", tmp_path / "holes.gpkg"
    assert main(["boreholes", str(source), "--layer", str(layer), "--crs", "EPSG:5235"]) == 0
    assert "18 holes, 50 intervals" in capsys.readouterr().out
    holes = [hole | {"crs": "EPSG:5235"} for hole in holes_in(capsys, source)["holes"]]
    assert holes_in(capsys, layer) == {"holes": holes, "warnings": []}


def test_the_layer_does_not_replace_other_data(sample_data, tmp_path):
    other = shutil.copy(sample_data / "contours.gpkg", tmp_path)
    command = ["boreholes", str(sample_data / "boreholes.csv"), "--layer", other]
    assert [main(command), main([*command, "--force"]), main(command)] == [2, 0, 0]
    (kept,) = tmp_path.glob("contours.gpkg.*.bak")
    assert kept.read_bytes() == (sample_data / "contours.gpkg").read_bytes()


def test_the_layer_keeps_the_tests_that_draft_the_soils(tmp_path):
    (tmp_path / "holes.csv").write_text(HOLES + "=A1,1000,2000,50,2,5,B,Loose SAND,10\n")
    layer, drafts = str(tmp_path / "holes.gpkg"), [tmp_path / "a.csv", tmp_path / "b.csv"]
    command = ["boreholes", str(tmp_path / "holes.csv"), "--layer", layer]
    assert main([*command, "--draft-soils", str(drafts[0])]) == 0
    assert main(["boreholes", layer, "--draft-soils", str(drafts[1])]) == 0
    assert read_soils(drafts[1]).soils["B"].friction_angle == 30  # Peck's chart at N = 10
    assert drafts[1].read_bytes() == drafts[0].read_bytes()


def test_a_draft_keeps_text_as_text_and_is_never_overwritten_unasked(tmp_path, capsys):
    (tmp_path / "holes.csv").write_text(HOLES)
    draft = tmp_path / "soils.csv"
    command = ["boreholes", str(tmp_path / "holes.csv"), "--draft-soils", str(draft)]
    assert main(command) == 0
    assert "\n'=1+1," in draft.read_text(encoding="utf-8")
    table = read_soils(draft)
    assert table.soils[table.find("=1+1")].assumed
    assert said(table.notices) == ()
    draft.write_text("edited")
    assert main(command) == 2
    assert draft.read_text() == "edited"
    assert main([*command, "--force"]) == 0
    assert main([*command[:3], command[1], "--force"]) == 2
    assert "is also an input" in capsys.readouterr().err
