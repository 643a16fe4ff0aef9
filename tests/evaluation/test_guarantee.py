"""The pump is 0.5 − 0.00005 Q² at 2400 rpm, in l/min and bar, and takes 25 W + 0.25 W per l/min."""

import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport.evaluation.results.serialize import dumps
from tests.support import BAR, LPM, codes, evaluated

CROSS = "tolerance: {flow: 8 %, head: 5 %, efficiency: 5 %}"
DENSE = range(0, 81, 5)  # so many exact readings leave no doubt about the shape


def measurement(speed=2400, flows=(0, 20, 40, 60, 80), power=False):
    ratio = speed / 2400
    table = {
        "flow": [round(flow * ratio, 8) for flow in flows],
        "dp": [round((0.5 - 0.00005 * flow**2) * ratio**2 + 1e-9, 9) for flow in flows],
    }
    if power:
        table["shaft_power"] = [round((25 + 0.25 * flow) * ratio**3, 8) for flow in flows]
    return f"{{pumps: {{P1: {speed}}}, readings: {table}}}"


def campaign(guarantee, *runs, instruments="{}"):
    return evaluated(f"""
        units: {{flow: l/min, dp: bar, shaft_power: W}}
        rig: {{pumps: {{P1: {{guarantee: {{{guarantee}}}}}}}, instruments: {instruments}}}
        measurements: [{", ".join(runs or [measurement()])}]
        """)


def verdict(results, place=0):
    return json.loads(dumps(results))["measurements"][place]["guarantee"]


@pytest.mark.parametrize("speed", [2400, 2000, 2800])
@pytest.mark.parametrize(
    ("flow", "dp", "flow_met", "head_met"),
    [
        (60, 0.32, True, True),
        (20, 0.495, False, True),  # where the curve is flat
        (75, 0.25, True, False),  # and where it is steep
        (60, 0.40, False, False),
        (60, 0.25, False, False),  # a pump can be too strong
        (20, 0.60, False, False),  # above shut-off
    ],
)
def test_each_bar_is_judged_by_itself_at_the_guaranteed_speed(speed, flow, dp, flow_met, head_met):
    results = campaign(f"flow: {flow}, dp: {dp}, speed: 2400, {CROSS}", measurement(speed))
    found = verdict(results)
    assert (found["flow_met"], found["head_met"], found["efficiency_met"]) == (flow_met, head_met, None)
    assert codes(results) == ([] if flow_met or head_met else ["guarantee-missed"])


@given(st.integers(10, 75), st.integers(20, 49))
def test_the_bars_are_read_on_the_curve(flow, centibar):
    dp = centibar / 100
    found = verdict(campaign(f"flow: {flow}, dp: {dp}, {CROSS}"))
    assert found["flow"]["value"] / LPM == pytest.approx(math.sqrt((0.5 - dp) / 0.00005), rel=1e-3)
    assert found["dp"]["value"] / BAR == pytest.approx(0.5 - 0.00005 * flow**2, rel=1e-3)


def test_touching_a_bar_meets_it():
    assert verdict(campaign("flow: 60, dp: 0.4, tolerance: {flow: 1 %, head: 20 %}"))["head_met"]


@pytest.mark.parametrize("speed", [2400, 2000])
@pytest.mark.parametrize(("guaranteed", "met"), [(84, True), (85, False)])
def test_efficiency_is_read_where_the_line_from_the_origin_cuts_the_curve(speed, guaranteed, met):
    """The line through (61.5, 0.328) cuts it at (60, 0.32), where 32 W of 40 W are 80 %."""
    guarantee = f"flow: 61.5, dp: 0.328, speed: 2400, efficiency: {guaranteed} %, {CROSS}"
    results = campaign(guarantee, measurement(speed, power=True))
    found = verdict(results)
    assert found["efficiency_point"]["flow"] / LPM == pytest.approx(60, rel=1e-3)
    assert found["efficiency"]["value"] == pytest.approx(0.8, rel=1e-3)
    assert (found["flow_met"], found["efficiency_met"], found["met"]) == (True, met, met)
    assert ("guarantee-missed" in codes(results)) != met


def test_an_efficiency_without_readings_of_power_is_left_open():
    results = campaign(f"flow: 60, dp: 0.32, efficiency: 70 %, {CROSS}")
    assert verdict(results)["efficiency_met"] is None
    assert codes(results) == ["guarantee-unchecked"]


@pytest.mark.parametrize(("dp", "met"), [(0.25, True), (0.32, True), (0.33, False)])
def test_a_point_without_tolerances_is_a_minimum(dp, met):
    found = verdict(campaign(f"flow: 60, dp: {dp}"))
    assert (found["flow_met"], found["head_met"]) == (met, met)


def test_a_bar_without_a_tolerance_cannot_save_the_other():
    found = verdict(campaign("flow: 60, dp: 0.2, tolerance: {head: 5 %}"))
    assert (found["flow_met"], found["head_met"], found["met"]) == (None, False, False)


def test_a_verdict_beyond_the_readings_says_so():
    results = campaign(f"flow: 70, dp: 0.35, {CROSS}", measurement(flows=(0, 15, 30, 45)))
    assert verdict(results)["doubts"] == [
        "extrapolated",
        "marginal",
    ]  # four readings leave the shape open there
    assert "beyond its readings" in results.findings[0].message


def test_a_miss_is_certain_where_the_readings_span_the_cross():
    found = verdict(campaign(f"flow: 30, dp: 0.2, {CROSS}", measurement(flows=(0, 15, 30, 45))))
    assert (found["met"], found["flow"]["extrapolated"], found["doubts"]) == (False, True, [])


@pytest.mark.parametrize(("accuracy", "doubts"), [(0.002, []), (0.05, ["marginal"])])
def test_a_verdict_within_the_uncertainty_says_so(accuracy, doubts):
    found = verdict(
        campaign(
            f"flow: 60, dp: 0.38, {CROSS}",
            measurement(flows=DENSE),
            instruments=f"{{dp: {{accuracy: {accuracy} bar}}}}",
        )
    )
    assert (found["met"], found["doubts"]) == (False, doubts)
    assert found["dp"]["u_value"] == pytest.approx(accuracy * BAR / math.sqrt(3), rel=1e-3)


def test_the_tachometers_error_reaches_the_verdict():
    """At a fixed flow, Δp = 0.5 (n/2400)² − … changes by 2 · 0.5 bar for each share of the speed."""
    results = campaign(
        f"flow: 60, dp: 0.32, speed: 2400, {CROSS}",
        measurement(flows=DENSE),
        instruments="{speed: {accuracy: 1 %}}",
    )
    assert verdict(results)["dp"]["u_value"] == pytest.approx(0.01 / math.sqrt(3) * BAR, rel=0.01)


def test_a_distant_speed_counts_only_where_none_is_nearer():
    guarantee = f"flow: 60, dp: 0.4, speed: 2400, {CROSS}"
    both = campaign(guarantee, measurement(1200), measurement(2300))
    assert [f.measurement for f in both.findings if f.code == "guarantee-missed"] == ["2"]
    assert sorted(codes(campaign(guarantee, measurement(1200)))) == ["affinity-range", "guarantee-missed"]


def test_a_guarantee_without_a_speed_is_not_guessed_among_several():
    results = campaign(f"flow: 60, dp: 0.32, {CROSS}", measurement(2000), measurement(2400))
    assert verdict(results) is None
    assert codes(results) == ["guarantee-unchecked"]
