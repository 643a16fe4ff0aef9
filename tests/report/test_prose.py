"""The authors' own text. The pump is Δp = 0.5 − 0.00005·V̇², the system Δp = 0.000075·V̇²."""

import re
from textwrap import indent

import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport import ProtocolError
from labreport.evaluation.placeholders import Placeholders
from labreport.i18n.locale import LANGUAGES
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display
from labreport.report.context import Context
from labreport.report.document import compose, tables
from tests.archive.support import picture
from tests.report.campaigns import EVERY_PART, html_of, text_of
from tests.support import evaluated

HEAD = """\
units: {flow: l/min, dp: bar}
sources: ["Book A: Pumps", "Book B: Pipes"]
measurements:
  - id: "1.a"
    pumps: {P1: 2400}
    readings: {flow: [0, 30, 60, 90], dp: [0.5, 0.455, 0.32, 0.095]}
    system: {points: {flow: [100], dp: [0.75]}}
text:
"""
FIRST_LINE = 10


def written(markdown, key="discussion", language=None, more=""):
    text = f"{HEAD}  {key}: |\n{indent(markdown, '    ')}\n{more}"
    return evaluated(text, {"rig.png": picture(40)}, language)


def discussion(markdown, language=None):
    html, notices = html_of(written(markdown, language=language))
    assert not notices
    return re.search(r'<section class="discussion">.*?</h1>(.*?)</section>', html, re.DOTALL)[1]


def seen(markdown, language=None):
    return text_of("<body>" + discussion(markdown, language))


def mistakes(markdown):
    with pytest.raises(ProtocolError) as caught:
        html_of(written(markdown))
    return caught.value.errors


@pytest.mark.parametrize(("name", "text"), [
    ("1.a.operating_point.flow.value", "63.2 l/min"),  # √(0.5 / 0.000125)
    ("1.a.operating_point.dp.value", "0.300 bar"),
    ("1.a.curve.runout_flow.value", "100.0 l/min"),
    ("1.a.system.x.1", "13 333 (l/min)²/bar"),
    ("1.a.readings.3.hydraulic_power.value", "32.0 W"),  # 0.001 m³/s · 32 000 Pa
    ("1.a.readings.1.head.value", "5.11 m"),  # 50 000 / (998.2 · 9.80665)
    ("1.a.pumps.P1", "2400 min⁻¹"),
    ("fluid.density", "998 kg/m³"),
])  # fmt: skip
def test_a_placeholder_quotes_a_value_with_its_unit(name, text):
    assert seen("{{ " + name + " }}") == text


def test_a_placeholder_has_its_uncertainty_and_the_report_s_decimal_sign():
    assert re.fullmatch(r"\(63,2\d* ± 0,\d+\) l/min", seen("{{1.a.operating_point.flow}}", "de"))


def test_markdown_is_set():
    html = discussion(
        "# Head\n\n*a* **b** `{{ c }}`\n\n3. x\n   - y\n\n> q\n\n$a^2$ costs $5 or $6\n\n$$b = 0,5 %$$ (own)"
    )
    for part in (
        '"strong">Head',
        "<i>a</i> <b>b</b> <code>{{ c }}</code>",
        "list-item 2",
        "<li><p>y</p>",
        "<blockquote",
    ):
        assert part in html
    assert 'alt="a²"' in html
    assert "costs $5 or $6" in html
    assert 'alt="b = 0,5%"' in html


def test_figures_tables_equations_and_sources_are_numbered_and_linked():
    text = seen(
        "{{ figure.rig }}, {{ table.discussion-1 }}, {{ equation.own }}, "
        "{{ figure.single }} [@2, p. 4; @pumps]\n\n"
        '![The rig](rig.png "own photo")\n\nTable: Mine\n\n'
        "| a | b |\n|---|---|\n| 1 | {{ 1.a.pumps.P1 }} |\n\n"
        "$$x = {{ 1.a.pumps.P1 }}$$ (own)"
    )
    table = re.search(r"(Table \d+): Mine a b 1 2400 min⁻¹", text)[1]
    assert text.startswith(f"Figure 3, {table}, Equation (1), Figure 2 [2, p. 4; 1]")
    assert "Figure 3: The rig (source: own photo)" in text
    assert "x = 2400 min⁻¹" in text


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_table_is_captioned_with_the_word_that_the_report_prints(language):
    label = Wording(language)("report.label.table", number="").strip()
    found = tables(written(f"{label}: Mine\n\n| a |\n|---|\n| 1 |", language=language))
    assert found["discussion-1"].caption == "Mine"


@pytest.mark.parametrize(("language", "typed", "values"), [
    ("de", "2.900 | 2,900 | 0.125 | 2.9", [None, 2.9, 0.125, 2.9]),
    ("en", "2,900 | 2.900 | 0,125 | 2,9", [None, 2.9, 0.125, 2.9]),
])  # fmt: skip
def test_a_typed_number_that_may_mean_thousands_is_not_exported_as_a_fraction(language, typed, values):
    markdown = f"Table: Mine\n\n| a | b | c | d |\n|---|---|---|---|\n| {typed} |"
    (row,) = tables(written(markdown, language=language))["discussion-1"].rows
    assert [getattr(cell, "value", None) for cell in row] == values


def test_raw_html_and_template_code_stay_text():
    typed = (
        '<script>x</script> <img src="file:///etc/passwd"> {% if 1 %} <a class="ref" href="#table-files"></a>'
    )
    assert seen(typed) == typed
    assert "href" not in discussion("[a](file:///etc/passwd) [b](javascript:x) [c](../rig.yaml)")


@pytest.mark.parametrize(("typed", "said"), [
    ("{{ 1.a.operating_point.flwo }}", "{{ 1.a.operating_point.flow }}"),
    ("{{ 1.a.backflow.onset.flow }}", "gives no value"),
    ("{{ figure.singel }}", "{{ figure.single }}"),
    ("{{ 7*7 }}", "no placeholder"),
    ("{{ 1.a.__class__ }}", "no placeholder"),
    ("[@3]", "which has 2"),
    ("[@Book]", "several"),
    ("[@Pips]", "[@Pipes]"),
    (r"$\nope$", "Unknown symbol"),
    ("$泵$", "U+6CF5"),
    ("$" + "{" * 40 + "a" + "}" * 40 + "$", "too deeply"),
])  # fmt: skip
def test_a_mistake_is_located_and_explained(typed, said):
    (problem,) = mistakes(f"Good.\n\n- one\n  two {typed}")
    assert problem.location.line == FIRST_LINE + 3
    assert said in f"{problem.message} {problem.fix}"


def test_all_mistakes_come_at_once_and_check_knows_the_misspelt_names():
    markdown = "{{ a.b }} `{{ c.d }}`\n{{ table.x }} {{ 1.a.theory.operating_point.dp }} $\\frac{{a}}{b}$"
    assert len(mistakes(markdown)) == 3
    results = written(markdown)
    (problem,) = Placeholders(results, Display(results.protocol)).unknown()
    assert (problem.location.line, "{{ a.b }}" in problem.message) == (FIRST_LINE, True)


@pytest.mark.parametrize("key", ["summary", "task", "setup", "procedure", "theory"])
def test_own_text_replaces_the_standard_text_and_keeps_tables_and_diagrams(key):
    own, standard = (html_of(written("My words.", name, more=EVERY_PART))[0] for name in (key, "discussion"))
    part = re.search(rf'id="section-{key}".*?<h1', own, re.DOTALL)[0]
    assert re.findall(r'<p(?: class="lead")?>([^<]*)', part.partition('class="legend"')[0]) == ["My words."]
    assert sorted(re.findall(r'id="(?:figure|table|formula)-[^"]*', own)) == sorted(
        re.findall(r'id="(?:figure|table|formula)-[^"]*', standard)
    )


@given(
    st.lists(
        st.sampled_from([*"*_`$[]()|{}#>-\\@!<1a. \n", "{{", "}}", "$$", "\n\n", "\n|-|\n"]), max_size=40
    )
)
def test_any_text_gives_a_report_or_a_located_error(pieces):
    try:
        assert compose(Context(written("x " + "".join(pieces)))).body[-2].text
    except ProtocolError as error:
        assert all(problem.location.line >= FIRST_LINE for problem in error.errors)


def test_a_star_between_letters_or_digits_stays_a_star():
    html = discussion("P = 2*3*4 W, rho*g*H*Q, (a+b)*(c+d)*e and *so* **on**")
    assert "P = 2*3*4 W, rho*g*H*Q, (a+b)*(c+d)*e and <i>so</i> <b>on</b>" in html


@pytest.mark.parametrize("typed", [
    "The pump costs 90 $ and the gauge 25 $ new.", "5 $ or 6 $", "US$ 90 or US$ 25", "$90 and $25",
    "90$ and 25$", "0.3 $/kWh and 2 $/h", "90 $ = 80 € and 25 $.", "Prices in $ and costs in $ too",
    "> 4 % of the readings were repeated.", ">4 %", ">= 4 %", "> -0.5 bar", "The error was\n> 4 % at times.",
])  # fmt: skip
def test_prices_and_greater_than_signs_are_printed_as_typed(typed):
    assert seen(typed).split() == typed.split()


@pytest.mark.parametrize("formula", ["$x$", "$ x $", "$ a + b $", "$ p = rho g $", r"$ \Delta p$", "$ x^2 $"])
def test_a_formula_may_follow_a_price_and_have_spaces_inside(formula):
    html = discussion(f"For 90 $ we get {formula} now.")
    assert html.count("$") == 1 and "90 $ we get" in html and html.count("<img") == 1


@pytest.mark.parametrize("typed", ["> A quotation", "> 1. of a list", "> It rose by\n> 4 % then."])
def test_a_quotation_stays_one(typed):
    assert ">" not in seen(typed) and "&gt;" not in seen(typed)


def sparse_table(size):
    return "|a" * size + "|\n" + "|-" * size + "|\n" + "|1|\n" * size + "\n"


@pytest.mark.parametrize(("markdown", "line"), [
    ("Intro ![a](rig.png)\n\n" + sparse_table(60) * 20, 2),
    (sparse_table(32) * 6, 2 * 35),
    ("-\n" * 6000, 0),
    ("word " * 13_000, 0),
    ("*a* " * 2500, 0),
], ids=["one table", "many tables", "list", "words", "italics"])  # fmt: skip
def test_a_text_that_would_exhaust_the_engines_is_refused(markdown, line, monkeypatch):
    monkeypatch.setattr("labreport.protocol.limits.PROSE_PARTS", 3000)
    with pytest.raises(ProtocolError) as caught:
        compose(Context(written(markdown)))
    (problem,) = caught.value.errors
    assert problem.reason == "prose_too_long"
    assert problem.location.line == FIRST_LINE + line


def test_all_sections_share_the_limit(monkeypatch):
    monkeypatch.setattr("labreport.protocol.limits.PROSE_PARTS", 3000)
    table = indent(sparse_table(42), "    ")
    with pytest.raises(ProtocolError, match="too long"):
        compose(Context(evaluated(f"{HEAD}  discussion: |\n{table}  conclusion: |\n{table}")))
