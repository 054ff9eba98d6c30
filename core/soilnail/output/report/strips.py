"""Strip charts: safety on each side of the road, and cost, against chainage."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import EngFormatter, FuncFormatter

from soilnail.output.axis_units import RoundIn, mark_in
from soilnail.output.contents import Contents
from soilnail.output.display import shown
from soilnail.output.report.marks import add_legend, mark_sections
from soilnail.output.report.svg import COST, GREY, INK, WIDTH, WORKS, svg_of
from soilnail.output.scene.figure import plain
from soilnail.output.wording import chainage_text
from soilnail.result.schema import SectionRow, SiteRow

LONGEST = 5000.0  # m of road on one chart


@dataclass(frozen=True)
class Strip:
    place: str
    svg: str


def strips_of(contents: Contents) -> Iterator[Strip]:
    """All to the same vertical scales. A length of road with nothing on it has no chart."""
    marked = [row for row in contents.sections if row.status != "no_slope"]
    for route, start, end in _lengths(contents):
        rows = [row for row in marked if row.route == route and start <= row.chainage <= end]
        sites = [
            site
            for site in contents.sites
            if site.route == route and site.chainage_from <= end and site.chainage_to >= start
        ]
        if rows:
            place = f"{route} {chainage_text(start)} to {chainage_text(end)}".lstrip()
            yield Strip(place, _chart(contents, rows, sites, (start, end)))


def _lengths(contents: Contents) -> Iterator[tuple[str, float, float]]:
    for route in dict.fromkeys(row.route for row in contents.kilometres):
        own = [row for row in contents.kilometres if row.route == route]
        start, end = own[0].chainage_from, own[-1].chainage_to
        count = max(math.ceil((end - start) / LONGEST), 1)
        step = (end - start) / count
        for number in range(count):
            yield route, start + number * step, start + (number + 1) * step + 1e-3


def _chart(
    contents: Contents, rows: list[SectionRow], sites: list[SiteRow], span: tuple[float, float]
) -> str:
    figure = Figure(figsize=(WIDTH, 3.45 if contents.sites else 2.6))
    panels = figure.subplots(3 if contents.sites else 2, sharex=True)
    figure.subplots_adjust(left=0.09, right=0.98, top=0.98, bottom=0.1, hspace=0.16)
    target = contents.run.study.design.target_fos
    analysed = any(row.fos_existing is not None for row in contents.sections)
    for axes, side in zip(panels, ("left", "right"), strict=False):
        own = [row for row in rows if row.side == side]
        if analysed:
            _safety(axes, own, target)
        else:
            mark_sections(axes, own, lambda row: (row.chainage, row.analysed_height or 0.0))
            axes.set_ylim(0, 1.1 * max(row.analysed_height or 1.0 for row in contents.sections))
            mark_in(axes.yaxis, shown().size("m"))
        axes.set_ylabel(f"F, {side}" if analysed else shown().heading(f"Height, {side} (m)"))
    if contents.sites:
        _costs(panels[2], sites, span, max(site.cost_per_m for site in contents.sites))
        per_length = f"{contents.run.rates.currency} {shown().unit('per m')}"
        panels[2].set_ylabel(plain(f"{per_length}\nright | left"))
    panels[-1].set_xlim(*span)
    panels[-1].xaxis.set_major_locator(RoundIn(shown().size("m"), 9, integer=True))
    panels[-1].xaxis.set_major_formatter(FuncFormatter(lambda value, _: chainage_text(value)))
    for axes in panels:
        axes.grid(axis="x", color="#e4e4e4", lw=0.5)
        axes.set_axisbelow(True)
    others = [Line2D([], [], c=INK, ls="--", lw=0.7, label=f"Target, {target:g}")] * analysed
    others += [Line2D([], [], ls="", marker="_", c=WORKS, mew=1.5, label="With works")] * bool(
        sites
    )
    add_legend(figure, rows, others)
    return svg_of(figure)


def _safety(axes: Axes, rows: Sequence[SectionRow], target: float) -> None:
    top = math.ceil(2 * target + 1.5) / 2
    axes.axhline(target, color=INK, ls="--", lw=0.7)
    axes.axhline(1, color=GREY, lw=0.4)
    built = [row for row in rows if row.status == "designed" and row.fos_nailed]
    after = [min(row.fos_nailed or 0.0, top) for row in built]
    axes.plot([row.chainage for row in built], after, "_", color=WORKS, ms=4, mew=1.5, zorder=3)
    # A section with no factor of safety is marked just clear of the axis.
    mark_sections(axes, rows, lambda row: (row.chainage, min(row.fos_existing or 0.2, top)))
    ticks = [0, 1, top]
    axes.set_yticks(ticks, ["0", "1", f"≥{top:g}"])
    axes.set_ylim(0, top)


def _costs(axes: Axes, sites: Sequence[SiteRow], span: tuple[float, float], most: float) -> None:
    """Left above the line and right below it. A bar's area is the site's cost."""
    last = {"left": -math.inf, "right": -math.inf}
    for site in sorted(sites, key=lambda site: site.chainage_from):
        start, end = max(site.chainage_from, span[0]), min(site.chainage_to, span[1])
        cost, middle = site.cost_per_m * (1 if site.side == "left" else -1), (start + end) / 2
        fill = "none" if site.ground_source == "assumed" else f"{COST}60"  # bars may overlap
        axes.fill([start, start, end, end], [0, cost, cost, 0], fc=fill, ec=COST, lw=0.7)
        if middle - last[site.side] > 0.045 * (span[1] - span[0]):
            last[site.side] = middle
            edge = "bottom" if site.side == "left" else "top"
            axes.text(
                middle,
                cost + math.copysign(0.04 * most, cost),
                site.site_id,
                ha="center",
                va=edge,
                size=6.5,
            )
    axes.axhline(0, color=INK, lw=0.6)
    axes.set_ylim(-1.45 * (most or 1), 1.45 * (most or 1))
    short, size = EngFormatter(sep=""), shown().size("per m")
    mark_in(axes.yaxis, size)
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: short(abs(value) / size)))
