"""Expected values are from the definitions: 1 ft = 0.3048 m and 1 lbf = 4.4482216152605 N."""

from pathlib import Path

import pytest

from soilnail.model import units
from soilnail.model.display import Display, own_text

US = Display("us")


@pytest.mark.parametrize(
    ("si", "us"),
    [
        ("6.096 m long at 1.524 × 1.0668 m", "20 ft long at 5 × 3.5 ft"),
        ("25.4 mm bars in 101.6 mm holes", "#8 bars in 4 in holes"),
        ("25 mm bars", "0.98 in bars"),
        ("3.048 m T32.258 at 20°", "10 ft #10 at 20°"),
        ("from level 1203.4 to 1210.0 m;", "from level 3,948.2 to 3,970 ft;"),
        ("c' = 4.78803 kPa, γ = 18.8505 kN/m³", "c' = 100 psf, γ = 120 pcf"),
        ("Near chainage 381 m the face", "Near station 12+50 the face"),
        ("costs 10,000 for each metre of road", "costs 3,048 for each foot of road"),
        ("1 in 3, 3.048 m high", "1 in 3, 10 ft high"),
        ("from the top 3.048, 4.572 and 6.096 m", "from the top 10, 15 and 20 ft"),
        ("F = 1.2 and 3.048 m deep", "F = 1.2 and 10 ft deep"),
        ("shifted by -0.61 m", "shifted by -2 ft"),
        ("0+120-R1 to 3.048 m", "0+120-R1 to 10 ft"),
        ("3 months, 5 m/s and F = 1.40", "3 months, 5 m/s and F = 1.40"),
    ],
)
def test_figures_are_restated(si, us):
    assert US.text(si) == us
    assert US.text(us) == us
    assert Display().text(si) == si


def test_users_own_text_is_left_as_typed():
    theirs = own_text({"Fill, 2 m thick": None}, ["Crack 50 mm wide."], Path("a/dem 1 m.tif"))
    text = "Fill, 2 m thick is 3.048 m deep in dem 1 m.tif; Crack 50 mm wide; ok"
    assert Display("us", theirs).text(text) == text.replace("3.048 m", "10 ft")


def test_a_name_does_not_hide_the_end_of_a_figure():
    assert Display("us", ("48 m",)).text("3.048 m on route 48 m") == "10 ft on route 48 m"


@pytest.mark.parametrize(
    ("chainage", "si", "us"),
    [(381, "0+381", "12+50"), (30.4, "0+030", "1+00"), (-3, "−0+003", "−0+10")],
)
def test_stations(chainage, si, us):
    assert (Display().station(chainage), US.station(chainage)) == (si, us)


@pytest.mark.parametrize(
    ("quantity", "si"),
    [
        (units.PRESSURE, 0.04788026),
        (units.BOND, 6.894757),
        (units.STRENGTH, 6.894757),
        (units.UNIT_WEIGHT, 0.1570875),
        (units.LINE_LOAD, 14.59390),
        (units.VOLUME, 0.7645549),
        (units.BY_SYMBOL["kNm"], 1.355818),
        (units.BY_SYMBOL["km"], 1.609344),
    ],
)
def test_sizes_and_round_trips(quantity, si):
    assert quantity.to_si(1, "us") == pytest.approx(si, rel=1e-6)
    assert quantity.from_si(quantity.to_si(117.3, "us"), "us") == 117.3
    assert quantity.to_si(quantity.from_si(18.5, "us"), "us") == 18.5
