"""soilnail check: passes or fails the nails of a section file."""

import argparse
import json

from soilnail.cli.section_flags import add_section_flags, study_basis, with_flags
from soilnail.codes import CODES
from soilnail.design.checking import check_section
from soilnail.model.errors import AnalysisError, InputError
from soilnail.output.check_text import check_result_data, check_result_text
from soilnail.output.files.figure_file import check_figure_path, save_figure
from soilnail.remedies.given.section_file import given_from_data
from soilnail.survey.section_reader import read_section_data


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--standard", choices=CODES, help="default: hong_kong")
    add_section_flags(parser)


def run(arguments: argparse.Namespace) -> None:
    file = arguments.section
    given = given_from_data(read_section_data(file), file)
    basis = with_flags(
        study_basis(arguments), arguments, standard=arguments.standard, nail_force=given.nail_force
    )
    if arguments.plot:
        check_figure_path(arguments.plot)
    try:
        works = check_section(given.section, given.rows, basis)
    except InputError as error:
        own = error.file in ("", given.section.name)
        raise InputError(file if own else error.file, *error.args[1:]) from None
    except AnalysisError as error:
        raise InputError(file, "", str(error), "Check the section.") from None
    if arguments.plot and works.nailed:
        from soilnail.output.scene.figure import section_figure

        title = given.section.name or file.stem
        save_figure(
            section_figure(works.section, {"As given": works.nailed}, title), arguments.plot
        )
    if arguments.json:
        print(json.dumps(check_result_data(works, basis)))
    else:
        print(check_result_text(works, basis))
