"""What a scene is made of, and how each kind of thing looks."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
import shapely

from soilnail.model.arrays import Floats
from soilnail.model.nail import Line, Point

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
    dots: bool = False  # each point is marked, and they are not joined


@dataclass(frozen=True)
class Note:
    """Words that start at `at`, with a leader if they point `to` something."""

    text: str
    at: Point
    to: Point | None = None


@dataclass(frozen=True)
class Scene:
    shapes: tuple[Shape, ...] = ()  # from the back to the front
    window: tuple[float, float, float, float] = (0, 1, 0, 1)  # left, right, bottom, top
    axis: str = "Distance (m)"  # none for a detail, which has no frame
    caution: str = ""
    notes: tuple[Note, ...] = ()
    title: str = ""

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
    "joint": Shape("ZONES", "#666666", 0.7, "dash"),
    "concrete": Shape("CONCRETE", width=0.8, fill="#d4d7da"),
    "grout": Shape("GROUT", width=0.6, fill="#eeeeee"),
    "steel": Shape("STEEL", width=0.6, fill="#444444"),
    "filter": Shape("DRAINS", WATER, 0.6, fill="#d6e9f5"),
    "lift": Shape("STAGES", "#666666", 0.6, "dot"),
    "slip_before": Shape("SLIP-EXISTING", "#d55e00", 1.8, "dash"),
    "slip_after": Shape("SLIP-NAILED", "#007a59", 1.8),
}
_OTHER_WORKS = Shape("WORKS", "#882255", 1.5)


def shape(role: str, points: Line | Floats, **changes: Any) -> Shape:
    line = tuple((x, z) for x, z in np.round(points, 3).tolist())
    return replace(_STYLES.get(role, _OTHER_WORKS), points=line, **changes)


def cut_to(shapes: Iterable[Shape], window: tuple[float, ...]) -> tuple[Shape, ...]:
    """The parts of them inside a window, so that there is clear room beside it."""
    left, right, bottom, top = window
    frame, kept = shapely.box(left, bottom, right, top), []
    for each in shapes:
        if all(left <= x <= right and bottom <= z <= top for x, z in each.points):
            kept.append(each)
        elif len(each.points) > 1:
            points = each.points
            whole = shapely.Polygon(points).buffer(0) if each.fill else shapely.LineString(points)
            for part in shapely.get_parts(whole.intersection(frame)):
                if part.area if each.fill else part.length:
                    line = tuple(map(tuple, shapely.get_coordinates(part).tolist()))
                    kept.append(replace(each, points=line))
    return tuple(kept)


def notes_beside(
    callouts: Sequence[tuple[str, Point]], x: float, top: float, bottom: float
) -> tuple[Note, ...]:
    """Evenly down a column, in the order of what they point to."""
    levels = np.linspace(top, bottom, 2 * len(callouts) + 1)[1::2].tolist()
    ordered = sorted(callouts, key=lambda callout: -callout[1][1])
    return tuple(Note(text, (x, z), to) for (text, to), z in zip(ordered, levels, strict=True))
