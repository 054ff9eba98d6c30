"""The soils table, and the soil that is assumed where nothing is known."""

import difflib
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.section_file import SoilEntry
from soilnail.model.settings import validated
from soilnail.model.soil import Soil
from soilnail.survey.boreholes import columns as names
from soilnail.survey.boreholes.columns import column
from soilnail.survey.tables.cells import ANGLE, STRESS, WEIGHT, clean, name_and_unit, words
from soilnail.survey.tables.table import Column, Row, Table, read_table

DEFAULT_NAME = "default"
DEFAULT_SOIL = Soil(
    unit_weight=19.0,
    cohesion=3.0,
    friction_angle=30.0,
    ru=0.1,
    assumed=True,
    source="Soilnail's default for screening; not from any test",
)
MADE_GROUND = re.compile(r"(?<![a-z])(fill|made.?ground|embankment)(?![a-z])", re.I)
LEAST_UNIT_WEIGHT = 3.5  # kN/m³; a smaller number is a density in Mg/m³
MOST_COHESION, MOST_FRICTION = 500.0, 50.0  # kPa and degrees; beyond these it is hardly a soil

_LOOSE_FILL = re.compile(r"\bloose\b.*\bfill\b|\bfill\b.*\bloose\b|\bloosefill\b")
_BEARS_ON_SAFETY = re.compile(r"pore|water(?! content)|loose|liquef|resid|\b(ru|sat|saturated)\b")

_CODE = Column("code", ("soil_code", "soil", "name", *names.SOIL_CODE.aliases, "id"), True)
_NAME = column("name", "soil soil_name material stratum id legend description")
_NUMBERS = (
    Column(names.UNIT_WEIGHT.name, names.UNIT_WEIGHT.aliases, True, WEIGHT),
    names.COHESION,
    names.FRICTION_ANGLE,
    names.UNDRAINED_STRENGTH,
    column("ru", "pore|pore_water+pressure+ratio|coefficient ru+value|ratio"),
    column("strength_ratio", "su|cu|css+ratio"),
    column("mobilised_friction_angle", "mobilized_friction_angle phi_mob", units=ANGLE),
    column("skin_friction", "qs bond+strength|stress| ultimate_bond", units=STRESS),
    column("adhesion_factor", "alpha"),
    column("youngs_modulus", "young_modulus modulus", units=STRESS),
    column("poissons_ratio", "poisson+ratio| nu"),
    column("cohesion_cov", "c_cov"),
    column("friction_cov", "phi_cov"),
)
_FLAGS = (
    column("loose_fill", "is_loose_fill liquefiable loose is_loose"),
    column("rock", "is_rock"),
    column("erodible", "erodable"),
    column("bouldery", "boulders"),
    column("assumed"),
)
COLUMNS = (_CODE, _NAME, *_NUMBERS, *_FLAGS, column("source", "reference"))


@dataclass
class SoilTable:
    """Soils by code. A code is found whatever its letter case, and by a row's other name."""

    soils: dict[str, Soil] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    _names: dict[str, str] = field(default_factory=dict)

    def find(self, code: str) -> str | None:
        return code if code in self.soils else self._names.get(_folded(code))

    def add(self, code: str, soil: Soil) -> None:
        """In place of any soil with that code."""
        name = self.find(code) or code
        self.soils[name] = soil
        self._names[_folded(code)] = name

    def set_default(self, soil: Soil) -> None:
        self.soils[DEFAULT_NAME] = soil
        self._names[DEFAULT_NAME] = DEFAULT_NAME

    def add_name(self, name: str, code: str) -> None:
        self._names.setdefault(_folded(name), code)


def read_soils(path: str | Path) -> SoilTable:
    table = read_table(path, COLUMNS)
    if not table.has("undrained_strength"):
        table.require([names.COHESION, names.FRICTION_ANGLE])
    soils = SoilTable(notices=[*table.notices, *_passed_over(table)])
    rows = [row for row in table.rows if any(map(row.text, table.header.positions))]
    for row in rows:
        code = row.text("code")
        if not code:
            raise row.error("code", "is blank", "Name the soil.")
        soil = _soil(row, code)
        if soils.soils.get(soils.find(code) or "", soil) != soil:
            raise row.error("code", f"soil '{code}' is given twice, differently", "Keep one.")
        soils.add(code, soil)
        soils.notices += [
            doubt.about(row.header.file, row.place) for doubt in _doubts(row, code, soil)
        ]
    uses = Counter(_folded(row.text("name")) for row in rows)
    for row in rows:
        if row.text("name") and uses[_folded(row.text("name"))] == 1:
            soils.add_name(row.text("name"), soils.find(row.text("code")) or "")
    return soils


def _passed_over(table: Table) -> list[Notice]:
    """Other columns are the user's own, but a slip in 'loose_fill' or 'ru' must not pass."""
    absent = {column.keys[0]: column.name for column in COLUMNS if not table.has(column.name)}
    used = table.header.positions.values()
    hints = dict.fromkeys(table.unread(_BEARS_ON_SAFETY), "It has no effect on any result.")
    for index, heading in enumerate(table.header.headings):
        near = difflib.get_close_matches(name_and_unit(heading)[0], absent, 1, 0.8)
        if near and index not in used:
            hints[heading] = f"Did you mean '{absent[near[0]]}'?"
    file = table.header.file
    return [
        warning(
            "column_not_used",
            "{file}: column '{heading}' is not used. {hint}",
            file=file,
            heading=heading,
            hint=hint,
        )
        for heading, hint in hints.items()
    ]


def _doubts(row: Row, code: str, soil: Soil) -> Iterator[Notice]:
    """What the row may have meant otherwise, where that would be less safe."""
    called_loose = any(_LOOSE_FILL.search(" ".join(words(cell))) for cell in row.cells)
    if called_loose and not row.text("loose_fill"):
        yield (
            severe(
                "loose_fill_not_marked",
                "soil '{soil}' is called loose fill, but is not checked for liquefaction. "
                "Put yes or no in a column named loose_fill.",
                soil=code,
            )
        )
    if not soil.rock and (soil.cohesion > MOST_COHESION or soil.friction_angle > MOST_FRICTION):
        yield (
            severe(
                "soil_very_strong",
                "soil '{soil}' is very strong, with c = {cohesion:g} kPa and φ = "
                "{friction_angle:g}°. Check the units, or mark it as rock.",
                soil=code,
                cohesion=soil.cohesion,
                friction_angle=soil.friction_angle,
            )
        )


def _folded(code: str) -> str:
    """Without the apostrophe that keeps a code such as '=1' as text in a spreadsheet."""
    return clean(code).casefold().removeprefix("'")


def _soil(row: Row, code: str) -> Soil:
    numbers = {c.name: value for c in _NUMBERS if (value := row.number(c.name)) is not None}
    undrained = numbers.pop("undrained_strength", None)
    if undrained is not None and not numbers.get("friction_angle"):
        given = filter(None, (numbers.get("cohesion"), undrained))
        numbers |= {"cohesion": min(given, default=0.0), "friction_angle": 0.0}
    elif undrained:
        numbers["undrained_strength"] = undrained
    if not {"cohesion", "friction_angle", "strength_ratio"} & set(numbers):
        cure = "Give its cohesion and friction_angle."
        raise row.error("", f"soil '{code}' has no strength", cure)
    if 0 < numbers.get("unit_weight", 0) < LEAST_UNIT_WEIGHT:
        cause = f"soil '{code}' weighs {numbers['unit_weight']:g} kN/m³, which looks like a density"
        raise row.error("unit_weight", cause, "Give kN/m³, or put (Mg/m3) in the heading.")
    entry: dict[str, object] = {flag.name: row.flag(flag.name) for flag in _FLAGS}
    fill = ["mobilised_friction_angle", *(["strength_ratio"] if entry["loose_fill"] else [])]
    fill_values = {name: numbers.pop(name) for name in fill if name in numbers}
    entry["loose_fill"] = fill_values if entry["loose_fill"] else None
    # A blank cohesion is the cautious 0; a blank friction angle would change the kind of soil.
    entry |= {"cohesion": 0.0, **numbers, "source": row.text("source")}
    if "strength_ratio" in numbers:
        entry.setdefault("friction_angle", 0.0)
    try:
        return validated(SoilEntry, entry, row.header.file).soil()
    except InputError as error:
        place = error.place.rpartition(".")[2]
        cause = "has no value here" if error.cause == "is missing" else f"is refused: {error.cause}"
        raise row.error(place, f"soil '{code}' {cause}", error.cure) from None
