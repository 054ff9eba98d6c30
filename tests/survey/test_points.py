"""Surveyors' point files and point clouds of one synthetic cut."""

import sys

import laspy
import numpy as np
import pytest
from pyproj import CRS as Crs

from soilnail.model.errors import InputError
from soilnail.survey.terrain import loose_points
from tests.survey.synthetic import (
    CRS,
    NORTHWARDS,
    ORIGIN,
    assert_is_the_cut,
    codes,
    cut,
    survey_of,
    write_lines,
)

PLAN = np.mgrid[-40:61:2, 20:61:2].reshape(2, -1).T.astype(float)
POINTS = np.column_stack([PLAN + ORIGIN, cut(PLAN[:, 0])])
SHUFFLED = np.random.default_rng(0).permutation(POINTS)


@pytest.fixture
def survey(tmp_path):
    road = write_lines(tmp_path / "road.gpkg", [NORTHWARDS])
    return lambda *dem, crs=CRS, **keys: survey_of(
        road, terrain_keys={"dem": dem, "crs": crs, **keys}, spacing=40
    )


def write(path, heading, row, points=SHUFFLED):
    lines = [
        row.format(n=n, x=x, y=y, z=z, ft=z / 0.3048, code="GL" * (n % 3 > 0))
        for n, (x, y, z) in enumerate(points, 1)
    ]
    path.write_text("\n".join(filter(None, [heading, *lines])), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("heading", "row"),
    [
        ("Zone,Easting,Northing,Elevation", "3,{x},{y},{z}"),
        ("Elev RMS,Northing,Easting,Hole,RL", "0.02,{y},{x},7,{z}"),
        ("Easting,Northing,Elevation_ft", "{x},{y},{ft}"),
        ("X;Y;Z (US survey feet)", "{x};{y};{ft}"),
        ("Easting,Northing,Level\nm,m,ft", "{x},{y},{ft}"),
        (
            "Name,Code,Code description,Easting,Northing,Elevation,Antenna height",
            "{n},,,{x},{y},{z},2",
        ),
        ("Point,Easting,Northing,Elevation,Code", "{n},{x},{y},{z},{code}"),
        ("Point No,Easting (m),Northing (m),Elevation (m)", "{n},{x},{y},{z}"),
        ("Job 12, 3 May 2021\n\nE (m)  N (m)  Height (mAOD)", "{x}  {y}  {z}"),
        ("Longitude,Latitude,Easting,Northing,Ellipsoidal height,Elevation", "15,45,{x},{y},9,{z}"),
        ("", "{n},{x},{y},{z},{code}"),
        ("", "{x} {y} {z} GL"),
    ],
)
def test_columns_are_found_by_their_whole_names(tmp_path, survey, heading, row):
    assert_is_the_cut(found := survey(write(tmp_path / "a.csv", heading, row)))
    assert codes(found) == []


def test_a_regular_grid_keeps_the_unit_in_its_heading(tmp_path, survey):
    rows = POINTS[np.lexsort((POINTS[:, 0], -POINTS[:, 1]))]
    assert_is_the_cut(survey(write(tmp_path / "a.csv", "X,Y,Elev_ft", "{x},{y},{ft}", rows)))


def test_what_was_read_is_recorded(tmp_path, survey):
    file = write(tmp_path / "a.csv", "Zone,Easting,Northing,Elev_ft", "3,{x},{y},{ft}")
    reading = survey(file).readings[1]
    assert [(each.source, each.unit, each.unit_basis) for each in reading.taken] == [
        ("Easting", "m", "assumed"),
        ("Northing", "m", "assumed"),
        ("Elev_ft", "ft", "file"),
    ]
    assert ([each.source for each in reading.ignored], reading.crs) == (["Zone"], Crs(CRS).name)


def test_north_first_is_told_by_the_road(tmp_path, survey):
    assert_is_the_cut(found := survey(write(tmp_path / "a.txt", "", "{n},{y},{x},{z},GL")))
    assert codes(found) == ["points_north_first"]


@pytest.mark.parametrize(
    ("heading", "row", "cause", "columns"),
    [
        ("E,N,Height,Elevation", "{x},{y},1.8,{z}", "could each be z", {"z": "elevation"}),
        ("E,N,Height of target", "{x},{y},{z}", "qualifier that is not known", {"z": 3}),
        ("E,N,Depth", "{x},{y},{z}", "is named as z", {"z": "Depth"}),
        ("X,Y,Z", "{y},{x},{z}", "change places", {"x": "Y", "y": "X"}),
        ("", "{x} {y} {z} 0.5", "4 columns and no headings", {"x": 1, "y": 2, "z": 3}),
    ],
)
def test_a_doubt_is_asked_about_and_the_study_settles_it(
    tmp_path, survey, heading, row, cause, columns
):
    file = write(tmp_path / "a.csv", heading, row)
    with pytest.raises(InputError, match=f"{cause}.*terrain.columns"):
        survey(file)
    assert_is_the_cut(survey(file, columns=columns))


def test_points_that_are_not_ground_are_reported(tmp_path, survey):
    file = write(tmp_path / "a.csv", "E,N,Z,Code", "{x},{y},{z},GL")
    x, y = np.add(ORIGIN, (11, 40))
    file.write_text(f"{file.read_text()}\n{x},{y},,STN\n{x},{y},0,STN\n{x},{y},125,WIRE")
    assert codes(survey(file)) == ["points_without_height", "points_not_ground"]
    assert_is_the_cut(survey(file, skip_codes=["wire"]))


def test_two_point_surveys_that_disagree_are_asked_about(tmp_path, survey):
    new = write(tmp_path / "new.csv", "", "{x},{y},{z}")
    old = write(tmp_path / "old.csv", "", "{x},{y},{z}", np.add(SHUFFLED, (0.5, 0.5, 5)))
    with pytest.raises(InputError, match=r"old.csv: overlaps new.csv.*terrain.overlap"):
        survey(new, old)
    assert_is_the_cut(survey(new, old, overlap="first"))


def write_cloud(path, ground_class=2, crs=CRS, z_unit=1.0):
    header = laspy.LasHeader(version="1.4", point_format=6)
    header.offsets, header.scales = [*ORIGIN, 0], [0.001] * 3
    header.add_crs(Crs(crs))
    cloud = laspy.LasData(header)
    points = np.vstack([POINTS, np.add(POINTS, (1, 1, 12))]) / (1, 1, z_unit)
    cloud.x, cloud.y, cloud.z = points.T
    cloud.classification = np.repeat([ground_class, 5], len(POINTS))
    cloud.write(path)
    return path


@pytest.mark.parametrize("name", ["a.las", "a.laz"])
def test_only_the_ground_of_a_cloud_is_used(tmp_path, survey, name):
    write_cloud(tmp_path / name, crs=f"{CRS}+6360", z_unit=1200 / 3937)
    assert_is_the_cut(found := survey(tmp_path, crs=None))
    assert [each.source for each in found.readings[1].ignored] == ["class 5"]


def test_a_large_cloud_has_no_seams_between_its_tiles(tmp_path, survey, monkeypatch):
    monkeypatch.setattr(loose_points, "WHOLE", 400)
    monkeypatch.setattr(loose_points, "TILE", 25.0)
    places = np.random.default_rng(1).uniform((-39, 21), (59, 59), (200, 2))
    heights = survey(write_cloud(tmp_path / "a.las")).terrain.heights(places + ORIGIN)
    assert heights == pytest.approx(cut(places[:, 0]), abs=0.002)


def test_a_cloud_that_cannot_be_used_says_why(tmp_path, survey, monkeypatch):
    file = write_cloud(tmp_path / "a.las", ground_class=1)
    with pytest.raises(InputError, match=r"no point classed as ground.*terrain.ground_classes"):
        survey(file)
    assert_is_the_cut(survey(file, ground_classes=[1]))
    file.write_bytes(file.read_bytes()[:-3000])
    with pytest.raises(InputError, match=r"cut short|Check that it is whole"):
        survey(file, ground_classes=[1])
    monkeypatch.setitem(sys.modules, "laspy", None)
    with pytest.raises(InputError, match="needs laspy"):
        survey(file)


def test_decimal_commas_and_spaced_thousands(tmp_path, survey):
    file = write(tmp_path / "a.csv", "E;N;Z", "{x:_.2f};{y:_.2f};{z:.3f}")
    file.write_text(file.read_text().replace("_", "\xa0").replace(".", ","), encoding="utf-8")
    assert_is_the_cut(survey(file))
