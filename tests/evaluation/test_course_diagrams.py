"""Own diagrams with several tables, groups, theory lines, further fits and a second axis."""

import numpy as np
import pytest
from scipy import stats

from labreport import ProtocolError, plot
from labreport.charts import charts
from labreport.charts.chart import Band, Line, Markers
from labreport.evaluation.exercise.withholding import for_student
from labreport.evaluation.results.serialize import to_json
from labreport.protocol.display import Display
from labreport.report.blocks import Figure, Section, Table, walk
from labreport.report.context import Context
from labreport.report.document import compose
from tests.charts.test_catalogue import assert_tidy
from tests.evaluation.test_own_diagrams import RUN, chart_of, fit_of, pairs
from tests.support import evaluated

FITTINGS = """
tables:
  fittings:
    constants: {d: 20 mm}
    group_by: fitting
    exclude: [4]
    readings:
      fitting:  [elbow, elbow, elbow, elbow, bend, bend, bend]
      hv in mm: [10, 20, 40, 50, 10, 20, 40]
      dh in mm: [12, 24, 48, 500, 4, 8, 16]
    formulas: {K: dh / hv, twice in mm: 2 * hv, K_top: max(K)}
results: {K_mean: mean(fittings.K)}
"""
TURBINE = """
tables:
  open:
    caption: Spear open
    constants: {M0: 0.6 N·m}
    readings: {n in rpm: [200, 600, 1000], M in N·m: [0.5, 0.3, 0.1], eta in %: [30, 55, 31]}
  half:
    constants: {M0: 0.3 N·m}
    readings: {n in 1/s: [4, 10, 16], M in N·m: [0.25, 0.15, 0.05], eta in %: [28, 50, 27]}
"""


def fittings(settings, more=""):
    return evaluated(f"{FITTINGS}diagrams:\n  d: {{table: fittings, x: hv, y: dh, {settings}}}\n{more}")


def drawn(chart, kind, panel=0):
    return [item for item in chart.panels[panel].series if isinstance(item, kind)]


def test_a_logarithmic_fit_has_the_published_band():
    """maikelonu/Experimento03_-Fundamentos-de-Flujo-Calibracion-de-orificio, `df.output.csv`."""
    heads, flows = [9.136, 10.541, 11.630, 12.684, 13.521, 7.625], [2.778, 3.030, 3.180, 3.339, 3.425, 2.299]
    results = pairs(heads, flows, "fit: logarithmic")
    assert fit_of(results)["coefficients"] == pytest.approx([-1.5536, 1.9280], abs=1e-3)
    (band,) = drawn(chart_of(results), Band)
    ends = [band.low[0], band.high[0], band.low[-1], band.high[-1]]
    assert ends == pytest.approx([2.239, 2.487, 3.369, 3.566], abs=2e-3)


def test_an_exponential_fit_is_a_line_through_the_logarithms():
    x, y = [10, 20, 40, 60, 80, 100], [3.1, 4.4, 9.2, 19.7, 46.0, 99.0]
    expected = stats.linregress(x, np.log(y))
    fit = fit_of(pairs([0, *x], [0, *y], "fit: exponential"))
    assert fit["coefficients"] == pytest.approx([np.exp(expected.intercept), expected.slope])
    assert fit["U_coefficients"][1] == pytest.approx(stats.t.ppf(0.975, 4) * expected.stderr, rel=0.02)
    assert fit["terms"] is None and "*exp(" in fit["equation"]


def test_a_proportional_fit_has_the_certified_slope():
    """NIST StRD, NoInt1: the slope is 2.07438016528926, with a deviation of 0.0165289256198347."""
    x, y = ([f"{start + step}.0000" for step in range(11)] for start in (60, 130))  # no error of rounding
    fit = fit_of(pairs(x, y, "fit: proportional"))
    assert fit["coefficients"] == pytest.approx([2.07438016528926])
    assert fit["U_coefficients"] == pytest.approx([stats.t.ppf(0.975, 10) * 0.0165289256], rel=0.02)


def test_each_group_has_its_series_and_its_fit_without_the_excluded_rows():
    results = fittings("fit: proportional")
    series = to_json(results)["diagrams"]["d"]["series"]
    assert [(one["table"], one["group"]) for one in series] == [("fittings", "elbow"), ("fittings", "bend")]
    assert [one["fit"]["coefficients"][0] for one in series] == pytest.approx([1.2, 0.4])
    chart = chart_of(results)
    assert [line.label for line in drawn(chart, Line)] == ["Δh = 1.2 · hᵥ (elbow)", "Δh = 0.4 · hᵥ (bend)"]
    assert list(drawn(chart, Markers)[0].excluded) == [False, False, False, True]
    assert_tidy(chart)


@pytest.mark.parametrize(("formula", "slopes"), [
    ("1.1 * hv", {"Theory": 1.1}),
    ("twice * d / 10 mm", {"Theory": 4}),
    *((f"{mean} * hv", {"Theory (elbow)": 1.2, "Theory (bend)": 0.4})
      for mean in ("K_mean", "mean(K)", "K_top", "mean(fittings.K)")),
    ("mean(hv) / 70 mm * 3 * hv", {"Theory": 1}),  # of the readings that count, and not of the line's points
])  # fmt: skip
def test_a_theory_line_follows_its_formula(formula, slopes):
    lines = drawn(chart_of(fittings(f"lines: {{Theory: {formula}}}")), Line)
    assert [line.label for line in lines] == list(slopes)
    for line in lines:
        assert (line.x[0], line.x[-1]) == pytest.approx((10, 50))
        assert line.y == pytest.approx(slopes[line.label] * line.x)


def test_an_empirical_line_of_a_measurement_states_its_unit():
    lines = '{"head in m": "5 - flow[l/min] / 20"}'
    results = evaluated(f"{RUN}diagrams: {{d: {{x: flow, y: [shaft_power, head], lines: {lines}}}}}")
    (line,) = drawn(chart_of(results), Line, panel=1)
    assert line.label == "head" and line.y == pytest.approx(5 - line.x / 20)
    (listed,) = to_json(results)["diagrams"]["d"]["lines"]
    assert (listed["points"][-1]["x"], listed["points"][-1]["y"]) == pytest.approx((0.001, 2))


@pytest.mark.parametrize(("settings", "reason"), [
    ("lines: {Theory: 1.1}", "line_unit"),
    ("lines: {Theory: K * hv}", "line_reads_column"),
    ("lines: {Theory: zeta * hv}", "formula_unknown_name"),
    ("lines: {Theory: hv + 1}", "formula_unlike_units"),
    ("y2: dh", "on_both_axes"),
    ("y2: Kk", "unknown_diagram_column"),
])  # fmt: skip
def test_a_mistake_is_refused_at_its_line(settings, reason):
    with pytest.raises(ProtocolError) as raised:
        fittings(settings)
    (problem,) = raised.value.errors
    assert (problem.reason, problem.location.line) == (reason, 14)


def test_two_tables_share_a_frame_with_a_second_axis():
    lines = "{Ideal: M0 * (1 - n / 1200 rpm)}"
    results = evaluated(
        f"{TURBINE}diagrams: {{d: {{table: [open, half], x: n, y: M, y2: eta, lines: {lines}}}}}"
    )
    chart = chart_of(results)
    assert [panel.on_right for panel in chart.panels] == [False, True]
    right = drawn(chart, Markers, panel=1)
    assert [one.label for one in right] == ["η (Spear open, right axis)", "η (half, right axis)"]
    assert list(right[1].x) == pytest.approx([240, 600, 960])
    assert [line.y[0] for line in drawn(chart, Line)] == pytest.approx([0.5, 0.25])
    assert_tidy(chart)
    left_axes, right_axes = plot(results, "d").axes
    assert right_axes.get_ylabel() == "η in %" and right_axes.yaxis.get_label_position() == "right"
    assert left_axes.get_ylim()[1] < 1 < 55 < right_axes.get_ylim()[1]


@pytest.mark.parametrize(("text", "home"), [
    ("{summary: 'See {{ figure.d }}.', discussion: 'See {{ figure.d }}.'}", "discussion"),
    ("{conclusion: 'See {{ figure.d }}.', discussion: 'See {{ figure.d }}.'}", "discussion"),
    ("{discussion: Nothing.}", "evaluation"),
])  # fmt: skip
def test_a_diagram_stands_in_the_section_that_refers_to_it(text, home):
    document = compose(Context(fittings("fit: linear", f"text: {text}")))
    places = [
        (section.key, block.key)
        for section in document.sections
        if isinstance(section, Section)
        for block in walk([section])
        if isinstance(block, Figure | Table) and block.key in ("d", "fit-d")
    ]
    assert places == [(home, "d"), (home, "fit-d")]


def test_an_exercise_withholds_the_diagram():
    tasks = "exercise: {tasks: {a: {value: results.K_mean.groups.bend}}}"
    results = for_student(fittings("fit: proportional, lines: {Mean: K_mean * hv}", tasks))
    assert not to_json(results)["diagrams"]
    assert "d" not in [chart.key for chart in charts(results, Display(results.protocol))]


def test_a_table_whose_x_is_of_another_kind_is_left_out_with_a_note():
    tables = TURBINE.replace("n in 1/s", "n in rad/s")
    results = evaluated(f"{tables}diagrams: {{d: {{table: [open, half], x: n, y: M}}}}")
    assert [series.table for series in results.diagrams[0].series] == ["open"]
    assert any(found.code == "no-fit" and "half" in found.text for found in results.findings)


@pytest.mark.parametrize("y", [[1, 3, 9, 20], [20, 9, 3, 1]])
def test_an_exponential_whose_factor_would_overflow_is_left_out_with_a_note(y):
    results = pairs([100_000, 100_001, 100_002, 100_003], y, "fit: exponential")
    assert fit_of(results) is None
    assert any("too close together" in found.text for found in results.findings)


def test_without_a_pump_a_pressure_difference_is_no_rise():
    table = "tables: {t: {readings: {flow in l/min: [10, 20], dp in mbar: [5, 19]}}}"
    chart = chart_of(evaluated(f"{table}\ndiagrams: {{d: {{table: t, x: flow, y: dp}}}}"))
    assert (chart.panels[0].y.label, chart.caption) == ("Δp in mbar", "Δp over flow")
