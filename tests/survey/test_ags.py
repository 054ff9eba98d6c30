import csv

import pytest

from soilnail.model.errors import InputError
from soilnail.survey.boreholes.ags import read_groups
from soilnail.survey.boreholes.investigation import read_boreholes
from soilnail.survey.tables.text import decode
from tests.wording import said

AGS3 = """"**HOLE"
"*HOLE_ID","*HOLE_NATE",
"*HOLE_NATN","*HOLE_GL"
"<UNITS>","m",
"m","m"
"BH1","1000.5","20",""
"<CONT>","","00.25","35.2"

"**GEOL"
"*HOLE_ID","*GEOL_TOP","*GEOL_BASE","*GEOL_DESC","*GEOL_LEG"
"BH1","0.0","1","Firm sandy ",""
"<CONT>","","2.5","CL",""
"<CONT>","","","AY","201"

"**HOLE"
"*HOLE_ID","*?HOLE_LOCC"
"BH1","x"
"""
AGS4 = '''"GROUP","GEOL"
"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC","GEOL_LEG","GEOL_GEOL"
"UNIT","","ft","ft","","",""
"TYPE","ID","2DP","2DP","X","PA","PA"
"DATA","A","0","10","Grey CLAY,
""soft""","201","ALV"
"DATA","A","10","20","6" cobbles, in SAND","401","RTD"
"DATA","B","3","1","Upside down","401","RTD"

"GROUP","LOCA"
"HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN","LOCA_GL","LOCA_GREF"
"UNIT","","m","m","m",""
"DATA","A","400000","300000","12","OSGB"
"DATA","B","","","",""

"GROUP","MOND"
"HEADING","LOCA_ID","MOND_TYPE","MOND_RDNG"
"DATA","A","WDEP","2.5"
"DATA","A","WDEP","Dry"
"DATA","A","GCM","0.1"
'''


def read(tmp_path, content, **options):
    (tmp_path / "a.ags").write_text(content)
    return read_boreholes([tmp_path / "a.ags"], **options)


def test_ags3_continuation_lines_join_values_and_add_no_rows(tmp_path):
    (hole,) = read(tmp_path, AGS3).holes
    assert (hole.x, hole.y, hole.level) == (1000.5, 2000.25, 35.2)
    assert [(i.base, i.description, i.code) for i in hole.intervals] == [
        (12.5, "Firm sandy CLAY", "201")
    ]


def test_ags4_with_line_breaks_stray_quotes_and_feet(tmp_path):
    found = read(tmp_path, AGS4)
    hole = found.holes[0]
    assert [(i.base, i.description) for i in hole.intervals] == [
        (3.048, 'Grey CLAY, "soft"'),
        (6.096, '6" cobbles, in SAND'),
    ]
    assert (hole.crs, hole.water_depths) == ("EPSG:27700", (2.5,))
    assert "GEOL line 8: hole B has a stratum from" in said(found.notices)[0]
    assert "LOCA line 14: hole B has no coordinates" in said(found.notices)[1]


def test_the_code_heading_can_be_chosen(tmp_path):
    assert read(tmp_path, AGS4, code_field="geol_geol").holes[0].intervals[0].code == "ALV"
    with pytest.raises(InputError, match="no heading GEOL_FORM"):
        read(tmp_path, AGS4, code_field="GEOL_FORM")


def test_a_file_that_is_cut_short_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"line 13 \(LOCA\): has 3 values for 6"):
        read(tmp_path, AGS4[: AGS4.index('","300000')])


def test_every_count_of_the_real_files(real_data):
    with (real_data / "boreholes" / "expected.csv").open() as file:
        expectations = list(csv.DictReader(file))
    assert len(expectations) == 6
    for expected in expectations:
        path = real_data / "boreholes" / expected.pop("file")
        del expected["ags_version"], expected["encoding"]
        holes = read_boreholes([path]).holes
        groups = read_groups(decode(path.read_bytes(), path).content, path)
        counts = {
            "holes": len(holes),
            "holes_with_coords": sum(hole.x is not None for hole in holes),
            "holes_with_gl": sum(hole.level is not None for hole in holes),
            "holes_with_gl_zero": sum(hole.level == 0 for hole in holes),
            "geol_rows": sum(len(hole.intervals) for hole in holes),
            "holes_with_geol": sum(bool(hole.intervals) for hole in holes),
            "cont_lines": sum(group.continuations for group in groups),
        }
        for key in expected.keys() - counts.keys():
            if heading := key.partition("distinct_")[2]:
                logs = [g for g in groups if g.name == "GEOL" and heading in g.headings]
                codes = {row[g.headings.index(heading)] for g in logs for _, row in g.rows}
                counts[key] = len(codes - {""})
            else:
                counts[key] = sum(len(g.rows) for g in groups if f"{g.name}_rows" == key)
        assert counts == {key: int(value) for key, value in expected.items()}, path.name


def test_real_faults_are_reported_by_name(real_data):
    found = read_boreholes([real_data / "boreholes" / "ags4_a112794-47_missing_coords.ags"])
    assert sum("has no coordinates" in warning for warning in said(found.notices)) == 3
    assert any("IP91-03" in w and "far from the others" in w for w in said(found.notices))
    assert all(hole.steepness > 0 for hole in found.holes)  # some give a bearing as inclination
