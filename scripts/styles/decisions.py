"""How the answers to "which slopes first?" and "where to drill?" are drawn."""

from qgis.core import QgsVectorLayer

from scripts.styles.fields import map_tip, measure, number, probability, shown
from scripts.styles.maps import COST, FAILING, MARGINAL, SAFE, Placement, draw_sections
from scripts.styles.symbols import draw_by_rules, label, marker, rule


def sections_by_probability(layer: QgsVectorLayer) -> None:
    classes = [
        ("Fails in 10 % or more", '"pf_existing" >= 0.1', FAILING, 2.4),
        ("1 to 10 %", '"pf_existing" >= 0.01 AND "pf_existing" < 0.1', MARGINAL, 2.1),
        ("Under 1 %", '"pf_existing" < 0.01', SAFE, 1.7),
    ]
    draw_sections(layer, classes, probability("pf_existing"))


def priorities(layer: QgsVectorLayer) -> None:
    designed = "\"status\" = 'designed'"
    classes = (
        ("Within the budget", f'{designed} AND "funded"', "circle", "#88ccee"),
        ("Beyond the budget", f'{designed} AND NOT "funded"', "circle", "#ffffff"),
        ("Site, no budget set", f'{designed} AND "funded" IS NULL', "circle", "#eeeebb"),
        ("Unsafe, with no design", "\"status\" = 'no_design'", "square", "#ffcccc"),
        ("Meets the target, but in doubt", "\"status\" = 'adequate'", "diamond", "#ffffff"),
    )
    draw_by_rules(
        layer,
        *(
            rule(name, test, marker(shape, fill, "#000", 5.5))
            for name, test, shape, fill in classes
        ),
    )
    label(layer, '"rank"', Placement.OverPoint, size=9, distance=0, priority=10)
    rows = {
        "Status": shown("status"),
        "Slope": '"slope_id"',
        "No works": shown("untreated"),
        "Consequence": '"consequence"',
        "Scenario": '"scenario"',
        "Probability of failure": probability("pf_existing"),
        "Once nailed": probability("pf_nailed"),
        "Slip": measure("slip_volume", 0, "m³"),
        "Cost": COST,
    }
    map_tip(layer, "'Priority ' || \"rank\" || ': ' || \"site_id\"", rows, '"note"')


def drill_next(layer: QgsVectorLayer) -> None:
    layer.renderer().setSymbol(marker("star", "#f0e442", "#000", 5))
    title = "'Drill ' || \"rank\""
    label(layer, title, Placement.AroundPoint, size=9, distance=2.5, priority=10)
    rows = {
        "Ground": '"ground_source"',
        "Nearest borehole": measure("borehole_distance", 0, "m"),
        "Cost": COST,
        "If strong": number("cost_strong", 0),
        "If weak": number("cost_weak", 0),
    }
    map_tip(layer, f"{title} || ': ' || \"site_id\"", rows)
