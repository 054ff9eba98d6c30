"""soilnail boreholes: what the files hold, a draft of the soils table, and a layer of the holes."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from soilnail.execution.codec import plain
from soilnail.model.errors import InputError
from soilnail.model.notice import warning, worded
from soilnail.output.files.csv_file import write_csv
from soilnail.output.what_was_read import in_words
from soilnail.study.file import load_study
from soilnail.survey.boreholes.borehole import Borehole
from soilnail.survey.boreholes.checks import some_of
from soilnail.survey.boreholes.investigation import read_boreholes
from soilnail.survey.boreholes.soils_draft import HEADINGS, draft_rows, spread, summarise

REPLACE = "Choose another name, or give --force to replace it."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="AGS, CSV, XLSX or a point layer")
    add("--json", action="store_true", help="print the holes and the warnings as JSON")
    add("--draft-soils", type=Path, metavar="OUT.csv", help="write a soils table to finish")
    add("--force", action="store_true", help="let an output replace a file that holds other data")
    add("--layer", type=Path, metavar="OUT.gpkg", help="write the holes as a GeoPackage")
    add("--crs", help="for --layer: the CRS of files that name none, such as EPSG:27700")
    add("--code-field", metavar="NAME", help="the column or AGS heading with the stratum code")
    add("--depth-unit", choices=("m", "ft"), help="where a file does not say (default: m)")
    add("--study", type=Path, metavar="STUDY.toml", help="read the files as this study would")


def run(arguments: argparse.Namespace) -> None:
    _check_outputs(arguments)
    study = load_study(arguments.study)
    unit = arguments.depth_unit or study.ground.depth_unit
    code_field = arguments.code_field or study.ground.code_field
    found = read_boreholes(arguments.files, unit, code_field, study.tables)
    arguments.crs = arguments.crs or study.ground.boreholes_crs
    notices = list(found.notices)
    if arguments.layer:
        from soilnail.result import borehole_layer  # GDAL is slow to import

        if borehole_layer.holds_other_data(arguments.layer) and not arguments.force:
            raise InputError(arguments.layer, "", "holds other data", REPLACE)
        if kept := borehole_layer.write_borehole_layer(arguments.layer, found.holes, arguments.crs):
            wording = "What {file} held before is kept as {kept}."
            notices.append(warning("output_kept", wording, file=arguments.layer, kept=kept))
        if stationed := [hole.id for hole in found.holes if hole.station]:
            wording = "The layer has no position for {holes}: give a run their file, and the road."
            notices.append(warning("holes_not_in_layer", wording, holes=some_of(stationed)))
    if arguments.draft_soils:
        write_csv(arguments.draft_soils, [HEADINGS, *draft_rows(found.holes)])
    if arguments.json:
        holes = [_as_data(hole) for hole in found.holes]
        read = {"read": found.readings, "text": in_words(found.readings)}
        print(
            json.dumps(
                {"holes": holes, "warnings": worded(notices), **read}, indent=1, default=plain
            )
        )
        return
    print(in_words(found.readings), end="\n\n")
    _print_summary(found.holes)
    if arguments.layer and not (arguments.crs or any(hole.crs for hole in found.holes)):
        print("soilnail: warning: the layer has no CRS. Name it with --crs.", file=sys.stderr)
    for message in worded(notices):
        print(f"soilnail: warning: {message}", file=sys.stderr)
    for output in filter(None, (arguments.layer, arguments.draft_soils)):
        print(f"Wrote {output}")


def _check_outputs(arguments: argparse.Namespace) -> None:
    inputs = {file.resolve() for file in arguments.files}
    for output, suffix in ((arguments.layer, ".gpkg"), (arguments.draft_soils, ".csv")):
        if output and output.resolve() in inputs:
            raise InputError(output, "", "is also an input", "Choose another name.")
        if output and (output.suffix.lower() != suffix or output.is_dir()):
            raise InputError(output, "", f"is not the name of a {suffix} file", "Choose another.")
    if arguments.draft_soils and arguments.draft_soils.exists() and not arguments.force:
        raise InputError(arguments.draft_soils, "", "already exists", REPLACE)


def _as_data(hole: Borehole) -> dict[str, object]:
    names = (
        "id",
        "x",
        "y",
        "level",
        "crs",
        "depth",
        "water_depth",
        "dry_to",
        "inclination",
        "station",
    )
    intervals = [
        {"top": each.top, "base": each.base, "code": each.code, "description": each.description}
        for each in hole.intervals
    ]
    return {**{name: getattr(hole, name) for name in names}, "intervals": intervals}


def _print_summary(holes: Sequence[Borehole]) -> None:
    def number(value: float | None) -> str:
        return "-" if value is None else f"{value:.10g}"

    rows = [["hole", "x", "y", "level", "depth", "water", "strata"]]
    for hole in holes:
        values = (hole.x, hole.y, hole.level, hole.depth, hole.water_depth)
        rows.append([hole.id, *map(number, values), str(len(hole.intervals))])
    _print_table(rows)
    rows = [["code", "holes", "metres", "SPT N", "phi'", "description"]]
    for each in summarise(holes):
        tests = (spread(each.tests["spt"]), spread(each.tests["friction_angle"]))
        counts = (str(len(each.holes)), f"{each.metres:.1f}")
        rows.append([each.code[:30], *counts, *tests, each.description[:50]])
    _print_table(rows)
    print(f"{len(holes)} holes, {sum(len(hole.intervals) for hole in holes)} intervals")


def _print_table(rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    print()
