import pytest

from soilnail.model.errors import InputError
from soilnail.model.soil import LooseFill, Soil
from soilnail.survey.boreholes.borehole import Borehole, Interval, Measurement
from soilnail.survey.boreholes.soils import read_soils
from soilnail.survey.boreholes.soils_draft import HEADINGS, draft_rows
from tests.wording import said

HEADER = "code,unit_weight,cohesion,friction_angle\n"


@pytest.fixture
def read(tmp_path):
    def read_text(content):
        (tmp_path / "soils.csv").write_text(content, encoding="utf-8")
        return read_soils(tmp_path / "soils.csv")

    return read_text


@pytest.mark.parametrize(
    "content",
    [
        HEADER + "Clay,19.62,5,25",
        "Soil;γ (kN/m³);c' (kPa);φ' (°)\nClay;19,62;5;25",
        "name,density (Mg/m3),c_kpa,phi_deg,colour\nClay,2,5,25,grey",
        "Material,Gamma,Effective cohesion [MPa],Angle of friction\nClay,19.62,0.005,25",
    ],
)
def test_names_and_units(read, content):
    table = read(content)
    assert (table.soils, said(table.notices)) == ({"Clay": Soil(19.62, 5, 25)}, ())
    assert table.find(" CLAY") == "Clay"


def test_undrained_and_loose_soils(read):
    soils = read(
        "code,unit_weight,c,phi,cu,loose_fill,strength_ratio\n"
        "Soft,17,,,30,,\nFill,18,0,28,,Yes,0.267\n"
    ).soils
    assert soils["Soft"] == Soil(17, 30, 0)
    assert soils["Fill"] == Soil(18, 0, 28, loose_fill=LooseFill(0.267))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("Clay,19,0,0", "row 2: soil 'Clay' .*no strength"),
        ("Clay,19,,", "row 2: soil 'Clay' has no strength"),
        ("Clay,19,5,", "column 'friction_angle': soil 'Clay' has no value"),
        ("Clay,19,-5,25", "column 'cohesion': soil 'Clay'"),
        ("Clay,1.9,5,25", "looks like a density"),
        ("Clay,19,5,25\nclay,19,6,25", "row 3.*given twice"),
    ],
)
def test_errors(read, rows, message):
    with pytest.raises(InputError, match=message):
        read(HEADER + rows)


def test_a_misspelt_column_is_pointed_out(read):
    (warning,) = said(read("code,gamma,c,phi,lose fill\nFill,18,0,28,yes").notices)
    assert "'lose fill' is not used. Did you mean 'loose_fill'?" in warning


def test_the_draft_marks_correlations_and_invents_no_strength():
    intervals = (
        Interval(0, 2, "S", "Loose clayey SAND"),
        Interval(2, 6, "C", "Firm sandy CLAY"),
        Interval(6, 9, "T", "Stiff CLAY"),
    )
    tests = [
        Measurement("spt", 1, 10),
        Measurement("spt", 2, 14),
        Measurement("unit_weight", 7, 21),
    ]
    for depth, cohesion in ((6.5, 9), (7, 4), (8, 20)):
        tests += [
            Measurement("cohesion", depth, cohesion),
            Measurement("friction_angle", depth, 27),
        ]
    hole = Borehole("A", intervals=intervals, measurements=tuple(tests))
    sand, clay, till = (dict(zip(HEADINGS, row, strict=True)) for row in draft_rows([hole]))
    assert (sand["friction_angle"], sand["assumed"]) == ("30.0", "yes")  # Peck's chart at N = 10
    assert "correlation" in sand["source"]
    assert (clay["friction_angle"], clay["spt_n"]) == ("", "14 (1 test)")
    assert [till[key] for key in ("cohesion", "friction_angle", "assumed")] == ["4", "27.0", "no"]


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (HEADER + "Loose_fill,18,5,35", "not checked for liquefaction"),
        ("code,gamma,c,phi,notes\nF,18,5,35,Loose sandy FILL", "not checked for liquefaction"),
        ("code,gamma,c,phi,pore pressure\nClay,19,5,28,0.3", "'pore pressure' is not used"),
        ("code,gamma,c,phi,phi_residual\nClay,19,5,28,12", "'phi_residual' is not used"),
        ("code,gamma,gamma_sat,c,phi\nClay,17,21,5,28", "'gamma_sat' is not used"),
    ],
)
def test_what_could_flatter_a_soil_is_said(read, content, warning):
    (message,) = said(read(content).notices)
    assert warning in message


def test_an_answered_doubt_is_not_raised(read):
    table = read("code,gamma,c,phi,loose,rock\nLoose fill,18,0,30,no,\nGneiss,25,900,55,,yes")
    assert said(table.notices) == ()


def test_the_lesser_of_two_undrained_strengths_counts(read):
    assert read("code,gamma,c,phi,cu\nClay,19,50,0,20").soils["Clay"] == Soil(19, 20, 0)


def test_a_soil_keeps_both_its_drained_and_its_undrained_strength(read):
    table = read("code,gamma,c,phi,cu\nClay,19,5,28,20")
    assert (table.soils["Clay"], table.notices) == (Soil(19, 5, 28, undrained_strength=20), [])
