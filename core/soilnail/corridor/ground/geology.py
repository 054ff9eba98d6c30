"""A geological map, which names the soil of a slope that has no borehole."""

from collections.abc import Sequence
from pathlib import Path

import shapely

from soilnail.corridor.ground.logs import SoilNames, strength
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.errors import InputError
from soilnail.model.soil import DEFAULT_NAME
from soilnail.survey.boreholes.columns import SOIL_CODE
from soilnail.survey.crs import Frame
from soilnail.survey.tables.cells import clean
from soilnail.survey.tables.table import positions_in
from soilnail.survey.vectors import Feature, listed, pick_name, read_features

SLIVER = 0.5  # m of a face that may lie in no polygon, or in another


class GeologyMap:
    def __init__(
        self, file: Path, field: str | None, frame: Frame, corridor: object, names: SoilNames
    ) -> None:
        """Only the polygons that meet `corridor` need a soil."""
        features = read_features(file, "polygon", frame, role="geology")
        field = _code_field(features, field, file, names)
        tree = shapely.STRtree([feature.geometry for feature in features])
        near = [features[index] for index in sorted(tree.query(corridor, "intersects"))]
        coded = [(each, code) for each in near if (code := clean(each.attributes[field]))]
        self._tree = shapely.STRtree([each.geometry for each, _ in coded])
        self._table = names.table
        self._soils = [
            names.name([code], str(file), f"feature {each.number}", "the polygon")
            for each, code in coded
        ]

    def __len__(self) -> int:
        return len(self._soils)

    def soil_at(self, profile: SlopeProfile) -> str | None:
        """The weakest soil on the face. Where part of it is not mapped, the default counts too."""
        face = shapely.LineString(profile.trace)
        hits = sorted(self._tree.query(face, "intersects"))
        pieces = shapely.intersection(self._tree.geometries[hits], face)
        least = min(SLIVER, face.length / 4)
        soils = [self._soils[hit] for hit, p in zip(hits, pieces, strict=True) if p.length > least]
        if soils and shapely.union_all(pieces).length < face.length - SLIVER:
            soils.append(DEFAULT_NAME)
        return min(soils, key=lambda name: strength(self._table.soils[name]), default=None)


def _code_field(
    features: Sequence[Feature], chosen: str | None, file: Path, names: SoilNames
) -> str:
    """The field in which most values are known soils, or else one that is named like a code."""
    fields = list(features[0].attributes) if features else []
    if chosen:
        return pick_name(chosen, fields, file, "field")
    known = {
        field: sum(bool(names.table.find(clean(each.attributes[field]))) for each in features)
        for field in fields
    }
    named = [fields[index] for index in positions_in(fields, [SOIL_CODE]).values()]
    best = max((*named, *fields), key=lambda field: known[field], default="")
    if not named and not known.get(best):
        cause = f"none of its fields ({listed(fields)}) holds the codes of the soils"
        raise InputError(file, "", cause, "Name the field with ground.geology_field.")
    return best
