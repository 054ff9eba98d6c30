"""One section in a DXF drawing: a metre of ground is one unit, across and up."""

import math
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass

import shapely

from soilnail.corridor.records import SectionRecord
from soilnail.model.nail import Point
from soilnail.model.section import Section
from soilnail.output.dxf.sheet import CENTRE, RIGHT, Pen
from soilnail.output.scene import Scene, Shape, of_record
from soilnail.output.scene.corridor import drawn_section, slips_of
from soilnail.output.wording import STATUSES, fos_text, sentence, soil_text

SIZE = 0.5  # m, of text: 2.5 mm on paper at 1:200
PITCH, LETTER = 1.8 * SIZE, 0.78 * SIZE
GRID = 5  # m between the marks on the frame
MARGIN = 4.0  # m for the levels, left of the frame
LEAST_WIDTH = 35.0  # m for the notes
TEXT = "SECTION-TEXT"
BOLD = 3  # points; a line as wide as this is drawn with a width of its own


@dataclass(frozen=True)
class SectionDrawing:
    record: SectionRecord
    section: Section
    scene: Scene
    left: float
    right: float
    bottom: float
    top: float

    @classmethod
    def of(cls, record: SectionRecord) -> "SectionDrawing | None":
        if (section := drawn_section(record)) is None:
            return None
        scene = of_record(record)
        left, right, bottom, top = scene.window
        return cls(record, section, scene, left, right, math.floor(bottom), math.ceil(top))

    @property
    def width(self) -> float:
        return MARGIN + max(self.right - self.left, LEAST_WIDTH)

    def draw(self, sheet: Pen, corner: Point) -> float:
        """From its top left corner. Returns the y of its lowest edge."""
        shift = math.ceil(corner[0] + MARGIN - self.left), math.floor(corner[1] - self.top - 2)
        pen = Pen(sheet.space, shift)
        site = f", site {self.record.site_id}" if self.record.site_id else ""
        pen.text(
            TEXT, f"Section {self.record.section_id}{site}", (self.left, self.top + 1), 2 * SIZE
        )
        self._draw_frame(pen)
        for shape in self.scene.shapes:
            self._draw(pen, shape)
        y = self.bottom - 2 * PITCH
        for layer, note in self._notes():
            for line in textwrap.wrap(note, int((self.width - MARGIN) / LETTER)):
                y -= PITCH
                pen.text(layer, line, (self.left, y), SIZE)
        return y + shift[1]

    def _draw(self, pen: Pen, shape: Shape) -> None:
        layer, (x, z) = f"SECTION-{shape.layer}", shape.points[0]
        box = shapely.box(self.left, self.bottom, self.right, self.top)
        if shape.label and self.left < x < self.right and z > self.bottom:
            at = (x - SIZE, z + 0.1) if shape.beside else (x, min(z + SIZE, self.top - PITCH))
            pen.text(TEXT, shape.label, at, 0.8 * SIZE, RIGHT if shape.beside else CENTRE)
        if shape.fill:
            inside = shapely.Polygon(shape.points).buffer(0).intersection(box)
            for part in shapely.get_parts(inside):
                if part.area:
                    pen.line(layer, part.exterior.coords[:-1], close=True)
            if shape.legend and inside.area > PITCH * SIZE:  # a drawing has no colours to key
                at = inside.representative_point().coords[0]
                pen.text(layer, shape.legend.rpartition(": ")[0] or shape.legend, at, SIZE, CENTRE)
        elif (
            len(shape.points) == 2
            and box.covers(shapely.LineString(shape.points))
            and shape.width < BOLD
        ):
            pen.segment(layer, *shape.points)
        elif len(shape.points) > 1:
            for part in shapely.get_parts(
                shapely.clip_by_rect(shapely.LineString(shape.points), *box.bounds)
            ):
                pen.line(layer, part.coords, width=0.15 if shape.width >= BOLD else 0)

    def _draw_frame(self, pen: Pen) -> None:
        left, right, bottom, top, layer = (
            self.left,
            self.right,
            self.bottom,
            self.top,
            "SECTION-FRAME",
        )
        pen.line(layer, [(left, top), (left, bottom), (right, bottom)])
        for x in range(GRID * math.ceil(left / GRID), math.floor(right) + 1, GRID):
            pen.segment(layer, (x, bottom), (x, bottom - SIZE / 2))
            pen.text(layer, str(x), (x, bottom - 2 * SIZE), SIZE, CENTRE)
        for z in range(GRID * math.ceil(bottom / GRID), math.floor(top) + 1, GRID):
            pen.segment(layer, (left, z), (left - SIZE / 2, z))
            pen.text(layer, str(z), (left - SIZE, z - SIZE / 2), SIZE, RIGHT)

    def _notes(self) -> Iterator[tuple[str, str]]:
        record, design = self.record, self.record.design
        if record.status != "designed":
            reason = sentence(record.reason)
            yield "WARNINGS", f"{STATUSES[record.status].upper()}. {reason}"
        if record.ground and record.ground.source == "assumed":
            yield "WARNINGS", "ASSUMED GROUND: the default soil is used."
        if design:
            slips = slips_of(record).items()
            found = (f"{name}: F = {fos_text(slip.fos, design.target)}." for name, slip in slips)
            yield TEXT, f"{' '.join(found)} Target {design.target:g}."
        if design and record.status == "designed":
            for row, nail in enumerate(design.works.layout.nails if design.works.layout else (), 1):
                yield (
                    TEXT,
                    f"Row {row}: {nail.length:g} m at {nail.inclination:g}°, {nail.bar_diameter:g} "
                    f"mm bar in {nail.hole_diameter:g} mm hole, every {nail.spacing:g} m, "
                    f"head at {nail.head[1]:.2f}",
                )
            if design.section.grillage:
                yield TEXT, f"{sentence(design.reason)} F is for drained fill."
            yield (
                TEXT,
                f"Facing: {design.works.facing.description}"
                if design.works.facing
                else design.reason,
            )
        for name in dict.fromkeys(stratum.soil for stratum in self.section.strata):
            yield TEXT, f"{name}: {soil_text(self.section.soils[name])}"
        if record.ground and record.ground.holes:
            yield TEXT, f"Boreholes, with their distances from the face: {record.ground.hole_names}"
