"""Writes the QML styles that the engine embeds in each result, from the layers of one result.

Run it on the oldest supported QGIS: newer ones read old styles, but not the reverse.
"""

import re
import sys
from pathlib import Path
from xml.etree import ElementTree

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from scripts.headless import headless_qgis
from scripts.styles import decisions, fields, inspections, maps, slopes

FOLDER = Path(__file__).parents[2] / "core" / "soilnail" / "result" / "styles"
Category = QgsMapLayer.StyleCategory
KEPT = (
    Category.LayerConfiguration
    | Category.Symbology
    | Category.Symbology3D
    | Category.Labeling
    | Category.Fields
    | Category.Forms
    | Category.MapTips
    | Category.Rendering
)

# A name with a dot is another style for the same layer.
STYLES = {
    "slopes": slopes.slopes,
    "sections": maps.sections,
    "sections.After nailing": maps.sections_after_nailing,
    "sections.Probability of failure": decisions.sections_by_probability,
    "priorities": decisions.priorities,
    "drill_next": decisions.drill_next,
    "budget_curve": None,
    "sites": maps.sites,
    "sites.Remedy and saving": maps.sites_by_remedy,
    "options": None,
    "facings": maps.facings,
    "nails": maps.nails,
    "kilometres": maps.kilometres,
    "inspections": inspections.style,
    "quantities": None,
    "facing_options": None,
    "facing_totals": None,
    "checks": None,
    "notices": None,
    "messages": None,
}


def _is_needed(element: ElementTree.Element) -> bool:
    """Two thirds of a style is defaults, and a second copy of it for QGIS before 3.18."""
    if element.tag == "data_defined_properties":
        return element.find(".//*[@name='active']") is not None
    if element.get("name") in ("markerSymbol", "fillSymbol"):  # of unused label backgrounds
        return False
    return element.tag != "prop" and not element.get("name", "").endswith("map_unit_scale")


def qml(layer: QgsVectorLayer) -> str:
    """Qt shuffles attributes and QGIS draws random keys, so both are put in order."""
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), KEPT)
    keys: dict[str, str] = {}
    text = re.sub(
        r"\{[0-9a-f-]{36}\}",
        lambda key: keys.setdefault(key[0], f"rule-{len(keys)}"),
        document.toString(),
    )
    root = ElementTree.fromstring(text)
    for element in root.iter():
        element.attrib = dict(sorted(element.attrib.items()))
        element[:] = filter(_is_needed, element)
    ElementTree.indent(root, " ")
    return ElementTree.tostring(root, encoding="unicode") + "\n"


def main(result: str) -> None:
    options = QgsVectorLayer.LayerOptions()
    options.loadDefaultStyle = False
    for name, style in STYLES.items():
        table = name.partition(".")[0]
        layer = QgsVectorLayer(f"{result}|layername={table}", table, "ogr", options)
        if not layer.isValid():
            sys.exit(f"{result} has no layer {table}.")
        fields.describe(layer)
        layer.setReadOnly(table != "inspections")
        if style:
            style(layer)
        (FOLDER / f"{name}.qml").write_text(qml(layer), encoding="utf-8")


if __name__ == "__main__":
    with headless_qgis():
        main(sys.argv[1])
