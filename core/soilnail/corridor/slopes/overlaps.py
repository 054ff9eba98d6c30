"""A face that two sections see, as from both legs of a hairpin, is priced with only one.

It goes to the road that it starts nearest, and between two legs to the one at its toe. The rule
looks only at the stations around the face, so it needs no memory of the road behind and gives the
same answer in either direction.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.corridor.slopes.stations import Station
from soilnail.model.arrays import Mask
from soilnail.model.notice import info
from soilnail.study.slopes import SlopeSettings

TOE_ADVANTAGE = 10.0  # m by which a road at the toe may be the farther and still take the face
DUPLICATE = 0.7  # share of a face that is covered when nothing of it is left to price
NEIGHBOURLY = 0.25  # share by which successive sections may overlap, as wedges do on a bend
DEPTH = 4  # how far to ask whether a rival is itself a duplicate
_ALONG, _ASIDE = (grid.ravel() for grid in np.meshgrid(*[(np.arange(10) + 0.5) / 10] * 2))


class Overlaps:
    def __init__(
        self,
        stations: Sequence[Station],
        found: Callable[[int], list[SlopeProfile]],
        settings: SlopeSettings,
    ) -> None:
        self._found, self._settings = found, settings
        self._points = np.array([station.placement.origin for station in stations])
        self._normals = np.array([station.placement.direction for station in stations])
        self._tree = cKDTree(self._points)

    def settled(self, profile: SlopeProfile) -> SlopeProfile:
        """As it is, or narrower, or no longer a slope."""
        if profile.status != "slope":
            return profile
        share, owner = self._covered(profile, DEPTH)
        if share >= DUPLICATE:
            note = info(
                "duplicate",
                "A face of {height:.1f} m here is assessed and priced with {owner}.",
                height=profile.height,
                owner=owner,
            )
            return replace(
                profile,
                status="no_slope",
                kind="none",
                face=None,
                toe_offset=None,
                crest_offset=None,
                height=None,
                angle=None,
                square_height=None,
                square_angle=None,
                benches=0,
                width=0.0,
                flags=("duplicate",),
                notices=(note,),
                duplicate_of=owner,
            )
        if not share:
            return profile
        note = info(
            "shared",
            "{share:.0%} of this face is priced with {owner}, and is left out of its width.",
            share=share,
            owner=owner,
        )
        width = round(profile.width * (1 - share), 3)
        return replace(
            profile, width=width, flags=(*profile.flags, "shared"), notices=(*profile.notices, note)
        )

    def _covered(self, profile: SlopeProfile, depth: int) -> tuple[float, str]:
        """The share of the face that sections of higher rank stand for, and the chief of them."""
        covered, owners = np.zeros(len(_ALONG), bool), [(0.0, "")]
        for rival in self._rivals(profile) if depth else ():
            inside = _inside(profile, rival)
            apart = abs(rival.chainage - profile.chainage) / self._settings.spacing
            successive = (rival.route, rival.side) == (
                profile.route,
                profile.side,
            ) and 0 < apart < 1.6
            overlaps = inside.mean() > (NEIGHBOURLY if successive else 0.0)
            if overlaps and self._covered(rival, depth - 1)[0] < DUPLICATE:
                covered |= inside
                owners.append((float(inside.mean()), rival.section_id))
        return float(covered.mean()), max(owners)[1]

    def _rivals(self, profile: SlopeProfile) -> Iterator[SlopeProfile]:
        middle, rank = np.mean(profile.trace, axis=0), _rank(profile)
        slack = profile.plan_length + profile.width + self._settings.spacing
        near = np.array(
            self._tree.query_ball_point(middle, self._settings.reach + slack, return_sorted=True),
            int,
        )
        offsets, normals = middle - self._points[near], self._normals[near]
        aside = np.abs(offsets[:, 0] * normals[:, 1] - offsets[:, 1] * normals[:, 0])
        for index in near[aside <= slack].tolist():
            for rival in self._found(index):
                if rival.status != "slope" or _rank(rival) >= rank:
                    continue
                (a, b), (c, d) = profile.placement.direction, rival.placement.direction
                if a * c + b * d > math.cos(math.radians(60)):
                    yield rival


def _rank(profile: SlopeProfile) -> tuple[bool, float, str]:
    """Lower ranks take the face."""
    distance = min(math.dist(profile.centre, end) for end in profile.trace)
    return (
        "drawn" not in profile.flags,
        distance - TOE_ADVANTAGE * (profile.kind == "cut"),
        profile.section_id,
    )


def _inside(profile: SlopeProfile, rival: SlopeProfile) -> Mask:
    """Which of a grid of points on the face lie in the rival's rectangle."""
    (toe, crest), (low, high) = profile.face or (0.0, 0.0), rival.face or (0.0, 0.0)
    points = profile.placement.xy(
        toe + _ALONG * (crest - toe), _right_edge(profile) + _ASIDE * profile.width
    )
    x, aside = rival.placement.project(points)
    aside = aside - _right_edge(rival)
    return (x >= low) & (x <= high) & (aside >= 0) & (aside <= rival.width)


def _right_edge(profile: SlopeProfile) -> float:
    """Of its rectangle, as an `aside`. At the end of a road a station is not mid-stretch."""
    start, end = profile.stretch
    behind = (profile.chainage - start) / (end - start) if end > start else 0.5
    left_is_ahead = (profile.kind == "cut") == (profile.side == "right")
    return -profile.width * (behind if left_is_ahead else 1 - behind)
