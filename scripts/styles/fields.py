"""Field aliases, with units, and map tips."""

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from soilnail_qgis.words import FACINGS, STATUSES

ALIASES = {
    "amount_high": "Amount, high rates",
    "amount_low": "Amount, low rates",
    "angle": "Face angle (°)",
    "area": "True face area (m²)",
    "azimuth": "Azimuth (°)",
    "bar_diameter": "Bar diameter (mm)",
    "borehole_distance": "Nearest borehole (m)",
    "boundary_overrun": "Nails beyond the boundary (m)",
    "chainage": "Chainage (m)",
    "chainage_from": "From chainage (m)",
    "chainage_to": "To chainage (m)",
    "cost_high": "Cost, high rates",
    "cost_low": "Cost, low rates",
    "cost_per_m": "Cost per metre of road",
    "cost_strong": "Cost if the ground is strong",
    "cost_weak": "Cost if the ground is weak",
    "crest_offset": "Crest offset (m, left negative)",
    "face_area": "True face area (m²)",
    "facing_reason": "Why this facing",
    "fos_earthquake": "Factor of safety, earthquake",
    "fos_earthquake_nailed": "Factor of safety, earthquake, nailed",
    "fos_existing": "Factor of safety, existing",
    "fos_nailed": "Factor of safety, nailed",
    "fos_storm": "Factor of safety, storm",
    "fos_storm_nailed": "Factor of safety, storm, nailed",
    "fos_target": "Factor of safety, target",
    "ground_source": "Source of the ground model",
    "head_level": "Head level (m)",
    "height": "Height (m)",
    "hole_diameter": "Hole diameter (mm)",
    "inclination": "Inclination (° below horizontal)",
    "length": "Length (m)",
    "nail_count": "Nails",
    "nail_id": "Nail",
    "nail_length": "Total nail length (m)",
    "nails_below_logs": "Nails go below the logged depth",
    "slip_below_logs": "Slip goes below the logged depth",
    "site_ids": "Sites chosen",
    "slip_volume": "Volume of the slip (m³)",
    "spread": "Widening of the spreads",
    "swing": "Swing in cost",
    "skew": "Skew to the road (°)",
    "analysed_angle": "Angle down the analysed line (°)",
    "analysed_height": "Height of the analysed line (m)",
    "stands_below_one": "Stands, yet computes below 1.0",
    "pf_earthquake": "Probability of failure, earthquake",
    "pf_earthquake_nailed": "Probability of failure, earthquake, nailed",
    "pf_existing": "Probability of failure, existing",
    "pf_nailed": "Probability of failure, nailed",
    "pf_resolution": "Least probability resolved",
    "pf_storm": "Probability of failure, storm",
    "pf_storm_nailed": "Probability of failure, storm, nailed",
    "section_count": "Sections",
    "section_id": "Section",
    "site_count": "Sites",
    "site_id": "Site",
    "toe_offset": "Toe offset (m, left negative)",
}
LONG_TEXT = ("reason", "facing_reason", "warnings", "layout", "message", "inputs", "remarks")


def widget(layer: QgsVectorLayer, field: str, kind: str, **config: object) -> None:
    layer.setEditorWidgetSetup(
        layer.fields().lookupField(field), QgsEditorWidgetSetup(kind, config)
    )


def choices(layer: QgsVectorLayer, field: str, labels: dict[str, str]) -> None:
    widget(layer, field, "ValueMap", map=[{label: value} for value, label in labels.items()])


def describe(layer: QgsVectorLayer) -> None:
    for index, name in enumerate(layer.fields().names()):
        layer.setFieldAlias(index, ALIASES.get(name, name.replace("_", " ").capitalize()))
        if name in LONG_TEXT:
            widget(layer, name, "TextEdit", IsMultiline=True, UseHtml=False)
    widget(layer, "fid", "Hidden")
    choices(layer, "facing", FACINGS)
    choices(layer, "status", STATUSES)


def number(field: str, places: int, unit: str = "") -> str:
    return f"format_number(\"{field}\", {places}) || '{unit}'"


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
