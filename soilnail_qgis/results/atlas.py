"""Print layouts: an atlas with one page a site, and a map of the whole road."""

from typing import Any

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsLineSymbol,
    QgsMapLayerStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont

from ..errors import PluginError
from ..units import Units
from .layers import layers_of
from .result_file import ResultFile

Box = tuple[float, float, float, float]  # left, top, width and height in mm, on A3 landscape

TITLE = (
    "Site [% site_id %]: chainage [% format_number(chainage_from, 0) %] to "
    "[% format_number(chainage_to, 0) %] m, [% side %]"
)
FACTS = """\
[% title(kind) %], up to [% format_number(height, 1) %] m high and [% format_number(angle, 0) %]°
Ground: [% ground_source %]
Factor of safety: [% format_number(fos_existing, 2) %] existing, \
[% format_number(fos_nailed, 2) %] nailed, [% format_number(fos_target, 2) %] target
[% nail_count %] nails, [% format_number(nail_length, 0) %] m in all, \
on [% format_number(face_area, 0) %] m² of face
Cost: [% format_number(cost, 0) %] [% rate_book %]
[% regexp_substr(warnings, '^.*') %]"""
DESIGN = "[% facing_reason %]\n\n[% layout %]"
# In a result in US units, what takes the place of each of these.
US_FIELDS = {
    "chainage [% format_number(chainage_from, 0) %]": "station [% chainage_from_us %]",
    "[% format_number(chainage_to, 0) %] m": "[% chainage_to_us %]",
    "(height, 1) %] m": "(height_us, 1) %] ft",
    "(nail_length, 0) %] m": "(nail_length_us, 0) %] ft",
    "(face_area, 0) %] m²": "(face_area_us, 0) %] sq ft",
    "(warnings,": "(warnings_us,",
    "[% facing_reason %]": "[% facing_reason_us %]",
    "[% layout %]": "[% layout_us %]",
}
FOOTER = (
    "Screening design, not for construction. It does not replace a ground investigation or an "
    "engineer's check. The report gives the assumptions, warnings and checks."
)
KEY_PLAN_ROAD = {"color": "#444444", "width": "0.5"}
PAGE = "Page [% @atlas_featurenumber %] of [% @atlas_totalfeatures %]"


def add_atlas(project: QgsProject, result: ResultFile) -> QgsPrintLayout:
    """The result's layout. One that is already in the project is kept, with the user's edits."""
    layers, units = layers_of(project, result), result.units
    if "sites" not in layers or not layers["sites"].featureCount():
        raise PluginError("The atlas has a page for each site, and this result has no sites.")
    name = f"Soilnail sites: {result.path.stem}"
    for layout in project.layoutManager().printLayouts():
        if layout.name().startswith(name) and layout.atlas().coverageLayer() == layers["sites"]:
            return layout
    layout = _new_layout(project, name)
    atlas = layout.atlas()
    atlas.setCoverageLayer(layers["sites"])
    atlas.setPageNameExpression("site_id")
    atlas.setFilenameExpression("site_id")
    atlas.setSortExpression("site_id")
    atlas.setSortFeatures(True)
    atlas.setEnabled(True)
    _fill(layout, layers, units)
    return layout


def add_overview(project: QgsProject, result: ResultFile) -> QgsPrintLayout:
    layers, units = layers_of(project, result), result.units
    layout = _new_layout(project, f"Soilnail map: {result.path.stem}")
    plan = _map(layout, layers["sections"], (12, 26, 330, 254))
    _legend(layout, layers, plan, (346, 26, 62, 254))
    _scale_and_north(layout, plan, units)
    _label(layout, "Slopes, nails, facings and costs", (12, 11, 396, 12), 20, bold=True)
    return layout


def _new_layout(project: QgsProject, name: str) -> QgsPrintLayout:
    manager = project.layoutManager()
    while manager.layoutByName(name):
        name += " (new)"
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(name)
    layout.pageCollection().page(0).setPageSize("A3", QgsLayoutItemPage.Orientation.Landscape)
    _label(layout, FOOTER, (12, 283, 340, 6), 8)
    manager.addLayout(layout)
    return layout


def _fill(layout: QgsPrintLayout, layers: dict[str, QgsVectorLayer], units: Units) -> None:
    plan = _map(layout, layers["sites"], (12, 26, 300, 208))
    plan.setAtlasDriven(True)
    plan.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
    plan.setAtlasMargin(0.3)
    _key_plan(layout, layers, plan)
    _legend(layout, layers, plan, (318, 90, 90, 144))
    _scale_and_north(layout, plan, units)
    _label(layout, _in_units(TITLE, units), (12, 11, 396, 12), 20, bold=True)
    _label(layout, _in_units(FACTS, units), (12, 238, 130, 42), 10)
    _label(layout, _in_units(DESIGN, units), (148, 238, 260, 42), 9)
    _label(layout, PAGE, (380, 283, 28, 6), 8)


def _place(layout: QgsPrintLayout, item: QgsLayoutItem, box: Box) -> None:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(*box[:2]))
    item.attemptResize(QgsLayoutSize(*box[2:]))


def _in_units(text: str, units: Units) -> str:
    for si, us in US_FIELDS.items() if units.us else ():
        text = text.replace(si, us)
    return text


def _set_font(target: Any, size: int, bold: bool = False) -> None:
    font = QFont("Arial", size)
    font.setBold(bold)
    if hasattr(target, "setTextFormat"):  # labels and legends have it after QGIS 3.22
        target.setTextFormat(QgsTextFormat.fromQFont(font))
    else:
        target.setFont(font)


def _label(layout: QgsPrintLayout, text: str, box: Box, size: int, bold: bool = False) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    _set_font(label, size, bold)
    _place(layout, label, box)


def _map(layout: QgsPrintLayout, layer: QgsVectorLayer, box: Box) -> QgsLayoutItemMap:
    item = QgsLayoutItemMap(layout)
    _place(layout, item, box)
    item.setFrameEnabled(True)
    item.setCrs(layer.crs())
    extent, shape = layer.extent(), box[2] / box[3]
    width = 1.2 * max(extent.width(), extent.height() * shape, 100)
    item.setExtent(QgsRectangle.fromCenterAndSize(extent.center(), width, width / shape))
    return item


def _key_plan(
    layout: QgsPrintLayout, layers: dict[str, QgsVectorLayer], plan: QgsLayoutItemMap
) -> None:
    road = layers.get("kilometres", layers["sections"])
    plain, style = road.clone(), QgsMapLayerStyle()
    plain.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(KEY_PLAN_ROAD)))
    plain.setLabelsEnabled(False)
    style.readFromLayer(plain)
    key = _map(layout, road, (318, 26, 90, 60))
    key.setLayers([road])
    key.setKeepLayerSet(True)
    key.setKeepLayerStyles(True)
    key.setLayerStyleOverrides({road.id(): style.xmlData()})
    key.overview().setLinkedMap(plan)


def _legend(
    layout: QgsPrintLayout, layers: dict[str, QgsVectorLayer], plan: QgsLayoutItemMap, box: Box
) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(plan)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for name in ("sections", "nails", "facings", "sites", "inspections"):
        if name in layers:
            root.addLayer(layers[name])
    legend.setLegendFilterByMapEnabled(True)
    _set_font(legend.rstyle(QgsLegendStyle.Style.Subgroup), 9, bold=True)
    _set_font(legend.rstyle(QgsLegendStyle.Style.SymbolLabel), 9)
    # A site's rim overflows its swatch.
    legend.setSymbolHeight(3)
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 3.5)
    legend.rstyle(QgsLegendStyle.Style.SymbolLabel).setMargin(QgsLegendStyle.Side.Left, 3.5)
    _place(layout, legend, box)


def _scale_and_north(layout: QgsPrintLayout, plan: QgsLayoutItemMap, units: Units) -> None:
    frame = plan.sceneBoundingRect()
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(plan)
    bar.applyDefaultSettings()
    bar.setMapUnitsPerScaleBarUnit(units.size("m"))
    bar.setUnitLabel(units.unit("m"))
    bar.setNumberOfSegmentsLeft(0)
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setMinimumBarWidth(35)
    bar.setMaximumBarWidth(80)
    bar.setHeight(2)
    bar.setBackgroundEnabled(True)
    _set_font(bar, 9)
    _place(layout, bar, (frame.left() + 4, frame.bottom() - 14, 80, 11))
    north = QgsLayoutItemPicture(layout)
    north.setPicturePath(":/images/north_arrows/layout_default_north_arrow.svg")
    north.setLinkedMap(plan)
    _place(layout, north, (frame.right() - 15, frame.top() + 4, 12, 14))
