"""`soilnail revise`."""

import argparse
from dataclasses import replace
from pathlib import Path

from soilnail.cli.study_flags import read_changes
from soilnail.corridor.records import SectionRecord
from soilnail.model.display import SI, own_text
from soilnail.model.errors import InputError
from soilnail.model.settings import validated
from soilnail.output.display import shown_as
from soilnail.output.restated_view import restated
from soilnail.output.viewer import viewer_json
from soilnail.result.reader import open_result
from soilnail.revision import revise
from soilnail.study.changes import merged
from soilnail.study.overrides import Override, summaries


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("result", type=Path, metavar="OUT.gpkg")
    parser.add_argument("section_id", metavar="SECTION_ID")
    parser.add_argument(
        "--override",
        metavar="FILE.json",
        help="design it again with this in the place of its saved override; - is standard input",
    )
    parser.add_argument(
        "--shown", action="store_true", help="give its wording and checks in the study's units"
    )


def run(arguments: argparse.Namespace) -> None:
    record = chosen_section(arguments)
    with open_result(arguments.result) as result:
        display = result.run.display if arguments.shown else SI
    tried = [record.override] if record.override else []
    verbatim = (*display.verbatim, *own_text(tried))
    with shown_as(replace(display, verbatim=verbatim, twins=summaries(tried))):
        print(restated(viewer_json(record)))


def chosen_section(arguments: argparse.Namespace) -> SectionRecord:
    with open_result(arguments.result) as result:
        if not arguments.override:
            return result.section(arguments.section_id)
        changes = merged({}, read_changes(arguments.override))
        try:
            return revise(result, arguments.section_id, validated(Override, changes, ""))
        except InputError as error:
            file = error.file or "the override"
            raise InputError(file, error.place, error.cause, error.cure) from None
