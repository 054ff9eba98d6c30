"""What any site meets besides its works: mobilisation, access and traffic management."""

import math
from collections.abc import Iterable

from soilnail.cost.quantities import Quantities, combined
from soilnail.model.notice import Notice, warning
from soilnail.model.rates import RateBook

# A book may lack these. They are then left out of every option alike, with a notice.
OPTIONAL = (
    "mobilisation",
    "rig_mobilisation",
    "access",
    "high_access",
    "traffic_management",
    "haulage",
    "land",
    "pavement",
)
REACHED_FROM_THE_GROUND, HIGH = 3.0, 10.0  # m above the toe
SETTING_UP = 2  # days
# What one gang does in a day, in the item's unit. Drilling is Kumarage's 336 m in 57.6 hours of a
# rig; the rest are estimates.
DAILY_OUTPUT = {
    "drilling": 8 * 336 / 57.6,
    "drilled_drain": 8 * 336 / 57.6,
    "excavation": 250.0,
    "rock_excavation": 60.0,
    "imported_fill": 150.0,
    "refill": 100.0,
    "gabion": 15.0,
    "slope_drain": 25.0,
}


def access(face_area: float, height: float) -> Quantities:
    """For drilling into a face of this true area and height."""
    levels = ("access", REACHED_FROM_THE_GROUND), ("high_access", HIGH)
    return tuple(
        (item, face_area * (1 - level / height)) for item, level in levels if height > level
    )


def overheads(measured: Quantities) -> Quantities:
    """Once for each site, from its measured work."""
    work = dict(measured)
    days = sum(work.get(item, 0.0) / output for item, output in DAILY_OUTPUT.items())
    rig = float("drilling" in work or "drilled_drain" in work)
    items = ("mobilisation", 1.0), ("rig_mobilisation", rig)
    return combined(items, [("traffic_management", float(SETTING_UP + math.ceil(days)))])


def priceable(items: Iterable[tuple[str, float]], rates: RateBook) -> list[tuple[str, float]]:
    return [each for each in items if each[0] not in OPTIONAL or rates.has(each[0])]


def left_out(rates: RateBook) -> tuple[Notice, ...]:
    if not (missing := [item for item in OPTIONAL if not rates.has(item)]):
        return ()
    wording = (
        "The rate book has no rate for {items}, so every cost leaves them out. "
        "`soilnail rates -o rates.csv` writes a book with every item."
    )
    return (warning("rates_left_out", wording, items=", ".join(missing)),)
