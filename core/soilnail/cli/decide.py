"""`soilnail decide`: saves an engineer's decision about a slope in the study."""

import argparse
from itertools import count
from pathlib import Path
from typing import get_args

from soilnail.model.errors import InputError
from soilnail.output.files.study_writer import save_changes
from soilnail.remedies.settings import REMEDY_CHOICES
from soilnail.study.changes import key_text
from soilnail.study.decisions import Verb
from soilnail.study.file import load_study


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("study", type=Path, metavar="STUDY.toml")
    parser.add_argument("do", choices=[*get_args(Verb), "withdraw"])
    parser.add_argument(
        "--at",
        nargs="+",
        type=float,
        default=[],
        metavar="X Y",
        help="a point on the slope; the line of a toe or crest; a point on each slope to merge",
    )
    parser.add_argument("--crs", help="of those points; default: the result's")
    parser.add_argument("--role", choices=["roadside", "hillside", "structure"])
    parser.add_argument("--remedy", choices=REMEDY_CHOICES)
    parser.add_argument("--note", help="why")
    parser.add_argument("--name", help="of the decision to replace or withdraw")


def run(arguments: argparse.Namespace) -> None:
    study, name, verb = arguments.study, arguments.name, arguments.do
    made = load_study(study).decisions
    if verb == "withdraw":
        if name not in made:
            cure = f"Give --name one of: {', '.join(made)}." if made else "It has none."
            raise InputError(study, key_text("decisions", name or ""), "no such decision", cure)
        save_changes(study, {"decisions": {name: None}})
    else:
        if not arguments.at or len(arguments.at) % 2:
            raise InputError("", "--at", "is not pairs of numbers", "Give x and y of each point.")
        name = name or next(new for n in count(1) if (new := f"{verb}_{n}") not in made)
        points = [arguments.at[k : k + 2] for k in range(0, len(arguments.at), 2)]
        given = {key: getattr(arguments, key) or None for key in ("crs", "role", "remedy", "note")}
        save_changes(study, {"decisions": {name: {"do": verb, "at": points, **given}}})
    print(name)
