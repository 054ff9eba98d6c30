"""The line of a benched face, from its hinge to where it meets the ground."""

import numpy as np

from soilnail.model.lines import corners, levels
from soilnail.model.nail import Line, Point
from soilnail.remedies.earthworks import SAME_LEVEL
from soilnail.remedies.room import RuledOut
from soilnail.remedies.settings import RemedySettings

LEAST_BATTER = 2.0  # m of height; no bench is made for less
OFF_THE_SECTION = "would run out of the surveyed ground"


def benched(
    ground: Line, hinge: Point, gradient: float, beyond: float, settings: RemedySettings
) -> tuple[Line, int]:
    """The face and its number of benches. It runs from `hinge` towards `beyond`, and past it.

    Upwards it is a cut, and downwards a fill. `gradient` is the run for each metre of rise.
    """
    way = 1 if beyond > hinge[0] else -1
    relief = float(np.ptp([z for _, z in ground])) + 1
    points, benches = [hinge], 0
    while True:
        x, z = points[-1]
        line = (*points, (x + way * gradient * relief, z + way * relief))[::way]
        end = daylight(ground, line, beyond, way)
        rise = abs(float(levels(line, end)) - z)
        if way * (end - x) <= 0 or rise < settings.bench_height + LEAST_BATTER:
            return line_to(line, end, way), benches
        if not settings.bench_width:
            return line_to(line, end, way), 0
        x, z = x + way * gradient * settings.bench_height, z + way * settings.bench_height
        points += [(x, z), (x + way * settings.bench_width, z)]
        benches += 1


def daylight(ground: Line, line: Line, beyond: float, way: int, onwards: int = 0) -> float:
    """The first x, from `beyond` on, at which a cut (1) has come out or a fill (-1) come down.

    A cut is followed uphill and a fill downhill, unless `onwards` gives the sign of x.
    """
    onwards = onwards or way
    x = np.union1d(corners(ground, line), [beyond])[::onwards]
    x = x[(onwards * (x - beyond) >= 0) & (x >= ground[0][0]) & (x <= ground[-1][0])]
    met = way * (levels(line, x) - levels(ground, x)) >= -SAME_LEVEL / 10
    if not met.any():
        raise RuledOut(OFF_THE_SECTION)
    return float(x[met.argmax()])


def line_to(line: Line, end: float, way: int) -> Line:
    kept = (point for point in line[::way] if way * (end - point[0]) > 0)
    return (*kept, (end, float(levels(line, end))))[::way]


def gradient_words(gradient: float, benches: int) -> str:
    words = f"1 in {round(gradient, 2):g}"
    return f"{words} with {benches} bench{'es' * (benches > 1)}" if benches else words
