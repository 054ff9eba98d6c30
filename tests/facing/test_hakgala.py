"""The Hakgala case of Kumarage (2021): a 13 m cut at 66°, with nails at 2 × 2 m and 15°.

Expected values are printed there, or are the corrections that docs/facings.md lists.
"""

import math
from dataclasses import replace

import pytest
from pytest import approx

from soilnail.codes import bs8110
from soilnail.codes.bs8110 import Materials
from soilnail.facing import grid_beam_section, mesh, shotcrete_slab, steel_plate
from soilnail.facing.bearing import lower_bound
from soilnail.facing.grid_beam_section import Beam
from soilnail.facing.head_load import coulomb_coefficient, head_load
from soilnail.facing.mesh_wedges import one_wedge, two_wedges
from soilnail.facing.option import FacingDemand
from soilnail.facing.resistance import Panel
from soilnail.facing.selection import facing_options, size_facing
from soilnail.facing.settings import CATALOGUE, FacingSettings, MeshProduct
from soilnail.facing.shotcrete_slab import Slab
from soilnail.model.soil import Soil

ON_FACE = 2 / math.sin(math.radians(66))
DEMAND = FacingDemand(66, 13, 2, ON_FACE, 15, 145.34, 32, 125, Soil(18, 7, 28, ru=0.15))
SLAB = Slab(150, 2, 16, 200, 30, 40, Materials())
BEAM = Beam(250, 250, 2, 12, 10, 1, 150, 200, 30, 40, Materials())
AS_PRINTED = Panel(2, 2)  # its FHWA and CIRIA sums take the vertical spacing for the span
UNFACTORED = FacingSettings(load_factor=1)  # it takes the head load as already factored


def forces(resistances):
    return {each.name.split(" (")[0]: each.force for each in resistances}


def spaced(vertical, horizontal, **changes):
    row_spacing = ON_FACE * vertical / 2
    return replace(DEMAND, row_spacing=row_spacing, horizontal_spacing=horizontal, **changes)


@pytest.mark.parametrize(
    ("vertical", "horizontal", "nail_force", "expected"),
    [
        (2, 2, 145.34, 116.27),
        (2.5, 2.5, 170.85, 153.76),
        (1.5, 1.5, 99.8, 69.86),
        (2.5, 2, 170.86, 153.8),  # printed 136.69
        (1.5, 2, 164.62, 131.7),  # printed 115.23
    ],
)
def test_head_loads_of_table_3_4(vertical, horizontal, nail_force, expected):
    demand = spaced(vertical, horizontal, max_nail_force=nail_force)
    assert head_load(demand, FacingSettings()).working == approx(expected, rel=3e-4)


@pytest.mark.parametrize(
    ("vertical", "horizontal", "working", "ultimate"),
    [(2, 2, 84.71, 114.36), (2.5, 2.5, 132.45, 178.81), (1.5, 2, 63.58, 85.83)],
)
def test_head_loads_by_fhwa_1998(vertical, horizontal, working, ultimate):
    settings = FacingSettings(head_load="fhwa_1998", back_slope=5)
    load = head_load(spaced(vertical, horizontal), settings)
    assert coulomb_coefficient(66, 28, 21.7, 5) == approx(0.181, abs=5e-4)
    assert (load.working, load.working * load.factor) == approx((working, ultimate), rel=1e-3)


def test_load_square_to_the_face():
    assert 116.27 * DEMAND.normal_share == approx(114.84, abs=0.01)


def test_shotcrete_by_fhwa():
    found = forces(shotcrete_slab.by_fhwa(SLAB, AS_PRINTED, hole=125, cylinder=30))
    assert found["Flexure"] == approx(118.72, rel=1e-3)
    assert shotcrete_slab.fhwa_cone_shear(SLAB, 30) == approx(218.05, abs=0.01)
    assert found["Punching"] == approx(218.63 * 218.05 / 234.40, rel=1e-3)


def test_shotcrete_by_ciria():
    found = forces(shotcrete_slab.by_ciria(SLAB, AS_PRINTED))
    assert found == approx({"Flexure": 200.71, "Punching": 113.63}, rel=1e-3)


def test_shotcrete_by_bs8110():
    found = forces(shotcrete_slab.by_bs8110(SLAB, Panel(2, ON_FACE)))
    assert SLAB.shear_strength == approx(1.17, abs=0.005)
    assert 114.84 / found["Punching"] == approx(127.53e3 / (1664 * 72) / 1.167, rel=2e-3)
    assert 114.84 / shotcrete_slab.line_shear(SLAB).force == approx(2.29 / 4.38, rel=3e-3)
    # At midspan it needs 352 of its 556 mm², where a heavier band has a shorter lever arm.
    assert bs8110.required_steel(6.43, 2190, 48, Materials()) == approx(352.28, rel=1e-3)
    assert 114.84 / found["Flexure"] == approx(352.28 / 556, rel=0.03)
    assert min(found.values()) > 114.84


def test_grid_beam_by_fhwa_and_ciria():
    by_fhwa = forces(grid_beam_section.by_fhwa(BEAM, AS_PRINTED, hole=125, cylinder=30))
    by_ciria = forces(grid_beam_section.by_ciria(BEAM, AS_PRINTED))
    assert (by_fhwa["Flexure"], by_ciria["Flexure"]) == approx((276.95, 188.67), abs=0.02)


def test_grid_beam_by_bs8110():
    panel = Panel(2, ON_FACE)
    found = forces(grid_beam_section.by_bs8110(BEAM, panel))
    found |= forces(grid_beam_section.by_every_code(BEAM, panel))
    assert bs8110.required_steel(16.42, 250, 204, Materials()) == approx(214.54, rel=1e-3)
    assert 114.84 / found["Flexure"] == approx(214.54 / 226.19, rel=5e-3)
    assert 114.84 / found["Bearing of the plate"] == approx(0.95 / 4.38, rel=3e-3)


def test_the_unsafe_shear_strength_is_not_used():
    assert BEAM.shear_strength == approx(0.65, abs=0.005)  # printed 1.29
    # At 1.5 d the perimeter cuts four beams, and takes in 1.194 m of the 3.939 m that bear.
    resistance = 0.664 * 1000 * 174 / 1e3 / (1.15 - 1.194 / 3.939)
    found = forces(grid_beam_section.by_bs8110(BEAM, Panel(2, ON_FACE)))
    assert found["Punching"] == approx(resistance, rel=3e-3)


def test_printed_links_are_too_far_apart():
    assert [check.name for check in BEAM.detailing if not check.passes] == ["Link spacing"]


@pytest.mark.parametrize(
    ("angle", "load", "size"),
    [
        (66, 116.27, 801),
        (66, 69.86, 676),
        (66, 153.76, 879),  # printed 845, for the wrong load
        (40, 24, 657),
        (50, 57.29, 781),
        (60, 92.62, 810),
        (70, 129.41, 776),
        (80, 169.45, 667),
    ],
)
def test_pillows_of_tables_7_1_and_7_2(angle, load, size):
    assert 1e3 * (load / lower_bound(18, 0.15, angle, 28, 15)) ** (1 / 3) == approx(size, abs=0.6)


def test_the_pillow_built_is_the_next_stock_size():
    assert lower_bound(18, 0.15, 66, 28, 15) == approx(226.31, abs=0.01)
    settings = FacingSettings(load_factor=1, force="pillow_mesh")
    option = size_facing("pillow_mesh", DEMAND, settings)
    assert dict(option.dimensions)["head_width"] == 0.85
    assert option.head_capacity == approx(226.31 * 0.85**3, rel=1e-4)


def test_mesh_wedges():
    worst = two_wedges(66, 28, 0.5).force(1.77, 18, 0, 15)
    assert worst.horizontal == approx(11.142, abs=0.001)
    assert (worst.base_angle, worst.zeta) == approx((90, 2.087), abs=2e-3)
    assert one_wedge(66, 28, 0.5).force(1.77, 18, 0, 15).horizontal == approx(11.4, abs=0.05)


def test_mesh_forces_with_grid_beams_and_with_staggered_pillows():
    staggered = replace(DEMAND, pattern="staggered")
    between_beams = mesh.mesh_load(DEMAND, 250, FacingSettings(), beams=True)
    assert between_beams.force == approx(40.69, rel=5e-3)
    assert mesh.mesh_load(staggered, 800, FacingSettings()).force == approx(95.19, rel=5e-3)
    assert mesh.mesh_load(DEMAND, 800, FacingSettings()).force == approx(95.19 / 2, rel=5e-3)


@pytest.mark.parametrize(("cohesion", "needed"), [(3, True), (4, False)])
def test_four_kilopascals_of_cohesion_remove_the_two_wedge_force(cohesion, needed):
    wedges = two_wedges(66, 28, 0.5)
    assert (wedges.force(1.77, 18, cohesion, 15).horizontal > 0) == needed
    assert (wedges.critical_height(18, cohesion) < 1.77) == needed


def test_mesh_punching_from_wires_and_from_tests():
    by_wires = MeshProduct(item="a", wire_diameter=3, wire_strength=1971.2 - 1.64 * 8.7)
    light = MeshProduct(item="b", wire_diameter=2.7, wire_strength=900, tested_punching=72)
    assert mesh.punching_resistance(by_wires, 200) == approx(97.5, rel=5e-3)
    assert mesh.punching_resistance(light, 200) == approx(42)
    assert mesh.punching_resistance(CATALOGUE[1], 200) == approx(99.17, abs=0.01)
    assert mesh.punching_resistance(CATALOGUE[2], 250) == approx(120)
    assert mesh.punching_resistance(CATALOGUE[2], 400) == approx(120)


def test_steel_plate():
    # Its modulus of 14,466.67 mm³ is that of a 33 mm hole.
    assert steel_plate.bending_stress(116.27, 250, 20, 33) == approx(251.16, abs=0.01)
    option = size_facing("plate_mesh", DEMAND, FacingSettings(load_factor=1, force="plate_mesh"))
    assert dict(option.dimensions) == {"head_width": 0.25, "thickness": 0.02}


def test_selection_and_sizes_agree_with_the_thesis():
    options = {option.kind: option for option in facing_options(DEMAND, UNFACTORED)}
    assert [kind for kind in options if options[kind].suitable] == ["grid_beam", "shotcrete"]
    assert options["grid_beam"].description.startswith("250 × 250 mm grid beams with 4Y12")
    assert options["shotcrete"].description.startswith("150 mm shotcrete with 2Y16")
    assert dict(options["shotcrete"].dimensions)["head_width"] == 0.2
