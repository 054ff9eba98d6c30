"""The remedies, and the works that each name stands for."""

from dataclasses import replace

from soilnail.cost.estimate import cost_per_metre
from soilnail.model.errors import AnalysisError
from soilnail.model.rates import MissingRate
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.combined import DRAINED_NAILS, TRIMMED_NAILS
from soilnail.remedies.drains.design import DRAINS
from soilnail.remedies.geotextile.repair import GEOTEXTILE
from soilnail.remedies.given.remedy import GIVEN
from soilnail.remedies.loose_fill.design import LOOSE_FILL
from soilnail.remedies.loose_fill.strength import can_liquefy
from soilnail.remedies.nails.design import NAILS
from soilnail.remedies.regrade.design import REGRADE
from soilnail.remedies.remedy import Remedy
from soilnail.remedies.toe.berm import BERM
from soilnail.remedies.toe.wall import WALL
from soilnail.remedies.works import Assessment, Works

_ALL = (LOOSE_FILL, NAILS, REGRADE, DRAINS, BERM, WALL, GEOTEXTILE, TRIMMED_NAILS, DRAINED_NAILS)
REMEDIES = {remedy.name: remedy for remedy in (*_ALL, GIVEN)}
MAY_LIQUEFY = "the loose fill may liquefy, and only nails with a grillage are designed for that"


def remedies_to_try(basis: DesignBasis) -> tuple[Remedy, ...]:
    if basis.given:
        return (GIVEN,)
    by_repair = {"never": (NAILS,), "if_needed": (NAILS, GEOTEXTILE), "always": (GEOTEXTILE,)}
    return LOOSE_FILL, *by_repair[basis.design.repair]


def option_name(works: Works) -> str:
    """Nails in loose fill, or as the engineer gives them, are the option of nails there."""
    return NAILS.name if works.remedy in (LOOSE_FILL.name, GIVEN.name) else works.remedy


def alternative(name: str, start: Assessment, basis: DesignBasis) -> Works:
    """The least of one remedy other than nails alone, priced; or why it is ruled out."""
    if can_liquefy(start.original, basis.loose_fill):
        return Works(name, start.original, MAY_LIQUEFY)
    works = Works(name, start.original)
    try:
        works = REMEDIES[name].propose(start, basis) or works
        if works.feasible and works.cost_per_m is None:
            cost = cost_per_metre(None, None, 0.0, works.other_works, basis.rates, basis.cost)
            works = replace(works, cost_per_m=cost)
    except AnalysisError as error:
        return replace(works, reason=f"it could not be analysed: {error}")
    except MissingRate as missing:
        return replace(works, feasible=False, reason=unpriced(missing))
    return works


def unpriced(missing: MissingRate) -> str:
    return f"it cannot be priced: the rate book needs a rate for '{missing.item}'"
