"""The viewer's tables: a section's checks, its facings compared, and its notes."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QModelIndex, QRect, Qt
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import (
    QHeaderView,
    QPlainTextEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTabWidget,
)

from ..results.records import CheckRow, SectionRow
from ..results.view import Facing, SectionView
from ..units import Units
from ..words import FACINGS, STATUSES, UNTREATED
from .widgets import FAILING, SAFE, Cell, Table

UTILISATION = Qt.ItemDataRole.UserRole
PASSES = Qt.ItemDataRole.UserRole + 1
GIVEN = {
    "adequate": "The existing nails pass",
    "designed": "Your nails pass",
    "no_design": "Your nails FAIL",
}


def headline(view: SectionView) -> str:
    section, units = view.row, view.units
    parts = [f"{units.chainage} {units.along(section.chainage)}, {section.side}"]
    if height := section.analysed_height:
        parts[0] += f": {units.measure(height, 'm', 1)} {section.kind}"
        parts[0] += f" at {section.analysed_angle:.0f}°"
    status = STATUSES.get(section.status) or section.status
    parts.append(UNTREATED.get(section.untreated or "", status))
    if view.override.get("rows") and section.status in GIVEN:
        parts[-1] = GIVEN[section.status]
    if section.status == "designed" and section.cost_per_m:
        cost = units.shown(section.cost_per_m, "per m")
        parts[-1] += f", {cost:,.0f} {section.currency} {units.a_metre}"
    if section.fos_target:
        parts.append(f"Target F {section.fos_target:.2f}")
    if view.provisos:
        parts.append(f"It is met only if {'; '.join(view.provisos)}")
    if section.deeper_slip:
        deeper = section.fos_overall_nailed or section.fos_overall
        parts.append(f"A deeper slip through the hillside misses it, at F {deeper:.2f}")
    if (section.strength_factor or 1) > 1:
        parts.append(f"Designed on {section.strength_factor:.2f} times the strength, as it stands")
    if section.ground_source == "assumed":
        parts.append("Ground assumed")
    return ". ".join(parts) + "."


class _Bar(QStyledItemDelegate):
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        box = option.rect.adjusted(2, 2, -2, -2)
        share = min(max(index.data(UTILISATION), 0), 1)
        colour = QColor(SAFE if index.data(PASSES) else FAILING)
        colour.setAlpha(80)
        super().paint(painter, option, index)
        painter.fillRect(QRect(box.x(), box.y(), round(box.width() * share), box.height()), colour)


class SectionDetails(QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.checks = Table(["Check", "Demand / capacity", "Used"], stretch=0)
        self.checks.setItemDelegateForColumn(2, _Bar(self.checks))
        self.facings = Table(["Facing", "Cost a metre"], stretch=0)
        for table in (self.checks, self.facings):
            table.setWordWrap(True)
            table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.notes = QPlainTextEdit()
        self.notes.setReadOnly(True)
        self.addTab(self.checks, "Checks")
        self.addTab(self.facings, "Facings")
        self.addTab(self.notes, "Notes")

    def show_view(self, view: SectionView) -> None:
        self.checks.fill([_check(check) for check in sorted(view.checks, key=lambda c: c.passes)])
        failing = sum(not check.passes for check in view.checks)
        self.setTabText(0, f"Checks ✗{failing}" if failing else "Checks")
        self.facings.horizontalHeaderItem(1).setText(f"Cost {view.units.a_metre}")
        self.facings.fill(
            [_facing(facing, view.units) for facing in (view.works.facings if view.works else ())]
        )
        self.notes.setPlainText(_notes(view))
        self.setTabText(
            self.indexOf(self.notes),
            "Notes ⚠" if any(notice.severity != "info" for notice in view.notices) else "Notes",
        )


def _figure(value: float | None) -> str:
    if value is None:
        return "∞"
    return format(value, ",.0f" if abs(value) >= 100 else ".1f" if abs(value) >= 10 else ".2f")


def _check(check: CheckRow) -> list[Cell]:
    share = check.utilisation
    bar = Cell(share, ".0%")
    if not check.passes:
        bar.setText(f"✗ {bar.text()}" if math.isfinite(share) else "✗")
    bar.setData(UTILISATION, float(share))
    bar.setData(PASSES, check.passes)
    tip = "\n".join(filter(None, (check.name, check.reference, check.inputs)))
    figures = f"{_figure(check.demand)} / {_figure(check.capacity)} {check.unit}"
    return [Cell(check.name, tip=tip), Cell(figures), bar]


def _facing(option: Facing, units: Units) -> list[Cell]:
    name = FACINGS.get(option.kind, option.kind)
    cost = Cell(option.cost_per_m and units.shown(option.cost_per_m, "per m"), ",.0f")
    if not option.suitable:
        cost.setText("ruled out")
    cells = [Cell(f"{name}: {option.reason}", tip=option.description), cost]
    for cell in cells:
        font = cell.font()
        font.setBold(option.chosen)
        cell.setFont(font)
    return cells


def _chances(section: SectionRow, before: str, after: str) -> str:
    """The factor of safety and the probability of failure, from the fields with these endings."""
    parts, least = [], section.pf_resolution or 0
    for state, ending in (("existing", before), ("nailed", after)):
        fos, chance = getattr(section, f"fos_{ending}"), getattr(section, f"pf_{ending}")
        if fos is not None and chance is not None:
            bound = f"{'under ' if chance < least else ''}{100 * max(chance, least):.3g} %"
            parts.append(f"{state} F {fos:.2f}, probability of failure {bound}")
    return "; ".join(parts)


def _notes(view: SectionView) -> str:
    section, works = view.row, view.works
    notes = {
        "Outcome": section.reason,
        "Facing": works and works.facing_reason,
        "Its section": works and works.facing_description,
        "Slope": section.slope_id,
        "Site": section.site_id,
        "Ground": section.ground_source,
        "Boreholes": section.boreholes,
        "Water": view.water,
        "Design case": _chances(section, "existing", "nailed"),
        "Storm": _chances(section, "storm", "storm_nailed"),
        "Earthquake": _chances(section, "earthquake", "earthquake_nailed"),
        "Warnings": "\n".join(notice.message for notice in view.notices),
    }
    return "\n\n".join(f"{title}: {text}" for title, text in notes.items() if text)
