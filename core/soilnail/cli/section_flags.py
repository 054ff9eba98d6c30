"""The flags that `design` and `check` share, and the basis of design that they give."""

import argparse
from dataclasses import replace
from pathlib import Path

from soilnail.codes.corrosion import PROTECTIONS
from soilnail.facing.selection import KINDS
from soilnail.model.errors import InputError
from soilnail.model.settings import SettingsT, validated
from soilnail.remedies.basis import DesignBasis

DESIGN_FLAGS = ("target_fos", "kh", "corrosion_class")


def add_section_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("section", type=Path, metavar="SECTION.json")
    add("--target-fos", type=float, metavar="X", help="default: the standard's")
    add("--kh", type=float, metavar="X", help="an earthquake that it must also withstand")
    add("--corrosion-class", choices=tuple(PROTECTIONS), help="of the nails")
    add("--facing", choices=KINDS, help="use this facing, sized for the nails")
    add("--study", type=Path, metavar="STUDY.toml", help="take limits, factors and rates from it")
    add("--json", action="store_true", help="print the result as JSON")
    add("--plot", type=Path, metavar="FILE", help="draw it: .png, .svg or .pdf")


def study_basis(arguments: argparse.Namespace) -> DesignBasis:
    if not arguments.study:
        return DesignBasis()
    from soilnail.study.file import load_study, rates_of

    study = load_study(arguments.study)
    return replace(study.basis(rates_of(study)), design=study.design)


def with_flags(basis: DesignBasis, arguments: argparse.Namespace, **more: object) -> DesignBasis:
    """`more` are further keys of `[design]`. One that is None changes nothing."""
    flags = {key: getattr(arguments, key) for key in DESIGN_FLAGS} | more
    facing = _changed(basis.facing, {"force": arguments.facing})
    return replace(basis, design=_changed(basis.design, flags), facing=facing)


def _changed(settings: SettingsT, flags: dict[str, object]) -> SettingsT:
    given = {key: value for key, value in flags.items() if value is not None}
    try:
        return validated(type(settings), settings.model_dump(exclude_unset=True) | given, "")
    except InputError as error:
        flag = error.place and f"--{error.place.replace('_', '-')}"
        raise InputError("", flag, error.cause, error.cure) from None
