"""Reads borehole files, joins them by the names of the holes, and reports what is amiss."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning
from soilnail.model.reading import Reading
from soilnail.survey.boreholes.ags_tables import ags_reading
from soilnail.survey.boreholes.borehole import Borehole, Investigation
from soilnail.survey.boreholes.checks import faults_in
from soilnail.survey.boreholes.entry import Entry
from soilnail.survey.boreholes.files import BoreholeFile, has_intervals, read_borehole_file
from soilnail.survey.boreholes.rows import RowReader
from soilnail.survey.boreholes.strata import with_strata
from soilnail.survey.boreholes.water import with_water
from soilnail.survey.tables.mapping import Mappings
from soilnail.survey.tables.units import LENGTH
from soilnail.survey.tables.unstated import ask_unstated_units

MAX_HOLES = 100_000
WANDER = 5.0  # degrees by which a hole's dip may change without remark


def read_boreholes(
    files: Sequence[str | Path],
    depth_unit: str = "m",
    code_field: str | None = None,
    mappings: Mappings | None = None,
) -> Investigation:
    """Every hole in the files, whether or not it can be used."""
    opened = [read_borehole_file(p, code_field, mappings) for p in dict.fromkeys(map(Path, files))]
    if depth_unit == "m":
        tables = [table for file in opened if not file.ags for table in file.tables]
        if all(table.has("base") for table in tables if has_intervals(table)):
            tables = [table.renamed({"final_depth": None}) for table in tables]  # not needed
        ask_unstated_units(tables, {"m": "ft"}, ' For all of them, set ground.depth_unit = "ft".')
    notices: list[Notice] = []
    readings: list[Reading] = []
    by_name: dict[str, list[Entry]] = {}
    for file in opened:
        reader = RowReader(file, LENGTH[depth_unit])
        notices += reader.notices
        named = sorted({entry.crs for entry in reader.entries.values() if entry.crs})
        readings += readings_of(file, depth_unit, ", ".join(named))
        for name, entry in reader.entries.items():
            by_name.setdefault(name, []).append(entry)
        if len(by_name) > MAX_HOLES:
            cure = "Keep only those near the road."
            raise InputError(file.name, "", f"brings the holes to over {MAX_HOLES:,}", cure)
    lenient = {file.name for file in opened if file.ags}
    holes = [
        _borehole(entry, notices, entry.row.header.file in lenient)
        for entries in by_name.values()
        for entry in _joined(entries, notices)
    ]
    return Investigation(tuple(holes), (*notices, *faults_in(holes)), tuple(readings))


def readings_of(file: BoreholeFile, depth_unit: str, crs: str = "") -> Iterator[Reading]:
    for table in file.tables:
        reading = table.reading("boreholes", {"m": depth_unit})
        if table.has("x") or table.has("longitude"):
            reading = replace(reading, crs=crs)
        if file.ags:
            reading = ags_reading(table, reading)
        yield reading
    if file.ignored:
        yield Reading("boreholes", file.name, ignored=file.ignored)


def _joined(entries: list[Entry], notices: list[Notice]) -> list[Entry]:
    """Entries of one name from several files are one hole, unless they lie apart."""
    holes: list[Entry] = []
    for entry in sorted(entries, key=lambda entry: not entry.located):
        same = [hole for hole in holes if not entry.located or _same_place(hole, entry)]
        file, place = entry.row.header.file, entry.row.place
        if len(same) > 1:
            cause = f"hole {entry.id} could be any of {len(same)} holes of that name"
            raise InputError(file, place, cause, "Give each hole its own name.")
        if same:
            _merge(same[0], entry)
            continue
        if holes:
            renamed = f"{entry.id} ({len(holes) + 1})"
            notices.append(
                warning(
                    "hole_renamed",
                    "{file}: {place}: hole {hole} has the name of another in {other_file}, "
                    "so it is called {renamed}.",
                    file=file,
                    place=place,
                    hole=entry.id,
                    other_file=holes[0].row.header.file,
                    renamed=renamed,
                )
            )
            entry.id = renamed
        holes.append(entry)
    return holes


def _merge(hole: Entry, more: Entry) -> None:
    for name, value in more.collar.items():
        if name == "ground_level" and not hole.agrees_with({name: value}):
            other = f"{hole.collar[name]:g} m in {hole.row.header.file}"
            cause = f"hole {hole.id} has a ground level of {value:g} m here, and {other}"
            cure = 'Correct one, or set its column to "ignore" under [tables] in the study.'
            raise more.row.error("", cause, cure)
        hole.collar.setdefault(name, value)
    hole.crs, hole.station = hole.crs or more.crs, hole.station or more.station
    hole.spans += more.spans
    hole.water_depths += more.water_depths
    hole.water_levels += more.water_levels
    hole.dry_to += more.dry_to
    hole.inclinations += more.inclinations
    hole.measurements += [test for test in more.measurements if test not in hole.measurements]


def _same_place(a: Entry, b: Entry) -> bool:
    return a.agrees_with({axis: b.collar[axis] for axis in "xy"})


def _borehole(entry: Entry, notices: list[Notice], lenient: bool) -> Borehole:
    angles = [angle for _, angle in sorted(entry.inclinations)] or [90.0]
    hole = Borehole(
        entry.id,
        entry.collar.get("x"),
        entry.collar.get("y"),
        entry.collar.get("ground_level"),
        inclination=angles[0],
        crs=entry.crs,
        file=entry.row.header.file,
        place=entry.row.place,
        station=None if entry.located else entry.station,
    )
    if max(angles) - min(angles) > WANDER:
        wording = "dips between {least:g}° and {most:g}°. Its dip at the collar is used throughout."
        notices.append(
            hole.remark(warning("hole_bends", wording, least=min(angles), most=max(angles)))
        )
    return with_water(with_strata(hole, entry, notices, lenient), entry, notices, lenient)
