from pathlib import Path
from xml.etree import ElementTree

import pytest

from scripts import field_docs
from soilnail.result import style_table
from soilnail.result.schema import LAYERS, columns_of

STYLES = Path(style_table.__file__).with_name("styles")


def test_the_page_of_fields_is_up_to_date():
    assert Path("docs/fields.md").read_text(encoding="utf-8") == field_docs.page()


@pytest.mark.parametrize("style", sorted(STYLES.glob("*.qml")), ids=lambda path: path.stem)
def test_the_styles_have_the_schemas_aliases(style):
    aliases = {
        each.get("field"): each.get("name") for each in ElementTree.parse(style).iter("alias")
    }
    layers = [row for row in LAYERS if row.layer == style.name.split(".")[0]]
    wanted = {name: each.field.alias for row in layers for name, each in columns_of(row).items()}
    assert aliases and wanted.items() <= aliases.items()
