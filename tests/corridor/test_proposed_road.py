"""On a straight road 100 m long, at the foot of a 6 m bank at 45° that starts 4 m to the right."""

import math

import numpy as np
import pytest
import shapely
from pytest import approx

from soilnail.cli.main import main
from soilnail.corridor.proposed.account import proposal_notices, proposal_of
from soilnail.corridor.sectioning import Corridor
from soilnail.model.cut import cut_and_fill
from soilnail.model.errors import InputError
from soilnail.model.lines import levels
from soilnail.output.viewer import alternatives
from soilnail.result.reader import open_result
from soilnail.result.schema import EarthworkRow, KilometreRow, QuantityRow, SectionRow
from soilnail.study.file import checked
from tests.survey.synthetic import LEVEL, NORTHWARDS, ORIGIN, ramp, write_dem, write_lines

BANK = ramp((6, 45), start=4)
STEEP = math.degrees(math.atan(2))
PRISM = 100 * (2.5 * 5 / 2 + 1 / 8)  # the cells round off the toe of the bank by an eighth of a m²


def inputs(folder, ground=BANK, line=NORTHWARDS):
    road, dem = write_lines(folder / "road.gpkg", [line]), write_dem(folder / "dem.tif", ground)
    return {"road": {"file": road}, "terrain": {"dem": [dem]}}


def corridor(folder, ground=BANK, line=NORTHWARDS, others=None, **proposed):
    data = inputs(folder, ground, line) | {"proposed": proposed} | (others or {})
    return Corridor(checked(data, "study.toml"))


def volumes(opened):
    works = proposal_of(opened, ()).earthworks
    return sum(each.cut for each in works), sum(each.fill for each in works)


def section_at(opened, chainage=40):
    return next(r for r in opened.sections() if r.section and r.profile.chainage == chainage)


def test_a_template_cuts_a_prism(tmp_path):
    opened = corridor(tmp_path, widen_right=3, cut_angle=STEEP)
    assert volumes(opened) == approx((PRISM, 0), rel=0.01, abs=1)
    section = section_at(opened).section
    assert section.face[0] == approx(6.5, abs=0.2)
    assert cut_and_fill(section)[0] == approx(6.25, rel=0.05)


def test_the_thin_edge_of_a_fill_is_measured(tmp_path):
    """A verge that falls 40 mm over the 3 m: a quarter of the wedge is under 20 mm thick."""
    verge = lambda x, y: -np.clip(np.asarray(x) - 3.5, 0, 3) * 0.04 / 3 + 0 * y  # noqa: E731
    wedge = 100 * (0.5 * 3 * 0.04 + 0.5 * 0.04 * 0.08)
    assert volumes(corridor(tmp_path, verge, widen_right=3))[1] == approx(wedge, rel=0.03)


def test_a_low_steep_cut_under_a_high_slope_keeps_its_shape(tmp_path):
    """The 30° slope is 1.44 m up at the new edge, and a batter of 4 in 1 meets it at 1.69 m."""
    section = section_at(corridor(tmp_path, ramp((12, 30), start=4), widen_right=3, cut_angle=76))
    at = levels(section.section.ground, [6.45, 6.7, 6.92]) - LEVEL
    assert at == approx([0, 0.8, 1.69], abs=0.07)
    assert section.section.face[0] == approx(6.5, abs=0.05)


def test_a_ditch_and_a_bench(tmp_path):
    keys = {"ditch_width": 2, "bench_height": 3, "bench_width": 2}
    terrain = corridor(tmp_path, widen_right=3, cut_angle=STEEP, **keys).survey.terrain
    heights = terrain.heights(ORIGIN + [(x, 50) for x in (-6, 6, 7.5, 8.5, 10.5, 12.5, 20)])
    assert heights - LEVEL == approx([0, 0, -0.5, 0, 3, 4, 6], abs=0.01)


def test_only_a_range_is_widened_and_it_tapers(tmp_path):
    ranges = [{"chainage_from": 20, "chainage_to": 60, "widen_right": 3}]
    opened = corridor(tmp_path, ranges=ranges, cut_angle=STEEP, taper=0)
    assert volumes(opened)[0] == approx(41 * 6.25, rel=0.03)
    assert section_at(opened, 80).section.original_ground is None
    assert volumes(corridor(tmp_path, ranges=ranges, cut_angle=STEEP))[0] < 30 * 6.25


def test_round_a_bend_the_volume_follows_pappus(tmp_path):
    turn = np.linspace(0, math.pi / 2, 80)
    arc = list(zip(60 - 60 * np.cos(turn), 60 * np.sin(turn), strict=True))
    opened = corridor(
        tmp_path, lambda x, y: BANK(60 - np.hypot(x - 60, y)), arc, widen_right=3, cut_angle=STEEP
    )
    assert volumes(opened)[0] == approx(6.25 * (60 - 6.5) * math.pi / 2, rel=0.03)


def test_a_fill_has_its_own_soil_and_carries_the_traffic(tmp_path):
    opened = corridor(tmp_path, ramp((-6, 45), start=4), widen_right=3, fill_angle=45)
    assert volumes(opened) == approx((0, 100 * 2.5 * 6), rel=0.02, abs=1)
    section = section_at(opened).section
    assert section.strata[0].soil == "Proposed fill"
    assert section.surcharges[0].start == approx(-6.5, abs=0.3)


def test_a_fill_that_never_meets_the_ground_is_reported(tmp_path):
    opened = corridor(tmp_path, ramp((-90, 35), start=4), widen_right=3)
    notices = proposal_notices(opened, proposal_of(opened, ()), True)
    assert "batter_never_meets" in {notice.code for notice in notices}


def test_a_batter_that_just_misses_a_bench_ends_at_no_cliff(tmp_path):
    """The bench rises along the road, until the batter passes under it into the bank behind."""

    def ground(x, y):
        return np.clip(x - 4, 0, 1 + y / 25) + np.clip(x - 14, 0, 6)

    terrain = corridor(tmp_path, ground, widen_right=3, cut_angle=26.6).survey.terrain
    xy = np.stack(np.meshgrid(np.arange(0, 40, 0.1), np.arange(50, 90, 0.25)), axis=-1)
    levels_across = terrain.heights(ORIGIN + xy).reshape(xy.shape[:2])
    assert np.abs(np.diff(levels_across)).max() < 0.25


def test_a_bridge_is_not_widened(tmp_path):
    data = inputs(tmp_path) | {"proposed": {"widen_right": 3, "cut_angle": STEEP}}
    spans = [[(0, start), (0, end)] for start, end in ((0, 40), (40, 70), (70, 100))]
    write_lines(data["road"]["file"], spans, bridge=["no", "yes", "no"])
    opened = Corridor(checked(data, "study.toml"))
    assert volumes(opened)[0] == approx(0.7 * PRISM, rel=0.02)
    notices = proposal_notices(opened, proposal_of(opened, ()), True)
    assert "structure_not_widened" in {notice.code for notice in notices}


@pytest.mark.parametrize(("angle", "warned"), [(30, True), (STEEP - 1, False)])
def test_a_step_between_two_batters_is_reported(tmp_path, angle, warned):
    ranges = [{"chainage_from": 0, "chainage_to": 100, "cut_angle": STEEP}]
    ranges += [{"chainage_from": 50, "chainage_to": 100, "cut_angle": angle}]
    opened = corridor(tmp_path, widen_right=3, ranges=ranges)
    notices = proposal_notices(opened, proposal_of(opened, ()), True)
    assert ("batter_changes" in {notice.code for notice in notices}) == warned


def test_water_is_that_of_the_existing_ground(tmp_path):
    others = {"ground": {"water_depth": 2}}
    section = section_at(corridor(tmp_path, others=others, widen_right=6, cut_angle=STEEP)).section
    at = [9.6, 11, 20]
    assert levels(section.water_table, at) == approx(
        np.minimum(levels(section.ground, at), BANK(at) - 2), abs=0.15
    )


def test_a_vertical_face_in_a_design_surface_is_a_slope_and_no_wall(tmp_path):
    new = ramp((6, 88), start=10)
    file = write_dem(tmp_path / "new.tif", new, box=(0, -10, 14, 110), cell=0.25)
    opened = corridor(tmp_path, surface=[file])
    assert volumes(opened)[0] == approx(100 * (18 + 0.6), rel=0.03)
    record = section_at(opened)
    assert record.profile.role == "roadside" and record.profile.angle > 80


def test_a_design_surface_in_landxml(tmp_path):
    points = [(x, y, z) for y in (-5, 105) for x, z in ((0, 0), (6.5, 0), (9, 5))]
    listed = "".join(
        f'<P id="{n}">{ORIGIN[1] + y} {ORIGIN[0] + x} {LEVEL + z}</P>'
        for n, (x, y, z) in enumerate(points, 1)
    )
    (file := tmp_path / "new.xml").write_text(
        '<LandXML><Units><Metric linearUnit="meter"/></Units><CoordinateSystem epsgCode="32633"/>'
        f'<Surfaces><Surface name="FG"><Definition surfType="TIN"><Pnts>{listed}</Pnts><Faces>'
        "<F>1 2 5</F><F>1 5 4</F><F>2 3 6</F><F>2 6 5</F>"
        "</Faces></Definition></Surface></Surfaces></LandXML>"
    )
    assert volumes(corridor(tmp_path, surface=[file]))[0] == approx(PRISM, rel=0.01)


@pytest.mark.parametrize(
    "keys, message",
    [
        ({"ranges": [{"chainage_from": 500, "chainage_to": 600}], "widen_left": 3}, "none of the"),
        ({"ranges": [{"chainage_from": 0, "chainage_to": 60}]}, "no widen_left"),
        ({"ranges": [{"chainage_from": 0, "chainage_to": 60, "widen": 3}]}, "unknown key"),
        ({"surface": ["a.tif"], "widen_left": 3}, "not both"),
        ({"surface": ["absent.tif"]}, "absent"),
    ],
)
def test_a_bad_template_is_refused(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        corridor(tmp_path, **keys)


def test_a_surface_on_another_datum_or_elsewhere_is_refused(tmp_path):
    high = write_dem(tmp_path / "high.tif", lambda x, y: BANK(x) + 30)
    with pytest.raises(InputError, match="never meets the terrain"):
        corridor(tmp_path, surface=[high])
    far = write_dem(tmp_path / "far.tif", BANK, box=(500, 0, 520, 20))
    with pytest.raises(InputError, match="covers none"):
        corridor(tmp_path, surface=[far])


def widened(folder, *flags, study=""):
    files = inputs(folder, ramp((4, 45), start=4), [(0, 0), (0, 20)])
    (folder / "study.toml").write_text(
        "risk.enabled = false\nremedies.compare = []\nslopes.spacing = 40\n"
        f"nails = {{ inclinations = 15, holes = 100, bars = 25 }}\n{study}"
    )
    given = "--road", files["road"]["file"], "--dem", files["terrain"]["dem"][0]
    words = "run", folder / "study.toml", *given, "--widen-right", 3, *flags, "--jobs", 1
    assert main([*map(str, words), "-o", str(folder / "out.gpkg")]) == 0
    return open_result(folder / "out.gpkg")


def test_a_cut_is_laid_back_to_the_steepest_batter_that_stands_open(tmp_path):
    """In dry sand F is tan φ' / tan β: 1.68 at 1 in 2, and 1.26 at 1 in 1.5."""
    sand = "soils.default = { unit_weight = 19, cohesion = 0, friction_angle = 40, ru = 0 }"
    with widened(tmp_path, study=f"{sand}\nslopes.min_height = 4.5") as result:
        (batter,) = result.run.proposal.batters
    assert batter.angle == 26.6


def test_a_batter_stays_inside_the_land(tmp_path):
    strip = write_lines(tmp_path / "land.gpkg", [shapely.box(-20, -50, 9.2, 70)])
    rock = "soils.default = { unit_weight = 22, cohesion = 80, friction_angle = 40 }"
    with widened(tmp_path, "--boundary", strip, study=rock) as result:
        (batter,) = result.run.proposal.batters
        assert not any(each.outside_land for each in result.run.proposal.earthworks)
    assert batter.angle == 76 and "45°: leaves the land" in batter.reason


def test_a_nailed_cut_is_staged_billed_and_takes_no_credit(tmp_path):
    with widened(tmp_path, "--cut-angle", 70, "--standard", "gec7") as result:
        rows = [row for row in result.rows(SectionRow) if row.proposed]
        assert rows and all(row.status == "designed" and row.fos_existing < 1 for row in rows)
        assert all(row.strength_factor == 1 and row.fos_stages >= 1.25 for row in rows)
        bill, (work,) = list(result.rows(QuantityRow)), result.rows(EarthworkRow)
        assert sum(row.quantity for row in bill if row.item == "excavation") == work.cut
        billed = {row.item: row.quantity for row in bill}
        assert "nail_sheath" in billed
        assert billed["proof_test"] == math.ceil(billed["nail"] / 20)
        total = sum(row.cost for row in result.rows(KilometreRow))
        assert total == approx(sum(row.amount for row in bill))
        titles = [each.title for each in alternatives(result.section(rows[0].section_id))]
        assert sum(title.startswith("Stage") for title in titles) == rows[0].stage_count
    assert main(["report", str(tmp_path / "out.gpkg"), "-o", str(tmp_path / "report.html")]) == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Earthworks of the proposed road" in page and "<b>Stages</b>" in page
