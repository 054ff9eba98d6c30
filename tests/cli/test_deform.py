import json

import pytest

from soilnail.cli.main import main
from soilnail.model.section_file import section_from_data

COARSE = ("--element-size", "1.5")


def run(capsys, *words):
    code = main(["deform", *map(str, words)])
    return code, *capsys.readouterr()


def strict_json(text):
    return json.loads(text, parse_constant=lambda word: pytest.fail(f"{word} is not JSON"))


def test_fill_without_nails_is_designed_first_and_says_so(capsys, cases, tmp_path):
    plot = tmp_path / "out.png"
    code, out, _ = run(capsys, cases / "loose_fill_we1.json", *COARSE, "--json", "--plot", plot)
    data = strict_json(out)
    assert (code, data["scenario"], data["stable"], data["fos"]) == (0, "full", True, None)
    assert data["designed"]
    assert "designed first" in data["summary"]
    assert len(section_from_data(data).nails) == len(data["nails"]) == 7
    assert 1 < data["facing_displacement_mm"] < data["max_displacement_mm"] < 1000
    assert any("youngs_modulus = 5,000" in note for note in data["assumptions"])
    assert plot.read_bytes().startswith(b"\x89PNG")
    assert list(tmp_path.iterdir()) == [plot]


def test_instability_is_a_result_with_no_displacement(capsys, cases, tmp_path):
    words = (*COARSE, "--no-design", "--json", "--plot", tmp_path / "out.svg")
    code, out, _ = run(capsys, cases / "loose_fill_we1.json", *words)
    data = strict_json(out)
    assert (code, data["stable"], data["designed"]) == (0, False, False)
    assert [value for key, value in data.items() if "displacement" in key] == [None] * 5
    assert "a shape, not a displacement" in (tmp_path / "out.svg").read_text(encoding="utf-8")


def test_strength_reduction_gives_fos(capsys, cases):
    words = ("--scenario", "strength-reduction", "--element-size", "2.5", "--json")
    _, out, _ = run(capsys, cases / "stability" / "acads_1a.json", *words)
    assert strict_json(out)["fos"] == pytest.approx(0.986, rel=0.05)


def test_the_text_gives_the_nails_and_the_footing(capsys, cases):
    words = ("--scenario", "interface", "--toe-footing", "1", *COARSE)
    code, out, _ = run(capsys, cases / "loose_fill_we2.json", *words)
    assert code == 0
    for part in ("the slope stands", "Mobilised  Design force", "thick and 1 m deep", "Note: "):
        assert part in out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--scenario", "full"), "acads_1a.json: scenario: 'full' liquefies loose fill"),
        (("--element-size", "0"), "--element-size: input should be greater than 0"),
        (("--element-size", "50"), "too coarse"),
        (("--toe-footing", "nan"), "--toe-footing"),
        (("--toe-footing", "1"), "the section has no nails"),
        (("--plot", "picture.doc"), "End it in .png"),
        (("--plot", "no/such/folder.png"), "a folder that exists"),
    ],
)
def test_bad_input_exits_2_with_one_message(capsys, cases, words, message):
    code, out, error = run(capsys, cases / "stability" / "acads_1a.json", *words)
    assert (code, out, error.count("\n")) == (2, "", 1)
    assert message in error
