import json

import pytest

import soilnail
from soilnail.cli.main import main
from tests.stability.slopes import slope_data


@pytest.fixture
def command(capsys):
    def run(*words):
        code = main([*map(str, words)])
        out, err = capsys.readouterr()
        return code, out, err

    return run


@pytest.fixture
def cut(tmp_path):
    path = tmp_path / "cut.json"
    path.write_text(json.dumps(slope_data(5, 50, 3, 30, name="$\\bad{$ <b>")))
    return path


def test_analyse_gives_json_and_a_picture(command, cases, tmp_path):
    section, picture = cases / "stability" / "acads_1a.json", tmp_path / "slip.png"
    code, out, _ = command("analyse", section, "--method", "spencer", "--json", "--plot", picture)
    result = json.loads(out)
    assert (code, picture.read_bytes()[:4]) == (0, b"\x89PNG")
    assert result["fos"] == pytest.approx(0.986, rel=0.01)
    assert result["surfaces_tried"] > 1000
    assert result["seconds"] > 0
    circle = result["surface"]["circle"]
    _, out, _ = command("analyse", section, "--method", "spencer", "--circle", *circle)
    assert out.startswith(f"F = {result['fos']:.3f}")


def test_a_polyline_may_start_with_a_minus_sign(command, cut):
    code, out, _ = command("analyse", cut, "--polyline", "-1,0 2,-0.5 8,5", "--back-analyse")
    assert code == 0
    assert "F = 1 with" in out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("analyse", "--polyline", "0,0 8"), "'8' is not a point"),
        (("analyse", "--circle", 0, 90, 1), "cut.json: circle: does not cut"),
        (("analyse", "--circle", -10, 2, 3), "cannot solve this surface"),
        (("analyse", "--plot", "slip.doc"), "slip.doc"),
        (("design", "--target-fos", 0.5), "--target-fos"),
    ],
)
def test_bad_input_exits_with_one_message(command, cut, words, message):
    code, out, err = command(words[0], cut, *words[1:])
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert message in err


def test_a_design_can_be_analysed_again(command, cut, tmp_path):
    _, out, _ = command("design", cut, "--target-fos", 1.5, "--json", "--plot", tmp_path / "a.svg")
    design = json.loads(out)
    assert design["fos_existing"] < 1.5 <= design["fos_nailed"]
    assert design["cost_per_m"] > 0
    assert design["facing"] in {each["facing"] for each in design["facings"]}
    assert all(check["passes"] for check in design["checks"])
    cut.write_text(out)
    assert json.loads(command("analyse", cut, "--json")[1])["fos"] >= 1.5


def test_the_public_api(cases):
    section = soilnail.read_section(cases / "stability" / "fredlund_krahn_dry.json")
    found = soilnail.analyse(section, "bishop", surface=soilnail.Circle(18.288, 27.432, 24.384))
    assert found.fos == pytest.approx(2.080, rel=0.01)
    assert soilnail.design_section(section, target_fos=1.3).status == "adequate"
    with pytest.raises(soilnail.InputError, match="standard"):
        soilnail.design_section(section, standard="martian")
    assert all(hasattr(soilnail, name) for name in soilnail.__all__)
