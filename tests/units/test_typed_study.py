import json
import re
import typing

import pytest
from pydantic import BaseModel

from soilnail.cli.main import main
from soilnail.cost.default_book import default_rates
from soilnail.cost.prices import prices_of
from soilnail.model.errors import InputError
from soilnail.output.files.study_writer import save_changes
from soilnail.remedies.loose_fill.slope import fill_settings
from soilnail.study.file import load_study
from soilnail.study.quantities import quantity_at
from soilnail.study.settings import Study
from soilnail.survey.tables.rate_book import read_rate_book


def numeric_settings(kind, keys=(), description=""):
    if not typing.get_origin(kind) and isinstance(kind, type) and issubclass(kind, BaseModel):
        for name, field in kind.model_fields.items():
            yield from numeric_settings(
                field.annotation, (*keys, field.alias or name), field.description or ""
            )
    elif kind in (int, float):
        yield keys, description
    elif typing.get_origin(kind) is dict:
        if keys != ("proposed", "ranges"):
            yield from numeric_settings(typing.get_args(kind)[1], (*keys, "any"))
    else:
        for inner in typing.get_args(kind):
            yield from numeric_settings(inner, keys, description)


def test_every_numeric_setting_declares_its_quantity():
    settings = dict(numeric_settings(Study))
    assert ("soils", "any", "cohesion") in settings
    undeclared = [keys for keys in settings if not (quantity_at(*keys) or quantity_at(*keys, "0"))]
    assert not undeclared, "Declare these in study/quantities.py"


def test_a_declared_quantity_is_the_one_described():
    described = re.compile(r"(?:^|, )(m|mm|m²|kN|kPa|MPa|N/mm²|kN/m|kN/m³)(?:[.;, ]|$)")
    for keys, description in numeric_settings(Study):
        if found := described.search(description):
            assert quantity_at(*keys).si == found[1].replace("N/mm²", "MPa"), keys


def study(tmp_path, text):
    path = tmp_path / "study.toml"
    path.write_text(text, encoding="utf-8")
    return path


TYPED = """units = "us"
slopes.spacing = "50"  # mine
soils.sand = { unit_weight = 120, cohesion = 100, friction_angle = 32, skin_friction = 15 }
nails = { bars = ["#8", 1.27], holes = 6 }
[overrides."0+020-R1"]
water_table = [[0, 10], [100, 20]]
soils.sand.cohesion = 200
nails.lengths = [20]
"""


def test_numbers_are_read_in_the_studys_units(tmp_path):
    read = load_study(study(tmp_path, TYPED))
    sand, override = read.soils["sand"], read.overrides["0+020-R1"]
    assert read.slopes.spacing == 15.24
    assert (sand.unit_weight, sand.cohesion, sand.friction_angle, sand.skin_friction) == (
        pytest.approx((18.8505, 4.78803, 32, 103.421), rel=1e-5)
    )
    assert (read.nails.bars, read.nails.holes) == ((25.4, 32.258), (152.4,))
    assert override.water_table == ((0, 3.048), (30.48, 6.096))
    assert override.soils["sand"]["cohesion"] == pytest.approx(9.57605)
    assert override.nails == {"lengths": [6.096]}
    assert 1.524 in read.nails.row_spacings
    assert read.ground == Study().ground


def test_changing_the_units_keeps_every_meaning_and_comment(tmp_path):
    path = study(tmp_path, TYPED)
    before = load_study(path)
    save_changes(path, {"units": "si"})
    after = load_study(path)
    assert "# mine" in path.read_text()
    for name in ("slopes", "soils", "overrides"):
        assert getattr(after, name) == getattr(before, name)
    save_changes(path, {"units": "us", "road": {"width": 7.3152}})
    assert all(text in path.read_text() for text in ("width = 24", "cohesion = 100", '"#10"'))


def test_the_flag_never_changes_what_a_file_means(tmp_path):
    path = study(tmp_path, "slopes.spacing = 30")
    shown_in_us = load_study(path, [("--units", {"units": "us"})])
    assert shown_in_us == load_study(path).model_copy(update={"units": "us"})
    assert 25.4 in load_study(None, [("--units", {"units": "us"})]).nails.bars


@pytest.mark.parametrize("switched", [False, True])
def test_the_templates_defaults_are_in_its_units(tmp_path, switched):
    path = tmp_path / "study.toml"
    assert main(["init", str(path), *["--units", "us"] * (not switched)]) == 0
    save_changes(path, {"units": "us"})
    text, commented = path.read_text(encoding="utf-8"), load_study(path)
    assert not re.search(r"(?m)^##.*(, mm\b|kPa|MPa|kN)", text)
    path.write_text(
        re.sub(r"(?m)^# (width|cover|bars|traffic_surcharge) =", r"\1 =", text), "utf-8"
    )
    live = load_study(path)
    assert live.nails.bars == commented.nails.bars
    assert (live.road.width, live.facing.cover, live.ground.traffic_surcharge) == pytest.approx(
        (7, 30, 10), rel=1e-3
    )


def test_a_flag_is_in_the_users_units_and_json_in_si(tmp_path, capsys):
    path = tmp_path / "study.toml"
    main(["init", str(path), "--units", "us", "--spacing", "100"])
    assert "spacing = 100" in path.read_text(encoding="utf-8")
    capsys.readouterr()
    main(["study", str(path)])
    assert json.loads(capsys.readouterr().out)["written"]["slopes"]["spacing"] == 30.48


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("nails.row_spacings = [20]", "equal to 16.404 ft, not 20 ft"),
        ("nails.bars = [8]", '8 is not a size of bar. Give a diameter in inches, or one of "#3"'),
        ('nails.bars = ["#12"]', "'#12' is not a size of bar"),
        ("soils.a = {unit_weight = 19, cohesion = 5, friction_angle = 30}", "not 19 pcf"),
        ("slopes.spacing = nan", "finite"),
        ("slopes.spacing = 'wide'", "valid number"),
    ],
)
def test_errors_are_in_the_units_typed(tmp_path, line, said):
    with pytest.raises(InputError, match=re.escape(said)):
        load_study(study(tmp_path, f'units = "us"\n{line}'))


@pytest.mark.parametrize(("typed", "holes"), [("", (6, 8)), ("nails.holes = [5]", (5,))])
def test_loose_fill_keeps_its_own_stock_until_that_of_nails_is_changed(tmp_path, typed, holes):
    inputs = 'road.file = "road.gpkg"\nterrain.dem = ["dem.tif"]'
    (file := tmp_path / "study.toml").write_text(f'units = "us"\n{inputs}\n{typed}')
    fill = fill_settings(load_study(file).basis(default_rates()))
    assert fill.hole_diameters == pytest.approx([25.4 * inches for inches in holes])
    assert max(fill.horizontal_spacings) == pytest.approx(5 * 0.3048)
    assert min(fill.bar_diameters) == pytest.approx(25.4 * 5 / 8)


def test_a_rate_book_in_us_units(tmp_path):
    book = tmp_path / "rates.csv"
    rows = "drilling,LF,30,USD\nshotcrete,sq. yd.,90,\ngrout,CY,400,\nnail_bar,lb,2,\ncoir,SF,1,"
    book.write_text(f"item,unit,rate,currency\n{rows}")
    prices = prices_of(read_rate_book(book), 50)
    assert [prices.of(item) for item in ("drilling", "shotcrete", "grout", "nail_bar", "coir")] == (
        pytest.approx([98.4252, 107.6391, 523.1803, 4.409245, 10.76391])
    )


def test_the_default_book_keeps_its_prices_in_us_units(tmp_path):
    book = tmp_path / "rates.csv"
    main(["rates", "-o", str(book), "--units", "us"])
    assert all(f",{unit}," in book.read_text("utf-8") for unit in ("ft", "sq yd", "cu yd", "lb"))
    theirs, ours = prices_of(read_rate_book(book), 50), prices_of(default_rates(), 50)
    for rate in default_rates().rates:
        assert theirs.of(rate.item) == pytest.approx(ours.of(rate.item), rel=1e-5), rate.item
