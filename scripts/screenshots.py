"""Copies the desktop test's pictures to the docs, with three pages of the report that it wrote."""

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

HEADINGS = ("Summary", "Safety and cost against", "zone 1: 0+")  # of the pages to show
GUTTER = 8  # pixels


def output_of(*command: object) -> str:
    return subprocess.run(list(map(str, command)), check=True, capture_output=True).stdout.decode()


def report_pages(report: Path, scratch: Path) -> Image.Image:
    """Side by side, as Chromium prints them."""
    pdf = scratch / "report.pdf"
    flags = ["--headless", "--no-sandbox", "--disable-background-networking"]
    flags += ["--no-pdf-header-footer", f"--user-data-dir={scratch}"]
    output_of("chromium", *flags, f"--print-to-pdf={pdf}", report.resolve().as_uri())
    texts, pages = output_of("pdftotext", pdf, "-").split("\f"), []
    for heading in HEADINGS:
        number = next(n for n, text in enumerate(texts, 1) if heading in text)
        only = "-f", number, "-l", number, "-singlefile"
        output_of("pdftoppm", "-png", "-r", 64, *only, pdf, scratch / "page")
        pages.append(Image.open(scratch / "page.png").convert("RGB"))
    step = pages[0].width + GUTTER
    sheet = Image.new("RGB", (step * len(pages) - GUTTER, pages[0].height), "grey")
    for index, page in enumerate(pages):
        sheet.paste(page, (index * step, 0))
    return sheet


def main(source: Path, target: Path) -> None:
    pictures = {file.name: Image.open(file).convert("RGB") for file in source.glob("[!_]*.png")}
    with tempfile.TemporaryDirectory() as scratch:
        pictures["report.png"] = report_pages(source / "study_result.html", Path(scratch))
    target.mkdir(exist_ok=True)
    for name, picture in pictures.items():
        small = picture.quantize(256, Image.Quantize.MAXCOVERAGE, 1, dither=Image.Dither.NONE)
        small.save(target / name, optimize=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
