"""A plane or conical face beside a road, whose geometry is known in closed form."""

import math
from dataclasses import dataclass

import numpy as np

from soilnail.corridor.sites.real_face import fitted
from soilnail.corridor.sites.ribbon import ribbon_through
from soilnail.corridor.sites.setting_out import set_out
from soilnail.corridor.slopes.profile import Placement, SlopeProfile
from soilnail.model.nail import Layout, Nail
from soilnail.remedies.works import Zone

TOE = 5.0  # m from the centreline; the face stands at 45°


@dataclass(frozen=True)
class Cut:
    """On the left of a road that heads east from the origin, and turns left if radius > 0."""

    radius: float = 1e7
    height: float = 8.0
    growth: float = 0.0  # of the height, with chainage
    step: float = 20.0

    def profile(self, chainage):
        turn = chainage / self.radius
        centre = self.radius * math.sin(turn), self.radius * (1 - math.cos(turn))
        placement = Placement(centre, (-math.sin(turn), math.cos(turn)))
        height = self.height + self.growth * chainage
        face = TOE, TOE + height
        return SlopeProfile(
            *(f"{chainage:g}", "", chainage, "left", "slope", placement, centre),
            stretch=(chainage - self.step / 2, chainage + self.step / 2),
            trace=tuple(map(tuple, placement.xy(face))),
            kind="cut",
            ground=((-20, 0), (TOE, 0), (face[1], height), (60, height)),
            face=face,
            toe_offset=-face[0],
            crest_offset=-face[1],
            height=height,
            angle=45.0,
            width=self.step * (1 - (TOE + height / 2) / self.radius),
        )

    def heights(self, xy):
        x, y = np.transpose(xy)
        offset = self.radius - np.sign(self.radius) * np.hypot(x, y - self.radius)
        return np.clip(offset - TOE, 0, self.height + self.growth * x)

    def layout(self, profile, pattern):
        levels = np.arange(1, profile.height, 2.0)[::-1].tolist()
        nails = (Nail((TOE + z, z), 15, 6, 2.0, 100, 80, 10, 25, 100) for z in levels)
        return Layout(tuple(nails), 2.0, 2 * math.sqrt(2), 80, pattern)

    def site(self, first, count, pattern="square", heights=None):
        """The ribbon and the nails of `count` sections, in the middle of a longer cut."""
        before, *profiles, after = (
            self.profile(first + self.step * n) for n in range(-1, count + 1)
        )
        lengths = [profile.height * math.sqrt(2) for profile in profiles]
        heights = heights or self.heights
        ribbon = fitted(ribbon_through(profiles, lengths, before, after), heights)
        layouts = [self.layout(profile, pattern) for profile in profiles]
        zones = [Zone(0, count - 1, "")]
        return ribbon, set_out(ribbon, profiles, layouts, zones, heights)
