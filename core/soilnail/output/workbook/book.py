"""The bill and the nail schedule as an XLSX workbook."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from soilnail.model.notice import worded
from soilnail.output.construction import SCHEDULE_NOTE, azimuth_of, loads_of
from soilnail.output.contents import Contents
from soilnail.output.display import shown
from soilnail.output.schedule import zones_of
from soilnail.output.wording import (
    ACTIONS,
    GROUND,
    REMEDIES,
    SCREENING,
    STATUSES,
    chance_text,
    works_name,
)
from soilnail.output.workbook import bills
from soilnail.output.workbook.sheets import (
    HUNDREDTHS,
    TENTHS,
    WHOLE,
    Book,
    Column,
    Live,
    Total,
    Value,
)
from soilnail.result.schema import NailRow, OptionRow, PriorityRow
from soilnail.survey.own_grid import OwnGrid

Rows = Iterator[Sequence[Value]]
SITE, ROUTE, SIDE = Column("Site", 8), Column("Route", 14), Column("Side", 7)
STRETCH = Column("From (m)", 10, TENTHS), Column("To (m)", 10, TENTHS)
FACE = Column("Height (m)", 9, TENTHS), Column("Angle (°)", 9, WHOLE), Column("Ground", 15)
SAFETY = tuple(Column(f"F {when}", 10, HUNDREDTHS) for when in ("existing", "with works", "target"))
OVERALL = tuple(Column(f"Overall F{when}", 10, HUNDREDTHS) for when in ("", " with works"))
SLOPE = Column("Slope", 18)
NAIL = (
    Column("Length (m)", 10, HUNDREDTHS),
    Column("Dip (°)", 9),
    Column("Bar (mm)", 9),
    Column("Hole (mm)", 9),
)


def write_workbook(contents: Contents, path: Path) -> None:
    book = Book()
    book.add(
        "Summary", [], [Column("Soilnail", 30), Column("Result", 100, WHOLE)], _summary(contents)
    )
    _add_slopes(book, contents)
    for add in (_add_bills, _add_sites, _add_priorities, _add_schedule, _add_nails, _add_sections):
        add(book, contents)
    _add_options(book, contents)
    book.workbook.properties.creator = "Soilnail"
    book.save(path)


def _summary(contents: Contents) -> Rows:
    run, bill = contents.run, contents.bill
    yield "Study", contents.title
    yield "Use", SCREENING
    yield "Run", f"{run.created}, Soilnail {run.engine_version}"
    yield "Coordinates", run.grid.name
    for action, words in ACTIONS.items():
        if count := sum(slope.action == action for slope in contents.slopes):
            yield f"Slopes: {words.lower()}", count
    for status, words in STATUSES.items():
        if count := len(contents.with_status(status)):
            yield f"Sections: {words.lower()}", count
    yield "Sites", len(contents.sites)
    yield "Sites on ASSUMED ground", sum(s.ground_source == "assumed" for s in contents.sites)
    yield "Nails", sum(site.nail_count for site in contents.sites)
    total, low, high = bills.totals(bill)
    yield Total((f"Cost ({bill.currency})", total))
    yield "At the low rates", low
    yield "At the high rates", high
    yield "Prices", bill.label
    if contents.left_out:
        yield Total(("Not priced", f"{contents.left_out} See the sheet Sections."))
    for warning in worded(contents.run.notices):
        yield "Warning", warning


def _money(contents: Contents, *headings: str) -> list[Column]:
    currency = contents.run.rates.currency
    return [Column(f"{heading} ({currency})", 17, HUNDREDTHS) for heading in headings]


def _price_notes(contents: Contents) -> list[str]:
    return [f"Prices: {contents.run.rates.label}", contents.left_out]


def _add_slopes(book: Book, contents: Contents) -> None:
    columns = [Column("Rank", 7), SLOPE, Column("Action", 13), ROUTE, SIDE, *STRETCH]
    columns += [Column("Role", 10), Column("Kind", 8), *FACE, SAFETY[0], OVERALL[0], SAFETY[2]]
    columns += [Column("Sites", 12), *_money(contents, "Cost"), Column("Reason", 120)]
    rows = [
        (
            *(row.rank, row.slope_id, ACTIONS[row.action], row.route, row.side),
            *(row.chainage_from, row.chainage_to, row.role, row.kind, row.height, row.angle),
            GROUND["assumed"] if row.assumed_ground else None,
            *(
                row.fos_existing,
                row.fos_overall,
                row.fos_target,
                row.site_ids,
                row.cost,
                row.reason,
            ),
        )
        for row in contents.slopes
    ]
    if rows:
        note = "Most urgent first. The overall F also counts deeper slips through the hillside."
        book.add("Slopes", [note, *_price_notes(contents)], columns, rows)


def _add_bills(book: Book, contents: Contents) -> None:
    columns = [Column("Item", 20), Column("Description", 70), Column("Unit", 7)]
    columns += [Column("Quantity", 13, HUNDREDTHS)]
    columns += _money(contents, "Rate", "Amount", "Low", "High", "Low rate", "High rate")
    notes = [*_price_notes(contents), "The rate of a percentage is 1 % of the sum that it is on."]
    notes += ["Change rates and percentages on Bill, and quantities on Bill by site."]
    book.add("Bill", notes, columns, bills.whole_bill(contents.bill))
    by_site = bills.by_site(contents.bills(), contents.bill)
    book.add("Bill by site", notes, [SITE, *columns], by_site)


def _add_sites(book: Book, contents: Contents) -> None:
    columns = [SITE, ROUTE, SIDE, Column("Kind", 7), *STRETCH, *FACE, *SAFETY]
    columns += [Column("Nails", 9, WHOLE), Column("Nail length (m)", 11, WHOLE)]
    columns += [Column("Face (m²)", 10, WHOLE), Column("Facing", 18)]
    columns += [*_money(contents, "Cost", "Low", "High"), SLOPE, *OVERALL]
    rows: Rows = (
        (
            *(site.site_id, site.route, site.side, site.kind, site.chainage_from, site.chainage_to),
            *(site.height, site.angle, GROUND[site.ground_source]),
            *(site.fos_existing, site.fos_nailed, site.fos_target),
            *(site.nail_count, site.nail_length, site.face_area),
            works_name(site.remedy, site.facing),
            *bills.site_totals(site.cost, site.cost_low, site.cost_high),
            *(site.slope_id, site.fos_overall, site.fos_overall_nailed),
        )
        for site in contents.sites
    )
    book.add("Sites", _price_notes(contents), columns, rows)


def _add_options(book: Book, contents: Contents) -> None:
    columns = [SITE, SLOPE, Column("Remedy", 26), Column("Outcome", 11), SAFETY[1]]
    columns += [*_money(contents, "Cost", "Low", "High"), Column("Land (m²)", 10, WHOLE)]
    columns += [Column(heading, 11, HUNDREDTHS) for heading in ("Drawdown (m)", "F if blocked")]
    rows = [
        (
            *(row.site_id, row.slope_id, REMEDIES[row.remedy]),
            "adopted" if row.adopted else "feasible" if row.feasible else "ruled out",
            *(row.fos, row.cost, row.cost_low, row.cost_high, row.land_area),
            *(row.drawdown, row.fos_blocked, row.reason),
        )
        for row in contents.result.rows(OptionRow)
    ]
    if rows:
        book.add("Options", _price_notes(contents), [*columns, Column("Reason", 120)], rows)


def _add_priorities(book: Book, contents: Contents) -> None:
    columns = [Column("Rank", 7), SITE, ROUTE, SIDE, *STRETCH, Column("Outcome", 31)]
    columns += [Column("Class", 11), Column("Scenario", 11)]
    columns += [Column(f"P {when}", 12) for when in ("existing", "with works")]
    columns += [Column(heading, 11, TENTHS) for heading in ("Slip (m³)", "Risk", "Risk removed")]
    columns += [*_money(contents, "Cost"), Column("Funded", 9), Column("Note", 60)]
    rows = [
        (
            *(row.rank, row.site_id, row.route, row.side, row.chainage_from, row.chainage_to),
            *(STATUSES[row.status], row.consequence, row.scenario),
            *(chance_text(p, row.pf_resolution) for p in (row.pf_existing, row.pf_nailed)),
            *(row.slip_volume, row.risk, row.risk_removed, row.cost),
            *(None if row.funded is None else "yes" if row.funded else "no", row.note),
        )
        for row in contents.result.rows(PriorityRow)
    ]
    if rows:
        note = "P is the probability of failure. It compares slopes, and is not a rate a year."
        book.add("Priorities", [note, *_price_notes(contents)], columns, rows)


def _add_schedule(book: Book, contents: Contents) -> None:
    columns = [SITE, Column("Zone", 7), Column("Row", 7), Column("Chainage", 32), *NAIL]
    columns += [Column("Spacing (m)", 10, HUNDREDTHS), Column("Number", 10, WHOLE)]
    columns += [Column("Total length (m)", 12, TENTHS)]
    columns += [Column(f"{end} head (m)", 12, HUNDREDTHS) for end in ("Lowest", "Highest")]
    columns += [FACE[-1], Column("Working load (kN)", 10, WHOLE)]
    columns += [Column("Test length (m)", 10, TENTHS), Column("Test load (kN)", 10, WHOLE)]
    rows: Rows = (
        (
            *(row.site_id, zone.number, line.row, line.where),
            *(line.length, line.inclination, line.bar_diameter, line.hole_diameter),
            *(line.spacing, line.count, Live("E#*J#", line.total_length)),
            *(line.lowest, line.highest, GROUND[row.ground_source], *loads_of(line)),
        )
        for row, site in contents.whole_sites()
        for zone in zones_of(site, contents.run.basis)
        for line in zone.schedule
    )
    book.add("Nail schedule", [SCHEDULE_NOTE, SCREENING], columns, rows)


def _nail_cells(nail: NailRow, grid: OwnGrid) -> list[str | float | None]:
    cells: list[str | float | None] = [nail.nail_id, nail.site_id, nail.section_id, nail.row]
    cells += [round(nail.chainage, 3), nail.length, nail.inclination]
    cells += [nail.bar_diameter, nail.hole_diameter, round(azimuth_of(nail, grid), 2)]
    return cells + grid.points(nail.geometry.coords[0]).round(3).tolist()


def _add_nails(book: Book, contents: Contents) -> None:
    columns = [Column("Nail", 12), SITE, Column("Section", 20), Column("Row", 7)]
    columns += [Column("Chainage (m)", 11, HUNDREDTHS), *NAIL, Column("Azimuth (°)", 10, TENTHS)]
    grid = contents.run.grid
    # Coordinates keep the survey's unit, which a heading that ended in (m) would not.
    unit = "metres" if (grid.unit, shown().units) == ("m", "us") else grid.unit
    columns += [Column(f"Head {axis} ({unit})", 14) for axis in ("x", "y", "level")]
    rows = (_nail_cells(nail, grid) for nail in contents.result.rows(NailRow))
    notes = [f"Coordinates: {grid.name}. Azimuth is clockwise from grid north.", SCREENING]
    book.add("Nails", notes, columns, rows, plain=True)


def _add_sections(book: Book, contents: Contents) -> None:
    columns = [Column("Section", 20), ROUTE, Column("Chainage (m)", 11, TENTHS), SIDE]
    columns += [Column("Outcome", 31), SITE, *FACE, Column("Boreholes", 26), *SAFETY]
    columns += [Column("Reason", 70), Column("Warnings", 120), SLOPE, *OVERALL]
    columns += [Column("Strength factor", 10, HUNDREDTHS)]
    rows = (
        (
            *(row.section_id, row.route, row.chainage, row.side, STATUSES[row.status], row.site_id),
            *(row.analysed_height, row.analysed_angle),
            *(GROUND.get(row.ground_source or ""), row.boreholes),
            *(row.fos_existing, row.fos_nailed if row.status == "designed" else None),
            *(row.fos_target, row.reason, row.warnings),
            *(row.slope_id, row.fos_overall, row.fos_overall_nailed, row.strength_factor),
        )
        for status in STATUSES
        if status != "no_slope"
        for row in contents.with_status(status)
    )
    notes = ["Sections that are not priced come first. Those with no slope are not listed."]
    book.add("Sections", notes, columns, rows)
