"""GEC 7's shotcrete wall: an initial facing under the plates, and a final one hung on studs."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from soilnail.codes import Code, gec7_2015
from soilnail.codes.bs8110 import STEEL_DENSITY, bar_area, bar_mass
from soilnail.codes.fhwa_1998 import CYLINDER_RATIO, pressure_factors
from soilnail.facing.bearing import strip_bearing
from soilnail.facing.option import FacingOption
from soilnail.facing.resistance import Demands, Loading, Panel, Resistance
from soilnail.facing.settings import FacingSettings
from soilnail.facing.steel_plate import extra_plate_mass
from soilnail.model.check import Check

REFERENCE = "FHWA GEC 7, appendix C"
STUDS, STUD_STRENGTH, COVER = 4, 414.0, 50.0  # A307, in MPa; mm
PRICED_THICKNESS, PRICED_MESH = 100, 141  # what the rate for shotcrete covers; mm and mm²/m


class Initial(NamedTuple):
    """In mm, and mm²/m each way. Two waler bars run through each head each way."""

    thickness: float
    mesh: float
    waler: float
    plate: float
    plate_thickness: float


class Final(NamedTuple):
    thickness: float
    bar: float
    pitch: float
    stud: float
    stud_length: float
    stud_head: float = 8.0  # thickness
    stud_spacing: float = 150.0

    @property
    def steel(self) -> float:
        return bar_area(self.bar, 1000 / self.pitch)


_INITIAL = [
    Initial(thickness, mesh, waler, *plate)
    for thickness, plate in ((100, (225, 25)), (150, (250, 30)), (200, (300, 35)))
    for mesh, waler in ((123, 12), (123, 16), (169, 16), (254, 16), (254, 20), (393, 25))
]
_FINAL = [
    Final(thickness, bar, pitch, *stud)
    for thickness, (bar, pitch), stud in product(
        (200, 250, 300),
        ((12, 300), (16, 300), (16, 200), (20, 200)),
        ((13, 105), (16, 125), (19, 155), (22, 205)),
    )
]


def _resisted(
    key: str, name: str, nominal: float, factor: float, code: Code, punching: bool = False
) -> Resistance:
    """`factor` is the code's whole margin, of which a part may stand on the load."""
    on_load = code.two_facings.load_factor if code.two_facings else 1.0
    inputs = ("nominal resistance", nominal, "kN"), ("factor on it", on_load / factor, "")
    return Resistance(key, name, nominal * on_load / factor, REFERENCE, inputs, punching)


def _at_head(facing: Initial, width: float) -> float:
    return facing.mesh + bar_area(facing.waler, 2) / width


def initial_resistances(
    facing: Initial, panel: Panel, cylinder: float, fy: float, code: Code
) -> Iterator[Resistance]:
    gathering = pressure_factors(facing.thickness, temporary=True)[0]
    bending = min(
        gec7_2015.flexure(
            _at_head(facing, width), facing.mesh, facing.thickness, fy, gathering, width / span
        )
        for span, width in (panel, panel[::-1])
    )
    yield _resisted("initial_flexure", "Flexure of the initial facing", bending, code.facing, code)
    cone = gec7_2015.punching(facing.plate + facing.thickness, facing.thickness, cylinder)
    name = "Punching of the initial facing"
    yield _resisted("initial_punching", name, cone, code.facing, code, punching=True)


def final_resistances(
    facing: Final, plate_thickness: float, panel: Panel, cylinder: float, fy: float, code: Code
) -> Iterator[Resistance]:
    aspect = min(panel) / max(panel)
    bending = gec7_2015.flexure(facing.steel, facing.steel, facing.thickness, fy, 1.0, aspect)
    yield _resisted("final_flexure", "Flexure of the final facing", bending, code.facing, code)
    studs = facing.stud_length, facing.stud_head, plate_thickness, facing.stud_spacing
    cone = gec7_2015.punching(*gec7_2015.stud_cone(*studs), cylinder)
    name = "Punching of the final facing"
    yield _resisted("final_punching", name, cone, code.facing, code, punching=True)
    tension = gec7_2015.stud_tension(STUDS, facing.stud, STUD_STRENGTH)
    yield _resisted("stud_tension", "Headed studs in tension", tension, code.studs, code)


def _steel_checks(which: str, ratio: float, cylinder: float, fy: float) -> Iterator[Check]:
    least, most = gec7_2015.steel_ratio_limits(cylinder, fy)
    for word, sides in (("minimum", (least, ratio)), ("maximum", (ratio, most))):
        name = f"{word.capitalize()} steel in the {which} facing"
        yield Check(f"{which}_{word}_steel", name, *sides, "%", REFERENCE, detailing=True)


class _Sized(NamedTuple):
    resistances: tuple[Resistance, ...]
    details: tuple[Check, ...]

    @property
    def buildable(self) -> bool:
        return all(check.passes for check in self.details)


class _Wall:
    def __init__(self, demands: Demands, settings: FacingSettings) -> None:
        demand = demands[0]
        self.panel = Panel(demand.horizontal_spacing, demand.row_spacing)
        self.materials = CYLINDER_RATIO * settings.concrete_strength, settings.steel_strength
        self.code, self._own_factor = demand.code, settings.load_factor
        self.loading = self.loading_of(Loading.heaviest(demands, settings))

    def loading_of(self, usual: Loading) -> Loading:
        """With the code's load factor, unless the study has its own."""
        if self._own_factor or not self.code.two_facings:
            return usual
        return usual._replace(load=usual.load._replace(factor=self.code.two_facings.load_factor))

    def of_initial(self, facing: Initial) -> _Sized:
        at_head = _at_head(facing, min(self.panel))
        ratio = gec7_2015.steel_ratio(at_head, facing.mesh, facing.thickness)
        resistances = initial_resistances(facing, self.panel, *self.materials, self.code)
        return _Sized(tuple(resistances), tuple(_steel_checks("initial", ratio, *self.materials)))

    def of_final(self, facing: Final, plate: float) -> _Sized:
        ratio = gec7_2015.steel_ratio(facing.steel, facing.steel, facing.thickness)
        resistances = final_resistances(facing, plate, self.panel, *self.materials, self.code)
        return _Sized(tuple(resistances), tuple(_steel_checks("final", ratio, *self.materials)))

    def holds(self, sized: _Sized) -> bool:
        return sized.buildable and self.loading.carried_by(sized.resistances)

    def lightest_initial(self) -> Initial:
        return next((each for each in _INITIAL if self.holds(self.of_initial(each))), _INITIAL[-1])

    def lightest_final(self, plate: float) -> Final:
        stock = [each for each in _FINAL if plate + each.stud_length + COVER <= each.thickness]
        return next((each for each in stock if self.holds(self.of_final(each, plate))), stock[-1])


def size_two_facings(
    demands: Demands, rows: Demands, settings: FacingSettings
) -> list[FacingOption]:
    """A temporary wall has only the initial facing."""
    wall, area = _Wall(demands, settings), demands[0].area
    initial = wall.lightest_initial()
    resistances, details = wall.of_initial(initial)
    description = (
        f"{initial.thickness:g} mm initial shotcrete with {initial.mesh:g} mm²/m of mesh and "
        f"2Y{initial.waler:g} through the nails each way, under {initial.plate:g} × "
        f"{initial.plate_thickness:g} mm plates"
    )
    on_nail = extra_plate_mass(initial.plate, initial.plate_thickness)
    on_area = 2 * max(initial.mesh - PRICED_MESH, 0) * STEEL_DENSITY / 1e6
    on_area += bar_mass(initial.waler, 2) * sum(wall.panel) / area
    concrete = 0.0
    if not settings.temporary:
        final = wall.lightest_final(initial.plate_thickness)
        more = wall.of_final(final, initial.plate_thickness)
        resistances, details = resistances + more.resistances, details + more.details
        description += (
            f"; {final.thickness:g} mm final concrete with Y{final.bar:g} at {final.pitch:g} mm "
            f"each way, on {STUDS} studs of {final.stud:g} × {final.stud_length:g} mm"
        )
        on_nail += bar_mass(final.stud, STUDS) * final.stud_length / 1e3
        on_area += 2 * bar_mass(final.bar, 1000 / final.pitch)
        concrete = final.thickness / 1e3
    option = FacingOption(
        "shotcrete",
        True,
        "",
        f"{description}; weep holes on strip drains"
        + "; a planted mulch mat over it" * settings.vegetation,
        per_nail=(("steel_extra", on_nail), ("weep_hole", 1.0)),
        per_area=(
            ("shotcrete", 1.0),
            ("shotcrete_extra", (initial.thickness - PRICED_THICKNESS) / 1e3),
            ("final_facing", concrete),
            ("steel_extra", on_area),
            ("strip_drain", 1 / wall.panel.across),
            ("shotcrete_planting", float(settings.vegetation)),
        ),
        dimensions=(
            ("thickness", initial.thickness / 1e3 + concrete),
            ("head_width", initial.plate / 1e3),
        ),
    )
    found = []
    for row in rows:
        loading = Loading.square_to_the_face(row, settings)
        bearing = strip_bearing(row, max(row.height, wall.panel.down), row.area, 0.0)
        walls = wall.loading_of(loading)
        checks = *walls.checks(resistances), *loading.checks([bearing]), *details
        capacity = min(walls.capacity(resistances), loading.capacity([bearing]))
        found.append(replace(option, head_capacity=capacity, checks=checks))
    return found
