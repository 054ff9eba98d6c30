"""The parts of a style that depend on the data, and so cannot be stored with the rest."""

import math

from qgis.core import (
    QgsDefaultValue,
    QgsExpression,
    QgsGraduatedSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from .result_file import plain

# The stored styles class cost as a share of the highest, since its currency is not known.
COST_SHARE = '"cost" / maximum("cost")'
COST = '"cost" /* classed by Soilnail */'
NEAREST_SITE_METRES = 30
UNITS = ((1e9, " billion"), (1e6, " million"), (1, ""))


def money(*amounts: float) -> str:
    """One amount, or a range in the unit of its upper end."""
    size, word = next(unit for unit in UNITS if unit[0] <= max(amounts[-1], 1))
    style = ",.4g" if word else ",.0f"
    return " to ".join(format(amount / size, style) for amount in amounts) + word


def round_step(least: float, steps: tuple[float, ...] = (1, 1.5, 2, 2.5, 3, 4, 5, 7.5)) -> float:
    """The smallest round number that is at least `least`."""
    decade = 10 ** math.floor(math.log10(least))
    return next(step * decade for step in (*steps, 10) if step * decade >= least)


def class_by_cost(layer: QgsVectorLayer) -> None:
    """Gives the legend true amounts, unless the user has classed the layer some other way."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsGraduatedSymbolRenderer):
        return
    if renderer.classAttribute() not in (COST_SHARE, COST):
        return
    fields = layer.fields()
    highest = plain(layer.maximumValue(fields.indexOf("cost")))
    if not highest:
        return
    currency = plain(layer.maximumValue(fields.indexOf("currency"))) or ""
    count = len(renderer.ranges())
    step = round_step(highest / count)
    renderer = renderer.clone()  # the legend follows only a change of renderer
    renderer.setClassAttribute(COST)
    for index in range(count):
        lower, upper = index * step, (index + 1) * step
        renderer.updateRangeLowerValue(index, lower)
        renderer.updateRangeUpperValue(index, upper)
        renderer.updateRangeLabel(index, f"{money(lower, upper)} {currency}")
    layer.setRenderer(renderer)


def add_other_styles(layer: QgsVectorLayer, default_name: str) -> None:
    """Offers the other stored styles under the layer's Styles menu."""
    count, ids, names, _, _ = layer.listStylesInDatabase()
    manager = layer.styleManager()
    default = manager.currentStyle()
    for style_id, name in zip(ids[:count], names[:count]):
        if name == default_name:
            continue
        document = QDomDocument()
        document.setContent(layer.getStyleFromDatabase(style_id)[0])
        manager.addStyleFromLayer(name)
        manager.setCurrentStyle(name)
        layer.importNamedStyle(document)
        manager.setCurrentStyle(default)


def link_to_sites(inspections: QgsVectorLayer, sites: QgsVectorLayer) -> None:
    """A new inspection takes the site at which it is placed."""
    nearest = (
        f"array_first(overlay_nearest({QgsExpression.quotedString(sites.id())}, site_id, "
        f"max_distance:={NEAREST_SITE_METRES}))"
    )
    index = inspections.fields().indexOf("site_id")
    inspections.setDefaultValueDefinition(index, QgsDefaultValue(nearest))
