import numpy as np
import pytest

from tests.survey.synthetic import ramp, slopes, survey_over

BOX = (-170, -60, 200, 290)
TURN = np.linspace(np.pi, 0, 40)
HAIRPIN = np.vstack(
    [[(0, 0)], (12, 200) + 12 * np.column_stack([np.cos(TURN), np.sin(TURN)]), [(24, 0)]]
)


def between_the_legs(x, y):
    return ramp((12, 45))(x)


def away_from_the_ends(survey):
    return [p for p in slopes(survey) if 30 < np.mean(p.trace, axis=0)[1] - 5_000_000 < 170]


@pytest.mark.parametrize("way", [1, -1])
def test_the_face_between_the_legs_of_a_hairpin_is_priced_once(tmp_path, way):
    survey = survey_over(tmp_path, between_the_legs, [HAIRPIN[::way]], BOX)
    found = away_from_the_ends(survey)
    assert {profile.kind for profile in found} == {"cut"}
    assert sum(profile.width for profile in found) == pytest.approx(140)
    # The upper leg's traffic stands on the crest of the lower leg's cut.
    assert np.array(found[0].carriageways) == pytest.approx(np.array([(-3.5, 3.5), (20.5, 27.5)]))
    assert sum("duplicate" in profile.flags for profile in survey.profiles()) >= 8


def test_two_roads_share_a_face_without_gap_or_overlap(tmp_path):
    roads = [[(0, 0), (0, 113)], [(24, 47), (24, 230)]]
    found = slopes(survey_over(tmp_path, between_the_legs, roads, BOX))
    assert sum(profile.width for profile in found) == pytest.approx(230, abs=3)


def test_the_long_last_stretch_of_a_road_does_not_overlap_the_one_before(tmp_path):
    found = slopes(survey_over(tmp_path, between_the_legs, [[(0, 0), (0, 119)]], BOX))
    assert [profile.width for profile in found] == [10, 20, 20, 20, 20, 29]


def test_a_face_goes_to_the_carriageway_beside_it(tmp_path):
    roads = [[(-15, 0), (-15, 200)], [(0, 190), (0, 10)]]
    found = away_from_the_ends(survey_over(tmp_path, between_the_legs, roads, BOX))
    assert {profile.route for profile in found} == {"2"}


def test_a_hollow_between_two_roads_is_a_fill_of_each(tmp_path):
    roads = [[(0, 0), (0, 200)], [(40, 0), (40, 200)]]
    hollow = ramp((-8, 45), (12, 0), (8, 45))
    found = slopes(survey_over(tmp_path, hollow, roads, BOX))
    assert {profile.kind for profile in found} == {"fill"}
    assert sum(profile.width for profile in found) == pytest.approx(400)
