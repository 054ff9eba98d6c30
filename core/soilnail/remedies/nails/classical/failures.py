"""The failure surfaces of each method. All start at a toe: of the face, a batter or a stratum."""

from dataclasses import replace

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.face import Face
from soilnail.model.nail import Point
from soilnail.remedies.nails.classical.mechanism import Mechanism
from soilnail.stability.search.chords import Chords
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.wedge import ANGLES, HIGHEST_NODE, farthest_node, wedge_grid
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.slices import cut
from soilnail.stability.solve.surfaces import Polylines
from soilnail.stability.solve.wedge import WedgeForces, wedge_forces, wedges_through

PARABOLA_PIECES = 16
CIRCLE_SLICES = 24
NEAR = 0.5  # m from the toe
NODE_STEP = 0.1  # of a node's distance from the toe


def _toes(ground: Ground, face: Face) -> list[Point]:
    """Of the face, of each batter, and of each stratum in it, that has enough ground above."""
    outcrops = np.column_stack([ground.outcrops, ground.level(ground.outcrops)]).tolist()
    toes, apart = [face.toe], face.height / 8
    for x, z in sorted([*(batter[0] for batter in face.batters), *map(tuple, outcrops)]):
        if (
            toes[-1][0] < x < face.crest[0]
            and toes[-1][1] + apart / 2 <= z <= face.crest[1] - apart
        ):
            toes.append((x, z))
    return toes


def _spread(start: float, end: float, count: int) -> Floats:
    """Closer together near the start, where the answer changes fastest."""
    return start + (end - start) * np.linspace(0, 1, count + 1)[1:] ** 1.6


def _joined(batches: list[Polylines]) -> Polylines:
    return Polylines.through(
        np.concatenate([batch.x for batch in batches]),
        np.concatenate([batch.z for batch in batches]),
    )


def _wedges(ground: Ground, face: Face) -> Polylines:
    shares, angles = HIGHEST_NODE * np.linspace(0, 1, 8) ** 1.5, np.linspace(*ANGLES, 17)
    nodes = (
        (toe, _spread(toe[0], farthest_node(ground, toe, face.crest), 32))
        for toe in _toes(ground, face)
    )
    return _joined([wedge_grid(ground, toe, x, shares, angles) for toe, x in nodes])


def _with_friction(mechanism: Mechanism, ground: Ground, blocks: WedgeForces) -> Mechanism:
    """Friction between two blocks moves weight from the steep one behind to the one in front."""
    shear, rate = blocks.boundary_shear(ground)
    behind, in_front = blocks.lifts
    relief = np.maximum(behind - in_front, 0)
    share = np.minimum(rate * relief, 1)
    arm = 1 - share[:, None] * blocks.upper
    return replace(mechanism, arm=arm, offset=share * blocks.thrusts[0] - shear * relief)


def smooth_wedges(ground: Ground, face: Face) -> list[Mechanism]:
    """HA 68/94: no friction between the wedges."""
    if not len(wedges := _wedges(ground, face)):
        return []
    return [Mechanism.of_forces("Two-part wedge", wedges, wedge_forces(ground, wedges).slices)]


def _rough(ground: Ground, wedges: Polylines) -> tuple[Mechanism, WedgeForces]:
    blocks = wedge_forces(ground, wedges)
    smooth = Mechanism.of_forces("Bilinear slip", wedges, blocks.slices)
    return _with_friction(smooth, ground, blocks), blocks


def _planes(ground: Ground, face: Face) -> Polylines:
    """Wedges whose two bases are in line."""
    angles = np.linspace(*ANGLES, 73)
    run, rise = np.cos(np.radians(angles)), np.sin(np.radians(angles))
    nodes = ((toe, toe[0] + NEAR * run, toe[1] + NEAR * rise) for toe in _toes(ground, face))
    return _joined([wedges_through(ground, toe, x, z, angles) for toe, x, z in nodes])


def wedges_behind_the_nails(ground: Ground, face: Face) -> list[Mechanism]:
    """Gässler: an unreinforced wedge presses on the nailed one as Coulomb's active thrust, at φ'.

    Their boundary is where the nails end, or behind it. One plane through the nails is the limit.
    """
    planes = _planes(ground, face)
    if not len(wedges := _joined([planes, _wedges(ground, face)])):
        return []
    farthest = np.where(np.arange(len(wedges)) < len(planes), np.inf, wedges.x[:, 1])
    # The nodes are a grid, so the nails may end up to one step beyond the nearest.
    farthest += NODE_STEP * (farthest - wedges.start)
    reach = np.column_stack([np.full(len(wedges), -np.inf), farthest])
    return [replace(_rough(ground, wedges)[0], reach=reach)]


def tied_wedges_and_circles(ground: Ground, face: Face) -> list[Mechanism]:
    """FHWA: two wedges anywhere, with the nails' pull across their boundary; and circles."""
    if not len(wedges := _wedges(ground, face)):
        return circles(ground, face)
    rough, blocks = _rough(ground, wedges)
    tied = replace(rough, boundary_x=blocks.node_x, front_lift=blocks.lifts[1])
    return [tied, *circles(ground, face)]


def circles(ground: Ground, face: Face) -> list[Mechanism]:
    """Bishop's moment equilibrium, as a force along the arc."""
    toes = _toes(ground, face)
    ends = [_spread(toe[0], farthest_node(ground, toe, face.crest), 60) for toe in toes]
    exits = np.repeat([toe[0] for toe in toes], 60)
    reach = SearchLimits(ground)
    chords = Chords(reach, ground.distance_at(exits), ground.distance_at(np.concatenate(ends)))
    if not len(valid := np.flatnonzero(chords.valid)):
        return []
    depths = np.linspace(0, 0.98, 16)
    arcs = chords.circles(np.repeat(valid, len(depths)), np.tile(depths, len(valid)))
    slices = cut(ground, arcs, CIRCLE_SLICES)
    arm = (arcs.z[:, None] - slices.z) / arcs.radius[:, None]
    return [Mechanism("Circular slip", arcs, slices, arm, 1 / arcs.radius, np.zeros(len(arcs)))]


def circles_with_shear(ground: Ground, face: Face) -> list[Mechanism]:
    """Clouterre: the nails resist in shear as well as in tension."""
    return [replace(mechanism, with_shear=True) for mechanism in circles(ground, face)]


def parabolas(ground: Ground, face: Face) -> list[Mechanism]:
    """Davis: a parabola with its vertex at the toe, cut into two blocks where the nails end.

    Each block slides at the mean slope of its base. One that the nails outreach is one block.
    """
    along = np.linspace(0, 1, PARABOLA_PIECES + 1)
    batches = []
    for toe in _toes(ground, face):
        heads = _spread(toe[0], farthest_node(ground, toe, face.crest), 60)[:, None]
        x, z = toe[0] + (heads - toe[0]) * along, toe[1] + (ground.level(heads) - toe[1]) * along**2
        batches.append(Polylines.through(x, z).take(z[:, -1] > toe[1]))
    if not len(curves := _joined(batches)):
        return []
    which, corner = np.divmod(np.arange(len(curves) * PARABOLA_PIECES), PARABOLA_PIECES)
    corner += 1
    at = curves.x[which, corner], curves.z[which, corner]
    blocks = _on_their_chords(WedgeForces(cut(ground, curves, PARABOLA_PIECES).take(which), *at))
    # Each division stands for nails that end between the one before it and itself.
    nearest = np.where(corner > 1, curves.x[which, corner - 1], -np.inf)
    reach = np.column_stack([nearest, np.where(corner < PARABOLA_PIECES, at[0], np.inf)])
    smooth = Mechanism.of_forces("Parabolic slip", curves.take(which), blocks.slices)
    return [replace(_with_friction(smooth, ground, blocks), reach=reach)]


def _on_their_chords(blocks: WedgeForces) -> WedgeForces:
    slices = blocks.slices
    rise, run = (blocks.sums(part * slices.length) for part in (slices.sin, slices.cos))
    behind, in_front = np.arctan2(rise, run)
    angle = np.where(blocks.upper, behind[:, None], in_front[:, None])
    return replace(blocks, slices=replace(slices, sin=np.sin(angle), cos=np.cos(angle)))
