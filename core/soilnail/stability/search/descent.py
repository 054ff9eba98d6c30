"""Moves the vertices of polylines until F stops falling (pattern search, many slips at once).

The worst slip usually lies against a guard: it is as thin, or its back as steep, as is allowed. So
the moves keep the angles of the pieces that they do not touch, and a move that crosses a guard is
put back on it.
"""

from collections.abc import Callable

import numpy as np

from soilnail.model.arrays import Floats, Ints, Mask
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.polyline_shapes import joined, within_guards
from soilnail.stability.solve.surfaces import Polylines

MOST_IDLE = 3  # rounds without a gain, after which a descent has ended
HOPELESS = 1.35  # times the best so far
_SHARES = np.array([0.35, 0.7, 1.0, 1.8])  # of the sum of all the moves that helped
STILL_FALLING = 0.002  # of F, in one round
RESPACE_EVERY = 3  # rounds
STRAIGHT = 0.002  # of a slip's length; a vertex that stands out less is doing nothing

# Of some slips, and the start that each descends from. Infinite for a slip that does not count.
Score = Callable[[Polylines, Ints], Floats]


def descended(
    reach: SearchLimits,
    score: Score,
    lines: Polylines,
    rounds: tuple[int, ...],
    first_step: float,
    overtime: int = 0,
) -> tuple[Polylines, Polylines]:
    """Where the descents ended, lowest first; and the best slip before each round that beat it.

    `rounds` says how many slips go on into each. The best may have `overtime` more, while it is
    still falling. The step is a share of a slip's size.
    """
    if not len(lines):
        return lines, lines
    mover = _Mover(reach, score)
    lines = within_guards(reach, lines.x.T.copy(), lines.z.T)  # chords cut a thin circle too thin
    x, z, fos = lines.x.copy(), lines.z.copy(), score(lines, np.arange(len(lines)))
    size = np.hypot(lines.end - lines.start, z[:, -1] - z[:, 0])
    step = first_step * size[:, None] * np.ones(mover.moves(x[:1], z[:1]).shape[1])
    idle, path = np.zeros(len(lines), dtype=int), [lines.take(slice(0))]
    for count, most in enumerate((*rounds, *[1] * overtime)):
        live = np.argsort(fos, kind="stable")[:most]
        leader, least = Polylines.through(x[live[:1]], z[live[:1]]), fos[live[0]]
        live = live[(idle[live] < MOST_IDLE) & (fos[live] <= HOPELESS * least)]
        if not len(live):
            break
        xs, zs = (x[live], z[live]) if count % RESPACE_EVERY else _respaced(x[live], z[live])
        moved, found, helped = mover.best_move(live, xs, zs, fos[live], step[live])
        better = found < fos[live]
        idle[live] = np.where(found < fos[live] * (1 - 3e-4), 0, idle[live] + 1)
        x[live[better]], z[live[better]] = moved.x[better], moved.z[better]
        fos[live] = np.minimum(fos[live], found)
        step[live] *= np.where(helped, 1.2, 0.5)
        path += [leader] * bool(fos.min() < least)
        if count + 1 >= len(rounds) and fos.min() > (1 - STILL_FALLING) * least:
            break
    best = np.argsort(fos, kind="stable")[: rounds[0]]
    return Polylines.through(x[best], z[best]), joined(path)


class _Mover:
    def __init__(self, reach: SearchLimits, score: Score) -> None:
        self._reach, self._ground, self._score = reach, reach.ground, score

    def best_move(
        self, starts: Ints, x: Floats, z: Floats, fos: Floats, step: Floats
    ) -> tuple[Polylines, Floats, Mask]:
        """Every move both ways, then the sum of those that helped. Gives the best, and which."""
        moves = self.moves(x, z) * step[..., None, None]
        at, rows = np.stack([x, z], axis=2), np.arange(len(x))
        at[:, [0, -1], 0] = self._ground.distance_at(x[:, [0, -1]])
        lines, found = self._tried(starts, at, np.concatenate([moves, -moves], axis=1))
        pairs = found.reshape(len(x), 2, -1)
        helped = pairs.min(1) < fos[:, None]
        best, least = lines.take(found.argmin(1) + rows * found.shape[1]), found.min(1)
        if helped.sum(1).max() < 2:
            return best, least, helped
        sign = np.where(pairs[:, 0] <= pairs[:, 1], 1, -1) * helped
        sums = np.einsum("sm,smvc->svc", sign, moves)[:, None] * _SHARES[:, None, None]
        lines, found = self._tried(starts, at, sums)
        summed = lines.take(found.argmin(1) + rows * found.shape[1])
        wins = (found.min(1) < least)[:, None]
        best = Polylines.through(np.where(wins, summed.x, best.x), np.where(wins, summed.z, best.z))
        return best, np.minimum(least, found.min(1)), helped

    def _tried(self, starts: Ints, at: Floats, moves: Floats) -> tuple[Polylines, Floats]:
        """`at` is slips × vertices × (x, z), but each end holds its distance along the ground."""
        x, z = np.ascontiguousarray((at[:, None] + moves).reshape(-1, *at.shape[1:]).T)
        for end, (least, most) in ((0, self._reach.exit), (-1, self._reach.entry)):
            x[end], z[end] = self._ground.point_at(np.minimum(np.maximum(x[end], least), most))
        lines = within_guards(self._reach, x, z)
        return lines, self._score(lines, starts.repeat(moves.shape[1])).reshape(len(at), -1)

    def moves(self, x: Floats, z: Floats) -> Floats:
        """Slips × moves × vertices × (x, z), each of about unit size."""
        count, vertices = x.shape
        along = np.stack([x[:, 1:] - x[:, :-1], z[:, 1:] - z[:, :-1]], axis=2)
        along /= np.sqrt((along * along).sum(2, keepdims=True))
        across = (along[:, :-1] + along[:, 1:])[..., ::-1] * [0.25, -0.25]
        alone = np.eye(vertices)[1:-1, :, None]
        # An inner vertex goes across its pieces, or along one, which keeps that one in its seam.
        parts = [each[:, :, None] * alone for each in (across, along[:, :-1], along[:, 1:])]
        # An end goes along the ground, alone or drawing the nearer vertices after it.
        ends = np.zeros((count, 9, vertices, 2))
        share = (x - x[:, :1]) / (x[:, -1:] - x[:, :1])
        ends[:, 0, 0, 0] = ends[:, 1, -1, 0] = 1
        ends[:, 2, :, 0], ends[:, 3, :, 0] = 1 - share, share
        ends[:, 4, 1:-1] = across
        for move, end, neighbour, piece in ((5, 0, 1, 1), (6, -1, -2, -2)):
            ends[:, move, end, 0], ends[:, move, neighbour] = 1, along[:, piece]
        # Or drawing them along the chord, which leaves a thin slip as thin as it was.
        chord = np.array([x[:, -1] - x[:, 0], z[:, -1] - z[:, 0]])
        ends[:, 7:] = ends[:, 2:4, :, :1] * (chord / np.hypot(*chord)).T[:, None, None]
        ends[:, 7, 0, 0] = ends[:, 8, -1, 0] = 1
        # A piece grows, and carries those behind it; the last then runs on to the ground.
        carried = along[:, :-1, None] * (np.tri(vertices - 2, vertices)[..., None] == 0)
        carried[:, :, -1, 0] = self._along_the_ground(x[:, -1], along[:, -1], along[:, :-1])
        return np.concatenate([*parts, carried, ends], axis=1)

    def _along_the_ground(self, end: Floats, last: Floats, shift: Floats) -> Floats:
        """How far the entry moves when the last piece shifts and keeps its angle."""
        gx, gz = self._ground.surface
        piece = np.minimum(np.searchsorted(gx, end), len(gx) - 1)
        run, rise = gx[piece] - gx[piece - 1], gz[piece] - gz[piece - 1]
        opening = (run * last[:, 1] - rise * last[:, 0]) / np.hypot(run, rise)
        moved = shift[..., 0] * last[:, 1:] - shift[..., 1] * last[:, :1]
        return np.asarray(moved / np.maximum(opening, 0.05)[:, None])


def _respaced(x: Floats, z: Floats) -> tuple[Floats, Floats]:
    """The same slips, with a vertex that lies on a straight moved to where it may be of use."""
    run, rise = x[:, 1:] - x[:, :-1], z[:, 1:] - z[:, :-1]
    angle, length = np.arctan2(rise, run), np.hypot(run, rise)
    kink = np.abs(angle[:, 1:] - angle[:, :-1])
    offset, worth = kink * np.minimum(length[:, 1:], length[:, :-1]), np.zeros(length.shape)
    worth[:, 1:] += kink
    worth[:, :-1] += kink
    worth *= length * (angle < np.radians(80))
    idle, piece = offset.argmin(1) + 1, worth.argmax(1)
    rows = np.flatnonzero(
        (offset.min(1) < STRAIGHT * length.sum(1)) & (abs(piece + 0.5 - idle) > 1)
    )
    idle, piece = idle[rows], piece[rows]
    x[rows, idle] = x[rows, piece] + run[rows, piece] / 2
    z[rows, idle] = z[rows, piece] + rise[rows, piece] / 2
    order = np.arange(len(x))[:, None], x.argsort(1)
    return x[order], z[order]
