"""One section as `soilnail revise` gives it to the viewer, whatever the format of the result."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from ..units import Units
from .records import CheckRow, NoticeRow, Point, Record, SectionRow


@dataclass(frozen=True)
class Shape(Record):
    points: list[Point]
    colour: str
    width: float
    dash: str
    fill: str
    hatched: bool
    legend: str
    label: str
    beside: bool


@dataclass(frozen=True)
class Scene:
    shapes: tuple[Shape, ...] = ()
    window: tuple[float, float, float, float] = (0, 1, 0, 1)  # left, right, bottom, top
    axis: str = ""

    @classmethod
    def of(cls, data: dict[str, Any]) -> Scene:
        return cls(tuple(map(Shape.of, data["shapes"])), tuple(data["window"]), data["axis"])


@dataclass(frozen=True)
class Outline(Record):
    """The lines that can be dragged."""

    ground: list[Point]
    strata: list[dict[str, Any]]  # as an override gives them
    water_table: list[Point] | None
    toe: Point
    crest: Point


@dataclass(frozen=True)
class Soil(Record):
    unit_weight: float
    cohesion: float
    friction_angle: float
    ru: float
    loose_fill: object


@dataclass(frozen=True)
class Facing(Record):
    kind: str
    chosen: bool
    suitable: bool
    reason: str
    description: str
    cost_per_m: float | None


@dataclass(frozen=True)
class Works(Record):
    facing_reason: str
    facing_description: str
    facing_sizes: dict[str, float]
    facings: list[Facing]
    rows: list[dict[str, float]]  # as an override gives them
    horizontal_spacing: float | None
    row_spacing: float | None
    length: float | None  # this and the rest: the greatest of any row
    inclination: float | None
    bar_diameter: float | None


@dataclass(frozen=True)
class SectionView:
    row: SectionRow
    scene: Scene
    checks: list[CheckRow]
    notices: list[NoticeRow]
    provisos: list[str]  # each follows "only if"
    override: dict[str, Any]
    water: str
    soils: dict[str, Soil]
    works: Works | None  # None unless it was analysed
    outline: Outline | None
    alternatives: list[tuple[str, Scene]]  # other drawings, such as options and stages
    units: Units  # of its wording and checks, and in which to show the rest

    @classmethod
    def of(cls, text: str) -> SectionView:
        data = json.loads(text)
        works, outline = data["works"], data["outline"]
        return cls(
            SectionRow.of(data["row"]),
            Scene.of(data["scene"]),
            [CheckRow.of(check) for check in data["checks"]],
            [NoticeRow.of(notice) for notice in data["notices"]],
            data["provisos"],
            data["override"],
            data["water"],
            {name: Soil.of(soil) for name, soil in data["soils"].items()},
            works and Works.of(works | {"facings": [Facing.of(each) for each in works["facings"]]}),
            outline and Outline.of(outline),
            [(each["title"], Scene.of(each["scene"])) for each in data["alternatives"]],
            Units(data.get("units") == "us"),
        )
