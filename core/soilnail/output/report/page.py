"""Writes the report. It streams site by site, so a long road needs little memory."""

import math
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from soilnail.corridor.notices import notices_of
from soilnail.corridor.provisos import only_if
from soilnail.model.check import Check
from soilnail.model.notice import severe_first
from soilnail.model.units import BOND, Quantity
from soilnail.output import construction, what_was_read, wording
from soilnail.output.calculation.sheet import Sheet, sheet_of
from soilnail.output.contents import Contents
from soilnail.output.display import shown
from soilnail.output.report import basis
from soilnail.output.report.drawing import LONGEST_ELEVATION, drawing_of, drawing_of_scene
from soilnail.output.report.finite_elements import FiniteElementCheck
from soilnail.output.report.notes import provisos_among, warnings_of
from soilnail.output.report.options import drawn_options
from soilnail.output.report.plan import plan_svg
from soilnail.output.report.priorities import budget_svg, scenarios_of
from soilnail.output.report.strips import strips_of
from soilnail.output.report.svg import report_style
from soilnail.output.scene.elevation import elevations
from soilnail.output.schedule import zones_of
from soilnail.result.schema import (
    BudgetRow,
    DrillRow,
    EarthworkRow,
    FacingOptionRow,
    FacingTotalRow,
    OptionRow,
    PriorityRow,
)


def write_report(
    contents: Contents, path: Path, finite_elements: Sequence[FiniteElementCheck] = ()
) -> None:
    _write("report.html", _values(contents) | {"finite_elements": finite_elements}, path)


def write_sheet(sheet: Sheet, source: str, path: Path) -> None:
    """One section's calculation sheet, as a page of its own."""
    notices = severe_first(notices_of(sheet.record))
    _write("one_section.html", {"sheet": sheet, "source": source, "notices": notices}, path)


def _write(template: str, values: dict[str, object], path: Path) -> None:
    parts = _environment().get_template(template).generate(values)
    with report_style(), path.open("w", encoding="utf-8") as file:
        file.writelines(map(wording.printable, parts))


def _values(contents: Contents) -> dict[str, object]:
    """What the templates may name."""
    result, run = contents.result, contents.run
    options = defaultdict(list)
    for option in result.rows(FacingOptionRow):
        options[option.site_id].append(option)
    remedies = defaultdict(list)
    for remedy in result.rows(OptionRow):
        remedies[remedy.site_id].append(remedy)
    return {
        "site_options": remedies,
        "contents": contents,
        "run": run,
        "study": run.study,
        "prices": run.rates.label,
        "currency": run.rates.currency,
        "soils": basis.soils_used(contents),
        "section_rows": {row.section_id: row for row in contents.sections},
        "facing_options": options,
        "earthworks": list(result.rows(EarthworkRow)),
        "facing_totals": list(result.rows(FacingTotalRow)),
        "priorities": {row.site_id: row for row in result.rows(PriorityRow)},
        "budget_curve": list(result.rows(BudgetRow)),
        "drill_next": list(result.rows(DrillRow)),
    }


def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("soilnail.output.report"),
        autoescape=True,
        finalize=_restated,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        fixed=fixed,
        measure=measure,
        unit=shown().unit,
        heading=shown().heading,
        figure=figure,
        used=used,
        chance=wording.chance_text,
        fos=wording.fos_text,
        chainage=wording.chainage_text,
        remedy=wording.REMEDIES.get,
        facing=wording.facing_name,
        counted=wording.counted,
        sentence=wording.sentence,
    )
    helpers = (
        plan_svg,
        strips_of,
        drawing_of,
        drawing_of_scene,
        elevations,
        sheet_of,
        zones_of,
        drawn_options,
        warnings_of,
        provisos_among,
        scenarios_of,
        budget_svg,
    )
    environment.globals.update({helper.__name__: helper for helper in helpers})
    environment.globals.update(
        shown=shown(),
        what_was_read=what_was_read,
        wording=wording,
        basis=basis,
        BOND=BOND,
        only_if=only_if,
        construction=construction,
        LONGEST_ELEVATION=LONGEST_ELEVATION,
    )
    return environment


def _restated(value: object) -> object:
    """Markup is made of values that have been through here."""
    return shown().text(value) if type(value) is str else value


def fixed(value: float | None, decimals: int = 0, unit: str = "") -> str:
    """A value that is given with its SI unit comes out in the unit shown."""
    if value is None:
        return "–"
    return f"{shown().number(value, unit):,.{shown().decimals(decimals, unit)}f}"


def measure(value: float, unit: str, decimals: int | None = None) -> str:
    number = figure(value, unit) if decimals is None else fixed(value, decimals, unit)
    return f"{number} {shown().unit(unit)}"


def figure(value: float, unit: str | Quantity = "") -> str:
    """Four significant figures, and no exponent."""
    value = shown().number(value, unit)
    if not math.isfinite(value):
        return "–" if math.isnan(value) else "−∞" if value < 0 else "∞"
    if abs(value) < 1e-6:
        return "0"
    text = fixed(value, max(3 - math.floor(math.log10(abs(value))), 0))
    return text.rstrip("0").rstrip(".") if "." in text else text


def used(check: Check) -> str:
    """A check that fails never reads 100 %."""
    if not math.isfinite(check.utilisation):
        return figure(check.utilisation)
    percent = round(100 * check.utilisation)
    return f"{percent if check.passes else max(percent, 101)} %"
