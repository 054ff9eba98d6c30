"""What every remedy offers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import Assessment, SectionDesign, SiteDesign, Works, Zone

AlongASite = Callable[[Sequence[SectionDesign], Sequence[float], Sequence[DesignBasis]], SiteDesign]


@dataclass(frozen=True)
class Remedy:
    name: str
    # The least works that `verify` passes, or infeasible ones that say why. None: not its case.
    propose: Callable[[Assessment, DesignBasis], Works | None]
    # Makes one job of adjoining sections, given each one's width of face and basis.
    along_a_site: AlongASite
    exclusive: bool = False  # where it is the case, no other remedy is sound


def section_by_section(
    designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
) -> SiteDesign:
    """For works that can change from place to place: each section keeps its own verified size."""
    largest = max(designs, key=lambda design: design.cost_per_m or 0.0).works.description
    varies = len({design.works.description for design in designs}) > 1
    words = largest + " where most is needed" * varies
    return SiteDesign(tuple(designs), (Zone(0, len(designs) - 1, words),), "", ())
