import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from soilnail.model.errors import InputError
from soilnail.output.files.study_writer import save_changes
from soilnail.study.changes import edited, merged, parse
from soilnail.study.file import load_study
from soilnail.study.settings import Study
from soilnail.study.template import template

BY_HAND = """\
# My notes
name = "A9 # north"  # the title
slopes.spacing = 10

[terrain]
dem = [
  "a.tif",  # west
  "b.tif",
]

[design]  # agreed with the client
target_fos = 1.3  # for existing slopes
factors = {}

[overrides."0+120-R1"]
facing.force = "shotcrete"
soils = { Clay = { cohesion = 3.0 } }
"""


@pytest.fixture
def study(tmp_path):
    path = tmp_path / "study.toml"
    path.write_text(BY_HAND)
    return path


def test_paths_are_relative_to_the_study_and_flags_to_the_working_folder(study, monkeypatch):
    (elsewhere := study.parent / "elsewhere").mkdir()
    monkeypatch.chdir(elsewhere)
    loaded = load_study(Path("../study.toml"), [("--road", {"road": {"file": "in\\road.shp"}})])
    assert loaded.terrain.dem == (study.parent / "a.tif", study.parent / "b.tif")
    assert loaded.road.file == elsewhere / "in" / "road.shp"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[slopes]\nspaceing = 5", "slopes.spaceing: unknown key. Did you mean 'spacing'?"),
        ("target_fos = 1.5", "'target_fos' goes under [design]"),
        ("format_version = 2\n[new]", "format_version: is 2, and this release reads up to 1"),
        ("[slopes]\nspacing = -1", "slopes.spacing: input should be greater"),
        ("[slopes]\nspacing = 1,5", "line 2, column 12: is not valid TOML"),
        ('[road]\nfile = "C:\\Users\\road.shp"', "with / in place of"),
        ("[soils.a]\nunit_weight = 18\ncohesion = 0\nfriction_angle = 0", "no strength"),
        ('[overrides."0+1"]\nnails.bar = 25', '"0+1".nails.bar: unknown key. Did you mean'),
        ("[overrides.a]\ndry = true\nru = 0.2", "only one of"),
    ],
)
def test_faults_are_named(study, text, message):
    study.write_text(text)
    with pytest.raises(InputError, match=re.escape(message)) as caught:
        load_study(study)
    assert caught.value.file == str(study)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_study_saved_on_windows(study, encoding):
    expected = load_study(study)
    study.write_bytes(BY_HAND.replace("\n", "\r\n").encode(encoding))
    assert load_study(study) == expected


def test_an_encoding_is_never_guessed(study):
    study.write_bytes('name = "Côte"'.encode("cp1252"))
    with pytest.raises(InputError, match="Save it as UTF-8"):
        load_study(study)


def test_every_default_that_init_shows_is_the_real_one(study):
    settings_only = template().partition("\n\n")[2]
    examples = r"^# \[(soils|tables|overrides|decisions)\..*\n(# .*\n)+"
    live = re.sub(
        r"^# (?!.*\.\.\.$)", "", re.sub(examples, "", settings_only, flags=re.M), flags=re.M
    )
    study.write_text(live)
    assert "\ntarget_fos = 1.4\n" in live
    assert load_study(study) == Study(design={"remedy": "cheapest"})


def test_the_examples_that_init_shows_are_valid(study):
    examples = re.findall(r"^# \[(?:soils|overrides)\..*\n(?:# .*\n)+", template(), flags=re.M)
    study.write_text("".join(examples).replace("# ", ""))
    assert load_study(study).overrides["0+120-R1"].water_depth == 2


def test_saving_touches_only_what_changes(study):
    override = {"facing": None, "soils": {"Clay": {"ru": 0.1}}, "dry": True}
    changes = {
        "name": 'A9 "south"',
        "design": {"target_fos": 1.5},
        "slopes": {"min_height": 4},
        "road": {"file": str(study.parent / "gis" / "road.shp")},
        "overrides": {"0+120-R1": override},
    }
    save_changes(study, changes)
    expected = (
        BY_HAND.replace('"A9 # north"', '"A9 \\"south\\""')
        .replace("1.3", "1.5")
        .replace("spacing = 10\n", "spacing = 10\nslopes.min_height = 4\n")
        .replace('facing.force = "shotcrete"\n', "")
        .replace("3.0 } }", "3.0, ru = 0.1} }\ndry = true")
    )
    assert study.read_text() == expected + '\n[road]\nfile = "gis/road.shp"\n'


def test_an_emptied_override_goes(study):
    save_changes(study, {"overrides": {"0+120-R1": {"facing": None, "soils": None}}})
    assert "overrides" not in study.read_text()


def test_an_invalid_change_is_not_saved(study):
    with pytest.raises(InputError, match="target_fos"):
        save_changes(study, {"design": {"target_fos": -1}})
    assert study.read_text() == BY_HAND


KEYS = st.sampled_from(["design", "overrides", "0+120-R1", "soils", "slopes", "a.b", "é ]", "l"])
LEAVES = (
    st.none() | st.integers(0, 9) | st.text(max_size=4) | st.lists(st.integers(0, 9), max_size=2)
)
TABLES = st.recursive(LEAVES, lambda inner: st.dictionaries(KEYS, inner, max_size=3), max_leaves=6)


@settings(derandomize=True, deadline=None, max_examples=60, database=None)
@given(st.dictionaries(KEYS, TABLES, max_size=3))
def test_any_change_can_be_saved_with_the_comments_kept(changes):
    text = BY_HAND + "\n# last\n[[l]]\nx = 1\n[[l]]\nx = 2\n"
    wanted = merged(parse(text), changes)
    after = edited(text, wanted)
    assert parse(after) == wanted
    assert "# My notes" in after
