import logging
import pickle
import subprocess
import sys

import geopandas
import pandas
import pytest
import shapely
from shapely.ops import substring

import soilnail
from soilnail.result.schema import SectionRow, columns_of
from tests.releases.frozen import RELEASES, unpacked

QUICK = {"settings": {"risk": {"enabled": False}}, "jobs": 1}


@pytest.fixture(scope="module")
def safe_cut(sample_data):
    """20 m of the sample, beside its 5 m cut at 1:2."""
    road = geopandas.read_file(sample_data / "road.geojson")
    line = substring(road.geometry[0], 800, 820)
    return geopandas.GeoDataFrame({"name": ["A5"], "fid": ["x"]}, geometry=[line], crs=road.crs)


def test_frames_give_what_their_files_give(safe_cut, sample_data, tmp_path):
    safe_cut.drop(columns="fid").to_file(tmp_path / "road.geojson")
    files = {name: sample_data / f"{name}.csv" for name in ("boreholes", "soils")}
    common = {"dem": sample_data / "dem.tif", **QUICK}
    expected = soilnail.assess(
        road=tmp_path / "road.geojson", output=tmp_path / "a.gpkg", **files, **common
    )
    logs = pandas.read_csv(files["boreholes"])
    points = geopandas.points_from_xy(logs.pop("easting"), logs.pop("northing"), crs=safe_cut.crs)
    found = soilnail.assess(
        road=safe_cut,
        boreholes=geopandas.GeoDataFrame(logs, geometry=points).to_crs(4326),
        soils=pandas.read_csv(files["soils"], index_col="code"),
        output=str(tmp_path / "b.gpkg"),
        **common,
    )
    for name in ("slopes", "sections", "sites", "nails", "facings", "kilometres"):
        assert isinstance(getattr(found, name), geopandas.GeoDataFrame)
        assert found.layers[name].crs == safe_cut.crs
    cut, same = (each.sections.query("status == 'adequate'") for each in (found, expected))
    assert set(cut.ground_source) == {"boreholes"}
    assert list(cut.fos_existing) == pytest.approx(list(same.fos_existing), rel=1e-3)


def test_a_later_run_changes_neither_a_result_in_hand_nor_its_inputs(
    safe_cut, sample_data, tmp_path, caplog
):
    common = {"dem": [sample_data / "dem.tif"], "output": tmp_path / "r.gpkg", **QUICK}
    with caplog.at_level(logging.WARNING, "soilnail"):
        first = soilnail.assess(road=safe_cut.geometry, target_fos=1.05, **common)
    assert "assumed" in caplog.text
    (saved,) = tmp_path.glob("r.gpkg.inputs/*/road.gpkg")
    before = saved.read_bytes()
    second = soilnail.assess(road=safe_cut.to_crs(4326), target_fos=1.1, **common)
    assert saved.read_bytes() == before
    assert (first.sections.fos_target.max(), second.sections.fos_target.max()) == (1.05, 1.1)
    assert pickle.loads(pickle.dumps(first)).sections.equals(first.sections)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"road": geopandas.GeoDataFrame(geometry=[])}, "road: the frame has no rows"),
        ({"target_fos": "high"}, "target_fos: design.target_fos"),
        ({"settings": {"design": {"target": 1.5}}}, "Did you mean 'target_fos'"),
        ({"contours": "contours.gpkg"}, "cannot be used with dem"),
        ({"study": {"design": {}}}, "must be the path of a study file"),
        ({"road": shapely.Point(0, 0)}, "road.gpkg"),
    ],
)
def test_bad_input_is_named(given, words, safe_cut, sample_data, tmp_path):
    usual = {"road": safe_cut, "dem": sample_data / "dem.tif", "output": tmp_path / "r.gpkg"}
    with pytest.raises(soilnail.InputError, match=words):
        soilnail.assess(**usual | given)
    assert not usual["output"].exists()


def test_a_keyword_is_in_the_units_of_the_study(safe_cut, sample_data, tmp_path):
    (study := tmp_path / "study.toml").write_text('units = "us"')
    inputs = {"road": safe_cut, "dem": sample_data / "dem.tif", "output": tmp_path / "r.gpkg"}
    result = soilnail.assess(study, spacing=50, screen=True, jobs=1, **inputs)
    assert min(abs(result.sections.chainage - 50 * 0.3048)) < 0.01


def test_a_misspelt_keyword_is_not_passed_over(tmp_path):
    with pytest.raises(TypeError, match="no keyword 'target'"):
        soilnail.assess(target=1.5, output=tmp_path / "r.gpkg")


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_an_earlier_result_opens_with_every_layer_and_field(release, tmp_path):
    path = unpacked(release, tmp_path) / "nails.gpkg"
    before = path.read_bytes()
    result = soilnail.open_result(path)
    assert set(columns_of(SectionRow)) <= set(result.sections)
    assert len(result.nails) == result.sites.nail_count.sum() > 0
    assert isinstance(result.slopes, geopandas.GeoDataFrame)
    assert result.slopes.crs == result.sections.crs
    assert len(result.notices)
    assert list(result.culverts.state) == ["Blocked"]
    assert path.read_bytes() == before
    with pytest.raises(AttributeError, match="There are: sections"):
        result.slope  # noqa: B018


def test_another_geopackage_is_refused(sample_data):
    with pytest.raises(soilnail.InputError, match="is not a Soilnail result"):
        soilnail.open_result(sample_data / "contours.gpkg")


def test_only_a_corridor_from_python_needs_geopandas():
    program = (
        "import sys; sys.modules['geopandas'] = sys.modules['pandas'] = None\n"
        "from soilnail import *; import soilnail.cli.run\n"
        "open_result('result.gpkg')"
    )
    said = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stderr
    assert said.strip().endswith("pip install geopandas")
