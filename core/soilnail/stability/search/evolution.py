"""A seeded search over slips of every size and convex shape, which needs no starting guess.

A slip has eight genes, each from 0 to 1: its exit, its size, the angle of the base at each end, how
far the base keeps each angle, and how round each of the two bends is. Random slips are sown over
the whole section. The best in each part of it found a tribe, the tribes evolve apart (differential
evolution, current to best), and those that lag are dropped.
"""

import numpy as np

from soilnail.model.arrays import Floats, Ints
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.polyline_shapes import BASE_ANGLES, admissible_fos
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.surfaces import Polylines, batches

SEED = 0
GENES = 8
MEMBERS = 14
SOWING_SLICES, SLICES = 4, 6
# How many slips are sown, and how many tribes go on into each generation.
BARE = 1200, (*[14] * 3, *[9] * 4, *[5] * 6, *[3] * 6)
NAILED = 2400, (*[24] * 4, *[14] * 4, *[8] * 6, *[4] * 8)  # every head starts another hollow
HOPELESS = 1.3  # times the best so far, once a tribe has had its first generations
ON_A_NODE = 0.35  # of the exit gene between two nodes; F is often least just above a head
STEEPEST_BACK = 0.3  # of the gene for the last angle; a nail holds least across such a back
SIZE_CLASSES = 3
SHARPEST_BEND = 0.15  # the least share of its two sides that a bend rounds off


def evolved(trials: Trials, reach: SearchLimits, method: str) -> tuple[Polylines, Floats]:
    """The best slip of each tribe, with nine vertices, and its F when roughly sliced."""
    generator, shapes = np.random.default_rng(SEED), _Shapes(reach)

    def score(genes: Floats, slices: int, to_beat: Floats | None = None) -> Floats:
        lines = shapes.lines(genes.reshape(-1, GENES))
        found = admissible_fos(trials, reach, lines, method, slices, to_beat)
        return found.reshape(genes.shape[:-1])

    count, generations = NAILED if trials.nails else BARE
    sown = generator.random((count, GENES))
    fos = score(sown, SOWING_SLICES)
    tribes = sown[_tribes(sown, fos, shapes.cells(sown), generations[0])]
    if not len(tribes):
        return shapes.lines(sown[:0]), fos[:0]
    fos = score(tribes, SLICES)
    for most in generations:
        least = fos.min(1)
        live = np.argsort(least, kind="stable")[:most]
        if most < generations[0]:
            live = live[least[live] <= HOPELESS * least.min()]
        children = _children(generator, tribes[live], fos[live])
        found = score(children, SLICES, np.minimum(fos[live], 2 * least[live, None]).ravel())
        tribes[live] = np.where((found <= fos[live])[..., None], children, tribes[live])
        fos[live] = np.minimum(found, fos[live])
    return shapes.lines(tribes[np.arange(len(fos)), fos.argmin(1)]), fos.min(1)


def _tribes(genes: Floats, fos: Floats, cells: Ints, count: int) -> Ints:
    """Tribes × members: the leader of each of the best cells, and the good slips near it."""
    order = np.argsort(fos, kind="stable")[: np.isfinite(fos).sum()]
    if not len(order):
        return np.zeros((0, MEMBERS), dtype=np.intp)
    leaders = order[np.sort(np.unique(cells[order], return_index=True)[1])[:count]]
    apart = np.abs(genes[leaders, None, :2] - genes[:, :2]) @ [6.0, 2.0]
    return np.argsort(np.log(fos) + apart, axis=1, kind="stable")[:, :MEMBERS]


def _children(generator: np.random.Generator, tribes: Floats, fos: Floats) -> Floats:
    rows = np.arange(len(fos))[:, None]
    elite = np.argsort(fos, axis=1, kind="stable")[rows, generator.integers(3, size=fos.shape)]
    first = generator.integers(MEMBERS, size=fos.shape)
    second = (first + generator.integers(1, MEMBERS, size=fos.shape)) % MEMBERS
    pull, stride = generator.uniform(0.4, 1.0, (2, *fos.shape, 1))
    moved = pull * (tribes[rows, elite] - tribes)
    moved += stride * (tribes[rows, first] - tribes[rows, second])
    return np.clip(tribes + moved * (generator.random(tribes.shape) < 0.9), 0, 1)


class _Shapes:
    """Turns genes into slips."""

    def __init__(self, reach: SearchLimits) -> None:
        self.reach, self.ground = reach, reach.ground
        exits = reach.nodes[np.unique(reach.pairs()[0])]
        # The last exit only closes the range, since no slip can start beyond it.
        beyond = reach.nodes[reach.nodes > exits.max(initial=-1)][:1]
        self.exits = np.clip(np.r_[exits, beyond], *reach.exit)
        self.least_size = max(1.2 * reach.min_depth, reach.height / 25)

    def cells(self, genes: Floats) -> Ints:
        exit_, size = (genes[:, :2] * [len(self.exits) - 1, SIZE_CLASSES]).astype(np.intp).T
        return np.asarray(exit_ * SIZE_CLASSES + size)

    def _ends(self, genes: Floats) -> tuple[Floats, Floats]:
        node, past = np.divmod(genes[:, 0] * (len(self.exits) - 1), 1)
        node += np.maximum(past - ON_A_NODE, 0) / (1 - ON_A_NODE)
        exit_at = np.interp(node, np.arange(len(self.exits)), self.exits)
        first, last = self.reach.entry
        least = np.maximum(first - exit_at, self.least_size)
        most = np.maximum(min(last, self.reach.nodes[-1]) - exit_at, least)
        return exit_at, np.minimum(exit_at + least * (most / least) ** genes[:, 1], last)

    def lines(self, genes: Floats) -> Polylines:
        (x0, z0), (x1, z1) = map(self.ground.point_at, self._ends(genes))
        run = np.maximum(x1 - x0, 1e-9)
        low, high = BASE_ANGLES
        chord = np.clip(np.arctan2(z1 - z0, run), low + 0.01, high - 0.01)
        down, up, keep_down, keep_up, *bends = 0.005 + 0.99 * genes[:, 2:].T
        up = np.minimum(up / (1 - STEEPEST_BACK), 1 - 1e-4)
        # A point is its share of the run, and its sag under the chord.
        falls = np.tan(chord) - np.tan(chord + down * (low - chord))
        rises = np.tan(chord + up * (high - chord)) - np.tan(chord)
        apex = np.array([rises, falls * rises * run]) / (falls + rises)
        start, end = 0 * apex, 0 * apex + [[1], [0]]
        first, second = keep_down * apex, end + keep_up * (apex - end)
        middle, points = (first + second) / 2, [start]
        for before, corner, after, bend in (
            (start, first, middle, bends[0]),
            (middle, second, end, bends[1]),
        ):
            cut = SHARPEST_BEND + (0.75 - SHARPEST_BEND) * bend
            a, b = corner + cut * (before - corner), corner + cut * (after - corner)
            points += [a, (a + b) / 4 + corner / 2, b, after]
        share, sag = np.transpose(points, (1, 2, 0))
        x, on_chord = x0[:, None] + share * run[:, None], z0[:, None] + share * (z1 - z0)[:, None]
        sags, parts = Polylines.through(x, sag), batches(len(x), self.ground.surface.shape[1])
        deeper = [self._deepening(sags.take(part), z0[part], z1[part]) for part in parts]
        z = on_chord - sag * np.concatenate(deeper)
        return Polylines.through(x, np.maximum(z, self.ground.section.floor))

    def _deepening(self, sags: Polylines, z0: Floats, z1: Floats) -> Floats:
        """The least multiple of its sag, from 1, that makes each slip buried and thick enough."""
        start, end = sags.x[:, :1], sags.x[:, -1:]
        x = np.c_[sags.x[:, 1:-1], self.ground.corners_between(start, end)]
        on_chord = z0[:, None] + (x - start) / (end - start) * (z1 - z0)[:, None]
        cover = self.ground.level(x) - on_chord
        sag = np.maximum(sags.level(x), 1e-9)
        buried = np.where(cover < -1e-7, -cover / sag, 0).max(1)
        thick = ((self.reach.min_depth - cover) / sag).min(1)
        return np.maximum(np.maximum(buried, thick), 1)[:, None]
