"""The printed tables of GEO-HKIE (2013), appendix A, and the three sections they belong to."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from soilnail.codes import code_for
from soilnail.model.face import face_of
from soilnail.model.section import Section
from soilnail.remedies.loose_fill.body import panels_of
from soilnail.remedies.loose_fill.rows import Row, Triangle, place_rows
from soilnail.remedies.loose_fill.settings import LooseFillSettings
from soilnail.remedies.loose_fill.sizing import Drillhole, Size, fill_code
from soilnail.stability.solve.ground import Ground
from soilnail.survey.section_reader import read_section

SPACING = 1.5
HOLE = 150.0
AS_PRINTED = LooseFillSettings(length_step=0.1, min_bond_length=0, pull_out_factor=1.5)
FACTORS = fill_code(code_for("hong_kong"), AS_PRINTED)

Column = tuple[float, ...]  # top row first


@dataclass(frozen=True)
class PrintedBeam:
    bars: int
    bar: float
    moment: float
    shear: float
    required_steel: float
    shear_strength: float


@dataclass(frozen=True)
class PrintedHead:
    below_plate: float
    bar: float
    bearing_stress: float
    punching_force: float
    punching_stress: float
    shear_strength: float


@dataclass(frozen=True)
class Example:
    number: int
    pressure: float
    sub_horizontal: float | None
    forces: Column
    upslope_force: float
    lengths: Column
    bars: Column
    bar_capacities: Column
    bond_lengths: Column
    grout_capacities: Column
    overburdens: Column  # σ'v at the middle of the bond length
    ground_capacities: Column
    down_slope: PrintedBeam
    across: PrintedBeam
    head: PrintedHead
    equilibrium: float | None

    @cached_property
    def section(self) -> Section:
        file = Path(__file__).parent / "cases" / f"loose_fill_we{self.number}.json"
        return replace(read_section(file), nails=(), grillage=())

    @property
    def triangle(self) -> Triangle:
        return Triangle(40, 30, self.pressure)

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        panels = panels_of(Ground(self.section), face_of(self.section), (0, 15))
        return place_rows(self.section.ground, panels, SPACING, self.sub_horizontal)

    def shortest_nails(self) -> list[Size | None]:
        """Ours, for the printed forces."""
        holes = (Drillhole(Ground(self.section), r, HOLE, FACTORS, AS_PRINTED) for r in self.rows)
        return [hole.size_for(force) for hole, force in zip(holes, self.forces, strict=True)]


EXAMPLES = (
    Example(
        number=1,
        pressure=66,
        sub_horizontal=20,
        forces=(17.30, 66.44, 116.28, 133.86, 174.02, 214.17, 209.15),
        upslope_force=78.96,
        lengths=(5.8, 9.0, 10.5, 9.5, 10.8, 12.0, 11.5),
        bars=(16, 20, 25, 25, 32, 32, 32),
        bar_capacities=(45.24, 80.42, 138.54, 138.54, 246.30, 246.30, 246.30),
        bond_lengths=(2.8, 6.0, 7.5, 7.0, 8.3, 9.5, 11.0),
        grout_capacities=(144.54, 412.97, 677.53, 632.37, 999.74, 1144.28, 1324.96),
        overburdens=(35.40, 70.80, 102.66, 127.44, 143.37, 155.76, 132.75),
        ground_capacities=(18.28, 68.91, 119.60, 135.92, 179.68, 222.14, 221.77),
        down_slope=PrintedBeam(4, 20, 79.18, 117.12, 970, 0.75),
        across=PrintedBeam(2, 20, 40.16, 107.08, 463, 0.60),
        head=PrintedHead(180, 20, 3.57, 195.16, 1.08, 1.10),
        equilibrium=2.11,
    ),
    Example(
        number=2,
        pressure=87,
        sub_horizontal=None,
        forces=(18.38, 70.58, 123.51, 176.45, 229.38, 282.31, 275.70),
        upslope_force=0,
        lengths=(4.5, 7.0, 9.0, 11.0, 12.2, 14.0, 13.5),
        bars=(16, 20, 25, 32, 32, 40, 40),
        bar_capacities=(45.24, 80.42, 138.54, 246.30, 246.30, 407.15, 407.15),
        bond_lengths=(2.0, 4.5, 6.5, 8.5, 9.7, 11.5, 12.8),
        grout_capacities=(103.24, 309.73, 587.20, 1023.83, 1168.37, 1780.95, 1982.27),
        overburdens=(61.95, 106.20, 127.44, 145.14, 162.84, 177.00, 150.45),
        ground_capacities=(20.49, 73.99, 126.21, 186.12, 236.44, 303.12, 289.79),
        down_slope=PrintedBeam(4, 25, 104.37, 154.39, 1359, 0.878),
        across=PrintedBeam(4, 20, 52.93, 141.16, 622, 0.75),
        head=PrintedHead(200, 25, 4.18, 257.26, 1.17, 1.20),
        equilibrium=None,
    ),
    Example(
        number=3,
        pressure=42.5,
        sub_horizontal=20,
        forces=(11.14, 42.79, 74.88, 86.20, 112.06, 137.91, 134.68),
        upslope_force=50.85,
        lengths=(9.6, 10.9, 11.1, 9.4, 11.1, 12.7, 13.0),
        bars=(16, 16, 20, 25, 25, 25, 32),
        bar_capacities=(45.24, 45.24, 80.42, 138.54, 138.54, 138.54, 246.30),
        bond_lengths=(1.5, 3.6, 4.6, 5.7, 8.0, 10.3, 12.4),
        grout_capacities=(77.43, 185.84, 316.61, 514.93, 722.70, 930.48, 1493.59),
        overburdens=(53.10, 86.73, 107.97, 100.97, 92.17, 88.86, 68.22),
        ground_capacities=(13.51, 49.38, 76.78, 89.55, 115.82, 144.35, 137.94),
        down_slope=PrintedBeam(4, 16, 50.99, 75.42, 592, 0.64),
        across=PrintedBeam(2, 16, 25.86, 68.96, 290, 0.51),
        head=PrintedHead(180, 16, 2.17, 125.67, 0.63, 0.92),
        equilibrium=1.66,
    ),
)
