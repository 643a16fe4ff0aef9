"""What the report says, for campaigns of every kind."""

import re

import pytest

from labreport.core.errors import Location
from labreport.core.findings import Finding
from labreport.report.chapters import closing
from labreport.report.context import Context
from labreport.report.document import compose
from tests.i18n.test_wording import ENGLISH, GERMAN
from tests.report import campaigns
from tests.report.campaigns import html_of, printed, results_of, text_of
from tests.support import evaluated


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize("name", campaigns.ALL)
def test_any_campaign_gives_a_report_without_holes(name, language):
    html, notices = html_of(results_of(campaigns.ALL[name], language))
    text = text_of(html)
    assert len(notices) == 1  # that there is no discussion
    assert not re.search(r"\?\?|\b(nan|inf|None(?! of))\b|\(\)| [,.](?!\d)", text.replace("{,}", ""))
    assert not re.search(r"</h\d>\s*</section>", html)
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(ids)
    if name not in ("three-pumps", "awkward"):  # their own names are in one language
        assert not re.findall(GERMAN if language == "en" else ENGLISH, text)


def test_the_smallest_protocol_is_told_nothing_that_it_lacks():
    text = printed(campaigns.SMALLEST).lower()
    for absent in ("operating point", "system curve", "backflow", "in series", "affinity", "declaration"):
        assert absent not in text


def test_other_names_and_units_are_used_throughout():
    text = printed(campaigns.THREE_PUMPS)
    assert "Backflow curve of Klein" in text
    assert "Resistance curve of Klein" in text
    assert not re.search(r"\bP[123]\b|l/min|\bbar\b", text)


def test_what_users_typed_stays_text():
    html, _ = html_of(results_of(campaigns.THREE_PUMPS))
    assert "<im>" not in html
    for typed in ("Abnahme <b>& {{ 7*7 }}", "gilt für p1<p2 & *so* ~nicht~ $5", "Luft <im> System"):
        assert typed in text_of(html)


def test_a_long_table_is_printed_as_an_extract():
    html, _ = html_of(results_of(campaigns.LONG))
    assert "of 3000 rows" in text_of(html)
    assert html.count("<tr") < 200


def test_the_example_explains_why_two_runs_miss_the_theory(berlin):
    html, notices = html_of(berlin)
    assert not notices
    assert "Dass die Messungen zueinander passen, aber nicht zur Theorie" in text_of(html)


def test_the_summary_names_only_the_largest_of_many_backflows():
    """P1 is Δp = 4 − V̇, so at Δp = 3 it gives 1; what is missing of that flows back through P2."""
    text = "units: {flow: l/s, dp: bar}\nrig: {pumps: [P1, P2]}\nmeasurements:\n"
    text += "- {pumps: P1, readings: {flow: [0, 1, 2, 3], dp: [4, 3, 2, 1]}}\n"
    text += "- {pumps: P2, readings: {flow: [0, 0.5, 1, 1.5], dp: [2, 1.5, 1, 0.5]}}\n"
    for flow in (0.3, 0.1, 0.4, 0.2):
        readings = f"{{flow: [{flow}, 2, 4], dp: [3, 2, 1]}}"
        text += f"- {{pumps: [P1, P2], arrangement: parallel, readings: {readings}}}\n"
    told = " ".join(block.text for block in compose(Context(evaluated(text))).body[0].text)
    assert "Backflow is found in 4 measurements" in told
    assert (told.count("weaker pump"), "Measurement\u00a04" in told, "0.9" in told) == (1, True, True)


def test_no_line_breaks_between_the_word_measurement_and_its_id():
    report = Context(results_of(campaigns.PLANNED, "de"))
    first, second, _ = report.runs
    assert report.name(first) == "Messung\u00a01"
    assert report.within(first, second) == "in den Messungen\u00a01 und 2"


@pytest.mark.parametrize(("text", "heading"), [
    ("Zeile 5: 0,8 bar", "Warnung, Messung 1"),
    ("Zeile 5, p_in: 0,8 bar", "Warnung, Messung 1"),
    ("Zeile 50: 0,8 bar", "Warnung, Messung 1, Zeile 5"),
    ("0,8 bar", "Warnung, Messung 1, Zeile 5"),
])  # fmt: skip
def test_a_findings_heading_does_not_repeat_the_row_that_its_text_begins_with(text, heading):
    finding = Finding("outlier", text, Location("protocol.yaml"), "1", 5)
    assert closing.heading(Context(results_of(campaigns.SMALLEST, "de")), finding) == heading


def test_the_symbols_give_power_in_the_unit_that_the_tables_print():
    text = printed("""
report: {include: [symbols, hydraulic_power]}
units: {flow: m³/h, dp: bar}
measurements:
  - readings: {flow: [0, 200, 400, 600], dp: [5.0, 4.5, 3.6, 2.2]}
""")
    assert re.search(r"Phyd [Hh]ydraulic power (\w+)", text)[1] == "kW"
