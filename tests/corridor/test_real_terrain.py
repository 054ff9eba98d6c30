from collections import Counter

import numpy as np
import pytest
import shapely

from benchmarks.terrain import LABELLED, differences, labels, matches, profiles
from tests.survey.synthetic import slopes, survey_of


@pytest.mark.parametrize("name", LABELLED)
def test_the_labelled_slopes_are_found_and_none_at_flat_stations(real_data, name):
    folder = real_data / "terrain" / name
    found = profiles(*(folder / file for file in LABELLED[name]), spacing=10)
    assert len(labels(folder)) >= 8
    # The labels were read from sections square to the road.
    assert [label for label in labels(folder) if not matches(label, found, square=True)] == []


def test_oso_in_feet_and_in_metres_agree(real_data):
    oso = real_data / "terrain/us_oso_sr530"
    runs = (
        profiles(oso / "centreline.geojson", oso / f, 50) for f in ("dem_metres.tif", "dem.tif")
    )
    # A hillside is what the roadside face leaves, so it takes that face's error with its own.
    gaps, unpaired = differences(*([p for p in run if p.role == "roadside"] for run in runs))
    assert (len(gaps) >= 7, unpaired <= 1) == (True, True)
    assert (np.abs(gaps) < (1.5, 4)).all()


@pytest.mark.parametrize(("name", "dem"), [("us_oso_sr530", "dem.tif"), ("nz_maungawhau", "tiles")])
def test_reversing_the_road_swaps_the_sides(real_data, name, dem):
    files = real_data / "terrain" / name / "centreline.geojson", real_data / "terrain" / name / dem
    forwards = survey_of(*files)
    keys = {"reverse": True, "start_chainage": -forwards.routes[0].length}
    found = {(p.chainage, p.side, p.section_id[-1]): p for p in slopes(forwards)}
    swapped = {"left": "right", "right": "left"}
    back = {
        (-p.chainage, swapped[p.side], p.section_id[-1]): p for p in slopes(survey_of(*files, keys))
    }
    assert found.keys() == back.keys()
    for key, p in found.items():
        q = back[key]
        assert (q.height, q.angle, -q.toe_offset) == pytest.approx(
            (p.height, p.angle, p.toe_offset), abs=0.05
        )


def test_maungawhau_from_its_tiles_equals_the_mosaic(real_data):
    cone = real_data / "terrain/nz_maungawhau"
    tiles, mosaic = (profiles(cone / "centreline.geojson", cone / f) for f in ("tiles", "dem.tif"))
    assert tiles == mosaic
    assert len({profile.section_id for profile in tiles}) == len(tiles) > 110
    assert max(len(profile.ground) for profile in tiles) <= 30


def test_the_labelled_cuts_of_medellin_lie_in_roadside_slopes(real_data):
    folder = real_data / "terrain/co_medellin"
    found = profiles(folder / "centreline.geojson", folder / "dem.tif", 5)
    cuts = {p.chainage: p.square_height for p in found if (p.role, p.kind) == ("roadside", "cut")}
    # Model-labelled unbroken rises of over 45°. The slope may go on above one.
    for chainage, height in {25: 9.7, 40: 8.4, 55: 6.2, 70: 8.0, 220: 7.1, 250: 6.1}.items():
        assert cuts[chainage] > height - 1.5


def test_no_face_on_maungawhau_crosses_the_road_or_outgrows_its_square_section(real_data):
    cone = real_data / "terrain/nz_maungawhau"
    survey = survey_of(cone / "centreline.geojson", cone / "dem.tif")
    found = slopes(survey)
    assert (
        shapely.distance(survey.routes[0].line, shapely.linestrings([p.trace for p in found])).min()
        > 2.5
    )
    assert all(p.height <= 1.21 * p.square_height for p in found)
    assert max(p.height for p in found if p.role == "roadside") < 30


def test_hobart_runs_from_contours(real_data):
    folder = real_data / "contours"
    found = profiles(folder / "hobart_centreline.geojson", folder / "hobart_5m_contours.gpkg", 50)
    assert len({(p.chainage, p.side) for p in found if p.chainage % 50 == 0}) == 2 * 24
    assert Counter(profile.status for profile in found)["no_data"] <= 2
    assert {profile.kind for profile in found} == {"cut", "fill", "none"}


def test_a_landxml_alignment_in_feet_on_its_tin_agrees_with_the_gridded_copy(real_data):
    indot = real_data / "terrain/us_indot_twin_branch"
    alignment = real_data / "alignments/indot_twin_branch_usft.xml"
    tin = survey_of(alignment, indot / "surface_tin_landxml.xml", {"start_chainage": 0}, spacing=10)
    assert all(matches(label, tin.profiles(), square=True) for label in labels(indot))


def test_the_sample_gives_the_same_slopes_from_contours_as_from_its_dem(sample_data):
    runs = (
        profiles(sample_data / "road.geojson", sample_data / f, 60)
        for f in ("dem.tif", "contours.gpkg")
    )
    gaps, unpaired = differences(*runs)
    assert (len(gaps) >= 20, unpaired <= 2) == (True, True)
    assert (np.abs(gaps) < (1.5, 4)).all()
