"""A slope in plan: what an engineer owns, ranks, treats and prices. Sections are samples of it."""

from dataclasses import dataclass
from typing import Literal

from soilnail.model.nail import Line
from soilnail.model.notice import Notice

# roadside: rises or falls from the road's edge, up to a crest or the break to the hillside.
# hillside: the open ground beyond. structure: a tunnel, a bridge, a wall or a building.
Role = Literal["roadside", "hillside", "structure"]


@dataclass(frozen=True)
class Slope:
    slope_id: str  # the same whatever the spacing or the start chainage
    route: str
    side: str
    chainage_from: float
    chainage_to: float
    role: Role
    kind: str  # cut or fill; of a structure: tunnel, bridge, wall or building
    height: float  # the greatest
    angle: float  # the steepest, from toe to crest
    toe: Line  # on the map, up chainage
    crest: Line
    outline: Line  # one ring on the map
    role_reason: str = ""  # why it is a structure, or has the role that the engineer gave it
    decision: Literal["", "excluded", "accepted", "treat"] = ""  # the engineer's
    note: str = ""  # the engineer's
    past_failures: int = 0
    existing_works: str = ""  # walls or nails that a layer shows on it
    notices: tuple[Notice, ...] = ()
    remedy: str = ""  # the engineer's choice for it, in the place of the study's
