"""Tasks that are quick, and that fail or die on request."""

import os
import time
from dataclasses import dataclass
from pathlib import Path

from soilnail.execution.scheduling import Task


@dataclass(frozen=True)
class Ask:
    number: int
    fault: str = ""
    marker: str = ""  # a file that records a death, so that it happens only once
    seconds: float = 0.0


def _square(ask):
    time.sleep(ask.seconds)
    if ask.fault == "raise":
        raise ZeroDivisionError("on purpose")
    if ask.fault == "print":
        print("stray words", flush=True)
    if ask.fault == "die" and not (ask.marker and Path(ask.marker).exists()):
        if ask.marker:
            Path(ask.marker).touch()
        os._exit(9)
    return ask.number**2


SQUARE = Task("tests.corridor.toy_tasks:SQUARE", _square, Ask, int)
