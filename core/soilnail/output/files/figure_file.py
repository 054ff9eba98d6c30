"""Saves a matplotlib figure, whole or not at all."""

import warnings
from pathlib import Path
from typing import TYPE_CHECKING

from soilnail.model.errors import InputError
from soilnail.output.files.whole_file import replacing

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FORMATS = ("png", "svg", "pdf", "jpg", "jpeg")
MISSING_GLYPH = "Glyph .* missing|Matplotlib currently does not support"  # it draws a box


def check_figure_path(path: Path) -> None:
    """Call it before long work, so that a bad name costs nothing."""
    if path.suffix[1:].lower() not in FORMATS:
        raise InputError(path, "", "is not the name of a picture", "End it in .png, .svg or .pdf.")
    if path.is_dir() or not path.parent.is_dir():
        raise InputError(path, "", "cannot be written", "Name a file in a folder that exists.")


def save_figure(figure: "Figure", path: Path) -> None:
    check_figure_path(path)
    with replacing(path) as draft, warnings.catch_warnings():
        warnings.filterwarnings("ignore", MISSING_GLYPH)
        figure.savefig(draft, format=path.suffix[1:].lower(), dpi=130, bbox_inches="tight")
