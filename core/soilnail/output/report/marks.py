"""The marks that the map and the strip chart both use for a section."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from soilnail.output.report.svg import FAILING, GREY, INK, MARGINAL, SAFE
from soilnail.result.schema import SectionRow

# Label: marker, colour and size. Later ones are drawn on top.
MARKS = {
    "Not analysed": ("o", GREY, 3.5),
    "Meets the target": ("o", SAFE, 3.5),
    "F from 1 to the target": ("o", MARGINAL, 3.5),
    "F below 1": ("o", FAILING, 3.5),
    "No terrain data": ("x", GREY, 4.5),
    "Analysis failed": ("^", INK, 6.0),
    "Below the target: monitored or accepted": ("s", MARGINAL, 3.0),
    "Below the target: hillside": ("v", INK, 3.5),
    "No soil explains it": ("*", INK, 6.0),
    "Below the target: not designed yet": ("P", INK, 4.5),
    "Below the target, no design": ("D", INK, 4.5),
}
_BY_STATUS = {
    "not_analysed": "Not analysed",
    "adequate": "Meets the target",
    "no_data": "No terrain data",
    "error": "Analysis failed",
    "no_design": "Below the target, no design",
}
_BY_REASON: dict[str | None, str] = {
    "monitor": "Below the target: monitored or accepted",
    "accepted": "Below the target: monitored or accepted",
    "hillside": "Below the target: hillside",
    "inspect": "No soil explains it",
    "pending": "Below the target: not designed yet",
}
ASSUMED = "Hollow: assumed ground"


def mark_sections(
    axes: Axes, rows: Iterable[SectionRow], where: Callable[[SectionRow], Sequence[float]]
) -> None:
    points: dict[tuple[str, bool], list[Sequence[float]]] = defaultdict(list)
    for row in rows:
        points[_label(row), row.ground_source == "assumed"].append(where(row))
    for order, (label, (marker, colour, size)) in enumerate(MARKS.items()):
        for assumed in (False, True):
            if found := points.get((label, assumed)):
                (line,) = axes.plot(*np.transpose(found), marker, ms=size, color=colour, mew=0.9)
                line.set(mfc="white" if assumed else colour, zorder=4 + order, clip_on=False)


def add_legend(figure: Figure, rows: Sequence[SectionRow], others: Sequence[Artist]) -> None:
    """Under the figure, for the marks that these sections have."""
    present = set(map(_label, rows))
    handles = [
        Line2D([], [], ls="", marker=marker, color=colour, ms=size, label=label)
        for label, (marker, colour, size) in MARKS.items()
        if label in present
    ]
    if any(row.ground_source == "assumed" for row in rows):
        handles.append(Line2D([], [], ls="", marker="o", c=INK, mfc="white", ms=3.5, label=ASSUMED))
    figure.legend(handles=[*others, *handles], loc="upper center", bbox_to_anchor=(0.5, 0), ncols=4)


def _label(row: SectionRow) -> str:
    by_safety = "F below 1" if (row.fos_existing or 0) < 1 else "F from 1 to the target"
    return _BY_REASON.get(row.untreated) or _BY_STATUS.get(row.status, by_safety)
