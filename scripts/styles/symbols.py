"""Short ways to make symbols, renderers and labels."""

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QFont

Rule = QgsRuleBasedRenderer.Rule


def line(colour: str, width: float, style: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": style, "capstyle": "flat"}
    )


def marker(shape: str, fill: str, outline: str, size: float, width: float = 0.2) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": fill,
            "outline_color": outline,
            "outline_width": str(width),
            "size": str(size),
        }
    )


def area(fill: str, outline: str, width: float) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": fill, "outline_color": outline, "outline_width": str(width), "joinstyle": "round"}
    )


def marked(symbol: QgsLineSymbol, mark: QgsMarkerSymbol, at: str = "centralpoint") -> QgsSymbol:
    layer = QgsMarkerLineSymbolLayer.create({"placement": at, "rotate": "0"})
    layer.setSubSymbol(mark)
    symbol.appendSymbolLayer(layer)
    return symbol


def rule(label: str, condition: str, symbol: QgsSymbol, closer_than: int = 0) -> Rule:
    return Rule(symbol, 0, closer_than, condition, label)


def draw_by_rules(layer: QgsVectorLayer, *rules: Rule) -> None:
    root = Rule(None)
    for each in rules:
        root.appendChild(each)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def label(
    layer: QgsVectorLayer,
    expression: str,
    placement: QgsPalLayerSettings.Placement,
    size: float = 8,
    closer_than: int = 0,
    distance: float = 1,
    priority: int = 5,
    at: str = "",
) -> None:
    text = QgsTextFormat()
    text.setFont(QFont("Arial"))
    text.setSize(size)
    text.setColor(QColor("#1a1a1a"))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.8)
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    settings.placement, settings.dist, settings.priority = placement, distance, priority
    settings.scaleVisibility, settings.minimumScale = bool(closer_than), closer_than
    settings.geometryGenerator, settings.geometryGeneratorEnabled = at, bool(at)
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
