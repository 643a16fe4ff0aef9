import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import labreport
from labreport.evaluation.results.serialize import to_json
from tests.pump_cases import unrounded
from tests.pumps import LIFT, campaign, first, run
from tests.support import LPM, ROOT, codes, evaluated

GPM, FOOT, HORSEPOWER = 3.785411784e-3 / 60, 0.3048, 745.7


def test_crane_example_7_33():
    """Crane TP-410: 400 gpm, 126 ft and 17.5 hp at 3500 rpm are 194.3 gpm, 29.7 ft and 2.0 hp at 1700."""
    results = evaluated("""
        units: {flow: gpm, head: ft, shaft_power: hp}
        evaluation: {speeds: [1700]}
        measurements:
          - pumps: {P1: 3500}
            readings: [{flow: 400, head: 126, shaft_power: 17.5}]
    """)
    (row,) = first(results)["scaled"][0]["readings"]
    found = (row["flow"] / GPM, row["head"] / FOOT, row["shaft_power"] / HORSEPOWER)
    assert found == approx((194.3, 29.7, 2.0), abs=0.05)
    assert "affinity-range" in codes(results)


def test_with_a_static_head_the_curve_is_scaled_and_intersected_again():
    """0.5 (n/2400)² − 0.00005 Q² = 0.2 + 0.0001 Q². Scaling the point would give 37.3 l/min."""
    results = campaign(run(system=LIFT), evaluation={"speeds": [2000, 1500]})
    found = first(results)
    slower, too_slow = (scaled["operating_point"] for scaled in found["scaled"])
    assert (found["operating_point"]["flow"] / LPM, slower["flow"] / LPM) == approx((44.7, 31.3), abs=0.05)
    assert slower["shaft_power"] == approx(60 * (2000 / 2400) ** 3)
    assert too_slow is None


@settings(max_examples=15)
@given(st.integers(1000, 4000))
def test_scaling_gives_what_a_run_at_that_speed_reads(speed):
    results = campaign(run(), evaluation={"speeds": [speed]})
    for scaled, read in zip(
        first(results)["scaled"][0]["readings"], first(campaign(run(speed)))["readings"], strict=True
    ):
        for name in ("flow", "dp", "head", "speed", "hydraulic_power", "shaft_power", "pump_efficiency"):
            assert scaled[name] == approx(read[name])
    assert ("affinity-range" in codes(results)) == (not 1800 <= speed <= 3000)


def test_only_the_nearest_run_is_preferred_and_warned_of():
    results = campaign(run(2400), run(1200), evaluation={"speeds": [1300, 3200]})
    assert [[item.preferred for item in run.scaled] for run in results.measurements] == [
        [False, True],
        [True, False],
    ]
    assert [(finding.code, finding.measurement) for finding in results.findings] == [("affinity-range", "1")]


def test_a_further_run_is_preferred_too_if_it_alone_has_a_system():
    results = campaign(run(2400, system=LIFT), run(2100), evaluation={"speeds": [2000]})
    assert [run.scaled[0].preferred for run in results.measurements] == [True, True]


def test_settings_scale_by_their_ratio_but_not_to_revolutions():
    at_setting = run(pumps={"P1": "100 %"})
    row = first(campaign(at_setting, evaluation={"speeds": ["80 %"]}))["scaled"][0]["readings"][3]
    assert (row["flow"] / LPM, row["shaft_power"]) == approx((48, 60 * 0.512))
    results = campaign(at_setting, evaluation={"speeds": [2000]})
    assert (first(results)["scaled"], codes(results)) == (None, ["not-scaled"])


def test_a_data_sheet_is_scaled_from_its_own_speed():
    sheet = {"speed": 2400, "points": run(columns=[])["readings"]}
    planned = {"pumps": {"P1": 2200}, "system": LIFT}
    (scaled,) = first(campaign(planned, pump={"curve": sheet}, evaluation={"speeds": [2000]}))["scaled"]
    assert (scaled["scaled_from"], scaled["readings"]) == (2400, [])
    assert scaled["operating_point"]["flow"] / LPM == approx(31.3, abs=0.05)


def test_pumps_at_different_speeds_are_not_scaled():
    results = campaign(
        run(pumps={"P1": 2400, "P2": 2000}, arrangement="series"), evaluation={"speeds": [2200]}
    )
    assert first(results)["scaled"] is None


def test_the_tachometer_s_error_enters_with_each_exponent():
    results = campaign(
        unrounded(run()), instruments={"speed": {"accuracy": "1 %"}}, evaluation={"speeds": [2000]}
    )
    row = first(results)["scaled"][0]["readings"][3]
    shares = [row[f"u_{name}"] / row[name] * math.sqrt(3) for name in ("flow", "dp", "shaft_power")]
    assert shares == approx([0.01, 0.02, 0.03], rel=1e-3)


@pytest.mark.parametrize(("stated", "agrees", "sign"), [(2000, True, 0), (1850, False, 1)])
def test_a_second_speed_is_set_against_the_first(stated, agrees, sign):
    """The pump turns at 2000 rpm, whatever is stated: Δp is off by 0.5 bar · (2000² − stated²)/2400²."""
    (pump_map,) = campaign(run(), run(2000, pumps={"P1": stated})).maps
    (found,) = pump_map.comparisons
    assert (found.agrees, found.power_sign) == (agrees, sign)
    assert found.deviation.value == approx(5e4 * (2000**2 - stated**2) / 2400**2, abs=5)
    assert found.power_deviation.value == approx((2000 / stated) ** 3 - 1, abs=1e-9)


def test_repeats_and_other_pumps_make_no_map():
    assert campaign(run(), run(2410), run(2000, pumps={"P2": 2000})).maps == ()


def test_without_power_a_map_has_parabolas_alone():
    (pump_map,) = campaign(run(columns=[]), run(2000, columns=[])).maps
    assert pump_map.parabolas and not pump_map.efficiency_lines


def test_the_example_gives_back_the_model_that_it_was_made_from():
    """At 2900 rpm, in m³/h: H = 21.5 − 0.012 Q − 0.0172 Q² m and P₂ = 690 + 52 Q − 0.52 Q² W."""
    results = labreport.evaluate(labreport.load(ROOT / "protocols" / "four-speeds.yaml"))
    document = to_json(results)
    flows = [tenth / 10 for tenth in range(260)]
    model = {
        q: 9789 * q / 3600 * (21.5 - 0.012 * q - 0.0172 * q**2) / (690 + 52 * q - 0.52 * q**2) for q in flows
    }
    best = document["measurements"][0]["best_efficiency"]
    assert best["efficiency"] == approx(max(model.values()), abs=2 * best["u_efficiency"])
    assert best["flow"] * 3600 == approx(max(model, key=model.get), abs=0.3)
    assert [item["agrees"] for item in document["maps"][0]["comparisons"]] == [True] * 3
    assert codes(results) == []


@pytest.mark.parametrize("read_at", [2400, 2300])
def test_the_motor_for_another_speed_needs_the_cubed_power_and_its_reserve(read_at):
    """60 W at 2400 rpm are 60 · 1.25³ W at 3000, at whatever speed the rows were read."""
    measurement = run(read_at, table={"speed": [read_at] * 5}, pumps={"P1": 2400})
    results = campaign(measurement, evaluation={"speeds": [3000], "motor_reserve": "20 %"})
    (scaled,) = results.measurements[0].scaled
    assert scaled.required_power.value == approx(1.2 * 60 * 1.25**3)


@pytest.mark.parametrize(("exclude", "counted"), [([], 4), ([3], 3)])
def test_rows_are_compared_up_to_three_percent_beyond_the_first_runs_readings(exclude, counted):
    """In flows at 2400 rpm, the first run covers 20 to 80 l/min. So 17.6 to 82.4 l/min count."""
    second = run(1200, flows=(17, 18, 40, 60, 82, 83), exclude=exclude)
    (pump_map,) = campaign(run(flows=(20, 35, 50, 65, 80)), second).maps
    assert pump_map.comparisons[0].agreement.counted == counted


def test_a_comparison_has_the_tolerance_of_the_scaled_curve_and_names_the_furthest_row():
    """At half the speed the pump gives 0.125 bar at most. Its row at 20 l/min is raised from 0.105 bar."""
    second = run(1200, table={"dp": [0.125, 0.12, 0.107, 0.08, 0.045]})
    (pump_map,) = campaign(run(), second).maps
    (found,) = pump_map.comparisons
    assert (found.ratio, found.tolerance) == approx((0.5, 0.03 * 0.125e5))
    assert (found.flow / LPM, found.deviation.value) == approx((20, 200), abs=1)
    assert found.power_limit == approx(math.hypot(found.power_deviation.U, 0.03))
