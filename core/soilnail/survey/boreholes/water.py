"""The water of one hole, from cells that hold depths, levels or the word 'dry'."""

from dataclasses import replace

from soilnail.model.notice import Notice, severe, warning
from soilnail.survey.boreholes.borehole import Borehole
from soilnail.survey.boreholes.entry import Entry, WaterCell
from soilnail.survey.tables.headings import parse_heading
from soilnail.survey.tables.mapping import column_key

_ONLY_LEVELS = {"elevation", "elev", "rl", "z"}


def with_water(hole: Borehole, entry: Entry, notices: list[Notice], lenient: bool) -> Borehole:
    levels = {(cell[0], cell[2]): cell for cell in reversed(entry.water_levels)}
    water = [_from_level(hole, cell, notices) for cell in levels.values()]
    depths = sorted({depth for depth, _, _ in entry.water_depths})
    water += depths if lenient else [_within_hole(hole, depth, notices) for depth in depths]
    if zero := next((row for depth, row, _ in entry.water_depths if depth == 0), None):
        wording = (
            "hole {hole} has water at a depth of 0, which floods it. If 0 stands for a dry hole, "
            "write dry."
        )
        flooded = warning("water_at_ground", wording, hole=hole.id)
        notices.append(flooded.about(zero.header.file, zero.place))
    if water or not entry.dry_to:
        return replace(hole, water_depths=tuple(sorted(set(water))))
    return replace(
        hole, dry_to=max(hole.depth if to is None else to for to in entry.dry_to) or None
    )


def _from_level(hole: Borehole, cell: WaterCell, notices: list[Notice]) -> float:
    """A 'water level' is a level or a depth. Unless that is stated, whichever is in the hole."""
    value, row, column = cell
    header, at = row.header, row.header.positions[column]
    heading = parse_heading(header.headings[at])
    as_level = None if hole.level is None else round(hole.level - value, 6)
    stated = heading.datum or _ONLY_LEVELS & {*heading.name, *heading.qualifiers}
    readings = {as_level} if stated or at in header.mapped else {as_level, value}
    possible = sorted(depth for depth in readings if depth is not None)
    inside = [depth for depth in possible if -1 <= depth <= hole.depth + 1]
    if len(inside) == 1:
        return inside[0]
    if as_level is None and (hole.intervals or not possible):
        cause = f"hole {hole.id} has a water level of {value:g}, but no ground level"
        raise row.error(column, cause, "Add its ground level, or give the water as a depth.")
    setting = column_key(header.file, header.sheet, header.headings[at], "water_depth")
    if inside:
        cause = f"hole {hole.id}: {value:g} could be a depth, or a level {as_level:g} m down"
        raise row.error(column, cause, f'Say which in the study: {setting}, or "water_level".')
    chosen = min(possible, key=abs)
    wording = (
        "hole {hole} has a water level of {value:g}, which is outside its log. It was read as "
        "{chosen:g} m deep. Check the value, its unit and its datum."
    )
    unclear = warning("water_level_unclear", wording, hole=hole.id, value=value, chosen=chosen)
    notices.append(unclear.about(header.file, row.place))
    return chosen


def _within_hole(hole: Borehole, depth: float, notices: list[Notice]) -> float:
    """A level that was entered as a depth would put the water far down, and the slope dry."""
    if not hole.intervals or -1 <= depth <= hole.depth + 1:
        return depth
    if depth < 0:
        notices.append(
            hole.remark(
                warning(
                    "water_above_ground",
                    "has water at a depth of {depth:g} m, which is above the ground. Depths go "
                    "down from 0.",
                    depth=depth,
                )
            )
        )
        return depth
    if hole.level is not None and -1 <= hole.level - depth <= hole.depth:
        taken = round(hole.level - depth, 6)
        notices.append(
            hole.remark(
                warning(
                    "water_depth_read_as_level",
                    "has water at a depth of {depth:g} m, below the end of its log at {end:g} "
                    "m. It was read as a level, {taken:g} m deep.",
                    depth=depth,
                    end=hole.depth,
                    taken=taken,
                )
            )
        )
        return taken
    notices.append(
        hole.remark(
            severe(
                "water_below_log",
                "has water at a depth of {depth:g} m, below the end of its log at {end:g} m. Check "
                "the value and its unit.",
                depth=depth,
                end=hole.depth,
            )
        )
    )
    return depth
