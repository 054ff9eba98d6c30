"""Which slopes first: the scenarios side by side, and the budget curve."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, PercentFormatter

from soilnail.output.report.svg import COST, FAILING, WIDTH, svg_of
from soilnail.output.scene.figure import plain
from soilnail.result.schema import BudgetRow, SectionRow


@dataclass(frozen=True)
class State:
    """A slope as it stands or with its works: the worst figures of some sections."""

    fos: float | None
    probability: float | None


@dataclass(frozen=True)
class ScenarioLine:
    name: str
    existing: State
    nailed: State
    resolution: float | None


def scenarios_of(rows: Sequence[SectionRow]) -> list[ScenarioLine]:
    """Empty if none of these sections was sampled."""
    sampled = [row for row in rows if row.pf_existing is not None]
    built = [row for row in sampled if row.status == "designed"]
    resolution = max((row.pf_resolution or 0.0 for row in sampled), default=None)
    lines = [
        (
            "Design",
            _worst((row.fos_existing, row.pf_existing) for row in sampled),
            _worst((row.fos_nailed, row.pf_nailed) for row in built),
        ),
        (
            "Storm",
            _worst((row.fos_storm, row.pf_storm) for row in sampled),
            _worst((row.fos_storm_nailed, row.pf_storm_nailed) for row in built),
        ),
        (
            "Earthquake",
            _worst((row.fos_earthquake, row.pf_earthquake) for row in sampled),
            _worst((row.fos_earthquake_nailed, row.pf_earthquake_nailed) for row in built),
        ),
    ]
    return [ScenarioLine(*line, resolution) for line in lines if sampled]


def _worst(figures: Iterable[tuple[float | None, float | None]]) -> State:
    pairs = list(figures)
    return State(
        min((fos for fos, _ in pairs if fos is not None), default=None),
        max((chance for _, chance in pairs if chance is not None), default=None),
    )


def budget_svg(curve: Sequence[BudgetRow], currency: str) -> str:
    """Steps, since a site is funded whole or not at all."""
    points = sorted({(0.0, 0.0), *((row.cost, row.share_removed) for row in curve)})
    figure = Figure(figsize=(WIDTH, 2.3))
    axes = figure.add_axes((0.09, 0.2, 0.88, 0.76))
    axes.step(*zip(*points, strict=True), where="post", color=COST, lw=1.6)
    for row in curve:
        if row.chosen:
            axes.plot(row.cost, row.share_removed, "o", color=FAILING, clip_on=False, zorder=5)
            axes.plot([], [], "o", color=FAILING, label="Funded within the budget")
            axes.legend(loc="lower right")
    axes.set(xlabel=plain(f"Spent ({currency})"), ylabel="Risk removed", ylim=(0, 1.03))
    axes.set_xlim(left=0)
    axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.grid(color="#e4e4e4", lw=0.5)
    return svg_of(figure, crop=False)
