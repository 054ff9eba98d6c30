import math
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.spatial.distance import pdist

from soilnail.corridor.sites.real_face import fitted, off_the_road
from soilnail.corridor.sites.ribbon import ribbon_through
from soilnail.corridor.sites.rows import rows_of as rows_through
from soilnail.corridor.sites.setting_out import set_out
from soilnail.corridor.sites.traced_edge import to_the_traced_edges
from soilnail.remedies.works import Zone
from tests.corridor.faces import TOE, Cut


def rows_of(nails):
    levels = sorted({round(nail.head[2], 3) for nail in nails})
    along = sorted(nails, key=lambda nail: nail.chainage)
    return [np.array([n.head for n in along if round(n.head[2], 3) == z]) for z in levels]


def gaps(row):
    return np.linalg.norm(np.diff(row, axis=0), axis=1)


def test_a_square_grid_on_a_straight():
    ribbon, nails = Cut().site(10, 3)
    assert ribbon.area == pytest.approx(60 * 8 * math.sqrt(2), rel=1e-4)
    assert len(nails) == 4 * 30
    for level, row in zip((1, 3, 5, 7), rows_of(nails), strict=True):
        expected = [(x, TOE + level, level) for x in range(1, 60, 2)]
        np.testing.assert_allclose(row, expected, atol=1e-3)
    into_the_slope = [0, 6 * math.cos(math.radians(15)), -6 * math.sin(math.radians(15))]
    np.testing.assert_allclose(np.subtract(nails[0].tip, nails[0].head), into_the_slope, atol=1e-3)


def test_staggered_rows_alternate_by_half_a_spacing():
    first, second, third, _ = rows_of(Cut().site(10, 3, "staggered")[1])
    np.testing.assert_allclose(second[:, 0] - first[:, 0], 1, atol=1e-3)
    np.testing.assert_allclose(third[:, 0], first[:, 0], atol=1e-3)


@pytest.mark.parametrize("radius", [-30, -200, 200, 40, 17])
@pytest.mark.parametrize("pattern", ["square", "staggered"])
def test_no_nail_is_doubled_or_missing_on_a_bend(radius, pattern):
    cut = Cut(radius, step=10)
    ribbon, nails = cut.site(5, 4, pattern)
    cone = 40 * (1 - (TOE + 4) / radius) * 8 * math.sqrt(2)
    assert ribbon.area == pytest.approx(cone, rel=0.002)
    assert len(rows_of(nails)) == 4
    for row in rows_of(nails):
        assert gaps(row).max() <= 2.001
        assert pdist(row).min() >= 0.97
        arc = 40 * (1 - (TOE + row[0, 2]) / radius)
        assert gaps(row).sum() >= arc - 3
        np.testing.assert_allclose(cut.heights(row[:, :2]), row[:, 2], atol=0.01)


@pytest.mark.parametrize("radius", [-30, 40])
def test_two_sites_meet_without_a_gap_or_an_overlap(radius):
    cut = Cut(radius)
    (first, some), (second, more) = cut.site(10, 1), cut.site(30, 2)
    assert first.outline().intersection(second.outline()).area < 1e-6
    for row in rows_of(some + more):
        assert 0.97 <= gaps(row).min() <= gaps(row).max() <= 2.001


def test_rows_come_and_go_with_the_height_of_the_face_and_keep_their_numbers():
    nails = Cut(growth=0.25).site(10, 2)[1]
    heads = np.array([nail.head for nail in nails])
    for x in range(1, 30, 2):
        top = heads[np.abs(heads[:, 0] - x) < 0.01, 2].max()
        assert 0 < 8 + 0.25 * x - top <= 2.2
    assert {(nail.row, round(nail.head[2], 3)) for nail in nails} == {
        (row, 17 - 2 * row) for row in range(1, 9)
    }


def test_heads_lie_on_the_terrain_between_sections():
    cut = Cut()

    def with_a_gully(xy):
        return cut.heights(xy - np.outer(np.abs(xy[:, 0] - 20) < 4, [0, 3]))

    heads = np.array([nail.head for nail in cut.site(10, 2, heights=with_a_gully)[1]])
    assert len(heads) == 80
    np.testing.assert_allclose(with_a_gully(heads[:, :2]), heads[:, 2], atol=1e-6)


def test_no_nail_stands_in_the_air_and_none_is_lost_in_a_hole_of_the_terrain():
    cut = Cut()
    assert len(cut.site(10, 1, heights=lambda xy: np.minimum(cut.heights(xy), 4))[1]) == 20
    assert len(cut.site(10, 1, heights=lambda xy: np.full(len(xy), np.nan))[1]) == 40


def test_a_site_at_the_end_of_the_road_stops_there():
    profile = replace(Cut().profile(0), stretch=(0, 10), width=10)
    ribbon = ribbon_through([profile], [10.0])
    assert ribbon.outline().bounds[::2] == pytest.approx((0, 10))
    assert (ribbon.chainages[0], ribbon.chainages[-1], ribbon.area) == pytest.approx((0, 10, 100))


def test_where_the_cut_has_died_out_there_is_neither_facing_nor_nail():
    cut = Cut()
    ribbon, nails = cut.site(10, 1, heights=lambda xy: cut.heights(xy) * (xy[:, 0] < 15.1))
    assert ribbon.area == pytest.approx(15 * 8 * math.sqrt(2), rel=1e-3)
    assert ribbon.outline().bounds == pytest.approx((0, TOE, 15, TOE + 8), abs=0.06)
    assert len(nails) == 4 * 8


def test_on_a_fill_the_rows_keep_level_with_the_road_above():
    cut = Cut(growth=0.1)  # as a fill, its crest is the road, which climbs at 1 in 10
    before, own, after = (replace(cut.profile(chainage), kind="fill") for chainage in (-10, 10, 30))
    ribbon = ribbon_through([own], [12.0], before, after)
    nails = set_out(ribbon, [own], [cut.layout(own, "square")], [Zone(0, 0, "")], cut.heights)
    depths = {round(8 + 0.1 * nail.head[0] - nail.head[2], 2) for nail in nails}
    assert depths == {2, 4, 6, 8}


def test_a_face_nailed_only_in_part_gains_no_rows():
    cut = Cut(height=12)
    profile = cut.profile(10)
    whole = cut.layout(profile, "square")
    lower = replace(whole, nails=whole.nails[-2:])
    nails = set_out(
        ribbon_through([profile], [17.0]), [profile], [lower], [Zone(0, 0, "")], cut.heights
    )
    assert {round(nail.head[2], 3) for nail in nails} == {1, 3}


def test_a_facing_on_part_of_the_face_is_drawn_only_there():
    cut = Cut()
    ribbon = fitted(ribbon_through([cut.profile(10)], [11.0]), cut.heights, [(0.5, 1.0)])
    assert ribbon.outline().bounds == pytest.approx((0, TOE + 4, 20, TOE + 8), abs=0.06)


def test_between_sections_the_face_follows_the_crest_of_its_slope():
    cut, notch = Cut(), ([0, 15, 20, 25, 40], [8, 8, 4, 8, 8])
    slope = SimpleNamespace(
        toe=((0, TOE), (40, TOE)), crest=[(x, TOE + up) for x, up in zip(*notch, strict=True)]
    )
    profiles = [cut.profile(10), cut.profile(30)]
    straight = ribbon_through(profiles, [8 * math.sqrt(2)] * 2)
    ribbon = to_the_traced_edges(straight, slope, cut.heights)
    assert ribbon.area == pytest.approx((40 * 8 - 10 * 4 / 2) * math.sqrt(2), rel=1e-3)
    layouts = [cut.layout(profile, "square") for profile in profiles]
    nails = set_out(ribbon, profiles, layouts, [Zone(0, 1, "")], cut.heights)
    assert all(nail.head[2] <= np.interp(nail.head[0], *notch) for nail in nails)
    assert len(nails) == 4 * 20 - 4 - 2  # the rows at 7 and 5 m leave the face for 7.5 and 2.5 m


def test_a_row_meets_itself_where_a_site_is_set_out_in_two_parts():
    cut = Cut()
    site = [
        (profile, replace(cut.layout(profile, "square"), row_levels=(7 + up, 5, 3, 1)))
        for profile, up in ((cut.profile(10), 0), (cut.profile(30), 0.8))
    ]
    for profile, layout in site:
        (rows,) = rows_through([profile], [layout], [Zone(0, 0, "")], site)
        assert rows.levels_at(np.array([20.0]), 0)[0] == pytest.approx([7.4, 5, 3, 1])


def test_a_facing_stops_at_the_carriageway():
    ribbon = off_the_road(Cut().site(10, 2)[0], lambda points: points[:, 1] < TOE + 2)
    assert ribbon.outline().bounds[1::2] == pytest.approx((TOE + 2, TOE + 8), abs=0.2)
