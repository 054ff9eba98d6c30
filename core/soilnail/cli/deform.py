"""soilnail deform: finite element analysis of a section file."""

import argparse
import json
import time
from pathlib import Path

from soilnail.deform.analysis import deform
from soilnail.deform.result import Deformation
from soilnail.deform.settings import SCENARIOS, DeformSettings
from soilnail.model.errors import InputError
from soilnail.model.settings import validated
from soilnail.output.deform.text import deformation_text, deformation_to_data
from soilnail.output.files.figure_file import check_figure_path, save_figure
from soilnail.survey.section_reader import read_section

NUMBERS = {"toe_footing": "M", "footing_width": "M", "element_size": "M", "least_strength": "KPA"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("section", type=Path, metavar="SECTION.json")
    parser.add_argument(
        "--scenario",
        choices=SCENARIOS,
        help="by default full for a face of loose fill, and otherwise strength-reduction",
    )
    for name, unit in NUMBERS.items():
        text = str(DeformSettings.model_fields[name].description)
        parser.add_argument(_flag(name), type=float, metavar=unit, help=text[0].lower() + text[1:])
    parser.add_argument(
        "--no-design",
        action="store_true",
        help="liquefy a section without nails as it is, instead of designing it first",
    )
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw it: .png, .svg or .pdf")


def run(arguments: argparse.Namespace) -> None:
    section, settings = read_section(arguments.section), _settings(arguments)
    if arguments.plot:
        check_figure_path(arguments.plot)
    started = time.process_time()
    try:
        result = deform(section, arguments.scenario, settings)
    except InputError as error:
        raise InputError(arguments.section, error.place, error.cause, error.cure) from None
    seconds = time.process_time() - started
    if arguments.json:
        print(json.dumps(deformation_to_data(result) | {"seconds": seconds}, indent=2))
    else:
        print(deformation_text(result))
    if arguments.plot:
        _plot(result, arguments.plot)


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _settings(arguments: argparse.Namespace) -> DeformSettings:
    given = {name: value for name in NUMBERS if (value := getattr(arguments, name)) is not None}
    try:
        return validated(DeformSettings, given | {"design": not arguments.no_design}, "")
    except InputError as error:
        raise InputError("", _flag(error.place), error.cause, error.cure) from None


def _plot(result: Deformation, path: Path) -> None:
    from matplotlib.figure import Figure

    from soilnail.output.deform.plot import draw_deformation

    figure = Figure(figsize=(11, 7.5))
    draw_deformation(figure, result)
    save_figure(figure, path)
