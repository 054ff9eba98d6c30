"""Makes one job of the designs of adjoining sections."""

from collections.abc import Sequence

from soilnail.design.choice import REMEDIES
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.works import SectionDesign, SiteDesign


def compatible(a: SectionDesign, b: SectionDesign) -> bool:
    """Whether two sections of a slope can be one job."""
    return (a.works.remedy, a.standard) == (b.works.remedy, b.standard)


def design_site(
    designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
) -> SiteDesign:
    return REMEDIES[designs[0].works.remedy].along_a_site(designs, widths, bases)
