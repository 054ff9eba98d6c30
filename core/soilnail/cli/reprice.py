"""`soilnail reprice`."""

import argparse
from pathlib import Path

from soilnail.cli.reporting import add_progress_argument, reported
from soilnail.cli.study_flags import add_budget_argument, add_changes_argument, flag_changes
from soilnail.reprice import reprice


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("result", type=Path, metavar="IN.gpkg")
    parser.add_argument("--rates", metavar="F", help="rate book; default: the one in the result")
    add_budget_argument(parser)
    add_changes_argument(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="OUT.gpkg", help="default: in place")
    add_progress_argument(parser)


def run(arguments: argparse.Namespace) -> None:
    source, changes = arguments.result, flag_changes(arguments)
    output = arguments.output or source
    reported(arguments.progress, lambda progress: reprice(source, output, changes, progress))
