"""Six-node triangles over a section, with edges on its strata."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from soilnail.deform.parts import Gauge
from soilnail.deform.triangulation import Refinement, edge_keys, edges_of, triangulate
from soilnail.model.arrays import Floats, Ints
from soilnail.stability.solve.ground import Ground

GRID = 2.0**-10  # m; corners are snapped to about a millimetre, exactly in binary
# Area coordinates of the three integration points, each with a third of the area.
GAUSS = np.full((3, 3), 1 / 6) + np.eye(3) / 2
SIMPSON = np.array([1, 4, 1]) / 6  # shares of a side for its three nodes


def shape_functions(area_coordinates: Floats) -> Floats:
    """Six for each row: the corners, then the middles of the sides 0-1, 1-2 and 2-0."""
    own = area_coordinates
    return np.hstack([own * (2 * own - 1), 4 * own * np.roll(own, -1, axis=1)])


@dataclass(frozen=True)
class Mesh:
    nodes: Floats  # rows of (x, z)
    elements: Ints  # rows of six nodes
    surface: Ints  # sides on the ground, from left to right: start, middle and end node
    size: float  # of the elements of the first refinement

    @cached_property
    def corners(self) -> Floats:
        return self.nodes[self.elements[:, :3]]

    @cached_property
    def centres(self) -> Floats:
        return self.corners.mean(axis=1)

    @cached_property
    def areas(self) -> Floats:
        a, b = (self.corners[:, 1:] - self.corners[:, :1]).transpose(1, 2, 0)
        return (a[0] * b[1] - a[1] * b[0]) / 2

    @cached_property
    def gradients(self) -> Floats:
        """Of the area coordinates: element, corner, (x, z)."""
        opposite = np.roll(self.corners, -2, axis=1) - np.roll(self.corners, -1, axis=1)
        return opposite[..., ::-1] * (-1, 1) / (2 * self.areas[:, None, None])

    @cached_property
    def gauss_points(self) -> Floats:
        """Three rows of (x, z) for each element in turn."""
        return (GAUSS @ self.corners).reshape(-1, 2)

    @cached_property
    def fixed(self) -> Ints:
        """The floor is held both ways, and the two ends of the section horizontally."""
        x, z = self.nodes.T
        floor = z < z.min() + GRID / 4
        ends = (x < x.min() + GRID / 4) | (x > x.max() - GRID / 4)
        return np.flatnonzero(np.c_[floor | ends, floor])

    def locate(self, points: Floats) -> tuple[Ints, Floats]:
        """The element nearest to each point, and its six shape functions there."""
        element = self._index.nearest(shapely.points(points))
        offset = points - self.centres[element]
        area = np.maximum(1 / 3 + np.einsum("pcd,pd->pc", self.gradients[element], offset), 0)
        return element, shape_functions(area / area.sum(axis=1, keepdims=True))

    def movement(self, points: Floats, directions: Floats) -> Gauge:
        """Of the soil at each point, in one direction or in one for each."""
        element, shapes = self.locate(points)
        x, (along, up) = 2 * self.elements[element], np.transpose(directions)
        return Gauge(x, shapes) * along + Gauge(x + 1, shapes) * up

    @cached_property
    def _index(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.polygons(self.corners))


def mesh_of(ground: Ground, refinements: list[Refinement]) -> Mesh:
    """The size of the first refinement is met exactly, and the others to within a half."""
    origin = np.array([ground.start, ground.section.floor])
    surface = shapely.LineString(_with_load_ends(ground) - origin)
    width = ground.end - ground.start
    body = shapely.make_valid(shapely.Polygon([*surface.coords, (width, 0), (0, 0)]))
    body = shapely.union_all([part for part in shapely.get_parts(body) if part.area])
    pieces = np.hstack([np.zeros((4, 0)), *ground.boundaries])
    buried = shapely.linestrings(pieces.T.reshape(-1, 2, 2) - origin)
    buried = shapely.intersection(buried, body.buffer(2 * GRID))
    lines = shapely.union_all([body.boundary, *buried[shapely.length(buried) > 0]], grid_size=GRID)
    cells = shapely.get_parts(shapely.polygonize(shapely.get_parts(lines)))
    cells = cells[shapely.contains(body, shapely.point_on_surface(cells))]
    region = shapely.union_all(cells)
    shapely.prepare(region)
    moved = [Refinement(each.points - origin, each.size) for each in refinements]
    points, triangles = triangulate(region, shapely.union_all(shapely.boundary(cells)), moved)
    surface = shapely.transform(surface, lambda points: points + origin)
    return _quadratic(points + origin, triangles, surface, refinements[0].size)


def _with_load_ends(ground: Ground) -> Floats:
    section = ground.section
    ends = [x for load in section.surcharges for x in (load.start, load.end)]
    ends += [x for load in section.face_pressures for x in (load.start, load.end)]
    x = np.unique(np.clip(np.r_[ground.surface[0], ends], ground.start, ground.end))
    return np.c_[x, ground.level(x)]


def _quadratic(points: Floats, triangles: Ints, surface: shapely.LineString, size: float) -> Mesh:
    sides = edges_of(triangles)
    _, first, side, uses = np.unique(
        edge_keys(sides), return_index=True, return_inverse=True, return_counts=True
    )
    nodes = np.vstack([points, points[sides[first]].mean(axis=1)])
    middles = side + len(points)
    outer = np.c_[sides[:, 1], middles, sides[:, 0]][uses[side] == 1]
    x, z = nodes[outer[:, 1]].T - points.min(axis=0)[:, None]
    outer = outer[np.minimum(np.minimum(x, np.ptp(points[:, 0]) - x), z) > GRID / 4]
    along = shapely.line_locate_point(surface, shapely.points(nodes[outer[:, 1]]))
    return Mesh(
        nodes, np.hstack([triangles, middles.reshape(-1, 3)]), outer[np.argsort(along)], size
    )
