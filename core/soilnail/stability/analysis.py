"""The factor of safety of a section: on a given surface, or on the worst that a search finds."""

from dataclasses import replace

import numpy as np

from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.notice import Notice, info, severe, warning
from soilnail.model.plausibility import section_doubts
from soilnail.model.section import Section
from soilnail.model.surface import Analysis, Surface
from soilnail.stability.given_surface import slips_on
from soilnail.stability.search.circular import search_circles
from soilnail.stability.search.trials import Trials
from soilnail.stability.slip_search import Finalists, SlipSearch, least_of
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.methods import (
    METHOD_NAMES,
    RIGOROUS,
    SPENCER_OR_NEAREST,
    Status,
    solve,
)
from soilnail.stability.solve.surfaces import Circles, Polylines, Surfaces

SEARCHES = ("circular", "noncircular")
DISAGREEMENT = 0.1  # between two methods on one surface, beyond which the user is told
UNSOLVED_GAP = 0.02


def analyse(
    section: Section,
    method: str = "bishop",
    surface: Surface | None = None,
    search: str = "circular",
) -> Analysis:
    """Analyse `surface`, or search for the critical one. Raises AnalysisError if none solves."""
    if surface is not None:
        found = _on_given(section, method, surface)
    elif search not in SEARCHES:
        raise InputError("", "search", f"'{search}' is unknown", "Use circular or noncircular.")
    else:
        found = _searched(searching := SlipSearch(section), method, search)
        if search == "noncircular" and method in RIGOROUS and searching.in_uniform_clay:
            wording = (
                "In uniform undrained clay the worst slip is a circle, and this method reads "
                "falsely low on kinked ones, so only circles were searched."
            )
            found = replace(found, notices=(info("circles_only", wording), *found.notices))
    return replace(found, notices=(*section_doubts(section), *found.notices))


def _on_given(section: Section, method: str, surface: Surface) -> Analysis:
    trials = Trials(section)
    slips = slips_on(trials.ground, surface)
    fos = trials.fos(slips, method)
    # A circle may also graze the ground elsewhere; that sliver cannot answer for the slip.
    rise = trials.ground.level(slips.end) - trials.ground.level(slips.start)
    if np.isinf(fos[rise >= min(rise.max() / 2, rise.max())]).all():
        fos[:] = np.inf
    return lowest_of(trials, [(slips, fos)], method, searched=False)


def _searched(searching: SlipSearch, method: str, search: str) -> Analysis:
    trials = searching.trials
    finalists = _on_any_shape(searching, method) if search == "noncircular" else []
    # Circles are shapes too, so the wider search can never end above the narrower.
    if method == "bishop":
        finalists.append(searching.circles)
    else:
        finalists.append(search_circles(trials, searching.limits, method))
    if method not in RIGOROUS or not len((screened := searching.circles)[0]):
        return lowest_of(trials, finalists, method)
    circle = screened[0].take(slice(1))
    finalists.append((circle, fos := trials.fos(circle, method)))
    # Where Bishop's value stands in on the circles, only a lower slip may take its place.
    bishop, on_circles = screened[1][0], least_of(finalists[-2:])
    if np.isinf(fos[0]) and bishop < min(on_circles / (1 + UNSOLVED_GAP), least_of(finalists)):
        return _in_place_of(method, least_of(finalists), lowest_of(trials, [screened], "bishop"))
    return lowest_of(trials, finalists, method)


def _on_any_shape(search: SlipSearch, method: str) -> Finalists:
    """Spencer's is the search that `verify` makes, less the slips that have no root."""
    guide = search.spencer if method == "spencer" else method
    *_, found = search.any_shape(guide)
    if guide == method:
        return found
    found = [(batch, search.trials.fos(batch, method)) for batch, _ in found]
    return found + search.solved_again(method, least_of(found))


def _in_place_of(method: str, its_least: float, by_bishop: Analysis) -> Analysis:
    """A method with no root on the worst slip would otherwise report a safer one."""
    solved = f"{its_least:.3f} at the least" if np.isfinite(its_least) else "nothing"
    notice = warning(
        "bishop_in_place",
        "This is Bishop's value, since {method} has no sound root on the critical "
        "circle. On other surfaces it gave {solved}.",
        method=METHOD_NAMES[method],
        solved=solved,
    )
    return replace(by_bishop, notices=(notice, *by_bishop.notices))


def lowest_of(trials: Trials, finalists: Finalists, method: str, searched: bool = True) -> Analysis:
    """The full account of the lowest finalist, checked by a second method."""
    if np.isinf(least_of(finalists)):
        raise AnalysisError(_why_nothing_solved(trials, method, searched))
    batch, fos = min(finalists, key=lambda finalist: least_of([finalist]))
    slip = batch.take(np.array([fos.argmin()]))
    outcome = trials.outcome(slip, method)
    slices, solution = outcome.slices, outcome.solution
    last = int((slices.edges[0] < slices.edges[0, -1]).sum())
    x, z = slices.edges[0, : last + 1], slices.edge_z[0, : last + 1]
    points = list(zip(x.tolist(), z.tolist(), strict=True))
    if (top := float(trials.ground.level(x[-1]))) > z[-1] + 1e-3:
        points.append((points[-1][0], top))
    seconds = ["bishop" if isinstance(slip, Circles) else "janbu_corrected"]
    method = "spencer" if method == SPENCER_OR_NEAREST else method
    if method not in RIGOROUS:
        seconds = ["spencer", "bishop" if method.startswith("janbu") else "janbu_corrected"]
    checks = ((name, float(solve(slices, name, outcome.support).fos[0])) for name in seconds)
    result = Analysis(
        fos=float(fos.min()),
        method=method,
        surface=slip.surface(0),
        points=tuple(points),
        area=float(slices.area[0]),
        depth=float(slices.depth[0]),
        nail_forces=tuple(outcome.support.forces[0].tolist()) if outcome.support else (),
        interslice_ratio=None if np.isnan(solution.ratio[0]) else float(solution.ratio[0]),
        tried=trials.tried,
        rejected=trials.rejected,
        unsolved=trials.unsolved,
        cross_check=next((check for check in checks if np.isfinite(check[1])), None),
        at_limit=searched and _touches_an_end(trials.ground, slip),
    )
    return replace(result, notices=_notices(result, slip, solution.status[0]))


def _touches_an_end(ground: Ground, slip: Surfaces) -> bool:
    near = 1e-4 * (ground.end - ground.start)
    starts_on_floor = ground.surface[1, 0] <= ground.section.floor
    at_start = slip.start[0] < ground.start + near and not starts_on_floor
    return bool(at_start or slip.end[0] > ground.end - near)


def _notices(result: Analysis, slip: Surfaces, status: int) -> tuple[Notice, ...]:
    found = []
    if status == Status.NO_ROOT:
        wording = (
            "Spencer's method has no root on this slip. F is that of the nearest balance of forces."
        )
        found.append(info("no_root", wording))
    if result.at_limit:
        found.append(
            severe(
                "slip_at_end",
                "The critical slip reaches an end of the section; a longer one may be worse.",
            )
        )
    if result.cross_check is None:
        found.append(
            info(
                "not_cross_checked",
                "No second method could solve this surface, so it is not cross-checked.",
            )
        )
    elif abs(result.cross_check[1] / result.fos - 1) > DISAGREEMENT:
        name, fos = result.cross_check
        found.append(
            warning(
                "methods_disagree",
                "On this slip {method} gives F = {second_fos:.2f}, not {fos:.2f}.",
                method=METHOD_NAMES[name],
                second_fos=fos,
                fos=result.fos,
            )
        )
    if isinstance(slip, Polylines) and result.method in ("ordinary", "bishop"):
        found.append(
            warning(
                "method_for_circles",
                "This method is meant for circles; on a polyline prefer Spencer's.",
            )
        )
    return tuple(found)


def _why_nothing_solved(trials: Trials, method: str, searched: bool) -> str:
    if not trials.tried:
        return (
            "no slip fits in this section: the ground must rise with x, and hold a slip of "
            f"min_depth {trials.section.min_depth:g} m within the limits"
        )
    if searched:
        return (
            f"{method} solved none of {trials.tried} surfaces: {trials.rejected} were rejected "
            f"and {trials.unsolved} had no root"
        )
    cause = "nothing drives it, or it needs forces that soil cannot give"
    return f"{method} cannot solve this surface: {cause if trials.rejected else 'it has no root'}"
