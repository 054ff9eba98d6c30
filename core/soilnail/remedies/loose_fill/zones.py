"""The section after liquefaction, of all its liquefiable fill or of a layer at its base."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import shapely

from soilnail.model.arrays import Floats
from soilnail.model.nail import Line
from soilnail.model.section import Section, Stratum
from soilnail.model.soil import Soil
from soilnail.remedies.loose_fill.body import FillBody
from soilnail.remedies.loose_fill.strength import liquefied_soil, onset_soil
from soilnail.stability.solve.ground import level

LIQUEFIED = " (liquefied)"  # added to the name of a soil


def envelope(pick: Callable[[Floats, Floats], Floats], first: Floats, second: Floats) -> Floats:
    """np.minimum or np.maximum of two lines, each stored as the rows (x, z)."""
    x = np.union1d(first[0], second[0])
    gap = level(first, x) - level(second, x)
    at = np.flatnonzero(gap[:-1] * gap[1:] < 0)
    x = np.union1d(x, x[at] + (x[at + 1] - x[at]) * gap[at] / (gap[at] - gap[at + 1]))
    line = shapely.LineString(np.c_[x, pick(level(first, x), level(second, x))])
    return shapely.get_coordinates(line.simplify(1e-9)).T


def liquefiable_base(body: FillBody, dividing_line: Line) -> Floats:
    """The higher of the base of the fill and the line under which fill does not liquefy."""
    return envelope(np.maximum, body.base, np.transpose(dividing_line))


def fully_liquefied(body: FillBody, dividing_line: Line) -> Section:
    bands = [(np.transpose(dividing_line), False)]
    return _banded(body.ground.section, True, bands)


def interface_liquefied(body: FillBody, dividing_line: Line, thickness: float) -> Section:
    """Only a layer at the base of the liquefiable fill has lost its strength."""
    top = liquefiable_base(body, dividing_line) + np.array([[0], [thickness]])
    bands = [(top, True), (np.transpose(dividing_line), False)]
    return _banded(body.ground.section, False, bands)


def _banded(section: Section, liquefied: bool, bands: Sequence[tuple[Floats, bool]]) -> Section:
    """Split each loose stratum at the top of each band, which is liquefied or is not."""
    soils: dict[str, Soil] = dict(section.soils)
    strata: list[Stratum] = []
    for stratum in section.strata:
        soil = section.soils[stratum.soil]
        if soil.loose_fill is None:
            strata.append(stratum)
            continue
        names = {False: stratum.soil, True: stratum.soil + LIQUEFIED}
        soils |= {names[False]: onset_soil(soil), names[True]: liquefied_soil(soil)}
        strata.append(replace(stratum, soil=names[liquefied]))
        for line, state in bands:
            top = envelope(np.minimum, line, np.transpose(stratum.top)) if stratum.top else line
            points = tuple((float(x), float(z)) for x, z in top.T)
            strata.append(replace(stratum, soil=names[state], top=points))
    return replace(section, soils=soils, strata=tuple(strata), nails=())
