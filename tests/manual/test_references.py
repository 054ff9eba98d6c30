"""All that the manual names exists."""

import re
import shlex
import typing

import pytest

from scripts.freeze_release import flags
from soilnail.cli.main import COMMANDS
from soilnail.study.changes import parse
from soilnail.study.file import load_study
from soilnail.study.settings import Study
from tests.manual.pages import DOCS, PAGES, ROOT, blocks, prose

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
TABLES = [
    name for name, field in Study.model_fields.items() if hasattr(field.annotation, "model_fields")
]
SETTING = rf"`((?:{'|'.join(TABLES)})(?:\.[a-z_0-9]+)+)"
FILE_SUFFIXES = (".csv", ".xlsx", ".json", ".geojson", ".gpkg", ".py", ".md", ".toml")


def links(page):
    found = re.findall(r'\]\(([^)\s]+)\)|src="([^"]+)"', prose(page))
    parts = ((link or image).partition("#") for link, image in found)
    return [((page.parent / file).resolve() if file else page, part) for file, _, part in parts]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def field_of(key):
    model, field = Study, None
    for name in key.split("."):
        kinds = (model, *typing.get_args(model))
        fields = next((kind.model_fields for kind in kinds if hasattr(kind, "model_fields")), {})
        if (field := fields.get(name)) is None:
            return None
        model = field.annotation
    return field


@each_page
def test_links_lead_somewhere(page):
    broken = [
        f"{file.name}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert not broken


def test_the_readme_lists_every_page_and_every_picture_is_shown():
    assert set(DOCS.glob("*.md")) - {file for file, _ in links(ROOT / "README.md")} == set()
    shown = {file for page in PAGES for file, _ in links(page)}
    assert set((DOCS / "images").iterdir()) - shown == set()


@each_page
def test_named_settings_exist(page):
    named = {key for key in re.findall(SETTING, prose(page)) if not key.endswith(FILE_SUFFIXES)}
    assert [key for key in named if field_of(key) is None] == []


@each_page
def test_a_figure_beside_a_setting_is_its_default(page):
    """As in "`ground.reach` (100 m)", or in the next cell of a table."""
    for key, figure in re.findall(rf"{SETTING}`\s(?:\(|\| )(\d[\d,.]*)", prose(page)):
        assert field_of(key).default == float(figure.replace(",", "")), key


@each_page
def test_examples_of_a_study_are_valid(page, tmp_path):
    for example in blocks(page, "toml"):
        assert parse(example)
        (study := tmp_path / "study.toml").write_text(example, encoding="utf-8")
        load_study(study)


@each_page
def test_named_commands_and_flags_exist(page):
    offered = flags()
    code = "\n".join([*blocks(page, "sh"), *blocks(page, "")])
    lines = re.findall(r"(?:^|\| )soilnail (\w.*)", code, re.MULTILINE)
    for line in lines + re.findall(r"`soilnail ([a-z][^`]*)`", prose(page)):
        command, *words = shlex.split(line, comments=True)
        assert {word for word in words if word.startswith("--")} <= set(offered[command]), line


def test_every_command_is_listed():
    assert [name for name in COMMANDS if f"| `{name}` |" not in prose(DOCS / "commands.md")] == []


@each_page
def test_named_files_and_benchmarks_exist(page):
    text = page.read_text(encoding="utf-8")
    paths = re.findall(r"\b((?:tests|benchmarks|scripts)/[\w/]+\.(?:py|json))\b", text)
    modules = re.findall(r"python -m ((?:benchmarks|scripts)\.\w+)", text)
    paths += [f"{module.replace('.', '/')}.py" for module in modules]
    assert [path for path in paths if not (ROOT / path).exists()] == []
