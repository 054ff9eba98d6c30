from soilnail.cli.main import main
from soilnail.corridor.sites import placing


def test_rows_run_level_through_each_site_and_zones_have_few_lengths(finished):
    rows = "SELECT max(head_level) - min(head_level) FROM nails GROUP BY site_id, row"
    assert max(finished.query(rows))[0] < 1.5
    zones = finished.query(
        "SELECT zone, count(DISTINCT length), max(length) / min(length) FROM nails "
        "GROUP BY site_id, zone"
    )
    assert all(zone >= 1 and lengths <= 3 and ratio <= 2 for zone, lengths, ratio in zones)


def test_a_section_that_cannot_have_its_nails_is_not_called_designed(project, monkeypatch):
    ((weakest,),) = project.query(
        "SELECT section_id FROM sections WHERE status = 'designed' ORDER BY fos_existing LIMIT 1"
    )

    def with_none_there(nails, *rest):
        return [nail for nail in nails if nail.section_id != weakest]

    monkeypatch.setattr(placing, "kept_apart", with_none_there)
    project.run()
    assert project.query("SELECT status FROM sections WHERE section_id = ?", weakest) == [
        ("no_design",)
    ]
    assert project.query("SELECT count(*) FROM notices WHERE code LIKE '%short_as_set_out'") == [
        (2,)
    ]
    assert main(["report", str(project.output), "-o", str(project.folder / "report.html")]) == 0
