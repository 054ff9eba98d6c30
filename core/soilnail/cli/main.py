"""Finds the subcommand, runs it, and turns failures into one message and an exit code."""

import argparse
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence

from soilnail import __version__
from soilnail.cli.pipes import reader_has_gone
from soilnail.model.errors import InputError, SoilnailError

# Each is a module here with add_arguments(parser) and run(arguments), imported only when used.
COMMANDS = {
    "init": "write a commented study file",
    "study": "check a study file, change it, and print its settings as JSON",
    "inputs": "show what is read from each file of a study, and what is not",
    "run": "assess a road: slopes, stability, nails, facings and costs",
    "extract": "find the slopes along a road, without analysing them",
    "decide": "save a decision about a slope in the study: redraw, split, exclude, accept...",
    "section": "print one section of a result as a section file",
    "revise": "design one section of a result again, with changes",
    "reprice": "price a result again with other rates",
    "report": "write the report, the bill or the drawings of a result",
    "boreholes": "show what borehole files hold, and draft a soils table",
    "rates": "write the default rate book, to edit",
    "table": "print the cells of a soils table or a rate book as JSON, as they are split",
    "analyse": "factor of safety of a section file",
    "design": "design nails and a facing for a section file",
    "check": "pass or fail the nails of a section file",
    "deform": "finite element analysis of a section file",
}


def _parser(chosen: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="soilnail", description="Soil nail design along a road.")
    parser.add_argument("--version", action="version", version=f"soilnail {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if name == chosen:
            module = importlib.import_module(f"soilnail.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Exit 0 on success, 2 on bad input, 1 on any other failure and 130 when interrupted."""
    words = list(sys.argv[1:] if argv is None else argv)
    # The arrays are small, so BLAS threads only compete with the worker processes.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # At Python's usual threshold, a few per cent of a run goes on looking for garbage.
    gc.set_threshold(5000)
    # Windows pipes are often not UTF-8, and a φ in a name must not stop a command.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments = _parser(words[0] if words else None).parse_args(words)
    try:
        arguments.run(arguments)
        sys.stdout.flush()
    except OSError as error:  # such as a folder that may not be looked in
        if reader_has_gone(error):  # Python would complain again on its way out
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 1
        place = f"{error.filename}: " if error.filename else ""
        cure = " Check the path and its permissions." if error.filename else ""
        print(f"soilnail: error: {place}{error.strerror or error}.{cure}", file=sys.stderr)
        return 2 if error.filename else 1
    except SoilnailError as error:
        print(f"soilnail: error: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        print("soilnail: interrupted", file=sys.stderr)
        return 130
    return 0
