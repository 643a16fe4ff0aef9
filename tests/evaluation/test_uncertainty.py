import math

import numpy as np
import pytest
from pytest import approx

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
    inverse = (0.2 + zero) / (60 * factor) ** 2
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
        single(), weak(), both("parallel", [35], [0.375]), both("series", [60], [0.22]), rig=RIG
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
    assert row["u_dp"] / BAR == approx(0.05 / ROOT3)
    assert row["u_flow"] / row["flow"] == approx(math.hypot(0.01, 0.02) / ROOT3)


def test_without_an_accuracy_the_scatter_is_at_least_the_rounding():
    """These four readings happen to lie within 0.002 bar of a parabola."""
    run = campaign(single(readings={"flow": [0, 20, 40, 60], "dp": [0.50, 0.45, 0.36, 0.22]})).run("1")
    assert run.curve.rms / BAR < 0.002
    assert run.readings.table["u_dp"].to_numpy() / BAR == approx(0.01 / math.sqrt(12))
