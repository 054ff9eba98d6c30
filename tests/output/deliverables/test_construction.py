import csv
import math

import numpy as np
import pytest
import shapely

from soilnail.facing.option import FacingOption
from soilnail.model.nail import Nail
from soilnail.output.construction import load_test_plan
from soilnail.output.scene.details import drainage_details, head_detail
from soilnail.output.scene.elevation import elevations
from soilnail.output.schedule import zones_of
from soilnail.remedies.load_tests import pull_out_test
from soilnail.result.reader import open_result
from tests.output.deliverables.awkward_road import deliver


@pytest.fixture(scope="module")
def first(awkward):
    with open_result(awkward.output) as result:
        site = result.site("S001")
        return site, list(zones_of(site, result.run.basis))


@pytest.mark.parametrize("longest", [math.inf, 7])
def test_the_elevation_shows_each_nail_once_and_on_the_face(first, longest):
    site, zones = first
    heads = []
    for scene in elevations(zones, longest):
        own = [at for shape in scene.shapes if shape.dots for at in shape.points]
        assert shapely.Polygon(scene.shapes[0].points).buffer(0.1).contains(shapely.MultiPoint(own))
        heads += own
    wanted = sorted((round(n.chainage, 3), round(n.head[2], 3)) for n in site.record.nails)
    assert np.array(sorted(heads)) == pytest.approx(np.array(wanted), abs=2e-3)


def test_the_schedule_has_one_line_for_each_row_and_zone_with_its_loads(first, awkward):
    _, zones = first
    for zone in zones:
        assert [line.row for line in zone.schedule] == sorted({nail.row for nail in zone.nails})
    lines = [line for zone in zones for line in zone.schedule]
    ((most,),) = awkward.query(
        "SELECT max(demand) FROM checks WHERE site_id = 'S001' AND check_id = 'bar_in_tension'"
    )
    assert max(line.working_load for line in lines) == pytest.approx(most)
    assert all(line.test.load > 0 for line in lines)


def test_the_plan_has_the_tests_that_are_priced(first):
    (billed,) = (line.quantity for line in first[0].record.bill.lines if line.item == "test_nail")
    plan = " ".join(load_test_plan(*first))
    assert f"Verification tests: {billed:.0f}," in plan
    assert "stands in for the design code's own" in plan


@pytest.mark.parametrize(
    ("length", "bond", "bonded", "load"),
    [
        (10, 15.0, 3.0, 90.0),
        (3, 15.0, 2.0, 60.0),  # 3 ft stay free
        (10, 80.0, 1.2, 192.0),  # 0.9 × 460 MPa × 491 mm² = 203 kN
        (10, ((0, 0), (6, 0), (6.01, 20), (10, 20)), 3.0, 120.0),  # through loose fill
    ],
)
def test_a_test_proves_the_ultimate_bond_and_spares_the_bar(length, bond, bonded, load):
    nail = Nail((0, 0), 15, length, 1.5, 100, 100, bond, 25, 100)
    assert pull_out_test(nail, 2.0, 460) == pytest.approx((bonded, load))


def test_the_set_out_points_give_each_nail_its_length_and_direction(awkward, tmp_path):
    with deliver(awkward.output, tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    stored = awkward.query("SELECT nail_id, head_level FROM nails ORDER BY fid")
    assert [row["nail_id"] for row in rows] == [name for name, _ in stored]
    for row, (_, level) in zip(rows, stored, strict=True):
        east, north, up = (
            float(row[f"tip_{axis}"]) - float(row[f"head_{axis}"]) for axis in ("x", "y", "level")
        )
        assert float(row["head_level"]) == pytest.approx(level, abs=1e-3)
        assert math.hypot(east, north, up) == pytest.approx(float(row["length"]), abs=0.003)
        assert math.degrees(math.atan2(east, north)) == pytest.approx(
            float(row["azimuth"]), abs=0.1
        )


@pytest.mark.parametrize("angle", [25, 60, 90])
def test_a_head_is_drawn_at_its_designed_size(angle):
    sizes = ("head_width", 0.6), ("thickness", 0.25)
    scene = head_detail(FacingOption("pillow_mesh", True, "", dimensions=sizes), angle, 15, 25, 100)
    (pillow,) = (shape for shape in scene.shapes if shape.layer == "CONCRETE")
    assert shapely.Polygon(pillow.points).area == pytest.approx(0.15, rel=0.01)


def test_only_the_drains_in_the_bill_are_drawn_and_as_nominal():
    titles = [scene.title for scene in drainage_details({"nail", "weep_hole", "slope_drain"}, 70)]
    assert titles == ["Weep hole (nominal sizes)", "Trench drain, across it (nominal sizes)"]
