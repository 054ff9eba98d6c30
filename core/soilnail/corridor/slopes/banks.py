"""Decides, for one station, which banks are slopes and why a side has none."""

import math

from soilnail.corridor.slopes.faces import Bank, find_banks, is_high
from soilnail.corridor.slopes.profile import SIGNS, Flag, SlopeProfile
from soilnail.corridor.slopes.profile_records import Recorder
from soilnail.corridor.slopes.skew import MARGIN, clipped, recut
from soilnail.corridor.slopes.stations import Station
from soilnail.corridor.slopes.transect import Cutter, Transect
from soilnail.study.slopes import SlopeSettings

LEAST_SEEN = 0.5  # m of steep ground at the terrain's edge that may be the start of a slope
HIDDEN_STEP = 1.5  # m; a hole across which the level changes more hides part of the face


def profiles_at(station: Station, cutter: Cutter, settings: SlopeSettings) -> list[SlopeProfile]:
    """At least one for each side: left, then right, and outwards."""
    low, high = station.drawn or (0.0, 0.0)
    if station.drawn:  # the user has said how far to look
        extent = max(-low, high)
        settings = settings.model_copy(
            update={"search_distance": extent, "reach": max(settings.reach, extent), "max_skew": 90}
        )
    span = settings.reach + MARGIN
    transect = cutter.cut(station.placement, (-span, span), min(max(0.0, low), high))
    if transect:
        banks, gentle = find_banks(transect, settings), _gentle_banks(transect, settings)
    profiles = []
    for side in SIGNS:
        if stretch := station.stretch(side):
            recorder = Recorder(station, side, stretch)
            if transect:
                profiles += _Side(recorder, transect, cutter, settings).profiles(banks, gentle)
            else:
                why = "The terrain has no data at the road here."
                profiles.append(recorder.blank(1, "no_data", why, None, settings.reach))
    return profiles


def _gentle_banks(transect: Transect, settings: SlopeSettings) -> list[Bank]:
    """Seen from 60° off its steepest line, a slope has only half its gradient."""
    if settings.max_skew >= 90:
        return []
    angle = math.degrees(math.atan(math.tan(math.radians(settings.min_angle)) / 2))
    return find_banks(transect, settings.model_copy(update={"min_angle": angle}))


class _Side:
    def __init__(
        self, recorder: Recorder, transect: Transect, cutter: Cutter, settings: SlopeSettings
    ) -> None:
        self._recorder, self._transect, self._cutter = recorder, transect, cutter
        self._settings, self._sign = settings, SIGNS[recorder.side]
        self._end = transect.ends[self._sign > 0]

    def profiles(self, all_banks: list[Bank], gentle: list[Bank]) -> list[SlopeProfile]:
        banks = self._on_this_side(all_banks)
        near = [bank for bank in banks if self._bears_on_road(bank)]
        hidden = next(filter(self._is_hidden, near), None)
        high = [bank for bank in near if is_high(bank.height, self._settings)]
        faces = [(b.middle, self._recut(b) or (b, self._transect)) for b in high if b is not hidden]
        for bank in filter(self._bears_on_road, self._on_this_side(gentle)):
            apart = all(b.span[1] <= bank.span[0] or b.span[0] >= bank.span[1] for b in high)
            if apart and is_high(bank.height, self._settings) and (face := self._recut(bank)):
                faces.append((bank.middle, face))
        faces.sort(key=lambda face: abs(face[0]))
        profiles = [self._recorder.slope(n, *face) for n, (_, face) in enumerate(faces, 1)]
        reach = self._settings.reach
        if why := self._why_no_data(hidden, bool(profiles)):
            profiles.append(
                self._recorder.blank(len(faces) + 1, "no_data", why, self._transect, reach)
            )
        if profiles:
            return profiles
        why, flags = self._why_no_slope(banks, near)
        return [self._recorder.blank(1, "no_slope", why, self._transect, reach, flags)]

    def _recut(self, bank: Bank) -> tuple[Bank, Transect] | None:
        found = recut(bank, self._transect, self._cutter, self._settings)
        return found if found and is_high(found[0].height, self._settings) else None

    def _on_this_side(self, banks: list[Bank]) -> list[Bank]:
        reach = self._settings.reach
        low, high = self._recorder.station.drawn or (-reach, reach)
        parts = (
            clipped(b, self._transect, -reach, reach)
            for b in banks
            if b.span[1] > low and b.span[0] < high
        )
        return [part for part in parts if part and (part.middle > 0) == (self._sign > 0)]

    def _distance(self, bank: Bank) -> float:
        return min(bank.toe * self._sign, bank.crest * self._sign)

    def _faces_away(self, bank: Bank) -> bool:
        """The back of a ridge can neither fall on the road nor take the road with it."""
        if self._recorder.station.drawn or (bank.crest - bank.toe) * self._sign > 0:
            return False
        road, least = self._transect.level(0.0), self._settings.min_height
        return (
            self._transect.level(bank.crest) - road > least > road - self._transect.level(bank.toe)
        )

    def _bears_on_road(self, bank: Bank) -> bool:
        limit = max(self._settings.search_distance, 2 * bank.height)
        return self._distance(bank) <= limit and not self._faces_away(bank)

    def _is_hidden(self, bank: Bank) -> bool:
        """Whether the terrain stops on this bank with too little of it seen to analyse."""
        end = self._transect.end_near(bank.toe) or self._transect.end_near(bank.crest)
        if end is None or bank.height < LEAST_SEEN:
            return False
        return not is_high(bank.height, self._settings) or end.step > HIDDEN_STEP

    def _why_no_data(self, hidden: Bank | None, has_slope: bool) -> str:
        if hidden:
            return (
                f"The terrain stops on a face that starts {abs(self._distance(hidden)):.0f} m from "
                f"the centreline; only {hidden.height:.1f} m of its height is seen."
            )
        distance = abs(self._end.x) if self._end else math.inf
        if self._end and self._end.hole and distance < self._settings.search_distance:
            hole = f"A hole in the terrain, {self._end.hole:.0f} m across,"
            return f"{hole} starts {distance:.0f} m from the centreline."
        if distance < self._settings.search_distance / 2 and not has_slope:
            return f"The terrain ends {distance:.0f} m from the centreline."
        return ""

    def _why_no_slope(self, banks: list[Bank], near: list[Bank]) -> tuple[str, tuple[Flag, ...]]:
        settings, detail = self._settings, self._transect.detail
        searched = min(settings.search_distance, settings.reach)
        threshold = f"{settings.min_height:g} m at {settings.min_angle:g}°"
        words = [f"No face of {threshold} or more starts within {searched:.0f} m."]
        flags: list[Flag] = []
        if (highest := max((bank.height for bank in near), default=0.0)) >= 1:
            words.append(f"The highest bank is {highest:.1f} m.")
        for bank in sorted((b for b in banks if is_high(b.height, settings)), key=self._distance)[
            :1
        ]:
            how = "faces away from the road at" if self._faces_away(bank) else "starts at"
            words.append(f"One of {bank.height:.1f} m {how} {self._distance(bank):.0f} m.")
        if self._end and abs(self._end.x) < searched:
            flags.append("short")
            words.append(f"The terrain ends at {abs(self._end.x):.0f} m.")
        if any(
            0 < max(a * self._sign, b * self._sign) < searched for a, b in self._transect.bridged
        ):
            flags.append("bridged")
        if detail.hides(settings.min_height):
            flags.append("coarse")
            words.append("The terrain is too coarse to show a low slope.")
        return " ".join(words), tuple(flags)
