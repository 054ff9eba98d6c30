from dataclasses import replace

import pytest

from soilnail.corridor.actions import Sample, advice_on, beside_a_deeper_slip
from soilnail.corridor.slopes.slope import Slope

SLOPE = Slope("A", "", "left", 0, 60, "roadside", "cut", 8, 45, (), (), ())
SAFE = Sample("0", "adequate", None, None, False, 1.6, 1.4)
NAILED = Sample("20", "designed", None, "S001", True, 0.9, 1.4)
FAILED = Sample("40", "error", None, None, False)
UNSEEN = Sample("40", "not_analysed", None, None, False)


def short(why):
    return Sample("60", "no_design", why, None, False, 1.399, 1.4)


@pytest.mark.parametrize(
    ("changes", "samples", "action", "words"),
    [
        ({}, [SAFE], "none", "F is 1.60"),
        ({}, [SAFE, NAILED], "works", "0.90 on assumed ground"),
        ({}, [NAILED, short("not_feasible")], "works", "but not at 60"),
        ({}, [replace(NAILED, deeper=1.1)], "works", "hillside has F = 1.10"),
        ({}, [replace(SAFE, deeper=1.1)], "investigate", "hillside has F = 1.10"),
        ({}, [short("not_feasible")], "investigate", "no works"),
        ({}, [SAFE, short("monitor")], "monitor", "F is 1.39"),
        ({}, [short("inspect")], "inspect", "no soil"),
        ({}, [SAFE, FAILED], "inspect", "failed at 1 of its 2"),
        ({}, [FAILED], "inspect", "unknown"),
        ({}, [UNSEEN], None, "not analysed"),
        ({"role": "hillside"}, [short("hillside")], "investigate", "open hillside"),
        ({"role": "structure", "kind": "wall"}, [UNSEEN], "inspect", "wall"),
        ({"role": "structure", "kind": "bridge"}, [UNSEEN], "none", "bridge"),
        ({"decision": "excluded", "note": "Not ours."}, [UNSEEN], "none", "engineer: Not ours."),
        (
            {"decision": "accepted", "note": "Rock"},
            [short("accepted")],
            "monitor",
            "accepted: Rock",
        ),
        ({"past_failures": 2}, [SAFE], "inspect", "failures are recorded on it (2)"),
    ],
)
def test_each_slope_has_an_action_and_one_sentence(changes, samples, action, words):
    advice = advice_on(replace(SLOPE, **changes), samples, None)
    assert advice.action == action and words in advice.reason
    assert advice.reason.endswith(".") and ". " not in advice.reason


def test_a_hillside_is_not_called_safe_while_a_slip_through_it_is_not():
    own = advice_on(replace(SLOPE, role="hillside"), [SAFE], None)
    assert beside_a_deeper_slip(own, "B").action == "investigate"
