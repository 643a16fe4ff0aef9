"""Results that come from single rows carry the rounding and the scatter of those rows."""

import math

import pytest

from labreport.evaluation.formulas import table_columns
from labreport.numerics.uncertainty import expanded_uncertainty
from labreport.report.cells import Cell
from labreport.report.rows import rounded_by_column
from tests.evaluation.exact import found
from tests.support import codes, evaluated, loaded

WEIGHT = 998.2 * 9.80665
TIMINGS = "t1 in s: [51.02, 34.71], t2 in s: [52.31, 35.89], t3 in s: [52.49, -]"


def test_npsh_has_the_gauges_rounding():
    run = evaluated("""
        test: {barometer: 1002 hPa}
        measurements:
          - readings:
              flow in m³/h: [0, 4, 8, 12]
              p_in in bar: [-0.1, -0.1, -0.2, -0.3]
              p_out in bar: [2.4, 2.3, 2.1, 1.6]
    """).measurements[0]
    assert run.readings.table["U_npsh"].tolist() == pytest.approx(
        [2e4 / math.sqrt(12) / WEIGHT] * 4, rel=1e-3
    )


def expanded(formula, readings=TIMINGS):
    runs = f"{{readings: {{{readings}}}, formulas: {{{formula}}}}}"
    text = f"{{tables: {{runs: {runs}}}, measurements: [title: none]}}"
    return expanded_uncertainty(table_columns(loaded(text), "runs")["y"].values).tolist()


def test_a_mean_has_the_scatter_of_its_repeats():
    # t · s/√n: s = 0.802 s with t = 4.303, and s = 0.834 s with t = 12.706
    assert expanded('y in s: "mean(t1, t2, t3)"') == pytest.approx([1.992, 7.497], rel=2e-3)
    assert expanded('y in l/s: "100 l / mean(t1, t2, t3)"')[0] == pytest.approx(
        0.1 * 1.992 / 51.94**2, rel=2e-3
    )


@pytest.mark.parametrize("other", ["10 s", "2 * t1"])
def test_a_mean_with_a_number_or_the_same_reading_has_no_repeats(other):
    assert expanded(f'y in s: "mean(t1, {other})"', "t1 in s: [51.02, 34.71]")[0] < 0.01


@pytest.mark.parametrize(
    ("name", "rig"), [("time", ""), ("t", 'rig: {formulas: {flow: "volume / mean(t1, t2, t3)"}}')]
)
def test_repeated_timings_count_in_their_row_and_not_again_in_the_curve(name, rig):
    run = evaluated(f"""
        {rig}
        measurements:
          - readings:
              volume in l: 10
              {name}1 in s: [59.0, 29.0, 19.0, 14.0, 11.0]
              {name}2 in s: [60.0, 30.0, 20.0, 15.0, 12.0]
              {name}3 in s: [61.0, 31.0, 21.0, 16.0, 13.0]
              dp in bar: [0.990, 0.960, 0.910, 0.840, 0.750]
    """).measurements[0]
    row = run.readings.table.iloc[2]
    assert row["U_flow"] / row["flow"] == pytest.approx(4.303 / math.sqrt(3) / 20, rel=0.01)
    assert run.curve.points.query("not extrapolated")["U_dp"].max() < 0.01e5


def test_hydraulic_power_has_the_flows_rounding_as_far_as_the_scatter_allows():
    def share(dps):
        readings = f"{{flow in m³/h: [0, 2, 4, 6, 8, 10], dp in bar: [{dps}]}}"
        row = evaluated(f"measurements: [readings: {readings}]").measurements[0].readings.table.iloc[1]
        return row["u_hydraulic_power"] / row["hydraulic_power"]

    assert share("2.000, 1.950, 1.800, 1.550, 1.200, 0.750") < 0.005  # the flows were set
    assert share("2.000, 1.910, 1.850, 1.490, 1.260, 0.720") == pytest.approx(1 / math.sqrt(12) / 2, rel=0.05)


def test_a_columns_digits_follow_its_uncertainties():
    cells = [(0.0, 0.0008), (21.2887, 0.6698), (33.1234, 0.2512), (1.23456, 0.0043)]
    rows = rounded_by_column([[Cell("", value, "x", U)] for value, U in cells], "en")
    printed = [row[0].replace("\u00a0", " ") for row in rows]
    assert printed == ["0.00 ± 0.01", "21.29 ± 0.67", "33.12 ± 0.25", "1.235 ± 0.004"]


P_IN = "-0.10, -0.30, -0.50, -0.60, -0.70, -0.75, -0.80"
P_OUT = "1.70, 1.50, 1.30, 1.19, 1.07, 0.95, 0.70"


def suction(p_in=P_IN, p_out=P_OUT):
    return evaluated(f"""
        test: {{barometer: 1013 hPa}}
        measurements:
          - suction_test: {{flow in l/min: 30, p_in in bar: [{p_in}], p_out in bar: [{p_out}]}}
    """)


def test_the_drop_of_head_has_the_rounding_of_both_rows():
    results = suction()
    test = results.measurements[0].suction_test
    assert codes(results, "warning") == [] and test.npsh3 == pytest.approx(2.79, abs=0.01)
    assert test.points["u_drop"][2] == pytest.approx(0.01 * math.sqrt(4 / 12) / 1.8, rel=0.01)


@pytest.mark.parametrize(
    ("right", "typed", "cell"),
    [
        ("1.70", "17.0", (1, "p_out")),
        ("1.70", "0.17", (1, "p_out")),
        ("1.50", "15.0", (2, "p_out")),
        ("1.30", "0.13", (3, "p_out")),
        ("1.19", "1.91", (4, "p_out")),
        ("0.95", "9.5", (6, "p_out")),
        ("0.70]", "7.0]", (7, "p_out")),
        ("-0.30", "0.30", (2, "p_in")),
        ("-0.60", "-0.06", (4, "p_in")),
    ],
)
def test_a_slip_in_a_suction_test_is_located(right, typed, cell):
    p_in, p_out = ((column + "]").replace(right, typed)[:-1] for column in (P_IN, P_OUT))
    results = suction(p_in, p_out)
    (outlier,) = found(results, "outlier")
    assert outlier.cells == (cell,) and outlier.values["cause"]
    assert "outlier" in results.measurements[0].suction_test.warnings


@pytest.mark.parametrize(
    "p_out", ["1.70, 1.38, 1.02, 0.80, 0.55, 0.38, 0.15", "1.70, 1.50, 1.30, 1.20, 1.10, 0.45, -0.30"]
)
def test_a_gentle_or_abrupt_drop_is_no_slip(p_out):
    assert "outlier" not in codes(suction(p_out=p_out))
