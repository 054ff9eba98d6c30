"""The factor of safety of a section: on a given surface, or on the worst that a search finds."""

from dataclasses import replace

import numpy as np

from soilnail.model.arrays import Floats
from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.notice import Notice, info, severe, warning
from soilnail.model.section import Section
from soilnail.model.surface import Analysis, Surface
from soilnail.stability.given_surface import slips_on
from soilnail.stability.search.circular import search_circles
from soilnail.stability.search.limits import SearchLimits
from soilnail.stability.search.noncircular import search_polylines
from soilnail.stability.search.trials import Trials
from soilnail.stability.solve.ground import Ground
from soilnail.stability.solve.methods import (
    METHOD_NAMES,
    RIGOROUS,
    SPENCER_OR_NEAREST,
    Status,
    solve,
)
from soilnail.stability.solve.surfaces import Circles, Polylines, Surfaces

Finalists = list[tuple[Surfaces, Floats]]  # batches of surfaces, with their factors of safety

SEARCHES = ("circular", "noncircular")
DISAGREEMENT = 0.1  # between two methods on one surface, beyond which the user is told
UNSOLVED_GAP = 0.02
STRENGTH_CONTRAST = 1.15  # between strata, beyond which a slip may follow their boundary


def analyse(
    section: Section,
    method: str = "bishop",
    surface: Surface | None = None,
    search: str = "circular",
) -> Analysis:
    """Analyse `surface`, or search for the critical one. Raises AnalysisError if none solves."""
    trials = Trials(section)
    if surface is not None:
        slips = slips_on(trials.ground, surface)
        fos = trials.fos(slips, method)
        # A circle may also graze the ground elsewhere; that sliver cannot answer for the slip.
        rise = trials.ground.level(slips.end) - trials.ground.level(slips.start)
        if np.isinf(fos[rise >= min(rise.max() / 2, rise.max())]).all():
            fos[:] = np.inf
        return lowest_of(trials, [(slips, fos)], method, searched=False)
    if search not in SEARCHES:
        raise InputError("", "search", f"'{search}' is unknown", "Use circular or noncircular.")
    reach = SearchLimits(trials.ground, trials.heads)
    if search == "circular" and method not in RIGOROUS:
        return lowest_of(trials, [search_circles(trials, reach, method)], method)
    screened = search_circles(trials, reach, "bishop")
    finalists: Finalists = (
        [search_circles(trials, reach, method)]
        if search == "circular"
        else [*search_polylines(trials, reach, method, screened[0])]
    )
    if not len(circle := screened[0].take(slice(1))):
        return lowest_of(trials, finalists, method)
    fos = trials.fos(circle, method)
    if fos[0] < least_of(finalists) / (1 if search == "circular" else 1.01):
        finalists.append((circle, fos))
    if np.isinf(fos[0]) and screened[1][0] * (1 + UNSOLVED_GAP) < least_of(finalists):
        return _in_place_of(method, least_of(finalists), lowest_of(trials, [screened], "bishop"))
    return lowest_of(trials, finalists, method)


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


def calls_for_noncircular(ground: Ground) -> bool:
    """Whether perched water, or a contrast in strength, could guide a slip along a boundary."""
    if not ground.boundary_pieces.size:
        return False
    strength = np.array([[soil.strength_under(at) for soil in ground.soils] for at in (20, 200)])
    return bool(ground.perched or (strength.max(1) > STRENGTH_CONTRAST * strength.min(1)).any())


def least_of(finalists: Finalists) -> float:
    return min((float(fos.min(initial=np.inf)) for _, fos in finalists), default=np.inf)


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
