from dataclasses import replace

import numpy as np
import pytest

from soilnail.corridor.ground.flags import ground_flags
from soilnail.corridor.ground.logs import Log
from soilnail.model.nail import Nail
from soilnail.model.section import Surcharge
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.model.soil import Soil
from soilnail.remedies.works import Assessment, SectionDesign, Works
from soilnail.stability.analysis import analyse
from soilnail.stability.solve.ground import Ground
from soilnail.survey.boreholes.soils import DEFAULT_SOIL
from tests.corridor.grounds import SOILS, build, log, slope, soil_at, tops
from tests.wording import said


def test_without_a_hole_in_reach_the_ground_is_assumed():
    section, record = build(slope(), log(10, 101, 105, "rock", 20))
    assert (record.source, record.holes) == ("assumed", ())
    assert section.soils == {"default": DEFAULT_SOIL}


def test_by_depth_and_by_level():
    hole = log(25, 0, 110, "clay", 4, "rock", 20)
    assert tops(build(slope(), hole)[0], [0, 10, 25]) == [96, 101, 106]
    assert tops(build(slope(), hole, interpolation="level")[0], [15, 25]) == [106, 106]


def test_a_steep_cut_exposes_the_weathering_profile():
    section, record = build(slope(run=4), log(8, 3, 110, "clay", 4, "rock", 20))
    assert [soil_at(section, x, z) for x, z in ((1.1, 102.5), (3.5, 108))] == ["rock", "clay"]
    assert (record.source, record.hole_names, record.holes[0].x) == ("boreholes", "8 3 (5 m)", 8)


@pytest.mark.parametrize("run", [4, 20])
def test_a_hole_drilled_before_the_cut_is_placed_by_its_level(run):
    section, _ = build(slope(run), log(-3, 0, 110, "clay", 7, "rock", 20, rise=10))
    assert tops(section, [run, run + 10]) == [103, 103]


def test_rock_under_the_road_is_not_carried_up_a_steep_cut():
    section, record = build(slope(run=4), log(-3, 0, 100, "sand", 0.4, "rock", 10))
    assert [soil_at(section, 6, z) for z in (105, 99)] == ["default", "rock"]
    assert record.source == "assumed"
    assert "Part of the ground is assumed" in said(record.notices)[0]


def test_a_hole_at_the_foot_of_a_slope_is_said_to_be_stretched():
    hole = log(-3, 0, 100, "clay", 3, "rock", 10)
    section, record = build(slope(run=4), hole)
    assert (soil_at(section, 6, 98), record.source) == ("clay", "boreholes")
    assert "top 10.0 m of the slope is above every borehole log" in said(record.notices)[-1]
    assert "all at the foot" in said(build(slope(), hole)[1].notices)[-1]


def test_fill_placed_after_the_hole_was_drilled_is_assumed():
    section, record = build(slope(kind="fill"), log(25, 0, 100, "sand", 9, rise=-10))
    assert [soil_at(section, 25, z) for z in (101, 99)] == ["default", "sand"]
    assert record.source == "assumed"


@pytest.mark.parametrize(("thickness", "bases"), [(3, [100, 102, 107]), (12, [98, 98, 98])])
def test_an_embankment_goes_below_its_toe_only_if_logged_so(thickness, bases):
    hole = log(22, 0, 110, "fill", thickness, "sand", 25, made_ground=thickness)
    section, _ = build(slope(kind="fill"), hole, perched_water=1)
    assert tops(section, [3, 10, 25]) == bases
    assert np.interp(25, *np.transpose(section.strata[0].water_table)) == bases[-1] + 1


def test_midway_between_two_holes():
    holes = log(25, -40, 110, "clay", 2, "rock", 20), log(25, 40, 110, "clay", 6, "rock", 20)
    section, record = build(slope(), *holes)
    assert tops(section, [25]) == [106]
    assert build(slope(), *holes[::-1]) == (section, record)


def test_a_lens_pinches_out_and_each_log_is_honoured():
    top = log(20, 0, 110, "clay", 3, "seam", 4, "sand", 20)
    section, _ = build(slope(), top, log(0, 0, 100, "clay", 3, "sand", 20))
    assert [soil_at(section, 20, z) for z in (108, 106.5, 105)] == ["clay", "seam", "sand"]
    assert [soil_at(section, 0, z) for z in (97.3, 96.7)] == ["clay", "sand"]


def test_a_shallow_pit_neither_lifts_the_rock_nor_hides_a_deep_hole():
    pits = [log(20, y, 110, "clay", 1.5) for y in range(5)]
    section, record = build(slope(), *pits, log(20, 50, 110, "clay", 8, "rock", 20))
    assert tops(section, [20]) == [102]
    assert len(record.holes) == 4


def test_a_thin_seam_keeps_its_thickness():
    section, _ = build(slope(), log(22, 5, 110, "clay", 3, "seam", 3.05, "clay", 20))
    upper, lower = (np.array(stratum.top) for stratum in section.strata[1:])
    assert (upper - lower)[:, 1] == pytest.approx(0.05)


def test_water_from_readings_never_stands_above_the_ground():
    hole = log(25, 0, 110, "clay", 20, water_depth=6)
    section, record = build(slope(), hole, interpolation="level", water_rise=1, ru=0.3)
    assert np.interp([-10, 4, 15], *np.transpose(section.water_table)).tolist() == [100, 102, 105]
    assert (section.soils["clay"].ru, record.water[:15]) == (0, "highest reading")


@pytest.mark.parametrize(("depth", "levels"), [(6, [100, 100, 104]), (12, [98, 98, 98])])
def test_water_drains_no_lower_than_the_toe_unless_read_so(depth, levels):
    section, _ = build(slope(), log(25, 0, 110, "clay", 20, water_depth=depth))
    assert np.interp([0, 10, 25], *np.transpose(section.water_table)).tolist() == levels


def test_water_by_rule_by_ru_or_dry():
    hole = log(25, 0, 110, "clay", 20)
    assert build(slope(), hole, water_depth=2)[0].water_table[-1] == (50, 108)
    assert build(slope(), hole, water_height=0.3)[0].water_table[-2:] == ((6, 103), (50, 103))
    assert build(slope(), hole, ru=0.3)[0].soils["clay"].ru == 0.3
    assert "taken as dry" in said(build(slope(), hole)[1].notices)[0]


def test_traffic_loads_only_a_road_above_the_slope():
    section, _ = build(slope(carriageways=((-6, 1), (19, 26))), traffic_surcharge=20)
    assert section.surcharges == (Surcharge(20, 26, 20),)


def test_random_holes_give_valid_sections_with_few_vertices():
    random = np.random.default_rng(4)
    for _ in range(150):
        profile = slope(random.uniform(3, 30), str(random.choice(["cut", "fill"])))
        logs = []
        for x, y in random.uniform(-60, 60, (random.integers(1, 6), 2)).tolist():
            rise = float(random.choice([0, 0, 0, 6, -5]))
            level = float(np.interp(x, *np.transpose(profile.ground))) + rise
            bases = tuple(np.cumsum(random.uniform(0.1, 5, random.integers(1, 6))).tolist())
            soils = tuple(random.choice(list(SOILS)[:5], len(bases)).tolist())
            logs.append(Log(str(x), (x, y), level, rise, soils, bases, 0, random.uniform(-1, 9)))
        mode = str(random.choice(["depth", "level"]))
        section, _ = build(profile, *logs, interpolation=mode, perched_water=1)
        assert section_from_data(section_to_data(section)) == section
        assert max(len(stratum.top or ()) for stratum in section.strata) <= 35
        assert Ground(section).pond_pressure(np.linspace(-20, 30, 200)).max() < 1e-6


def test_flags_and_the_strength_that_explains_a_standing_slope():
    section, record = build(slope(run=10), log(12, 0, 110, "clay", 3), natural_angle=90)
    existing = analyse(section)
    nailed = replace(section, nails=(Nail((5, 105), 0, 10, 1.5, 100, 100, 20),))
    design = SectionDesign(
        Assessment(section, existing, "hong_kong", 1.4, "", False, ""),
        Works("nails", nailed, feasible=True),
    )
    flags = ground_flags(record, design)
    assert (flags.nails_below_logs, flags.stands_below_one) == (True, True)
    assert "The nails go 2.0 m below" in said(flags.notices)[-2]
    cohesion, angle = (
        float(said(flags.notices)[-1].split("= ")[i].split()[0].rstrip("°")) for i in (-2, -1)
    )
    explained = replace(section, soils={"clay": Soil(19, cohesion, angle)})
    assert analyse(explained).fos == pytest.approx(1, abs=0.01)
    shallow, deep = (
        build(slope(run=10), log(12, 0, 110, "clay", d), natural_angle=90)[1] for d in (0.5, 30)
    )
    assert ground_flags(shallow, design).slip_below_logs
    assert len(said(ground_flags(deep, design).notices)) == 1
