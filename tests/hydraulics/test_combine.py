import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from labreport.hydraulics.combine import BAND, IDEAL, PREDICTED, Branch, Model, combine
from labreport.hydraulics.curve import crossing
from labreport.hydraulics.fit import fit_curve
from labreport.hydraulics.nesting import Group
from labreport.hydraulics.system import system_curve

SIZES = st.tuples(st.floats(0.2, 5), st.floats(0.2, 5))


def pump(shutoff, runout):
    """Δp = shut-off · (1 − (V̇/run-out)²)."""
    share = np.linspace(0, 0.9, 7)
    return fit_curve(share * runout, shutoff * (1 - share**2)).curve


def joined(kind, curves, one_way, model):
    branches = {str(place): Branch(*pump) for place, pump in enumerate(zip(curves, one_way, strict=True))}
    return combine(Group(kind, tuple(branches)), branches, model).curve


def parallel(curves, one_way, k=PREDICTED.k):
    return joined("parallel", curves, one_way, Model(k))


def series(curves, ideal=False):
    return joined("series", curves, [False] * len(curves), IDEAL if ideal else PREDICTED)


def parallel_band(curves, one_way):
    return [joined("parallel", curves, one_way, model) for model in BAND]


@given(st.lists(SIZES, min_size=2, max_size=4), st.floats(0.02, 0.98))
def test_ideal_parallel_flows_add_at_equal_dp(sizes, share):
    dp = share * max(shutoff for shutoff, _ in sizes)
    expected = sum(runout * np.sqrt(max(1 - dp / shutoff, 0)) for shutoff, runout in sizes)
    joint = parallel([pump(*size) for size in sizes], [True] * len(sizes))
    assert joint.flow_at(dp) == approx(expected, abs=0.01)


@given(st.lists(SIZES, min_size=2, max_size=4), st.floats(0, 1))
def test_ideal_series_pressures_add_at_equal_flow(sizes, share):
    flow = share * max(runout for _, runout in sizes)
    expected = sum(max(shutoff * (1 - (flow / runout) ** 2), 0) for shutoff, runout in sizes)
    assert series([pump(*size) for size in sizes], ideal=True).at(flow) == approx(expected, abs=0.002)


@given(SIZES, SIZES)
def test_the_prediction_never_exceeds_the_ideal(first, second):
    pumps = [pump(*first), pump(*second)]
    for ideal, predicted in (
        (parallel(pumps, [True, True]), parallel(pumps, [False, False])),
        (series(pumps, ideal=True), series(pumps)),
    ):
        flow = np.linspace(0, predicted.runout, 50)
        assert (predicted.at(flow) <= ideal.at(flow) + 1e-6).all()


@given(SIZES, st.floats(0, 0.9), st.floats(0.1, 10))
def test_two_parabolas_meet_where_algebra_says(size, static_share, constant):
    shutoff, runout = size
    static = static_share * shutoff
    expected = np.sqrt((shutoff - static) / (shutoff / runout**2 + 1 / constant))
    assert crossing(pump(*size), system_curve(constant, static, 1.0)) == approx(expected, rel=1e-3)


def test_a_system_above_shut_off_is_never_met():
    assert crossing(pump(1, 1), system_curve(1, 1.1, 1)) is None


def test_behind_a_check_valve_the_weaker_pump_is_known_above_its_shut_off():
    pumps = [pump(2, 2), pump(1, 1)]
    assert not parallel(pumps, [False, True]).extrapolated(0.0)
    assert parallel(pumps, [False, False]).extrapolated(0.0)


@given(st.floats(0.2, 0.9), st.floats(0.3, 2), st.floats(0.5, 3))
def test_at_shut_off_the_weaker_pump_takes_back_what_the_stronger_delivers(shutoff, runout, k):
    """1 − V̇² = shut-off · (1 + k · V̇²/run-out²), and the band holds every k."""
    pumps = [pump(1, 1), pump(shutoff, runout)]
    joint = parallel(pumps, [False, False], k)
    assert joint.shutoff == approx(1 - (1 - shutoff) / (1 + shutoff * k / runout**2), abs=1e-3)
    low, high = parallel_band(pumps, [False, False])
    flow = np.linspace(0, joint.runout, 50)
    assert (low.at(flow) - 1e-3 <= joint.at(flow)).all()
    assert (joint.at(flow) <= high.at(flow) + 1e-3).all()


def test_the_band_has_no_width_where_all_pumps_deliver():
    low, high = parallel_band([pump(1, 1), pump(0.5, 0.5)], [False, False])
    assert low.flow_at(0.4) == approx(high.flow_at(0.4))


def test_equal_pumps_with_a_hump_keep_their_shut_off_in_parallel():
    flow = np.linspace(0, 0.9, 7)
    humped = fit_curve(flow, 1 + 0.6 * flow - 1.6 * flow**2).curve
    joint = parallel([humped, humped], [False, False])
    assert joint.at(2 * flow) == approx(humped.at(flow), abs=2e-3)
