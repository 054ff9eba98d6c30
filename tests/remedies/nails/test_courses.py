import math

import numpy as np
import pytest

from soilnail.codes.code import LayoutRules
from soilnail.model.face import Face
from soilnail.remedies.nails.courses import FAN, Station, courses
from soilnail.remedies.nails.rows import row_heads

RULES = LayoutRules()


def plane(toe, height, angle):
    return Face((((0.0, toe), (height / math.tan(math.radians(angle)), toe + height)),))


def station(chainage, road, face, spacing=2.0):
    return Station(chainage, road, face, spacing, 0.75, RULES)


def test_rows_of_a_cut_climb_with_the_road_at_the_full_spacing():
    heights = (6, 10, 14, 8)
    stations = [station(20 * n, 1.6 * n, plane(1.6 * n, h, 30)) for n, h in enumerate(heights)]
    for n, rows in enumerate(courses(stations, upwards=True)):
        above_the_road = np.arange(heights[n]) + 0.5  # 2 m up a face at 30° is 1 m in level
        assert rows.heads[:, 1] - 1.6 * n == pytest.approx(above_the_road)
        assert rows.rows.tolist() == list(range(heights[n]))
        assert np.array(rows.levels) - 1.6 * n == pytest.approx(np.arange(14) + 0.5)


def test_rows_of_a_fill_hang_from_the_road():
    stations = [station(20 * n, 20, plane(20 - h, h, 30)) for n, h in enumerate((4, 7))]
    low, high = courses(stations, upwards=False)
    assert low.heads[:, 1] == pytest.approx([16.5, 17.5, 18.5, 19.5])
    assert (low.rows.tolist(), high.rows.tolist()) == ([3, 4, 5, 6], list(range(7)))


@pytest.mark.parametrize("upwards", [True, False])
@pytest.mark.parametrize("seed", range(6))
def test_spacing_and_end_distances_hold_on_every_section_of_an_uneven_face(seed, upwards):
    random = np.random.default_rng(seed)
    faces = [
        plane(random.uniform(0, 1) - height * (not upwards), height, random.uniform(30, 65))
        for height in random.uniform(3, 20, 12)
    ]
    found = courses([station(15 * n, 0, face) for n, face in enumerate(faces)], upwards)
    for face, rows in zip(faces, found, strict=True):
        gaps = np.linalg.norm(np.diff(rows.heads, axis=0), axis=1)
        assert 0.8 - 1e-9 <= gaps.min() <= gaps.max() <= rows.widest + 1e-9 <= 2 + 2e-9
        assert 0 < rows.heads[0, 1] - face.toe[1] <= RULES.above_toe + 1e-9
        assert 0 < face.crest[1] - rows.heads[-1, 1] <= RULES.below_crest + 1e-9
    assert np.abs(np.diff([rows.levels for rows in found], axis=0)).max() <= 15 * FAN + 0.05


def test_a_berm_gets_no_row_and_each_batter_has_its_end_distances():
    benched = Face((((0, 0), (5, 5)), ((8, 5), (13, 10))))
    for rows in courses([station(0, 0, benched), station(20, 0, benched)], upwards=True):
        x, z = rows.heads.T
        assert not ((x >= 5) & (x <= 8)).any()
        assert z[z < 5].max() >= 4 and z[z > 5].min() <= 6


def test_a_section_alone_keeps_to_the_end_distances_of_its_code():
    wall = plane(0, 7.2, 89.99)
    assert row_heads(wall, 1.81)[0][:, 1] == pytest.approx([0.9, 2.7, 4.5, 6.3], abs=1e-3)
    levels = row_heads(wall, 1.81, LayoutRules(below_crest=0.5, above_toe=0.6))[0][:, 1]
    assert levels == pytest.approx(np.linspace(0.6, 6.7, 5))
