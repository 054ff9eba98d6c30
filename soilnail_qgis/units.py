"""Figures on screen. All that passes to and from the engine is in SI."""

from __future__ import annotations

from dataclasses import dataclass

# By SI unit: the US one, and its size. A test holds these to the engine's.
US = {
    "m": ("ft", 0.3048),
    "mm": ("in", 25.4),
    "m²": ("sq ft", 0.09290304),
    "m³": ("cu yd", 0.764554857984),
    "kN": ("kip", 4.4482216152605),
    "kPa": ("psf", 0.04788025898033584),
    "kN/m³": ("pcf", 0.15708746384624617),
    "per m": ("per ft", 1 / 0.3048),
}
BAR_SIZES = {"#3": 0.375, "#4": 0.5, "#5": 0.625, "#6": 0.75, "#7": 0.875, "#8": 1.0}  # in
BAR_SIZES |= {"#9": 1.128, "#10": 1.27, "#11": 1.41, "#14": 1.693, "#18": 2.257}
SYSTEMS = {"si": "SI", "us": "US customary"}


def bar_size(diameter: float) -> str | None:
    """Of a diameter in mm."""
    return next((size for size, d in BAR_SIZES.items() if abs(25.4 * d - diameter) < 0.03), None)


@dataclass(frozen=True)
class Units:
    us: bool = False

    def unit(self, si: str) -> str:
        return US[si][0] if self.us and si in US else si

    def size(self, si: str) -> float:
        """Of the unit that is shown, in the SI one."""
        return US[si][1] if self.us and si in US else 1.0

    def shown(self, value: float, si: str) -> float:
        return value / self.size(si)

    def in_si(self, value: float, si: str) -> float:
        return float(f"{value * self.size(si):.12g}")

    def measure(self, value: float, si: str, decimals: int = 0) -> str:
        return f"{self.shown(value, si):,.{decimals}f} {self.unit(si)}"

    @property
    def chainage(self) -> str:
        return "Station" if self.us else "Chainage"

    @property
    def a_metre(self) -> str:
        return "a foot" if self.us else "a metre"

    def along(self, *chainages: float) -> str:
        """One place, or a stretch: '120 to 300 m', or '3+94 to 9+84'."""
        if not self.us:
            return " to ".join(f"{chainage:,.0f}" for chainage in chainages) + " m"
        feet = (round(self.shown(chainage, "m")) for chainage in chainages)
        return " to ".join(f"{'−' * (f < 0)}{abs(f) // 100}+{abs(f) % 100:02d}" for f in feet)
