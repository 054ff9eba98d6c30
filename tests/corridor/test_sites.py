from dataclasses import replace

import pytest

from soilnail.corridor.records import SectionRecord
from soilnail.corridor.sites import joining as sites
from tests.corridor.faces import Cut


@pytest.fixture(autouse=True)
def designs_are_labels(monkeypatch):
    monkeypatch.setattr(sites, "compatible", lambda a, b: a == b)


def record(chainage, status="designed", design="nails", **changes):
    return SectionRecord(replace(Cut().profile(chainage), **changes), status, design=design)


def grouped(records, **settings):
    groups = list(sites.group_sections(records, sites.SiteSettings(**settings)))
    assert sum(len(group.records) for group in groups) == len(records)
    return [[one.profile.chainage for one in group.records] for group in groups if group.is_site]


def test_a_safe_section_a_gap_or_another_kind_of_work_ends_a_site():
    records = [record(0), record(20), record(40, "adequate"), record(60), record(100)]
    records += [record(120, design="grillage"), record(140, design="grillage", route="B")]
    assert grouped(records) == [[0, 20], [60], [100], [120], [140]]


def test_sides_and_tiers_are_followed_apart():
    upper = {"toe_offset": -40, "crest_offset": -50}
    right = {"side": "right", "toe_offset": 5, "crest_offset": 13}
    records = [record(0), record(0, **upper), record(0, **right), record(20, **upper)]
    records += [record(20, **right), record(40), record(40, **upper)]
    assert grouped(records) == [[0], [0, 20, 40], [0, 20], [40]]


def test_a_drawn_line_on_the_other_side_does_not_break_a_site():
    assert grouped([record(0), record(13, "no_slope", side="right"), record(20)]) == [[0, 20]]


def test_a_long_stretch_is_split_and_each_part_knows_its_neighbours():
    records = [record(20 * n) for n in range(5)]
    first, second = sites.group_sections(records, sites.SiteSettings(max_length=60))
    assert (first.before, first.after.chainage, second.before.chainage) == (None, 60, 40)


def test_a_site_is_handed_on_before_the_road_ends():
    stream = iter([record(0), *(record(20 * n, "adequate") for n in range(1, 50))])
    assert next(sites.group_sections(stream, sites.SiteSettings())).is_site
    assert len(list(stream)) > 40
