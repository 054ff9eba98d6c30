"""Figures as small SVG that can stand inside the page."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
import matplotlib.style
from matplotlib.figure import Figure

from soilnail.output.files.figure_file import MISSING_GLYPH

WIDTH = 7.1  # inches between the margins of A4
FAILING, MARGINAL, SAFE, WORKS, COST = "#a50f15", "#e69f00", "#0072b2", "#007a59", "#756bb1"
INK, GREY = "#222222", "#777777"
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",  # text stays text: smaller, searchable, and in any script
    "svg.hashsalt": "soilnail",
    "font.size": 8,
    "font.sans-serif": ["DejaVu Sans"],
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "legend.frameon": False,
    "hatch.linewidth": 0.5,
}
_TAG = re.compile(r"<(?:g|path|use|text)\b[^>]*>")
_EXCESS = re.compile(r'(?<=\.\d\d)\d+(?=[\s")])|(?<=<g) id="[^"]*"')


@contextmanager
def report_style() -> Iterator[None]:
    """Whatever the user's own matplotlib settings are."""
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", MISSING_GLYPH)
        yield


def svg_of(figure: Figure, crop: bool = True) -> str:
    """Matplotlib escapes all text, so the result is safe to put in a page as it is."""
    text = io.StringIO()
    nothing = dict.fromkeys(("Creator", "Date", "Format", "Type"))
    box = "tight" if crop else None
    figure.savefig(text, format="svg", metadata=nothing, bbox_inches=box, pad_inches=0.03)
    figure.clear()
    svg = text.getvalue()
    svg = re.sub(r' xmlns(:\w+)?="[^"]*"', "", svg[svg.index("<svg") :], count=2)
    svg = _TAG.sub(lambda tag: " ".join(_EXCESS.sub("", tag[0]).split()), svg)
    return re.sub(r">\s+<", "><", svg)
