import math
from dataclasses import replace

import pytest
from pytest import approx

from soilnail.cost.bill import price
from soilnail.cost.default_book import default_rates
from soilnail.cost.estimate import check_rates, cost_per_metre, nail_cost
from soilnail.cost.quantities import NailGroup, combined, measure, nail_groups, site_items
from soilnail.cost.settings import CostSettings
from soilnail.facing.option import FacingDemand
from soilnail.facing.selection import facing_options, size_facing
from soilnail.facing.settings import FacingSettings
from soilnail.model.errors import InputError
from soilnail.model.nail import Layout, Nail
from soilnail.model.rates import Part, Rate, RateBook
from soilnail.model.soil import Soil

BOOK = default_rates()
NET = CostSettings(preliminaries=0, contingency=0)
DEMAND = FacingDemand(60, 10, 2, 2, 15, 60, 25, 100, Soil(18, 7, 30))
LAYOUT = Layout(tuple(Nail((0, z), 15, 6 + z, 2, 150, 50, 20, 25, 100) for z in range(5)), 2, 2, 60)


def book(*rates):
    return RateBook("mine.csv", "EUR", "2025", rates)


@pytest.mark.parametrize(
    ("quantities", "area", "printed"),
    [
        (
            {"pillow": 232, "mesh_heavy": 2660, "boundary_beam": 230, "coir": 2660}
            | {"planting": 2541.98},
            2660,
            11500.35,
        ),
        (
            {"mesh_light": 1267, "grid_beam": 1373, "grid_coir": 1267, "grid_planting": 923.75},
            1267,
            12735.90,
        ),
        ({"shotcrete": 912, "shotcrete_beam": 757}, 912 + 0.15 * 757, 14795.44),
        ({"mesh_high_tensile": 1267, "coir": 1267, "planting": 1267}, 1267, 20050.00),
    ],
)
def test_the_four_totals_of_table_9_1(quantities, area, printed):
    """Kumarage (2021), section 9.2. Its planted areas are printed rounded, but not priced so."""
    bill = price(quantities.items(), BOOK, NET)
    assert bill.total / area == approx(printed, abs=0.01)
    assert bill.indicative_share == 0


def test_plates_as_measured_cost_what_table_9_1_says():
    plates = size_facing("plate_mesh", DEMAND, FacingSettings())
    assert price(measure([], plates, 100), BOOK, NET).total == approx(100 * 20050)


def test_nail_quantities_of_section_9_1():
    found = dict(measure([NailGroup(28, 336, 32, 125)], None, 0))
    grout = 336 * math.pi / 4 * (0.125**2 - 0.032**2)
    expected = {"nail": 28, "drilling": 336, "nail_placing": 336, "nail_bar": 2122, "grout": grout}
    assert found == approx(expected, rel=1e-3)


def test_a_wider_hole_and_a_thicker_bar_cost_more():
    costs = [nail_cost(*size, BOOK, NET).per_metre for size in ((25, 100), (32, 100), (32, 200))]
    assert costs == sorted(set(costs))


def test_shotcrete_and_its_strips_cover_the_face_once():
    items = dict(size_facing("shotcrete", DEMAND, FacingSettings()).per_area)
    assert items["shotcrete"] + 0.15 * items["shotcrete_beam"] == approx(1)
    assert items["shotcrete"] == approx((1.85 / 2) ** 2)


def test_the_bill_of_a_site_is_its_length_times_the_cost_per_metre():
    settings, drains = CostSettings(), (("slope_drain", 3.0),)
    for facing in facing_options(DEMAND, FacingSettings())[1:]:
        quantities = measure(nail_groups(LAYOUT, 100), facing, 1000, [("slope_drain", 300)])
        bill = price(combined(quantities, site_items(250, 100, settings)), BOOK, settings)
        assert bill.total == approx(
            100 * cost_per_metre(LAYOUT, facing, 10, drains, BOOK, settings)
        )
        assert bill.low <= bill.total <= bill.high


def test_percentages_compound_and_are_not_priced_twice():
    rates = book(Rate("wall", "", "m", (100,)))
    settings = CostSettings(preliminaries=20, contingency=5)
    bill = price([("wall", 4), ("wall", 6)], rates, settings)
    assert [line.amount for line in bill.lines] == approx([1000, 200, 60])
    assert price([(line.item, line.quantity) for line in bill.lines], rates, settings) == bill


def test_bids_give_the_rate_and_its_range():
    rates = book(Rate("wall", "", "m", (50, 10, 40, 20, 30)))
    bill = price([("wall", 2)], rates, NET)
    assert (bill.low, bill.total, bill.high) == (40, 60, 80)
    dear = price([("wall", 2)], rates, NET.model_copy(update={"percentile": 100}))
    assert dear.total == dear.high == 100


def test_a_built_up_rate_takes_its_range_and_its_label_from_its_parts():
    rates = book(
        Rate("wall", "Wall", "m", parts=(Part("mason", 6, 3), Part("stone", 1), Part("tools", 1))),
        Rate("mason", "", "day", (80, 100, 120)),
        Rate("stone", "", "t", (50,), indicative=True),
        Rate("tools", "", "%", (4,)),
    )
    (line,) = price([("wall", 1)], rates, NET).lines
    assert (line.rate_low, line.rate, line.rate_high) == approx((239.2, 260, 280.8))
    assert line.description == "Wall (indicative rate)"


def test_every_nail_rate_of_the_default_book_is_labelled_indicative():
    bill = price(measure([NailGroup(1, 10, 32, 150)], None, 0), BOOK, NET)
    assert all("indicative" in line.description for line in bill.lines)
    assert all(word in bill.label for word in ("LKR", "2021", "indicative"))


def test_test_nails_are_whole_and_never_fewer_than_the_minimum():
    counts = [dict(site_items(n, 10, CostSettings()))["test_nail"] for n in (0, 10, 150, 151)]
    assert counts == [0, 2, 3, 4]


@pytest.mark.parametrize(
    ("rates", "message"),
    [
        ((), "mine.csv: item 'grout': has no rate"),
        ((Rate("grout", "", "m3"),), "item 'grout': has no rate"),
        ((Rate("grout", "", "m3", parts=(Part("cement", 1),)),), "item 'cement': has no rate"),
        ((Rate("grout", "", "m3", parts=(Part("grout", 1),)),), "built up from itself"),
        ((Rate("grout", "", "litre", (1,)),), "measured in m3, but its rate is per 'litre'"),
    ],
)
def test_a_missing_or_unusable_rate_is_an_error(rates, message):
    with pytest.raises(InputError, match=message):
        price([("grout", 1)], book(*rates), NET)


def test_a_book_is_checked_only_for_the_facings_in_play():
    no_beams = replace(BOOK, rates=tuple(r for r in BOOK.rates if r.item != "grid_beam"))
    check_rates(no_beams, NET, FacingSettings(force="shotcrete"))
    with pytest.raises(InputError, match="grid_beam"):
        check_rates(no_beams, NET, FacingSettings())


def test_an_edited_book_of_the_same_name_is_not_priced_from_memory():
    totals = [price([("a", 1)], book(Rate("a", "", "m", (n,))), NET).total for n in (1, 2)]
    assert totals == [1, 2]
