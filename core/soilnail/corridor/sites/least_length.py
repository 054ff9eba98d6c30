"""Works for a single weak place run on to a length that is worth building."""

from collections.abc import Sequence
from dataclasses import replace

from soilnail.corridor.records import SectionRecord

KEPT = 1.0  # m on that side of it for which an adequate section still stands


def lengthened(slope: Sequence[SectionRecord], least: float) -> list[SectionRecord]:
    """The sections of a slope. Short works take stretch from the adequate ones at their ends."""
    records = list(slope)
    worked = [k for k, one in enumerate(records) if one.status == "designed" or one.awaits_works]
    if not worked or any(record.override for record in records):
        return records
    ends = worked[0], worked[-1]
    lacking = least - (records[ends[1]].profile.stretch[1] - records[ends[0]].profile.stretch[0])
    rooms = [_room(records, index, end) for end, index in enumerate(ends)]
    for end, index in enumerate(ends):
        if (gain := min(rooms[end], max(lacking / 2, lacking - rooms[1 - end]))) > 0:
            way = 2 * end - 1
            bound = round(records[index].profile.stretch[end] + way * gain, 3)
            records[index] = _ending_at(records[index], end, bound)
            records[index + way] = _ending_at(records[index + way], 1 - end, bound)
    return records


def _room(records: Sequence[SectionRecord], index: int, end: int) -> float:
    beside = index + 2 * end - 1
    if not 0 <= beside < len(records) or records[beside].status != "adequate":
        return 0.0
    profile = records[beside].profile
    return max(abs(profile.chainage - profile.stretch[1 - end]) - KEPT, 0.0)


def _ending_at(record: SectionRecord, end: int, chainage: float) -> SectionRecord:
    profile, (first, last) = record.profile, record.profile.stretch
    stretch = (first, chainage) if end else (chainage, last)
    width = round(profile.width * (stretch[1] - stretch[0]) / (last - first), 3)
    return replace(record, profile=replace(profile, stretch=stretch, width=width))
