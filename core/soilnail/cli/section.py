"""`soilnail section`: one section of a result, as a section file, a sheet or boundaries."""

import argparse
import json
import re
from dataclasses import replace
from pathlib import Path

from soilnail.cli import revise
from soilnail.cli.report import PAGES, needing
from soilnail.corridor.notices import notices_of
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import section_of
from soilnail.design.choice import option_name
from soilnail.model.errors import InputError
from soilnail.model.notice import worded
from soilnail.model.section import Section
from soilnail.model.section_file import section_to_data
from soilnail.output.calculation.inputs import input_tables
from soilnail.output.calculation.sheet import sheet_of
from soilnail.output.display import shown_as
from soilnail.output.files.csv_file import write_csv
from soilnail.output.files.whole_file import replacing
from soilnail.output.scene.corridor import drawn_section, slips_of
from soilnail.output.schedule import row_numbers
from soilnail.remedies.settings import REMEDY_NAMES
from soilnail.result.reader import RunRecord, open_result
from soilnail.study.file import check_not_an_input


def add_arguments(parser: argparse.ArgumentParser) -> None:
    revise.add_arguments(parser)
    parser.add_argument("--remedy", choices=REMEDY_NAMES, help="with this option's works")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help=".html for its calculation sheet; .dxf for its boundaries and .csv for its soils and "
        "nails, to build it in another program; .json for the section file",
    )


def _with_option(record: SectionRecord, remedy: str, file: object) -> SectionRecord:
    options = {other.remedy: record.with_instead(other) for other in record.alternatives}
    if record.design and record.status == "designed":
        options[option_name(record.design.works)] = record
    if remedy not in options:
        cure = f"Choose from: {', '.join(options)}." if options else "It has none."
        raise InputError(file, record.section_id, f"has no feasible option '{remedy}'", cure)
    return options[remedy]


def run(arguments: argparse.Namespace) -> None:
    output = arguments.output
    if output and output.suffix.lower() not in (*PAGES, ".dxf", ".csv", ".json"):
        cause = "is not a name for a sheet, a drawing, a table or a section file"
        raise InputError(output, "", cause, "End it in .html, .dxf, .csv or .json.")
    record = revise.chosen_section(arguments)
    if arguments.remedy:
        record = _with_option(record, arguments.remedy, arguments.result)
    section = section_of(record)
    if section is None:
        cause = f"has no slope to export: its status is {record.status}. {record.reason}"
        raise InputError(arguments.result, record.section_id, cause, "Choose another section.")
    if not output:
        print(_section_file(record, section))
        return
    with open_result(arguments.result) as result:
        run_record = result.run
    check_not_an_input(output, run_record.study)
    with replacing(output) as draft:
        if draft.suffix.lower() == ".json":
            draft.write_text(_section_file(record, section) + "\n", encoding="utf-8")
        elif draft.suffix.lower() in PAGES:
            with shown_as(run_record.display):
                _write_sheet(record, run_record, arguments.result, draft)
        else:
            _write_model(record, drawn_section(record) or section, draft)
    print(f"Written to {output}")


def _section_file(record: SectionRecord, section: Section) -> str:
    notes = (
        f"Status: {record.status}. {record.reason}",
        *section.notes,
        *worded(notices_of(record)),
    )
    data = section_to_data(replace(section, notes=tuple(dict.fromkeys(notes))))
    # One point to a line, so that a person can edit it.
    return re.sub(
        r"\[\n +([-\d.e+]+),\n +([-\d.e+]+)\n +\]", r"[\1, \2]", json.dumps(data, indent=1)
    )


def _write_sheet(record: SectionRecord, run: RunRecord, result: Path, path: Path) -> None:
    from soilnail.output.report.page import write_sheet

    if (sheet := sheet_of(record, run.basis)) is None:
        cause = f"has no analysis to show: its status is {record.status}. {record.reason}"
        raise InputError(result, record.section_id, cause, "Choose a section that was analysed.")
    write_sheet(
        sheet, f"From {result.name}, run {run.created}, Soilnail {run.engine_version}", path
    )


def _write_model(record: SectionRecord, section: Section, path: Path) -> None:
    tables = input_tables(section, row_numbers(record.design) if record.design else ())
    if path.suffix.lower() == ".csv":
        blocks = ([[each.title, each.note], each.headings, *each.printed, []] for each in tables)
        write_csv(path, (row for block in blocks for row in block))
        return
    with needing("ezdxf", "DXF"):
        from soilnail.output.dxf.boundaries import write_boundaries
    *_, slip = None, *slips_of(record).values()
    write_boundaries(section, slip, tables, path)
