"""`soilnail init`."""

import argparse
from pathlib import Path

from soilnail.cli.study_flags import add_study_flags, flag_changes
from soilnail.model.errors import InputError
from soilnail.output.files.study_writer import save_changes
from soilnail.study.changes import Data, merged


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "study", nargs="?", type=Path, metavar="STUDY.toml", help="default: study.toml"
    )
    parser.add_argument("-o", "--output", type=Path, metavar="STUDY.toml", help="the same")
    add_study_flags(parser)


def run(arguments: argparse.Namespace) -> None:
    path = arguments.study or arguments.output or Path("study.toml")
    if path.is_dir():
        path /= "study.toml"
    if path.exists():
        raise InputError(path, "", "exists already", "Choose another name, or delete it first.")
    given: Data = {}
    for _, change in flag_changes(arguments):
        given = merged(given, change)
    save_changes(path, given)
    print(f"Written to {path}")
