import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport.hydraulics import affinity
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.power import fit_power, specific_speed

SIZES = st.floats(1e-3, 1e3)
FLOW = np.linspace(0.0, 1.0, 201)


@given(SIZES, SIZES, st.permutations(range(6)))
def test_the_power_curve_is_the_same_in_any_unit_and_order(flow_unit, power_unit, order):
    flow, power = np.arange(6.0), np.array([50.0, 61, 66, 73, 74, 77])
    plain = fit_power(flow, power).curve
    other = fit_power(flow[order] * flow_unit, power[order] * power_unit).curve
    assert other.dp / power_unit == pytest.approx(plain.dp)


def test_a_cubic_is_taken_only_where_a_parabola_clearly_fails():
    flow = np.linspace(0, 1, 9)
    noise = 0.5 * (-1.0) ** np.arange(9)
    assert fit_power(flow, 50 + 40 * flow - 10 * flow**2 + noise).degree == 2
    assert fit_power(flow, 100 - 200 * flow + 450 * flow**2 - 310 * flow**3 + noise).degree == 3


@given(st.lists(st.floats(-50, 100), min_size=2, max_size=9))
def test_a_power_curve_is_positive_or_absent(readings):
    fit = fit_power(np.arange(float(len(readings))), np.array(readings))
    assert fit is None or fit.curve.dp.min() > 0


def test_readings_at_one_flow_give_no_power_curve():
    assert fit_power(np.array([1.0, 1.0]), np.array([5.0, 6.0])) is None


@given(st.floats(0.2, 5), st.floats(0.2, 5))
def test_similar_pumps_share_their_coefficients_and_specific_speed(faster, larger):
    """Q ∝ n D³, Δp ∝ n² D² and P ∝ n³ D⁵."""

    def numbers(n, d):
        flow, dp, power = (np.array([v]) for v in (0.01 * n * d**3, 2e5 * n**2 * d**2, 3e3 * n**3 * d**5))
        tip, density = affinity.tip_speed(np.array([2900 * n]), 0.13 * d), np.array([1000.0])
        return (
            affinity.flow_coefficient(flow, tip, 0.13 * d)[0],
            affinity.head_coefficient(dp, tip, density)[0],
            affinity.power_coefficient(power, tip, density, 0.13 * d)[0],
            specific_speed(2900 * n, flow[0], dp[0] / 9806.65),
        )

    phi, psi, lam, _ = numbers(1, 1)
    assert numbers(faster, larger) == pytest.approx(numbers(1, 1))
    assert phi * psi / lam == pytest.approx(0.01 * 2e5 / 3e3)


def stage(speed, reach=1.0, loss=1.0):
    """Δp = 1 − q² and P = 0.6 at speed 1, so η = q (1 − q²) / 0.6, with its top of 64 % at q = 0.577."""
    flow = FLOW * reach
    pump = Curve(flow, 1 - flow**2, (0.0, reach)).scaled(speed)
    power = Curve(flow, np.full(len(flow), 0.6 * loss), (0.0, reach)).stretched(speed, speed**3)
    return affinity.Stage(speed, pump, power)


def test_where_the_affinity_laws_hold_lines_of_equal_efficiency_are_parabolas():
    lines = affinity.efficiency_lines([stage(1.0), stage(0.6), stage(0.8)])
    assert len(lines[0.5]) == 2  # left and right of the best point
    for level, pieces in lines.items():
        for flow, dp in (piece.T for piece in pieces):
            speed = np.sqrt(dp + flow**2)
            assert flow * dp / (0.6 * speed**3) == pytest.approx(level, abs=1e-3)
            assert (speed.min(), speed.max()) == pytest.approx((0.6, 1.0), abs=1e-3)


def test_no_line_is_drawn_where_a_neighbouring_speed_has_no_readings():
    lines = affinity.efficiency_lines([stage(1.0), stage(0.7, reach=0.4)])
    flow, dp = np.concatenate([piece for pieces in lines.values() for piece in pieces]).T
    assert (flow / np.sqrt(dp + flow**2)).max() <= 0.4 + 1e-6


def test_no_line_is_drawn_between_curves_that_coincide():
    slow = stage(1.0)
    assert affinity.efficiency_lines([slow, affinity.Stage(1.1, slow.pump, slow.power)]) == {}


def test_impossible_efficiencies_give_no_lines():
    assert affinity.efficiency_lines([stage(1.0, loss=0.1), stage(0.7, loss=0.1)]) == {}


@given(st.floats(0.005, 1.0))
def test_levels_are_few_and_below_the_top(highest):
    levels = affinity.round_levels(highest)
    assert 1 <= len(levels) <= 9
    assert 0.4 * highest < levels[0] <= levels[-1] < highest
