"""Slips in readings and system pairs: which cell is named, and who is left in peace."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from labreport.evaluation.results.serialize import to_json
from labreport.numerics.outliers import Series, find_outliers
from tests.evaluation.exact import both, campaign, found, parabola, single
from tests.support import BAR, LPM, codes

FLOW = [0, 10, 20, 30, 40, 50, 60, 70]
DP = [0.50, 0.48, 0.46, 0.42, 0.38, 0.32, 0.26, 0.18]


def changed(values, **rows):
    """`changed(DP, r2=4.8)` puts 4.8 into row 2."""
    return [rows.get(f"r{row}", value) for row, value in enumerate(values, 1)]


def blamed(results):
    return [(*finding.cells[0], finding.values["cause"]) for finding in found(results, "outlier")]


def in_berlin(measurement, dp):
    flow = measurement.readings.frame["flow"].to_numpy()
    series = Series(flow, dp, np.full(len(dp), 0.05), 0.01, falling=True)
    return [outlier.index for outlier in find_outliers(series)]


def slips(dp):
    """The decimal shifted either way or neighbouring digits swapped, if that is off by 0.15 bar or more."""
    digits = f"{dp:.3f}".removesuffix("0").replace(".", "")
    swaps = [digits[:i] + digits[i + 1] + digits[i] + digits[i + 2 :] for i in range(len(digits) - 1)]
    typed = {dp * 10, dp / 10, dp * 100, *(float(f"{swap[0]}.{swap[1:]}") for swap in swaps)}
    return [value for value in typed if abs(value - dp) >= 0.15]


def test_slips_in_real_readings_are_found_in_the_right_row_and_no_other(berlin):
    hits = []
    for measurement in berlin.protocol.measurements:
        true = measurement.readings.frame["dp"].to_numpy() / BAR
        for place, dp in enumerate(true):
            for typed in slips(dp):
                hits.append(
                    in_berlin(measurement, np.where(np.arange(len(true)) == place, typed, true)) == [place]
                )
    assert len(hits) > 190
    assert np.mean(hits) >= 0.98


def test_honest_campaigns_seldom_get_an_outlier(berlin):
    """The readings themselves stand for the truth, wiggles and all, which is harder than a smooth curve."""
    random = np.random.default_rng(2005)

    def gets_one(measurement):
        true = measurement.readings.frame["dp"].to_numpy() / BAR
        read = true + random.normal(0, 0.012) + random.normal(0, 0.007, len(true))
        return bool(in_berlin(measurement, read.round(2)))

    assert sum(any(map(gets_one, berlin.protocol.measurements)) for _ in range(100)) <= 2


@pytest.mark.parametrize(
    ("flow", "dp", "expected"),
    [
        (FLOW, changed(DP, r2=4.8, r3=4.6), [(2, "dp", "decimal"), (3, "dp", "decimal")]),
        (FLOW, changed(DP, r6=3.2, r7=2.6), [(6, "dp", "decimal"), (7, "dp", "decimal")]),
        (FLOW, changed(DP, r1=5.0, r4=4.2, r7=0.026), [(row, "dp", "decimal") for row in (1, 4, 7)]),
        (FLOW, changed(DP, r5=-0.38), [(5, "dp", "sign")]),
        (changed(FLOW, r8=700), DP, [(8, "flow", "decimal")]),
        (changed(FLOW, r6=5), DP, [(6, "flow", "decimal")]),
        (changed(FLOW, r4=300), changed(DP, r7=2.6), [(4, "flow", "decimal"), (7, "dp", "decimal")]),
        ([0, 15, 30, 45, 60, 75], [0.50, 0.48, 0.45, 0.40, 0.33, 0.025], [(6, "dp", "decimal")]),
        ([0, 15, 30, 45, 60, 75], [1.00, 0.93, 0.85, 0.72, 0.65, 0.38], [(5, "dp", "swapped")]),
        ([0, 20, 40, 60], [0.50, 4.5, 0.36, 0.22], [(2, "dp", "decimal")]),
        ([0, 20, 40, 60], [0.50, 0.45, 0.036, 0.22], [(3, "dp", "decimal")]),
    ],
)
def test_the_mistyped_cells_are_named_and_nothing_else(flow, dp, expected):
    results = campaign(single(readings={"flow": flow, "dp": dp}))
    assert blamed(results) == expected
    assert set(codes(results)) == {"outlier"}


@pytest.mark.parametrize(
    ("column", "row", "typed", "cause"),
    [
        ("p_in", 6, 0.18, "sign"),
        ("p_in", 4, -0.9, "decimal"),
        ("p_in", 8, -0.032, "decimal"),
        ("p_out", 3, 18.4, "decimal"),
    ],
)
def test_a_slip_is_named_on_its_own_gauge(column, row, typed, cause):
    readings = {
        "flow": FLOW,
        "p_in": [-0.04, -0.05, -0.06, -0.09, -0.13, -0.18, -0.25, -0.32],
        "p_out": [1.96, 1.92, 1.84, 1.71, 1.53, 1.32, 1.05, 0.74],
    }
    readings[column][row - 1] = typed
    (finding,) = found(campaign(single(readings=readings)), "outlier")
    assert (finding.cells, finding.values["cause"]) == (((row, column),), cause)
    assert f"“{column}”" in finding.text


def test_a_lost_minus_beside_a_real_step_blames_one_row():
    readings = {
        "flow": list(range(13)),
        "p_in in kPa": [0, 0, 0, -1, -3, -7, -11, -16, 21, -27, -34, -41, -50],
        "p_out in kPa": [190, 188, 180, 168, 160, 144, 131, 119, 95, 48, 28, 12, 0],
    }
    assert blamed(campaign(single(readings=readings))) == [(9, "p_in", "sign")]


def test_a_change_that_both_gauges_share_is_no_slip():
    p_in = changed([1.0] * 8, r4=1.4)
    readings = {"flow": FLOW, "p_in": p_in, "p_out": [round(a + b, 2) for a, b in zip(p_in, DP, strict=True)]}
    assert not blamed(campaign(single(readings=readings)))


def test_a_slip_in_a_stopwatch_time_is_named_there():
    times = [60.0, 30.0, 20.0, 15.0, 12.0, 10.0, 8.6]
    timed = {"volume": "10 l", "time in s": changed(times, r5=120.0), "dp": DP[1:]}
    assert blamed(campaign(single(readings=timed))) == [(5, "time", "decimal")]


def test_a_slip_in_a_formulas_raw_input_is_named_there():
    """The flow is 100 l/min · √(venturi in bar), so the readings stand for 0, 10, … 70 l/min."""
    rig = {"formulas": {"flow in l/min": "100 * sqrt(venturi[bar])"}}
    venturi = [0, 0.01, 0.04, 0.09, 0.16, 0.025, 0.36, 0.49]
    (finding,) = found(campaign(single(readings={"venturi in bar": venturi, "dp": DP}), rig=rig), "outlier")
    assert finding.cells == ((6, "venturi"),)
    assert "0.25\u00a0bar in place of 0.025" in finding.text


@pytest.mark.parametrize(
    ("flow", "dp", "row", "cause", "word"),
    [
        (
            [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10.5, 11, 11.5, 12],
            [2.40, 2.37, 2.32, 2.26, 2.18, 2.09, 1.98, 1.85, 1.70, 1.53, 1.34, 1.23, 1.11, 0.95, 0.58],
            15, "steep_end", "cavitation",
        ),
        (FLOW, changed(DP, r1=0.41), 1, "droop", "droop"),
        (FLOW, [0.40, 0.40, 0.40, 0.23, 0.18, 0.13, 0.09, 0.05], 3, "knee", "controlled pump"),
        ([0, 16, 31, 45, 54, 58.5], [9.80, 9.78, 9.10, 7.30, 6.00, 3.45], 6, "steep_end", "cavitation"),
    ],
)  # fmt: skip
def test_what_a_real_pump_does_is_offered_and_no_value_is_invented(flow, dp, row, cause, word):
    (finding,) = found(campaign(single(readings={"flow": flow, "dp": dp})), "outlier")
    assert (finding.row, finding.values["cause"]) == (row, cause)
    assert word in finding.text
    assert "in place of" not in finding.message
    assert "exclude" not in finding.message


@pytest.mark.parametrize(
    ("flow", "dp"),
    [
        (FLOW, [0.40, 0.40, 0.40, 0.40, 0.40, 0.33, 0.24, 0.14]),  # a controlled pump
        (FLOW, [0.40, 0.40, 0.40, 0.27, 0.20, 0.14, 0.09, 0.05]),  # one with an early knee
        ([65.5, 64.1, 65.5, 63.5, 55.8, 34.2, 0], [1.46, 1.80, 2.16, 2.66, 3.30, 3.60, 3.75]),  # upright
        ([0, 15, 30, 45, 60], [0.40, 0.43, 0.42, 0.35, 0.22]),  # a hump
        ([0, 10, 20, 30, 40, 50], [0.5, 0.5, 0.4, 0.4, 0.2, 0.1]),  # one digit only
    ],
)
def test_unusual_but_real_curves_get_no_outlier(flow, dp):
    assert not blamed(campaign(single(readings={"flow": flow, "dp": dp})))


def test_slips_in_a_long_table_are_found():
    random = np.random.default_rng(3)
    x = random.uniform(0, 1, 20_000)
    y = 1 - 0.8 * x**2 + random.normal(0, 0.01, len(x))
    y[[5, 777]] *= (10, 0.1)
    series = Series(x, y, np.full(len(x), 0.05), falling=True)
    assert sorted(outlier.index for outlier in find_outliers(series)) == [5, 777]


@given(st.floats(1e-5, 1e3), st.floats(1e-2, 1e6), st.permutations(range(8)), st.integers(0, 7))
def test_units_and_row_order_do_not_change_the_outlier(flow_unit, dp_unit, order, row):
    dp = np.array(DP) * np.where(np.arange(8) == row, 10, 1)
    series = Series(np.array(FLOW)[order] * flow_unit, dp[order] * dp_unit, np.zeros(8), 0.01 * dp_unit, True)
    (outlier,) = find_outliers(series)
    assert order[outlier.index] == row
    assert outlier.expected / dp_unit == approx(DP[row], abs=0.02)


def with_pairs(flow, dp, **more):
    return single(readings={"flow": FLOW, "dp": DP}, system={"points": {"flow": flow, "dp": dp, **more}})


@pytest.mark.parametrize(
    ("flow", "dp", "cell"),
    [
        ([70], [1.8], (1, "dp")),
        ([70], [0.018], (1, "dp")),
        ([700], [0.18], (1, "flow")),
        ([7.0], [0.18], (1, "flow")),
        ([70, 50], [0.18, 0.9], (2, "dp")),  # the second was read at a lower speed
        ([60, 50, 4.0], [0.13, 0.09, 0.06], (3, "flow")),  # all were
    ],
)
def test_a_decimal_slip_in_a_pair_is_named(flow, dp, cell):
    (finding,) = campaign(with_pairs(flow, dp)).findings
    assert (finding.code, finding.cells, finding.values["table"]) == ("outlier", (cell,), "system")


@pytest.mark.parametrize(
    "measurement",
    [
        with_pairs([70], [0.18]),
        with_pairs([40], [0.25]),
        with_pairs([90], [0.75]),
        with_pairs([35], [0.045], speed=[1200]),
    ],
)
def test_a_pair_on_the_curve_or_a_design_point_is_no_slip(measurement):
    assert {finding.code for finding in campaign(measurement).findings} <= {"point-off-curve"}


def test_a_sound_pair_is_not_blamed_for_a_slip_in_the_readings():
    run = single(
        readings={"flow": FLOW, "dp": changed(DP, r8=0.018)}, system={"points": {"flow": [70], "dp": [0.18]}}
    )
    assert [finding.values["table"] for finding in campaign(run).findings] == ["readings"]


def test_a_slip_in_the_readings_does_not_hide_that_pairs_disagree():
    system = {"points": {"flow": [30, 60], "dp": [0.3, 0.3]}}
    results = campaign(single(readings={"flow": FLOW, "dp": changed(DP, r4=0.12)}, system=system))
    assert codes(results) == ["outlier", "system-points-disagree"]


def test_of_several_pairs_the_one_that_disagrees_is_named():
    (finding,) = campaign(with_pairs([70, 60, 50, 40], [0.18, 0.13, 0.15, 0.06])).findings
    assert (finding.code, finding.values["pair"]) == ("system-points-disagree", 3)
    assert finding.values["expected"] / BAR == approx(0.18 * (50 / 70) ** 2, abs=0.003)
    assert finding.values["dp"] - finding.values["expected"] > finding.values["limit"]


def test_results_say_which_doubted_cell_they_rest_on_also_in_other_measurements():
    system = {"points": {"flow": [100], "dp": [0.37]}}
    results = campaign(
        single(readings={"flow": FLOW, "dp": changed(DP, r5=0.29)}),
        single("P2", readings=parabola()),
        both("parallel", system=system),
    )
    first, second, joint = to_json(results)["measurements"]
    cell = {"measurement": "1", "table": "readings", "row": 5, "column": "dp"}
    assert first["curve"]["doubted"] == joint["theory"]["operating_point"]["doubted"] == [cell]
    assert second["curve"]["doubted"] == joint["system"]["doubted"] == []


def test_a_slip_in_a_pair_marks_the_operating_point_but_not_the_curve():
    run = campaign(with_pairs([70], [1.8])).run("1")
    assert [(cell.table, cell.row) for cell in run.operating_point.doubted] == [("system", 1)]
    assert run.curve.shutoff.doubted == ()
    assert run.operating_point.flow / LPM < 40  # the typed value is used until the authors correct it
