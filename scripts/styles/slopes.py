"""How slopes are drawn: by action, and hatched where a deeper slip misses the target."""

from qgis.core import QgsFillSymbol, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from scripts.styles.fields import map_tip, measure, number, prose, shown, stretch
from scripts.styles.maps import COST, FAILING, Placement
from scripts.styles.symbols import area, draw_by_rules, label, rule
from soilnail_qgis.words import ACTION_COLOURS, ACTIONS

OPACITY = 80  # of 255, so that the sections and a hillshade show through


def _tinted(colour: str) -> QgsFillSymbol:
    """Works are only outlined, for their facings lie underneath."""
    fill, clear = QColor(colour), colour == ACTION_COLOURS["works"]
    tint = f"{fill.red()},{fill.green()},{fill.blue()},{0 if clear else OPACITY}"
    return area(tint, colour, 0.8 if clear else 0.4)


def slopes(layer: QgsVectorLayer) -> None:
    soil = "\"role\" != 'structure'"
    hatch = {"style": "b_diagonal", "color": FAILING, "outline_style": "no"}
    draw_by_rules(
        layer,
        *(
            rule(name, f"{soil} AND \"action\" = '{action}'", _tinted(ACTION_COLOURS[action]))
            for action, name in ACTIONS.items()
        ),
        rule("Not analysed", f'{soil} AND "action" IS NULL', _tinted("#bbbbbb")),
        rule("Structure", f"NOT ({soil})", _tinted("#333333")),
        rule("A deeper slip misses the target", '"deeper_slip"', QgsFillSymbol.createSimple(hatch)),
    )
    text = f"concat(\"slope_id\", ': ' || {shown('action')})"
    label(layer, text, Placement.Horizontal, closer_than=4001, priority=4)
    rows = {
        "Action": shown("action"),
        "Rank": '"rank"',
        "Chainage": f"{stretch()} || ', ' || \"side\"",
        "Slope": f"\"role\" || ' ' || \"kind\" || ', ' || {measure('height', 1, 'm')}"
        + " || ' at ' || "
        + number("angle", 0, "°"),
        "Factor of safety": number("fos_existing", 2),
        "With the hillside": number("fos_overall", 2),
        "Sites": '"site_ids"',
        "Cost": COST,
    }
    map_tip(layer, '"slope_id"', rows, prose("reason"))
