"""The decisions that an engineer can make about a slope, and the command that saves one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .words import REMEDY_CHOICES


@dataclass(frozen=True)
class Choice:
    label: str
    verb: str
    prompt: str = "Click the slope."
    clicks: int | None = 1  # None for a line of any length
    role: str = ""
    remedy: str = ""

    def command(self, study: Path, points: Sequence[Any], crs: Any, note: str) -> list[object]:
        """`points` are QgsPointXY in `crs`, which is not valid on a local grid."""
        numbers = [f"{value:.8f}" for point in points for value in (point.x(), point.y())]
        named = (crs.authid() if crs.authid().startswith("EPSG") else crs.toWkt()) or ""
        options = {
            "crs": named if crs.isValid() else "",
            "role": self.role,
            "remedy": self.remedy,
            "note": note,
        }
        given = [f"--{name}={value}" for name, value in options.items() if value]
        return ["decide", study, self.verb, *given, "--at", *numbers]


_ALONG = "Click along the {}, then right-click."
# Processing knows each by its place here, so add new ones at the end.
CHOICES = (
    Choice("Redraw the toe", "toe", _ALONG.format("toe"), None),
    Choice("Redraw the crest", "crest", _ALONG.format("crest"), None),
    Choice("Split", "split", "Click the slope where it is to be parted."),
    Choice("Merge", "merge", "Click one slope, then the next along the road.", 2),
    Choice("Make it roadside", "role", role="roadside"),
    Choice("Make it hillside", "role", role="hillside"),
    Choice("Make it a structure", "role", role="structure"),
    Choice("Exclude", "exclude"),
    Choice("Accept as it is", "accept"),
    Choice("Treat the hillside", "treat"),
    *(
        Choice(f"Remedy: {label.lower()}", "remedy", remedy=name)
        for name, label in REMEDY_CHOICES.items()
    ),
)
