"""One section in a DXF drawing: a metre of ground is one unit, across and up."""

import math
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from soilnail.corridor.records import SectionRecord
from soilnail.model.arrays import Floats
from soilnail.model.nail import Line, Point
from soilnail.model.section import Section
from soilnail.output.dxf.sheet import CENTRE, RIGHT, Pen
from soilnail.output.section_parts import (
    drain_lines,
    drawn_section,
    facing_lines,
    road_lines,
    slips_of,
)
from soilnail.output.section_plot import window_of
from soilnail.output.wording import STATUSES, fos_text, sentence, soil_text
from soilnail.stability.solve.ground import Ground, level

SIZE = 0.5  # m, of text: 2.5 mm on paper at 1:200
PITCH, LETTER = 1.8 * SIZE, 0.78 * SIZE
GRID = 5  # m between the marks on the frame
MARGIN = 4.0  # m for the levels, left of the frame
LEAST_WIDTH = 35.0  # m for the notes
TEXT = "SECTION-TEXT"


@dataclass(frozen=True)
class SectionDrawing:
    record: SectionRecord
    section: Section
    ground: Ground
    left: float
    right: float
    bottom: float
    top: float

    @classmethod
    def of(cls, record: SectionRecord) -> "SectionDrawing | None":
        if (section := drawn_section(record)) is None:
            return None
        ground = Ground(section)
        points = [point for slip in slips_of(record).values() for point in slip.points]
        left, right, bottom, top = window_of(ground, points)
        return cls(record, section, ground, left, right, math.floor(bottom), math.ceil(top))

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
        self._draw_ground(pen)
        self._draw_boreholes(pen)
        self._draw_works(pen)
        y = self.bottom - 2 * PITCH
        for layer, note in self._notes():
            for line in textwrap.wrap(note, int((self.width - MARGIN) / LETTER)):
                y -= PITCH
                pen.text(layer, line, (self.left, y), SIZE)
        return y + shift[1]

    def _clipped(self, pen: Pen, layer: str, line: Line | Floats, width: float = 0) -> None:
        inside = shapely.clip_by_rect(
            shapely.LineString(line), self.left, self.bottom, self.right, self.top
        )
        for part in shapely.get_parts(inside):
            pen.line(layer, part.coords, width=width)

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

    def _draw_ground(self, pen: Pen) -> None:
        ground = self.ground
        self._clipped(pen, "SECTION-GROUND", self.section.ground)
        for line in road_lines(self.record):
            self._clipped(pen, "SECTION-ROAD", line, 0.15)
        for top in ground.tops:
            self._clipped(pen, "SECTION-STRATA", np.transpose(top))
        for table in (ground.water_table, *ground.perched.values()):
            if table is not None:
                x = np.union1d(table[0], [self.left, self.right])
                self._clipped(pen, "SECTION-WATER", np.column_stack([x, level(table, x)]))
        self._name_strata(pen)
        layers = ("SECTION-SLIP-EXISTING", "SECTION-SLIP-NAILED")
        for layer, slip in zip(layers, slips_of(self.record).values(), strict=False):
            pen.line(layer, slip.points)
        for near, _ in self.section.no_drill:
            if self.left < near < self.right:
                pen.segment("SECTION-NO-DRILL", (near, self.bottom), (near, self.top))
                at = near + 1.5 * SIZE, self.top
                pen.text("SECTION-NO-DRILL", "No drilling", at, SIZE, RIGHT, 90)

    def _name_strata(self, pen: Pen) -> None:
        x = np.array([self.right - SIZE])
        tops = [float(level(line, x)[0]) for line in (self.ground.surface, *self.ground.tops)]
        for stratum, top, base in zip(
            self.section.strata, tops, [*tops[1:], -math.inf], strict=True
        ):
            if top - (base := max(base, self.bottom)) > SIZE:
                at = float(x[0]), (top + base - SIZE) / 2
                pen.text("SECTION-STRATA", stratum.soil, at, SIZE, RIGHT)

    def _draw_boreholes(self, pen: Pen) -> None:
        layer = "SECTION-BOREHOLES"
        for hole in self.record.ground.holes if self.record.ground else ():
            if not (
                self.left < hole.x < self.right and hole.level > self.bottom and hole.intervals
            ):
                continue
            self._clipped(pen, layer, ((hole.x, hole.level), (hole.x, hole.intervals[-1][1])))
            for z in (hole.level, *(base for _, base, _ in hole.intervals)):
                self._clipped(pen, layer, ((hole.x - 0.3, z), (hole.x + 0.3, z)))
            pen.text(
                layer, hole.id, (hole.x + SIZE, min(hole.level + SIZE, self.top - PITCH)), SIZE
            )

    def _draw_works(self, pen: Pen) -> None:
        for line in facing_lines(self.record):
            pen.line("SECTION-FACING", line, width=0.15)
        for line in drain_lines(self.record):
            pen.line("SECTION-DRAINS", line)
        is_repair = bool(self.record.design and self.record.design.geotextiles)
        for row, nail in enumerate(self.section.nails, 1):
            pen.segment("SECTION-GEOTEXTILE" if is_repair else "SECTION-NAILS", nail.head, nail.tip)
            if not is_repair:
                at = nail.head[0] - SIZE, nail.head[1] + 0.1
                pen.text(TEXT, str(row), at, 0.8 * SIZE, RIGHT)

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
            for row, nail in enumerate(design.layout.nails if design.layout else (), 1):
                yield (
                    TEXT,
                    f"Row {row}: {nail.length:g} m at {nail.inclination:g}°, {nail.bar_diameter:g} "
                    f"mm bar in {nail.hole_diameter:g} mm hole, every {nail.spacing:g} m, "
                    f"head at {nail.head[1]:.2f}",
                )
            if design.section.grillage:
                yield TEXT, f"{sentence(design.reason)} F is for drained fill."
            yield TEXT, f"Facing: {design.facing.description}" if design.facing else design.reason
        for name in dict.fromkeys(stratum.soil for stratum in self.section.strata):
            yield TEXT, f"{name}: {soil_text(self.section.soils[name])}"
        if record.ground and record.ground.holes:
            yield TEXT, f"Boreholes, with their distances from the face: {record.ground.hole_names}"
