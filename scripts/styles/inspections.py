"""The inspection form, after section 8.2 of Kumarage (2021).

A Study of Applicability of Different Facing Types in Soil Nailing.
"""

from qgis.core import (
    QgsAttributeEditorContainer,
    QgsAttributeEditorField,
    QgsDefaultValue,
    QgsEditFormConfig,
    QgsExpression,
    QgsOptionalExpression,
    QgsVectorLayer,
)

from scripts.styles.fields import choices, map_tip, widget
from scripts.styles.maps import FAILING, MARGINAL, SAFE
from scripts.styles.symbols import draw_by_rules, marker, rule

GENERAL = {
    "site_id": "Site",
    "inspected_on": "Inspected on",
    "inspector": "Inspector",
    "completed_on": "Works completed on",
    "remarks": "Remarks",
}
SLOPE_ITEMS = {"vegetation": "Vegetation cover", "mesh": "Metal mesh"}
SLOPE_SIGNS = {
    "local_failure": "Local failure",
    "erosion": "Erosion",
    "scour": "Scour or undercutting",
    "slope_bulging": "Bulging of the slope",
    "tension_cracks": "Tension cracks",
    "slope_seepage": "Excessive seepage",
    "slope_other": "Other distress of the slope",
}
FACING_ITEMS = {"grid_beam": "Grid beams", "shotcrete": "Shotcrete", "pillows": "Pillows"}
FACING_SIGNS = {
    "cracking": "Cracked concrete",
    "facing_bulging": "Bulging face or beams",
    "leaching": "Seepage or leaching",
    "facing_other": "Other distress of the facing",
}
CONDITIONS = {"good": "Good", "fair": "Fair", "poor": "Poor"}
ANSWERS = {"no": "No", "yes": "Yes"}
UNANSWERED = {"{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}": "Not checked"}  # QGIS's mark for NULL


def _any_is(value: str, fields: dict[str, str]) -> str:
    names = ", ".join(f'"{name}"' for name in fields)
    return f"array_contains(array({names}), '{value}')"


def style(layer: QgsVectorLayer) -> None:
    _form(layer)
    items, signs = SLOPE_ITEMS | FACING_ITEMS, SLOPE_SIGNS | FACING_SIGNS
    poor = _any_is("poor", items)
    fair = f"({_any_is('fair', items)} OR {_any_is('yes', signs)})"
    good = f"{_any_is('good', items)} AND NOT {poor} AND NOT {fair}"
    classes = (
        ("Poor", poor, FAILING),
        ("Fair, or signs of distress", f"{fair} AND NOT {poor}", MARGINAL),
        ("Good", good, SAFE),
        ("Not rated", "ELSE", "#ffffff"),
    )
    draw_by_rules(
        layer,
        *(rule(name, test, marker("diamond", fill, "#000", 4)) for name, test, fill in classes),
    )
    title = "concat(\"site_id\" || ' ', 'inspection', ' on ' || to_string(\"inspected_on\"))"
    rows = {"Inspector": '"inspector"'} | {label: f'"{name}"' for name, label in items.items()}
    rows |= {label: f"if(\"{name}\" = 'yes', 'yes', NULL)" for name, label in signs.items()}
    map_tip(layer, title, rows, '"remarks"')


def _form(layer: QgsVectorLayer) -> None:
    form = layer.editFormConfig()
    form.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    form.clearTabs()
    root = form.invisibleRootContainer()

    general = _container(root, "Visit", group=False)
    for name, label in GENERAL.items():
        _field(layer, general, name, label)
    relinked = _container(general, "Linked again after a rerun")
    relinked.setVisibilityExpression(QgsOptionalExpression(QgsExpression("link_note > ''")))
    _field(layer, relinked, "link_note", "Change of site")
    for title, items, signs in (
        ("Slope between the facing elements", SLOPE_ITEMS, SLOPE_SIGNS),
        ("Structural facing", FACING_ITEMS, FACING_SIGNS),
    ):
        _tab(layer, _container(root, title, group=False), items, signs)

    fields = layer.fields()
    form.setReadOnly(fields.indexOf("link_note"), True)
    layer.setEditFormConfig(form)
    layer.setDefaultValueDefinition(
        fields.indexOf("inspected_on"), QgsDefaultValue("to_date(now())")
    )
    for name in ("inspected_on", "completed_on"):
        iso = "yyyy-MM-dd"
        dates = {"display_format": iso, "field_format": iso, "calendar_popup": True}
        widget(layer, name, "DateTime", allow_null=True, **dates)


def _tab(
    layer: QgsVectorLayer,
    tab: QgsAttributeEditorContainer,
    items: dict[str, str],
    signs: dict[str, str],
) -> None:
    condition = _container(tab, "Condition")
    for name, label in items.items():
        _field(layer, condition, name, label)
        choices(layer, name, UNANSWERED | CONDITIONS)
    distress = _container(tab, "Signs of distress")
    for name, label in signs.items():
        _field(layer, distress, name, label)
        choices(layer, name, UNANSWERED | ANSWERS)
        details = _container(distress, label)
        seen = QgsExpression(f"\"{name}\" = 'yes'")
        details.setVisibilityExpression(QgsOptionalExpression(seen))
        _field(layer, details, f"{name}_notes", "Notes")
        _field(layer, details, f"{name}_photo", "Photograph")
        widget(layer, f"{name}_notes", "TextEdit", IsMultiline=False, UseHtml=False)
        widget(
            layer,
            f"{name}_photo",
            "ExternalResource",
            FileWidget=True,
            FileWidgetButton=True,
            RelativeStorage=1,
        )


def _container(
    parent: QgsAttributeEditorContainer, title: str, group: bool = True
) -> QgsAttributeEditorContainer:
    container = QgsAttributeEditorContainer(title, parent)
    container.setIsGroupBox(group)
    parent.addChildElement(container)
    return container


def _field(
    layer: QgsVectorLayer, parent: QgsAttributeEditorContainer, name: str, label: str
) -> None:
    index = layer.fields().indexOf(name)
    layer.setFieldAlias(index, label)
    parent.addChildElement(QgsAttributeEditorField(name, index, parent))
