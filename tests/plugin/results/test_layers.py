import sqlite3
from contextlib import closing

import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsProcessingException,
    QgsRenderContext,
    QgsVectorLayerUtils,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QTextDocument

from soilnail_qgis.errors import PluginError
from soilnail_qgis.results import atlas, layers
from tests.plugin.support import HOSTILE, assess, stretch_of_road


def context_of(layer, feature):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.setFeature(feature)
    return context


def legend_of(layer, feature):
    """The legend entries under which the feature is drawn."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.setExpressionContext(context_of(layer, feature))
    renderer.startRender(context, layer.fields())
    keys = renderer.legendKeysForFeature(feature, context)
    renderer.stopRender(context)
    return [
        item.label()
        for item in renderer.legendSymbolItems()
        if item.ruleKey() in keys and item.label()
    ]


def add_inspection(loaded):
    inspections = loaded["inspections"]
    place = next(loaded["sites"].getFeatures()).geometry().pointOnSurface()
    visit = QgsVectorLayerUtils.createFeature(inspections, place)
    visit["remarks"] = "Weep holes blocked"
    inspections.startEditing()
    inspections.addFeature(visit)
    return inspections


def rerun(result, sample_data, end):
    return assess(
        ROAD=stretch_of_road(sample_data, 400, end),
        DEM=str(sample_data / "dem.tif"),
        BOREHOLES=str(result.path.with_name("boreholes.csv")),
        SOILS=str(result.path.with_name("soils.csv")),
        OUTPUT=str(result.path),
    )


def test_every_feature_is_in_a_legend_and_every_field_has_an_alias(project, result):
    loaded = layers.load(project, result)
    assert set(loaded) >= {"sections", "sites", "nails", "facings", "quantities", "inspections"}
    for name, layer in loaded.items():
        assert [field.name() for field in layer.fields() if not field.alias()] == [], name
    for name in ("sections", "sites", "facings", "priorities"):
        assert all(legend_of(loaded[name], feature) for feature in loaded[name].getFeatures()), name
    assert QgsWkbTypes.hasZ(loaded["nails"].wkbType())
    assert "After nailing" in loaded["sections"].styleManager().styles()
    assert loaded["nails"].hasScaleBasedVisibility()
    assert all("LKR" in each.label() for each in loaded["sites"].renderer().ranges())


@pytest.mark.parametrize(
    ("fos", "source", "expected"),
    [
        (0.999, "boreholes", ["Below 1.0"]),
        (1.399, "boreholes", ["1.0 to target"]),
        (1.4, "assumed", ["Meets target, ground assumed"]),
    ],
)
def test_the_class_of_a_section(project, result, fos, source, expected):
    sections = layers.load(project, result)["sections"]
    section = next(sections.getFeatures("status = 'designed'"))
    section["fos_existing"], section["ground_source"] = fos, source
    assert legend_of(sections, section) == expected


def test_map_tips_show_markup_as_text(project, result):
    loaded = layers.load(project, result)
    tips = {}
    for name in ("sections", "sites", "facings", "nails", "kilometres", "priorities", "drill_next"):
        layer = loaded[name]
        feature = next(layer.getFeatures("site_id > ''" if name == "sections" else "true"))
        page = QTextDocument()
        context = context_of(layer, feature)
        page.setHtml(QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context))
        tips[name] = page.toPlainText()
        assert tips[name].strip() and "[%" not in tips[name], name
    assert HOSTILE in tips["sections"]
    assert "Works designed" in tips["sections"]
    assert "Probability of failure" in tips["priorities"]


def test_a_rerun_onto_open_layers_shows_the_new_result_and_keeps_inspections(
    project, result, sample_data
):
    loaded = layers.load(project, result)
    assert add_inspection(loaded).commitChanges()
    before = loaded["nails"].featureCount()

    rerun(result, sample_data, 441)

    assert layers.layers_of(project, result) == loaded
    with closing(sqlite3.connect(result.path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)
        (nails,) = database.execute("SELECT count(*) FROM nails").fetchone()
    assert loaded["nails"].featureCount() == len(list(loaded["nails"].getFeatures())) == nails
    assert nails > before
    (visit,) = loaded["inspections"].getFeatures()
    assert (visit["site_id"], visit["remarks"]) == ("S001", "Weep holes blocked")


def test_a_rerun_refuses_to_lose_unsaved_inspections(project, result, sample_data):
    inspections = add_inspection(layers.load(project, result))
    with pytest.raises(QgsProcessingException, match="unsaved edits"):
        rerun(result, sample_data, 421)
    assert inspections.featureCount() == 1
    inspections.rollBack()


def test_a_newer_result_is_refused(project, result):
    with closing(sqlite3.connect(result.path)) as database, database:
        database.execute("UPDATE soilnail SET value = '99' WHERE key = 'format_version'")
    with pytest.raises(PluginError, match="newer Soilnail"):
        layers.load(project, result)
    assert not project.mapLayers()


def test_the_atlas_has_a_page_for_each_site(project, result, tmp_path):
    sites = layers.load(project, result)["sites"]
    layout = atlas.add_atlas(project, result)
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = 30
    QgsLayoutExporter.exportToImage(layout.atlas(), str(tmp_path / "page"), "png", settings)
    assert {page.stem for page in tmp_path.glob("*.png")} == {
        s["site_id"] for s in sites.getFeatures()
    }
    assert layout.atlas().beginRender() and layout.atlas().first()
    labels = [item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    text = "\n".join(label.currentText() for label in labels)
    assert "Site S001" in text and "[%" not in text
    first_warning = next(sites.getFeatures())["warnings"].splitlines()[0]
    assert f"\n{first_warning}\n" in f"{text}\n"
    assert atlas.add_atlas(project, result) is layout
