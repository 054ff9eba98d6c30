"""Over spellings, units, orders and decoys, a table reads the same or is refused."""

import csv
import random

import pytest
from pytest import approx

from soilnail.model.errors import InputError
from soilnail.survey.boreholes.investigation import read_boreholes
from soilnail.survey.boreholes.soils import read_soils

CASES = 300
FOOT, POUND = 0.3048, 4.4482216e-3  # m, kN
# Each unit's size in SI. The last of each is one that Soilnail does not know.
LENGTHS = {"m": 1, "metres": 1, "ft": FOOT, "feet": FOOT, "cm": 0.01, "yd": 3 * FOOT}
STRESSES = {"kPa": 1, "kN/m²": 1, "MPa": 1e3, "lb/ft2": POUND / FOOT**2, "psf": POUND / FOOT**2}
STRESSES |= {"kgf/cm2": 98.0665, "kg/sq.cm": 98.0665, "t/m2": 9.80665, "ton/ft2": 107.25}
WEIGHTS = {"kN/m3": 1, "Mg/m³": 9.80665, "g/cc": 9.80665, "pcf": POUND / FOOT**3, "oz/gal": 0.0734}
ANGLES = {"deg": 1, "°": 1, "degrees": 1, "rad": 57.29578, "gon": 0.9}

SOIL = [
    (["Soil", "code", "Stratum", "Material"], None, "A"),
    (["gamma", "γ", "Unit weight", "Bulk unit weight"], WEIGHTS, 18),
    (["c", "c'", "c′", "Cohesion", "Effective cohesion", "Cohesion c'"], STRESSES, 7),
    (["phi", "φ'", "Ø'", "Friction angle", "Drained friction angle"], ANGLES, 28),
]
SOIL_DECOYS = ["Cohesion (undrained)", "Cohesion (total)", "Total cohesion", "phi (residual)"]
SOIL_DECOYS += ["Unit weight (dry)", "Dry density", "c (max)", "Colour", "phi_u", "Depth", "N"]
HOLE = [
    (["Hole", "BH ID", "Borehole No."], None, "A"),
    (["Easting", "X", "East"], None, "1000"),
    (["Northing", "Y", "North"], None, "2000"),
    (["Ground level", "Elevation", "RL", "GL"], LENGTHS, 110),
    (["From", "Top", "Depth from"], LENGTHS, 0),
    (["To", "Base", "Depth to"], LENGTHS, 25),
    (["Soil", "Lithology", "Stratum"], None, "Clay"),
    (["Water depth", "Depth to water", "Standing water depth"], LENGTHS, 6),
]
HOLE_DECOYS = ["Zone", "Casing depth", "Water content", "Level (local)", "Start", "End", "Height"]
HOLE_DECOYS += ["Rig", "Top of casing", "N", "Length", "Base (planned)"]
FORMS = ["{} ({})", "{} [{}]", "{}, {}", "{} in {}", "{}_{}"]


def written(path, chance, values, decoys):
    columns, units_row = [], chance.random() < 0.2
    for names, units, value in values:
        name, unit = chance.choice([str, str.upper, str.lower])(chance.choice(names)), ""
        if units and chance.random() < 0.8:
            unit = chance.choices(list(units), [4] * (len(units) - 1) + [1])[0]
            value = f"{value / units[unit]:.6f}"
        if unit and not units_row:
            name, unit = chance.choice(FORMS).format(name, unit), ""
        columns.append((name, unit, value))
    columns += [(name, "", 41) for name in chance.sample(decoys, chance.randrange(4))]
    chance.shuffle(columns)
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=chance.choice(",;\t")).writerows(zip(*columns, strict=True))
    return path


def soil_in(path):
    table = read_soils(path)
    soil = table.soils["A"]
    return soil.unit_weight, soil.cohesion, soil.friction_angle


def hole_in(path):
    found = read_boreholes([path])
    (hole,) = found.holes
    return hole.x, hole.y, hole.level, hole.intervals[0].top, hole.depth, hole.water_depth


@pytest.mark.parametrize(
    ("read", "values", "decoys", "expected"),
    [
        (soil_in, SOIL, SOIL_DECOYS, (18, 7, 28)),
        (hole_in, HOLE, HOLE_DECOYS, (1000, 2000, 110, 0, 25, 6)),
    ],
)
def test_a_table_never_reads_differently(tmp_path, read, values, decoys, expected):
    refused = 0
    for seed in range(CASES):
        path = written(tmp_path / "t.csv", random.Random(seed), values, decoys)
        try:
            found = read(path)
        except InputError:
            refused += 1
        else:
            assert found == approx(expected, rel=1e-3), path.read_text(encoding="utf-8")
    assert refused < CASES * 0.6  # refusing everything would pass too
