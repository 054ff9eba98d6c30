from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist, pdist

from soilnail.corridor.sites.as_set_out import as_set_out
from soilnail.corridor.sites.clearance import holes_of, in_place_of_the_lost, kept_apart
from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.stability.verify import critical
from tests.corridor.faces import Cut
from tests.design.test_section import FEW, cut


def nowhere(points):
    return np.zeros(len(points), bool)


def least_gap(nails):
    """By points 4 cm apart along each hole."""
    lines = [np.linspace(nail.head, nail.tip, 450) for nail in nails]
    return min(cdist(line, np.vstack(lines[:n])).min() for n, line in enumerate(lines) if n)


def test_nails_that_converge_in_a_spur_are_tilted_past_each_other():
    spur = Cut(radius=20, height=4, step=10)
    nails = [replace(nail, length=18) for nail in spur.site(5, 2)[1]]
    assert least_gap(nails) < 0.1
    apart = kept_apart(nails, holes_of([]), spur.heights, nowhere)
    assert least_gap(apart) > 0.1 and pdist([nail.head for nail in apart]).min() > 0.75
    assert len(apart) >= 0.8 * len(nails) and {nail.length for nail in apart} == {18}
    assert max(abs(nail.inclination - 15) for nail in apart) <= 3


def test_a_straight_face_is_left_alone_and_gives_way_to_an_earlier_site():
    nails = Cut().site(10, 1)[1]
    assert kept_apart(nails, holes_of([]), Cut().heights, nowhere) == nails
    x, y, z = nails[0].head
    other = replace(nails[0], head=(x - 0.5, y, z))
    first, *rest = kept_apart(nails, holes_of([other]), Cut().heights, nowhere)
    assert first.head == pytest.approx((x + 0.4, y, z), abs=1e-3) and rest == nails[1:]


def test_a_lost_nail_can_be_made_up_between_two_others_of_its_row():
    lost, *kept = nails = Cut().site(10, 1)[1]
    (more,) = in_place_of_the_lost(nails, kept, Cut().heights)
    assert more.row == lost.row and more.head[1:] == pytest.approx(lost.head[1:], abs=1e-3)
    assert cdist([more.head], [nail.head for nail in kept]).min() == pytest.approx(1, abs=1e-3)


def test_a_section_that_loses_nails_is_verified_with_those_that_are_left():
    design = cut()
    rows = dict(enumerate(design.section.nails, 1))
    planned = [
        PlacedNail("", row, at, (at, 0, 0), 0, n.inclination, n.length, 25, 100, 1, n.spacing)
        for row, n in rows.items()
        for at in range(4)
    ]
    assert as_set_out(design, rows, planned, planned, FEW) is None
    halved = as_set_out(design, rows, planned, planned[::2], FEW)
    wider = tuple(replace(nail, spacing=2 * nail.spacing) for nail in rows.values())
    assert not halved.passes
    assert halved.analysis.fos == pytest.approx(critical(replace(design.section, nails=wider)).fos)
    stubs = [replace(nail, length=nail.length / 2) for nail in planned]
    assert not as_set_out(design, rows, planned, stubs, FEW).passes
