"""Nails as a remedy."""

from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.alone import nailed_alone
from soilnail.remedies.nails.site import nailed_site
from soilnail.remedies.remedy import Remedy
from soilnail.remedies.works import Assessment, SectionDesign, Works


def nailed(start: Assessment, basis: DesignBasis) -> Works:
    return nailed_alone(SectionDesign(start, Works(NAILS.name, start.original)), basis)


NAILS: Remedy = Remedy("nails", nailed, nailed_site)
