"""What sampling a section gives."""

from dataclasses import dataclass

from soilnail.risk.settings import Scenario


@dataclass(frozen=True)
class Chance:
    """One state of a slope in one scenario."""

    fos: float  # at the given strengths
    failures: int
    samples: int
    area: float  # m², of the largest slip that fails; the mean over samples that do

    @property
    def probability(self) -> float:
        """Jeffreys' estimate. It is never 0, and is under 1 / samples only if none failed."""
        return (self.failures + 0.5) / (self.samples + 1)


@dataclass(frozen=True)
class Work:
    """The nails that strong and weak ground would need, as multiples of those designed."""

    strong: float  # 0 if it would need none
    weak: float


@dataclass(frozen=True)
class SectionRisk:
    spread: float  # by which the coefficients of variation were widened
    existing: dict[Scenario, Chance]
    nailed: dict[Scenario, Chance]  # empty without a design
    work: Work | None = None

    @property
    def resolution(self) -> float:
        return 1 / self.existing["design"].samples
