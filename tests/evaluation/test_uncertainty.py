import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from labreport.numerics.uncertainty import Source, Uncertain, budget, coverage_factor, expanded_uncertainty
from tests.evaluation.exact import FLOWS, both, campaign, parabola, single, weak
from tests.support import BAR, LPM

ROOT3 = math.sqrt(3)
RIG = {"instruments": {"flow": {"accuracy": "2 %"}, "dp": {"accuracy": "0.01 bar"}}}
DRAWS = 20_000


@pytest.fixture
def errors():
    """Draws one run's flow factor and zero error, each from its rectangular distribution."""
    random = np.random.default_rng(100)
    return lambda: (1 + random.uniform(-0.02, 0.02, DRAWS), random.uniform(-0.01, 0.01, DRAWS))


@pytest.mark.parametrize(
    ("instrument", "u"),
    [
        ({"accuracy": "3 l/min"}, 3 / ROOT3),
        ({"accuracy": "2 %"}, 0.02 * 60 / ROOT3),
        ({"accuracy": "1.6 % FS", "range": [0, 150]}, 0.016 * 150 / ROOT3),
        ({"accuracy": "class 1.6 VDI/VDE 3513", "range": [15, 150]}, 0.016 * (45 + 37.5) / ROOT3),
        ({"resolution": 5}, 5 / math.sqrt(12)),
    ],
)
def test_an_instruments_accuracy_gives_the_standard_uncertainty(instrument, u):
    table = campaign(single(), rig={"instruments": {"flow": instrument}}).run("1").readings.table
    assert table["u_flow"][FLOWS.index(60) + 1] / LPM == approx(u)


def test_a_gauges_error_does_not_shrink_with_more_readings_and_the_scatter_does():
    def u_shutoff(count, rig):
        readings = parabola(flows=np.linspace(0, 90, count).round(3).tolist())
        readings["dp"] = [round(dp + 0.004 * (-1) ** row, 5) for row, dp in enumerate(readings["dp"])]
        return campaign(single(readings=readings), rig=rig).run("1").curve.shutoff.u_dp / BAR

    assert u_shutoff(400, {"instruments": {"dp": {"accuracy": "0.05 bar"}}}) == approx(0.05 / ROOT3, rel=0.01)
    assert u_shutoff(400, {"name": "A"}) < u_shutoff(10, {"name": "A"}) / 4


def test_a_pair_as_small_as_its_error_bounds_x_from_below_only(berlin):
    (constant,) = berlin.run("2").system.constants
    assert constant.upper is None
    # 35 l/min at 0.05 bar + 2·0.05/√3; the flow's error and the scatter add a little.
    assert constant.lower * BAR / LPM**2 == approx(35**2 / (0.05 + 0.1 / ROOT3), rel=0.02)


def test_the_system_constant_and_the_operating_point_agree_with_monte_carlo(errors):
    factor, zero = errors()
    inverse = (0.2 + zero) / (60 * factor + np.random.default_rng(1).uniform(-0.5, 0.5, DRAWS)) ** 2
    flow = np.sqrt((0.5 + zero) / (0.00005 / factor**2 + inverse))
    run = campaign(single(system={"points": {"flow": [60], "dp": [0.2]}}), rig=RIG).run("1")
    assert run.system.mean.u_inverse * LPM**2 / BAR == approx(inverse.std(), rel=0.02)
    assert run.operating_point.u_flow / LPM == approx(flow.std(), rel=0.02)
    assert run.operating_point.u_dp / BAR == approx((inverse * flow**2).std(), rel=0.02)
    assert next(iter(run.budgets[0].parts)) == "flow"


def test_backflow_and_resistance_agree_with_monte_carlo(errors):
    (factor, zero), (joint_factor, joint_zero) = errors(), errors()
    backflow = 35 * joint_factor - factor * np.sqrt((0.5 + zero - 0.375 - joint_zero) / 0.00005)
    resistance = 0.22 + joint_zero - (0.5 + zero - 0.00005 * (60 * joint_factor / factor) ** 2)
    results = campaign(
        single(), weak(), both("parallel", [35], [0.37501]), both("series", [60], [0.22001]), rig=RIG
    )
    assert results.run("3").backflow.worst.u_flow / LPM == approx(backflow.std(), rel=0.02)
    assert results.run("4").resistance.worst.u_dp / BAR == approx(resistance.std(), rel=0.02)


def test_hydraulic_power_agrees_with_monte_carlo(errors):
    factor, zero = errors()
    row = campaign(single(), rig=RIG).run("1").readings.table.loc[FLOWS.index(60) + 1]
    assert row["u_hydraulic_power"] == approx((60 * LPM * factor * (0.32 + zero) * BAR).std(), rel=0.02)


def test_two_gauges_and_a_stopwatch_add_in_squares():
    readings = {"volume": ["10 l"], "time": ["20 s"], "p_out": [1.0], "vacuum": [0.2]}
    limits = {"volume": "0.1 l", "time": "0.4 s", "p_out": "0.04 bar", "vacuum": "0.03 bar"}
    rig = {"instruments": {name: {"accuracy": limit} for name, limit in limits.items()}}
    row = campaign(single(readings=readings), rig=rig).run("1").readings.table.loc[1]
    assert row["u_dp"] / BAR == approx(math.hypot(0.05 / ROOT3, 0.1 / math.sqrt(6)))  # with two roundings
    by_rounding = 1 / math.sqrt(12) / 20  # of the time
    assert row["u_flow"] / row["flow"] == approx(
        math.hypot(0.01 / ROOT3, 0.02 / ROOT3, by_rounding), rel=1e-4
    )


def test_without_an_accuracy_the_scatter_is_at_least_the_rounding():
    """These four readings happen to lie within 0.002 bar of a parabola."""
    run = campaign(single(readings={"flow": [0, 20, 40, 60], "dp": [0.50, 0.45, 0.36, 0.22]})).run("1")
    assert run.curve.rms / BAR < 0.002
    assert run.readings.table["u_dp"].to_numpy() / BAR == approx(0.01 / math.sqrt(12))


@pytest.mark.parametrize("dof", [1, 1.2, 1.75, 2, 2.7, 3.5, 9, 12, 25, 45])
def test_the_coverage_factor_is_students(dof):
    assert coverage_factor(dof) == approx(stats.t.ppf(0.975, dof), rel=0.02)


def test_degrees_of_freedom_combine_as_in_the_gum():
    """JCGM 100, G.4.1: three relative uncertainties from 10, 5 and 15 readings give ν = 19 and U = 2.2 %."""
    errors = {Source("a", "1", dof=9): 0.25, Source("b", "1", dof=4): 0.57, Source("c", "1", dof=14): 0.82}
    assert expanded_uncertainty(Uncertain.measured(100.0, errors)) == approx(2.09 * 1.03, abs=0.01)


def exact_interval(flow, dp):
    """Return the 95 % interval of a least-squares parabola's value at zero flow."""
    _, covariance = np.polyfit(flow, dp, 2, cov=True)
    return stats.t.ppf(0.975, len(flow) - 3) * math.sqrt(covariance[-1, -1])


@pytest.mark.parametrize(
    "readings",
    [
        {"flow": [0, 20, 40, 60], "dp": [0.50, 0.45, 0.36, 0.22]},
        {"flow": [0, 15, 30, 45, 60, 75], "dp": [1.00, 0.92, 0.86, 0.71, 0.57, 0.38]},
    ],
)
def test_few_readings_get_the_exact_t_interval(readings):
    shutoff = campaign(single(readings=readings)).run("1").curve.shutoff
    assert shutoff.U_dp / BAR == approx(exact_interval(**readings), rel=0.01)


@given(
    st.lists(st.sampled_from([-0.01, 0, 0.01]), min_size=4, max_size=6),
    st.sampled_from(["dp", "flow"]),
    st.sampled_from(["0.05 %", "0.25 %", "1 %", "4 %"]),
)
def test_declaring_an_accuracy_never_narrows_a_result(noise, column, accuracy):
    flow = np.linspace(0, 60, len(noise))
    dp = (0.5 - 0.001 * flow - flow**2 / 15_000 + noise).round(2)
    run = single(
        readings={"flow": flow.tolist(), "dp": dp.tolist()}, system={"points": {"flow": [60], "dp": [0.2]}}
    )
    without, declared = (
        campaign(run, rig=rig).run("1")
        for rig in ({"name": "A"}, {"instruments": {column: {"accuracy": accuracy}}})
    )
    assert declared.curve.shutoff.U_dp >= 0.999 * without.curve.shutoff.U_dp
    assert declared.operating_point.U_flow >= 0.999 * without.operating_point.U_flow


def test_readings_on_an_exact_line_keep_their_rounding():
    readings = {"flow": [0, 20, 40, 60], "dp": [0.5, 0.4, 0.3, 0.2]}
    curve = (
        campaign(single(readings=readings), rig={"instruments": {"flow": {"accuracy": "2 %"}}}).run("1").curve
    )
    assert curve.model == "linear"
    assert {source.name for source in curve.line.variants} >= {"rounding", "flow"}
    parts = budget(curve.line.map(lambda line: line.shutoff))
    assert parts["rounding"] / BAR == approx(0.1 / math.sqrt(12) * math.sqrt(0.95), rel=0.01)


THREE = {"flow": [0, 30, 60], "dp": [0.50, 0.42, 0.22]}


def test_three_readings_support_no_expanded_uncertainty():
    run = campaign(single(readings=THREE, system={"points": {"flow": [60], "dp": [0.22]}}), rig=RIG).run("1")
    assert (run.curve.shutoff.U_dp, run.operating_point.U_flow) == (None, None)
    assert run.readings.table["U_dp"].to_numpy() / BAR == approx(2 * 0.01 * math.sqrt(1 / 3 + 1 / 12))


def test_short_runs_on_one_gauge_pool_their_scatter():
    """The third differences are 0.02, 0.03 and 0.02 bar, and each has the variance 20 s²."""
    tables = [[0.50, 0.44, 0.36, 0.24], [0.50, 0.46, 0.35, 0.20], [0.50, 0.45, 0.37, 0.24]]
    runs = [single(readings={"flow": [0, 20, 40, 60], "dp": dp}) for dp in tables]
    results = campaign(*runs, single(readings=THREE))
    pooled = math.sqrt((0.02**2 + 0.03**2 + 0.02**2) / 20 / 3)
    assert results.run("1").curve.shutoff.U_dp / BAR == approx(3.182 * pooled * math.sqrt(0.95), rel=0.03)
    assert results.run("4").curve.shutoff.U_dp / BAR == approx(3.182 * pooled, rel=0.03)


def test_a_much_larger_pump_lends_no_scatter():
    large = {"flow": [0, 20, 40, 60], "dp": [5.00, 4.45, 3.62, 2.40]}
    assert campaign(single(readings=THREE), single(readings=large)).run("1").curve.shutoff.U_dp is None


def test_an_extrapolated_shut_off_allows_for_the_choice_of_model():
    """The readings are 1 + 0.3 q − 1.3 q², rounded. They do not show the hump."""
    readings = {"flow": [20, 30, 40, 50, 60, 70, 80], "dp": [1.01, 0.97, 0.91, 0.83, 0.71, 0.57, 0.41]}
    shutoff = campaign(single(readings=readings)).run("1").curve.shutoff
    assert abs(shutoff.dp - BAR) < shutoff.U_dp < 0.08 * BAR


def test_a_pair_without_readings_has_the_uncertainty_of_its_digits():
    system = {"static": 0.25, "points": {"flow": [12], "dp": [0.29]}}
    mean = campaign({"pumps": {"P1": 2400}, "system": system}).run("1").system.mean
    assert mean.u_inverse * mean.x == approx(math.hypot(0.01 / 0.04, 2 / 12) / math.sqrt(12), rel=0.001)


def test_an_error_in_flow_does_not_move_a_level_shut_off():
    readings = parabola(flows=[15, 30, 45, 60, 75])
    results = campaign(single(readings=readings), rig={"instruments": {"flow": {"accuracy": "3 l/min"}}})
    assert budget(results.run("1").curve.line.map(lambda curve: curve.shutoff))["flow"] / BAR < 1e-4
