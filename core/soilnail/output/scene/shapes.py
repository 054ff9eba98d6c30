"""What a scene is made of, and how each kind of thing looks."""

from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.nail import Line

Dash = Literal["solid", "dash", "dot"]
INK, WATER = "#222222", "#0072b2"


@dataclass(frozen=True)
class Shape:
    layer: str  # in a CAD drawing
    colour: str = INK
    width: float = 1.0  # points
    dash: Dash = "solid"
    points: Line = ()
    fill: str = ""  # a colour, which closes it
    hatched: bool = False
    legend: str = ""
    label: str = ""  # written by the first point
    beside: bool = False  # the label is to the left of that point, not above it


@dataclass(frozen=True)
class Scene:
    shapes: tuple[Shape, ...] = ()  # from the back to the front
    window: tuple[float, float, float, float] = (0, 1, 0, 1)  # left, right, bottom, top
    axis: str = "Distance (m)"
    caution: str = ""

    @property
    def legend(self) -> list[Shape]:
        return list({shape.legend: shape for shape in self.shapes if shape.legend}.values())


_STYLES = {
    "stratum": Shape("STRATA", "#8a7f6a", 0.4),
    "water": Shape("WATER", WATER, 1.4, "dot"),
    "ground": Shape("GROUND", width=1.3),
    "road": Shape("ROAD", "#666666", 3.5),
    "load": Shape("LOADS", width=0.5),
    "borehole": Shape("BOREHOLES", "#444444", 0.6),
    "logged_base": Shape("BOREHOLES", "#666666", 0.7, "dash"),
    "no_drill": Shape("NO-DRILL", "#aa3377", 1.2, "dash"),
    "face": Shape("GROUND", "#d55e00", 3),
    "facing": Shape("FACING", "#332288", 3.5),
    "nail": Shape("NAILS", width=1.2),
    "geotextile": Shape("GEOTEXTILE", "#882255"),
    "drain": Shape("DRAINS", WATER, 1.5, "dash"),
    "old_ground": Shape("GROUND-EXISTING", "#666666", 1.0, "dash"),
    "slip_before": Shape("SLIP-EXISTING", "#d55e00", 1.8, "dash"),
    "slip_after": Shape("SLIP-NAILED", "#007a59", 1.8),
}
_OTHER_WORKS = Shape("WORKS", "#882255", 1.5)


def shape(role: str, points: Line | Floats, **changes: Any) -> Shape:
    line = tuple((x, z) for x, z in np.round(points, 3).tolist())
    return replace(_STYLES.get(role, _OTHER_WORKS), points=line, **changes)
