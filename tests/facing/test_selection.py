import math
import random
from dataclasses import replace

import pytest

from soilnail.cost.default_book import default_rates
from soilnail.cost.estimate import facing_cost
from soilnail.cost.settings import CostSettings
from soilnail.facing import shotcrete
from soilnail.facing.head_load import head_load
from soilnail.facing.option import FacingDemand
from soilnail.facing.resistance import Loading, Panel
from soilnail.facing.selection import (
    KINDS,
    facing_options,
    no_facing_reason,
    recommendation,
    size_facing,
)
from soilnail.facing.settings import FacingSettings, MeshProduct
from soilnail.model.soil import Soil

SOIL = Soil(19, 8, 32, ru=0.1)
DEMAND = FacingDemand(50, 10, 1.8, 2, 15, 70, 25, 100, SOIL)
STRUCTURAL = {"pillow_mesh", "plate_mesh", "grid_beam", "shotcrete"}


def suitable(settings=None, **changes):
    options = facing_options(replace(DEMAND, **changes), FacingSettings(**(settings or {})))
    assert [option.kind for option in options] == list(KINDS)
    assert all(option.reason for option in options)
    return {option.kind for option in options if option.suitable}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, STRUCTURAL),
        ({"angle": 30, "max_nail_force": 40}, {"soft", *STRUCTURAL}),
        ({"angle": 65}, STRUCTURAL),
        ({"angle": 66}, {"grid_beam", "shotcrete"}),
        ({"angle": 71}, {"shotcrete"}),
        ({"angle": 90}, {"shotcrete"}),
        ({"row_spacing": 2.5}, {"grid_beam", "shotcrete"}),
        ({"row_spacing": 3.5}, set()),
        ({"pattern": "staggered"}, STRUCTURAL - {"grid_beam", "shotcrete"}),
        ({"seepage": True}, STRUCTURAL),
        ({"soil": replace(SOIL, erodible=True)}, {"shotcrete"}),
        ({"soil": replace(SOIL, bouldery=True)}, {"shotcrete"}),
        ({"soil": Soil(22, 50, 45, rock=True)}, {"plate_mesh", "shotcrete"}),
        ({"soil": Soil(19, 40, 0)}, STRUCTURAL),
    ],
)
def test_selection_rules(changes, expected):
    assert suitable(**changes) == expected


def test_shotcrete_on_a_seeping_face_needs_drains():
    assert "shotcrete" not in suitable({"shotcrete_drainage": False}, seepage=True)
    drained = size_facing("shotcrete", replace(DEMAND, seepage=True), FacingSettings())
    assert dict(drained.per_area)["strip_drain"] == pytest.approx(1 / 1.8)


def test_wishes_give_way_only_where_the_ground_leaves_no_choice():
    assert suitable({"vegetation": True}) == STRUCTURAL - {"shotcrete"}
    assert suitable({"fast_build": True}) == {"plate_mesh"}
    assert suitable({"fast_build": True, "vegetation": True}, angle=80) == {"shotcrete"}
    wall = size_facing("shotcrete", replace(DEMAND, angle=80), FacingSettings(vegetation=True))
    assert dict(wall.per_area)["shotcrete_planting"] == 1


def test_forcing_sets_aside_a_rule_and_says_so():
    assert suitable({"force": "pillow_mesh"}, angle=68) == {"pillow_mesh"}
    steep = replace(DEMAND, angle=68)
    option = size_facing("pillow_mesh", steep, FacingSettings(force="pillow_mesh"))
    assert "although the face, at 68.0°, is steeper than 65°" in option.reason


@pytest.mark.parametrize("kind", KINDS)
def test_forcing_never_sets_aside_a_check(kind):
    demand = replace(DEMAND, max_nail_force=5000, soil=Soil(19, 0, 32))
    options = facing_options(demand, FacingSettings(force=kind))
    assert not any(option.suitable or option.head_capacity for option in options)
    assert "fails on" in no_facing_reason(options)
    assert "forces" not in no_facing_reason(options)


def test_soft_facing_claims_only_what_its_pad_bears():
    demand = replace(DEMAND, angle=25)
    soft = size_facing("soft", demand, FacingSettings())
    assert soft.suitable
    assert 0 < soft.head_capacity < 0.1 * demand.max_nail_force


def test_mesh_is_left_out_only_below_the_critical_spacing():
    def items(settings, **changes):
        option = size_facing("grid_beam", replace(DEMAND, **changes), settings)
        return {item for item, quantity in option.per_area if quantity}

    cohesive = FacingSettings(surface_cohesion=4)
    assert "mesh_light" in items(FacingSettings())
    assert "mesh_light" not in items(cohesive, row_spacing=1.5)
    assert "mesh_light" in items(cohesive, row_spacing=4, horizontal_spacing=1.5)


def test_the_catalogue_is_the_users():
    weak = MeshProduct(item="chain_link", wire_diameter=1.5, wire_strength=400)
    strong = MeshProduct(item="own_mesh", wire_diameter=4, wire_strength=1500)
    option = size_facing("grid_beam", DEMAND, FacingSettings(meshes=(weak, strong)))
    assert dict(option.per_area)["own_mesh"] == 1
    assert not {"grid_beam", "plate_mesh"} & suitable({"meshes": (weak,)})


def test_all_codes_means_every_check():
    for kind in ("shotcrete", "grid_beam"):
        names = {
            check.name for check in size_facing(kind, DEMAND, FacingSettings(code="all")).checks
        }
        modes, codes = ("Flexure", "Punching"), ("BS 8110", "FHWA", "CIRIA")
        assert {f"{mode} ({code})" for mode in modes for code in codes} <= names


def random_cases(count):
    draw = random.Random(6)
    for _ in range(count):
        soil = draw.choice(
            [
                Soil(19, draw.uniform(0, 10), draw.uniform(24, 40), ru=draw.uniform(0, 0.4)),
                Soil(19, draw.uniform(25, 100), 0),
                Soil(23, 50, 45, rock=True),
            ]
        )
        demand = FacingDemand(
            *(draw.uniform(20, 90), draw.uniform(5, 30), draw.uniform(1, 2), draw.uniform(1, 3)),
            *(draw.uniform(5, 30), draw.uniform(0, 250), draw.choice([25, 32, 40]), 125, soil),
            seepage=draw.random() < 0.3,
            pattern=draw.choice(["square", "staggered"]),
        )
        code = draw.choice(["bs8110", "fhwa", "ciria", "all"])
        yield demand, FacingSettings(code=code, head_load=draw.choice(["fhwa_2003", "clouterre"]))


def test_every_sensible_demand_has_a_facing_that_carries_its_head_load():
    for demand, settings in random_cases(400):
        options = [option for option in facing_options(demand, settings) if option.suitable]
        if not options:  # as the design does, where only shotcrete or beams will do
            demand = replace(demand, pattern="square")
            options = [option for option in facing_options(demand, settings) if option.suitable]
        assert options, no_facing_reason(facing_options(demand, settings))
        for option in options:
            assert all(check.passes and math.isfinite(check.capacity) for check in option.checks)
            assert all(quantity >= 0 for _, quantity in option.per_nail + option.per_area)
            assert facing_cost(option, default_rates(), CostSettings()).per_area > 0
            if option.kind != "soft":
                assert option.head_capacity >= head_load(demand, settings).working * (1 - 1e-9)


def test_the_stated_head_capacity_is_exactly_what_the_section_carries():
    settings = FacingSettings(head_load="japan", japan_ratio=1)
    for demand, _ in random_cases(60):
        for option in facing_options(demand, settings):
            if option.suitable and option.kind != "soft":
                at, above = (
                    size_facing(option.kind, replace(demand, max_nail_force=force), settings)
                    for force in (option.head_capacity * 0.9999, option.head_capacity * 1.001)
                )
                assert at.description == option.description
                assert not above.suitable or above.description != option.description


def test_the_search_finds_the_first_slab_of_the_whole_stock():
    for demand, settings in random_cases(100):
        panel = Panel(demand.horizontal_spacing, demand.row_spacing)
        loading = Loading(head_load(demand, settings), demand.normal_share)
        stock = shotcrete._stock(settings.materials, settings.cover, settings.buried_cover)
        first = next(
            slab
            for slab in (slab for plates in stock for slab in plates)
            if loading.carried_by(shotcrete._resistances(slab, panel, demand, settings))
            and shotcrete._minimum_steel(slab, panel).passes
        )
        assert shotcrete._lightest(panel, [demand], settings) == first


def test_the_recommendation_is_one_short_sentence_that_claims_only_what_is_so():
    options = facing_options(replace(DEMAND, angle=68), FacingSettings())
    costs = {"grid_beam": 120000.0, "shotcrete": 150000.0}
    compared = [(option, costs.get(option.kind)) for option in options]
    cheapest, dearer = (recommendation(option, compared) for option in options[3:])
    assert cheapest.startswith("The cheapest of the 2 facings that pass is grid beams: it suits")
    assert "cheapest" not in dearer
    assert dearer.endswith("though the estimate for grid beams is lower.")
    assert all(len(text.split()) <= 30 and ". " not in text for text in (cheapest, dearer))
