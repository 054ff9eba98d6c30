"""The ground that is meshed: the section, lengthened clear of the slope and rid of noise."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from soilnail.deform.frame import Facing
from soilnail.deform.mesh import Mesh, mesh_of
from soilnail.deform.triangulation import Refinement, points_along
from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.face import face_of, ground_between
from soilnail.model.nail import Line
from soilnail.model.section import Section
from soilnail.stability.solve.ground import Ground

SIZES_IN_HEIGHT = 20
COARSEST = 6  # times the usual size
AFFORDABLE = 5000  # elements


@dataclass(frozen=True)
class Domain:
    ground: Ground
    span: tuple[float, float]  # x of the toe and the crest, or of the load on level ground
    scale: float  # the height of the slope, or the width of that load
    element_size: float
    usual_size: float
    smoothing: float  # the most that a line was moved, m
    may_coarsen: bool  # the element size was not the user's choice

    @property
    def section(self) -> Section:
        return self.ground.section

    @property
    def face(self) -> shapely.LineString:
        return shapely.LineString(ground_between(self.section.ground, *self.span))

    @property
    def surface(self) -> shapely.LineString:
        return shapely.LineString(self.section.ground)

    def mesh(self, refinements: list[Refinement]) -> Mesh:
        mesh = mesh_of(self.ground, refinements)
        if not self.may_coarsen or len(mesh.elements) <= AFFORDABLE:
            return mesh
        factor = (len(mesh.elements) / AFFORDABLE) ** 0.6
        coarser = [replace(each, size=each.size * factor) for each in refinements]
        return mesh_of(self.ground, coarser)

    def nail_points(self) -> Floats:
        lines = shapely.MultiLineString([(nail.head, nail.tip) for nail in self.section.nails])
        return points_along(lines, self.element_size)

    def load_ends(self) -> Floats:
        """Where a surcharge near the face starts or stops, and the stress is singular."""
        x = np.array([x for load in self.section.surcharges for x in (load.start, load.end)])
        x = x[(x > self.span[0] - self.scale) & (x < self.span[1] + self.scale)]
        return np.c_[x, self.ground.level(x)]

    def footing_refinement(self, facing: Facing | None) -> list[Refinement]:
        if facing is None or not facing.footing_depth:
            return []
        points = np.array(facing.start) - np.outer(np.linspace(0, facing.footing_depth), (0, 1))
        return [Refinement(points, min(self.element_size, facing.footing_width) * 0.7)]


def domain_of(section: Section, element_size: float | None) -> Domain:
    span, scale = _subject(section)
    # On a long gentle slope the length, not the height, sets what can be afforded.
    usual = max(scale, (span[1] - span[0]) / 4) / SIZES_IN_HEIGHT
    size = element_size or usual
    if size > COARSEST * usual:
        cause = f"{size:g} m is too coarse to show a failure of this slope"
        cure = f"Give at most {COARSEST * usual:.2g} m; {usual:.2g} m is usual."
        raise InputError(section.name, "element size", cause, cure)
    tips = [nail.tip[0] + scale for nail in section.nails]
    # A slope that ran into an end of the mesh would be propped by it.
    first, second, *_ = section.ground
    *_, last_but_one, last = section.ground
    start = min(first[0] - scale * (first[1] != second[1]), span[0] - scale)
    end = max(last[0] + scale * (last[1] != last_but_one[1]), span[1] + 1.5 * scale, *tips)
    ground, moved = _simplified(ground_between(section.ground, start, end), size)
    strata = [section.strata[0]]
    for stratum in section.strata[1:]:
        top, shift = _simplified(ground_between(stratum.top or (), start, end), size)
        strata.append(replace(stratum, top=_kept_exposed(section, stratum.top or (), top, ground)))
        moved = max(moved, shift)
    meshed = replace(section, ground=ground, strata=tuple(strata))
    return Domain(Ground(meshed), span, scale, size, usual, moved, element_size is None)


def is_sloping(section: Section) -> bool:
    return len({z for _, z in section.ground}) > 1


def _subject(section: Section) -> tuple[tuple[float, float], float]:
    if section.surcharges and not is_sloping(section):
        load = max(section.surcharges, key=lambda each: each.pressure)
        start, end = max(load.start, section.ground[0][0]), min(load.end, section.ground[-1][0])
        if start < end:
            return (start, end), end - start
    face = face_of(section)
    return (face.toe[0], face.crest[0]), face.height


def _simplified(line: Line, size: float) -> tuple[Line, float]:
    """With no more corners than elements can follow, and how far that moved it."""
    whole, tolerance = shapely.LineString(line), size / 50
    most = 2 + whole.envelope.length / 2 / size
    while len((simple := whole.simplify(tolerance, preserve_topology=False)).coords) > most:
        tolerance *= 1.5
    return tuple(simple.coords), float(shapely.distance(simple, shapely.points(line)).max())


def _kept_exposed(section: Section, given: Line, top: Line, ground: Line) -> Line:
    """Where a stratum was at the surface, smoothing must not leave a sliver of another on it."""
    x = np.unique([point[0] for point in (*top, *ground)])
    before, was, now, surface = (
        np.interp(x, *np.transpose(line)) for line in (section.ground, given, top, ground)
    )
    z = np.where(was >= before - 1e-6, np.maximum(now, surface), now)
    return tuple(zip(x.tolist(), z.tolist(), strict=True))
