"""Given rows in a run: existing ones are part of the slope, and new ones are its works."""

from collections.abc import Sequence
from dataclasses import replace

from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.given.checking import NAME, checked
from soilnail.remedies.nails.site import site_of
from soilnail.remedies.remedy import Remedy
from soilnail.remedies.works import Assessment, SectionDesign, SiteDesign, Works


def with_existing_rows(bare: Assessment, basis: DesignBasis) -> Assessment:
    """New rows are always checked as works, even on a section that would do without them."""
    existing = [row for row in basis.given if row.exists]
    adequate = len(existing) == len(basis.given)
    if not existing:
        return replace(bare, adequate=False)
    works = checked(bare.original, existing, basis)
    notices = (*(n for n in bare.notices if n not in bare.existing.notices), *works.notices)
    return replace(
        bare,
        original=works.section,
        existing=works.nailed or bare.existing,
        adequate=adequate and works.feasible,
        reason=works.reason,
        checks=works.checks,
        notices=notices,
    )


def _works(start: Assessment, basis: DesignBasis) -> Works:
    if all(row.exists for row in basis.given):
        reason = f"{start.reason}; add new rows, or remove these to have nails designed"
        return Works(NAME, start.original, reason)
    return checked(start.original, basis.given, basis)


def _each_as_given(
    designs: Sequence[SectionDesign], widths: Sequence[float], bases: Sequence[DesignBasis]
) -> SiteDesign:
    return site_of([[design] for design in designs], widths, bases[0])


GIVEN = Remedy(NAME, _works, _each_as_given, exclusive=True)
