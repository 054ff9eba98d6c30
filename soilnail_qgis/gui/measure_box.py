"""A spin box whose value is in SI, whatever the units that it is shown and typed in."""

from __future__ import annotations

from qgis.PyQt.QtGui import QValidator
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QWidget

from ..results.styling import round_step
from ..units import US, Units

HELD_PLACES = 10  # of the SI value behind one in US units


class MeasureBox(QDoubleSpinBox):
    def __init__(self, places: int, suffix: str) -> None:
        self._places, self._suffix, self._size = places, suffix, 1.0
        super().__init__()
        self.setDecimals(places)
        self.setSuffix(suffix)

    def show_in(self, units: Units) -> None:
        si = self._suffix.strip()
        if si not in US or units.size(si) == self._size:
            return
        self._size = units.size(si)
        blocked = self.blockSignals(True)
        self.setDecimals(HELD_PLACES if units.us else self._places)
        self.setSuffix(f" {units.unit(si)}")
        self.blockSignals(blocked)

    def textFromValue(self, value: float) -> str:
        if self._size == 1:
            return super().textFromValue(value)
        shown = value / self._size
        places = 3 if self._size > 10 else 2 if abs(shown) < 100 or self._size > 0.3 else 1
        return f"{round(shown, places):.10g}".replace(".", str(self.locale().decimalPoint()))

    def valueFromText(self, text: str) -> float:
        if self._size == 1:
            return super().valueFromText(text)
        number = self._number(text)
        # Qt reads the text again on leaving the box, which must not round the value.
        if number is None or number == self._number(self.textFromValue(self.value())):
            return self.value()
        return number * self._size

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        if self._size == 1:
            return super().validate(text, position)
        number = self._number(text)
        fits = number is not None and self.minimum() <= number * self._size <= self.maximum()
        state = QValidator.State.Acceptable if fits else QValidator.State.Intermediate
        return state, text, position

    def stepBy(self, steps: int) -> None:
        if self._size == 1:
            super().stepBy(steps)
            return
        step = round_step(0.6 * self.singleStep() / self._size, (1, 1.25, 2, 5))
        self.setValue((round(self.value() / self._size / step) + steps) * step * self._size)

    def _number(self, text: str) -> float | None:
        number, read = self.locale().toDouble(
            text.removeprefix(self.prefix()).removesuffix(self.suffix()).strip()
        )
        return number if read else None


def show_in(parent: QWidget, units: Units) -> None:
    """Every box within `parent`."""
    for box in parent.findChildren(MeasureBox):
        box.show_in(units)
