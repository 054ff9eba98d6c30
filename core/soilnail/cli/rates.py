"""soilnail rates: write the default rate book to edit, or show what a book's rates come to."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from soilnail.cost.bill import price
from soilnail.cost.default_book import default_rates
from soilnail.cost.estimate import check_rates
from soilnail.cost.settings import CostSettings
from soilnail.facing.settings import FacingSettings
from soilnail.model.display import Display
from soilnail.model.errors import InputError
from soilnail.model.notice import worded
from soilnail.model.rates import Part, RateBook
from soilnail.output.display import shown, shown_as
from soilnail.output.files.rate_book import write_rate_book
from soilnail.output.what_was_read import in_words
from soilnail.study.file import load_study
from soilnail.survey.tables.rate_book import read_rates


def add_arguments(parser: argparse.ArgumentParser) -> None:
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument(
        "book",
        nargs="?",
        type=Path,
        help="a rate book to check and list (default: the default one)",
    )
    choice.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="write the default book, as .csv or .xlsx"
    )
    parser.add_argument("--study", type=Path, help="read the book as this study's [tables] say")
    parser.add_argument(
        "--units",
        choices=("si", "us"),
        help="us: per ft, sq yd, cu yd and lb",
    )
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")


def run(arguments: argparse.Namespace) -> None:
    output, study = arguments.output, load_study(arguments.study)
    display = Display(arguments.units or study.units)
    if output is None:
        book = default_rates()
        if arguments.book:
            book, reading = read_rates(arguments.book, study.tables)
            print(in_words([reading]), end="\n\n")
        with shown_as(display):
            _list(book)
        return
    if output.is_dir() or (output.exists() and not arguments.force):
        raise InputError(output, "", "already exists", "Choose another name, or add --force.")
    write_rate_book(_default_book(display), output)
    print(f"Wrote {output}: {default_rates().label}.")


def _default_book(display: Display) -> RateBook:
    if display.units == "si":
        return default_rates()
    book = default_rates().in_us_units()
    rates = (
        replace(
            rate,
            description=display.text(rate.description),
            prices=tuple(round(price, 4) for price in rate.prices),
            parts=tuple(
                Part(part.resource, round(part.quantity, 6), round(part.per, 6))
                for part in rate.parts
            ),
        )
        for rate in book.rates
    )
    return replace(book, rates=tuple(rates))


def _list(book: RateBook) -> None:
    settings = CostSettings(preliminaries=0, contingency=0)
    priced = [(rate.item, 1.0) for rate in book.rates if rate.prices or rate.parts]
    bill = price(priced, book, settings)
    print(f"{book.label}\n{'item':<20} {'unit':<5} {'rate':>12} {'low':>12} {'high':>12}")
    for line in map(shown().bill_line, bill.lines):
        figures = " ".join(f"{rate:12,.2f}" for rate in (line.rate, line.rate_low, line.rate_high))
        print(f"{line.item:<20} {line.unit:<5} {figures}{'  indicative' * line.indicative}")
    for message in worded(book.notices):
        print(f"soilnail: warning: {message}", file=sys.stderr)
    check_rates(book, settings, FacingSettings())
