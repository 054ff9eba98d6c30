"""A first screening of State Route 530 at Oso, from a centreline and lidar alone."""

from soilnail.cli.main import main
from soilnail.result.reader import open_result
from soilnail.result.schema import SectionRow, SiteRow


def test_the_high_face_is_found_designed_and_priced(real_data, tmp_path, capsys):
    oso, output = real_data / "terrain" / "us_oso_sr530", tmp_path / "oso.gpkg"
    inputs = ["--road", oso / "centreline.geojson", "--dem", oso / "dem_metres.tif"]
    flags = ["--spacing", 200, "--jobs", 1, "-o", output]
    assert main(["run", *map(str, inputs + flags)]) == 0
    assert "The ground is assumed" in capsys.readouterr().err
    with open_result(output) as result:
        assert not list(result.rows(SectionRow, status="error"))
        (face,) = result.rows(SectionRow, chainage=200, side="right")
        assert (face.status, face.ground_source) == ("designed", "assumed")
        assert abs(face.height - 20) < 1.5  # as labelled with the data
        assert face.fos_existing < face.fos_target <= face.fos_nailed
        (site,) = result.rows(SiteRow, site_id=face.site_id)
        assert site.cost > 0 < site.nail_count
