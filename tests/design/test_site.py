from dataclasses import replace
from functools import cache

import pytest

from soilnail.design.section import assessed, design_section
from soilnail.facing.settings import FacingSettings
from soilnail.model.section import Stratum
from soilnail.model.soil import Soil
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.settings import NailSettings
from soilnail.remedies.nails.site import held_only, nailed_site
from soilnail.remedies.works import SectionDesign, Works
from soilnail.stability.verify import critical
from tests.design.test_section import FEW, cut, slope


def undesigned(section):
    start = assessed(section, FEW)
    return SectionDesign(start, Works("nails", start.original))


def site_of(sections, **more):
    count = len(sections)
    return nailed_site(list(map(undesigned, sections)), [40] * count, [FEW] * count, **more)


@cache
def hill():
    return site_of([slope(height, 55, 6, 32) for height in (6, 13, 12)])


def assert_can_be_drawn(nails):
    lengths = {nail.length for nail in nails}
    assert len(lengths) <= 3 and min(lengths) >= max(lengths) / 2
    assert len({nail.bar_diameter for nail in nails}) == 1
    assert max(nail.spacing for nail in nails) <= 2


def test_one_section_has_a_layout_that_can_be_drawn():
    assert_can_be_drawn(cut().section.nails)
    assert cut().works.layout.row_spacing <= 2


def test_every_section_of_a_site_is_held_by_rows_that_keep_their_numbers():
    levels = {}
    for design in hill().sections:
        assert design.status == "designed" and all(check.passes for check in design.checks)
        assert critical(design.section).fos >= 0.995 * 1.4
        for number, nail in zip(design.works.layout.numbers, design.section.nails, strict=True):
            assert nail.head[1] == pytest.approx(levels.setdefault(number, nail.head[1]), abs=1)
    for zone in hill().zones:
        sections = hill().sections[zone.first : zone.last + 1]
        assert_can_be_drawn([nail for design in sections for nail in design.section.nails])


def test_a_low_end_is_not_given_the_nails_of_the_high_middle():
    assert (hill().zones[0].first, hill().zones[0].last) == (0, 0)
    assert hill().sections[0].cost_per_m < 1.3 * cut(6).cost_per_m


def test_a_section_that_nails_cannot_hold_is_tried_again_and_then_left_out():
    usual, boxed_in = slope(6, 55, 6, 32), replace(slope(6, 55, 6, 32), no_drill=((3, 99),))
    site = site_of([usual, boxed_in])
    assert [design.status for design in site.sections] == ["designed", "no_design"]
    held, rest = held_only(site, [40, 40], FEW)
    assert held == [0] and rest.sections == site.sections[:1]
    again = site_of([usual, boxed_in], retry=lambda index: undesigned(usual))
    assert [design.status for design in again.sections] == ["designed"] * 2


def test_rock_under_the_failing_soil_gets_no_nails():
    section = slope(14, 50, 4, 30)
    section = replace(
        section,
        strata=(*section.strata, Stratum("rock", ((-99, 7), (99, 7)))),
        soils=section.soils | {"rock": Soil(24, 200, 40)},
    )
    design = design_section(section, FEW)
    assert design.status == "designed"
    assert min(nail.head[1] for nail in design.section.nails) > 4


def test_wider_spacings_are_the_users_to_choose_and_are_pointed_out():
    wide = NailSettings(horizontal_spacings=2.5, row_spacings=2, inclinations=15, holes=150)
    design = design_section(slope(6, 55, 6, 32), DesignBasis(nails=wide))
    assert design.works.layout.horizontal_spacing == 2.5
    assert "spacing_beyond_code" in [notice.code for notice in design.notices]
    assert "spacing_beyond_code" not in [notice.code for notice in cut().notices]


def test_shotcrete_is_not_put_on_staggered_nails():
    staggered = replace(FEW, nails=FEW.nails.model_copy(update={"pattern": "staggered"}))
    design = design_section(slope(6, 55, 6, 32), staggered)
    (shotcrete,) = (each.option for each in design.works.facings if each.option.kind == "shotcrete")
    assert not shotcrete.suitable and "staggered" in shotcrete.reason
    forced = replace(staggered, facing=FacingSettings(force="shotcrete"))
    assert design_section(slope(6, 55, 6, 32), forced).works.layout.pattern == "square"
