"""soilnail deform: finite element analysis of a section file."""

import argparse
import json
import time
from pathlib import Path

from soilnail.deform.analysis import deform
from soilnail.deform.settings import SCENARIOS, DeformSettings
from soilnail.model.errors import InputError
from soilnail.model.settings import validated
from soilnail.output.deform_text import deformation_text, deformation_to_data
from soilnail.survey.section_reader import read_section


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("section", type=Path, metavar="SECTION.json")
    parser.add_argument(
        "--scenario",
        choices=SCENARIOS,
        help="default: full for a section with loose fill, otherwise strength-reduction",
    )
    for name, field in DeformSettings.model_fields.items():
        unit = "KPA" if name == "least_strength" else "M"
        parser.add_argument(_flag(name), type=float, metavar=unit, help=field.description)
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw it: .png, .svg or .pdf")


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _settings(arguments: argparse.Namespace) -> DeformSettings:
    given = {name: getattr(arguments, name) for name in DeformSettings.model_fields}
    try:
        return validated(DeformSettings, {k: v for k, v in given.items() if v is not None}, "")
    except InputError as error:
        raise InputError("", _flag(error.place), error.cause, error.cure) from None


def run(arguments: argparse.Namespace) -> None:
    section, settings = read_section(arguments.section), _settings(arguments)
    started = time.process_time()
    try:
        result = deform(section, arguments.scenario, settings)
    except InputError as error:
        raise InputError(arguments.section, error.place, error.cause, error.cure) from None
    seconds = time.process_time() - started
    if arguments.plot:
        from matplotlib.figure import Figure

        from soilnail.output.deform_plot import draw_deformation

        figure = Figure(figsize=(11, 7.5))
        draw_deformation(figure, result)
        figure.savefig(arguments.plot)
    if arguments.json:
        print(json.dumps(deformation_to_data(result) | {"seconds": seconds}, indent=2))
    else:
        print(deformation_text(result))
