"""The strengths and loads under which a section must stand."""

from dataclasses import dataclass, replace
from typing import Protocol

from soilnail.model.face import face_of
from soilnail.model.load_case import LoadCase
from soilnail.model.notice import Notice, info
from soilnail.model.section import Section

NARROWEST_STRIP = 0.05  # m; taking off less load than this is not worth a search

Inputs = tuple[tuple[str, float, str], ...]


class PartialFactors(Protocol):
    """What `verify` needs of a design code."""

    @property
    def title(self) -> str: ...

    @property
    def partial_factors(self) -> Inputs: ...

    def at_design_strengths(self, section: Section) -> Section | None:
        """The section on which the code asks for F = 1; None if it asks for no such check."""


@dataclass(frozen=True)
class Condition:
    """One set of strengths and loads, and the factor of safety that it must reach."""

    section: Section
    target: float
    short_term: bool = False  # soils that have both strengths are undrained
    unloaded_to: float | None = None  # x, in front of which the surcharges are taken off
    code: PartialFactors | None = None  # whose design strengths these are
    case: str = ""  # the name of a rarer load case; none for the design case

    @property
    def qualifier(self) -> str:
        """To follow the reference of a check."""
        unloaded = self.unloaded_to is not None
        return ", undrained" * self.short_term + ", without the surcharge that helps" * unloaded

    @property
    def notices(self) -> tuple[Notice, ...]:
        """How it differs from the section as given, for when it governs."""
        found = []
        if self.short_term:
            wording = "The short term governs: this F is on the undrained strengths."
            found.append(info("short_term_governs", wording))
        if self.unloaded_to is not None:
            wording = (
                "This F is without the surcharge in front of x = {x:.1f} m, which would help "
                "and may not be there."
            )
            found.append(info("helpful_load_left_off", wording, x=self.unloaded_to))
        return tuple(found)


def conditions(
    section: Section, case: LoadCase, code: PartialFactors | None = None
) -> list[Condition]:
    """All that `verify` will ask of a section. The first is the section as given.

    Each that has a surcharge taken off follows the one that has it on.
    """
    terms = [Condition(loaded := case.applied_to(section), case.target)]
    if (undrained := in_the_short_term(loaded)) is not None:
        terms.append(Condition(undrained, case.target, short_term=True))
    for term in list(terms):
        if code and (design := code.at_design_strengths(term.section)):
            terms.append(replace(term, section=design, target=1.0, code=code))
    found = [each for term in terms for each in (term, *_without_helpful_loads(term))]
    # A rarer case has a target of its own, which stands for any partial factors.
    for other in case.others:
        found += [replace(each, case=other.name) for each in conditions(section, other)]
    return found


def in_the_short_term(section: Section) -> Section | None:
    """With c_u in place of c' and φ' wherever a soil has both; None if none does."""
    present = {stratum.soil for stratum in section.strata}
    undrained = {
        name: replace(soil, cohesion=strength, friction_angle=0.0, undrained_strength=None)
        for name, soil in section.soils.items()
        if name in present and (strength := soil.undrained_strength) and not soil.undrained
    }
    return replace(section, soils=section.soils | undrained) if undrained else None


def _without_helpful_loads(loaded: Condition) -> list[Condition]:
    """A load helps where the base under it is flatter than the mobilised friction angle.

    A base steepens from its exit to its entry, so the worst loading is none up to some x and all
    beyond. That x is tried at the toe, at the crest, and at the end of each strip between them.
    """
    loads, found = loaded.section.surcharges, []
    if not loads:
        return []
    face = face_of(loaded.section)
    toe, crest = face.toe[0], face.crest[0]
    for x in sorted({toe, crest, *(load.end for load in loads if toe < load.end < crest)}):
        kept = tuple(replace(load, start=max(load.start, x)) for load in loads if load.end > x)
        if sum(load.end - load.start for load in loads) > NARROWEST_STRIP + sum(
            load.end - load.start for load in kept
        ):
            section, loads = replace(loaded.section, surcharges=kept), kept
            found.append(replace(loaded, section=section, unloaded_to=x))
    return found
