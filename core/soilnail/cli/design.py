"""soilnail design: nails and a facing, or another remedy, for a section file."""

import argparse
import json
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

from soilnail.codes import CODES
from soilnail.codes.corrosion import PROTECTIONS
from soilnail.design.options import design_with, section_options
from soilnail.facing.selection import KINDS
from soilnail.model.errors import AnalysisError, InputError
from soilnail.model.section import Section
from soilnail.model.settings import SettingsT, validated
from soilnail.output.analysis_text import comparison_text, design_text, design_to_data
from soilnail.output.files.figure_file import check_figure_path, save_figure
from soilnail.output.options_text import options_text
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.settings import REMEDY_CHOICES, REMEDY_NAMES
from soilnail.remedies.works import SectionDesign
from soilnail.survey.section_reader import read_section


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("section", type=Path, metavar="SECTION.json")
    parser.add_argument(
        "--standard", choices=(*CODES, "all"), help="default: hong_kong; all compares them"
    )
    parser.add_argument(
        "--remedy", choices=(*REMEDY_CHOICES, "all"), help="default: nails; all compares them"
    )
    parser.add_argument("--target-fos", type=float, metavar="X", help="default: the standard's")
    parser.add_argument("--kh", type=float, metavar="X", help="an earthquake to design for too")
    parser.add_argument("--corrosion-class", choices=tuple(PROTECTIONS), help="of the nails")
    parser.add_argument("--facing", choices=KINDS, help="force this facing")
    parser.add_argument(
        "--study", type=Path, metavar="STUDY.toml", help="take limits, factors and rates from it"
    )
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw it: .png, .svg or .pdf")


def _changed(settings: SettingsT, **changes: Any) -> SettingsT:
    given = {key: value for key, value in changes.items() if value is not None}
    try:
        return validated(type(settings), settings.model_dump(exclude_unset=True) | given, "")
    except InputError as error:
        raise InputError(
            "", f"--{error.place.replace('_', '-')}", error.cause, error.cure
        ) from None


def _bases(arguments: argparse.Namespace) -> list[DesignBasis]:
    basis = DesignBasis()
    if arguments.study:
        from soilnail.study.file import load_study, rates_of

        study = load_study(arguments.study)
        basis = replace(study.basis(rates_of(study)), design=study.design)
    basis = replace(basis, facing=_changed(basis.facing, force=arguments.facing))
    flags = {key: getattr(arguments, key) for key in ("target_fos", "kh", "corrosion_class")}
    design = _changed(basis.design, **flags)
    names = CODES if arguments.standard == "all" else [arguments.standard]
    return [replace(basis, design=_changed(design, standard=name)) for name in names]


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
