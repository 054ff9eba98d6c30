"""Synthetic files as people make them. Each reads as it was meant, or one message says why not."""

from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from soilnail.model.errors import InputError
from soilnail.study.changes import parse
from soilnail.survey.boreholes.borehole import Station
from soilnail.survey.boreholes.investigation import read_boreholes
from soilnail.survey.boreholes.soils import read_soils
from soilnail.survey.boreholes.soils_draft import HEADINGS, draft_rows
from soilnail.survey.tables.mapping import TableSettings
from soilnail.survey.tables.rate_book import read_rate_book

FILES = Path(__file__).with_name("awkward_tables")
LOG = "hole,x,y,level,top,base,soil"
A = "A,1000,2000,50,0,9,Clay"


def codes(found):
    return [notice.code for notice in found.notices]


def log(hole):
    return [(each.top, each.base, each.code) for each in hole.intervals]


def hole_in(*files, **options):
    (hole,) = read_boreholes([FILES / file for file in files], **options).holes
    return hole


def answer(read):
    """The study key that a refusal offers, as the mappings that it makes."""
    with pytest.raises(InputError) as refusal:
        read(None)
    cure = refusal.value.cure
    key, _, rest = cure[cure.index("tables.") :].partition(" = ")
    value = rest[: rest.index("]" if rest[0] == "[" else '"', 1) + 1]
    tables = parse(f"{key} = {value}")["tables"]
    return {name: TableSettings(**settings) for name, settings in tables.items()}


@pytest.fixture
def saved(tmp_path):
    def save(text, name="t.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save


@pytest.fixture
def workbook(tmp_path):
    def save(**sheets):
        book = openpyxl.Workbook()
        for name, text in sheets.items():
            sheet = book.create_sheet(name)
            for line in text.splitlines():
                sheet.append(line.split(","))
        book.save(tmp_path / "t.xlsx")
        return tmp_path / "t.xlsx"

    return save


@pytest.mark.parametrize(
    ("file", "notices"),
    [
        ("psf.csv", []),
        ("lbft2.csv", []),
        ("kgfcm2.csv", []),
        ("soils-kg-sq-cm.csv", []),
        ("soils-O-slash.csv", []),
        ("total-effective.csv", ["column_not_used"] * 2),
        ("soils-c-and-cprime.csv", ["column_not_used"] * 2),
        ("hidden-sheet.xlsx", ["hidden_sheet_not_used"]),
    ],
)
def test_one_soil_however_it_is_written(file, notices):
    table = read_soils(FILES / file)
    soil = next(iter(table.soils.values()))
    assert (soil.unit_weight, soil.cohesion, soil.friction_angle) == approx((18, 7, 28), rel=0.02)
    assert codes(table) == notices


@pytest.mark.parametrize(
    "text",
    [
        "Soil,Unit weight,Undrained,,Drained,\n,,c,phi,c,phi\nA,18,45,0,7,28",
        ",,Effective stress,\nSoil,gamma,c,phi\nA,18,7,28",
        "Soil,gamma,c,phi\n,kN/m3,MPa,°\nA,18,0.007,28",
        'Soil,Unit weight γ (kN/m³),"Cohesion, c′ (kPa)",Friction angle (peak)\nA,18,7,28',
        "Soil,gamma,phi (residual),phi,c\nA,18,12,28,7",
        "Soil,gamma,c (psf),c (kPa),phi\nA,18,146,7,28",
    ],
)
def test_headings_of_two_rows_and_with_qualifiers(saved, text):
    soil = read_soils(saved(text)).soils["A"]
    assert (soil.unit_weight, soil.cohesion, soil.friction_angle) == approx((18, 7, 28))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("soil,gamma,c (dyn/cm2),phi\nA,18,7,28", "'dyn cm2' is not a known unit"),
        ("soil,gamma,c,phi\n,kN/m3,ton/ft2,deg\nA,18,7,28", "'ton ft2' is not a known unit"),
        ("soil,gamma,c,phi (residual)\nA,18,7,28", "'residual' is not a known"),
        (",,Total stress,\nsoil,gamma,c,phi\nA,18,7,28", "'total' is not a known"),
        ("soil,gamma,c,cohesion,phi\nA,18,7,40,28", "'c': it and column 'cohesion'"),
        ("soil,gamma (pcf),c,phi\nA,115,146,28", "could be kPa or psf"),
        ((FILES / "undrained.csv").read_text(), r"\(undrained\).*Friction angle \(drained\)"),
    ],
)
def test_a_question_about_soils_offers_the_key_that_answers_it(saved, text, cause):
    path = saved(text)
    with pytest.raises(InputError, match=cause):
        read_soils(path)
    mappings = answer(lambda given: read_soils(path, given))
    if "Total" in text:  # each of its two columns is asked about
        more = answer(lambda _: read_soils(path, mappings))["t.csv"].columns
        mappings = {"t.csv": TableSettings(columns=mappings["t.csv"].columns | more)}
    assert read_soils(path, mappings).soils["A"].friction_angle == 28


def test_two_sheets_are_not_settled_by_order(workbook):
    path = workbook(a="code,gamma,c,phi\nA,18,40,38", b="code,gamma,c,phi\nA,18,7,28")
    assert answer(lambda given: read_soils(path, given))["t.xlsx"].sheets == ("a",)
    assert read_soils(path, {"t.xlsx": TableSettings(sheets=("b",))}).soils["A"].cohesion == 7
    path = workbook(a=f"{LOG}\n{A}", b=f"{LOG}\n{A.replace('Clay', 'Sand')}")
    mappings = answer(lambda given: read_boreholes([path], mappings=given))
    assert log(read_boreholes([path], mappings=mappings).holes[0]) == [(0, 9, "Clay")]


def test_fractions_may_be_percentages(saved):
    soil = read_soils(saved("code,gamma,c,phi,ru,c_cov (%)\nA,18,7,28,15%,30")).soils["A"]
    assert (soil.ru, soil.cohesion_cov) == approx((0.15, 0.3))


@pytest.mark.parametrize(
    ("file", "depth", "water"),
    [
        ("water.xlsx", 25, 2),
        ("feet.xlsx", 82 * 0.3048, None),
        ("merged.xlsx", 25, None),
        ("depth-range.csv", 28.1, 6.5),
        ("id-first-row-coords-repeated.csv", 28.1, 6.5),
        ("chainage-offset.csv", 28.1, 6.5),
        ("head.ags", 20, 2),
        ("shift.ags", 20, 2),
        ("feet.ags", 20, 3.048),
        ("dry.ags", 20, None),
        ("degrees.ags", 20, None),
    ],
)
def test_the_depth_and_the_water_of_a_hole(file, depth, water):
    found = read_boreholes([FILES / file])
    (hole,) = found.holes
    assert (hole.level, hole.depth, hole.water_depth) == approx((110, depth, water), abs=0.01)
    assert (hole.usable, codes(found)) == (True, [])


def test_a_column_without_a_unit_among_feet_is_asked_about():
    mappings = answer(lambda given: hole_in("some-feet.csv", mappings=given))
    assert hole_in("some-feet.csv", mappings=mappings).water_depth == approx(7 * 0.3048)
    assert hole_in("some-feet.csv", depth_unit="ft").water_depth == approx(7 * 0.3048)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"All depths in feet\n{LOG}\n{A}", "the title says 'feet'"),
        (f"{LOG},Depth units\n{A},ft", "'Depth units' says ft"),
        (f"{LOG},water depth (mOD)\n{A},47", "as a level"),
        (f"{LOG},water depth (fathoms)\n{A},1", "'fathoms'"),
        (f"{LOG},water level\n{A.replace('50', '8')},3", "could be a depth, or a level 5 m down"),
        (f"{LOG},elevation\n{A},60", "could each be ground_level"),
        ("hole,x,y,total depth,depth,soil\nA,1,2,20,1,S\nA,1,2,20,6,C", "tops or bases"),
        ("hole,station,offset,top,base,soil\nA,12+50,5 L,0,9,C", "stations of 100"),
        ("#GEFID= 1, 1, 0\n#COLUMN= 2\n", "is a GEF file"),
        ('<?xml version="1.0"?>\n<Diggs xmlns="x"></Diggs>', "is a DIGGS file"),
    ],
)
def test_questions_about_logs(saved, text, cause):
    with pytest.raises(InputError, match=cause):
        read_boreholes([saved(text)])


def test_a_formula_without_a_value_is_not_a_blank():
    with pytest.raises(InputError, match=r"row 2, column 'water_depth': .*no saved value"):
        hole_in("formula.xlsx")


def test_a_row_beyond_any_spreadsheet_is_refused():
    with pytest.raises(InputError, match="beyond a spreadsheet's last"):
        read_soils(FILES / "row-2e9.xlsx")


def test_the_last_stratum_is_never_dropped(saved):
    assert log(hole_in("tops-collars.csv", "tops-strata.csv")) == [(0, 6, "SM"), (6, 20, "CH")]
    found = read_boreholes([saved(f"{LOG}\n{A}\nA,1000,2000,50,9,,Peat")])
    assert found.holes[0].intervals[-1].code == "Peat" and found.holes[0].depth > 9
    assert codes(found) == ["stratum_without_base"]


def test_collar_survey_and_interval_tables():
    hole = hole_in("mining-collar.csv", "mining-survey.csv", "mining-intervals.csv")
    assert (hole.inclination, log(hole)) == (60, [(0, 10, "TILL"), (10, 30, "ROCK")])


@pytest.mark.parametrize(
    "place", ["1+250,7.5 L,", "1250,7.5,Left", "CH 1+250.0,L7.5,", "1250,-7.5,"]
)
def test_chainage_and_offset(saved, place):
    path = saved(f"hole,chainage,offset,side,top,base,soil\nA,{place},0,9,Clay")
    station = read_boreholes([path]).holes[0].station
    assert station == Station("", 1250, -7.5, sided="-" not in place)


def test_a_row_of_totals_is_no_hole(saved):
    found = read_boreholes([saved(f"{LOG}\n{A}\nTotal,1000,2000,50,0,9,")])
    assert ([hole.id for hole in found.holes], found.readings[0].ignored[0].source) == (
        ["A"],
        "row 3",
    )


def test_dry_holes(saved):
    assert hole_in("dry.ags").dry_to == 20
    for cells, dry_to in (("dry,", 9), ("0,Hole dry", 9), (",", None), ("not recorded,", None)):
        (hole,) = read_boreholes([saved(f"{LOG},water_depth,remarks\n{A},{cells}")]).holes
        assert (hole.water_depth, hole.dry_to) == (None, dry_to)
    assert codes(read_boreholes([saved(f"{LOG},water_depth\n{A},0")])) == ["water_at_ground"]


def test_undrained_tests_are_not_drafted_as_drained():
    (row,) = draft_rows([hole_in("undrained.ags")])
    draft = dict(zip(HEADINGS, row, strict=True))
    assert (draft["cohesion"], draft["friction_angle"], draft["assumed"]) == ("", "", "yes")
    assert draft["tested_cu"].startswith("62 to 85")


def test_a_bad_laboratory_row_leaves_the_rest():
    found = read_boreholes([FILES / "short-row.ags"])
    assert (log(found.holes[0]), codes(found)) == ([(0, 20, "TILL")], ["row_left_out"])


def test_latitude_and_longitude():
    hole = hole_in("degrees.ags")
    assert (hole.x, hole.y, hole.crs) == (approx(-2.000722), approx(52.597528), "EPSG:4326")


def ags(saved, loca="NATE=1000 NATN=2000 GL=50", **groups):
    lines = []
    for name, cells in {"LOCA": loca, "GEOL": "TOP=0 BASE=20 LEG=C", **groups}.items():
        pairs = [cell.split("=") for cell in cells.split()]
        headings = [key if "_" in key else f"{name}_{key}" for key, _ in pairs]
        lines += [["GROUP", name], ["HEADING", "LOCA_ID", *headings]]
        lines += [["DATA", "A", *(value for _, value in pairs)]]
    return saved("\n".join(",".join(f'"{cell}"' for cell in line) for line in lines), "t.ags")


@pytest.mark.parametrize(
    ("groups", "expected", "notices"),
    [
        ({"POBS": "PREF_TDEP=12 DEP= HEAD=10"}, {"water_depth": 2}, []),
        ({"MOND": "MONG_DIS=12 TYPE=WHD RDNG=1000 UNIT=cm"}, {"water_depth": 2}, []),
        ({"MOND": "MONG_DIS=12 TYPE=WHD RDNG=0"}, {"water_depth": None, "dry_to": 12}, []),
        ({"MOND": "TYPE=WHD RDNG=10"}, {"water_depth": None}, ["row_left_out"]),
        ({"MOND": "TYPE=PRES RDNG=98"}, {"water_depth": None}, ["water_readings_not_used"]),
        ({"ISPT": "TOP=5 NVAL=9 WAT=3"}, {"water_depth": 3}, []),
        ({"ISPT": "TOP=5 NVAL=9 WAT=Dry"}, {"dry_to": 5}, []),
        ({"PTIM": "DPTH=5 WAT=0.00"}, {"water_depth": None}, []),
        ({"WSTG": "DPTH=0.00 REM=Dry"}, {"water_depth": None, "dry_to": 20}, []),
        ({"HORN": "TOP=0 INCL=0"}, {"usable": False}, ["hole_inclined"]),
        ({"TREG": "SAMP_TOP=2 TYPE=UU COH=60 PHI=5"}, {"usable": True}, []),
        ({"loca": "NATE=1 NATN=2 GL=5 NSRI=2326"}, {"crs": "EPSG:2326"}, []),
        ({"loca": "LOCX=1 LOCY=2 GL=5 GREF=OSGB"}, {"x": 1, "crs": None}, []),
        (
            {"loca": "NATE=1 NATN=2 LOCZ=100"},
            {"level": None},
            ["local_datum_not_used", "holes_not_levelled"],
        ),
    ],
)
def test_ags_by_its_dictionary(saved, groups, expected, notices):
    found = read_boreholes([ags(saved, **groups)])
    (hole,) = found.holes
    assert {name: getattr(hole, name) for name in expected} == expected
    assert codes(found) == notices
    assert not any(test.measure == "friction_angle" for test in hole.measurements)


def test_the_study_can_set_aside_water_read_while_drilling():
    mappings = {"shift.ags": TableSettings(columns={"PTIM_WAT": "ignore"})}
    assert hole_in("shift.ags", mappings=mappings).water_depth is None


def test_prices_in_thousands_and_percent_cells(saved):
    book = read_rate_book(FILES / "thousands.csv")
    assert (book.rate("shotcrete").prices, codes(book)) == ((13_500_000,), ["prices_scaled"])
    assert book.rate("small_tools").prices == (3,)
    assert read_rate_book(FILES / "percent-cell.xlsx").rate("small_tools").prices == (3,)
    with pytest.raises(InputError, match="'usd' may mean"):
        read_rate_book(saved("item,unit,Rate (USD),currency\ncoir,m2,3,LKR"))
