"""The scene of a corridor's section: with its road, its boreholes and its facing."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np

from soilnail.corridor.ground.record import GroundRecord
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import section_of
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.model.face import face_of, ground_between
from soilnail.model.nail import Line, Point
from soilnail.model.section import Section
from soilnail.model.surface import Analysis
from soilnail.output.scene.section import of_section, soil_colours
from soilnail.output.scene.shapes import WATER, Scene, Shape, cut_to, notes_beside, shape
from soilnail.output.scene.stages import lift_lines
from soilnail.output.schedule import row_numbers
from soilnail.output.wording import facing_name
from soilnail.remedies.works import SectionDesign, Works

HOLE_WIDTH, NEAR_ROAD = 0.5, 8  # m
NOTE_ROOM = 0.6  # of the drawing's height


def drawn_section(record: SectionRecord) -> Section | None:
    """Without the nearest miss of a `no_design`: someone might build it."""
    if record.design and record.status != "designed":
        return record.design.original
    return section_of(record)


def slips_of(record: SectionRecord) -> dict[str, Analysis]:
    design = record.design
    if design is None:
        return {}
    built = design.nailed if record.status == "designed" else None
    before = "Without works" if design.original.original_ground else "As it stands"
    return {before: design.existing, **({"With the works": built} if built else {})}


def of_record(record: SectionRecord, with_nearest_miss: bool = False) -> Scene:
    profile, design, section = record.profile, record.design, drawn_section(record)
    if section is None:
        return replace(_without_a_slope(profile), axis=_axis(profile))
    holes = record.ground.holes if record.ground else ()
    logged = [soil for hole in holes for *_, soil in hole.intervals]
    extras, slips, in_view = list(_road(profile)), slips_of(record), _near_road(profile)
    if record.ground:
        extras += _boreholes(record.ground, soil_colours(section, logged))
    if design is None and section.face:
        face = ground_between(section.ground, *section.face)
        extras.append(shape("face", face, legend="Face, toe to crest"))
    if design and record.status == "designed":
        extras += _works(design.works)
    elif design and design.nailed and with_nearest_miss:
        legend, slip = "Nearest layout, not a design", "Nearest miss"
        if record.override and record.override.rows:
            legend, slip = "The given nails, which fail", "With them"
        slips |= {slip: design.nailed}
        ties = [(tie.head, tie.tip) for tie in design.section.ties]
        extras += (shape("nail", tie, dash="dash", legend=legend) for tie in ties)
        in_view += [tip for _, tip in ties]
    target, numbers = (design.target, row_numbers(design)) if design else (None, ())
    scene = of_section(section, slips, target, extras, in_view, logged, numbers)
    return _labelled(scene, record)


def _axis(profile: SlopeProfile) -> str:
    return "Along the steepest line (m)" if "skew" in profile.flags else "From the centreline (m)"


def _labelled(scene: Scene, record: SectionRecord) -> Scene:
    assumed = record.ground and record.ground.source == "assumed"
    return replace(scene, axis=_axis(record.profile), caution="ASSUMED GROUND" if assumed else "")


def typical_section(record: SectionRecord, design: SectionDesign) -> Scene:
    """The works alone, with the size of each row by its tip."""
    section, numbers = design.section, row_numbers(design)
    extras = *_road(record.profile), *_works(design.works)
    reach = [at for part in design.works.parts for at in part.line]
    in_view = [*_near_road(record.profile), *reach]
    scene = _labelled(of_section(section, {}, None, extras, in_view, numbers=numbers), record)
    callouts = [(part.label, part.line[-1]) for part in design.works.parts]
    rows = zip(numbers, section.nails, strict=False)
    for (length, dip), block in groupby(rows, lambda row: (row[1].length, row[1].inclination)):
        own, nails = zip(*block, strict=True)
        name = f"Rows {own[0]} to {own[-1]}" if own[1:] else f"Row {own[0]}"
        callouts.append((f"{name}: {length:g} m at {dip:g}°", nails[len(nails) // 2].tip))
    left, right, bottom, top = scene.window
    # About the height of ground that the page gives the drawing, whichever way it is fitted.
    size = max(top - bottom, (right - left) / 2)
    notes = notes_beside(callouts, right + 0.03 * size, top, bottom)
    window = left, right + NOTE_ROOM * size * bool(notes), bottom, top
    title = f"Typical section, at {record.section_id}"
    shapes = cut_to(scene.shapes, scene.window)
    return replace(scene, shapes=shapes, window=window, notes=notes, title=title)


def _without_a_slope(profile: SlopeProfile) -> Scene:
    if len(profile.ground) < 2:
        return Scene()
    (left, low), (right, high) = np.min(profile.ground, 0), np.max(profile.ground, 0)
    window = float(left), float(right), float(low) - 2, float(high) + 2
    return Scene((*_road(profile), shape("ground", profile.ground)), window)


def _road(profile: SlopeProfile) -> Iterator[Shape]:
    ground = profile.ground
    for start, end in profile.carriageways:
        if (start := max(start, ground[0][0])) < (end := min(end, ground[-1][0])):
            yield shape("road", ground_between(ground, start, end), legend="Road")


def _near_road(profile: SlopeProfile) -> list[Point]:
    """The road's edge, if showing it costs little: it tells the reader which way is which."""
    toe, crest = profile.face or (0, 0)
    edges = (x for span in profile.carriageways for x in span)
    near = (x for x in edges if toe - NEAR_ROAD < x < crest + NEAR_ROAD)
    edge = min(near, key=lambda x: min(abs(x - toe), abs(x - crest)), default=None)
    return [] if edge is None else [(edge, float(np.interp(edge, *np.transpose(profile.ground))))]


def _boreholes(ground: GroundRecord, colours: dict[str, str]) -> Iterator[Shape]:
    if ground.logged_base:
        yield shape("logged_base", ground.logged_base, legend="Base of the logs")
    for hole in ground.holes:
        left, right = hole.x - HOLE_WIDTH / 2, hole.x + HOLE_WIDTH / 2
        for top, base, soil in hole.intervals:
            corners = (left, top), (right, top), (right, base), (left, base)
            yield shape("borehole", corners, fill=colours[soil])
        if (water := hole.water_level) is not None:
            mark = (hole.x, water), (left - 0.2, water + 0.6), (right + 0.2, water + 0.6)
            yield shape("borehole", mark, colour=WATER, fill=WATER)
        name = f"{hole.id}, {hole.distance:.0f} m off"
        yield shape("borehole", ((hole.x, hole.level),), label=name)


def _faced(section: Section, sizes: dict[str, float]) -> list[Line]:
    """The batters, less any gentle end that is left without nails."""
    low, high = sizes.get("bottom_level", -np.inf), sizes.get("top_level", np.inf)
    batters = face_of(section).batters
    parts = (tuple(p for p in batter if low - 1e-6 <= p[1] <= high + 1e-6) for batter in batters)
    return [part for part in parts if len(part) > 1]


def _works(works: Works) -> Iterator[Shape]:
    if works.facing and not works.section.grillage:  # a section draws its own grillage
        for batter in _faced(works.section, dict(works.facing.dimensions)):
            yield shape("facing", batter, legend=facing_name(works.facing.kind))
    yield from lift_lines(works.section, works.stages)
    yield from (shape(part.role, part.line, legend=part.label) for part in works.parts)
