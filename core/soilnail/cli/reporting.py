"""Shows a long job's progress, to a person or as JSON lines, and lets it be cancelled."""

import argparse
import json
import signal
import sys
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from soilnail.cli.pipes import reader_has_gone
from soilnail.execution.progress import Progress
from soilnail.model.notice import Notice
from soilnail.model.reading import Reading
from soilnail.output import what_was_read
from soilnail.result.geopackage import Summary

INTERVAL = 0.2  # s between reports of progress


class _Text(Progress):
    def __init__(self, with_bar: bool) -> None:
        self._bar: Any = _terminal_bar() if with_bar else None

    def advance(self, fraction: float, message: str) -> None:
        if self._bar is not None:
            self._bar.set_description_str(message, refresh=False)
            self._bar.update(fraction - self._bar.n)

    def warn(self, notice: Notice) -> None:
        write = print if self._bar is None else self._bar.write
        write(f"soilnail: warning: {self.display.text(notice.message)}", file=sys.stderr)

    def read(self, readings: Sequence[Reading]) -> None:
        write = print if self._bar is None else self._bar.write
        write(what_was_read.in_words(readings))

    def partial(self, file: Path, waiting: int) -> None:
        write = print if self._bar is None else self._bar.write
        write(_so_far(file, waiting))

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()

    def done(self, summary: Summary) -> None:
        print(f"{in_words(summary)}\nWritten to {summary.output}")


class _JsonLines(_Text):
    def __init__(self) -> None:
        super().__init__(with_bar=False)
        self._last = -INTERVAL

    def advance(self, fraction: float, message: str) -> None:
        if time.monotonic() - self._last >= INTERVAL:
            self._last = time.monotonic()
            self._send(event="progress", fraction=round(fraction, 4), message=message)

    def warn(self, notice: Notice) -> None:
        self._send(
            event="warning",
            message=self.display.text(notice.message),
            code=notice.code,
            severity=notice.severity,
        )

    def read(self, readings: Sequence[Reading]) -> None:
        read = [asdict(reading) for reading in readings]
        self._send(event="read", message=what_was_read.in_words(readings), read=read)

    def partial(self, file: Path, waiting: int) -> None:
        self._send(event="partial", message=_so_far(file, waiting), output=file, waiting=waiting)

    def done(self, summary: Summary) -> None:
        self._send(event="progress", fraction=1.0, message="Done")
        facts = {key: value for key, value in asdict(summary).items() if key != "notices"}
        self._send(event="done", message=in_words(summary), **facts)

    def _send(self, **event: object) -> None:
        try:
            print(json.dumps(event, default=str), flush=True)
        except OSError as error:
            if reader_has_gone(error):
                raise KeyboardInterrupt from None
            raise


def add_progress_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--progress",
        choices=("bar", "json", "none"),
        default="bar",
        help="a bar, if this is a terminal; or JSON lines on standard output",
    )


def reported(style: str, job: Callable[[Progress], Summary]) -> None:
    """Runs the job. SIGTERM stops it as Ctrl+C does, with everything tidied away."""
    progress = _JsonLines() if style == "json" else _Text(style == "bar" and sys.stderr.isatty())
    may_listen = threading.current_thread() is threading.main_thread()
    before = signal.signal(signal.SIGTERM, signal.default_int_handler) if may_listen else None
    try:
        summary = job(progress)
    finally:
        progress.close()
        if before is not None:
            signal.signal(signal.SIGTERM, before)
    progress.done(summary)


def in_words(summary: Summary) -> str:
    counts = ", ".join(f"{count} {status}" for status, count in sorted(summary.statuses.items()))
    words = f"{sum(summary.statuses.values())} sections: {counts}."
    if slopes := sum(summary.actions.values()):
        actions = ", ".join(
            f"{n} {action}" for action, n in sorted(summary.actions.items()) if action
        )
        words = f"{slopes} slope{'s' * (slopes != 1)}{': ' * bool(actions)}{actions}. {words}"
    if summary.sites:
        sites = "1 site costs" if summary.sites == 1 else f"{summary.sites} sites cost"
        words += f" {sites} {summary.cost:,.0f} {summary.rate_book}."
    if summary.earthworks_cost:
        words += f" The earthworks cost {summary.earthworks_cost:,.0f} {summary.currency}."
    if funded := summary.funded:
        words += (
            f" A budget of {funded.budget:,.0f} funds {funded.site_count} of them for "
            f"{funded.cost:,.0f}, and removes {funded.share_removed:.0%} of the risk."
        )
    return words


def _so_far(file: Path, waiting: int) -> str:
    return f"The result so far is in {file}. Slopes still to design: {waiting}."


def _terminal_bar() -> Any:
    try:
        from tqdm import tqdm
    except ImportError:
        return None
    layout = "{percentage:3.0f}%|{bar}| {elapsed}<{remaining} {desc:<28}"
    return tqdm(total=1.0, bar_format=layout, leave=False, miniters=0, smoothing=0.02)
