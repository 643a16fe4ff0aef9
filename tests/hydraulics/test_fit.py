import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from labreport.hydraulics.equation import evaluate
from labreport.hydraulics.fit import fit_curve

# A test curve of the Water Network Tool for Resilience, in m³/s and m.
FLAT_THEN_STEEP = (
    [0, 0.0154, 0.0319, 0.0499, 0.0586, 0.0670, 0.0735, 0.0800, 0.0882],
    [34.47, 34.08, 33.68, 31.70, 28.53, 26.94, 22.98, 19.02, 13.08],
)
# A teaching lab's pump that cavitates, in l/s and m.
UPRIGHT = ([3.275, 3.207, 3.274, 3.174, 2.788, 1.711, 0], [14.6, 18.0, 21.6, 26.6, 33.0, 36.0, 37.5])
HUMP = ([0, 15, 30, 45, 60], [0.40, 0.43, 0.42, 0.35, 0.22])
# Run 2 of the 2005 campaign, in l/min and bar.
CONVEX = ([15, 17.5, 20, 22.5, 25, 27.5, 30, 32.5], [0.16, 0.135, 0.12, 0.11, 0.09, 0.08, 0.075, 0.065])
MODELS = ["auto", "linear", "quadratic", "cubic", "power", "spline"]


def fitted(readings, model="auto"):
    return fit_curve(*(np.array(column, dtype=float) for column in readings), model)


def falls_throughout(curve):
    return (np.diff(curve.at(np.linspace(0, 1.5 * curve.runout, 500))) <= 1e-9 * curve.shutoff).all()


@st.composite
def pumps(draw):
    """Readings of A·(1 − (q/q₀)^C), with scatter, that may start past shut-off."""
    random = np.random.default_rng(draw(st.integers(0, 10_000)))
    flow = np.linspace(draw(st.sampled_from([0, 0.15])), draw(st.floats(0.6, 0.95)), draw(st.integers(4, 14)))
    dp = 1 - flow ** draw(st.floats(0.8, 6)) + random.normal(0, draw(st.sampled_from([0, 0.004])), len(flow))
    return flow, dp


def test_a_convex_curve_keeps_falling_beyond_its_readings():
    curve = fitted(CONVEX).curve
    assert falls_throughout(curve)
    # The readings' mean slope is −0.095/17.5 bar per l/min; from the end values that gives these.
    assert curve.shutoff == approx(0.16 + 15 * 0.095 / 17.5, abs=0.01)
    assert curve.runout == approx(32.5 + 0.065 * 17.5 / 0.095, abs=1.5)


def test_a_curve_that_is_flat_then_steep_gets_no_hump():
    fit = fitted(FLAT_THEN_STEEP)
    assert falls_throughout(fit.curve)
    assert fit.rms < 0.55


def test_an_upright_end_is_followed():
    curve = fitted(UPRIGHT).curve
    assert falls_throughout(curve)
    assert curve.peak[1] <= 38.5
    assert 3.1 <= curve.flow_at(20.0) <= 3.35


def test_a_real_hump_is_kept_and_its_falling_branch_counts():
    curve = fitted(HUMP).curve
    assert curve.peak[1] > curve.shutoff + 0.02
    assert curve.flow_at(0.42) == approx(30, abs=3)


@pytest.mark.parametrize("model", MODELS[1:])
def test_a_named_model_is_used(model):
    assert fitted(FLAT_THEN_STEEP, model).model == model


def test_one_flow_gives_no_curve_and_two_give_a_line():
    assert fitted(([5, 5], [1, 2])) is None
    assert fitted(([0, 10], [4, 2])).curve.runout == approx(20)


def test_rising_readings_are_no_pump_curve():
    assert not fitted(([10, 20, 30, 40], [1, 4, 9, 16])).falls


@given(st.floats(0.1, 1e6), st.floats(1e-6, 1e3), st.floats(0, 0.5), st.integers(3, 12))
def test_an_exact_parabola_is_recovered(shutoff, runout, linear, count):
    flow = np.linspace(0.1, 0.8, count)
    fit = fit_curve(flow * runout, shutoff * (1 - linear * flow - (1 - linear) * flow**2))
    assert fit.model == "quadratic"
    assert (fit.curve.shutoff, fit.curve.runout) == approx((shutoff, runout), rel=1e-4)


@given(pumps(), st.floats(1e-5, 1e3), st.floats(1e-2, 1e6), st.randoms())
def test_units_and_row_order_do_not_matter(readings, flow_unit, dp_unit, random):
    flow, dp = readings
    order = random.sample(range(len(flow)), len(flow))
    plain, other = fit_curve(flow, dp), fit_curve(flow[order] * flow_unit, dp[order] * dp_unit)
    assert other.model == plain.model
    assert other.curve.at(flow * flow_unit) / dp_unit == approx(plain.curve.at(flow), abs=1e-6)


@given(pumps())
def test_falling_readings_get_no_hump_and_are_met(readings):
    flow, dp = readings
    fit = fit_curve(flow, np.sort(dp)[::-1])
    assert falls_throughout(fit.curve)
    assert fit.distance < 0.03


@given(pumps(), st.sampled_from(MODELS[:5]))
def test_the_equation_as_printed_gives_the_curve(readings, model):
    fit = fit_curve(readings[0] * 1e-3, readings[1] * 1e5, model)
    if fit.equation is None:
        assert fit.model == "spline"
        return
    flow = np.linspace(*fit.equation.valid, 30)
    printed = evaluate(fit.equation.printed(1 / 60_000, 1e5), flow * 60_000)
    assert printed == approx(fit.curve.at(flow) / 1e5, abs=2e-3)
