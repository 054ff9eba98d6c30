"""The panel's second tab: the sites of a result, which zoom the map."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ..results import layers
from ..results.records import MessageRow, PriorityRow, SectionRow, SiteRow
from ..results.result_file import ResultFile, where
from ..results.styling import money
from ..words import FACINGS, STATUSES
from .widgets import Cell, Message, Table

NO_RESULT = "There is no result yet. Run a study, or open a result."
CLOSEST_SCALE = 600


class SitesPanel(QWidget):
    site_opened = pyqtSignal(str)

    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self.canvas = canvas
        self.result: ResultFile | None = None
        self.summary, self.caution = Message(NO_RESULT), Message()
        self.table = Table(["Site", "Chainage", "F", "Facing", "Cost", "Rank"], stretch=3)
        self.table.setSortingEnabled(True)
        self.table.sortByColumn(0, Qt.SortOrder.AscendingOrder)
        self.table.setToolTip("Click a site to zoom to it. Double-click to see its worst section.")
        self.table.itemSelectionChanged.connect(self._zoom)
        self.table.cellDoubleClicked.connect(lambda *_: self.site_opened.emit(self.site_id))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        for widget in (self.summary, self.caution, self.table):
            layout.addWidget(widget)

    @property
    def site_id(self) -> str:
        selected = self.table.selectedItems()
        return self.table.item(selected[0].row(), 0).text() if selected else ""

    def show_result(self, result: ResultFile | None) -> None:
        self.result = result
        sites = result.rows(SiteRow) if result else []
        sections = result.rows(SectionRow) if result else []
        ranks = {row.site_id: row.rank for row in result.rows(PriorityRow)} if result else {}
        self.table.fill([_cells(site, ranks.get(site.site_id)) for site in sites])
        self.summary.say(f"{result.path.name}: {_totals(sites)}" if result else NO_RESULT)
        self.caution.say(_caution(sections, len(result.rows(MessageRow)) if result else 0))

    def zoom_to(self, layer: QgsMapLayer, box: QgsRectangle, margin: float) -> None:
        box.scale(margin)
        self.canvas.setExtent(self.canvas.mapSettings().layerExtentToOutputExtent(layer, box))
        if 0 < self.canvas.scale() < CLOSEST_SCALE:
            self.canvas.zoomScale(CLOSEST_SCALE)
        self.canvas.refresh()

    def _zoom(self) -> None:
        if not (self.result and self.site_id):
            return
        sites = layers.layers_of(QgsProject.instance(), self.result).get("sites")
        if sites is None:
            return
        for site in sites.getFeatures(where(site_id=self.site_id)):
            self.zoom_to(sites, site.geometry().boundingBox(), 1.4)
            self.canvas.flashFeatureIds(sites, [site.id()], flashes=1)


def _cells(site: SiteRow, rank: int | None) -> list[Cell]:
    stretch = f"{site.chainage_from:,.0f} to {site.chainage_to:,.0f} m, {site.side}"
    chainage = Cell(site.chainage_from, ".0f", f"{site.route or ''} {stretch}".strip())
    chainage.setText(f"{chainage.text()} {site.side[0].upper()}")
    safety = "Existing factor of safety"
    safety += f". Nailed: {site.fos_nailed:.2f}" if site.fos_nailed else ""
    cost = Cell(site.cost, ",.0f", f"{site.cost:,.0f} {site.rate_book}")
    if site.cost >= 1e6:
        cost.setText(f"{site.cost / 1e6:,.1f} M")
    return [
        Cell(site.site_id),
        chainage,
        Cell(site.fos_existing, ".2f", safety),
        Cell(FACINGS.get(site.facing or "", site.facing), tip=site.facing_reason),
        cost,
        Cell(rank, "d", "Priority by risk, among all unsafe stretches. 1 comes first."),
    ]


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _totals(sites: list[SiteRow]) -> str:
    if not sites:
        return "no sites."
    nails = _counted(sum(site.nail_count for site in sites), "nail")
    cost = f"{money(sum(site.cost for site in sites))} {sites[0].rate_book}"
    return f"{_counted(len(sites), 'site')}, {nails}, {cost}."


def _caution(sections: list[SectionRow], warnings: int) -> str:
    """What the list of sites leaves out, so that it is not taken for the whole story."""
    counts = Counter(section.status for section in sections)
    parts = [
        f"{STATUSES[status]}: {_counted(counts[status], 'section')}."
        for status in ("no_design", "error", "no_data", "not_analysed")
        if counts[status]
    ]
    if assumed := sum(section.ground_source == "assumed" for section in sections):
        parts.append(f"Assumed ground: {_counted(assumed, 'section')}.")
    if warnings:
        parts.append(f"{_counted(warnings, 'warning')} under Tables ▸ Warnings.")
    return "\n".join(parts)
