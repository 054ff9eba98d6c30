"""soilnail design: nails and a facing, or another remedy, for a section file."""

import argparse
import json
import time
from pathlib import Path

from soilnail.cli.section_flags import add_section_flags, study_basis, with_flags
from soilnail.codes import CODES
from soilnail.design.options import design_with, section_options
from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.section import Section
from soilnail.output.analysis_text import comparison_text, design_text, design_to_data
from soilnail.output.files.figure_file import check_figure_path, save_figure
from soilnail.output.options_text import options_text
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.settings import REMEDY_CHOICES, REMEDY_NAMES
from soilnail.remedies.works import SectionDesign
from soilnail.survey.section_reader import read_section


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--standard", choices=(*CODES, "all"), help="default: hong_kong; all compares them"
    )
    parser.add_argument(
        "--remedy", choices=(*REMEDY_CHOICES, "all"), help="default: nails; all compares them"
    )
    add_section_flags(parser)


def _bases(arguments: argparse.Namespace) -> list[DesignBasis]:
    basis = study_basis(arguments)
    names = CODES if arguments.standard == "all" else [arguments.standard]
    return [with_flags(basis, arguments, standard=name) for name in names]


def _designs(section: Section, bases: list[DesignBasis], remedy: str) -> dict[str, SectionDesign]:
    """By remedy if all of those are asked for, and otherwise by standard."""
    if remedy == "all":
        return section_options(section, bases[0], REMEDY_NAMES)
    designs = (design_with(section, basis, remedy) for basis in bases)
    return {design.standard: design for design in designs}


def _draw(design: SectionDesign, title: str, path: Path) -> None:
    from soilnail.output.scene.figure import section_figure

    slips = {"As it stands": design.existing}
    if design.nailed:
        slips["Designed" if design.status == "designed" else "Best possible"] = design.nailed
    save_figure(section_figure(design.section, slips, title), path)


def run(arguments: argparse.Namespace) -> None:
    section, bases = read_section(arguments.section), _bases(arguments)
    if arguments.plot:
        check_figure_path(arguments.plot)
    if arguments.remedy == arguments.standard == "all":
        raise InputError("", "--remedy all", "compares under one standard", "Name a --standard.")
    try:
        started = time.process_time()
        named = _designs(section, bases, arguments.remedy or bases[0].design.remedy)
        designs = list(named.values())
        seconds = time.process_time() - started
    except InputError as error:
        raise InputError(error.file or arguments.section, *error.args[1:]) from None
    except AnalysisError as error:
        raise InputError(arguments.section, "", str(error), "Check the section.") from None
    if arguments.plot:
        _draw(designs[0], section.name or arguments.section.stem, arguments.plot)
    label = bases[0].rates.label
    if arguments.json:
        data = {name: design_to_data(design, label) for name, design in named.items()}
        print(json.dumps(data if designs[1:] else data.popitem()[1] | {"seconds": seconds}))
    elif arguments.remedy == "all":
        print(options_text(named, label))
    else:
        print(comparison_text(designs, label) if designs[1:] else design_text(designs[0]))
