"""Writes a file whole or not at all."""

import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from soilnail.model.errors import InputError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

PICTURES = (".png", ".svg", ".pdf", ".jpg", ".jpeg")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft beside `path`, with the same suffix, that takes its place if all goes well."""
    draft = path.with_name(f".{path.stem}.{uuid.uuid4().hex[:8]}{path.suffix}")
    try:
        try:
            yield draft
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        cure = "Choose a folder that you can write in, and close the file if it is open."
        raise InputError(path, "", f"cannot be written: {error.strerror or error}", cure) from None


def check_picture_name(path: Path | None) -> None:
    """To call before the work, so that a slip of the pen does not waste it."""
    if path and path.suffix.lower() not in PICTURES:
        raise InputError(path, "", "is not a picture's name", f"End it in {', '.join(PICTURES)}.")


def save_figure(figure: "Figure", path: Path) -> None:
    check_picture_name(path)
    with replacing(path) as draft:
        figure.savefig(draft, dpi=130, bbox_inches="tight")
