"""The unknowns on which a pass depends. Each could turn `adequate` or `designed` into a failure."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from soilnail.corridor.ground.record import TAKEN_AS_DRY
from soilnail.corridor.records import SectionRecord
from soilnail.model.notice import Notice, severe


@dataclass(frozen=True)
class Proviso:
    code: str
    condition: str  # follows "only if"
    advice: str

    @property
    def notice(self) -> Notice:
        return severe(self.code, f"The target is met only if {self.condition}.")


NO_HIGHER = Proviso(
    "only_if_no_higher", "the face ends where the terrain does", "Extend the terrain."
)
WITHIN_REACH = Proviso(
    "only_if_within_reach", "the slope beyond the reach does not matter", "Raise slopes.reach."
)
NO_STEEPER = Proviso(
    "only_if_no_steeper",
    "the face is no steeper than the coarse terrain shows",
    "Use finer terrain.",
)
DRY = Proviso(
    "only_if_dry",
    "the ground stays dry",
    "Give water readings, or set ground.water_depth, ground.water_height or ground.ru.",
)
AS_ASSUMED = Proviso(
    "only_if_as_assumed", "the ground is as strong as assumed", ""
)  # the run has its own warning
AS_LOGGED = Proviso("only_if_as_logged", "the ground below the logs is no weaker", "Drill deeper.")
NOT_LEVEL = Proviso(
    "only_if_not_level",
    "the weak stratum follows the ground and does not run level",
    "For bedded ground, set ground.interpolation = 'level'.",
)
AS_FAR_HOLES = Proviso(
    "only_if_as_far_holes", "the ground is as a far borehole shows it", "Drill at the slope."
)
_ALL = (NO_HIGHER, WITHIN_REACH, NO_STEEPER, DRY, AS_ASSUMED, AS_LOGGED, NOT_LEVEL, AS_FAR_HOLES)


def provisos_of(record: SectionRecord) -> list[Proviso]:
    """None unless the section meets its target."""
    ground, design, surveyed = record.ground, record.design, record.profile.flags
    if record.status not in ("adequate", "designed") or ground is None or design is None:
        return []
    section = design.original  # an override may have added water
    wet = section.water_table or any(soil.ru for soil in section.soils.values())
    drained = not all(soil.undrained for soil in section.soils.values())
    notices = (*ground.notices, *record.flags.notices)
    applies = {
        NO_HIGHER: "cut_off" in surveyed,
        WITHIN_REACH: "open_ended" in surveyed,
        NO_STEEPER: "coarse" in surveyed,
        DRY: any(each.code == TAKEN_AS_DRY for each in notices) and drained and not wet,
        AS_ASSUMED: ground.source == "assumed",
        AS_LOGGED: record.flags.slip_below_logs or record.flags.nails_below_logs,
        NOT_LEVEL: record.flags.fails_if_level,
        AS_FAR_HOLES: record.flags.rests_on_far_hole,
    }
    return [proviso for proviso, holds in applies.items() if holds]


def provisos_in(codes: Iterable[str]) -> Counter[Proviso]:
    """How many of the notices with these codes state each."""
    counts = Counter(codes)
    return Counter({each: counts[each.code] for each in _ALL if counts[each.code]})


def only_if(provisos: Iterable[Proviso]) -> str:
    """'only if A, B and C', each once."""
    *first, last = dict.fromkeys(proviso.condition for proviso in provisos)
    return f"only if {', '.join(first)} and {last}" if first else f"only if {last}"
