"""HA 68/94's slip repair: dig out the slope and rebuild it on layers of geotextile."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soilnail.codes import Code, factored
from soilnail.model.arrays import Floats
from soilnail.model.errors import AnalysisError
from soilnail.model.face import Face
from soilnail.model.nail import Line, Point
from soilnail.model.section import Section
from soilnail.model.sheet import Sheet
from soilnail.model.soil import Soil
from soilnail.remedies.earthworks import laid_on, spliced
from soilnail.stability.search.wedge import CriticalWedge, base_length, critical_wedge
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.wedge import wedges_through

SHORTEST_LAYER = 2.0  # m
TYPICAL_STRESS = 50.0  # kPa, at which soils are compared
STEEPEST_BACK = 45.0  # degrees, of the temporary cut
REBUILT = "Recompacted fill"


@dataclass(frozen=True)
class Repair:
    wedge: CriticalWedge  # the T_max mechanism
    base_length: float  # L_B
    strength: float  # of one layer, kN/m
    anchorage: float  # L_e1, of the top layer behind the T_max mechanism
    layers: tuple[Sheet, ...]  # top first


def layer_depths(height: float, number: int) -> Floats:
    """Of the N + 1 layers that share the force equally: H / (2 √N), then H √(i / N)."""
    return height * np.sqrt(np.r_[0.25, np.arange(1, number + 1)] / number)


def on_the_face(face: Face, level: float) -> Point:
    """The first point of the face at or above a level."""
    batter = next((b for b in face.batters if b[-1][1] >= level), face.batters[-1])
    x, z = np.transpose(batter)
    level = min(max(level, z[0]), z[-1])
    return float(np.interp(level, z, x)), float(level)


def design_repair(section: Section, face: Face, code: Code, widest_gap: float = math.inf) -> Repair:
    """The section's strengths should be those back-analysed from the slip; c' is not counted.

    Extra layers go wherever the pattern leaves more than `widest_gap` m of height between two.
    """
    ground = Ground(factored(_remoulded(section), _on_the_fill(code)))
    sliding, strength = (
        code.geotextile_interface,
        code.geotextile_strength / code.geotextile,
    )
    wedge = critical_wedge(ground, face.toe, face.crest, sliding=sliding)
    base = max(base_length(ground, face.toe, face.crest, sliding), SHORTEST_LAYER)
    if math.isinf(base):
        raise AnalysisError("no length of geotextile within the section stops its base sliding")
    pattern = layer_depths(face.height, max(math.ceil(wedge.force / strength), 1))
    depths = np.concatenate(
        [
            np.linspace(above, below, max(math.ceil((below - above) / widest_gap), 1) + 1)[1:]
            for above, below in pairwise([0, *pattern])
        ]
    )
    heads = [on_the_face(face, face.crest[1] - depth) for depth in depths]
    (x, z), top = np.transpose(wedge.points), on_the_face(face, face.crest[1] - pattern[0])
    crossing = max(float(np.interp(top[1], z[1:], x[1:])), top[0])
    grip = float(_grip(ground, np.array(crossing), np.array(top[1]), code))
    anchorage = strength / grip if grip > 0 else SHORTEST_LAYER
    # The layers end on a straight line, from the base's end up to the top layer's.
    base_end = face.toe[0] + base
    ends = np.interp(depths, pattern[[0, -1]], [max(crossing + anchorage, base_end), base_end])
    layers = tuple(
        _layer(ground, head, max(float(end) - head[0], SHORTEST_LAYER), strength, code)
        for head, end in zip(heads, ends, strict=True)
    )
    return Repair(wedge, base, strength, anchorage, layers)


def no_stronger_than(section: Section, fill: Soil) -> Section:
    """For sizing the layers: stronger strata are dug out too, and come back as the fill."""

    def strength(soil: Soil) -> float:
        return float(_remoulded_soil(soil).strength.at(TYPICAL_STRESS))

    soils = {name: min(soil, fill, key=strength) for name, soil in section.soils.items()}
    return replace(section, soils=soils)


def _on_the_fill(code: Code) -> Code:
    return replace(code, friction=code.repair_friction)


def _remoulded_soil(soil: Soil) -> Soil:
    return soil if soil.undrained or soil.rock else replace(soil, cohesion=0.0)


def _remoulded(section: Section) -> Section:
    soils = {name: _remoulded_soil(soil) for name, soil in section.soils.items()}
    return replace(section, soils=soils, min_depth=0.0, tension_crack=None)


def _grip(ground: Ground, x: Floats, z: Floats, code: Code) -> Floats:
    """Pull-out resistance of both faces of a layer, in kN/m for each metre of it."""
    strength = ground.strength(ground.stratum(x, z)).at(ground.effective_stress(x, z))
    return 2 * code.geotextile_interface * strength * (z <= ground.level(x) + 1e-9)


def _layer(ground: Ground, head: Point, length: float, strength: float, code: Code) -> Sheet:
    along = np.linspace(0, length, 9)
    grip = _grip(ground, head[0] + along, np.full(9, head[1]), code)
    bond = tuple(zip(along.tolist(), grip.tolist(), strict=True))
    return Sheet(head, length, strength, bond)


def excavation(section: Section, face: Face, layers: tuple[Sheet, ...]) -> Line:
    """The floor and back of the dig, from the toe to where it comes out behind every layer."""
    ends, toe = np.array([layer.tip for layer in layers]), face.toe
    back = float(ends[-1, 0])
    angles = np.degrees(np.arctan2(ends[:-1, 1] - toe[1], ends[:-1, 0] - back))
    angle = np.array(angles[angles > 0].min(initial=STEEPEST_BACK))
    dig = wedges_through(Ground(section), toe, np.array(back), np.array(toe[1]), angle)
    if not len(dig):
        raise AnalysisError("the layers and their excavation do not fit in the section")
    return dig.surface(0).points


def rebuilt(section: Section, dig: Line, fill: Soil, layers: tuple[Sheet, ...]) -> Section:
    """The section with `fill` in the excavation, as its first stratum, and the layers in it."""
    fill = replace(fill, cohesion=0.0, loose_fill=None)
    return replace(
        laid_on(section, spliced(section.ground, dig), REBUILT, fill), geotextiles=layers
    )
