"""The critical polyline: start from circles, wedges and every seam, then move the vertices."""

from collections.abc import Sequence

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.polyline_shapes import (
    admissible_fos,
    blocks,
    clear_of_boundaries,
    from_circles,
    joined,
    subdivided,
    wedges,
)
from soilnail.stability.search.trials import FINE_SLICES, Trials
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.methods import RIGOROUS, SPENCER_OR_NEAREST
from soilnail.stability.solve.surfaces import Circles, Polylines

STRENGTH_CONTRAST = 1.15  # between strata, beyond which a slip may follow their boundary
SCREEN_SLICES, DESCENT_SLICES = 4, 8
SHORTLIST = 36  # of each family, solved by the chosen method
# How many descents go on into each round, with five vertices and then with nine.
COARSE_ROUNDS, FINE_ROUNDS = (10, 6, 5, 4, 3, 2), (6, 5, 4, 3, 3, *[2] * 5, *[1] * 6)
NEAR_ROUNDS, PLAIN_ROUNDS = (2, 1, 1, 1), (3, 2, 2, *[1] * 7)
MOST_IDLE = 3  # rounds without a gain, after which a descent has ended
HOPELESS = 1.35  # times the best so far
FINALISTS = 6
PER_EXIT = 5
_SHARES = np.array([0.35, 0.7, 1.0, 1.8])  # of the sum of all the moves that helped


def calls_for_noncircular(ground: Ground) -> bool:
    """Whether perched water, or a contrast in strength, could guide a slip along a boundary."""
    if not ground.boundary_pieces.size:
        return False
    strength = np.array([[soil.strength_under(at) for soil in ground.soils] for at in (20, 200)])
    return bool(ground.perched or (strength.max(1) > STRENGTH_CONTRAST * strength.min(1)).any())


def search_polylines(
    trials: Trials,
    reach: SearchLimits,
    method: str,
    circles: Circles,
    others: Sequence[Polylines] = (),
) -> list[tuple[Polylines, Floats]]:
    """Batches of the polylines at which the descents ended, with their factors of safety.

    `circles` are the results of a circular search, lowest first. `others`, of nine vertices, are
    started from as well.
    """
    ground, search = trials.ground, _Search(trials, reach, method)
    shapes = [subdivided(search.shortlists([wedges(reach)])[0]), from_circles(ground, circles, 4)]
    # Every nail head starts a new hollow, since a slip that comes out above it escapes that nail.
    counts = [4 if trials.nails else 2] * 2
    seams = search.shortlists(blocks(reach, 4))
    starts = search.starts(shapes + seams, counts + [2] * len(seams))
    coarse = search.descend(starts, COARSE_ROUNDS, 0.08)
    families = [from_circles(ground, circles, 8), *others]
    if any(top.shape[1] > 3 for top in ground.tops):
        families += search.shortlists(blocks(reach, 8)[:-1])
    starts = joined([subdivided(coarse), search.starts(families, [2] + [4] * (len(families) - 1))])
    fine = search.descend(starts, FINE_ROUNDS, 0.03)
    smooth = from_circles(ground, circles.take(slice(2)), 24)
    # A descent can end on the edge of a guard, where finer slices reject it; then its path counts.
    path = joined([*(at if at.x.shape[1] == 9 else subdivided(at) for at in search.path), fine])
    return [search.final(lines) for lines in (path, smooth)]


def polylines_from_circles(
    trials: Trials, reach: SearchLimits, method: str, circles: Circles
) -> list[tuple[Polylines, Floats]]:
    """The fine descent alone, from the best of the circles."""
    search = _Search(trials, reach, method)
    starts = search.starts([from_circles(trials.ground, circles, 8)], [PLAIN_ROUNDS[0]])
    ends = search.descend(starts, PLAIN_ROUNDS, 0.03)
    smooth = from_circles(trials.ground, circles.take(slice(2)), 24)
    return [search.final(lines) for lines in (joined([*search.path, ends]), smooth)]


def polylines_near(
    trials: Trials, reach: SearchLimits, method: str, lines: Polylines
) -> tuple[Polylines, Floats]:
    """A short descent from slips that were critical under other loads or strengths."""
    search = _Search(trials, reach, method)
    ends = search.descend(lines, NEAR_ROUNDS, 0.05)
    return search.final(joined([*search.path, ends]))


def cleared(trials: Trials, method: str, lines: Polylines, fos: Floats) -> tuple[Polylines, Floats]:
    """Finalists moved off the boundaries that they lie on, where that leaves F as it is."""
    clear = clear_of_boundaries(trials.ground, lines)
    if np.array_equal(clear.z, lines.z):
        return lines, fos
    clear_fos = trials.fos(clear, method)
    same = clear_fos < 1.003 * fos
    z = np.where(same[:, None], clear.z, lines.z)
    return Polylines.through(lines.x, z), np.where(same, clear_fos, fos)


class _Search:
    def __init__(self, trials: Trials, reach: SearchLimits, method: str) -> None:
        self.trials, self.reach, self.method = trials, reach, method
        self.path: list[Polylines] = []  # the best surface before each round

    def fos(
        self, lines: Polylines, method: str, count: int, to_beat: Floats | None = None
    ) -> Floats:
        return admissible_fos(self.trials, self.reach, lines, method, count, to_beat)

    def final(self, lines: Polylines) -> tuple[Polylines, Floats]:
        fos = self.fos(lines, self.method, FINE_SLICES)
        best = np.argsort(fos, kind="stable")[: min(np.isfinite(fos).sum(), FINALISTS)]
        return cleared(self.trials, self.method, lines.take(best), fos[best])

    def _each(self, families: list[Polylines], method: str, count: int) -> list[Floats]:
        ends = np.cumsum([len(family) for family in families])
        return np.split(self.fos(joined(families), method, count), ends[:-1]) if families else []

    def shortlists(self, families: list[Polylines]) -> list[Polylines]:
        """The lowest of each family, by a quick method."""
        screen = (
            "janbu_corrected" if self.method in (*RIGOROUS, SPENCER_OR_NEAREST) else self.method
        )
        pairs = zip(families, self._each(families, screen, SCREEN_SLICES), strict=True)
        return [family.take(_spread_over_exits(family, fos)) for family, fos in pairs]

    def starts(self, families: list[Polylines], counts: list[int]) -> Polylines:
        """The best few of each family, no two of them nearly alike."""
        found = self._each(families, self.method, DESCENT_SLICES)
        return joined([_distinct(*each) for each in zip(families, found, counts, strict=True)])

    def descend(self, lines: Polylines, rounds: tuple[int, ...], first_step: float) -> Polylines:
        """Each round tries every move both ways, then the sum of those that helped."""
        if not len(lines):
            return lines
        at = self._state(lines)
        fos = self.fos(lines, self.method, DESCENT_SLICES)
        size = np.hypot(lines.end - lines.start, lines.z[:, -1] - lines.z[:, 0])
        step = first_step * size[:, None] * np.ones(_moves(lines).shape[1])
        idle = np.zeros(len(lines), dtype=int)
        for most in rounds:
            live = np.argsort(fos, kind="stable")[:most]
            self.path.append(self._lines(at[live[:1]]))
            live = live[(idle[live] < MOST_IDLE) & (fos[live] <= HOPELESS * fos.min())]
            if not len(live):
                break
            moves, found, helped = self._round(at[live], fos[live], step[live])
            best = np.arange(len(live)), found.argmin(1)
            better = found[best] < fos[live]
            idle[live] = np.where(found[best] < fos[live] * (1 - 3e-4), 0, idle[live] + 1)
            at[live[better]] = self._within(at[live] + moves[best])[better]
            fos[live] = np.minimum(fos[live], found[best])
            step[live] *= np.where(helped, 1.2, 0.5)
        return self._lines(at[np.argsort(fos, kind="stable")[: rounds[0]]])

    def _round(self, at: Floats, fos: Floats, step: Floats) -> tuple[Floats, Floats, Mask]:
        """The moves tried, what each gave, and which of the single ones helped."""
        moves = _moves(self._lines(at)) * step[..., None, None]
        both_ways = np.concatenate([moves, -moves], axis=1)
        found = self._try(at, both_ways, fos)
        pairs = found.reshape(len(at), 2, -1)
        helped = pairs.min(1) < fos[:, None]
        if helped.sum(1).max() < 2:
            return both_ways, found, helped
        sign = np.where(pairs[:, 0] <= pairs[:, 1], 1, -1) * helped
        sums = np.einsum("sm,smvc->svc", sign, moves)[:, None] * _SHARES[:, None, None]
        found = np.concatenate([found, self._try(at, sums, fos)], axis=1)
        return np.concatenate([both_ways, sums], axis=1), found, helped

    def _try(self, at: Floats, moves: Floats, fos: Floats) -> Floats:
        trial = self._within((at[:, None] + moves).reshape(-1, *at.shape[1:]))
        lines, to_beat = self._lines(trial), np.repeat(fos, moves.shape[1])
        return self.fos(lines, self.method, DESCENT_SLICES, to_beat).reshape(len(at), -1)

    def _state(self, lines: Polylines) -> Floats:
        """Surfaces × vertices × (x, z), but the two ends hold their distance along the ground."""
        at = np.stack([lines.x, lines.z], axis=2)
        at[:, [0, -1], 0] = self.trials.ground.distance_at(lines.x[:, [0, -1]])
        return at

    def _within(self, at: Floats) -> Floats:
        for end, (least, most) in ((0, self.reach.exit), (-1, self.reach.entry)):
            at[:, end, 0] = np.minimum(np.maximum(at[:, end, 0], least), most)
        at[..., 1] = np.maximum(at[..., 1], self.trials.section.floor)
        return at

    def _lines(self, at: Floats) -> Polylines:
        x, z = at[..., 0].copy(), at[..., 1].copy()
        ends = np.s_[:, :: x.shape[1] - 1]
        x[ends], z[ends] = self.trials.ground.point_at(x[ends])
        return Polylines.through(x, z)


def _spread_over_exits(family: Polylines, fos: Floats) -> Ints:
    """The lowest, but no more than a few that come out at any one place."""
    order = np.lexsort((fos, family.start))
    exits = family.start[order]
    kept = order[np.arange(len(order)) - np.searchsorted(exits, exits) < PER_EXIT]
    return kept[np.argsort(fos[kept], kind="stable")[:SHORTLIST]]


def _distinct(family: Polylines, fos: Floats, count: int) -> Polylines:
    chosen = []
    for _ in range(count):
        if np.isfinite(fos).any():
            chosen.append(best := int(fos.argmin()))
            apart = np.abs(family.x - family.x[best]) + np.abs(family.z - family.z[best])
            alike = apart.max(1) < 0.15 * (family.end[best] - family.start[best])
            fos = np.where(alike, np.inf, fos)
    return family.take(np.array(chosen, dtype=np.intp))


def _moves(lines: Polylines) -> Floats:
    """Surfaces × moves × vertices × (x, z), each of unit size.

    An inner vertex slides along either of its pieces, which keeps that piece in its seam, or goes
    across them. An end goes along the ground, alone or drawing the nearer vertices after it.
    """
    count, vertices = lines.x.shape
    along = np.stack([np.diff(lines.x), np.diff(lines.z)], axis=2)
    along /= np.linalg.norm(along, axis=2, keepdims=True)
    across = (along[:, :-1] + along[:, 1:])[..., ::-1] * [0.25, -0.25]
    inner = np.arange(1, vertices - 1)
    moves = np.zeros((count, 3 * len(inner) + 7, vertices, 2))
    for kind, direction in enumerate((along[:, :-1], along[:, 1:], across)):
        moves[:, kind * len(inner) + inner - 1, inner] = direction
    share = (lines.x - lines.x[:, :1]) / (lines.end - lines.start)[:, None]
    moves[:, -7, 0, 0] = moves[:, -6, -1, 0] = 1
    moves[:, -5, :, 0], moves[:, -4, :, 0] = 1 - share, share
    moves[:, -3, 1:-1] = across
    for move, end, neighbour, piece in ((-2, 0, 1, 1), (-1, -1, -2, -2)):
        moves[:, move, end, 0], moves[:, move, neighbour] = 1, along[:, piece]
    return moves
