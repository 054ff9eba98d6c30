"""Between its sections, a face ends where its slope does."""

from dataclasses import replace

import numpy as np
import shapely

from soilnail.corridor.sites.real_face import Heights
from soilnail.corridor.sites.ribbon import STEPS, Ribbon
from soilnail.corridor.slopes.slope import Slope
from soilnail.model.arrays import Floats
from soilnail.model.nail import Line

SOUGHT = 40.0  # m from an interpolated edge
LOWEST = 0.5  # m of face; where the slope has less, the interpolated edges stay


def to_the_traced_edges(ribbon: Ribbon, slope: Slope, heights: Heights) -> Ribbon:
    """Its toe and its crest follow the slope's lines, and still meet each section's."""
    toes, crests = (
        _moved(edge, ribbon.directions, line, heights)
        for edge, line in ((ribbon.toes, slope.toe), (ribbon.crests, slope.crest))
    )
    low = (crests - toes)[:, 2] < LOWEST
    toes[low], crests[low] = ribbon.toes[low], ribbon.crests[low]
    share = (crests - toes)[:, 2] / (ribbon.crests - ribbon.toes)[:, 2]
    return replace(
        ribbon,
        toes=toes,
        crests=crests,
        slope_lengths=ribbon.slope_lengths * share,
        edges=np.stack([toes, crests], axis=1),
    )


def _moved(edge: Floats, directions: Floats, line: Line, heights: Heights) -> Floats:
    xy = edge[:, :2]
    across = shapely.linestrings(xy[:, None] + SOUGHT * np.stack([-directions, directions], 1))
    crossings = shapely.intersection(across, shapely.LineString(line))
    met, moves = ~shapely.is_empty(crossings), np.full(len(edge), np.nan)
    nearest = shapely.shortest_line(crossings[met], shapely.points(xy[met]))
    moves[met] = ((shapely.get_coordinates(nearest)[::2] - xy[met]) * directions[met]).sum(axis=1)
    xy = xy + _nil_at_sections(moves)[:, None] * directions
    return np.column_stack([xy, edge[:, 2] + _nil_at_sections(heights(xy) - edge[:, 2])])


def _nil_at_sections(moves: Floats) -> Floats:
    """A section has found the very corner, so what it would move by is taken off its neighbours."""
    lines, known = np.arange(len(moves)), np.isfinite(moves)
    if not known.any():
        return np.zeros(len(moves))
    moves, sections = np.interp(lines, lines[known], moves[known]), lines[STEPS // 2 :: STEPS]
    return moves - np.interp(lines, sections, moves[sections])
