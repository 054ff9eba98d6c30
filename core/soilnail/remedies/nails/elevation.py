"""Designs a site in elevation.

Its governing section chooses the spacing of the rows, their inclination and the facing. The rows
are then laid along the whole site, and it is divided into zones. All that is done on the known
slips alone. Only a zone's layout is searched in full, on each of its sections.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soilnail.facing.option import FacingKind
from soilnail.facing.selection import KINDS
from soilnail.remedies.nails.courses import courses
from soilnail.remedies.nails.finishing import finished_zone
from soilnail.remedies.nails.layout_search import WORTH_A_SEARCH, FacedChoice, LayoutSearch
from soilnail.remedies.nails.members import Member, narrowed
from soilnail.remedies.nails.pricing import suitable_kinds
from soilnail.remedies.nails.refacing import Solved, cheaper_facings, solved, with_cheapest_facing
from soilnail.remedies.works import SectionDesign
from soilnail.remedies.zoning import cheapest_zones, divided_further

GOVERNING_SHARE = 0.7  # of the site's face needs no more than its governing section
SKETCHES, DRAFTS = 4, 2  # trials that are solved to choose the rows, and to price a zone

Designed = list[tuple[int, SectionDesign]]  # one zone: each section's index in the site
Key = tuple[object, ...]


@dataclass(frozen=True)
class _Sketch:
    """A section's cheapest layout on the site's rows, before any search."""

    cost_per_m: float
    facing: FacingKind


class Elevation:
    def __init__(self, members: list[Member]) -> None:
        self._members, self._basis = members, members[0].basis
        self._kinds = self._common_kinds()
        self._inclinations = self._basis.nails.inclinations
        self._sketches: dict[Key, _Sketch | None] = {}
        self._drafts: dict[Key, Solved | None] = {}
        self._solved: dict[Key, Solved | None] = {}
        self._breaks: set[int] | None = None  # the members that begin a zone

    def zones(self) -> list[Designed]:
        if len(self._members) == 1:
            while self._members[0].apart is None:
                self._members[0].leave_the_rows()
        else:
            self._choose_the_rows()
        while (found := self._attempt()) is None:
            pass
        zones = [[(each.index, each.apart)] for each in self._members if each.apart]
        refaced = with_cheapest_facing([zone for _, zone in found], WORTH_A_SEARCH)
        for (members, _), zone in zip(found, refaced, strict=True):
            designs = finished_zone([member.start for member in members], zone, self._basis)
            zones.append(list(map(_numbered, members, designs)))
        return zones

    def _common_kinds(self) -> tuple[FacingKind, ...]:
        """The facings that suit the most sections."""
        suit = [kind for each in self._members for kind in suitable_kinds(each.case, self._basis)]
        return tuple(kind for kind in KINDS if suit.count(kind) == max(map(suit.count, KINDS)))

    def _choose_the_rows(self) -> None:
        ranked = sorted(self._members, key=lambda member: member.need)
        areas = np.cumsum([member.width * member.case.face.slope_length for member in ranked])
        governing = int(np.searchsorted(areas, GOVERNING_SHARE * areas[-1]))
        for member in ranked[governing::-1]:
            search = LayoutSearch([member.case], self._basis, self._kinds)
            if choice := search.optimiser.cheapest(SKETCHES):
                self._adopt(choice)
                return

    def _adopt(self, choice: FacedChoice) -> None:
        grid, kind = choice.trial.grid, choice.quote.facing.kind
        self._inclinations = (grid.inclination,)
        self._kinds = (kind, *(other for other in self._kinds if other != kind))
        for member in self._members:
            member.spacing = member.site_spacing = grid.row_spacing

    def _attempt(self) -> list[tuple[list[Member], Solved]] | None:
        """None if a section had to give way, so that the rows must be laid again."""
        self._lay_rows()
        members = [member for member in self._members if member.apart is None]
        if self._breaks is None:
            sketches = [sketch for member in members if (sketch := self._sketch(member))]
            if len(sketches) < len(members):
                for member in members:
                    if self._sketch(member) is None:
                        member.give_way()
                return None
            if self._changed_facing(sketches):
                return None
            self._breaks = self._zoned(members, sketches)
            self._compare_facings(self._runs(members))
            self._drafts.clear()
        found = []
        # The neediest go first, since they are the likeliest to move the rows.
        for zone in sorted(self._runs(members), key=lambda run: -max(each.need for each in run)):
            if layout := self._layout(zone):
                found.append((zone, layout))
                continue
            if zone[1:]:
                self._breaks.add(zone[len(zone) // 2].index)
            else:
                zone[0].give_way()
            return None
        return found

    def _lay_rows(self) -> None:
        """Unless the code's method has a pattern of its own, which follows each face's height."""
        own, members = self._basis.code.own_method, self._members
        if len(members) == 1 or (own and own.equal_layers):
            return
        faces = [member.case.whole for member in members]
        cuts = sum(abs(face.toe[0]) <= abs(face.crest[0]) for face in faces)
        crossings = courses([member.station for member in members], 2 * cuts >= len(members))
        for member, crossing in zip(members, crossings, strict=True):
            member.case = replace(member.case, rows=crossing)

    def _searches(self, zone: list[Member]) -> Iterator[LayoutSearch]:
        """As the site has them; then, for a single section, any inclination and any facing."""
        cases, spacing = [each.case for each in zone], min(each.spacing for each in zone)
        basis = narrowed(self._basis, row_spacings=(spacing,))
        yield LayoutSearch(cases, narrowed(basis, inclinations=self._inclinations), self._kinds[:1])
        if len(zone) == 1:
            yield LayoutSearch(cases, basis, self._kinds[:1])
            yield LayoutSearch(cases, basis)

    def _sketch(self, member: Member) -> _Sketch | None:
        if (key := self._key([member])) not in self._sketches:
            choices = (search.optimiser.cheapest(1) for search in self._searches([member]))
            choice = next(filter(None, choices), None)
            cost = choice.cost / member.width if choice else 0.0
            self._sketches[key] = _Sketch(cost, choice.quote.facing.kind) if choice else None
        return self._sketches[key]

    def _changed_facing(self, sketches: list[_Sketch]) -> bool:
        """To one that some section needs, if that suits the rest too. None is taken up twice."""
        needed = [sketch.facing for sketch in sketches if sketch.facing in self._kinds[1:]]
        if needed:
            kind = max(needed, key=needed.count)
            self._kinds = (kind, *(other for other in self._kinds[1:] if other != kind))
        return bool(needed)

    def _draft(self, zone: list[Member]) -> Solved | None:
        """Its cheapest layout on the slips known so far."""
        if (key := self._key(zone)) not in self._drafts:
            search = next(self._searches(zone))
            choice = search.optimiser.cheapest(DRAFTS)
            self._drafts[key] = Solved(search, choice, []) if choice else None
        return self._drafts[key]

    def _compare_facings(self, zones: list[list[Member]]) -> None:
        """On the zones' first layouts, since a later change means searching them all again."""
        drafts = [draft for zone in zones if (draft := self._draft(zone))]
        if len(drafts) == len(zones):
            self._kinds = (*cheaper_facings(drafts), *self._kinds)

    def _zoned(self, members: list[Member], sketches: list[_Sketch]) -> set[int]:
        if not members:
            return set()
        costs = np.array([sketch.cost_per_m for sketch in sketches])
        lengths = np.array([member.case.face.slope_length for member in members])
        widths = np.array([member.width for member in members])
        most = self._basis.nails.layouts_per_site

        def shared_cost(first: int, last: int) -> float:
            draft = self._draft(members[first : last + 1])
            return draft.choice.cost if draft else np.inf

        zones = cheapest_zones(costs, lengths, widths, most)
        zones = divided_further(zones, costs, widths, most, shared_cost)
        pairs = zip(members[1:], pairwise(sketches), strict=True)
        refaced = {member.index for member, (a, b) in pairs if a.facing != b.facing}
        return refaced | {members[first].index for first, _ in zones}

    def _runs(self, members: list[Member]) -> list[list[Member]]:
        runs: list[list[Member]] = []
        for member in members:
            adjoins = runs and runs[-1][-1].index + 1 == member.index
            if not adjoins or member.index in (self._breaks or ()):
                runs.append([])
            runs[-1].append(member)
        return runs

    def _layout(self, zone: list[Member]) -> Solved | None:
        if (key := self._key(zone)) not in self._solved:
            self._solved[key] = next(filter(None, map(solved, self._searches(zone))), None)
        return self._solved[key]

    def _key(self, zone: list[Member]) -> Key:
        """All that a zone's layout depends on. Rows that move elsewhere leave it as it is."""
        parts: list[object] = [self._kinds[0]]
        lowest = min(int(each.case.rows.rows[0]) if each.case.rows else 0 for each in zone)
        for member in zone:
            rows = member.case.rows
            parts += [member.index, member.case.ground, member.case.face, member.spacing]
            parts += [rows.heads.round(9).tobytes(), (rows.rows - lowest).tobytes()] if rows else []
        return tuple(parts)


def _numbered(member: Member, design: SectionDesign) -> tuple[int, SectionDesign]:
    """With the site's rows as they finally lie, counted from the top."""
    rows, layout = member.case.rows, design.works.layout
    if rows and layout:
        numbers = tuple((len(rows.levels) - rows.rows[::-1]).tolist())
        layout = replace(layout, row_levels=rows.levels[::-1], row_numbers=numbers)
    return member.index, replace(design, works=replace(design.works, layout=layout))
