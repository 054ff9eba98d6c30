"""The remedies, and the order in which a study has them tried."""

from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.geotextile.repair import GEOTEXTILE
from soilnail.remedies.loose_fill.design import LOOSE_FILL
from soilnail.remedies.nails.design import NAILS
from soilnail.remedies.remedy import Remedy

REMEDIES = {remedy.name: remedy for remedy in (LOOSE_FILL, NAILS, GEOTEXTILE)}


def remedies_to_try(basis: DesignBasis) -> tuple[Remedy, ...]:
    by_repair = {"never": (NAILS,), "if_needed": (NAILS, GEOTEXTILE), "always": (GEOTEXTILE,)}
    return LOOSE_FILL, *by_repair[basis.design.repair]
