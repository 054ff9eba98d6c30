"""The layers of the drawing, and a pen that writes on them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from ezdxf import filemanagement, units
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts.layout import Modelspace

from soilnail.model.arrays import Floats
from soilnail.model.nail import Point
from soilnail.output.display import shown
from soilnail.output.wording import printable
from soilnail.survey.own_grid import OwnGrid

# Name: colour index, line type, line weight in hundredths of a millimetre.
LAYERS = {
    "PLAN-CENTRELINE": (7, "CENTRE", 25),
    "PLAN-CHAINAGE": (8, "CONTINUOUS", 18),
    "PLAN-SLOPES-WORKS": (20, "CONTINUOUS", 35),
    "PLAN-SLOPES-INVESTIGATE": (40, "DASHED", 35),
    "PLAN-SLOPES-INSPECT": (220, "DASHED", 35),
    "PLAN-SLOPES-MONITOR": (140, "DASHED", 25),
    "PLAN-SLOPES": (8, "DASHED", 18),
    "PLAN-SECTIONS": (8, "CONTINUOUS", 18),
    "PLAN-NO-DESIGN": (1, "CONTINUOUS", 50),
    "PLAN-NO-DATA": (6, "DASHED", 25),
    "PLAN-SITES": (30, "CONTINUOUS", 35),
    "PLAN-FACINGS": (94, "CONTINUOUS", 25),
    "PLAN-NAILS": (150, "CONTINUOUS", 13),
    "PLAN-TEXT": (7, "CONTINUOUS", 18),
    "SECTION-FRAME": (8, "CONTINUOUS", 13),
    "SECTION-GROUND": (7, "CONTINUOUS", 35),
    "SECTION-ROAD": (8, "CONTINUOUS", 70),
    "SECTION-STRATA": (34, "CONTINUOUS", 18),
    "SECTION-WATER": (140, "DASHED", 25),
    "SECTION-BOREHOLES": (8, "CONTINUOUS", 35),
    "SECTION-SLIP-EXISTING": (1, "DASHED", 25),
    "SECTION-SLIP-NAILED": (94, "DASHED", 25),
    "SECTION-NAILS": (150, "CONTINUOUS", 35),
    "SECTION-GEOTEXTILE": (200, "CONTINUOUS", 25),
    "SECTION-FACING": (30, "CONTINUOUS", 70),
    "SECTION-DRAINS": (140, "CONTINUOUS", 35),
    "SECTION-WORKS": (200, "CONTINUOUS", 35),
    "SECTION-LOADS": (8, "CONTINUOUS", 18),
    "SECTION-NO-DRILL": (6, "CENTRE", 25),
    "SECTION-GROUND-EXISTING": (8, "DASHED", 18),
    "SECTION-TEXT": (7, "CONTINUOUS", 18),
    "ELEVATION-ZONES": (8, "DASHED", 18),
    "DETAIL-CONCRETE": (30, "CONTINUOUS", 35),
    "DETAIL-GROUT": (8, "CONTINUOUS", 18),
    "DETAIL-STEEL": (150, "CONTINUOUS", 25),
    "SCHEDULE": (7, "CONTINUOUS", 18),
    "WARNINGS": (1, "CONTINUOUS", 25),
}
# The drawings to build from have layers of their own, in the styles of a section's.
LAYERS |= {
    f"{kind}-{name}": LAYERS[f"SECTION-{name}"]
    for kind, names in {
        "ELEVATION": "FRAME TEXT GROUND STRATA NAILS",
        "DETAIL": "TEXT GROUND STRATA DRAINS GEOTEXTILE",
        "TYPICAL": "FRAME TEXT GROUND GROUND-EXISTING STRATA ROAD WATER LOADS NO-DRILL NAILS "
        "GEOTEXTILE FACING DRAINS WORKS",
    }.items()
    for name in names.split()
}
STYLE = "SOILNAIL"
Place = Sequence[float] | Floats
LEFT, CENTRE, RIGHT = (
    TextEntityAlignment.LEFT,
    TextEntityAlignment.CENTER,
    TextEntityAlignment.RIGHT,
)
_CODE = re.compile(r"%(?=[%<])|\\(?=[UuMm]\+)|\^")


def new_drawing(layers: Mapping[str, tuple[int, str, int]] = LAYERS, metres: float = 1) -> Drawing:
    """`metres` are those in its unit. CAD must not rescale it, so either foot is declared as ft."""
    drawing = filemanagement.new("R2010", units=units.M if metres == 1 else units.FT)
    drawing.header["$LTSCALE"] = 1 / metres
    drawing.linetypes.add("DASHED", [0.9, 0.6, -0.3], description="Dashed")
    drawing.linetypes.add("CENTRE", [4.0, 2.5, -0.5, 0.5, -0.5], description="Centre line")
    drawing.styles.add(STYLE, font="arial.ttf")  # the default font has no Greek
    for name, (colour, linetype, weight) in layers.items():
        drawing.layers.add(name, color=colour, linetype=linetype, lineweight=weight)
    return drawing


def literal(text: str) -> str:
    """One line of TEXT in which no reader finds a code such as %%d, \\U+00B0 or ^J.

    A space breaks each code. AutoCAD's own escapes would not do: other readers decode them twice.
    """
    return _CODE.sub(r"\g<0> ", " ".join(printable(text).split()))


@dataclass(frozen=True)
class Pen:
    """Takes metres, with its own origin at `shift`, and draws in the unit of its grid."""

    space: Modelspace
    shift: Point = (0.0, 0.0)
    grid: OwnGrid = field(default_factory=OwnGrid)

    def line(
        self, layer: str, points: Iterable[Place], close: bool = False, width: float = 0
    ) -> None:
        attributes = {"layer": layer} | ({"const_width": width / self.grid.metres} if width else {})
        placed = [self._at(point) for point in points]
        self.space.add_lwpolyline(placed, "xy", close=close, dxfattribs=attributes)

    def segment(self, layer: str, start: Place, end: Place) -> None:
        self.space.add_line(self._at(start), self._at(end), dxfattribs={"layer": layer})

    def dot(self, layer: str, centre: Place, radius: float, colour: str) -> None:
        attributes = {"layer": layer, "true_color": int(colour[1:], 16)}
        self.space.add_circle(self._at(centre), radius / self.grid.metres, dxfattribs=attributes)

    def text(
        self,
        layer: str,
        text: str,
        at: Place,
        height: float,
        align: TextEntityAlignment = LEFT,
        angle: float = 0.0,
    ) -> None:
        self.worded(layer, shown().text(text), at, height, align, angle)

    def worded(
        self,
        layer: str,
        text: str,
        at: Place,
        height: float,
        align: TextEntityAlignment = LEFT,
        angle: float = 0.0,
    ) -> None:
        """Text that is in the units shown already."""
        attributes = {"layer": layer, "style": STYLE}
        entity = self.space.add_text(
            literal(text), height=height / self.grid.metres, rotation=angle, dxfattribs=attributes
        )
        entity.set_placement(self._at(at), align=align)

    def _at(self, point: Place) -> Point:
        x, y = self.grid.points((point[0] + self.shift[0], point[1] + self.shift[1])).tolist()
        return round(x, 4), round(y, 4)
