"""What every remedy offers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import Assessment, SectionDesign, SiteDesign, Works

AlongASite = Callable[[Sequence[SectionDesign], Sequence[float], Sequence[DesignBasis]], SiteDesign]


@dataclass(frozen=True)
class Remedy:
    name: str
    # The least works that `verify` passes, or infeasible ones that say why. None: not its case.
    propose: Callable[[Assessment, DesignBasis], Works | None]
    # Makes one job of adjoining sections, given each one's width of face and basis.
    along_a_site: AlongASite
    exclusive: bool = False  # where it is the case, no other remedy is sound
