import pytest

from soilnail.cli.main import main
from soilnail.cost.bill import price
from soilnail.cost.default_book import default_rates
from soilnail.cost.settings import CostSettings
from soilnail.model.errors import InputError
from soilnail.survey.tables.rate_book import read_rate_book

HEADER = "item,unit,rate,currency,resource,quantity,per,bid_1,bid_2\n"


def read(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "rates.csv"
    path.write_text(text, encoding=encoding)
    return read_rate_book(path)


@pytest.mark.parametrize("name", ["rates.csv", "rates.xlsx"])
def test_the_default_book_comes_back_as_it_was_written(tmp_path, name):
    assert main(["rates", "-o", str(tmp_path / name)]) == 0
    book = read_rate_book(tmp_path / name)
    assert (book.currency, book.date, book.rates) == ("LKR", "2021", default_rates().rates)
    assert main(["rates", str(tmp_path / name)]) == 0


def test_an_edited_book_is_not_overwritten(tmp_path, capsys):
    path = tmp_path / "rates.csv"
    path.write_text("mine")
    assert main(["rates", "-o", str(path)]) == 2
    assert "--force" in capsys.readouterr().err
    assert path.read_text() == "mine"
    assert main(["rates", "-o", str(path), "--force"]) == 0
    assert [each.name for each in tmp_path.iterdir()] == ["rates.csv"]


@pytest.mark.parametrize("name", ["rates.pdf", "absent/rates.csv"])
def test_a_name_that_cannot_be_written_is_bad_input(tmp_path, name):
    assert main(["rates", "-o", str(tmp_path / name)]) == 2


def test_a_book_as_a_german_spreadsheet_saves_it(tmp_path):
    book = read(
        tmp_path,
        "Preisliste\n\nItem;Unit;Unit price;Currency;Year;Contractor 1;Contractor 2\n"
        "Nails;;;;;;\nNail bar;KG;2,35;€;2025;;\nShotcrete;m²;;€;;1.200,50;1.300,50\n"
        "Total;;2,35;;;;\n",
        "cp1252",
    )
    net = CostSettings(preliminaries=0, contingency=0)
    bill = price([("nail_bar", 100), ("shotcrete", 1)], book, net)
    assert bill.total == pytest.approx(235 + 1250.5)
    assert bill.label == "€, 2025 prices (rates.csv)"


def test_a_typed_rate_beats_bids_and_parts(tmp_path):
    book = read(tmp_path, HEADER + "a,m,7,USD,,,,1,2\na,,,,b,3\nb,h,100\n")
    assert price([("a", 1)], book, CostSettings()).lines[0].rate == 7


def test_a_blank_rate_is_missing_and_not_zero(tmp_path):
    book = read(tmp_path, HEADER + "a,m,,USD\nb,m,0\n")
    assert price([("b", 1)], book, CostSettings()).total == 0
    with pytest.raises(InputError, match=r"rates\.csv: item 'a': has no rate"):
        price([("a", 1)], book, CostSettings())


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("a,m,1", "column 'currency': is empty"),
        ("a,m,1,USD\nb,m,1,EUR", "row 3, column 'currency': is 'EUR', but row 2 has 'USD'"),
        ("a,m,1,USD\nA,m,2", "row 3, column 'item': 'a' is on row 2 too"),
        ("a,m,-1,USD", "row 2, column 'rate': -1 is negative"),
        ("a,m,cheap,USD", "'cheap' is not a number"),
        ("a,,1,USD", "column 'unit': is empty"),
        (",m,1,USD", "column 'item': is empty"),
        ("a,m,,USD\na,,,,crane,1", "'crane' has no row of its own"),
        ("a,m,,USD\nb,h,1\na,,,,b", "column 'quantity': is empty"),
        ("a,m,,USD\nb,h,1\na,,,,b,1,0", "column 'per': is zero"),
        ("a,m,,USD\nb,h,1\na,,5,,b,1", "a row of a build-up has a price"),
    ],
)
def test_a_fault_is_named_with_its_place(tmp_path, rows, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, HEADER + rows + "\n")
