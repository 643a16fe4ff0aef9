"""Own tables and diagrams, from the protocol to the composed report."""

import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport import ProtocolError
from labreport.charts import charts, to_svg
from labreport.charts.chart import Line, Markers
from labreport.evaluation.results.serialize import to_json
from labreport.numerics.trend_line import fit_trend
from labreport.numerics.uncertainty import Uncertain, standard_uncertainty
from labreport.protocol.display import Display
from labreport.report.blocks import Figure, Paragraph, Table, walk
from labreport.report.context import Context
from labreport.report.document import compose
from tests.charts.test_catalogue import assert_tidy
from tests.support import ROOT, codes, evaluated

RUN = """
measurements:
  - readings:
      {flow in l/min: [0, 20, 40, 60], dp in bar: [0.50, 0.45, 0.36, 0.22], P2 in W: [30, 36, 42, 47]}
"""


def pairs(x, y, settings="fit: linear", x_header="a", y_header="b"):
    table = f"tables: {{t: {{readings: {{{x_header}: {x}, {y_header}: {y}}}}}}}\n"
    return evaluated(f"{RUN}{table}diagrams: {{d: {{table: t, x: a, y: b, {settings}}}}}")


def fit_of(results):
    return to_json(results)["diagrams"]["d"]["series"][0]["fit"]


def chart_of(results, key="d"):
    return next(chart for chart in charts(results, Display(results.protocol)) if chart.key == key)


def blocks(results, kind):
    return [block for block in walk(compose(Context(results)).sections) if isinstance(block, kind)]


def test_a_straight_line_has_the_coefficients_of_the_thermometer_in_the_gum():
    """JCGM 100, H.3: the intercept is −0.1712(29) °C at 20 °C, and the slope 0.00218(67)."""
    t = np.array([21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511])
    b = np.array([-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160])
    found = fit_trend(Uncertain(t - 20), Uncertain(b), "linear", "").coefficients()
    assert found.value == pytest.approx([-0.1712, 0.00218], rel=2e-3)
    assert standard_uncertainty(found) == pytest.approx([0.0029, 0.00067], rel=0.01)


@given(st.integers(0, 10**6), st.sampled_from(["linear", "quadratic", "cubic"]), st.sampled_from([0, 100]))
def test_polynomials_agree_with_numpy(seed, model, offset):
    random = np.random.default_rng(seed)
    x, y = offset + np.arange(8) + random.uniform(0, 0.5, 8), random.normal(size=8)
    expected = np.polynomial.Polynomial.fit(x, y, ["linear", "quadratic", "cubic"].index(model) + 1)
    line = fit_trend(Uncertain(x), Uncertain(y), model, "")
    assert np.polyval(line.coefficients().value[::-1], x) == pytest.approx(expected(x), abs=1e-6)


def test_the_equation_is_in_the_units_of_the_axes_and_its_terms_in_si():
    results = pairs([1, 2, 3, 4], [5, 7, 9, 11], x_header="a in cm", y_header="b in kW")
    assert fit_of(results)["equation"] == "b = 3 + 2*a"
    assert np.array(fit_of(results)["terms"]) == pytest.approx(np.array([[3000, 0], [200_000, 1]]))
    assert "b = 3 + 2 · a" in to_svg(chart_of(results))


def test_the_printed_digits_give_the_curve_even_far_from_zero():
    x = np.array([2486, 2491, 2495, 2500, 2506])
    results = pairs(x.tolist(), [3.1, 4.3, 4.9, 5.0, 4.4], "fit: quadratic")
    (line,) = (item for item in chart_of(results).panels[0].series if isinstance(item, Line))
    text = line.label.replace("\u202f", "").replace("− ", "−").replace("−", "-")
    printed = [float(number) for number in re.findall(r"-?\d+\.?\d*", text)]
    assert np.polyval(printed[::-1], line.x) == pytest.approx(line.y, abs=0.005)


def test_a_power_law_leaves_out_zero_and_says_so():
    results = pairs([0, 1, 4, 9], [0, 3, 24, 81], "fit: power, log: xy")
    assert fit_of(results)["coefficients"] == pytest.approx([3, 1.5])
    (note,) = (finding for finding in results.findings if finding.code == "no-fit")
    assert "row 1 of t" in note.text
    assert_tidy(chart_of(results))


def test_too_few_points_give_no_fit_and_just_enough_no_uncertainty():
    few = pairs([1, 2, 2], [1, 4, 5], "fit: quadratic")
    assert fit_of(few) is None and "no-fit" in codes(few)
    assert fit_of(pairs([1, 2, 3], [1, 4, 5], "fit: quadratic"))["U_coefficients"] == [None] * 3


def test_a_unit_with_another_zero_is_drawn_as_typed():
    results = pairs([50, 68, 86], [1, 2, 3], "fit: linear, x_range: [0, 40 °C]", "a in °F")
    chart = chart_of(results)
    assert list(chart.panels[0].series[0].x) == pytest.approx([50, 68, 86])
    assert chart.x.limits == pytest.approx((32, 104))


def test_like_units_share_a_panel_and_unlike_ones_are_stacked():
    results = evaluated(
        RUN + "diagrams: {d: {x: flow, y: [head, shaft_power, hydraulic_power, pump_efficiency]}}"
    )
    chart = chart_of(results)
    assert [(panel.y.unit, len(panel.series)) for panel in chart.panels] == [("m", 1), ("W", 2), ("%", 1)]
    assert list(chart.panels[2].series[0].y) == pytest.approx([0, 15 / 0.36, 24 / 0.42, 22 / 0.47])
    assert_tidy(chart)


def test_an_excluded_row_is_drawn_but_not_fitted():
    text = RUN.replace("[30, 36, 42, 47]}", "[30, 36, 42, 90]}\n    exclude: [4]")
    results = evaluated(text + "diagrams: {d: {x: flow, y: shaft_power, fit: linear}}")
    assert fit_of(results)["coefficients"] == pytest.approx([30, 0.3])
    (markers,) = (item for item in chart_of(results).panels[0].series if isinstance(item, Markers))
    assert list(markers.excluded) == [False, False, False, True]


def test_a_suction_test_has_own_columns_and_diagrams():
    results = evaluated("""
        rig: {formulas: {sigma: npsh / head}}
        measurements:
          - suction_test: {flow: 3 l/s, p_in in bar: [-0.2, -0.6, -0.8], p_out in bar: [1.8, 1.4, 1.0]}
        diagrams: {d: {x: sigma, y: head}}
    """)
    expected = [78_986 / 2e5, 38_986 / 2e5, 18_986 / 1.8e5]  # p_in + 101 325 Pa − 2339 Pa, over Δp
    assert list(chart_of(results).panels[0].series[0].x) == pytest.approx(expected, rel=1e-4)
    points = to_json(results)["measurements"][0]["suction_test"]["points"]
    assert [point["columns"]["sigma"] for point in points] == pytest.approx(expected, rel=1e-4)
    (table,) = (table for table in blocks(results, Table) if table.key == "suction-test-1")
    assert table.headers[-1] == "σ" and table.rows[0][-1].value == pytest.approx(expected[0], rel=1e-4)


def test_a_long_table_is_printed_as_an_extract():
    (table,) = (t for t in blocks(pairs(list(range(200)), list(range(200))), Table) if t.key == "t")
    assert len(table.rows) == 20 and "200" in table.note


@pytest.mark.parametrize(
    ("entry", "hint"),
    [
        ("d: {x: flow, y: haed}", "head"),
        ("singel: {caption: Curves}", "single"),
        ("combination-7: {hide: all}", "7"),
        ("single: {x_range: [0, 2 bar]}", "bar"),
    ],
)
def test_an_unknown_name_is_an_error_at_its_line(entry, hint):
    with pytest.raises(ProtocolError) as raised:
        evaluated(f"{RUN}diagrams:\n  {entry}\n")
    (problem,) = raised.value.errors
    assert problem.location.line == 6 and hint in str(raised.value)


@pytest.mark.parametrize("page", ["reference/diagrams.md", "experiments/suction.md"])
@pytest.mark.parametrize("language", ["de", "en"])
def test_the_examples_in_the_docs_give_sound_reports(page, language):
    examples = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)
    assert examples
    for example in examples:
        results = evaluated(example, language=language)
        assert not codes(results, "error", "warning")
        figures = {figure.key for figure in blocks(results, Figure)}
        for chart in charts(results, Display(results.protocol)):
            assert chart.key in figures
            assert_tidy(chart)
        assert figures >= set(results.protocol.diagrams)
        assert not any(re.search(r"\?\?|\{|\bnan\b", block.text) for block in blocks(results, Paragraph))
