"""Which facings suit a face, before any is sized (Kumarage 2021, sections 2.3 and 10)."""

from soilnail.facing.option import FacingDemand
from soilnail.facing.resistance import Demands
from soilnail.facing.settings import FacingSettings, SizedKind

_PLANTED: tuple[SizedKind, ...] = ("soft", "pillow_mesh", "plate_mesh", "grid_beam")
_ROUNDING = 1e-6


def limits(kind: SizedKind, settings: FacingSettings) -> tuple[float, float]:
    """The steepest face in degrees, and the most face for each nail in m²."""
    if kind in ("pillow_mesh", "plate_mesh"):
        return settings.flexible_max_angle, settings.flexible_max_area
    angles = {"soft": settings.soft_max_angle, "grid_beam": settings.grid_max_angle}
    return angles.get(kind, 90.0), settings.max_area


def objection(kind: SizedKind, demands: Demands, settings: FacingSettings) -> str:
    """Why the facing does not suit, or nothing if it does."""
    return (
        _to_ground(kind, demands, settings)
        or _to_layout(kind, demands[0], settings)
        or _to_wishes(kind, demands, settings)
    )


def _to_ground(kind: SizedKind, demands: Demands, settings: FacingSettings) -> str:
    angle, steepest = max(each.angle for each in demands), limits(kind, settings)[0]
    if angle > steepest + _ROUNDING:
        return f"the face, at {angle:.1f}°, is steeper than {steepest:g}°"
    if kind == "shotcrete":
        undrained = any(each.seepage for each in demands) and not settings.shotcrete_drainage
        return "water seeps from the face, and no drains are allowed behind it" if undrained else ""
    if any(each.soil.bouldery for each in demands):
        return "boulders keep plants from covering the face and obstruct trenches"
    if any(d.soil.erodible and d.angle > settings.soft_max_angle + _ROUNDING for d in demands):
        return "the soil is erodible, and would wash out before plants could hold it"
    if all(each.soil.rock for each in demands) and kind != "plate_mesh":
        return "the face is rock, too hard to recess pads or beams into"
    return ""


def _to_layout(kind: SizedKind, demand: FacingDemand, settings: FacingSettings) -> str:
    largest = limits(kind, settings)[1]
    if demand.area > largest + _ROUNDING:
        return f"each nail holds {demand.area:.2f} m² of face, more than {largest:g} m²"
    if kind == "grid_beam" and demand.pattern == "staggered":
        return "beams cannot join staggered nails"
    if kind == "shotcrete" and demand.pattern == "staggered":
        return "its bars cannot run through staggered nails"
    return ""


def _to_wishes(kind: SizedKind, demands: Demands, settings: FacingSettings) -> str:
    """A wish gives way where the ground allows nothing that would grant it."""
    quick = settings.fast_build and kind not in ("soft", "plate_mesh")
    if quick and not _to_ground("plate_mesh", demands, settings):
        return "speed matters, and plates need no concrete"
    bare = settings.vegetation and kind == "shotcrete"
    if bare and not all(_to_ground(other, demands, settings) for other in _PLANTED):
        return "the face must be green, and the ground allows a planted facing"
    return ""
