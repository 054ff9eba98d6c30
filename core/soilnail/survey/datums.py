"""Moving points between coordinate systems, and how well a change of datum is known."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe, warning
from soilnail.survey.terrain.settings import Transformation

BEARABLE = 5.0  # m; a line further out than this has left its carriageway
GREATEST_SHIFT = 3000.0  # m between any two datums
_SETTING = "terrain.transformations"


Chosen = tuple[Transformation, ...]


@dataclass(frozen=True)
class DatumShift:
    """What was applied between two systems."""

    description: str
    notice: Notice | None = None


@lru_cache(maxsize=32)
def plan_crs(crs: CRS) -> CRS:
    """Without its vertical part."""
    return crs.to_2d() if len(crs.axis_info) > 2 else crs


def reproject(xy: ArrayLike, source: CRS, target: CRS, chosen: Chosen = ()) -> Floats:
    points = np.asarray(xy, float)
    if chosen and (move := _chosen_move(source, target, chosen)):
        return move(points)
    return np.stack(_transformer(source, target).transform(points[..., 0], points[..., 1]), axis=-1)


def datum_shift(xy: Floats, source: CRS, target: CRS, chosen: Chosen) -> DatumShift | None:
    """At one point in `source`. None if they share a datum."""
    if _same_datum(source, target):
        return None
    if _chosen_move(source, target, chosen):
        return DatumShift(f"shifted to {target.name} by {_SETTING}")
    transformer = _transformer(source, target)
    if not np.isfinite(transformer.transform(*xy)).all():
        return None
    try:
        used = transformer.get_last_used_operation()
    except (ProjError, NotImplementedError):  # there is only one, or PROJ is too old to say
        used = transformer
    names = {"source": source.name, "target": target.name}
    cure = (
        " Check it on the map. Choose a transformation in the QGIS project or in "
        f"{_SETTING}, or give the inputs on one datum."
    )
    if "ballpark" in used.description.lower():
        alike = abs(_radius(source) - _radius(target)) < 1
        if alike and source.name == target.name and not source.name.lower().startswith("un"):
            return None  # one system, as two programs spell it
        wording = (
            "no shift is known between the datum of {source} and that of the terrain, {target}, "
            "so none is applied. If they differ, positions may be hundreds of metres out."
        )
        notice = (warning if alike else severe)("datum_unknown", wording + cure, **names)
        return DatumShift(f"no datum shift to {target.name} is known", notice)
    if used.accuracy < 0:
        return DatumShift(f"shifted to {target.name}, to an accuracy that is not stated")
    description = f"shifted to {target.name}, good to {used.accuracy:g} m"
    if used.accuracy <= BEARABLE:
        return DatumShift(description)
    wording = (
        "the datum shift from {source} to the terrain's {target} is good only to {accuracy:g} m, "
        "so it may lie that far from its true place among the slopes."
    )
    return DatumShift(
        description, severe("datum_shift_coarse", wording + cure, accuracy=used.accuracy, **names)
    )


def _radius(crs: CRS) -> float:
    return crs.ellipsoid.semi_major_metre if crs.ellipsoid else 0.0


def _same_datum(one: CRS, other: CRS) -> bool:
    first, second = plan_crs(one).geodetic_crs, plan_crs(other).geodetic_crs
    return bool(first and second and first.equals(second, ignore_axis_order=True))


@lru_cache(maxsize=32)
def _transformer(source: CRS, target: CRS) -> Transformer:
    return Transformer.from_crs(plan_crs(source), plan_crs(target), always_xy=True)


@lru_cache(maxsize=32)
def _chosen_move(source: CRS, target: CRS, chosen: Chosen) -> Callable[[Floats], Floats] | None:
    """A choice holds both ways, and for every grid on its two datums. An exact pair comes first."""
    if _same_datum(source, target):
        return None
    ways = [(each, _named(each.source), _named(each.target), 1) for each in chosen]
    ways += [(each, last, first, -1) for each, first, last, _ in ways]
    fitting = [way for way in ways if _same_datum(source, way[1]) and _same_datum(target, way[2])]
    if not fitting:
        return None
    choice, first, last, step = min(
        fitting, key=lambda way: (way[1] != source) + (way[2] != target)
    )
    try:
        operation = Transformer.from_pipeline(choice.operation)
    except ProjError as error:
        cause = f"the operation from {first.name} to {last.name} cannot be used ({error})"
        cure = "Install any grid that it names, or choose another."
        raise InputError("", _SETTING, cause, cure) from None

    def move(points: Floats) -> Floats:
        x, y = np.moveaxis(reproject(points, source, first), -1, 0)
        moved = operation.transform(x, y, direction="FORWARD" if step == 1 else "INVERSE")
        return reproject(np.stack(moved, axis=-1), last, target)

    return move


def check_chosen(xy: Floats, source: CRS, grid: CRS, chosen: Chosen) -> None:
    """An operation with its axes or units wrong moves a point further than any datum does."""
    usual = reproject(xy, source, grid)
    moved = np.hypot(*(reproject(xy, source, grid, chosen) - usual))
    if np.isfinite(usual).all() and not moved <= GREATEST_SHIFT:
        cause = f"the operation from {source.name} to {grid.name} does not lead to the road"
        cure = "Give one that covers the road, and takes east before north."
        raise InputError("", _SETTING, cause, cure)


def _named(text: str) -> CRS:
    try:
        return CRS.from_user_input(text)
    except ProjError:
        cure = "Give a code such as 'EPSG:4326'."
        raise InputError("", _SETTING, f"'{text[:60]}' is not a known CRS", cure) from None
