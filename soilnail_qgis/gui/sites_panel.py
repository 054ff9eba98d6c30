"""The panel's second tab: the slopes and the sites of a result, which zoom the map."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from ..results import layers
from ..results.records import EarthworkRow, MessageRow, PriorityRow, SectionRow, SiteRow, SlopeRow
from ..results.result_file import ResultFile, where
from ..results.styling import money
from ..units import Units
from ..words import ACTIONS, FACINGS, REMEDIES, STATUSES, UNTREATED
from .widgets import Cell, Message, Table

NO_RESULT = "There is no result yet. Run a study, or open a result."
CLOSEST_SCALE = 600


class SitesPanel(QWidget):
    site_opened = pyqtSignal(str)
    section_opened = pyqtSignal(str)

    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self.canvas = canvas
        self.result: ResultFile | None = None
        self.summary, self.caution = Message(NO_RESULT), Message()
        self._worst_sections: dict[str, str] = {}
        self.slopes = Table(["Slope", "Chainage", "F", "Action", "Cost", "Rank"], stretch=3)
        self.table = Table(["Site", "Chainage", "F", "Works", "Cost", "Rank"], stretch=3)
        self.lists = QTabWidget()
        for table, noun, order in ((self.slopes, "slope", 5), (self.table, "site", 0)):
            table.setSortingEnabled(True)
            table.sortByColumn(order, Qt.SortOrder.AscendingOrder)
            table.setToolTip(f"Click a {noun} to zoom to it. Double-click for its worst section.")
            self.lists.addTab(table, f"{noun.capitalize()}s")
        self.slopes.itemSelectionChanged.connect(lambda: self._zoom("slope", self.slope_id))
        self.table.itemSelectionChanged.connect(lambda: self._zoom("site", self.site_id))
        for table in (self.slopes, self.table):
            table.cellDoubleClicked.connect(lambda *_: self.open_selected())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        for widget in (self.summary, self.caution, self.lists):
            layout.addWidget(widget)

    @property
    def site_id(self) -> str:
        return _selected(self.table)

    @property
    def slope_id(self) -> str:
        return _selected(self.slopes)

    def open_selected(self) -> None:
        if self.lists.currentWidget() is self.slopes and self.slope_id:
            self.section_opened.emit(self._worst_sections[self.slope_id])
        else:
            self.site_opened.emit(self.site_id)

    def show_result(self, result: ResultFile | None) -> None:
        self.result = result
        slopes = result.rows(SlopeRow) if result else []
        sites = result.rows(SiteRow) if result else []
        sections = result.rows(SectionRow) if result else []
        ranks = {row.site_id: row.rank for row in result.rows(PriorityRow)} if result else {}
        self._worst_sections = {slope.slope_id: slope.section_id for slope in slopes}
        units = result.units if result else Units()
        for table in (self.slopes, self.table):
            table.horizontalHeaderItem(1).setText(units.chainage)
        self.slopes.fill([_slope_cells(slope, units) for slope in slopes])
        self.table.fill([_cells(site, ranks.get(site.site_id), units) for site in sites])
        self.lists.setCurrentWidget(self.table if sites and not slopes else self.slopes)
        totals = f"{_actions(slopes)}{_totals(sites)}" + (earthworks_text(result) if result else "")
        self.summary.say(f"{result.path.name}: {totals}" if result else NO_RESULT)
        self.caution.say(_caution(slopes, sections, len(result.rows(MessageRow)) if result else 0))

    def zoom_to(self, layer: QgsMapLayer, box: QgsRectangle, margin: float) -> None:
        box.scale(margin)
        self.canvas.setExtent(self.canvas.mapSettings().layerExtentToOutputExtent(layer, box))
        if 0 < self.canvas.scale() < CLOSEST_SCALE:
            self.canvas.zoomScale(CLOSEST_SCALE)
        self.canvas.refresh()

    def _zoom(self, noun: str, name: str) -> None:
        if not (self.result and name):
            return
        layer = layers.layers_of(QgsProject.instance(), self.result).get(f"{noun}s")
        if layer is None:
            return
        for feature in layer.getFeatures(where(**{f"{noun}_id": name})):
            self.zoom_to(layer, feature.geometry().boundingBox(), 1.4)
            self.canvas.flashFeatureIds(layer, [feature.id()], flashes=1)


def _selected(table: Table) -> str:
    selected = table.selectedItems()
    return table.item(selected[0].row(), 0).text() if selected else ""


def _chainage(row: SiteRow | SlopeRow, units: Units) -> Cell:
    stretch = f"{units.along(row.chainage_from, row.chainage_to)}, {row.side}"
    cell = Cell(row.chainage_from, ".0f", f"{row.route or ''} {stretch}".strip())
    cell.setText(
        f"{units.along(row.chainage_from) if units.us else cell.text()} {row.side[0].upper()}"
    )
    return cell


def _cost(cost: float | None, unit: str | None) -> Cell:
    cell = Cell(cost, ",.0f", "" if cost is None else f"{cost:,.0f} {unit}")
    if cost and cost >= 1e6:
        cell.setText(f"{cost / 1e6:,.1f} M")
    return cell


def _slope_cells(slope: SlopeRow, units: Units) -> list[Cell]:
    action = ACTIONS.get(slope.action or "", "Not analysed") + " ⚠" * bool(slope.deeper_slip)
    rank = Cell(slope.rank, "d", "By risk, among the slopes that need an action. 1 comes first.")
    height = units.measure(slope.height, "m", 1)
    rank.order = (slope.rank is None, slope.rank)  # the unranked come last
    return [
        Cell(slope.slope_id, tip=f"{slope.role.capitalize()} {slope.kind}, {height}"),
        _chainage(slope, units),
        Cell(slope.fos_existing, ".2f", "Existing factor of safety"),
        Cell(action, tip=slope.reason),
        _cost(slope.cost, slope.currency),
        rank,
    ]


def _cells(site: SiteRow, rank: int | None, units: Units) -> list[Cell]:
    safety = "Existing factor of safety"
    safety += f". With the works: {site.fos_nailed:.2f}" if site.fos_nailed else ""
    return [
        Cell(site.site_id),
        _chainage(site, units),
        Cell(site.fos_existing, ".2f", safety),
        _works(site),
        _cost(site.cost, site.rate_book),
        Cell(rank, "d", "Priority by risk, among all unsafe stretches. 1 comes first."),
    ]


def _works(site: SiteRow) -> Cell:
    """Nails go by their facing."""
    name = FACINGS.get(site.facing or "", site.facing)
    if site.remedy not in (None, "nails"):
        name = REMEDIES.get(site.remedy or "", site.remedy)
    tips = [site.facing_reason]
    if site.saving:
        cheapest = REMEDIES.get(site.cheapest_remedy or "", site.cheapest_remedy)
        tips.insert(0, f"{cheapest}: {money(site.saving)} less than nails alone.")
    return Cell(name, tip=" ".join(filter(None, tips)))


def _actions(slopes: list[SlopeRow]) -> str:
    counts = Counter(slope.action for slope in slopes)
    parts = [f"{counts[each]} {name.lower()}" for each, name in ACTIONS.items() if counts[each]]
    listed = f" ({', '.join(parts)})" if parts else ""
    return f"{_counted(len(slopes), 'slope')}{listed}; " if slopes else ""


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _totals(sites: list[SiteRow]) -> str:
    if not sites:
        return "no sites."
    nails = _counted(sum(site.nail_count for site in sites), "nail")
    cost = f"{money(sum(site.cost for site in sites))} {sites[0].rate_book}"
    return f"{_counted(len(sites), 'site')}, {nails}, {cost}."


def earthworks_text(result: ResultFile) -> str:
    """They belong to no site, and can cost more than all of them."""
    if not (works := result.rows(EarthworkRow)):
        return ""
    cut = result.units.measure(sum(each.cut for each in works), "m³")
    fill = result.units.measure(sum(each.fill for each in works), "m³")
    cost = f"{money(sum(each.cost for each in works))} {works[0].currency}"
    return f" The proposed road adds {cost}, for {cut} of cut and {fill} of fill."


def _caution(slopes: list[SlopeRow], sections: list[SectionRow], warnings: int) -> str:
    """What the list of sites leaves out, so that it is not taken for the whole story."""
    counts = Counter(
        UNTREATED.get(section.untreated or "") or STATUSES[section.status]
        for section in sections
        if section.status in ("no_design", "error", "no_data", "not_analysed")
    )
    parts = [f"{words}: {_counted(count, 'section')}." for words, count in counts.most_common()]
    if deeper := sum(bool(slope.deeper_slip) for slope in slopes):
        parts.insert(0, f"⚠ A deeper slip misses the target: {_counted(deeper, 'slope')}.")
    if assumed := sum(section.ground_source == "assumed" for section in sections):
        parts.append(f"Assumed ground: {_counted(assumed, 'section')}.")
    if warnings:
        parts.append(f"{_counted(warnings, 'warning')} under Tables ▸ Warnings.")
    return "\n".join(parts)
