"""The settings of a study that the panel shows as fields."""

from __future__ import annotations

from dataclasses import dataclass

from ..units import SYSTEMS
from ..words import BACK_ANALYSIS, FACINGS, HILLSIDES, REMEDY_CHOICES, STANDARDS
from .study import Key

ROAD, WATER, DESIGN, COST = "Road and terrain", "Water and loads", "Design", "Cost"
PROPOSED = "Proposed road"
NO_READINGS = "Where the boreholes give no water level: "


@dataclass(frozen=True)
class Number:
    group: str
    label: str
    key: Key
    limits: tuple[float, float, float, int, str]  # least, most, step, places, unit
    default: float | None  # the engine's; None if it may be left unset
    tip: str = ""
    unset: str = "None"


@dataclass(frozen=True)
class Choice:
    group: str
    label: str
    key: Key
    options: dict  # by value, the engine's default first
    tip: str = ""


UNITS = ("units",)
FIELDS = (
    Choice(
        ROAD, "Units", UNITS, SYSTEMS,
        "Of the study, the map and the deliverables. Its numbers keep their meaning, and any "
        "stock sizes that it leaves out become those of the system.",
    ),
    Number(ROAD, "Road width", ("road", "width"), (0.5, 100, 0.5, 1, " m"), 7),
    Number(ROAD, "Section spacing", ("slopes", "spacing"), (0.5, 1000, 5, 1, " m"), 20),
    Number(ROAD, "Lowest slope", ("slopes", "min_height"), (0.5, 100, 0.5, 1, " m"), 3),
    Number(
        PROPOSED, "Or widen left", ("proposed", "widen_left"), (0, 50, 0.5, 1, " m"), 0,
        "Beyond the carriageway's edge, looking up chainage. The study can give stretches.",
    ),
    Number(PROPOSED, "And right", ("proposed", "widen_right"), (0, 50, 0.5, 1, " m"), 0),
    Number(PROPOSED, "Ditch width", ("proposed", "ditch_width"), (0, 10, 0.5, 1, " m"), 0),
    Number(
        PROPOSED, "Cut angle", ("proposed", "cut_angle"), (10, 85, 5, 1, "°"), None,
        "Unless you set it, each cut takes the angle that costs least.", "The cheapest",
    ),
    Choice(WATER, "Readings", ("ground", "use_readings"), {True: "Use them", False: "Ignore them"}),
    Number(
        WATER, "Rise on them", ("ground", "water_rise"), (0, 100, 0.5, 1, " m"), 0,
        "Added to the boreholes' readings for design.",
    ),
    Number(
        WATER, "Or table depth", ("ground", "water_depth"), (0, 200, 0.5, 1, " m"), None,
        NO_READINGS + "a water table this far below the ground.",
    ),
    Number(
        WATER, "Or table height", ("ground", "water_height"), (0, 1, 0.1, 2, " H"), None,
        NO_READINGS + "a table at this share of the slope's height. A depth comes first.",
    ),
    Number(
        WATER, "Or ratio ru", ("ground", "ru"), (0, 0.95, 0.05, 2, ""), None,
        NO_READINGS + "the pore pressure ratio of soils that have none of their own.",
    ),
    Number(
        WATER, "Worst rise", ("design", "worst_water_rise"), (0, 100, 0.5, 1, " m"), 0,
        "A further rise of the water tables, which must be met with a lower target.",
    ),
    Number(WATER, "Traffic", ("ground", "traffic_surcharge"), (0, 1000, 5, 0, " kPa"), 10),
    Number(
        WATER, "Earthquake kh", ("design", "kh"), (0, 1, 0.05, 3, ""), 0,
        "The horizontal coefficient of an earthquake to design for.",
    ),
    Choice(DESIGN, "Method", ("design", "standard"), STANDARDS),
    Number(
        DESIGN, "Target F", ("design", "target_fos"), (1, 5, 0.05, 2, ""), None,
        "Unless you set it: 1.5 in GEC 7, and otherwise 1.4, or as the consequence says.",
        "The method's",
    ),
    Number(
        DESIGN, "Trigger F", ("design", "trigger_fos"), (1, 5, 0.05, 2, ""), None,
        "A slope between this and the target is monitored, not designed.",
    ),
    Choice(
        DESIGN, "Remedy", ("design", "remedy"), REMEDY_CHOICES,
        "All are compared; this one is adopted and billed.",
    ),
    Choice(
        DESIGN, "Corrosion class", ("design", "corrosion_class"),
        {None: "The method's"} | {name: f"Class {name}" for name in "123ABC"},
        "1 to 3 are Geoguide 7's, and A to C are GEC 7's. 1 and A have a sheath.",
    ),
    Choice(
        DESIGN, "Facing", ("facing", "force"),
        {None: "The cheapest that suits"} | {k: v for k, v in FACINGS.items() if k != "grillage"},
    ),
    Choice(
        DESIGN, "Hillsides", ("design", "hillsides"), HILLSIDES,
        "For open hillside that misses the target.",
    ),
    Choice(
        DESIGN, "Back-analysis", ("design", "back_analysis"), BACK_ANALYSIS,
        "Where F is under 1, design on strengths at which it just stands.",
    ),
    Number(COST, "Preliminaries", ("cost", "preliminaries"), (0, 100, 1, 1, " %"), 10),
    Number(COST, "Contingency", ("cost", "contingency"), (0, 100, 1, 1, " %"), 10),
    Number(
        COST, "Budget", ("risk", "budget"), (1, 1e15, 1e6, 0, ""), None,
        "The Priorities layer marks the sites that remove the most risk for it.",
    ),
)  # fmt: skip
