"""Makes one job of the designs of adjoining sections."""

from collections.abc import Sequence

from soilnail.design.choice import REMEDIES
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.site import suitable_facings
from soilnail.remedies.works import SectionDesign, SiteDesign


def compatible(a: SectionDesign, b: SectionDesign) -> bool:
    """Whether two neighbours can be one job: one remedy and code, and a facing that suits both."""
    if (a.works.remedy, a.standard) != (b.works.remedy, b.standard):
        return False
    return not (a.works.facing or b.works.facing) or bool(suitable_facings(a) & suitable_facings(b))


def design_site(
    designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
) -> SiteDesign:
    return REMEDIES[designs[0].works.remedy].along_a_site(designs, widths, bases)
