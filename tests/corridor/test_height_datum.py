import numpy as np
import pytest

from soilnail.corridor.ground.height_datum import on_terrain_datum
from soilnail.corridor.ground.loading import load_ground
from soilnail.model.errors import InputError
from soilnail.study.ground import GroundSettings
from soilnail.survey.boreholes.borehole import Borehole
from tests.survey.synthetic import ORIGIN, at, cut, survey_over

TERRAIN = np.array([110.0, 112.0, 117.0])


def checked(levels, **keys):
    holes = [Borehole(f"B{n}", level=level, file="b.csv") for n, level in enumerate(levels)]
    return [hole.level for hole in on_terrain_datum(holes, TERRAIN, GroundSettings(**keys))]


def test_holes_on_another_datum_are_asked_about_and_then_keep_their_clay(tmp_path):
    rows = [
        f"B{y},{ORIGIN[0] + 26},{ORIGIN[1] + y},126,{stratum}"
        for y in (20, 40, 60)
        for stratum in ("0,11,CLAY", "11,35,ROCK")
    ]
    (tmp_path / "b.csv").write_text("\n".join(["hole,x,y,level,top,base,soil", *rows]))
    (tmp_path / "s.csv").write_text(
        "code,unit_weight,cohesion,friction_angle\nCLAY,19,2,24\nROCK,23,80,40"
    )
    files = {"boreholes": [tmp_path / "b.csv"], "soils": tmp_path / "s.csv"}
    survey = survey_over(tmp_path, cut, spacing=40)
    with pytest.raises(InputError, match=r"16.0 m above the terrain.*ground.level_shift = -16.0"):
        load_ground(GroundSettings(**files), {}, survey)
    ground = load_ground(GroundSettings(**files, level_shift=-16), {}, survey)
    section, _ = ground.section(at(survey)[0])
    assert section.strata[0].soil == "CLAY"


def test_only_an_offset_that_the_holes_share_is_a_datum():
    assert checked([110.4, 120, 113]) == [110.4, 120, 113]
    assert checked(TERRAIN - 3, level_shift=0) == [107, 109, 114]
    with pytest.raises(InputError, match=r"3.0 m below the terrain"):
        checked(TERRAIN - 3)


@pytest.mark.parametrize(("ratio", "key"), [(1 / 0.3048, "depth_unit"), (0.3048, "z_unit")])
def test_levels_in_feet_beside_levels_in_metres(ratio, key):
    with pytest.raises(InputError, match=f"in feet.*{key}"):
        checked(TERRAIN * ratio)
