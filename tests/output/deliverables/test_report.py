import re
from html.parser import HTMLParser

import pytest

from soilnail.model.check import Check
from soilnail.model.errors import AnalysisError
from soilnail.output.report import finite_elements
from soilnail.output.report.page import figure, used
from tests.output.deliverables.awkward_road import (
    BUDGET,
    CLASS,
    CURRENCY,
    HOLE,
    RATE,
    ROUTE,
    SOIL,
    TITLE,
    deliver,
    section_id,
)


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.source, self.tags, self.pieces = source, [], []
        self.feed(source)
        self.text = " ".join(" ".join(self.pieces).split())

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.pieces.append(data)

    def part(self, name):
        return Page(re.search(rf'<section[^>]* id="{name}".*?</section>', self.source, re.S)[0])


def page_of(result, folder, *flags):
    return Page(deliver(result, folder / "report.html", *flags).read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def page(awkward, tmp_path_factory):
    return page_of(awkward.output, tmp_path_factory.mktemp("report"))


def test_it_needs_no_other_file_and_every_link_leads_somewhere(page):
    ids = {attributes.get("id") for _, attributes in page.tags}
    links = [v for _, at in page.tags for k, v in at.items() if k.endswith(("href", "src"))]
    assert links
    assert [link for link in links if link[0] != "#" or link[1:] not in ids] == []
    assert not re.search(r"https?:|@import", page.source)


def test_names_stay_text(page):
    for name in (TITLE, ROUTE, HOLE, SOIL, RATE, CURRENCY, "<u>tested</u>"):
        assert name in page.text
    assert {tag for tag, _ in page.tags}.isdisjoint({"script", "img", "u"})
    assert "<b>$" not in page.source


def test_names_stay_text_inside_figures(page):
    drawn = Page("".join(re.findall(r"<svg.*?</svg>", page.source, re.S))).text
    for name in (f"{ROUTE} 0+000", HOLE, f"{CURRENCY} per m"):
        assert name in drawn
    assert f"{SOIL}: γ 18" in page.part("site-S001").text


def test_sections_with_no_design_come_first_with_their_reasons(page, awkward):
    part = page.part("unresolved")
    rows = awkward.query(
        "SELECT section_id, reason FROM sections WHERE status IN ('no_design', 'error')"
    )
    assert [name for name, _ in rows] == [section_id(80), section_id(100)]
    for name, reason in rows:
        assert name in part.text
        assert reason.lower() in part.text.lower()
    assert page.source.index("2 sections with no design") < page.source.index('id="map"')
    assert "Nails" not in Page(re.search("<figure.*?</figure>", part.source, re.S)[0]).text


def test_gaps_and_what_the_cost_leaves_out_are_stated(page):
    assert f"{ROUTE} 0+160, right 1 The terrain has no data" in page.text
    assert (
        "The cost leaves out 1 section below the target with no design; 1 section whose analysis "
        "failed; 2 sections with no terrain data." in page.text
    )
    assert "What screening does not replace" in page.text


def test_what_a_pass_depends_on_is_in_the_summary_and_with_its_site(page):
    assert "meet the target only if the ground stays dry (2 sections)" in page.text
    assert "meets its target only if the ground stays dry" in page.part("site-S001").text
    assert "stays dry" not in page.part("site-S002").text


def test_assumed_ground_and_assumed_strengths_are_told_apart(page):
    logged, assumed = page.part("site-S001").text, page.part("site-S002").text
    assert "ASSUMED GROUND" in assumed
    assert "ASSUMED GROUND" not in logged
    assert f"not from tests, in {SOIL}" in logged


def test_each_check_shows_at_its_worst_with_its_reference_and_inputs(page, awkward):
    text = page.part("site-S001").text
    worst = awkward.query(
        "SELECT name, reference, max(utilisation), inputs FROM checks "
        "WHERE site_id = 'S001' GROUP BY name"
    )
    assert len(worst) > 15
    for name, reference, utilisation, inputs in worst:
        row = re.search(rf"{re.escape(f'{name} {reference}')} A1_b_x.*? (\d+) % Pass(.*)", text)
        assert int(row[1]) == round(100 * utilisation)
        assert row[2].strip().startswith(inputs.split(" = ")[0])


def test_a_site_gives_its_cost_facing_and_prices(page, awkward):
    text = page.part("site-S001").text
    ((cost, label, reason, count, length),) = awkward.query(
        "SELECT cost, rate_book, facing_reason, nail_count, nail_length FROM sites "
        "WHERE site_id = 'S001'"
    )
    assert f"{cost:,.0f} {label}" in text
    assert reason in text
    assert f"All {count} {length:.1f}" in page.part("drawings-S001").text


def test_every_table_of_costs_names_its_prices(page, awkward):
    ((label,),) = awkward.query("SELECT DISTINCT rate_book FROM sites")
    tables = [Page(table).text for table in re.findall("<table.*?</table>", page.source, re.S)]
    priced = [table for table in tables if CURRENCY in table]
    assert len(priced) >= 7
    assert all(label in table for table in priced)


def test_priorities_scenarios_and_the_budget_are_shown(page, awkward):
    text = page.text[page.text.index("Which slopes first") :]
    ranked = awkward.query("SELECT rank, site_id FROM priorities ORDER BY rank")
    places = [text.index(f"{rank} {name} {ROUTE}") for rank, name in ranked]
    assert len(places) >= 3
    assert places == sorted(places)
    assert CLASS in text
    ((cost,),) = awkward.query("SELECT cost FROM budget_curve WHERE chosen")
    assert f"A budget of {BUDGET:,.0f} {CURRENCY} funds 1 site for {cost:,.0f}" in text
    ((before, after),) = awkward.query(
        "SELECT min(fos_storm), min(fos_storm_nailed) FROM sections WHERE site_id = 'S001'"
    )
    assert f"{before:.2f} → {after:.2f}" in text
    assert "Where to drill next" in text


def test_a_finite_element_check_is_added_on_request(awkward, tmp_path, monkeypatch):
    real = finite_elements.deform

    def coarse(section, scenario, settings, *rest):
        if section.name == section_id(20):
            raise AnalysisError("no mesh")
        return real(section, scenario, settings.model_copy(update={"element_size": 1.5}), *rest)

    monkeypatch.setattr(finite_elements, "deform", coarse)
    page = page_of(awkward.output, tmp_path, "--deform", section_id(80), section_id(20))
    part = page.part("finite-elements")
    assert "as the slope stands" in part.text
    assert float(re.search(r"([\d.]+) by finite elements", part.text)[1]) < 1
    assert 'src="data:image/png;base64,iVBOR' in part.source
    assert f"{section_id(80)} needs attention" in page.text
    assert f"{section_id(20)} needs attention. The analysis failed: no mesh" in page.text


@pytest.mark.parametrize(
    ("value", "text"),
    [(1234567.8, "1,234,568"), (100.0, "100"), (0.00123456, "0.001235"), (float("inf"), "∞")],
)
def test_figures(value, text):
    assert figure(value) == text


def test_a_check_that_just_fails_does_not_read_as_passing():
    assert used(Check("", "", 100.2, 100, "", "")) == "101 %"
    assert used(Check("", "", 1, 0, "", "")) == "∞"
