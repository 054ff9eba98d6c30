"""Slope screening, soil nail design, facings and costs along a highway.

The names in `__all__` are the public API. Everything else may change between releases.
"""

import importlib
from typing import TYPE_CHECKING, Any

from soilnail import spares

spares.use_where_needed()

__version__ = "0.1.0"
__all__ = [
    "AnalysisError",
    "Circle",
    "InputError",
    "Polyline",
    "Result",
    "SoilnailError",
    "analyse",
    "assess",
    "design_section",
    "open_result",
    "read_section",
    "section_from_data",
    "section_to_data",
]
_MODULES = {"assess": "corridor", "open_result": "result", "Result": "result"}

if TYPE_CHECKING:
    from soilnail.api.corridor import assess
    from soilnail.api.result import Result, open_result
    from soilnail.api.section import (
        AnalysisError,
        Circle,
        InputError,
        Polyline,
        SoilnailError,
        analyse,
        design_section,
        read_section,
        section_from_data,
        section_to_data,
    )


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command can set NumPy's threads before importing it.
    if name in __all__:
        module = importlib.import_module(f"soilnail.api.{_MODULES.get(name, 'section')}")
        return getattr(module, name)
    raise AttributeError(f"module 'soilnail' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
