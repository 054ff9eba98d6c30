import geopandas
import openpyxl
import pytest
import shapely

from soilnail.model.errors import InputError
from soilnail.survey.boreholes.investigation import read_boreholes
from tests.wording import said

FLAT = "hole_id,x,y,level,top,base,soil\nA,1000,2000,50,0,2,Clay\nA,1000,2000,50,2,6,Sand\n"
COLLARS = "Borehole,Easting,Northing,GL (mOD),Type,Depth\nA,1000,2000,50,CP,6\n"
INTERVALS = "BH ID,From,To,Lithology\na,2,6,Sand\na,0,2,Clay\n"
EXPECTED = [("A", 1000, 2000, 50, [(0, 2, "Clay"), (2, 6, "Sand")])]


@pytest.fixture
def read(tmp_path):
    def read_texts(*contents, **options):
        files = [tmp_path / f"{number}.csv" for number in range(len(contents))]
        for file, content in zip(files, contents, strict=True):
            file.write_text(content)
        return read_boreholes(files, **options)

    return read_texts


def plain(found):
    return [
        (h.id, h.x, h.y, h.level, [(i.top, i.base, i.code) for i in h.intervals])
        for h in found.holes
    ]


@pytest.mark.parametrize(
    "contents",
    [
        [FLAT],
        [FLAT, FLAT],
        [COLLARS, INTERVALS],
        [INTERVALS, COLLARS],
        ["id,E,N,z,depth_from_m,depth_to_m,stratum\nA,1000,2000,50,0,2,Clay\n,,,,2,6,Sand\n"],
        [COLLARS, "hole,thickness,material\nA,2,Clay\nA,4,Sand\n"],
        [COLLARS, "hole,base_depth,soil_code\nA,6,Sand\nA,2,Clay\n"],
        [COLLARS, "hole,depth,geology\nA,2,Clay\nA,6,Sand\n"],
        [COLLARS, "hole,top_elev,bottom_elev,unit\nA,50,48,Clay\nA,48,44,Sand\n"],
        [COLLARS, "hole,top,bottom,description\nA,50,48,Clay\nA,48,44,Sand\n"],
        [COLLARS, "hole,top,bottom,soil type\nA,0,-2,Clay\nA,-2,-6,Sand\n"],
        [COLLARS, INTERVALS, "hole,depth,N\nA,1,12\n"],
    ],
)
def test_every_layout_gives_the_same_hole(read, contents):
    found = read(*contents)
    assert (plain(found), said(found.notices)) == (EXPECTED, ())


def test_a_workbook_of_collars_intervals_and_notes(tmp_path):
    book = openpyxl.Workbook()
    for content in (INTERVALS, "name,unit_weight,cohesion\nClay,19,2", COLLARS):
        sheet = book.create_sheet()
        for line in content.splitlines():
            sheet.append([int(cell) if cell.isdigit() else cell for cell in line.split(",")])
    book.save(tmp_path / "holes.xlsx")
    assert plain(read_boreholes([tmp_path / "holes.xlsx"])) == EXPECTED


@pytest.mark.parametrize("name", ["holes.gpkg", "holes.shp", "holes.geojson"])
def test_a_point_layer_with_a_table(tmp_path, name):
    shapes = [shapely.Point(1000, 2000, 50)]
    layer = geopandas.GeoDataFrame({"name": ["A"], "x": [7]}, geometry=shapes, crs=27700)
    layer.to_file(tmp_path / name)
    (tmp_path / "log.csv").write_text(INTERVALS)
    found = read_boreholes([tmp_path / "log.csv", tmp_path / name])
    assert (plain(found), found.holes[0].crs) == (EXPECTED, "EPSG:27700")


def test_feet(read):
    stated = read(COLLARS, "hole,from (ft),to (ft),soil\nA,0,10,Clay\n").holes[0]
    chosen = read(FLAT, depth_unit="ft").holes[0]
    assert (stated.depth, stated.level, chosen.level, chosen.x) == (3.048, 50, 15.24, 1000)


@pytest.mark.parametrize("column", ["water_depth\nA,1.5", "gwl\nA,48.5", "water level\nA,1.5"])
def test_water_as_a_depth_or_a_level(read, column):
    assert read(FLAT, f"hole,{column}\nA,dry\nA,3\n").holes[0].water_depth == 1.5


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        ("B,,,50,0,2,Clay", "row 4: hole B has no coordinates"),
        ("A,1000,2000,50,5,8,Rock", "row 4: hole A has overlapping intervals: 5 to 8 m"),
        ("A,1000,2000,50,7,8,Rock", "row 4: hole A has a gap from 6 to 7 m"),
        ("A,1000,2000,50,6,8,", "row 4: hole A has no soil code"),
    ],
)
def test_warnings_name_the_hole_and_the_row(read, rows, warning):
    (found,) = said(read(FLAT + rows).notices)
    assert warning in found


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (FLAT + "A,1000,2000,50,9,7,Rock", "row 4: hole A has a stratum from 9 to 7"),
        (FLAT + "A,1500,2000,50,6,7,Rock", "row 4, column 'x': hole A: is 1500"),
        (FLAT + "A,1000,2000,50,6,deep,Rock", "column 'base': hole A: 'deep'"),
        (FLAT + ",5,6,50,0,1,Rock", "row 4, column 'hole_id': is blank"),
        (FLAT.replace(",y,", ",why,"), "no 'y' column"),
        (FLAT.replace("soil", "stuff"), "no 'soil' column"),
        (FLAT.replace("top,base", "a,b"), "no 'top' column"),
        ("a,b\n1,2\n", "no 'hole_id' column"),
        (FLAT + "A,1000,2000,50,6,7,Rock\n" * 1000, "over 1,000 intervals"),
    ],
)
def test_errors(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_two_holes_of_one_name_in_two_files_are_both_kept(read):
    found = read(FLAT, FLAT.replace("1000", "1500"))
    assert [(hole.id, hole.x) for hole in found.holes] == [("A", 1000), ("A (2)", 1500)]


def test_a_named_code_column(read):
    content = (
        FLAT.replace("soil", "soil,grade").replace("Clay", "Clay,V").replace("Sand", "Sand,IV")
    )
    assert [i.code for i in read(content, code_field="Grade").holes[0].intervals] == ["V", "IV"]
    with pytest.raises(InputError, match=r"no column 'Zone'.*Name one of: .*grade"):
        read(content, code_field="Zone")


def test_the_real_flat_table(real_data):
    holes = read_boreholes([real_data / "boreholes" / "bungendore_litho_logs.csv"]).holes
    intervals = [interval for hole in holes for interval in hole.intervals]
    assert (len(holes), len(intervals)) == (74, 778)
    assert len({interval.code for interval in intervals}) == 40
    assert sum(len(hole.intervals) for hole in holes if hole.level is None) == 15


def with_water(headings, values):
    return f"hole,X_UTM,Y_UTM,level,top,base,soil,{headings}\nA,1000,2000,50,0,9,Clay,{values}\n"


@pytest.mark.parametrize(
    ("headings", "values"),
    [
        ("standing_water", "3"),
        ("Water Strike Depth (m)", "3"),
        ("phreatic_level", "47"),
        ("Ground Water Table", "3"),
        ("water_depth_bgl", "3"),
        ("DTW", "3"),
        ("Static water level", "47"),
        ("Water strike,Standing water depth", "8,3"),
        ("Initial water level,Final water level,Water content", "42,47,21"),
    ],
)
def test_the_highest_water_is_found_under_its_usual_names(read, headings, values):
    found = read(with_water(headings, values))
    assert (found.holes[0].water_depth, said(found.notices)) == (3, ())


@pytest.mark.parametrize(
    ("headings", "values", "depth", "warning"),
    [
        ("Piezo after rain", "3", None, "'Piezo after rain' is not used"),
        ("water_depth", "47", 3, "read as a level, 3 m deep"),
        ("water_depth", "300", 300, "below the end of its log"),
        ("water_depth", "-3", -3, "above the ground"),
    ],
)
def test_water_is_never_lost_in_silence(read, headings, values, depth, warning):
    found = read(with_water(headings, values))
    assert found.holes[0].water_depth == depth
    assert warning in said(found.notices)[0]
