"""The one form in which every design check is returned."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Check:
    """Passes when demand <= capacity. For a factor of safety, the demand is the one required."""

    id: str  # stable: code and stored results go by this, never by the name
    name: str
    demand: float
    capacity: float
    unit: str
    reference: str
    inputs: tuple[tuple[str, float, str], ...] = ()  # name, value, unit
    detailing: bool = False  # a rule such as minimum steel, which does not depend on the load
    row: int | None = None  # of nails, from the top

    @property
    def utilisation(self) -> float:
        if self.capacity > 0:
            return self.demand / self.capacity
        return 0.0 if self.demand <= self.capacity else math.inf

    @property
    def passes(self) -> bool:
        return self.utilisation <= 1 + 1e-9


def most_used(checks: Iterable[Check]) -> tuple[Check, ...]:
    """Of those with one id and row, the worst; in the order in which they first come."""
    worst: dict[tuple[str, int | None], Check] = {}
    for check in checks:
        if check.utilisation > worst.setdefault((check.id, check.row), check).utilisation:
            worst[check.id, check.row] = check
    return tuple(worst.values())


def renumbered(check: Check, numbers: tuple[int, ...]) -> Check:
    """A check counts the rows of its own section; the drawings count those of the site."""
    if not check.row or check.row > len(numbers) or numbers[check.row - 1] == check.row:
        return check
    return replace(check, name=f"{check.name} (row {numbers[check.row - 1]} of the site)")
