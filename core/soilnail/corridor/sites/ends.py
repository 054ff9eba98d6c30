"""Where works end, between a section that needs them and one that is adequate."""

from collections.abc import Sequence
from dataclasses import replace

from soilnail.corridor.records import SectionRecord

FURTHEST = 0.8  # of the way to the adequate section, for its F alone
KEPT = 1.0  # m on that side of it for which an adequate section still stands


def with_ends_run_on(slope: Sequence[SectionRecord], least: float) -> list[SectionRecord]:
    """The sections of a slope, with stretch taken from adequate ones for the works beside them.

    Works run past midway to where F would reach the target, and on to the `least` length.
    """
    records = list(slope)
    worked = [k for k, one in enumerate(records) if one.status == "designed" or one.awaits_works]
    if not worked:
        return records
    for index in worked:
        for end in (0, 1):
            if _room(records, index, end):
                _run_on(
                    records, index, end, _past_midway(records[index], records[index + 2 * end - 1])
                )
    ends = worked[0], worked[-1]
    lacking = least - (records[ends[1]].profile.stretch[1] - records[ends[0]].profile.stretch[0])
    rooms = [_room(records, index, end) for end, index in enumerate(ends)]
    for end, index in enumerate(ends):
        _run_on(records, index, end, max(lacking / 2, lacking - rooms[1 - end]))
    return records


def _past_midway(short: SectionRecord, adequate: SectionRecord) -> float:
    """With F in a straight line from one to the other."""
    low, high = (
        one.design.existing.fos / one.design.target if one.design else 1.0
        for one in (short, adequate)
    )
    share = min((1 - low) / (high - low), FURTHEST) if low < 1 <= high else 0.0
    return (share - 0.5) * abs(short.profile.chainage - adequate.profile.chainage)


def _room(records: Sequence[SectionRecord], index: int, end: int) -> float:
    beside = index + 2 * end - 1
    if not 0 <= beside < len(records) or records[beside].status != "adequate":
        return 0.0
    profile = records[beside].profile
    return max(abs(profile.chainage - profile.stretch[1 - end]) - KEPT, 0.0)


def _run_on(records: list[SectionRecord], index: int, end: int, by: float) -> None:
    if (gain := min(by, _room(records, index, end))) > 0:
        way = 2 * end - 1
        bound = round(records[index].profile.stretch[end] + way * gain, 1)
        records[index] = _ending_at(records[index], end, bound)
        records[index + way] = _ending_at(records[index + way], 1 - end, bound)


def _ending_at(record: SectionRecord, end: int, chainage: float) -> SectionRecord:
    profile, (first, last) = record.profile, record.profile.stretch
    stretch = (first, chainage) if end else (chainage, last)
    width = round(profile.width * (stretch[1] - stretch[0]) / (last - first), 3)
    return replace(record, profile=replace(profile, stretch=stretch, width=width))
