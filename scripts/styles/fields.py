"""Field aliases, with units, and map tips."""

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from soilnail.model.units import BY_SYMBOL
from soilnail.result.schema import LAYERS, columns_of
from soilnail.result.schema.field import US_SUFFIX
from soilnail_qgis.words import ACTIONS, FACINGS, REMEDIES, STATUSES, UNTREATED

LONG_TEXT = ("reason", "facing_reason", "warnings", "layout", "message", "inputs", "remarks")


def widget(layer: QgsVectorLayer, field: str, kind: str, **config: object) -> None:
    layer.setEditorWidgetSetup(
        layer.fields().lookupField(field), QgsEditorWidgetSetup(kind, config)
    )


def choices(layer: QgsVectorLayer, field: str, labels: dict[str, str]) -> None:
    widget(layer, field, "ValueMap", map=[{label: value} for value, label in labels.items()])


def describe(layer: QgsVectorLayer) -> None:
    columns = next((columns_of(row) for row in LAYERS if row.layer == layer.name()), {})
    for index, name in enumerate(layer.fields().names()):
        alias = (
            columns[name].field.alias if name in columns else name.replace("_", " ").capitalize()
        )
        layer.setFieldAlias(index, alias)
        if name in LONG_TEXT:
            widget(layer, name, "TextEdit", IsMultiline=True, UseHtml=False)
    widget(layer, "fid", "Hidden")
    choices(layer, "facing", FACINGS)
    for field in ("remedy", "cheapest_remedy", "funded_remedy"):
        choices(layer, field, REMEDIES)
    choices(layer, "status", STATUSES)
    choices(layer, "action", ACTIONS)
    choices(layer, "untreated", UNTREATED)


def number(field: str, places: int, unit: str = "") -> str:
    return f"format_number(\"{field}\", {places}) || '{unit}'"


def in_units(field: str, si: str, us: str = "{}") -> str:
    """`si`, unless the result has the field in US units too: then `us`, with that for its {}."""
    twin = f"attribute('{field}{US_SUFFIX}')"
    return f"if({twin} IS NULL, {si}, {us.format(twin)})"


def measure(field: str, places: int, unit: str) -> str:
    us = f"format_number({{}}, {max(places, unit == 'mm'):d}) || ' {BY_SYMBOL[unit].us}'"
    return in_units(field, number(field, places, f" {unit}"), us)


def prose(field: str) -> str:
    return in_units(field, f'"{field}"')


def stretch() -> str:
    si = f"{number('chainage_from', 0, ' to ')} || {number('chainage_to', 0, ' m')}"
    return in_units("chainage_from", si, f"{{}} || ' to ' || attribute('chainage_to{US_SUFFIX}')")


def probability(field: str) -> str:
    """Where no sample failed, all that is known is that it lies under the resolution."""
    bounded = f'if("{field}" < "pf_resolution", "pf_resolution", "{field}")'
    under = f"if(\"{field}\" < \"pf_resolution\", 'under ', '')"
    return f"{under} || round(100 * {bounded}, if({bounded} < 0.001, 4, 2)) || ' %'"


def shown(field: str) -> str:
    """The field as its form shows it."""
    return f'if("{field}" IS NULL, NULL, represent_value("{field}"))'


def _escaped(expression: str) -> str:
    text = f"nullif(to_string({expression}), '')"
    return f"replace({text}, array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"


def map_tip(layer: QgsVectorLayer, title: str, rows: dict[str, str], note: str = "''") -> None:
    """Each value is an expression. A tip is HTML, so each is escaped; empty rows are left out."""
    cell = '<tr><td style="color:#555;padding-right:8px">'
    body = "\n".join(
        f"[% '{cell}{label}</td><td>' || {_escaped(value)} || '</td></tr>' %]"
        for label, value in rows.items()
    )
    layer.setMapTipTemplate(
        f'<div style="width:300px"><b>[% {_escaped(title)} %]</b>\n'
        f"<table>\n{body}\n</table>[% {_escaped(note)} %]</div>"
    )
    layer.setDisplayExpression(title)
