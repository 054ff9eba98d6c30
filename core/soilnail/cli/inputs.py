"""`soilnail inputs`: what was read from each file of a study, without analysing anything."""

import argparse
import sys
from pathlib import Path

from soilnail.cli.study_flags import add_changes_argument, add_study_flags, study_from
from soilnail.corridor.inputs import inputs_of
from soilnail.execution.codec import encode
from soilnail.model.notice import worded
from soilnail.output.what_was_read import in_words


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("study", nargs="?", type=Path, metavar="STUDY.toml")
    parser.add_argument("--json", action="store_true", help="print JSON, with any error in it")
    add_study_flags(parser)
    add_changes_argument(parser)


def run(arguments: argparse.Namespace) -> None:
    found = inputs_of(study_from(arguments), arguments.study or "")
    text, warnings = in_words(found.readings), worded(found.notices)
    if arguments.json:
        error = str(found.error or "")
        print(encode({"read": found.readings, "text": text, "warnings": warnings, "error": error}))
        return
    print(text)
    for message in warnings:
        print(f"soilnail: warning: {message}", file=sys.stderr)
    if found.error:
        raise found.error
