"""Classes of corrosion protection: Geoguide 7's 1 to 3, and FHWA GEC 7's A to C."""

from dataclasses import dataclass
from typing import Literal

CorrosionClass = Literal["1", "2", "3", "A", "B", "C"]


@dataclass(frozen=True)
class Protection:
    name: CorrosionClass
    description: str
    suits: str
    sacrificial_thickness: float  # mm, on the radius
    coated: bool
    sheathed: bool = False


_MILD = "ground that tests show is not aggressive"
_AGGRESSIVE = "aggressive or untested ground"
PROTECTIONS: dict[CorrosionClass, Protection] = {
    each.name: each
    for each in (
        Protection("1", "galvanised bars in a corrugated sheath", _AGGRESSIVE, 0, True, True),
        Protection("2", "galvanised bars with sacrificial steel", "mild ground", 2, True),
        Protection("3", "galvanised bars", "a life of up to 2 years", 0, True),
        Protection("A", "bars in a corrugated sheath", _AGGRESSIVE, 0, False, True),
        Protection("B", "galvanised or epoxy-coated bars", _MILD, 0, True),
        # GEC 7 works the loss out from the design life. Geoguide 7's 2 mm stands in for that.
        Protection("C", "bare bars with sacrificial steel", _MILD, 2, False),
    )
}
