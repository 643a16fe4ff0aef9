import math

import pytest
from pytest import approx

from tests.evaluation.exact import both, campaign, found, parabola, single, weak
from tests.support import BAR, LPM, codes

TWINS = {"pumps": {"P1": {"type": "A"}, "P2": {"same_as": "P1"}, "P3": {"same_as": "P1"}}}


@pytest.mark.parametrize("singles", [[single(), weak()], [single()]], ids=["own curve", "none"])
def test_backflow_is_the_total_less_the_stronger_pumps_flow(singles):
    results = campaign(*singles, both("parallel", [35], [0.375]))  # P1 gives 50 l/min there
    backflow = results.measurements[-1].backflow
    assert backflow.pump == "P2"
    assert backflow.points["flow"].item() / LPM == approx(-15, abs=0.01)
    assert "backflow" in codes(results)
    assert ("no-reference-curve" in codes(results)) == (len(singles) == 1)


@pytest.mark.parametrize("singles", [[single(), weak()], [single()]], ids=["own curve", "none"])
def test_resistance_is_the_total_less_the_stronger_pumps_dp(singles):
    results = campaign(*singles, both("series", [60], [0.22]))  # P1 gives 0.32 bar there
    assert results.measurements[-1].resistance.points["dp"].item() / BAR == approx(-0.10, abs=1e-4)
    assert "resistance" in codes(results)


def test_resistance_begins_at_the_weaker_pumps_run_out():
    readings = parabola(0.7, 0.000175, [0, 15, 30, 45, 60])
    run = campaign(single(), weak(), both("series", **readings)).run("3")
    assert run.resistance.onset_measured
    assert (run.resistance.onset.flow / LPM, run.resistance.onset.dp / BAR) == approx((40, 0.42), rel=1e-3)
    assert run.theory.agrees


def test_without_readings_the_onset_and_the_operating_point_are_predicted():
    system = {"points": {"flow": [100], "dp": [0.1]}}
    results = campaign(single(), weak(), both("parallel"), both("series", system=system))
    onset = results.run("3").backflow.onset
    assert not results.run("3").backflow.onset_measured
    assert (onset.flow / LPM, onset.dp / BAR) == approx((math.sqrt(0.3 / 0.00005), 0.2), rel=1e-3)
    point = results.run("4").theory.operating_point
    assert point.flow / LPM == approx(math.sqrt(0.7 / (0.000175 + 0.00001)), rel=1e-3)
    assert [finding.measurement for finding in found(results, "resistance")] == ["4"]


def test_a_check_valve_stops_the_backflow():
    rig = {"pumps": {"P1": {"type": "A"}, "P2": {"check_valve": True}}}
    results = campaign(single(), weak(), both("parallel", [49, 20], [0.375, 0.48]), rig=rig)
    assert results.run("3").theory.line.value.shutoff / BAR == approx(0.5, abs=1e-3)
    assert "backflow" not in codes(results)


@pytest.mark.parametrize(("arrangement", "shutoff", "runout"), [("parallel", 0.5, 300), ("series", 1.5, 100)])
def test_three_equal_pumps(arrangement, shutoff, runout):
    readings = parabola(shutoff, shutoff / runout**2, [0, 0.3 * runout, 0.6 * runout, 0.9 * runout])
    three = {"pumps": dict.fromkeys(TWINS["pumps"], 2400), "arrangement": arrangement, "readings": readings}
    results = campaign(single(), three, rig=TWINS)
    run = results.run("2")
    assert (run.theory.line.value.shutoff / BAR, run.theory.line.value.runout / LPM) == approx(
        (shutoff, runout), rel=1e-4
    )
    assert run.implied["flow"].to_numpy() / LPM == approx([0, 30, 60, 90])
    assert run.implied["dp"].to_numpy() / BAR == approx([0.5, 0.455, 0.32, 0.095])
    assert (run.backflow, run.resistance, run.theory.differs_from_ideal, results.findings) == (
        None,
        None,
        False,
        (),
    )


def test_the_weaker_pump_is_judged_by_shut_off_in_parallel_and_by_run_out_in_series():
    flat = single("P2", readings=parabola(0.3, 0.00001, [0, 50, 100, 150]))
    results = campaign(single(), flat, both("parallel"), both("series"))
    assert (results.run("3").backflow.pump, results.run("4").resistance.pump) == ("P2", "P1")


def test_a_curve_comes_from_the_own_run_then_the_twin_then_the_nearest_speed():
    def at(speed):
        return {"pumps": {"P1": speed, "P2": speed, "P3": speed}, "arrangement": "series"}

    results = campaign(single(), single("P2"), single("P2", 1200), at(2400), at(1400), rig=TWINS)
    assert [(b.measurement, b.scaled_from) for b in results.run("4").theory.basis] == [
        ("1", None),
        ("2", None),
        ("1", None),
    ]
    assert {(b.measurement, b.scaled_from) for b in results.run("5").theory.basis} == {("3", 1200)}


def test_the_curve_is_scaled_and_then_cut_not_the_point():
    system = {"static": 0.2, "points": {"flow": [50], "dp": [0.45]}}  # 0.2 + 0.0001·V̇²
    results = campaign(single(system=system), {"pumps": {"P1": 2000}, "system": system})
    assert results.run("1").operating_point.flow / LPM == approx(44.7, abs=0.05)
    assert results.run("2").expected_point.flow / LPM == approx(31.3, abs=0.05)


def test_a_data_sheet_serves_where_there_is_no_run():
    sheet = {"curve": {"speed": 2400, "points": parabola()}}
    run = campaign(both("series"), rig={"pumps": {"P1": sheet, "P2": {"same_as": "P1"}}}).run("1")
    assert [basis.measurement for basis in run.theory.basis] == [None, None]
    assert run.theory.line.value.shutoff / BAR == approx(1.0)


def test_in_parallel_a_humps_falling_branch_counts():
    hump = {"flow": [0, 15, 30, 45, 60], "dp": [0.40, 0.43, 0.42, 0.35, 0.22]}
    results = campaign(single(readings=hump), both("parallel"), rig=TWINS)
    assert results.run("2").theory.line.value.flow_at(0.42 * BAR) / LPM == approx(60, abs=6)
    assert codes(results) == ["unstable-curve"]


def test_readings_off_the_prediction_are_found_unless_a_slip_spoiled_it():
    low = both("series", **parabola(0.85, 0.0001))
    assert codes(campaign(single(), low, rig=TWINS)) == ["theory-mismatch"]
    slip = parabola()
    slip["dp"][2] *= 10
    assert codes(campaign(single(readings=slip), both("series", **parabola(1, 0.0001)), rig=TWINS)) == [
        "outlier"
    ]


@pytest.mark.parametrize(
    ("speed", "expected"), [(1800, []), (1700, ["affinity-range"]), (3100, ["affinity-range"])]
)
def test_scaling_by_more_than_a_quarter_is_a_warning(speed, expected):
    assert codes(campaign(single(), {"pumps": {"P1": speed}})) == expected
