"""The stock sizes of a study in US units, as they are typed."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from soilnail.model.units import BAR_SIZES, FOOT, INCH

# What is sold and set out in feet and inches. Every other default is the same in both systems.
US_STOCK: dict[str, dict[str, Any]] = {
    "nails": {
        "horizontal_spacings": [3.5, 4, 5, 6],
        "row_spacings": [3.5, 4, 5, 6],
        "lengths": [10, 12, 15, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 65],
        "bars": ["#6", "#8", "#10", "#11", "#14"],
        "holes": [4, 6],
    },
    "loose_fill": {
        "horizontal_spacings": [5, 4, 3],
        "vertical_spacings": [5, 4, 3, 2.5],
        "hole_diameters": [6, 8],
        "bar_diameters": ["#5", "#6", "#8", "#10", "#11", "#14", "#18"],
        "length_step": 1,
    },
}


def is_us_stock(key: str, sizes: Sequence[float]) -> bool:
    """Whether these sizes of `[nails]`, in SI, are only the default of a US study."""
    typed = US_STOCK["nails"].get(key, ())
    unit = INCH if key in ("bars", "holes") else FOOT
    usual = [unit * BAR_SIZES.get(size, size) for size in typed]
    return len(sizes) == len(usual) and np.allclose(sizes, usual)
