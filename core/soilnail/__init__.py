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
    "SoilnailError",
    "analyse",
    "design_section",
    "read_section",
    "section_from_data",
    "section_to_data",
]

if TYPE_CHECKING:
    from soilnail.api import (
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
        return getattr(importlib.import_module("soilnail.api"), name)
    raise AttributeError(f"module 'soilnail' has no attribute {name!r}")
