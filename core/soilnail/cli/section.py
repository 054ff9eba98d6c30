"""`soilnail section`."""

import argparse
import json
import re
from dataclasses import replace

from soilnail.cli.revise import add_arguments as add_revise_arguments
from soilnail.cli.revise import chosen_section
from soilnail.corridor.notices import notices_of
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import section_of
from soilnail.design.choice import option_name
from soilnail.model.errors import InputError
from soilnail.model.notice import worded
from soilnail.model.section_file import section_to_data
from soilnail.remedies.settings import REMEDY_NAMES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_revise_arguments(parser)
    parser.add_argument("--remedy", choices=REMEDY_NAMES, help="with this option's works")


def _with_option(record: SectionRecord, remedy: str, file: object) -> SectionRecord:
    options = {other.remedy: record.with_instead(other) for other in record.alternatives}
    if record.design and record.status == "designed":
        options[option_name(record.design.works)] = record
    if remedy not in options:
        cure = f"Choose from: {', '.join(options)}." if options else "It has none."
        raise InputError(file, record.section_id, f"has no feasible option '{remedy}'", cure)
    return options[remedy]


def run(arguments: argparse.Namespace) -> None:
    record = chosen_section(arguments)
    if arguments.remedy:
        record = _with_option(record, arguments.remedy, arguments.result)
    section = section_of(record)
    if section is None:
        cause = f"has no slope to export: its status is {record.status}. {record.reason}"
        raise InputError(arguments.result, record.section_id, cause, "Choose another section.")
    notes = (
        f"Status: {record.status}. {record.reason}",
        *section.notes,
        *worded(notices_of(record)),
    )
    data = section_to_data(replace(section, notes=tuple(dict.fromkeys(notes))))
    # One point to a line, so that a person can edit it.
    print(
        re.sub(r"\[\n +([-\d.e+]+),\n +([-\d.e+]+)\n +\]", r"[\1, \2]", json.dumps(data, indent=1))
    )
