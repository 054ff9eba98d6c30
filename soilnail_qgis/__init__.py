"""The QGIS side of Soilnail. All engineering happens in the engine, a child process."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import SoilnailPlugin

    return SoilnailPlugin(iface)
