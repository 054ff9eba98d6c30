"""What a study's files hold, even when a question about one of them stops the run."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from soilnail.corridor.sectioning import Corridor
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.reading import Reading, Role
from soilnail.study.file import rates_read
from soilnail.study.settings import Study
from soilnail.survey.boreholes import soils
from soilnail.survey.boreholes.files import open_borehole_file
from soilnail.survey.boreholes.investigation import readings_of
from soilnail.survey.tables import rate_book
from soilnail.survey.tables.cells import clean
from soilnail.survey.tables.mapping import table_name
from soilnail.survey.tables.table import Column, tables_in
from soilnail.survey.tables.text import read_bytes


@dataclass(frozen=True)
class Inputs:
    readings: tuple[Reading, ...]
    notices: tuple[Notice, ...] = ()
    error: InputError | None = None


def inputs_of(study: Study, study_file: object) -> Inputs:
    """After an error, the readings are those of the tables as they stand, to be corrected."""
    try:
        rates, of_rates = rates_read(study)
        corridor = Corridor(study, study_file)
    except InputError as error:
        return Inputs(tuple(_as_they_stand(study)), error=error)
    readings = (*corridor.readings, *of_rates)
    of_study = (*idle_mappings(study, readings), *si_assumed(study, readings))
    return Inputs(readings, (*corridor.notices, *rates.notices, *of_study))


def idle_mappings(study: Study, readings: Sequence[Reading]) -> Iterator[Notice]:
    """A file or a heading that was renamed loses what the study says of it."""
    headings: dict[str, set[str]] = {}
    for reading in readings:
        sources = [each.source for each in reading.taken] + [
            each.source for each in reading.ignored
        ]
        for part in ("", reading.part):
            name = table_name(reading.file, part).casefold()
            headings.setdefault(name, set()).update(source.casefold() for source in sources)
    for name, settings in study.tables.items():
        known = headings.get(name.casefold())
        lost = [text for text in settings.columns if clean(text).casefold() not in (known or ())]
        if known is None or lost:
            yield warning(
                "mapping_not_used",
                'The study\'s tables."{table}" names {what}, so that has no effect.',
                table=name,
                what="no input" if known is None else f"no filled column '{lost[0]}'",
            )


def si_assumed(study: Study, readings: Sequence[Reading]) -> Iterator[Notice]:
    """A study's units say nothing of its data files, and their author may think that they do."""
    if study.units == "si":
        return
    for reading in readings:
        sources = [
            f"'{each.source}' in {each.unit}"
            for each in reading.taken
            if each.unit_basis == "assumed" and each.unit in ("m", "kPa", "kN/m3", "kN/m³")
        ]
        if sources:
            yield warning(
                "si_unit_assumed",
                "{file} names no unit, so it was read with {sources}. The study's US units do not "
                "apply to data files: `soilnail inputs` shows how to name theirs.",
                file=Path(reading.file).name,
                sources=", ".join(sources),
            )
    on_local_grid = any(reading.crs == "local grid" for reading in readings)
    if on_local_grid and "local_unit" not in study.terrain.model_fields_set:
        wording = "The local grid is taken to be in metres. Name its unit with terrain.local_unit."
        yield warning("si_unit_assumed", wording)


def _as_they_stand(study: Study) -> Iterator[Reading]:
    ground = study.ground
    for path in ground.boreholes:
        with suppress(InputError):
            file = open_borehole_file(path, ground.code_field, study.tables)
            yield from readings_of(file, ground.depth_unit)
    others: list[tuple[Role, object, Sequence[Column]]]
    others = [("soils", ground.soils, soils.COLUMNS), ("rates", study.rates, rate_book.COLUMNS)]
    for role, named, columns in others:
        with suppress(InputError):
            tables = (
                tables_in(read_bytes(str(named)), named, columns, study.tables) if named else []
            )
            yield from (table.reading(role) for table in tables)
