"""Every facing for a demand, sized or ruled out, and the sentence that recommends one."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from soilnail.facing.grid_beam import size_grid
from soilnail.facing.option import FacingDemand, FacingKind, FacingOption, at_its_worst
from soilnail.facing.pillow import size_pillows
from soilnail.facing.plate import size_plates
from soilnail.facing.resistance import Demands
from soilnail.facing.rules import objection
from soilnail.facing.settings import FacingSettings, SizedKind
from soilnail.facing.shotcrete import size_shotcrete
from soilnail.facing.soft import size_soft
from soilnail.model.check import Check

# Each finds one size for all the first demands, and checks that size at each of the second.
_SIZERS: dict[SizedKind, Callable[[Demands, Demands, FacingSettings], list[FacingOption]]] = {
    "soft": size_soft,
    "pillow_mesh": size_pillows,
    "plate_mesh": size_plates,
    "grid_beam": size_grid,
    "shotcrete": size_shotcrete,
}
KINDS = tuple(_SIZERS)
NAMES: dict[FacingKind, str] = {
    "soft": "soft facing",
    "pillow_mesh": "pillows with mesh",
    "plate_mesh": "plates with mesh",
    "grid_beam": "grid beams",
    "shotcrete": "shotcrete",
    "grillage": "a grillage",
}
_FORCED = "the study forces"


def facing_options(demand: FacingDemand, settings: FacingSettings) -> tuple[FacingOption, ...]:
    return tuple(size_facing(kind, demand, settings) for kind in KINDS)


def size_facing(kind: FacingKind, demand: FacingDemand, settings: FacingSettings) -> FacingOption:
    return size_for_all(kind, [demand], settings)


def row_by_row(
    kind: FacingKind, demands: Demands, rows: Iterable[Demands], settings: FacingSettings
) -> list[FacingOption]:
    """The size that `size_for_all` gives, with the capacity and the checks of each row."""
    if kind == "grillage":
        raise ValueError("a grillage is designed only for loose fill")
    rows, demands = list(rows), _with_the_squarest(demands)
    checked = iter(_SIZERS[kind](demands, [each for row in rows for each in row], settings))
    return [at_its_worst([next(checked) for _ in row]) for row in rows]


def size_for_all(kind: FacingKind, demands: Demands, settings: FacingSettings) -> FacingOption:
    """The lightest section that passes. Forcing sets aside the rules, but never a check."""
    if kind == "grillage":
        return FacingOption(kind, False, "a grillage is designed only for loose fill")
    if settings.force not in (None, kind):
        return FacingOption(kind, False, f"{_FORCED} {NAMES[settings.force or kind]}")
    against = objection(kind, demands, settings)
    if against and not settings.force:
        return FacingOption(kind, False, against)
    demands = _with_the_squarest(demands)
    option = at_its_worst(_SIZERS[kind](demands, demands, settings))
    governing = option.governing
    if governing is None:
        return option
    if not governing.passes:
        reason = f"{'it' if kind == 'soft' else 'even the strongest section'} fails on "
        return replace(option, suitable=False, reason=reason + _failure(governing), head_capacity=0)
    if settings.force:
        return replace(option, reason=f"{_FORCED} it" + (against and f", although {against}"))
    return replace(option, reason=_suits(kind, demands))


def _with_the_squarest(demands: Demands) -> Demands:
    """Concrete takes the most load where the nail is square to it, maybe between two demands."""
    steepest, square = max(demands, key=lambda each: each.angle), 90 - demands[0].inclination
    between = min(each.angle for each in demands) < square < steepest.angle
    return [*demands, replace(steepest, angle=square)] if between else demands


def _lowered(name: str) -> str:
    return name[:1].lower() + name[1:]


def _failure(check: Check) -> str:
    unit = f" {check.unit}".rstrip()
    digits = 0 if check.demand >= 50 else 1 if check.demand >= 5 else 2
    needed, given = (f"{value:,.{digits}f}{unit}" for value in (check.demand, check.capacity))
    return f"{_lowered(check.name)} ({needed} needed, {given} available)"


def _suits(kind: SizedKind, demands: Demands) -> str:
    angles = sorted({round(pick(each.angle for each in demands)) for pick in (min, max)})
    face = f"a {' to '.join(f'{each}°' for each in angles)} face"
    face += f" with {demands[0].area:.1f} m² to each nail"
    if kind == "soft":
        return f"it suits {face}, whose surface stands by itself and needs only erosion control"
    if any(each.seepage for each in demands):
        outlet = "drains relieve" if kind == "shotcrete" else "it lets out"
        return f"it suits {face}, and {outlet} the seepage"
    return f"it suits {face}"


def no_facing_reason(options: Iterable[FacingOption]) -> str:
    """Why each of these facings is ruled out, those with the same reason together."""
    names: dict[str, list[str]] = {}
    for option in options:
        if not option.suitable and not option.reason.startswith(_FORCED):
            names.setdefault(option.reason, []).append(NAMES[option.kind])
    return "; ".join(f"{_listed(names[reason])}, because {reason}" for reason in names)


def _listed(names: list[str]) -> str:
    return f"{', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else names[0]


def recommendation(
    chosen: FacingOption, compared: Iterable[tuple[FacingOption, float | None]]
) -> str:
    """One short sentence. Sizes, prices and objections are left to the table of facings."""
    costs = {each.kind: cost for each, cost in compared if each.suitable and cost is not None}
    own = costs.pop(chosen.kind, None)
    opening, ending = "The facing is", ""
    if own is not None and costs:
        rival = min(costs, key=costs.__getitem__)
        if own <= costs[rival]:
            opening = f"The cheapest of the {len(costs) + 1} facings that pass is"
        else:
            ending = f", though the estimate for {NAMES[rival]} is lower"
    return f"{opening} {NAMES[chosen.kind]}: {_lowered(chosen.reason).rstrip('.')}{ending}."
