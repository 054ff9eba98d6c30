"""A level layer of geotextile in a rebuilt slope."""

from dataclasses import dataclass

from soilnail.model.nail import Line, Nail, Point


@dataclass(frozen=True)
class Sheet:
    head: Point  # on the face
    length: float
    strength: float  # design value, kN/m
    grip: float | Line  # pull-out of both its faces in kN/m², or by distance from the head

    @property
    def tip(self) -> Point:
        return self.head[0] + self.length, self.head[1]

    @property
    def tie(self) -> Nail:
        """It is wrapped round at the face, so its head holds its full strength."""
        return Nail(self.head, 0.0, self.length, 1.0, self.strength, self.strength, self.grip)
