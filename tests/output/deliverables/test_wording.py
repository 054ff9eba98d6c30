from types import SimpleNamespace

import pytest

from soilnail.model.check import Check
from soilnail.model.notice import severe, warning
from soilnail.output.report.notes import warnings_of
from soilnail.output.schedule import worst_checks
from soilnail.output.wording import chainage_text, chance_text, fos_text
from soilnail.result.rows import notice_rows


@pytest.mark.parametrize(
    ("chainage", "text"), [(999.6, "1+000"), (12050, "12+050"), (-20, "−0+020"), (-0.2, "0+000")]
)
def test_chainage(chainage, text):
    assert chainage_text(chainage) == text


def test_a_factor_of_safety_is_never_rounded_up_to_its_target():
    shown = [fos_text(fos, 1.4) for fos in (1.3999, 1.394, 1.4, None)]
    assert shown == ["1.399", "1.39", "1.40", "–"]


def test_a_probability_is_never_shown_as_nothing_or_as_certain():
    shown = [chance_text(p, 1 / 4000) for p in (0.000125, 0.0031, 0.987, 0.9999, None)]
    assert shown == ["< 0.025 %", "0.31 %", "99 %", "> 99 %", "–"]


def test_each_check_is_taken_from_its_worst_section_in_order():
    def checks(**demands):
        return [Check(name, name, demand, 10, "kN", "") for name, demand in demands.items()]

    worst = worst_checks([("a", checks(one=9, slide=2)), ("b", checks(one=3, two=4, slide=5))])
    assert [(at, c.name, c.demand) for at, c in worst] == [
        ("a", "one", 9),
        ("b", "two", 4),
        ("b", "slide", 5),
    ]


def test_like_warnings_are_quoted_from_the_least_safe_section_and_severe_ones_first():
    def notices(subject, fos, hole):
        low = warning("low", "F = {fos:.2f}.", fos=fos)
        return notice_rows(subject, [low, severe("shallow", "{hole} is shallow.", hole=hole)])

    rows = [
        SimpleNamespace(section_id=name, fos_existing=f) for name, f in (("a", 0.9), ("b", 0.7))
    ]
    found = warnings_of({"a": notices("a", 0.9, "BH1"), "b": notices("b", 0.7, "{BH2}")}, rows)
    assert [(note.text, note.sections, note.similar) for note in found] == [
        ("{BH2} is shallow.", ["b"], []),
        ("BH1 is shallow.", ["a"], []),
        ("F = 0.70.", ["b"], ["a"]),
    ]
