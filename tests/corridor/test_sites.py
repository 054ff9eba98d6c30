from dataclasses import replace
from types import SimpleNamespace

import pytest

from soilnail.corridor.records import SectionRecord
from soilnail.corridor.sites import joining
from soilnail.corridor.sites.ribbon import ribbon_through
from tests.corridor.faces import Cut


@pytest.fixture(autouse=True)
def designs_are_labels(monkeypatch):
    monkeypatch.setattr(joining, "compatible", lambda a, b: a.remedy == b.remedy)


def record(chainage, status="designed", design="nails", slope_id="A", fos=1.4):
    design = SimpleNamespace(remedy=design, existing=SimpleNamespace(fos=fos), target=1.4)
    profile = replace(Cut().profile(chainage), slope_id=slope_id)
    untreated = "not_feasible" if status == "no_design" else None
    return SectionRecord(profile, status, design=design, untreated=untreated)


def chainages(records):
    return [one.profile.chainage for one in records]


def sites(records, **settings):
    groups = list(joining.groups_of(records, joining.SiteSettings(**settings)))
    assert sum(len(group.records) for group in groups) == len(records)
    return [group for group in groups if group.is_site]


def slopes(records, **ends):
    def slope_of(name):
        return SimpleNamespace(slope_id=name, route="", chainage_to=ends[name])

    return joining.whole_slopes(records, slope_of)


def test_a_slope_is_one_job_across_what_needs_no_works_or_has_none():
    statuses = "designed", "designed", "adequate", "designed", "no_design", "designed"
    (site,) = sites([record(20 * n, status) for n, status in enumerate(statuses)])
    first, second, third = site.panels()
    assert [chainages(one.records) for one in (first, second, third)] == [[0, 20], [60], [100]]
    assert (first.before, first.after.chainage, third.after) == (None, 40, None)


def test_another_kind_of_work_is_another_site():
    found = sites([record(0), record(20), record(40, design="grillage"), record(60)])
    assert [chainages(site.records) for site in found] == [[0, 20, 60], [40]]


def test_a_long_slope_is_split_evenly_and_each_part_knows_its_neighbours():
    first, second = sites([record(20 * n) for n in range(6)], max_length=100)
    assert chainages(first.records) == [0, 20, 40]
    assert (first.panels()[0].after.chainage, second.panels()[0].before.chainage) == (60, 40)


def test_slopes_that_overlap_in_chainage_are_followed_apart():
    records = [record(0), record(0, slope_id="B"), record(20, slope_id=""), record(20), record(40)]
    assert list(map(chainages, slopes(records, A=50, B=10))) == [[20], [0, 20, 40], [0]]


def test_a_slope_is_handed_on_before_the_road_ends():
    stream = iter([record(0), *(record(20 * n, slope_id="B") for n in range(1, 50))])
    assert chainages(next(slopes(stream, A=10, B=1000))) == [0]
    assert len(list(stream)) > 40


@pytest.mark.parametrize(
    ("statuses", "stretch"),
    [
        (("adequate", "designed", "adequate"), (5, 35)),
        (("no_design", "designed", "adequate"), (10, 39)),
        (("adequate", "designed", "designed", "adequate"), (10, 50)),
    ],
)
def test_short_works_run_on_towards_adequate_sections(statuses, stretch):
    records = [record(20 * n, status) for n, status in enumerate(statuses)]
    groups = list(joining.groups_of(records, joining.SiteSettings()))
    (site,) = (group for group in groups if group.is_site)
    (panel,) = site.panels()
    profiles = [one.profile for one in panel.records]
    ribbon = ribbon_through(profiles, [10.0] * len(profiles), panel.before, panel.after)
    assert (profiles[0].stretch[0], profiles[-1].stretch[1]) == stretch
    assert ribbon.toes[[0, -1], 0] == pytest.approx(stretch, abs=0.01)
    widths = (one.profile.width for group in groups for one in group.records)
    assert sum(widths) == pytest.approx(20 * len(records), abs=0.01)


@pytest.mark.parametrize(("fos", "end"), [(2.4, 50), (1.6, 53.3), (1.41, 56)])
def test_works_run_on_to_where_f_would_reach_the_target(fos, end):
    records = [*(record(20 * n, fos=1.0) for n in range(3)), record(60, "adequate", fos=fos)]
    (site,) = sites(records)
    assert site.records[-1].profile.stretch == (30, end)
