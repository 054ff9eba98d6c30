"""The design codes: one module for each code and edition, with its factors and its clauses.

A partial factor divides a strength (tan φ'_d = tan φ' / γ_φ) or multiplies a load. Nothing outside
this package branches on a code's name: it reads the `Code`.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Literal

from soilnail.codes import (
    clouterre_1991,
    davis,
    eurocode7_2004,
    fhwa_1998,
    gassler,
    gec7_2015,
    geoguide7_2008,
    ha68_1994,
)
from soilnail.codes.code import Code, factored, factored_soil
from soilnail.codes.corrosion import PROTECTIONS, CorrosionClass
from soilnail.codes.overrides import FactorOverrides
from soilnail.model.errors import InputError
from soilnail.model.settings import validated

__all__ = ["CODES", "Code", "FactorOverrides", "Standard", "code_for", "factored", "factored_soil"]

_MODULES = (geoguide7_2008, ha68_1994, fhwa_1998, gassler, davis, clouterre_1991, eurocode7_2004)
_ALL = *(module.CODE for module in _MODULES), gec7_2015.CODE, gec7_2015.LRFD
CODES: dict[str, Code] = {code.name: code for code in _ALL}

if TYPE_CHECKING:
    Standard = str
else:
    Standard = Literal[tuple(CODES)]


def code_for(
    name: str,
    overrides: FactorOverrides | Mapping[str, float] | None = None,
    corrosion: CorrosionClass | None = None,
) -> Code:
    if name not in CODES:
        cure = f"Use one of {', '.join(CODES)}."
        raise InputError("", "design.standard", f"there is no standard '{name}'", cure)
    if not isinstance(overrides, FactorOverrides):
        overrides = validated(FactorOverrides, dict(overrides or {}), "design.factors")
    given = overrides.model_dump(exclude_none=True)
    unconfirmed = {key: why for key, why in CODES[name].unconfirmed.items() if key not in given}
    if corrosion:
        lost = PROTECTIONS[corrosion].sacrificial_thickness
        given = {"corrosion": corrosion, "sacrificial_thickness": lost} | given
    return replace(CODES[name], **given, unconfirmed=unconfirmed)
