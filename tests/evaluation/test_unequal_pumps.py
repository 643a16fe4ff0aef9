"""Verdicts on combinations: the band of reverse flow, who is weaker, and what is only known as a sum."""

import math

import numpy as np
import pytest
from pytest import approx

from labreport.evaluation.results.serialize import to_json
from tests import pump_cases as cases
from tests.evaluation.exact import both, campaign, found, parabola, single, weak
from tests.support import BAR, LPM, codes, evaluated

FLOWS = [0, 10, 20, 35, 50, 70, 100]


def in_parallel(k, count=1):
    """Return readings of P1 with `count` weak pumps, whose reverse branch is 0.2 · (1 + k · (V̇/40)²)."""
    dp = np.linspace(0.5, 0, 20001)
    own = 40 * np.where(dp > 0.2, -1 / math.sqrt(k), 1) * np.sqrt(np.abs(1 - dp / 0.2))
    flow = 100 * np.sqrt(1 - dp / 0.5) + count * own
    return {"flow": FLOWS, "dp": np.interp(FLOWS, flow, dp).round(4).tolist()}


@pytest.mark.parametrize(
    ("k", "verdict"),
    [(0.15, "differs"), (0.5, "within_limit"), (1.8, "agrees"), (3, "within_limit"), (12, "differs")],
)
def test_nothing_inside_the_band_is_a_mismatch(k, verdict):
    results = campaign(single(), weak(), both("parallel", **in_parallel(k)))
    assert to_json(results)["measurements"][2]["theory"]["verdict"] == verdict
    assert ("theory-mismatch" in codes(results)) == (verdict == "differs")


def test_the_json_gives_the_law_and_its_band():
    theory = to_json(campaign(single(), weak(), both("parallel")))["measurements"][2]["theory"]
    assert theory["reverse_flow"] == {"k": 1.8, "k_low": 0.5, "k_high": 3}
    shutoff = [theory["predicted"][0][name] / BAR for name in ("dp_low", "dp", "dp_high")]
    assert shutoff == approx([in_parallel(k)["dp"][0] for k in (0.5, 1.8, 3)], abs=5e-4)
    assert theory["predicted"][0]["U_dp"] > (shutoff[1] - shutoff[0]) * BAR
    assert theory["predicted"][-1]["dp_low"] == approx(theory["predicted"][-1]["dp_high"], abs=1)


def test_a_predicted_operating_point_in_the_band_has_a_range():
    def theory(flow):
        system = {"points": {"flow": [flow], "dp": [0.1]}}
        return campaign(single(), weak(), both("parallel", system=system)).run("3").theory

    low, high = theory(20).flow_range
    assert low < theory(20).operating_point.flow < high
    assert theory(120).flow_range is None


def test_the_finding_gives_the_limit_that_was_applied():
    results = campaign(single(), weak(), both("parallel", **in_parallel(0.15)))
    (finding,) = found(results, "theory-mismatch")
    table = results.run("3").theory.comparison
    (row,) = table[np.isclose(table["flow"], finding.values["flow"])].to_dict("records")
    assert (finding.values["deviation"], finding.values["limit"]) == (row["deviation"], row["limit"])
    assert row["limit"] > row["predicted"] - row["dp_low"]
    assert f"(limit {row['limit'] / BAR:.3f}\u00a0bar)" in finding.text
    assert (table["beyond"] == (table["deviation"].abs() > table["limit"])).all()


def test_a_soft_reverse_branch_is_honest():
    results = evaluated(cases.SOFT_REVERSE_FLOW)
    assert codes(results) == ["backflow"]
    onset = results.run("3").backflow.onset
    assert abs(onset.flow - 57.5 * LPM) < onset.U_flow  # P1 gives that at P2's shut-off of 0.60 bar


def test_a_significant_deviation_within_the_band_is_called_so():
    agreement = evaluated(cases.THREE_UNEQUAL).run("4").theory.agreement
    assert agreement.verdict == "within_limit"
    assert agreement.gap.U_dp < abs(agreement.gap.dp) < agreement.gap.limit


def test_one_reading_far_off_is_a_mismatch():
    (finding,) = found(evaluated(cases.LOW_SHUTOFF_IN_SERIES), "theory-mismatch")
    assert (finding.values["flow"], finding.values["deviation"]) == approx((0, -60e3), abs=3e3)


def test_one_reading_just_beyond_its_limit_is_named_and_no_mismatch():
    readings = parabola(1.0, 0.0001, range(0, 96, 5))
    readings["dp"][3] -= 0.045
    twins = {"pumps": {"P1": {"type": "A"}, "P2": {"same_as": "P1"}}}
    results = campaign(single(), both("series", **readings), rig=twins)
    agreement = results.run("2").theory.agreement
    assert (agreement.verdict, agreement.row, codes(results)) == ("odd_reading", 4, [])


def test_pumps_that_differ_within_their_uncertainty_are_equal():
    results = evaluated(cases.EQUAL_MEASURED_APART)
    assert not any(run.backflow or run.resistance for run in results.measurements)
    assert [[run.id for run in curve.runs] for curve in results.implied] == [["3", "4"]]
    assert codes(results) == []


@pytest.mark.parametrize(("accuracy", "weaker"), [(0.002, True), (0.05, False)])
def test_a_tenth_less_is_weaker_only_on_a_gauge_that_can_tell(accuracy, weaker):
    rig = {"instruments": {"dp": {"accuracy": f"{accuracy} bar"}}}
    results = campaign(single(), single("P2", readings=parabola(0.45)), both("parallel"), rig=rig)
    assert bool(results.run("3").backflow) == weaker


def test_the_readings_can_prove_what_an_extrapolated_shut_off_leaves_open():
    short = single("P2", readings={"flow": [29, 31, 33, 35], "dp": [0.10, 0.07, 0.07, 0.04]})
    assert campaign(single(), short, both("parallel")).run("3").backflow is None
    backflow = campaign(single(), short, both("parallel", **in_parallel(1.8))).run("3").backflow
    assert (backflow.pump, backflow.shortfall.significant, backflow.supported) == ("P2", False, True)


def test_pumps_with_one_shut_off_and_different_flows_imply_no_common_curve():
    small = single("P2", readings=parabola(0.5, 0.0002, [0, 10, 20, 30, 45]))
    run = campaign(single(), small, both("parallel", **parabola(0.5, 0.5 / 150**2))).run("3")
    assert (run.backflow, run.implied, run.theory.agrees) == (None, None, True)


def test_no_backflow_below_what_the_pump_was_read_to_reach():
    results = evaluated(cases.CHOKED)
    assert "backflow" not in codes(results)
    assert "theory-mismatch" in codes(results)
    lossy = both("parallel", [70, 78, 85, 92], [0.19, 0.15, 0.10, 0.05])  # less than P1 alone gives
    run = campaign(single(), weak(), lossy).run("3")
    assert (run.backflow.points["flow"] < 0).all()
    assert (run.backflow.worst, run.theory.agrees) == (None, False)


def test_of_two_pumps_that_run_backwards_only_the_sum_is_given():
    results = evaluated(cases.TWO_BACKWARDS)
    backflow = results.run("4").backflow
    assert (backflow.pumps, backflow.summed, backflow.count) == (("P3", "P2"), True, 1)
    assert backflow.worst.flow / LPM == approx(-51.9, abs=1)
    (note,) = results.findings
    assert "P2 and P3 are driven backwards" in note.text and "Only this sum" in note.text
    assert results.characteristics == ()


def test_of_two_resistances_only_the_sum_is_given():
    other = single("P3", readings=parabola(0.25, 0.0001, [0, 10, 20, 30, 45]))
    three = {
        **both("series", **parabola(0.95, 0.000275, [0, 20, 40, 50, 58])),
        "pumps": dict.fromkeys(("P1", "P2", "P3"), 2400),
    }
    resistance = campaign(single(), weak(), other, three).run("4").resistance
    assert (resistance.pumps, resistance.summed) == (("P2", "P3"), True)
    assert resistance.worst.dp / BAR == approx(0.45 - 0.000225 * 58**2, abs=1e-3)


def test_identical_pumps_share_the_sum():
    three = {**both("parallel", **in_parallel(1.8, 2)), "pumps": dict.fromkeys(("P1", "P2", "P3"), 2400)}
    results = campaign(
        single(), weak(), three, rig={"pumps": {"P1": {}, "P2": {"type": "B"}, "P3": {"same_as": "P2"}}}
    )
    backflow = results.run("3").backflow
    assert (backflow.count, backflow.summed) == (2, False)
    assert backflow.worst.flow / LPM == approx(
        -40 * math.sqrt((backflow.worst.dp / BAR / 0.2 - 1) / 1.8), abs=0.1
    )
    assert "Only their sum" in found(results, "backflow")[0].text


def test_readings_can_contradict_a_check_valve():
    results = evaluated(cases.LEAKING_CHECK_VALVE)
    assert to_json(results)["measurements"][2]["backflow"]["check_valve"] == "contradicted"
    assert [finding.code for finding in results.findings if "check valve" in finding.text] == [
        "theory-mismatch",
        "backflow",
    ]


def test_scatter_does_not_contradict_a_check_valve():
    rig = {"pumps": {"P1": {"type": "A"}, "P2": {"check_valve": True}}}
    tight = both("parallel", [0, 20, 40, 60, 90, 110], [0.49, 0.48, 0.41, 0.32, 0.18, 0.12])
    results = campaign(single(), weak(), tight, rig=rig)
    assert (results.run("3").backflow.check_valve, codes(results)) == ("holds", [])
    assert results.run("3").backflow.points["U_flow"].max() < 50 * LPM  # also at P1's level shut-off


def test_a_pump_whose_hump_is_as_high_is_not_weaker():
    run = evaluated(cases.HUMP_IN_PARALLEL).run("5")
    assert run.backflow is None
    assert 20.0 <= run.theory.line.value.shutoff / 9789 <= 21.55
