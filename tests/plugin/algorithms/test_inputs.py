"""Whatever QGIS shows is what the engine gets."""

import shutil

import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsRasterRange,
    QgsUnitTypes,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from soilnail_qgis.results.records import SectionRow
from soilnail_qgis.results.result_file import ResultFile
from tests.plugin.support import run, stretch_of_road

STEEP_CUT, BENCHED_CUT = (400, 440), (1100, 1140)  # built 13 m and 16.5 m high


@pytest.fixture
def extract(sample_data, tmp_path):
    def sections(**inputs):
        output = tmp_path / "sections.gpkg"
        defaults = {"ROAD": stretch_of_road(sample_data, *STEEP_CUT), "LOAD": False}
        if "CONTOURS" not in inputs:
            defaults["DEM"] = str(sample_data / "dem.tif")
        run("extract_sections", defaults | inputs | {"OUTPUT": str(output)})
        return ResultFile(output).rows(SectionRow)

    return sections


def assert_is_the_steep_cut(sections):
    heights = [row.height for row in sections if row.side == "left" and row.angle > 45]
    assert 2 <= len(heights) <= 3
    assert heights == pytest.approx([13] * len(heights), abs=1.5)


def saved(layer, path, driver, **options):
    how = QgsVectorFileWriter.SaveVectorOptions()
    how.driverName = driver
    for name, value in options.items():
        setattr(how, name, value)
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), layer.transformContext(), how
    )[0]
    return str(path)


def test_selected_features(extract, sample_data, project):
    road = project.addMapLayer(stretch_of_road(sample_data, *BENCHED_CUT, *STEEP_CUT))
    road.selectByExpression("fid = 'from 400'")
    assert_is_the_steep_cut(extract(ROAD=QgsProcessingFeatureSourceDefinition(road.id(), True)))


def test_an_empty_selection_is_refused(extract, sample_data, project):
    road = project.addMapLayer(stretch_of_road(sample_data, *STEEP_CUT))
    with pytest.raises(QgsProcessingException, match="“My road” has no features"):
        extract(ROAD=QgsProcessingFeatureSourceDefinition(road.id(), True))


def test_a_filtered_file(extract, sample_data, tmp_path):
    both = stretch_of_road(sample_data, *BENCHED_CUT, *STEEP_CUT)
    road = QgsVectorLayer(saved(both, tmp_path / "road.shp", "ESRI Shapefile"), "road", "ogr")
    assert road.setSubsetString("\"fid\" = 'from 400'")
    assert_is_the_steep_cut(extract(ROAD=road))


def test_a_database_table(extract, sample_data, tmp_path):
    road = stretch_of_road(sample_data, *STEEP_CUT)
    file = saved(
        road, tmp_path / "roads.sqlite", "SpatiaLite", datasourceOptions=["SPATIALITE=YES"]
    )
    table = QgsVectorLayer(f"dbname='{file}' table=\"roads\" (geometry)", "roads", "spatialite")
    assert_is_the_steep_cut(extract(ROAD=table))


@pytest.mark.parametrize("given", [str, QgsVectorLayer])
def test_a_geopackage_is_read_in_place_and_left_as_it_was(extract, sample_data, given):
    file = sample_data / "contours.gpkg"
    before = file.read_bytes()
    assert_is_the_steep_cut(extract(CONTOURS=given(str(file))))
    assert file.read_bytes() == before


def test_filtered_contours(extract, sample_data, tmp_path):
    # Setting a filter makes QGIS write to the file's header.
    file = shutil.copy(sample_data / "contours.gpkg", tmp_path)
    contours = QgsVectorLayer(file, "contours", "ogr")
    assert contours.setSubsetString("elevation > 0")
    assert_is_the_steep_cut(extract(CONTOURS=contours, ELEVATION_FIELD="elevation"))


def test_a_raster_that_exists_only_in_memory(extract, sample_data):
    gdal.Translate("/vsimem/dem.tif", str(sample_data / "dem.tif"))
    in_memory = extract(DEM=QgsRasterLayer("/vsimem/dem.tif", "dem", "gdal"))
    assert_is_the_steep_cut(in_memory)
    heights = [row.height for row in extract()]
    assert [row.height for row in in_memory] == pytest.approx(heights, abs=0.01)


def test_a_crs_that_was_put_right_in_qgis(extract, sample_data, tmp_path):
    gdal.Translate(str(tmp_path / "dem.tif"), str(sample_data / "dem.tif"), outputSRS="EPSG:27700")
    dem = QgsRasterLayer(str(tmp_path / "dem.tif"), "dem", "gdal")
    dem.setCrs(QgsCoordinateReferenceSystem("EPSG:5235"))
    assert_is_the_steep_cut(extract(DEM=dem))


def test_nodata_that_was_added_in_qgis(extract, sample_data, tmp_path):
    dem = QgsRasterLayer(shutil.copy(sample_data / "dem.tif", tmp_path), "dem", "gdal")
    road = stretch_of_road(sample_data, *STEEP_CUT, 2900, 2940)
    middle = next(road.getFeatures()).geometry().interpolate(20).asPoint()
    level = dem.dataProvider().sample(middle, 1)[0]
    dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(level - 30, level + 30)])
    assert "no_data" in {row.status for row in extract(ROAD=road, DEM=dem)}


def test_an_error_names_the_layer_and_not_our_copy_of_it(extract, sample_data):
    land = QgsVectorLayer(str(sample_data / "land_boundary.geojson"), "Land", "ogr")
    with pytest.raises(QgsProcessingException, match=r"“Land”.*polygons") as failure:
        extract(ROAD=land.materialize(QgsFeatureRequest()))
    assert "Traceback" not in str(failure.value)


def test_a_local_grid_is_drawn_in_metres(extract, sample_data, tmp_path, project):
    dem = gdal.Translate(str(tmp_path / "dem.tif"), str(sample_data / "dem.tif"))
    dem.SetProjection("")
    del dem
    road = stretch_of_road(sample_data, *STEEP_CUT)
    road.setCrs(QgsCoordinateReferenceSystem())
    assert_is_the_steep_cut(extract(ROAD=road, DEM=str(tmp_path / "dem.tif"), LOAD=True))
    assert project.crs().mapUnits() == QgsUnitTypes.DistanceUnit.DistanceMeters
    assert not project.crs().authid()


def test_a_copied_dem_keeps_its_unit(extract, sample_data):
    feet = gdal.Translate("/vsimem/feet.tif", str(sample_data / "dem.tif"))
    band = feet.GetRasterBand(1)
    band.SetScale((band.GetScale() or 1) / 0.3048)
    band.SetOffset((band.GetOffset() or 0) / 0.3048)
    band.SetUnitType("ft")
    del band, feet
    assert_is_the_steep_cut(extract(DEM=QgsRasterLayer("/vsimem/feet.tif", "dem", "gdal")))


def test_the_projects_transformation_is_used(extract, sample_data, project):
    """The road is moved 2 km onto another datum, and only the project knows the way back."""
    road = stretch_of_road(sample_data, *STEEP_CUT)
    grid, other = road.crs(), QgsCoordinateReferenceSystem("EPSG:5234")
    line = next(road.getFeatures())
    moved = line.geometry()
    moved.translate(-300_000, -298_000)
    road.dataProvider().changeGeometryValues({line.id(): moved})
    road.setCrs(other)
    context = project.transformContext()
    context.addCoordinateOperation(other, grid, "+proj=affine +xoff=300000 +yoff=298000")
    project.setTransformContext(context)
    assert_is_the_steep_cut(extract(ROAD=road))
