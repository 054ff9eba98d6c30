import pytest

from soilnail_qgis.gui.study import patch_between, with_value
from soilnail_qgis.gui.table_dialog import TableDialog
from soilnail_qgis.gui.widgets import Cell, Table
from tests.plugin.support import table_in


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_an_edit_changes_one_cell_and_keeps_the_files_ways(tmp_path, encoding, separator):
    lines = ["Soils of the A5", "code|cohesion|source", "Löss|7|=1+1", "Clay|4|<b>", ""]
    text = "\r\n".join(lines).replace("|", separator)
    path = tmp_path / "soils.csv"
    path.write_bytes(text.encode(encoding))
    dialog = TableDialog(None, "Soils", "", table_in(path))
    dialog.table.item(1, 1).setText("5")
    dialog.accept()
    assert path.read_bytes() == text.replace("4", "5").encode(encoding)


def test_decimal_commas_do_not_pass_for_separators(tmp_path):
    path = tmp_path / "soils.csv"
    path.write_text("code;unit_weight;cohesion\nClay;18,5;7,5\n", encoding="utf-8")
    assert table_in(path).rows == [["Clay", "18,5", "7,5"]]


def test_costs_sort_as_numbers():
    table = Table(["Cost"])
    table.fill([[Cell(cost, ",.0f")] for cost in (9000, None, 10000, 200)])
    table.sortItems(0)
    assert [table.item(row, 0).text() for row in range(4)] == ["", "200", "9,000", "10,000"]


def test_replacing_an_override_removes_the_keys_that_went():
    old = {"dry": True, "soils": {"Clay": {"cohesion": 4, "ru": 0.1}}}
    new = with_value(with_value(old, ("dry",), None), ("soils", "Clay", "ru"), None)
    assert patch_between(old, new) == {"dry": None, "soils": {"Clay": {"cohesion": 4, "ru": None}}}
    assert with_value(new, ("soils", "Clay", "cohesion"), None) == {}
