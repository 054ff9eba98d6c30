import openpyxl
import pytest

from soilnail.model.errors import InputError
from soilnail.survey.tables import sheets, text
from soilnail.survey.tables.cells import to_number
from soilnail.survey.tables.headings import parse_heading
from soilnail.survey.tables.table import Column, read_table
from soilnail.survey.tables.units import LENGTH
from tests.wording import said

COLUMNS = [Column("name", required=True), Column("depth", ["base"], True, LENGTH)]
CLEAN = "name,depth\nArgile é,1.5\nSand,1234.25\n"
EXPECTED = [("Argile é", 1.5), ("Sand", 1234.25)]


def read(path):
    return [(row.text("name"), row.number("depth")) for row in read_table(path, COLUMNS).rows]


@pytest.fixture
def saved(tmp_path):
    def save(content, encoding="utf-8"):
        (tmp_path / "t.csv").write_bytes(content.encode(encoding))
        return tmp_path / "t.csv"

    return save


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(saved, encoding):
    path = saved(CLEAN, encoding)
    assert read(path) == EXPECTED
    assert bool(said(read_table(path, COLUMNS).notices)) == (encoding == "cp1252")


def test_a_stray_byte_spoils_nothing_else():
    assert text.decode("é ".encode() + b"\xeb", "f").content == "é ë"


@pytest.mark.parametrize(
    "content",
    [
        "sep=;\r\nNAME;Depth\r\nArgile é;1,5\r\nSand;1.234,25\r\n",
        "Site log, 2021\n\nName\tBase (m)\n\nArgile é\t1.5\n\t\nSand\t1 234.25\n",
        'name, depth\r Argile é , 1.5\r# remark\rSand,"1,234.25"\r',
        "name|depth\n-|mm\nArgile é|1500\nname|depth\nSand|1234250\n",
        "name,depth_cm,,\n---,---,,\nArgile e\u0301,150,,\nSand,123425,,",
    ],
)
def test_other_forms_give_the_same_rows(saved, content):
    assert read(saved(content)) == EXPECTED


def test_a_workbook_is_searched_for_its_table(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Log")
    for row in (["A title"], [], [None, "Depth", "Name"], *([None, d, n] for n, d in EXPECTED)):
        sheet.append(row)
    book.save(tmp_path / "t.xlsx")
    assert read(tmp_path / "t.xlsx") == EXPECTED
    assert read_table(tmp_path / "t.xlsx", COLUMNS).rows[0].place == "sheet 'Log', row 4"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("name,depth\n", "no rows"),
        ("name,dept\na,1\n", "Rename 'dept'"),
        ("name,depth,Depth\na,1,2\n", "appears twice"),
        ("name,depth\na,1,5\n", "row 2: has 3 cells"),
        ("name,depth\n\na,deep\n", "row 3, column 'depth': 'deep' is not a number"),
        ("name,depth\na,1e999\n", "not a number"),
        ('name,depth\na,"1,500"\n', "could mean 1500 or 1.500"),
        ("name,depth (kPa)\na,1\n", "not a unit of depth"),
        ('name,depth,a,b\n"a,1,2,3\nb,1,2,3\n', "row 2: .*quote"),
        ("PK\x03\x04 broken", "not a readable XLSX"),
    ],
)
def test_faults_are_named(saved, content, message):
    with pytest.raises(InputError, match=message):
        read(saved(content))


def test_limits_on_size(saved, monkeypatch):
    with pytest.raises(InputError, match="over the limit"):
        text.read_bytes(saved(CLEAN), limit=10)
    monkeypatch.setattr(sheets, "MAX_ROWS", 2)
    with pytest.raises(InputError, match="over 2 rows"):
        read(saved(CLEAN))


def test_the_rest_of_a_table_settles_an_ambiguous_number():
    assert to_number("1,500", ",") == to_number("1.500", ".") == 1.5
    assert to_number("1,500", ".") == to_number("1.500", ",") == 1500


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        ("γ [kN/m³]", ("gamma", "knm3")),
        ("unit_weight_kN_m3", ("unitweight", "knm3")),
        ("φ' (°)", ("phiprime", "deg")),
        ("Level (m AOD)", ("level", "m")),
        ("c (kg/sq.cm)", ("c", "kgcm2")),
        ("Ø", ("phi", "")),
        ("Depth in feet", ("depth", "ft")),
        ("c (dyn/cm)", ("c", "")),
    ],
)
def test_units_in_headings(heading, expected):
    parsed = parse_heading(heading)
    assert ("".join(parsed.name), parsed.unit) == expected
