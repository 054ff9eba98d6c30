"""`soilnail run`."""

import argparse

from soilnail.cli.reporting import add_progress_argument, reported
from soilnail.cli.study_flags import add_run_inputs, study_from
from soilnail.model.errors import InputError
from soilnail.pipeline import Resources, assess


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_run_inputs(parser)
    parser.add_argument("--jobs", type=int, metavar="N", help="workers; default: one for each core")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this dask cluster")
    parser.add_argument("--no-cache", action="store_true", help="neither read nor keep a cache")
    extent = parser.add_mutually_exclusive_group()
    extent.add_argument(
        "--screen", action="store_true", help="slopes, F as they stand and actions; no design"
    )
    extent.add_argument(
        "--slope",
        action="append",
        metavar="ID",
        help="design only this slope, and any that the output already has designed; repeatable",
    )
    add_progress_argument(parser)


def run(arguments: argparse.Namespace) -> None:
    if arguments.jobs is not None and arguments.jobs < 1:
        raise InputError("", "--jobs", "must be 1 or more", "Leave it out to use every core.")
    study = study_from(arguments)
    resources = Resources(arguments.jobs, arguments.scheduler, not arguments.no_cache)
    only = () if arguments.screen else arguments.slope
    reported(
        arguments.progress,
        lambda progress: assess(
            study, arguments.study, arguments.output, resources, progress, only
        ),
    )
