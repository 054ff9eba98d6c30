import math

import pytest

from soilnail.corridor.sites.claims import Claims
from tests.corridor.faces import Cut
from tests.wording import said

STRIP_AREA = 8 * math.sqrt(2)  # for each metre of road


def second_share(chainage):
    """Of a 20 m site centred here, after one from 0 to 20 m."""
    claims, cut = Claims(), Cut()
    for site_id, middle in (("S001", 10), ("S002", chainage)):
        ribbon, nails = cut.site(middle, 1)
        share = claims.share(ribbon, [cut.profile(middle)], nails)
        claims.add(site_id, share)
    return share


def test_sites_that_only_meet_lose_nothing():
    share = second_share(30)
    assert (len(share.nails), said(share.notices)) == (40, ())
    assert share.ribbon.area == pytest.approx(20 * STRIP_AREA, rel=1e-3)


def test_an_overlap_between_sections_is_nailed_and_priced_once():
    share = second_share(24)
    assert len(share.nails) == 4 * 7
    assert share.ribbon.area == pytest.approx(14 * STRIP_AREA, rel=0.05)
    assert share.ribbon.outline(share.ceded).area == pytest.approx(14 * 8, rel=0.02)
    assert said(share.notices) == ("Nails left out where S001 treats the face: 12.",)


def test_a_section_never_loses_the_nails_that_it_was_verified_with():
    share = second_share(15)
    assert len(share.nails) == 40
    assert "priced in S001 too" in said(share.notices)[0]
