"""soilnail check: passes or fails the nails of a section file."""

import argparse
import json
from pathlib import Path

from soilnail.codes import CODES
from soilnail.codes.corrosion import PROTECTIONS
from soilnail.design.checking import check_section
from soilnail.facing.selection import KINDS
from soilnail.model.errors import AnalysisError, InputError
from soilnail.output.check_text import check_result_data, check_result_text
from soilnail.output.files.figure_file import check_figure_path, save_figure
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.given.section_file import given_from_data
from soilnail.study.overrides import Override, overridden_basis
from soilnail.survey.section_reader import read_section_data

DESIGN_FLAGS = ("standard", "target_fos", "kh", "corrosion_class")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("section", type=Path, metavar="SECTION.json")
    parser.add_argument("--standard", choices=CODES, help="default: hong_kong")
    parser.add_argument("--target-fos", type=float, metavar="X", help="default: the standard's")
    parser.add_argument("--kh", type=float, metavar="X", help="an earthquake to check for too")
    parser.add_argument("--corrosion-class", choices=tuple(PROTECTIONS), help="of the nails")
    parser.add_argument("--facing", choices=KINDS, help="size this facing for the nails")
    parser.add_argument(
        "--study", type=Path, metavar="STUDY.toml", help="take factors and rates from it"
    )
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw it: .png, .svg or .pdf")


def _basis(arguments: argparse.Namespace, nail_force: str | None) -> DesignBasis:
    basis = DesignBasis()
    if arguments.study:
        from soilnail.study.file import load_study, rates_of

        study = load_study(arguments.study)
        basis = study.basis(rates_of(study))
    flags = {key: getattr(arguments, key) for key in DESIGN_FLAGS}
    design = {k: v for k, v in (flags | {"nail_force": nail_force}).items() if v is not None}
    facing = {"force": arguments.facing} if arguments.facing else {}
    try:
        return overridden_basis(basis, Override(design=design, facing=facing))
    except InputError as error:
        flag = error.place.replace("design.", "--").replace("_", "-")
        raise InputError("", flag, error.cause, error.cure) from None


def run(arguments: argparse.Namespace) -> None:
    file = arguments.section
    given = given_from_data(read_section_data(file), file)
    basis = _basis(arguments, given.nail_force)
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
