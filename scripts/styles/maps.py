"""How each result layer is drawn. Colours are from colour-blind-safe palettes (Okabe-Ito, Tol)."""

from collections.abc import Callable

from qgis._3d import QgsLine3DSymbol, QgsVectorLayer3DRenderer
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGraduatedSymbolRenderer,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSymbol,
    QgsVectorLayer,
)

from scripts.styles.fields import (
    in_units,
    map_tip,
    measure,
    number,
    probability,
    prose,
    shown,
    stretch,
)
from scripts.styles.symbols import Rule, area, draw_by_rules, label, line, marked, marker, rule
from soilnail_qgis.results.styling import COST_SHARE
from soilnail_qgis.words import FACINGS, REMEDIES, STATUSES, UNTREATED

Placement = QgsPalLayerSettings.Placement

FAILING, MARGINAL, SAFE = "#a50f15", "#e69f00", "#0072b2"
COSTS = ("#cbc9e2", "#9e9ac8", "#756bb1", "#3f007d")
FACING_COLOURS = {
    "soft": "#bbcc33",
    "plate_mesh": "#99ddff",
    "pillow_mesh": "#44bb99",
    "grid_beam": "#eedd88",
    "shotcrete": "#94a3b8",
    "grillage": "#ffaabb",
}
REMEDY_COLOURS = dict(
    zip(
        REMEDIES,
        ("#555555", "#009e73", "#0072b2", "#e69f00", "#d55e00", "#cc79a7", "#999933", "#56b4e9"),
        strict=True,
    )
)
ASSUMED = "\"ground_source\" = 'assumed'"
COST = 'format_number("cost", 0) || \' \' || "currency"'
BAR = "{0} || if(left({0}, 1) = '#', '', ' in')"
SHORT_COST = (
    'if("cost" >= 1e6, format_number("cost" / 1e6, 1) || \' M\', format_number("cost", 0))'
    " || ' ' || \"currency\""
)
SHORT_SAVING = SHORT_COST.replace('"cost"', '"saving"')
SAVING = (
    f'if("saving" > 0, if("remedy" = "cheapest_remedy", \'Saves \', {shown("cheapest_remedy")} '
    f"|| ' would save ') || {SHORT_SAVING}, NULL)"
)
WORKS = f"if(\"remedy\" = 'nails', {shown('facing')}, {shown('remedy')})"
SAFETY = 'concat(format_number("fos_existing", 2), \' → \' || format_number("fos_nailed", 2))'
SAFETY_AND_TARGET = (
    f"nullif({SAFETY}, '') || ' (target ' || format_number(\"fos_target\", 2) || ')'"
)
OVERALL = (
    'if("deeper_slip", concat(format_number("fos_overall", 2), '
    "' → ' || format_number(\"fos_overall_nailed\", 2), ': misses the target'), NULL)"
)


def _size(prefix: str = "") -> str:
    return f"{measure(f'{prefix}height', 1, 'm')} || ' at ' || {number(f'{prefix}angle', 0, '°')}"


def _by_ground(classes: list[tuple[str, str, str, float]]) -> list[Rule]:
    """Each class is (label, condition, colour, size). Assumed ground is dashed and hollow."""
    solid, hollow = [], []
    for name, condition, colour, size in classes:
        dot = marker("circle", colour, "#ffffff", size)
        ring = marker("circle", "#ffffff", colour, size - 0.4, 0.45)
        known, assumed = f"NOT coalesce({ASSUMED}, false)", marked(line(colour, 0.5, "dash"), ring)
        solid.append(rule(name, f"{condition} AND {known}", marked(line(colour, 0.5), dot)))
        hollow.append(rule(f"{name}, ground assumed", f"{condition} AND {ASSUMED}", assumed))
    return solid + hollow


def draw_sections(
    layer: QgsVectorLayer, classes: list[tuple[str, str, str, float]], text: str = SAFETY
) -> None:
    def status(name: str, symbol: QgsSymbol, closer_than: int = 0) -> Rule:
        return rule(STATUSES[name], f"\"status\" = '{name}'", symbol, closer_than=closer_than)

    def without_design(why: str, shape: str, size: float) -> Rule:
        test = f"\"status\" = 'no_design' AND coalesce(\"untreated\", 'not_feasible') = '{why}'"
        return rule(
            UNTREATED[why], test, marked(line(clear, 0), marker(shape, clear, "#000", size, 0.4))
        )

    grey, clear = "#666666", "0,0,0,0"
    draw_by_rules(
        layer,
        *_by_ground(classes),
        without_design("not_feasible", "square", 3),
        without_design("pending", "hexagon", 3.6),
        without_design("inspect", "star", 4.6),
        without_design("hillside", "equilateral_triangle", 4.2),
        without_design("monitor", "circle", 3.4),
        without_design("accepted", "diamond", 3.8),
        status("error", marked(line("#000000", 0.5), marker("triangle", "#f0e442", "#000", 3.2))),
        status("no_data", marked(line(grey, 0.2), marker("cross2", grey, grey, 1.8, 0.4))),
        status("not_analysed", marked(line("#333333", 0.5), marker("circle", grey, "#fff", 1.8))),
        status("no_slope", line("#999999", 0.25), closer_than=6000),
    )
    toe, crest = "start_point($geometry)", "end_point($geometry)"
    below_toe = f"project({toe}, @map_scale / 150, azimuth({crest}, {toe}))"
    label(layer, text, Placement.OverPoint, closer_than=1501, at=below_toe)
    map_tip(
        layer,
        '"section_id"',
        {
            "Chainage": in_units("chainage", number("chainage", 0, " m")) + " || ', ' || \"side\"",
            "Slope": f"\"kind\" || ', ' || {_size('analysed_')}",
            "Status": shown("status"),
            "No works": shown("untreated"),
            "Factor of safety": SAFETY_AND_TARGET,
            "With the hillside": OVERALL,
            "Strength factor": 'format_number(nullif("strength_factor", 1), 2)',
            "Probability of failure": probability("pf_existing"),
            "Ground": '"ground_source"',
            "Boreholes": prose("boreholes"),
            "Part of": '"slope_id"',
            "Site": '"site_id"',
        },
        prose("reason"),
    )


def _safety_classes(fos: str) -> list[tuple[str, str, str, float]]:
    return [
        ("Below 1.0", f"{fos} < 1", FAILING, 2.4),
        ("1.0 to target", f'{fos} >= 1 AND {fos} < "fos_target"', MARGINAL, 2.1),
        ("Meets target", f'{fos} >= 1 AND {fos} >= "fos_target"', SAFE, 1.7),
    ]


def sections(layer: QgsVectorLayer) -> None:
    draw_sections(layer, _safety_classes('"fos_existing"'))


def sections_after_nailing(layer: QgsVectorLayer) -> None:
    built = 'if("status" = \'designed\', "fos_nailed", "fos_existing")'
    draw_sections(layer, _safety_classes(built))


def _by_cost(layer: QgsVectorLayer, symbol: Callable[[str, int], QgsSymbol]) -> None:
    ranges = []
    for index, colour in enumerate(COSTS):
        lower, upper = index / len(COSTS), (index + 1) / len(COSTS)
        name = f"{lower:.0%} to {upper:.0%} of the highest cost"
        ranges.append(QgsRendererRange(lower, upper, symbol(colour, index), name))
    layer.setRenderer(QgsGraduatedSymbolRenderer(COST_SHARE, ranges))


def _site_tip(layer: QgsVectorLayer) -> None:
    map_tip(
        layer,
        '"site_id"',
        {
            "Chainage": f"{stretch()} || ', ' || \"side\"",
            "Slope": _size(),
            "Part of": '"slope_id"',
            "Factor of safety": SAFETY_AND_TARGET,
            "With the hillside": OVERALL,
            "Ground": '"ground_source"',
            "Nails": f"\"nail_count\" || ', ' || {measure('nail_length', 0, 'm')} || ' in all'",
            "Remedy": shown("remedy"),
            "Facing": shown("facing"),
            "Cost": COST,
            "Against nails": SAVING,
            "Priced in": '"rate_book"',
        },
    )


def sites(layer: QgsVectorLayer) -> None:
    """Drawn under the facings, so that the cost shows as a rim."""
    _by_cost(layer, lambda colour, _: area(colour, colour, 3.2))
    _site_label(layer)


def sites_by_remedy(layer: QgsVectorLayer) -> None:
    categories = [
        QgsRendererCategory(name, area(REMEDY_COLOURS[name], REMEDY_COLOURS[name], 1.2), words)
        for name, words in REMEDIES.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("remedy", categories))
    _site_label(layer)


def _site_label(layer: QgsVectorLayer) -> None:
    caution = "if(\"deeper_slip\", '\\nHillside under target', '')"
    lines = f"'\\n' || {WORKS}, '\\n' || {SAVING}, {caution}"
    text = f"concat(\"site_id\", ': ', {SHORT_COST}, {lines})"
    label(layer, text, Placement.OutsidePolygons, size=9, distance=3, priority=9)
    _site_tip(layer)


def facings(layer: QgsVectorLayer) -> None:
    categories = [
        QgsRendererCategory(kind, area(FACING_COLOURS[kind], "#ffffff", 0.2), name)
        for kind, name in FACINGS.items()
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("facing", categories))
    rows = {
        "Section": prose("description"),
        "Face": f"{measure('area', 0, 'm²')} || ' at ' || {number('angle', 0, '°')}",
    }
    map_tip(layer, f"\"site_id\" || ': ' || {shown('facing')}", rows, prose("reason"))


def nails(layer: QgsVectorLayer) -> None:
    head = marker("square", "#222222", "#222222", 0.45, 0)
    layer.renderer().setSymbol(marked(line("60,60,60,90", 0.12), head, at="firstvertex"))
    layer.setScaleBasedVisibility(True)
    layer.setMinimumScale(2001)
    layer.setMaximumScale(0)
    bar = QgsLine3DSymbol()
    bar.setRenderAsSimpleLines(True)
    bar.setWidth(2)
    bar.setAltitudeClamping(0)  # absolute: the nails carry their own levels
    layer.setRenderer3D(QgsVectorLayer3DRenderer(bar))
    rows = {
        "Site": '"site_id" || \', row \' || "row"',
        "Length": f"{measure('length', 1, 'm')} || ' at ' || {number('inclination', 0, '°')}",
        "Bar": in_units("bar_diameter", number("bar_diameter", 0, " mm"), BAR),
        "Hole": measure("hole_diameter", 0, "mm"),
        "Head level": measure("head_level", 2, "m"),
    }
    map_tip(layer, "'Nail ' || \"nail_id\"", rows)


def kilometres(layer: QgsVectorLayer) -> None:
    _by_cost(layer, lambda colour, index: line(colour, 1.5 + index))
    title = in_units("chainage_from", "'km ' || \"kilometre\"", stretch())
    label(layer, f"{title} || ': ' || {SHORT_COST}", Placement.Line, size=9, distance=3)
    rows = {"Route": '"route"', "Sites": '"site_count"', "Nails": '"nail_count"', "Cost": COST}
    map_tip(layer, title, rows)
