"""Where earthworks may go: clear of the road, and inside the land limits."""

from dataclasses import dataclass
from math import inf

from soilnail.model.face import Face, face_of
from soilnail.model.notice import Notice, warning
from soilnail.model.section import Section

Span = tuple[float, float]

ROAD, LAND = "the road", "the land boundary"
TOUCHING = 0.02  # m
FAR_OFF = 99.0  # m from the face; barred land that runs on so far is a boundary, not an obstacle


class RuledOut(Exception):
    """Works that cannot be built. The words follow 'it', as in 'it would enter the road'."""


@dataclass(frozen=True)
class Room:
    section: Section
    face: Face
    roads: tuple[Span, ...]
    barred: tuple[tuple[Span, str], ...]

    @classmethod
    def of(cls, section: Section, verge: float) -> "Room":
        """Where a section names no carriageway, its loaded ground is taken for one."""
        face = face_of(section)
        toe, crest = face.toe[0], face.crest[0]
        roads = section.carriageways or tuple((q.start, q.end) for q in section.surcharges)
        # A face that starts within the verge today may still start there.
        verges = (
            (near - verge, max(far, min(far + verge, toe)))
            if near + far < toe + crest
            else (min(near, max(near - verge, crest)), far + verge)
            for near, far in roads
        )
        barred = (*((span, ROAD) for span in verges), *((span, LAND) for span in section.no_drill))
        return cls(section, face, roads, barred)

    @property
    def road_above(self) -> bool:
        """Whether the face is that of a fill: the nearest road is at its crest."""
        toe, crest = self.face.toe[0], self.face.crest[0]
        above = (near - crest for near, far in self.roads if near + far >= toe + crest)
        below = (toe - far for near, far in self.roads if near + far < toe + crest)
        return min(above, default=inf) < min(below, default=inf)

    @property
    def off_the_road(self) -> Span:
        """The face, less any end of it that lies under a carriageway."""
        toe, crest = self.face.toe[0], self.face.crest[0]
        start = max([toe, *(far for near, far in self.roads if near <= toe < far < crest)])
        return start, min([crest, *(near for near, far in self.roads if toe < near < crest <= far)])

    def require(self, start: float, end: float) -> None:
        for (near, far), what in self.barred:
            if start < far - TOUCHING and end > near + TOUCHING:
                raise RuledOut(f"would {'enter' if what == ROAD else 'cross'} {what}")

    def reach(self) -> float:
        """The x at which anything drilled from the toe leaves the land."""
        spans = self.section.no_drill
        return min((near for near, far in spans if far > self.face.toe[0]), default=inf)

    def taken(self, start: float, end: float) -> tuple[float, float]:
        """The width outside the present face, and how much of that no boundary shows is owned."""
        toe, crest, ground = self.face.toe[0], self.face.crest[0], self.section.ground
        front, back = max(toe - start, 0.0), max(end - crest, 0.0)
        first, last = max(ground[0][0], toe - FAR_OFF), min(ground[-1][0], crest + FAR_OFF)
        bounded = any(
            near <= first + TOUCHING or far >= last - TOUCHING
            for near, far in self.section.no_drill
        )
        return front + back, 0.0 if bounded else front + back

    def notices(self, start: float, end: float) -> tuple[Notice, ...]:
        found = []
        if (unowned := self.taken(start, end)[1]) > TOUCHING:
            wording = (
                "It takes {width:.1f} m of land beyond the present face. No land boundary is "
                "given, so that land is priced, and may not be available."
            )
            found.append(warning("takes_land", wording, width=unowned))
        if not self.section.carriageways and start < self.face.toe[0] - TOUCHING:
            wording = (
                "It needs {width:.1f} m in front of the toe. The section gives no carriageways, "
                "so check that the road leaves that room."
            )
            found.append(warning("road_not_given", wording, width=self.face.toe[0] - start))
        return tuple(found)
