"""The conditions under which a section must stand, and how safely."""

from dataclasses import dataclass, replace

from soilnail.model.section import Section


@dataclass(frozen=True)
class LoadCase:
    target: float  # the least factor of safety
    name: str = "design"
    kh: float | None = None  # in place of the section's own

    def applied_to(self, section: Section) -> Section:
        return section if self.kh is None else replace(section, kh=self.kh)
