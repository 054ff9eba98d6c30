import ast
import csv
import html
import math
import re
from fnmatch import filter as matching
from pathlib import Path

import ezdxf
import pytest
import shapely

import soilnail
from soilnail.cli.main import main
from soilnail.codes import CODES
from soilnail.facing import grid_beam, pillow, plate, shotcrete, soft
from soilnail.facing.option import FacingDemand
from soilnail.facing.settings import FacingSettings
from soilnail.model.check import Check
from soilnail.model.soil import Soil
from soilnail.output.calculation.formulas import FORMULAS, formula_of
from soilnail.output.calculation.working import sides_of
from soilnail.result.reader import open_result
from tests.output.deliverables import by_hand
from tests.output.deliverables.awkward_road import HEIGHT, SOIL, deliver, section_id
from tests.releases.frozen import RELEASES, RESULTS, SECTION, unpacked

# Each takes the id of a check first.
MAKERS = {"Check", "Resistance", "stability_check", "checks", "_resisted"}


def export(result, name, path, code=0):
    assert main(["section", str(result), name, "-o", str(path)]) == code
    return path


def tables(page, title):
    for table in re.findall(rf"<caption><b>{title}\.(.*?)</table>", page, re.S):
        rows = re.findall("<tr.*?</tr>", table, re.S)
        yield [re.findall(r"<t[dh]\b[^>]*>([^<]*)", row) for row in rows]


@pytest.fixture(scope="module")
def report(awkward, tmp_path_factory):
    path = deliver(awkward.output, tmp_path_factory.mktemp("sheets") / "r.html")
    return html.unescape(path.read_text(encoding="utf-8"))


def assert_f_follows_from_each_table(page):
    slips = re.findall(r"<h3>[^<]*: F = ([\d.]+) by (\w+)(.*?)(?=<h3>|</section>)", page, re.S)
    assert slips
    for fos, method, part in slips:
        ((headings, *rows),) = tables(part, "Slices")
        table, passive = by_hand.columns_of(headings, rows), "Tv / F" in part
        if method == "Bishop":
            circle = re.search(r"centre \S+,(\S+), radius (\S+)", part)
            found = by_hand.bishop(table, float(circle[1]), float(circle[2]), passive)
        else:
            tilt = math.atan(float(re.search(r"\), λ = (\S+),", part)[1]))
            found, _ = by_hand.spencer(table, passive, (1.03 * float(fos), tilt))
        assert found == pytest.approx(float(fos), rel=0.005)
    return len(slips)


def test_each_zone_has_a_sheet_whose_slices_give_its_f(report, awkward):
    assert assert_f_follows_from_each_table(report) >= len(awkward.query("SELECT 1 FROM sites"))
    assert "Cut again" not in report


def test_pull_out_follows_from_its_printed_inputs(report):
    pattern = r"bond of ground to grout.*?Capacity.*?\"n\">= ([\d.,]+) kN.*?\"inputs\">(.*?)</tr>"
    rows = re.findall(
        pattern, "".join(re.findall('class="working".*?</table>', report, re.S)), re.S
    )
    assert len(rows) >= 4
    for capacity, inputs in rows:
        given = {k: float(v) for k, v in re.findall(r"(?:^|; )([^;=]+) = ([\d.]+)", inputs)}
        area = math.pi * given["hole diameter"] / 1000 * given["bonded length"]
        pull_out = area * given["ultimate bond stress"] / given["factor"]
        assert pull_out == pytest.approx(float(capacity.replace(",", "")), rel=0.005)


@pytest.mark.parametrize(("chainage", "slips"), [(0, 2), (40, 1), (80, 1)])
def test_any_analysed_section_has_a_sheet_and_no_nearest_miss(awkward, tmp_path, chainage, slips):
    source = export(awkward.output, section_id(chainage), tmp_path / "s.html").read_text("utf-8")
    assert assert_f_follows_from_each_table(html.unescape(source)) == slips
    assert ("Nail forces on this slip" in source) == (slips == 2)
    assert "<b>$" not in source


@pytest.mark.parametrize(
    ("chainage", "name", "words"),
    [(100, "s.html", "has no analysis"), (140, "s.dxf", "has no slope"), (0, "s.pdf", "End it in")],
)
def test_bad_requests_leave_nothing(awkward, tmp_path, capsys, chainage, name, words):
    export(awkward.output, section_id(chainage), tmp_path / name, code=2)
    assert words in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_a_section_can_be_built_again_from_its_boundaries_and_tables(tmp_path):
    result = unpacked(RELEASES[0], tmp_path) / "loose_fill.gpkg"
    section = soilnail.read_section(export(result, SECTION, tmp_path / "s.json"))
    drawing = ezdxf.readfile(export(result, SECTION, tmp_path / "s.dxf"))
    assert not drawing.audit().errors

    def lines(layer):
        found = drawing.modelspace().query(f'LWPOLYLINE[layer=="{layer}"]')
        return [line.get_points("xy") for line in found]

    (outer,) = map(shapely.Polygon, lines("EXTERNAL"))
    assert all(outer.exterior.distance(shapely.Point(at)) < 1e-3 for at in section.ground)
    regions = list(map(shapely.Polygon, lines("REGIONS")))
    assert sum(region.area for region in regions) == pytest.approx(outer.area, rel=1e-4)
    cuts = shapely.MultiLineString(lines("MATERIAL")).buffer(0.005)
    assert sum(part.area > 0.01 for part in outer.difference(cuts).geoms) == len(regions) > 1
    nails = drawing.modelspace().query('LINE[layer=="SUPPORT"]')
    tips = [value for line in nails for value in line.dxf.end.vec2]
    assert tips == pytest.approx([value for n in section.nails for value in n.tip], abs=1e-3)
    with export(result, SECTION, tmp_path / "s.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.reader(file))
    for stratum in section.strata:
        soil, (row,) = section.soils[stratum.soil], [r for r in rows if r[:1] == [stratum.soil]]
        given = soil.unit_weight, soil.cohesion, soil.friction_angle
        assert list(map(float, row[1:4])) == pytest.approx(given, abs=0.005)


def test_the_tables_of_a_section_keep_names_as_text(awkward, tmp_path):
    assert SOIL in export(awkward.output, section_id(0), tmp_path / "s.csv").read_text("utf-8")
    space = ezdxf.readfile(export(awkward.output, section_id(0), tmp_path / "s.dxf")).modelspace()
    assert SOIL.replace(" ", "") in {t.plain_text().replace(" ", "") for t in space.query("TEXT")}


def test_every_id_that_the_source_gives_a_check_has_a_formula():
    ids = set()
    for file in Path(soilnail.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            name = getattr(node, "func", None)
            if getattr(name, "id", getattr(name, "attr", "")) in MAKERS and node.args:
                first = node.args[0]
                parts = first.values if isinstance(first, ast.JoinedStr) else [first]
                ids.add("".join(p.value if isinstance(p, ast.Constant) else "*" for p in parts))
    assert len(ids) > 40
    # A grillage's beams name the start of an id, and the mode of failure ends it.
    missing = (i for i in ids if not (formula_of(i) or formula_of(f"{i}_shear")))
    assert [i for i in missing if not matching(FORMULAS, i)] == []


def test_every_stored_check_has_a_formula(awkward, tmp_path):
    folder = unpacked(RELEASES[0], tmp_path)
    for path in (awkward.output, *(folder / f"{name}.gpkg" for name in RESULTS)):
        with open_result(path) as result:
            ids = {c.id for each in result.sections() if each.design for c in each.design.checks}
        assert ids
        assert [name for name in ids if not formula_of(name)] == []


@pytest.mark.parametrize("standard", ["hong_kong", "gec7"])
@pytest.mark.parametrize(
    "size",
    [
        soft.size_soft,
        pillow.size_pillows,
        plate.size_plates,
        grid_beam.size_grid,
        shotcrete.size_shotcrete,
    ],
)
def test_the_numbers_of_every_facing_check_give_its_result(size, standard):
    code, settings = CODES[standard], FacingSettings(code="all")
    demands = [FacingDemand(55, HEIGHT, 1.5, 1.8, 15, 60, 25, 100, Soil(19, 5, 33), code=code)]
    (option,) = size(demands, demands, settings)
    givens = {"f_cu": 30, "f_y": 460, "plate strength": 275, "spacing": 1.5, "row spacing": 1.8}
    givens |= {"bar": 25, "factor on the bar": code.bar}
    givens["share square to the face"] = math.sin(math.radians(55 + 15))
    givens["head width"] = 1000 * dict(option.dimensions).get("head_width", 0)
    for check in option.checks:
        known = givens | {name: value for name, value, _ in check.inputs} | {"head load": 0}
        for forms, side in zip(formula_of(check.id), sides_of(check, givens), strict=True):
            names = [set(re.findall(r"\{(.+?)\}", form)) for form in forms if "{" in form]
            workable = [each <= known.keys() for each in names]
            assert bool(side.numbers) == any(workable), (check.id, side)


def test_numbers_that_do_not_give_the_result_are_not_printed():
    inputs = ("head capacity", 40, "kN"), ("bond in front of the slip", 12.5, "kN")
    right, wrong = (Check("head_and_front_bond", "", 1, kn, "kN", "", inputs) for kn in (52.5, 60))
    assert sides_of(right, {})[1].numbers == "40 + 12.5"
    assert sides_of(wrong, {})[1].numbers == ""
    assert sides_of(Check("unknown", "", 1, 2, "", ""), {})[1].formula == "as in the reference"
