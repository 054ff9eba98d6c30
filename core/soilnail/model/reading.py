"""What was read: for one input, where each value came from, and what was left unused."""

from dataclasses import dataclass
from typing import Literal

Role = Literal["road", "terrain", "boreholes", "soils", "geology", "land", "rates", "other"]
# Who said so: the file itself, the study, or nobody.
Basis = Literal["file", "study", "assumed"]


@dataclass(frozen=True)
class Taken:
    value: str  # Soilnail's name for it, such as 'cohesion' or 'height'
    source: str  # the column, field, band or AGS heading, as the file spells it
    unit: str = ""  # in the file, before any conversion
    unit_basis: Basis = "file"
    setting: str = ""  # the study key that changes the source or unit, such as 'terrain.z_unit'


@dataclass(frozen=True)
class Ignored:
    source: str  # a column, sheet, layer, group or class of points
    reason: str = ""
    kind: Literal["", "sheet", "by the study"] = ""  # the study can bring these back


@dataclass(frozen=True)
class Reading:
    """Of one file, or of one sheet, layer or AGS group in it."""

    role: Role
    file: str
    part: str = ""  # the sheet, layer or group
    taken: tuple[Taken, ...] = ()
    ignored: tuple[Ignored, ...] = ()
    crs: str = ""  # with any datum shift that was applied
    crs_basis: Basis = "file"
    choices: tuple[str, ...] = ()  # the values that the study's [tables] can map, in a table
