import math

import ezdxf
import numpy as np
import pytest
from ezdxf.tools.text import plain_text

from soilnail.output.dxf.sheet import LAYERS, literal
from tests.output.deliverables.awkward_road import ANGLE, HEIGHT, HOLE, SOIL, deliver, section_id
from tests.survey.synthetic import LEVEL, ORIGIN


@pytest.fixture(scope="module")
def drawing(awkward, tmp_path_factory):
    return ezdxf.readfile(deliver(awkward.output, tmp_path_factory.mktemp("dxf") / "road.dxf"))


def on(drawing, layer, kind="*"):
    return list(drawing.modelspace().query(f'{kind}[layer=="{layer}"]'))


def test_it_is_sound_and_in_metres(drawing):
    audit = drawing.audit()
    assert (audit.errors, audit.fixes, drawing.units) == ([], [], ezdxf.units.M)
    assert {entity.dxf.layer for entity in drawing.modelspace()} <= set(LAYERS)


def test_the_plan_is_at_map_coordinates_with_nails_in_three_dimensions(drawing, awkward):
    (road,) = on(drawing, "PLAN-CENTRELINE")
    assert road.get_points("xy")[0] == pytest.approx(ORIGIN)
    nails = on(drawing, "PLAN-NAILS")
    lengths = [length for (length,) in awkward.query("SELECT length FROM nails ORDER BY fid")]
    assert [n.dxf.start.distance(n.dxf.end) for n in nails] == pytest.approx(lengths, abs=1e-3)
    assert all(LEVEL < nail.dxf.start.z < LEVEL + HEIGHT for nail in nails)


def test_sections_are_at_true_scale(drawing):
    points = np.array(on(drawing, "SECTION-FACING")[0].get_points("xy"))
    run, rise = points[-1] - points[0]
    assert rise == pytest.approx(HEIGHT, abs=0.1)
    assert math.degrees(math.atan2(rise, run)) == pytest.approx(ANGLE, abs=3)
    for nail in on(drawing, "SECTION-NAILS"):
        assert (nail.dxf.end - nail.dxf.start).angle_deg == pytest.approx(-15, abs=0.01)


def test_sections_lie_clear_of_the_plan_and_of_each_other(drawing):
    frames = [np.array(f.get_points("xy")) for f in on(drawing, "SECTION-FRAME", "LWPOLYLINE")]
    boxes = [(frame.min(axis=0), frame.max(axis=0)) for frame in frames]
    assert len(boxes) == 5
    for index, (low, high) in enumerate(boxes):
        assert high[1] < ORIGIN[1]
        assert all((low > far).any() or (high < near).any() for near, far in boxes[:index])


def test_only_designed_nails_are_drawn_and_the_rest_is_flagged(drawing, awkward):
    ((rows,),) = awkward.query("SELECT count(DISTINCT section_id || row) FROM nails")
    assert len(on(drawing, "SECTION-NAILS")) == rows
    assert on(drawing, "SECTION-GEOTEXTILE")
    warnings = " ".join(text.dxf.text for text in on(drawing, "WARNINGS"))
    for words in ("NO DESIGN", "ANALYSIS FAILED", "ASSUMED GROUND"):
        assert words in warnings
    flagged = [text.dxf.text for text in on(drawing, "PLAN-NO-DESIGN", "TEXT")]
    assert flagged == [f"{section_id(80)} NO DESIGN", f"{section_id(100)} ANALYSIS FAILED"]


def test_every_nail_is_in_an_elevation_with_its_schedule_and_details(drawing, awkward):
    ((count, lengths),) = awkward.query(
        "SELECT count(*), count(DISTINCT site_id || '/' || length) FROM nails"
    )
    assert len(on(drawing, "ELEVATION-NAILS", "CIRCLE")) == count + lengths  # and its key
    assert "Working load (kN)" in {text.dxf.text for text in on(drawing, "SCHEDULE", "TEXT")}
    assert on(drawing, "TYPICAL-NAILS") and on(drawing, "DETAIL-STEEL")


def test_names_stay_text(drawing):
    shown = {text.plain_text().replace(" ", "") for text in drawing.modelspace().query("TEXT")}
    assert SOIL.replace(" ", "") in shown
    assert any(text.startswith(f"{HOLE},") for text in shown)


@pytest.mark.parametrize(
    "name", ["%%d", "%%%u", "%%065", r"\U+00B0", r"\M+18140", "a^Jb", "a\r\n0\nEOF", r"{\Pa}"]
)
def test_no_code_is_decoded(name):
    written = literal(name)
    shown = plain_text(ezdxf.decode_dxf_unicode(written))
    assert shown.replace(" ", "") == "".join(name.split())
    assert not any(code in written for code in ("%%", "\\U+", "\\M+", "\n"))
