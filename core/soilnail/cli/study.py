"""`soilnail study`: how a program reads and edits a study, without having to know TOML."""

import argparse
from pathlib import Path

from soilnail.cli.study_flags import read_changes
from soilnail.execution.codec import encode
from soilnail.output.files.study_writer import save_changes
from soilnail.study.file import load_study, written_in


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("study", type=Path, metavar="STUDY.toml")
    parser.add_argument(
        "--update",
        metavar="CHANGES.json",
        help="save these changes first, keeping comments; null deletes a key; - is standard input",
    )


def run(arguments: argparse.Namespace) -> None:
    if arguments.update:
        save_changes(arguments.study, read_changes(arguments.update))
    settings = load_study(arguments.study)
    print(encode({"written": written_in(arguments.study), "settings": settings}))
