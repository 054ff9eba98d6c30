"""The conditions under which a section must stand, and how safely."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import floor

from soilnail.model.check import Check
from soilnail.model.lines import higher_of, lower_of, raised
from soilnail.model.nail import Line
from soilnail.model.section import Section

MOST_RU = 0.9
CASE_NAMES = {"design": "design water", "worst_water": "worst water", "earthquake": "earthquake"}


@dataclass(frozen=True)
class LoadCase:
    target: float  # the least factor of safety
    name: str = "design"
    kh: float | None = None  # in place of the section's own, if that is less
    water_rise: float = 0.0  # m, of every water table, as far as the ground
    more_ru: float = 0.0
    others: tuple["LoadCase", ...] = ()  # rarer cases that must be met too

    def applied_to(self, section: Section) -> Section:
        if self.kh is not None:
            section = replace(section, kh=max(self.kh, section.kh))
        if self.more_ru:
            soils = {
                name: replace(soil, ru=max(min(soil.ru + self.more_ru, MOST_RU), soil.ru))
                for name, soil in section.soils.items()
            }
            section = replace(section, soils=soils)
        if self.water_rise:
            strata = tuple(
                replace(each, water_table=self._risen(each.water_table, section.ground))
                for each in section.strata
            )
            table = self._risen(section.water_table, section.ground)
            section = replace(section, water_table=table, strata=strata)
        return section

    def greatest_kh(self, section: Section) -> float:
        return max(section.kh, *(case.kh or 0.0 for case in (self, *self.others)))

    def _risen(self, table: Line | None, ground: Line) -> Line | None:
        """Water that reaches the ground seeps out. A pond stays as it is."""
        return table and higher_of(lower_of(ground, raised(table, self.water_rise)), table)


def case_check_id(name: str) -> str:
    return f"overall_stability_in_{name}"


def governing_case(checks: Iterable[Check]) -> str:
    """The load case that leaves the least in hand over its own target."""
    names = {case_check_id(name): name for name in CASE_NAMES}
    overall = (check for check in checks if check.id.startswith("overall_stability"))
    worst = max(overall, key=lambda check: check.utilisation, default=None)
    return names.get(worst.id, "design") if worst else "design"


def case_in_words(checks: Sequence[Check]) -> str:
    """To end a reason, where there is more than one load case."""
    rarer = {check.id: check for check in checks if check.id in map(case_check_id, CASE_NAMES)}
    if not rarer:
        return ""
    name = governing_case(checks)
    words = f"; the {CASE_NAMES[name]} governs"
    if check := rarer.get(case_check_id(name)):
        words += f", with F = {floor(100 * check.capacity) / 100:.2f} against {check.demand:g}"
    return words
