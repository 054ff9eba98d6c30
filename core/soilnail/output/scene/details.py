"""Details of a nail's head and of the drains, in section, with the face through the origin.

The sizes of a head are those designed. Drains are priced but not sized, so theirs are nominal.
"""

import math
import textwrap
from collections.abc import Collection, Iterator, Sequence

import shapely

from soilnail.facing.option import FacingOption
from soilnail.model.nail import Line, Point
from soilnail.output.scene.shapes import Scene, Shape, cut_to, notes_beside, shape
from soilnail.output.wording import facing_name

HALF = 0.75  # m; half the side of what is shown
NOTES_WIDTH, LETTERS = 1.7, 30  # m beside it, and in one line there
SOIL = "#f3e5c0"
PLATE = 0.2, 0.02  # m; what the rates include, where the facing gives no other
COVER = 0.03  # m, drawn over a plate

Callout = tuple[str, Point]


def _box(angle: float, along: tuple[float, float], across: tuple[float, float]) -> Line:
    """A rectangle on axes through the origin, the first at `angle` degrees above +x."""
    corners = ((along[a], across[b]) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1)))
    return tuple(_at(angle, *corner) for corner in corners)


def _at(angle: float, along: float, across: float = 0.0) -> Point:
    sin, cos = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    return along * cos - across * sin, along * sin + across * cos


def _about(size: float) -> tuple[float, float]:
    return -size / 2, size / 2


def _slope(angle: float) -> list[Shape]:
    soil = shape("stratum", _box(angle, (-3, 3), (-3, 0)), fill=SOIL)
    return [soil, shape("ground", (_at(angle, -3), _at(angle, 3)))]


def _detail(title: str, shapes: Sequence[Shape], callouts: Sequence[Callout]) -> Scene:
    """Cut to a square, with its notes beside it."""
    wrapped = [(textwrap.fill(text, LETTERS), to) for text, to in callouts]
    notes = notes_beside(wrapped, HALF + 0.06, HALF, -HALF)
    cut, window = cut_to(shapes, (-HALF, HALF) * 2), (-HALF, HALF + NOTES_WIDTH, -HALF, HALF)
    return Scene(cut, window, "", notes=notes, title=title)


def head_detail(facing: FacingOption, angle: float, dip: float, bar: float, hole: float) -> Scene:
    """On a face at `angle`; the bar and the hole are in mm."""
    sizes, square = dict(facing.dimensions), math.sin(math.radians(angle + dip))
    width = sizes.get("head_width", sizes.get("beam_width", 0.0))
    depth = sizes.get("thickness", sizes.get("beam_depth", 0.0))
    plate, steel, seat = sizes.get("plate", PLATE[0]), PLATE[1], 0.0
    size = f"{1000 * width:g} mm wide and {1000 * depth:g} mm deep"
    body: list[Shape] = []
    callouts: list[Callout] = []
    if facing.kind == "plate_mesh":
        plate, steel = width, depth
    elif facing.kind == "shotcrete":
        plate, seat = width, -max(depth - 3 * COVER, 0) / square / 2
        body.append(shape("concrete", _box(angle, (-3, 3), (0, depth))))
        callouts.append((f"Concrete facing, {1000 * depth:g} mm", _at(angle, 0.55, depth / 2)))
    elif "beam_width" in sizes:  # cast in a trench, flush with the face
        seat = min((COVER + 0.07) / square, depth / 2)
        body.append(shape("concrete", _box(angle, (-3, 3), (-depth, 0)), fill="#eceef0"))
        body.append(shape("concrete", _box(angle, _about(width), (-depth, 0))))
        callouts.append((f"Beams each way, {size}", _at(angle, 0.4 * width, -depth / 2)))
    else:  # square to the nail, with its foot on the face
        front = -width / 2 / math.tan(math.radians(angle + dip))
        seat = front + COVER + 0.05
        body.append(shape("concrete", _box(-dip, (front, front + depth), _about(width))))
        callouts.append((f"Concrete head, {size}", _at(-dip, front + depth / 2, 0.4 * width)))
    shapes = [
        *_slope(angle),
        shape("grout", _box(-dip, (seat, 3), _about(hole / 1000))),
        *body,
        shape("steel", _box(-dip, (seat - steel - 0.04, 3), _about(bar / 1000))),
        shape("steel", _box(-dip, (seat - steel, seat), _about(plate))),
        shape("steel", _box(-dip, (seat - steel - 0.025, seat - steel), _about(bar / 500))),
    ]
    if any("mesh" in item or "coir" in item for item, _ in facing.per_area):
        shapes.append(shape("geotextile", (_at(angle, -3, 0.02), _at(angle, 3, 0.02)), dash="dash"))
        callouts.append(("Cover to the face, as noted", _at(angle, 0.7, 0.02)))
    callouts += [
        ("Plate and nut, square to the bar", _at(-dip, seat, 0.4 * plate)),
        (f"{bar:g} mm bar at {dip:g}°, on centralisers", _at(-dip, 0.6)),
        (f"{hole:g} mm hole, grouted", _at(-dip, 0.7, -0.4 * hole / 1000)),
    ]
    return _detail(f"Nail head: {facing_name(facing.kind).lower()}", shapes, callouts)


def drainage_details(items: Collection[str], angle: float) -> Iterator[Scene]:
    """Of each drain among these items of a bill."""
    if "surface_drain" in items:
        yield _channel(angle)
    if "weep_hole" in items:
        yield _weep_hole(angle, "strip_drain" in items)
    if "drilled_drain" in items:
        pipe = shape("filter", _box(5, (-0.2, 3), _about(0.075)))
        callouts = [
            ("Slotted pipe in a filter sock, placed as in the section", _at(5, 0.6)),
            ("Plain pipe at the outlet, led to the channel", _at(5, -0.15, -0.03)),
        ]
        yield _detail("Drilled drain (nominal sizes)", [*_slope(angle), pipe], callouts)
    if "slope_drain" in items:
        stone = shape("filter", _box(0, _about(0.6), (-0.7, 0)))
        pipe = shape("grout", shapely.Point(0, -0.55).buffer(0.075, 4).exterior.coords)
        callouts = [
            ("Stone in a filter fabric, to the depth in the section", (0.15, -0.2)),
            ("Slotted pipe, falling to the channel", (0.0, -0.55)),
        ]
        yield _detail(
            "Trench drain, across it (nominal sizes)", [*_slope(0), stone, pipe], callouts
        )


def _channel(angle: float) -> Scene:
    toe = 0.25, 0.0
    crest = toe[0] + _at(angle, 3)[0], _at(angle, 3)[1]
    line = (-3.0, 0.0), (-0.25, 0.0), (-0.25, -0.4), (0.25, -0.4), toe, crest
    lining = (-0.25, 0), (-0.15, 0), (-0.15, -0.3), (0.15, -0.3), (0.15, 0), toe, *line[3:1:-1]
    shapes = [
        shape("stratum", (*line, (4.0, crest[1]), (4.0, -3.0), (-3.0, -3.0)), fill=SOIL),
        shape("ground", line),
        shape("concrete", lining),
    ]
    callouts = [
        ("Channel, 300 mm by 300 mm, falling to an outfall", (0.0, -0.1)),
        ("Concrete lining, 100 mm", (0.2, -0.35)),
    ]
    return _detail("Surface channel (nominal sizes)", shapes, callouts)


def _weep_hole(angle: float, strip: bool) -> Scene:
    reach = 0.1 / math.sin(math.radians(max(angle - 5, 10)))
    behind = _box(angle, (-3, 3), (-0.03, 0)) if strip else _box(angle, _about(0.3), (-0.15, 0))
    shapes = [
        *_slope(angle),
        shape("filter", behind),
        shape("concrete", _box(angle, (-3, 3), (0, 0.1))),
        shape("grout", _box(5, (-reach - 0.06, 0.03), _about(0.05))),
    ]
    backing = "Strip drain, down each bay between nails" if strip else "Filter pocket"
    callouts = [
        (backing, _at(angle, 0.4 if strip else 0.12, -0.02)),
        ("50 mm pipe, falling outwards; one for each nail", _at(5, -reach / 2)),
    ]
    return _detail("Weep hole (nominal sizes)", shapes, callouts)
