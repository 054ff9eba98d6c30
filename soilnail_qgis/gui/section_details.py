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

from ..engine.commands import Json
from ..words import FACINGS, STATUSES
from .study import lookup
from .widgets import FAILING, SAFE, Cell, Table

UTILISATION = Qt.ItemDataRole.UserRole
PASSES = Qt.ItemDataRole.UserRole + 1
PROVISO = ", but only if "  # how the engine's reason qualifies a pass


def headline(section: Json) -> str:
    parts = [f"Chainage {section['chainage']:,.0f} m, {section['side']}"]
    if height := section["analysed_height"]:
        parts[0] += f": {height:.1f} m {section['kind']} at {section['analysed_angle']:.0f}°"
    parts.append(STATUSES.get(section["status"]) or section["status"])
    if section["status"] == "designed" and section.get("cost_per_m"):
        parts[-1] += f", {section['cost_per_m']:,.0f} {section['currency']} a metre"
    if section.get("fos_target"):
        parts.append(f"Target F {section['fos_target']:.2f}")
    reason = section.get("reason") or ""
    if PROVISO in reason:
        parts.append(f"It is met only if {reason.rpartition(PROVISO)[2]}")
    if section.get("ground_source") == "assumed":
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

    def show_view(self, view: Json) -> None:
        design = view["record"].get("design") or {}
        self.checks.fill([_check(check) for check in view["checks"]])
        failing = sum(not check["passes"] for check in view["checks"])
        self.setTabText(0, f"Checks ({failing} not met)" if failing else "Checks")
        chosen = lookup(design, ("facing", "kind"))
        self.facings.fill([_facing(facing, chosen) for facing in design.get("facings", ())])
        self.notes.setPlainText(_notes(view))
        self.setTabText(self.indexOf(self.notes), "Notes ⚠" if view["row"]["warnings"] else "Notes")


def _figure(value: float | None) -> str:
    if value is None:
        return "∞"
    return format(value, ",.0f" if abs(value) >= 100 else ".1f" if abs(value) >= 10 else ".2f")


def _check(check: Json) -> list[Cell]:
    share = math.inf if check["utilisation"] is None else check["utilisation"]
    bar = Cell(share, ".0%")
    if not check["passes"]:
        bar.setText(f"✗ {bar.text()}" if math.isfinite(share) else "✗")
    bar.setData(UTILISATION, float(share))
    bar.setData(PASSES, check["passes"])
    tip = "\n".join(filter(None, (check["name"], check["reference"], check["inputs"])))
    figures = f"{_figure(check['demand'])} / {_figure(check['capacity'])} {check['unit']}"
    return [Cell(check["name"], tip=tip), Cell(figures), bar]


def _facing(compared: Json, chosen: str | None) -> list[Cell]:
    option = compared["option"]
    name = FACINGS.get(option["kind"], option["kind"])
    cost = Cell(compared["cost_per_m"], ",.0f")
    if not option["suitable"]:
        cost.setText("ruled out")
    cells = [Cell(f"{name}: {option['reason']}", tip=option["description"]), cost]
    for cell in cells:
        font = cell.font()
        font.setBold(option["kind"] == chosen)
        cell.setFont(font)
    return cells


def _chances(section: Json, before: str, after: str) -> str:
    """The factor of safety and the probability of failure, from the fields with these endings."""
    parts, least = [], section.get("pf_resolution") or 0
    for state, ending in (("existing", before), ("nailed", after)):
        fos, chance = section.get(f"fos_{ending}"), section.get(f"pf_{ending}")
        if fos is not None and chance is not None:
            bound = f"{'under ' if chance < least else ''}{100 * max(chance, least):.3g} %"
            parts.append(f"{state} F {fos:.2f}, probability of failure {bound}")
    return "; ".join(parts)


def _notes(view: Json) -> str:
    section, record = view["row"], view["record"]
    notes = {
        "Outcome": section.get("reason"),
        "Facing": lookup(record, ("design", "facing_reason")),
        "Its section": lookup(record, ("design", "facing", "description")),
        "Site": section.get("site_id"),
        "Ground": section.get("ground_source"),
        "Boreholes": section.get("boreholes"),
        "Water": lookup(record, ("ground", "water")),
        "Design case": _chances(section, "existing", "nailed"),
        "Storm": _chances(section, "storm", "storm_nailed"),
        "Earthquake": _chances(section, "earthquake", "earthquake_nailed"),
        "Warnings": section.get("warnings"),
    }
    return "\n\n".join(f"{title}: {text}" for title, text in notes.items() if text)
