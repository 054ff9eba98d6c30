"""`soilnail table`."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from soilnail.survey.tables.grid import read_grid


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE.csv")


def run(arguments: argparse.Namespace) -> None:
    print(json.dumps(asdict(read_grid(arguments.file))))
