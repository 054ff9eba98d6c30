"""`soilnail extract`."""

import argparse

from soilnail.cli.reporting import add_progress_argument, reported
from soilnail.cli.study_flags import add_run_inputs, study_from
from soilnail.pipeline import extract


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_run_inputs(parser)
    add_progress_argument(parser)


def run(arguments: argparse.Namespace) -> None:
    study, output = study_from(arguments), arguments.output
    reported(arguments.progress, lambda progress: extract(study, arguments.study, output, progress))
