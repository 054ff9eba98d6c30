import ezdxf
import numpy as np
import pytest
import shapely

from soilnail.model.errors import InputError
from tests.survey.synthetic import CRS, NORTHWARDS, ORIGIN, at, slopes, survey_of, write_lines

# A 10 m cut at 45° between gentle ground: offset and level of each north-south contour.
CUT = [(-54, 98), (-24, 99), *((6 + k, 100 + k) for k in range(11)), (46, 111), (76, 112)]


def lines(contours, z=False):
    return [[(x, y, level)[: 2 + z] for y in (-300, 400)] for x, level in contours]


def survey(tmp_path, file, road=NORTHWARDS, **keys):
    road = write_lines(tmp_path / "road.gpkg", [road])
    return survey_of(road, terrain_keys={"contours": file, **keys}, spacing=40)


def assert_finds_the_cut(found):
    (cut,) = at(found)
    assert (cut.kind, cut.benches) == ("cut", 0)
    assert (cut.height, cut.angle, cut.toe_offset) == pytest.approx((10, 45, 6), abs=0.8)


@pytest.mark.parametrize(("name", "field"), [("a.gpkg", "ELEVATION"), ("a.shp", "Contour")])
def test_levels_come_from_a_field_found_by_name(tmp_path, name, field):
    fields = {"id": range(len(CUT)), field: [level for _, level in CUT]}
    assert_finds_the_cut(survey(tmp_path, write_lines(tmp_path / name, lines(CUT), **fields)))


def test_levels_come_from_a_chosen_field_and_an_unknown_one_is_asked_for(tmp_path):
    halves = [shapely.MultiLineString([[(x, -300), (x, 30)], [(x, 400), (x, 30)]]) for x, _ in CUT]
    file = write_lines(tmp_path / "a.gpkg", halves, h_ft=[level / 0.3048 for _, level in CUT])
    with pytest.raises(InputError, match=r"elevation_field .* h_ft"):
        survey(tmp_path, file)
    assert_finds_the_cut(survey(tmp_path, file, elevation_field="H_FT"))


def test_levels_come_from_z_in_a_drawing_whose_linework_is_ignored(tmp_path):
    drawing = ezdxf.new()
    for line, (_, level) in zip(lines(CUT), CUT, strict=True):
        drawing.modelspace().add_lwpolyline(line + ORIGIN, dxfattribs={"elevation": level})
    drawing.modelspace().add_line(np.add(ORIGIN, (2, -50)), np.add(ORIGIN, (2, 150)))
    drawing.modelspace().add_text("110")
    drawing.saveas(tmp_path / "a.dxf")
    assert_finds_the_cut(survey(tmp_path, tmp_path / "a.dxf", crs=CRS))


def test_a_road_on_level_ground_outside_the_last_contour(tmp_path):
    found = survey(tmp_path, write_lines(tmp_path / "a.gpkg", lines(CUT[2:-2], z=True)))
    assert_finds_the_cut(found)
    assert "cut_off" in at(found)[0].flags


def test_a_cone_has_no_terraces_even_at_its_top(tmp_path):
    rings = [shapely.Point(0, 50).buffer(r, 32).boundary for r in range(10, 200, 10)]
    file = write_lines(tmp_path / "a.gpkg", rings, elev=[200 - r / 2 for r in range(10, 200, 10)])
    radii = np.arange(0.5, 150)
    heights = survey(tmp_path, file).terrain.heights(
        np.add(ORIGIN, (0, 50)) + radii[:, None] * (0.6, 0.8)
    )
    assert heights[10:] == pytest.approx(200 - radii[10:] / 2, abs=5 / 20)
    assert (np.diff(heights) < 0).all()


def test_a_section_along_the_contours_is_level(tmp_path):
    hill = [(x, 100 + x / 10) for x in range(-200, 300, 10)]
    found = survey(
        tmp_path, write_lines(tmp_path / "a.gpkg", lines(hill, z=True)), [(0, 0), (100, 0)]
    )
    assert not slopes(found)
    for chainage in (40, 80):  # each lies exactly on a contour
        assert np.array(at(found, chainage)[0].ground)[:, 1] == pytest.approx(100 + chainage / 10)
