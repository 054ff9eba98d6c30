"""soilnail analyse: the factor of safety of a section file."""

import argparse
import json
import re
import textwrap
import time
from dataclasses import asdict, replace
from pathlib import Path

from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.section import Section
from soilnail.model.surface import Circle, Polyline, Surface
from soilnail.output.analysis_text import analysis_text, analysis_to_data
from soilnail.output.calculation.slices import SlicedSlip, sliced
from soilnail.output.files.figure_file import check_figure_path, save_figure
from soilnail.stability.analysis import SEARCHES, analyse
from soilnail.stability.solve.methods import METHODS
from soilnail.survey.section_reader import read_section


def add_arguments(parser: argparse.ArgumentParser) -> None:
    # Otherwise argparse takes a value such as -5,0 or -1e3 for an option.
    parser._negative_number_matcher = re.compile(r"-\.?\d")
    parser.add_argument("section", type=Path, metavar="SECTION.json")
    parser.add_argument(
        "--method", choices=METHODS, help="default: bishop for circles, otherwise spencer"
    )
    surface = parser.add_mutually_exclusive_group()
    surface.add_argument("--circle", nargs=3, type=float, metavar=("XC", "ZC", "R"))
    surface.add_argument("--polyline", metavar='"x,z x,z ..."')
    surface.add_argument("--search", choices=SEARCHES, help="default: circular")
    parser.add_argument("--nail-force", choices=("active", "passive"), help="default: the file's")
    parser.add_argument(
        "--back-analyse",
        nargs="*",
        metavar="SOIL",
        help="also give the c', phi' pairs in these soils, or in all, for F = 1 on that surface",
    )
    parser.add_argument(
        "--slices", action="store_true", help="also give the slices and the nail forces on them"
    )
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw it: .png, .svg or .pdf")


def _given_surface(arguments: argparse.Namespace) -> Surface | None:
    if arguments.circle:
        return Circle(*arguments.circle)
    if arguments.polyline is None:
        return None
    points = []
    for word in re.sub(r"\s*,\s*", ",", arguments.polyline).split():
        try:
            x, z = map(float, word.split(","))
        except ValueError:
            cure = 'Give points as "x,z x,z", with decimal points.'
            raise InputError("", "--polyline", f"'{word}' is not a point", cure) from None
        points.append((x, z))
    return Polyline(tuple(points))


def _strengths(
    section: Section, surface: Surface, method: str, soils: list[str]
) -> list[tuple[float, float]]:
    from soilnail.stability.back_analysis import strength_pairs

    for name in soils:
        if name not in section.soils:
            cure = f"Use one of: {', '.join(section.soils)}."
            raise InputError("", "--back-analyse", f"no soil is named '{name}'", cure)
    return strength_pairs(section, surface, method, soils or None)


def run(arguments: argparse.Namespace) -> None:
    section, surface = read_section(arguments.section), _given_surface(arguments)
    if arguments.plot:
        check_figure_path(arguments.plot)
    section = replace(section, nail_force=arguments.nail_force or section.nail_force)
    circular = arguments.polyline is None and arguments.search != "noncircular"
    method = arguments.method or ("bishop" if circular else "spencer")
    try:
        started = time.process_time()
        result = analyse(section, method, surface, arguments.search or "circular")
        seconds = time.process_time() - started
        soils = arguments.back_analyse
        pairs = [] if soils is None else _strengths(section, result.surface, method, soils)
    except InputError as error:
        raise InputError(arguments.section, error.place, error.cause, error.cure) from None
    except AnalysisError as error:
        cure = "Check the section and the surface, or try another method."
        raise InputError(arguments.section, "", str(error), cure) from None
    if arguments.plot:
        from soilnail.output.scene.figure import section_figure

        title = section.name or arguments.section.stem
        save_figure(section_figure(section, {method: result}, title), arguments.plot)
    slip = sliced(section, result) if arguments.slices else None
    if arguments.json:
        data = {"seconds": seconds, "nail_force": section.nail_force}
        strengths = [{"cohesion": c, "friction_angle": angle} for c, angle in pairs]
        extra = {"back_analysis": strengths} if pairs else {}
        print(json.dumps(analysis_to_data(result) | data | extra | _slice_data(slip)))
        return
    print(analysis_text(result))
    for cohesion, angle in pairs:
        print(f"F = 1 with phi' = {angle:4.1f}° and c' = {cohesion:.2f} kPa")
    if slip:
        _print_slices(slip)


def _slice_data(slip: SlicedSlip | None) -> dict[str, object]:
    if slip is None:
        return {}
    return {
        "slices": slip.slices,
        "pivot": slip.pivot,
        "janbu_correction": slip.correction,
        "crossings": [asdict(crossing) for crossing in slip.crossings],
    }


def _print_slices(slip: SlicedSlip) -> None:
    for table in (slip.table, slip.nail_table()):
        if table.rows:
            print("", table.title, *table.lines(), textwrap.fill(table.note, 100), sep="\n")
    print("", *slip.equations, sep="\n")
