"""The soils table, and the soil that is assumed where nothing is known."""

import difflib
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.reading import Reading
from soilnail.model.section_file import SoilEntry
from soilnail.model.settings import validated
from soilnail.model.soil import DEFAULT_NAME, Soil
from soilnail.survey.boreholes import columns as names
from soilnail.survey.boreholes.columns import column
from soilnail.survey.formats import refuse_unread_format
from soilnail.survey.tables.cells import clean, words
from soilnail.survey.tables.headings import parse_heading
from soilnail.survey.tables.mapping import Mappings
from soilnail.survey.tables.table import Column, Row, Table, read_table
from soilnail.survey.tables.units import ANGLE, FRACTION, STRESS
from soilnail.survey.tables.unstated import ask_unstated_units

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

_LOOSE_FILL = re.compile(r"\bloose\b.*\bfill\b|\bfill\b.*\bloose\b|\bloosefill\b")
_BEARS_ON_SAFETY = re.compile(
    r"^(?!tested )(.*(pore|water(?! content)|loose|liquef|resid|cohesion|friction|undrained)"
    r"|.*\b(ru|sat|saturated|c|phi|cu|su)\b)"
)

_CODE = Column(
    "code", ("soil_code", "soil", "name", *names.SOIL_CODE.aliases, "id"), True, ranked=True
)
_NAME = column("name", "soil soil_name material stratum id legend description", ranked=True)
_NUMBERS = (
    replace(names.UNIT_WEIGHT, required=True),
    names.COHESION,
    names.FRICTION_ANGLE,
    names.UNDRAINED_STRENGTH,
    column("ru", "pore|pore_water+pressure+ratio|coefficient ru+value|ratio", units=FRACTION),
    column("strength_ratio", "su|cu|css+ratio", units=FRACTION),
    column("mobilised_friction_angle", "mobilized_friction_angle phi+|prime+mob", units=ANGLE),
    column("skin_friction", "qs bond+strength|stress| ultimate_bond", units=STRESS),
    column("adhesion_factor", "alpha", units=FRACTION),
    column("youngs_modulus", "young_modulus modulus", units=STRESS),
    column("poissons_ratio", "poisson+ratio| nu nu_prime", units=FRACTION),
    column("cohesion_cov", "c_cov c_prime_cov", units=FRACTION),
    column("friction_cov", "phi_cov phi_prime_cov", units=FRACTION),
)
_FLAGS = (
    column("loose_fill", "is_loose_fill liquefiable loose is_loose"),
    column("rock", "is_rock"),
    column("erodible", "erodable"),
    column("bouldery", "boulders"),
    column("assumed"),
)
COLUMNS = (_CODE, _NAME, *_NUMBERS, *_FLAGS, column("source", "reference", ranked=True))


@dataclass
class SoilTable:
    """Soils by code. A code is found whatever its letter case, and by a row's other name."""

    soils: dict[str, Soil] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    readings: tuple[Reading, ...] = ()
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


def read_soils(path: str | Path, mappings: Mappings | None = None) -> SoilTable:
    refuse_unread_format(Path(path))
    table = read_table(path, COLUMNS, mappings)
    if not table.has("undrained_strength"):
        table.require([names.COHESION, names.FRICTION_ANGLE])
    _require_matching_strengths(table)
    ask_unstated_units([table], {"kpa": "psf", "knm3": "pcf"})
    notices = [*table.notices, *_passed_over(table)]
    soils = SoilTable(notices=notices, readings=(table.reading("soils"),))
    rows = [row for row in table.rows if any(map(row.text, table.header.positions))]
    for row in rows:
        code = row.text("code")
        if not code:
            raise row.error("code", "is blank", "Name the soil.")
        soil = _soil(row, code)
        if soils.soils.get(soils.find(code) or "", soil) != soil:
            raise row.error("code", f"soil '{code}' is given twice, differently", "Keep one.")
        soils.add(code, soil)
        soils.notices += [doubt.about(row.header.file, row.place) for doubt in _doubts(row, code)]
    uses = Counter(_folded(row.text("name")) for row in rows)
    for row in rows:
        if row.text("name") and uses[_folded(row.text("name"))] == 1:
            soils.add_name(row.text("name"), soils.find(row.text("code")) or "")
    return soils


def _require_matching_strengths(table: Table) -> None:
    """An undrained cohesion beside a friction angle is half of each of two strengths."""
    if table.has("cohesion") or not table.has("undrained_strength", "friction_angle"):
        return
    heading = table.heading("undrained_strength")
    mapped = table.header.positions["undrained_strength"] in table.header.mapped
    both = any(
        row.number("undrained_strength") and row.number("friction_angle") for row in table.rows
    )
    if both and not mapped and {"cohesion", "c"} & set(words(heading)):
        cause = f"is undrained, but column '{table.heading('friction_angle')}' has no c′ beside it"
        setting = table.key("undrained_strength", "undrained_strength")
        cure = f"Add a column for c′, or, to check c_u and c′ = 0, set {setting} in the study."
        raise table.error("undrained_strength", cause, cure)


def _passed_over(table: Table) -> list[Notice]:
    """Other columns are the user's own, but a slip in 'loose_fill' or 'ru' must not pass."""
    absent = {
        column.name.replace("_", ""): column.name
        for column in COLUMNS
        if not table.has(column.name)
    }
    used = table.header.positions.values()
    hints = dict.fromkeys(table.unread(_BEARS_ON_SAFETY), "It has no effect on any result.")
    for index, heading in enumerate(table.header.headings):
        near = difflib.get_close_matches("".join(parse_heading(heading).name), absent, 1, 0.8)
        if near and index not in {*used, *table.reasons}:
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


def _doubts(row: Row, code: str) -> Iterator[Notice]:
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


def _folded(code: str) -> str:
    """Without the apostrophe that keeps a code such as '=1' as text in a spreadsheet."""
    return clean(code).casefold().removeprefix("'")


def _soil(row: Row, code: str) -> Soil:
    numbers = {
        each.name: value
        for each in _NUMBERS
        if (value := row.number(each.name, each.units.get("percent"))) is not None
    }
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
