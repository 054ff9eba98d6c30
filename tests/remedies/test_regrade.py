import json
import math
from dataclasses import replace

import pytest

from soilnail.design.options import design_with
from soilnail.model.section import Limits
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.earthworks import level_at
from soilnail.remedies.regrade.cut import cut_back
from soilnail.remedies.regrade.fill import filled_out
from soilnail.remedies.room import Room
from soilnail.remedies.settings import RemedySettings
from soilnail.stability.verify import critical
from tests.stability.slopes import slope

BASIS, SETTINGS = DesignBasis(), RemedySettings()
CLAY_RUN = 7.5 / math.tan(math.radians(24))


def clay(**keys):
    return slope(7.5, 24, 3, 24, soil={"ru": 0.2}, **keys)


def codes(design):
    return {notice.code for notice in design.notices}


def test_a_cut_is_a_triangle():
    works = cut_back(Room.of(slope(8, 45), 1), 0, 2.5, SETTINGS)
    assert works.excavation == pytest.approx(8 * (20 - 8) / 2)
    assert works.centroid == pytest.approx((0 + 8 + 20) / 3)
    assert (*works.footprint, works.land) == pytest.approx((0, 20, 12))


def test_a_bench_adds_its_width_to_all_above_it():
    works = cut_back(Room.of(slope(12, 45), 1), 0, 2, SETTINGS)
    assert works.excavation == pytest.approx(12 * 12 / 2 + 2 * 4.5)
    assert level_at(works.section.ground, 15) == level_at(works.section.ground, 17) == 7.5


def test_a_cut_runs_on_up_a_hillside():
    hill = slope(6, 45, ground=[[-20, 0], [0, 0], [6, 6], [106, 16]])
    end = 5.4 / (0.5 - 0.1)  # where z = x / 2 meets z = 6 + (x - 6) / 10
    works = cut_back(Room.of(hill, 1), 0, 2, SETTINGS)
    assert works.excavation == pytest.approx(3 * end / 2)


def test_rock_is_measured_apart_and_strata_keep_their_levels():
    rock = {"unit_weight": 22, "cohesion": 50, "friction_angle": 45, "rock": True}
    soils = {"soil": {"unit_weight": 20, "cohesion": 5, "friction_angle": 30}, "rock": rock}
    strata = [{"soil": "soil"}, {"soil": "rock", "top": [[-40, 4], [60, 4]]}]
    section = slope(8, 45, soils=soils, strata=strata)
    works = cut_back(Room.of(section, 1), 0, 2, SETTINGS)
    assert dict(works.other_works)["rock_excavation"] == pytest.approx(4 * 4 / 2)
    assert works.section.strata == section.strata


def test_rock_at_the_toe_is_left_standing():
    rock = {"unit_weight": 22, "cohesion": 80, "friction_angle": 45, "rock": True}
    soils = {"soil": {"unit_weight": 20, "cohesion": 2, "friction_angle": 30}, "rock": rock}
    strata = [{"soil": "soil"}, {"soil": "rock", "top": [[-40, 5], [60, 5]]}]
    design = design_with(slope(10, 60, soils=soils, strata=strata), BASIS, "regrade")
    assert design.status == "designed" and "rock_excavation" not in dict(design.works.other_works)


def test_a_fill_is_widened_away_from_its_road():
    section = slope(6, 45, 2, 30, carriageways=[[6.5, 14]])
    assert dict(filled_out(Room.of(section, 1), 2, SETTINGS).other_works)[
        "imported_fill"
    ] == pytest.approx(6 * 6 / 2)
    design = design_with(section, BASIS, "regrade")
    assert design.status == "designed" and design.works.footprint[1] <= 6 + 1e-6
    assert design.works.excavation == 0


def test_the_gradient_is_nearly_the_steepest_that_holds():
    design = design_with(clay(), BASIS, "regrade")
    exported = section_from_data(json.loads(json.dumps(section_to_data(design.section))))
    assert 1.4 <= critical(exported).fos < 1.45
    steeper = design.works.footprint[1] / 7.5 - 0.2
    assert critical(cut_back(Room.of(design.original, 1), 0, steeper, SETTINGS).section).fos < 1.4
    assert "takes_land" in codes(design) and dict(design.works.other_works)["land"] > 5


def test_it_stops_at_the_boundary_and_says_how_near_it_got():
    design = design_with(clay(no_drill=[[CLAY_RUN + 2, 200]]), BASIS, "regrade")
    assert design.status == "no_design" and design.section.ground == design.original.ground
    assert "at most" in design.reason and "land boundary" in design.reason


def test_land_inside_a_boundary_is_not_bought():
    design = design_with(clay(no_drill=[[CLAY_RUN + 20, 200]]), BASIS, "regrade")
    assert design.works.land > 5 and "land" not in dict(design.works.other_works)


def test_water_seeps_from_a_cut_and_never_ponds_on_it():
    wet = slope(8, 30, 5, 30, water_table=[[-32, 0], [0, 0], [13.9, 7], [47, 7]])
    design = design_with(wet, BASIS, "regrade")
    after = design.section
    assert all(z <= level_at(after.ground, x) + 1e-6 for x, z in after.water_table)
    assert level_at(after.water_table, 45) == 7 and "cut_meets_water" in codes(design)


def test_limits_move_out_with_the_crest():
    section = replace(clay(), limits=Limits((-2, CLAY_RUN), (0, CLAY_RUN + 3)))
    works = cut_back(Room.of(section, 1), 0, 4, SETTINGS)
    assert works.section.limits.entry == pytest.approx((0, 33))
    assert works.section.limits.exit == pytest.approx((-2, 30))
