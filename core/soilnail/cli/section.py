"""`soilnail section`."""

import argparse
import json
import re
from dataclasses import replace

from soilnail.cli.revise import add_arguments, chosen_section
from soilnail.corridor.notices import notices_of
from soilnail.corridor.requests import section_of
from soilnail.model.errors import InputError
from soilnail.model.notice import worded
from soilnail.model.section_file import section_to_data

__all__ = ["add_arguments", "run"]


def run(arguments: argparse.Namespace) -> None:
    record = chosen_section(arguments)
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
