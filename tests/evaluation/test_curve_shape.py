"""Curves that no equation describes, repeated settings, and rows that are no points of the curve."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from tests.evaluation.exact import campaign, found, single
from tests.support import BAR, LPM, codes

FLOW = [0, 10, 20, 30, 40, 50, 60, 70, 80]
DP = [0.600, 0.592, 0.571, 0.532, 0.481, 0.412, 0.330, 0.233, 0.120]  # 0.6 − 0.000075 · flow², within 0.001


def evaluated(flow, dp, rig=None, **more):
    readings = {"flow": np.asarray(flow).tolist(), "dp": np.asarray(dp).tolist()}
    return campaign(single(readings=readings, **more), **({"rig": rig} if rig else {}))


def covers(point, dp):
    return abs(point.dp - dp * BAR) <= point.U_dp


def test_many_readings_of_a_curve_with_a_level_start_give_its_shut_off():
    flow = np.linspace(0, 90, 31)
    curve = evaluated(flow, np.minimum(0.9, 0.95 - 0.003 * flow - 0.00005 * flow**2).round(3)).run("1").curve
    assert (curve.model, curve.equation) == ("spline", None)
    assert covers(curve.shutoff, 0.9)
    assert curve.shutoff.U_dp < 0.005 * BAR
    assert (np.diff(curve.points["dp"]) < 0).all()


def test_an_operating_point_at_a_knee_is_covered():
    """The pump holds 0.35 bar up to 52 l/min."""
    flow = np.linspace(0, 80, 9)
    dp = np.minimum(0.35, 0.35 - 0.00006 * (flow**2 - 52**2)) + 0.002 * np.array([1, -1, 0] * 3)
    run = evaluated(flow, dp.round(3), system={"points": {"flow": [52.0], "dp": [0.351]}}).run("1")
    assert covers(run.operating_point, 0.35)


def test_a_named_model_that_misses_the_readings_has_its_misfit_in_its_uncertainty():
    shutoff = evaluated(np.linspace(0, 80, 41), (0.6 - 0.0003 * np.arange(41) ** 2).round(3), fit="linear")
    assert covers(shutoff.run("1").curve.shutoff, 0.6)


@pytest.mark.parametrize("jitter", [0.0, 0.3])
def test_repeats_at_one_setting_count_as_one(jitter):
    flow, dp = np.array([0, 27, 53, 80.0]), np.array([0.591, 0.514, 0.357, 0.124])
    _, covariance = np.polyfit(flow, dp, 2, cov=True)
    four_settings = stats.t.ppf(0.975, 1) * np.sqrt(covariance[-1, -1])
    repeats = np.array([-1, 0, 1, 1, -1])
    flows = flow[:, None] + jitter * repeats * (flow[:, None] > 0)
    curve = evaluated(flows.ravel(), (dp[:, None] + 0.001 * repeats).round(3).ravel()).run("1").curve
    assert curve.shutoff.U_dp / BAR == approx(four_settings, rel=0.1)


@pytest.mark.parametrize(
    "dp",
    [
        (1 - 0.95 * np.linspace(0, 1, 10) ** 0.68).round(3),  # steepest at shut-off
        [0.92, 0.83, 0.78, 0.70, 0.58, 0.43, 0.24],  # unequal pumps with backflow
        [1.00, 0.90, 0.61, 0.54, 0.42, 0.22],  # and with a check valve
    ],
)
def test_a_steep_start_or_a_kink_is_no_slip(dp):
    assert not found(evaluated(np.linspace(0, 90, len(dp)), dp), "outlier")


@pytest.mark.parametrize(
    ("first", "second", "cause"),
    [(150.0, 15.1, "decimal"), (51.0, 15.1, "swapped"), (21.0, 21.2, None), (51.0, 51.2, None)],
)
def test_a_timing_is_offered_only_if_it_agrees_with_the_rows_other_timings(first, second, cause):
    """The fourth row took 15 s."""
    readings = {
        "volume": "10 l",
        "time1 in s": [60.0, 30.0, 20.0, first, 12.0, 10.0, 8.6, 7.5],
        "time2 in s": [60.2, 29.9, 20.1, second, 11.9, 10.0, 8.5, 7.5],
        "dp": DP[1:],
    }
    (finding,) = found(campaign(single(readings=readings)), "outlier")
    assert (finding.row, finding.values["cause"]) == (4, cause)


def test_rows_of_a_standing_pump_are_named_and_left_out():
    results = evaluated([0, 0, 0, *FLOW, 0], [0.0, 0.001, 0.0, *DP, 0.002])
    (finding,) = results.findings
    assert (finding.code, [row for row, _ in finding.cells]) == ("pump-off", [1, 2, 3, 13])
    assert "Rows 1–3 and 13" in finding.text
    assert results.run("1").curve.shutoff.dp / BAR == approx(0.6, abs=0.001)
    assert codes(evaluated([0, *FLOW], [0.0, *DP], exclude={1: "off"})) == []


def test_rising_readings_keep_their_origin():
    assert codes(evaluated([0, 20, 40, 60, 80], [0.0, 0.04, 0.16, 0.36, 0.64])) == ["rising-curve"]


METER = {"instruments": {"flow": {"range": [25, 100]}}}


def test_zeros_below_a_meters_range_are_named_and_left_out():
    results = evaluated([0, 0, 0, *FLOW[3:]], DP, METER)
    (finding,) = results.findings
    assert (finding.code, finding.cells) == ("out-of-range", ((2, "flow"), (3, "flow")))
    shutoff = results.run("1").curve.shutoff
    assert shutoff.dp / BAR == approx(0.6, abs=0.001)


def test_repeats_at_shut_off_are_not_below_the_range():
    assert codes(evaluated([0, 0, 0, *FLOW[3:]], [0.601, 0.598, 0.600, *DP[3:]], METER)) == []


def test_three_settings_stay_too_few_however_often_they_are_read():
    results = evaluated([0, 0, 40, 40.2, 79.8, 80], [0.6, 0.601, 0.48, 0.479, 0.121, 0.12])
    assert codes(results) == ["few-readings"]
    assert results.run("1").curve.shutoff.U_dp is None


def test_a_displacement_pump_gets_an_operating_point_and_neither_shut_off_nor_outlier():
    """It delivers 20 l/min less 0.25 l/min for each bar, read within 0.1 l/min."""
    flow, dp = [19.97, 19.50, 19.20, 18.85, 18.45, 18.00], [0.5, 2.0, 3.5, 5.0, 6.5, 8.0]
    results = evaluated(flow, dp, system={"points": {"flow": [19.0], "dp": [4.0]}})
    run = results.run("1")
    assert codes(results) == ["no-shutoff"]
    assert run.curve.falls
    assert run.curve.shutoff is None
    assert abs(run.operating_point.flow - 19 * LPM) <= run.operating_point.U_flow < 0.3 * LPM


def test_without_a_shut_off_the_equation_holds_only_across_the_readings():
    flow = [6.6, 10.2, 10.5, 11.9, 12.2, 12.6]
    curve = evaluated(flow, [0.78, 0.56, 0.46, 0.37, 0.30, 0.23]).run("1").curve
    assert curve.shutoff is None
    assert curve.equation.valid == approx((6.6 * LPM, 12.6 * LPM))


def test_three_readings_at_one_largest_flow_make_an_upright_end():
    """A choked pump loses a fifth of its Δp there."""
    results = evaluated([0, 39, 66, 75, 78.6, 76.8, 78.3], [0.600, 0.578, 0.528, 0.424, 0.346, 0.290, 0.232])
    assert codes(results) == []
    assert results.run("1").curve.shutoff.dp / BAR == approx(0.6, abs=0.01)
