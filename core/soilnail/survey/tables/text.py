"""Reads a text file in whatever encoding it was saved."""

import codecs
from dataclasses import dataclass
from pathlib import Path

from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, warning

MAX_BYTES = 200_000_000

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# For bytes that are not UTF-8, so that one stray byte does not spoil the rest of a file.
_WINDOWS_1252 = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(128, 256)}


@dataclass(frozen=True)
class Text:
    content: str  # every line ends in \n
    notices: tuple[Notice, ...] = ()
    encoding: str = "utf-8"


def read_bytes(path: str | Path, limit: int = MAX_BYTES) -> bytes:
    """The whole file. One that is missing, empty or over `limit` bytes is refused unread."""
    file = Path(path)
    try:
        if file.is_dir():
            raise InputError(path, "", "is a folder", "Name a file.")
        content = b""
        if (size := file.stat().st_size) <= limit:
            with file.open("rb") as stream:
                content = stream.read(limit + 1)
    except OSError as error:
        raise InputError(path, "", f"cannot be read: {error.strerror}", "Check the path.") from None
    if max(size, len(content)) > limit:
        cause = f"is over the limit of {limit / 1e6:g} MB"
        raise InputError(path, "", cause, "Split it, or keep only what lies near the road.")
    if not content.strip():
        raise InputError(path, "", "is empty", "Check that it was saved whole.")
    return content


def decode(content: bytes, file: object, if_binary: str = "Save it as CSV or XLSX.") -> Text:
    """Unicode by its mark or its pattern of bytes; anything else as Windows-1252, and says so."""
    marked = _unicode_encoding(content)
    notices = []
    try:
        text = content.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked:
            cause = f"is not valid {marked.removesuffix('-sig').upper()}"
            raise InputError(file, f"byte {error.start}", cause, "Save it as UTF-8.") from None
        text = content.decode("utf-8", errors="surrogateescape").translate(_WINDOWS_1252)
        line = content.count(b"\n", 0, error.start) + 1
        notices.append(
            warning(
                "encoding_guessed",
                "{file}: line {line}: is not UTF-8, so such bytes were read as Windows-1252. "
                "If names look wrong, save it as UTF-8.",
                file=file,
                line=line,
            )
        )
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise InputError(file, "", "is not a text file", if_binary)
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n")
    return Text(
        text.replace("\r", "\n"), tuple(notices), marked or ("cp1252" if notices else "utf-8")
    )


def _unicode_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:400]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
