"""The flags that stand for keys of a study, shared by `init`, `run` and `extract`."""

import argparse
import sys
from pathlib import Path

from soilnail.model.units import Units
from soilnail.remedies.settings import REMEDY_CHOICES
from soilnail.study.changes import Data
from soilnail.study.file import changes_from, load_study, written_in
from soilnail.study.settings import Study
from soilnail.study.typed import in_si, units_of
from soilnail.survey.tables.text import read_bytes

_KEYS = {
    "units": "units",
    "road": "road.file",
    "dem": "terrain.dem",
    "contours": "terrain.contours",
    "proposed": "proposed.surface",
    "widen_left": "proposed.widen_left",
    "widen_right": "proposed.widen_right",
    "cut_angle": "proposed.cut_angle",
    "kh": "design.kh",
    "corrosion_class": "design.corrosion_class",
    "z_unit": "terrain.z_unit",
    "boreholes": "ground.boreholes",
    "soils": "ground.soils",
    "boundary": "land.boundary",
    "no_drill": "land.no_drill",
    "rates": "rates",
    "spacing": "slopes.spacing",
    "structures": "slopes.structures",
    "past_failures": "slopes.past_failures",
    "existing_works": "slopes.existing_works",
    "target_fos": "design.target_fos",
    "trigger_fos": "design.trigger_fos",
    "hillsides": "design.hillsides",
    "back_analysis": "design.back_analysis",
    "standard": "design.standard",
    "remedy": "design.remedy",
    "budget": "risk.budget",
}
# What a study says of the file that a flag replaces no longer holds.
_DISPLACED = {
    "road": ("road.layer",),
    "dem": ("terrain.contours", "terrain.layer"),
    "contours": ("terrain.dem", "terrain.layer"),
    "proposed": ("proposed.widen_left", "proposed.widen_right", "proposed.ranges"),
    "widen_left": ("proposed.surface",),
    "widen_right": ("proposed.surface",),
    "boundary": ("land.boundary_layer",),
    "structures": ("slopes.structures_layer",),
    "past_failures": ("slopes.past_failures_layer",),
    "existing_works": ("slopes.existing_works_layer",),
}


def add_study_flags(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("inputs and settings, which take the place of the study's")
    group.add_argument(
        "--units",
        choices=("si", "us"),
        help="of these flags and all that is shown; a study's own numbers keep their meaning",
    )
    group.add_argument("--road", metavar="F", help="centreline: a line layer, or LandXML")
    terrain = group.add_mutually_exclusive_group()
    terrain.add_argument(
        "--dem", nargs="+", action="extend", metavar="F", help="rasters, a folder of tiles or a TIN"
    )
    terrain.add_argument("--contours", metavar="F", help="contour lines")
    group.add_argument(
        "--z-unit", choices=("m", "dm", "cm", "mm", "ft", "us-ft"), help="unit of terrain heights"
    )
    group.add_argument(
        "--boreholes", nargs="+", action="extend", metavar="F", help="AGS, CSV, XLSX or points"
    )
    group.add_argument("--proposed", metavar="SURFACE", help="design surface: a raster or LandXML")
    for side in ("left", "right"):
        group.add_argument(f"--widen-{side}", type=float, metavar="M", help=f"widen on the {side}")
    group.add_argument(
        "--cut-angle", type=float, metavar="DEG", help="of a widening; default: the cheapest"
    )
    group.add_argument("--kh", type=float, metavar="X", help="an earthquake to design for too")
    group.add_argument("--corrosion-class", metavar="C", help="of the nails: 1 to 3, or A to C")
    group.add_argument("--soils", metavar="F", help="table of soils by stratum code")
    group.add_argument("--boundary", metavar="F", help="polygons of the land that nails may enter")
    group.add_argument(
        "--no-drill", nargs="+", action="extend", metavar="F", help="what nails must not pass under"
    )
    group.add_argument("--structures", metavar="F", help="walls as lines, buildings as polygons")
    group.add_argument("--past-failures", metavar="F", help="where slopes have failed")
    group.add_argument("--existing-works", metavar="F", help="walls or nails that hold a slope now")
    group.add_argument("--rates", metavar="F", help="rate book, CSV or XLSX")
    group.add_argument("--spacing", type=float, metavar="L", help="between stations, in m or ft")
    group.add_argument("--target-fos", type=float, metavar="X", help="factor of safety to reach")
    group.add_argument(
        "--trigger-fos", type=float, metavar="X", help="only monitor slopes that reach this"
    )
    group.add_argument(
        "--hillsides", choices=("investigate", "treat"), help="for open hillside under the target"
    )
    group.add_argument(
        "--back-analysis",
        choices=("assumed", "all", "off"),
        help="the ground on which a slope's standing counts as evidence of strength",
    )
    group.add_argument("--remedy", choices=REMEDY_CHOICES, help="the one to adopt at each site")
    group.add_argument("--standard", metavar="NAME", help="design method")
    add_budget_argument(group)


def add_budget_argument(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--budget", type=float, metavar="SUM", help="fund the sites that remove the most risk"
    )


def add_run_inputs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("study", nargs="?", type=Path, metavar="STUDY.toml")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.gpkg")
    add_study_flags(parser)
    add_changes_argument(parser)


def add_changes_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--with", dest="changes", metavar="CHANGES.json", help="changes to the study, for this run"
    )


def flag_changes(arguments: argparse.Namespace) -> list[tuple[object, Data]]:
    """Each flag that was given, with what it changes, in SI."""
    units = _units(arguments)
    changes: list[tuple[object, Data]] = []
    for flag, key in _KEYS.items():
        if (value := getattr(arguments, flag, None)) is not None:
            change = in_si(_nested(key, value), units)
            for displaced in _DISPLACED.get(flag, ()):
                change = _joined(change, _nested(displaced, None))
            changes.append((f"--{flag.replace('_', '-')}", change))
    if file := getattr(arguments, "changes", None):
        changes.append((file, read_changes(file)))
    return changes


def _units(arguments: argparse.Namespace) -> Units:
    study = getattr(arguments, "study", None)
    written = written_in(study) if study and study.is_file() else {}
    return getattr(arguments, "units", None) or units_of(written)


def study_from(arguments: argparse.Namespace) -> Study:
    return load_study(arguments.study, flag_changes(arguments))


def read_changes(file: str) -> Data:
    """From a JSON file, or from standard input for '-'."""
    if file == "-":
        return changes_from(sys.stdin.buffer.read(), "standard input")
    return changes_from(read_bytes(file), file)


def _nested(key: str, value: object) -> Data:
    table, _, name = key.rpartition(".")
    return {table: {name: value}} if table else {name: value}


def _joined(first: Data, second: Data) -> Data:
    return {table: keys | second.get(table, {}) for table, keys in first.items()}
