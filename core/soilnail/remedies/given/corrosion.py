"""The steel that an existing nail has lost, by EN 1993-5, table 4.1.

The rates are its losses in 100 years, spread evenly, and were read second-hand. They are for bare
steel, so grout and zinc count for nothing.
"""

from typing import Literal

Corrosivity = Literal["undisturbed", "polluted", "aggressive", "fill", "aggressive_fill"]

REFERENCE = "EN 1993-5, table 4.1"
PRESUMED: Corrosivity = "aggressive"  # the worst natural ground
RATES: dict[Corrosivity, float] = {  # mm a year, on the radius
    "undisturbed": 0.012,
    "polluted": 0.030,
    "aggressive": 0.032,
    "fill": 0.022,
    "aggressive_fill": 0.057,
}


def diameter_today(bar_diameter: float, age: float, corrosivity: Corrosivity) -> float:
    """In mm, after `age` years. The code's allowance for the years to come is still to be taken."""
    return max(round(bar_diameter - 2 * RATES[corrosivity] * age, 3), 0.0)
