"""soilnail report: the report, the bill or the drawings of a result."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from soilnail.deform.settings import SCENARIOS
from soilnail.model.errors import InputError, SoilnailError
from soilnail.output.construction import setting_out_rows
from soilnail.output.contents import Contents, contents_of
from soilnail.output.display import shown_as
from soilnail.output.files.csv_file import write_csv
from soilnail.output.files.whole_file import replacing
from soilnail.result.reader import open_result
from soilnail.study.file import check_not_an_input

PAGES = (".html", ".htm")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("result", type=Path, metavar="OUT.gpkg")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        metavar="FILE",
        help=".html for the report, .xlsx for the bill and nail schedule, .dxf for the drawings, "
        ".csv for the set-out coordinates",
    )
    parser.add_argument(
        "--deform",
        nargs="+",
        action="extend",
        default=[],
        metavar="SECTION_ID",
        help="add a finite element check of these sections to the report",
    )
    parser.add_argument(
        "--scenario", choices=SCENARIOS, help="for --deform; by default as in `soilnail deform`"
    )


def run(arguments: argparse.Namespace) -> None:
    _check(arguments)
    with open_result(arguments.result) as result, replacing(arguments.output) as draft:
        check_not_an_input(arguments.output, result.run.study)
        draft.touch()  # a folder that cannot be written in should not waste the work
        with shown_as(result.run.display):
            _write(contents_of(result), draft, arguments)
    print(f"Written to {arguments.output}")


def _check(arguments: argparse.Namespace) -> None:
    output, suffix = arguments.output, arguments.output.suffix.lower()
    if suffix not in (*PAGES, ".xlsx", ".dxf", ".csv"):
        cure = "End it in .html, .xlsx, .dxf or .csv. For a PDF, print the HTML report."
        raise InputError(output, "", "is not a name for a report, a workbook or a drawing", cure)
    if output.resolve() == arguments.result.resolve():
        raise InputError(output, "", "is the result itself", "Choose another name.")
    if arguments.deform and suffix not in PAGES:
        raise InputError(output, "--deform", "adds to the report only", "Write an .html file.")
    if arguments.scenario and not arguments.deform:
        raise InputError("", "--scenario", "has no section to act on", "Name one with --deform.")


def _write(contents: Contents, draft: Path, arguments: argparse.Namespace) -> None:
    suffix = draft.suffix.lower()
    if suffix == ".xlsx":
        with needing("openpyxl", "XLSX"):
            from soilnail.output.workbook.book import write_workbook
        write_workbook(contents, draft)
    elif suffix == ".csv":
        write_csv(draft, setting_out_rows(contents))
    elif suffix == ".dxf":
        with needing("ezdxf", "DXF"):
            from soilnail.output.dxf.drawing import write_dxf
        write_dxf(contents, draft)
    else:
        from soilnail.output.report.finite_elements import finite_element_checks
        from soilnail.output.report.page import write_report

        checks = finite_element_checks(contents.result, arguments.deform, arguments.scenario)
        write_report(contents, draft, checks)


@contextmanager
def needing(package: str, form: str) -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        raise SoilnailError(
            f"{form} needs the {package} package ({error}). Install it: pip install {package}"
        ) from None
