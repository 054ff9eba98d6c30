"""What was read, in words: for the terminal, the Processing log and the report."""

from collections.abc import Iterable
from pathlib import Path

from soilnail.model.reading import Ignored, Reading, Taken

_BASES = {"file": "", "study": ", from the study", "assumed": ", assumed"}


def title_of(reading: Reading) -> str:
    name = Path(reading.file).name or reading.file
    return f"{name}, {reading.part}" if reading.part else name


def unit_of(taken: Taken) -> str:
    return taken.unit and taken.unit + _BASES[taken.unit_basis]


def crs_of(reading: Reading) -> str:
    return reading.crs and reading.crs + _BASES[reading.crs_basis]


def taken_text(taken: Taken) -> str:
    source = f" from '{taken.source}'" if taken.source not in ("", taken.value) else ""
    return taken.value + source + (f" ({unit_of(taken)})" if taken.unit else "")


def ignored_text(ignored: Ignored) -> str:
    name = f"sheet '{ignored.source}'" if ignored.kind == "sheet" else ignored.source
    return f"{name} ({ignored.reason})" if ignored.reason else name


def in_words(readings: Iterable[Reading]) -> str:
    lines = ["What was read:"]
    for reading in readings:
        lines.append(f"  {reading.role}: {title_of(reading)}")
        for label, text in (
            ("CRS", crs_of(reading)),
            ("used", "; ".join(map(taken_text, reading.taken))),
            ("not used", "; ".join(map(ignored_text, reading.ignored))),
        ):
            lines += [f"    {label}: {text}"] if text else []
    return "\n".join(lines)
