"""What is built, and not a slope of soil: tunnels, bridges, walls and buildings."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from soilnail.corridor.slopes.strips import STRUCTURES, Strips, face_lines
from soilnail.model.arrays import Floats, Ints
from soilnail.model.errors import InputError
from soilnail.study.slopes import SlopeSettings
from soilnail.survey.crs import Frame
from soilnail.survey.roads.route import Route
from soilnail.survey.vectors import SHAPES, Feature, SeveralLayers, pick_name, read_features

NO = {"", "f", "false", "n", "no", "none", "null", "0", "0.0"}
WORDS = {"tunnel": "tunnel", "bridge": "bridge|viaduct"}
NEAR_WALL = 1.0  # m by which a mapped wall or building may miss the face
RETAINED = 0.5  # share of a face, in plan, that lies at a structure when it is one...
WALL_REACH = 3.0  # ...counting this many metres on either side of it


def read_shapes(file: Path | None, layer: str | None, frame: Frame) -> list[Feature]:
    """Points, lines and polygons alike."""
    found: dict[tuple[int, int], list[Feature]] = {}
    errors: list[InputError] = []
    for shape in SHAPES if file else ():
        try:
            for feature in read_features(Path(file or ""), shape, frame, layer):
                found.setdefault((SHAPES.index(shape), feature.number), []).append(feature)
        except SeveralLayers:
            raise
        except InputError as error:
            errors.append(error)
    if errors and not found:
        raise errors[0]
    return [
        Feature(shapely.union_all([p.geometry for p in parts]), parts[0].attributes, number)
        for (_, number), parts in found.items()
    ]


class Structures:
    def __init__(self, routes: Sequence[Route], frame: Frame, settings: SlopeSettings) -> None:
        field = settings.structure_field
        if field:
            names = list(routes[0].feature_attributes[0])
            try:
                field = pick_name(field, names, "", "field")
            except InputError as error:
                cause = f"the road {error.cause}"
                raise InputError("", "slopes.structure_field", cause, error.cure) from None
        self._decks = {
            route.name: np.array([_deck(fields, field) for fields in route.feature_attributes])
            for route in routes
        }
        features = read_shapes(settings.structures, settings.structures_layer, frame)
        self._shapes: Any = np.array([feature.geometry for feature in features], object)
        self._index = shapely.STRtree(self._shapes)

    def under_road(self, route: Route, chainages: Floats) -> Ints:
        """The place in STRUCTURES of what carries the road at each chainage."""
        features = np.searchsorted(route.feature_starts, chainages - route.start, side="right") - 1
        return np.asarray(self._decks[route.name][np.maximum(features, 0)])

    def mark(self, strips: Strips) -> None:
        """A mapped line is a wall, and a polygon a building. A toe wall leaves a slope a slope."""
        chosen = np.isfinite(strips["near"])
        if not len(self._shapes) or not chosen.any():
            return
        faces = strips[chosen]
        lines = face_lines(faces)
        face, shape = self._index.query(lines, predicate="dwithin", distance=NEAR_WALL)
        at = shapely.intersection(lines[face], shapely.buffer(self._shapes[shape], WALL_REACH))
        held = shapely.length(at) >= RETAINED * shapely.length(lines[face])
        is_area = shapely.get_dimensions(self._shapes[shape[held]]) == 2
        kinds = np.where(is_area, STRUCTURES.index("building"), STRUCTURES.index("wall"))
        faces["structure"][face[held]], faces["mapped"][face[held]] = kinds, True
        strips[chosen] = faces


def _deck(fields: Mapping[str, object], field: str | None) -> int:
    """From the user's field, or else from OpenStreetMap's tags as its extracts give them."""
    tags = {name.casefold(): str(value).strip().casefold() for name, value in fields.items()}
    tags |= dict(re.findall(r'"(tunnel|bridge)"=>"([^"]*)"', tags.get("other_tags", "")))
    for name, words in WORDS.items():
        if (
            re.search(words, tags.get(field.casefold(), ""))
            if field
            else tags.get(name, "") not in NO
        ):
            return STRUCTURES.index(name)
    return 0
