"""The holes are synthetic throughout; only the terrain of Maungawhau is real."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from soilnail.corridor.ground.flags import ground_flags
from soilnail.corridor.ground.loading import load_ground
from soilnail.corridor.ground.record import TAKEN_AS_DRY
from soilnail.corridor.slopes.survey import open_survey
from soilnail.model.nail import Nail
from soilnail.model.plausibility import section_doubts
from soilnail.remedies.works import Assessment, SectionDesign, Works
from soilnail.stability.verify import critical
from soilnail.study.ground import GroundSettings
from soilnail.survey.terrain.settings import RoadSettings, TerrainSettings
from tests.corridor.grounds import build, log, slope, soil_at

# A road at x = 40 to 47 on a hillside that falls on below the toe of the face, at x = 0.
HILL = ((-50.0, 75.0), (0.0, 100.0), (40.0, 120.0), (47.0, 120.0), (87.0, 140.0))
HILLSIDE = replace(slope(40, "fill"), ground=HILL, height=20, carriageways=((40, 47),))


def level(line, x):
    return np.interp(x, *np.transpose(line))


def water_depth(section, x):
    return level(section.ground, x) - level(section.water_table, x)


def codes(holder):
    return [notice.code for notice in holder.notices]


def just_passing(section):
    existing = critical(section)
    return SectionDesign.untreated(
        Assessment(section, existing, "hong_kong", existing.fos, "", True, "")
    )


def random_log(random, profile, x, y, soils=("clay", "sand", "seam", "rock")):
    bases = np.cumsum(random.uniform(1, 6, random.integers(1, 4))).tolist()
    layers = zip(random.choice(soils, len(bases), replace=False).tolist(), bases, strict=True)
    water = [{}, {"dry_to": bases[-1]}, {"water_depth": random.uniform(0.3, 1) * bases[-1]}]
    collar = float(level(profile.ground, x))
    return log(x, y, collar, *sum(layers, ()), **water[random.integers(3)])


def test_every_log_on_a_section_is_honoured():
    random = np.random.default_rng(14)
    for _ in range(60):
        profile = slope(random.uniform(15, 30), str(random.choice(["cut", "fill"])))
        xs = random.choice(np.arange(-15.3, 40, 3), 3, replace=False).tolist()
        logs = [random_log(random, profile, x, random.uniform(-2, 2)) for x in xs]
        logs = [replace(each, level=each.level + random.uniform(-0.5, 0.5)) for each in logs]
        aside = random_log(random, profile, random.uniform(0, 30), random.uniform(11, 60))
        mode = str(random.choice(["depth", "level"]))
        section, _ = build(profile, *logs, aside, interpolation=mode)
        for each in logs:
            x = each.xy[0]
            for soil, top, base in zip(each.soils, each.tops, each.bases, strict=True):
                for z in (each.level - top - 0.2, each.level - base + 0.2):
                    if section.floor < z < level(section.ground, x) - 0.2:
                        assert soil_at(section, x, z) == soil
            if each.dry_to and section.water_table:
                assert level(section.water_table, x) < each.level - each.dry_to + 0.7
        assert not section_doubts(section)


def test_rock_stays_below_a_nearer_hole_that_did_not_reach_it():
    deep = log(60, 19, 125.5, "sand", 20)  # its collar is 1 m below the section's ground
    section, _ = build(HILLSIDE, deep, log(44, 39, 120, "sand", 6, "rock", 18))
    assert soil_at(section, 60, 105.7) == "sand"
    assert soil_at(section, 44, 100) == "rock"


@pytest.mark.parametrize(("soil", "kept"), [("rock", False), ("seam", True)])
def test_only_the_weakness_of_a_far_hole_is_believed(soil, kept):
    far = log(25, 99, 110, "clay", 6, soil, 30)
    section, record = build(slope(), log(25, 10, 110, "clay", 8), far)
    assert (soil in section.soils) == kept
    assert ("far_stratum_left_out" in codes(record)) != kept
    assert level(record.logged_base, 25) == pytest.approx(80 if kept else 102)
    assert record.holes[1].intervals[-1][2] == soil


def test_a_far_seam_does_not_grow_when_the_rock_under_it_is_left_out():
    far = log(25, 70, 110, "clay", 9, "seam", 10, "rock", 30)
    section, _ = build(slope(), log(25, 10, 110, "clay", 8), far)
    assert soil_at(section, 25, 92) == "clay"


def test_a_pass_on_a_lone_far_hole_is_qualified():
    for y, qualified in ((20, False), (80, True)):
        section, record = build(slope(), log(25, y, 110, "rock", 30))
        assert ground_flags(record, just_passing(section)).rests_on_far_hole == qualified


def test_bond_in_rock_that_only_a_far_hole_shows_cannot_carry_a_pass():
    holes = log(8, 5, 110, "clay", 1), log(8, 80, 110, "clay", 30), log(9, 45, 110, "rock", 30)
    section, record = build(slope(run=6), *holes)
    nails = tuple(Nail((0.6 * z, 100 + z), 15, 7, 1.5, 400, 400, 60) for z in (1, 3, 5, 7, 9))
    nailed = replace(section, nails=nails)
    start = Assessment(section, critical(section), "hong_kong", 1.25, "", False, "")
    assert critical(nailed).fos > 1.25
    flags = ground_flags(record, SectionDesign(start, Works("nails", nailed, feasible=True)))
    assert flags.rests_on_far_hole


@pytest.mark.parametrize("seed", range(8))
def test_removing_a_far_hole_never_undoes_an_unqualified_pass(seed):
    random = np.random.default_rng(seed)
    profile = slope(random.uniform(8, 30), str(random.choice(["cut", "fill"])))
    asides = [random.uniform(0, 60), *random.uniform(41, 99, random.integers(1, 3))]
    logs = [random_log(random, profile, random.uniform(-5, 30), y) for y in asides]
    section, record = build(profile, *logs)
    design = just_passing(section)
    if not ground_flags(record, design).rests_on_far_hole:
        for far in (hole.id for hole in record.holes if hole.distance > 40):
            without, _ = build(profile, *(each for each in logs if each.id != far))
            assert critical(without).fos > 0.95 * design.target


def test_near_dry_holes_outweigh_a_far_reading_and_neighbours_agree():
    dry = log(44, 10, 120, "sand", 15, dry_to=15)
    wet, record = build(HILLSIDE, dry, log(44, 99, 120, "sand", 18, water_depth=11))
    assert water_depth(wet, np.arange(-50, 87)).min() > 14.5
    assert "dry in 44 10 down to 15 m" in record.water
    assert critical(wet).fos == pytest.approx(critical(build(HILLSIDE, dry)[0]).fos, rel=0.01)


def test_a_dry_pit_at_the_crest_does_not_drain_the_toe():
    holes = log(25, 0, 110, "clay", 2, dry_to=2), log(25, 30, 110, "clay", 20, water_depth=6)
    assert water_depth(build(slope(), *holes)[0], 0) == pytest.approx(0, abs=0.15)


@pytest.mark.parametrize(("depth", "qualified"), [(20, False), (1, True)])
def test_dry_is_a_reading_as_deep_as_it_goes(depth, qualified):
    hole = log(25, 0, 110, "clay", 20, dry_to=depth)
    section, record = build(slope(), hole)
    said = codes(record) + codes(ground_flags(record, just_passing(section)))
    assert (section.water_table, TAKEN_AS_DRY in said) == (None, qualified)
    assert water_depth(build(slope(), hole, water_depth=2)[0], 25) == 2


@pytest.mark.parametrize(
    "settings", [{}, {"interpolation": "level"}, {"use_readings": False, "water_height": 0.45}]
)
def test_water_stays_below_a_falling_hillside(settings):
    section, _ = build(HILLSIDE, log(44, 0, 120, "sand", 18, water_depth=11), **settings)
    assert water_depth(section, np.arange(-50, -4)).min() == pytest.approx(11, abs=0.2)
    assert water_depth(section, 44) == pytest.approx(11, abs=0.2)


@pytest.mark.parametrize("interpolation", ["depth", "level"])
def test_road_fill_stays_under_the_road(interpolation):
    hole = log(42, 5, 120, "clay", 2.2, "sand", 15, made_ground=2.2)
    section, _ = build(HILLSIDE, hole, interpolation=interpolation)
    assert soil_at(section, 42, 118.1) == "clay"
    for x in (*range(-50, 20), *range(57, 87)):
        assert soil_at(section, x, level(HILL, x) - 0.2) == "sand"
        assert soil_at(section, x, min(level(HILL, x) - 3, 119)) == "sand"


@pytest.mark.parametrize("run", [4, 20])
def test_road_fill_is_not_carried_up_or_under_a_cut(run):
    section, _ = build(slope(run), log(-3, 0, 100, "clay", 2, "sand", 15, made_ground=2))
    assert soil_at(section, -3, 98.3) == "clay"
    assert {soil_at(section, run + 2, z) for z in np.arange(91, 110, 0.4)} == {"sand"}


def test_maungawhau(real_data):
    folder = Path(__file__).parent / "maungawhau"
    terrain = TerrainSettings(dem=(real_data / "terrain" / "nz_maungawhau" / "dem.tif",))
    survey = open_survey(RoadSettings(file=folder / "road.geojson"), terrain)
    settings = GroundSettings(boreholes=(folder / "boreholes.csv",), soils=folder / "soils.csv")
    model = load_ground(settings, {}, survey)
    slopes = [p for p in survey.profiles() if p.status == "slope" and 200 <= p.chainage <= 240]
    assert {"left", "right"} == {profile.side for profile in slopes}
    for profile in slopes:
        section, _ = model.section(profile)
        xs = np.arange(section.ground[0][0], section.ground[-1][0])
        assert "BASALT" not in section.soils
        assert not section.water_table or water_depth(section, xs).min() > 11
        depth = level(section.ground, xs) - 0.3
        fill = [z for x, z in zip(xs, depth, strict=True) if soil_at(section, x, z) == "FILL"]
        assert all(abs(z - 142.89) < 12 for z in fill), profile.section_id  # BH4, in the road
